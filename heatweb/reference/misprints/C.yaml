# Misprints in source C, in the order of its page. docs/reference.md has the format.

- chapter: conduction
  place:
    en: exercise 10
    ar: التمرين `10`
  text:
    en: The heat transfer coefficient is given in W/(m·K). Its unit is W/(m²·K).
    ar: أُعطي معامل انتقال الحرارة بوحدة `W/(m·K)`، ووحدته `W/(m²·K)`.
  example: conduction-lagging-saving
  caveats: [scan]

- chapter: convection
  place:
    en: section 5.3
    ar: القسم `5.3`
  text:
    en: 'The signs are reversed, though the words are right: flow in a pipe is laminar for $Re < 2100$ and turbulent
      for $Re > 4000$. The right-to-left text probably mirrored them.'
    ar: الإشارتان معكوستان والكلام صحيح، فالسريان في الأنبوب رقائقي عند $Re < 2100$ ومضطرب عند $Re > 4000$. والأرجح أن
      اتجاه الكتابة من اليمين إلى اليسار قلبهما.
  lesson: continuity
  caveats: [scan, inferred]

- chapter: convection
  place:
    en: equations 5-7 and 5-52
    ar: المعادلتان `5-7` و`5-52`
  text:
    en: Each of these numbers is given to two different equations.
    ar: أُعطي كل من هذين الرقمين لمعادلتين مختلفتين.
  lesson: continuity

- chapter: convection
  place:
    en: equation 5-11
    ar: المعادلة `5-11`
  text:
    en: 'The velocity lacks its square: $f = \tau_w/(\rho u^2/2)$. The words beside it say “maximum velocity” where
      $u^2/2$ is meant.'
    ar: سقط تربيع السرعة، والصواب $f = \tau_w/(\rho u^2/2)$. وجاء في شرحها «السرعة القصوى» والمقصود $u^2/2$.
  lesson: fanning-and-darcy
  caveats: [scan]

- chapter: convection
  place:
    en: equations 5-11 to 5-22, 5-66 and 5-67
    ar: المعادلات من `5-11` إلى `5-22`، و`5-66` و`5-67`
  text:
    en: The letter $f$ is Fanning's factor in the first group and Darcy's in the last two, without warning. Darcy's is
      four times Fanning's.
    ar: يدل الحرف $f$ على معامل فانينغ في المجموعة الأولى وعلى معامل دارسي في المعادلتين الأخيرتين، دون تنبيه. ومعامل
      دارسي أربعة أمثال معامل فانينغ.
  lesson: fanning-and-darcy

- chapter: convection
  place:
    en: equation 5-13
    ar: المعادلة `5-13`
  text:
    en: It has $f/12$ for $f/2$.
    ar: ورد فيها $f/12$ بدل $f/2$.
  solver: pipe-friction
  caveats: [scan]

- chapter: convection
  place:
    en: equations 5-14 and 5-15
    ar: المعادلتان `5-14` و`5-15`
  text:
    en: They are offered for rough pipes, but hold for smooth ones.
    ar: قُدّمتا للأنابيب الخشنة، وهما للأنابيب الملساء.
  solver: pipe-friction

- chapter: convection
  place:
    en: equation 5-21
    ar: المعادلة `5-21`
  text:
    en: The kinetic terms are left out, so it holds only if both ends are at rest or have the same velocity.
    ar: حُذف منها حدا الطاقة الحركية، فلا تصح إلا إذا كان المائع ساكنًا عند الطرفين أو تساوت سرعتاه.
  lesson: pipe-energy-balance

- chapter: convection
  place:
    en: equations 5-27 and 5-28
    ar: المعادلتان `5-27` و`5-28`
  text:
    en: They have $St/\delta$ for $\delta_t/\delta$. The distance $x$ is said to run from the surface; it runs along
      it, from the leading edge.
    ar: ورد فيهما $St/\delta$ بدل $\delta_t/\delta$. وذُكر أن $x$ البعد عن السطح، وهو المسافة على امتداده من الحافة
      الأمامية.
  lesson: friction-and-heat
  caveats: [scan]

- chapter: convection
  place:
    en: after equation 5-34
    ar: بعد المعادلة `5-34`
  text:
    en: The condition is restated as $Re \, Pr < 100$. It is $Re \, Pr > 100$; the right-to-left text probably mirrored
      the sign.
    ar: 'أُعيد ذكر الشرط هكذا: $Re \, Pr < 100$، وصوابه $Re \, Pr > 100$. والأرجح أن اتجاه الكتابة قلب الإشارة.'
  solver: flat-plate
  caveats: [scan, inferred]

- chapter: convection
  place:
    en: equation 5-43
    ar: المعادلة `5-43`
  text:
    en: The steps to it quote equation 5-30 with 0.323 for 0.332. That makes the analogy look exact; it holds to within
      3 %.
    ar: نُقلت المعادلة `5-30` في الخطوات المؤدية إليها وفيها `0.323` بدل `0.332`، فبدا التناظر تامًا، وهو يصح في حدود
      `3 %`.
  lesson: friction-and-heat
  caveats: [scan]

- chapter: convection
  place:
    en: equation 5-50
    ar: المعادلة `5-50`
  text:
    en: The exponent is printed as −2.854 for −2.584.
    ar: طُبع الأس `−2.854` بدل `−2.584`.
  lesson: mixed-layer
  caveats: [scan]

- chapter: convection
  place:
    en: equation 5-52
    ar: المعادلة `5-52`
  text:
    en: It has $Re^{1/5}$ for $Re^{-1/5}$.
    ar: ورد فيها $Re^{1/5}$ بدل $Re^{-1/5}$.
  lesson: mixed-layer
  caveats: [scan]

- chapter: convection
  place:
    en: equation 5-53
    ar: المعادلة `5-53`
  text:
    en: Its range starts at a Reynolds number of 5×10⁵, not 10⁵.
    ar: يبدأ مداها من رقم رينولدز `5×10⁵`، لا `10⁵`.
  lesson: mixed-layer
  caveats: [scan]

- chapter: convection
  place:
    en: table 5-2
    ar: الجدول `5-2`
  text:
    en: The constants 1055, 1742, 3340 and 8940 belong to critical Reynolds numbers of 3×10⁵, 5×10⁵, 10⁶ and 3×10⁶. The
      header reads 3×10⁶, 5×10⁵, 6×10⁴ and 6×10³.
    ar: تقابل الثوابت `1055` و`1742` و`3340` و`8940` أرقام رينولدز الحرجة `3×10⁵` و`5×10⁵` و`10⁶` و`3×10⁶`. أما رأس
      الجدول ففيه `3×10⁶` و`5×10⁵` و`6×10⁴` و`6×10³`.
  lesson: mixed-layer
  caveats: [scan]

- chapter: convection
  place:
    en: equation 5-56
    ar: المعادلة `5-56`
  text:
    en: The viscosity ratio runs from 0.26 to 3.5, not from 2.6.
    ar: تمتد نسبة اللزوجة من `0.26` إلى `3.5`، لا من `2.6`.
  lesson: mixed-layer
  caveats: [scan]

- chapter: convection
  place:
    en: equation 5-57
    ar: المعادلة `5-57`
  text:
    en: The factor 1.04 for a uniform flux holds in turbulent flow only. In laminar flow it is 1.36.
    ar: لا يصح العامل `1.04` للفيض المنتظم إلا في السريان المضطرب، وهو في الرقائقي `1.36`.
  solver: flat-plate

- chapter: convection
  place:
    en: equation 5-62
    ar: المعادلة `5-62`
  text:
    en: The centre of the pipe is at $r = 0$, not at $r = r_0$.
    ar: مركز الأنبوب عند $r = 0$، لا عند $r = r_0$.
  lesson: laminar-pipe-flow
  caveats: [scan]

- chapter: convection
  place:
    en: equation 5-64
    ar: المعادلة `5-64`
  text:
    en: It has $hd$ for $h$; the $d$ was probably a subscript. The Nusselt number 4.364 needs developed flow and a
      uniform flux. With a wall at one temperature it is 3.66.
    ar: ورد فيها $hd$ بدل $h$، والأرجح أن $d$ كان رمزًا سفليًا. ويشترط رقم نسلت `4.364` سريانًا تام التطور وفيضًا
      منتظمًا، وهو `3.66` إذا انتظمت درجة حرارة الجدار.
  lesson: laminar-pipe-flow
  caveats: [scan, inferred]

- chapter: convection
  place:
    en: equation 5-66
    ar: المعادلة `5-66`
  text:
    en: It has $Pe$ for $Pr$.
    ar: ورد فيها $Pe$ بدل $Pr$.
  lesson: pipe-analogies
  caveats: [scan]

- chapter: convection
  place:
    en: equation 5-70
    ar: المعادلة `5-70`
  text:
    en: The ratio $\delta/\delta_c$ is $Sc^{1/3}$, not $Sc$. Here $\delta_c$ is the thickness of the concentration
      layer, not a critical thickness.
    ar: النسبة $\delta/\delta_c$ تساوي $Sc^{1/3}$، لا $Sc$. و$\delta_c$ هنا سُمك طبقة التركيز، وليس سُمكًا حرجًا.
  lesson: pipe-analogies
  caveats: [scan]

- chapter: convection
  place:
    en: equations 5-82 to 5-85
    ar: المعادلات من `5-82` إلى `5-85`
  text:
    en: The first three carry a stray minus sign on the shear stress $\tau$, and the last has $u^4$ for $u^2$.
    ar: في الثلاث الأولى إشارة سالب زائدة أمام إجهاد القص $\tau$، وفي الأخيرة $u^4$ بدل $u^2$.
  lesson: pipe-analogies
  caveats: [scan]

- chapter: convection
  place:
    en: equation 5-89
    ar: المعادلة `5-89`
  text:
    en: It holds for pipes only.
    ar: لا تصح إلا للأنابيب.
  lesson: pipe-heat-balance

- chapter: convection
  place:
    en: table 5-3
    ar: الجدول `5-3`
  text:
    en: The Sherwood number is given the symbol $St$. Its symbol is $Sh$.
    ar: أُعطي رقم شيروود الرمز $St$، ورمزه $Sh$.
  lesson: mass-transfer-coefficient
  caveats: [scan]

- chapter: convection
  place:
    en: example 5-2
    ar: المثال `5-2`
  text:
    en: The tube's area is written $2\pi d L$. It is $\pi d L$.
    ar: كُتبت مساحة الأنبوب $2\pi d L$، وصوابها $\pi d L$.
  example: convection-heated-tube
  caveats: [scan]

- chapter: convection
  place:
    en: example 5-4
    ar: المثال `5-4`
  text:
    en: It is $g_c$ that equals 1 in SI, not $g$. The relative roughness is 0.00059, not 0.00015, and the last trial's
      Reynolds number is 7.9×10⁴, not 7.4×10⁴.
    ar: الذي يساوي `1` في النظام الدولي هو $g_c$، لا $g$. والخشونة النسبية `0.00059` لا `0.00015`، ورقم رينولدز في
      المحاولة الأخيرة `7.9×10⁴` لا `7.4×10⁴`.
  example: convection-tank-drain
  caveats: [scan]

- chapter: convection
  place:
    en: example 5-5
    ar: المثال `5-5`
  text:
    en: An area is printed as 3.484×10⁻³ m² for 3.848×10⁻³ m².
    ar: طُبعت إحدى المساحتين `3.484×10⁻³ m²` بدل `3.848×10⁻³ m²`.
  example: convection-sudden-expansion
  caveats: [scan]

- chapter: convection
  place:
    en: example 5-6
    ar: المثال `5-6`
  text:
    en: One bar and 1 kg/cm² are both set equal to 1.013×10⁵ Pa, which is one atmosphere. They are 10⁵ Pa and 0.981×10⁵
      Pa.
    ar: سُوّي كل من `1 bar` و`1 kg/cm²` بالقيمة `1.013×10⁵ Pa`، وهي ضغط جوي واحد. وصوابهما `10⁵ Pa` و`0.981×10⁵ Pa`.
  example: convection-boundary-layer-growth

- chapter: convection
  place:
    en: example 5-9
    ar: المثال `5-9`
  text:
    en: The working has 0.0337 for 0.037.
    ar: ورد في الحل `0.0337` بدل `0.037`.
  example: convection-turbulent-plate
  caveats: [scan]

- chapter: convection
  place:
    en: example 5-10
    ar: المثال `5-10`
  text:
    en: The ratio inside the logarithm is once written upside down.
    ar: كُتبت النسبة داخل اللوغاريثم مرة مقلوبة.
  example: convection-analogy-temperature-rise

- chapter: convection
  place:
    en: section 5.11, exercise 1
    ar: القسم `5.11`، التمرين `1`
  text:
    en: The viscosity of 0.36 cP is low for gas oil, but we keep it. Ten times that value would give a coefficient of
      313 Btu/(h·ft²·°F) in place of 1156.
    ar: اللزوجة `0.36 cP` منخفضة بالنسبة إلى زيت الغاز، لكننا أبقيناها. ولو كانت عشرة أمثال ذلك لكان المعامل `313 Btu/(h·ft²·°F)`
      بدل `1156`.
  example: convection-gas-oil-heater
  caveats: [scan]
