# Misprints in source A, in the order of its page. docs/reference.md has the format.

- chapter: transient
  place:
    en: section 1.2
    ar: القسم `1.2`
  text:
    en: The condition for the lumped model is printed as $Bi \ll 0.1$. It is $Bi < 0.1$, and the notes themselves
      accept 0.081.
    ar: طُبع شرط السعة الإجمالية $Bi \ll 0.1$، والصحيح $Bi < 0.1$، والمذكرة نفسها تقبل القيمة `0.081`.
  lesson: biot-number
  caveats: [scan]

- chapter: transient
  place:
    en: equations 1.15 to 1.17
    ar: المعادلات من `1.15` إلى `1.17`
  text:
    en: $Q$ is called a rate, but it is an amount of energy, in joules. The integrals lack $d\tau$, and the first
      antiderivative lacks its minus sign.
    ar: سُمّي $Q$ معدلًا، وهو كمية من الطاقة بالجول. وينقص التكاملاتِ $d\tau$، وتنقص ناتجَ التكامل الأول إشارةُ السالب.
  lesson: heat-rate-and-heat
  caveats: [scan]

- chapter: transient
  place:
    en: after equation 1.17
    ar: بعد المعادلة `1.17`
  text:
    en: Stirring is said to keep the temperature difference constant in time. What it does is keep the fluid at one
      temperature throughout; the difference still decays.
    ar: ذُكر أن التقليب يُبقي فرق درجة الحرارة ثابتًا مع الزمن. والصحيح أنه يوحّد درجة حرارة المائع في أرجائه، أما
      الفرق فيظل يتضاءل.
  lesson: lumped-cooling

- chapter: transient
  place:
    en: section 1.3, example 1
    ar: القسم `1.3`، المثال `1`
  text:
    en: The working once has $Bi = 0.4$ for 0.04. The answers are not affected.
    ar: ورد في الحل مرة $Bi = 0.4$ بدل `0.04`، ولا أثر لذلك في الأجوبة.
  example: transient-ball-bearings
  caveats: [scan]

- chapter: transient
  place:
    en: section 1.3, example 3
    ar: القسم `1.3`، المثال `3`
  text:
    en: The working puts a stray minus sign on the heat. It does not reach the answer.
    ar: وُضعت في الحل إشارة سالب زائدة أمام كمية الحرارة، ولم تصل إلى الجواب.
  example: transient-rolled-cylinder
  caveats: [scan]

- chapter: transient
  place:
    en: section 1.3, example 4
    ar: القسم `1.3`، المثال `4`
  text:
    en: The mass appears once as 4.68 kg for 4.78 kg. The answer is not affected.
    ar: وردت الكتلة مرة `4.68 kg` بدل `4.78 kg`، ولا أثر لذلك في الجواب.
  example: transient-aluminium-lump
  caveats: [scan]

- chapter: transient
  place:
    en: section 1.4, problem 2
    ar: القسم `1.4`، المسألة `2`
  text:
    en: The working has $\exp(Bi \cdot Fo)$ for $\exp(-Bi \cdot Fo)$. The answer is not affected.
    ar: ورد في الحل $\exp(Bi \cdot Fo)$ بدل $\exp(-Bi \cdot Fo)$، ولا أثر لذلك في الجواب.
  example: transient-liquid-oxygen-plate
  caveats: [scan]

- chapter: transient
  place:
    en: section 1.4, problem 4
    ar: القسم `1.4`، المسألة `4`
  text:
    en: The working has 0.2747 for 0.27047. The answer is not affected.
    ar: ورد في الحل `0.2747` بدل `0.27047`، ولا أثر لذلك في الجواب.
  example: transient-plate-coefficient
  caveats: [scan]

- chapter: transient
  place:
    en: section 1.4, problem 5
    ar: القسم `1.4`، المسألة `5`
  text:
    en: The working has 0.0065 for 0.00625. This slip does not reach the answer.
    ar: ورد في الحل `0.0065` بدل `0.00625`، ولم يصل هذا السهو إلى الجواب.
  example: transient-sphere-coefficient
  caveats: [scan]

- chapter: transient
  place:
    en: section 1.4, problem 11
    ar: القسم `1.4`، المسألة `11`
  text:
    en: The sum has 195.4 for 190.4. The answer is not affected.
    ar: ورد في المجموع `195.4` بدل `190.4`، ولا أثر لذلك في الجواب.
  example: transient-two-stage-quench
  caveats: [scan]

- chapter: boiling
  place:
    en: equation 2.4
    ar: المعادلة `2.4`
  text:
    en: The last member needs the square of the saturation temperature, $T_{sat}^2$.
    ar: يحتاج الطرف الأخير إلى مربع درجة حرارة التشبع $T_{sat}^2$.
  lesson: bubble-growth
  caveats: [scan]

- chapter: boiling
  place:
    en: equation 2.6
    ar: المعادلة `2.6`
  text:
    en: The contact angle $\beta$ must be in degrees, which is not said. Fritz's usual form has the constant 0.0208 and
      no ratio of surface tensions. The printed 0.0148 probably belongs to the version with $2\sigma$ under the root,
      since $0.0148\sqrt{2} = 0.0209$.
    ar: يجب أن تكون زاوية التلامس $\beta$ بالدرجات، ولم يُذكر ذلك. وثابت صيغة فريتز المعتادة `0.0208`، وليس فيها نسبة
      بين توترين سطحيين. والأرجح أن الثابت المطبوع `0.0148` يخص الصيغة التي فيها $2\sigma$ تحت الجذر، لأن
      $0.0148\sqrt{2} = 0.0209$.
  lesson: bubble-departure
  caveats: [inferred]

- chapter: boiling
  place:
    en: section 2.4
    ar: القسم `2.4`
  text:
    en: The opening formula has a second equals sign. It should read $Q = hA(T_s - T_{sat})$. The names printed as
      “Rosenhow” and “Jacob” are Rohsenow and Jakob.
    ar: في الصيغة الأولى علامة مساواة زائدة، وصوابها $Q = hA(T_s - T_{sat})$. والاسمان المطبوعان `Rosenhow` و`Jacob`
      صوابهما `Rohsenow` و`Jakob`.
  lesson: boiling-curve
  caveats: [scan]

- chapter: boiling
  place:
    en: table 2.1
    ar: الجدول `2.1`
  text:
    en: For water on brass, $C_{sf}$ is printed as 0.060. Cengel's table 10-3 has 0.006. The printed value makes the
      flux 1000 times too small.
    ar: طُبع الثابت $C_{sf}$ للماء على النحاس الأصفر `0.060`، وهو في الجدول `10-3` من كتاب `Cengel` يساوي `0.006`.
      والقيمة المطبوعة تصغّر الفيض ألف مرة.
  lesson: rohsenow
  caveats: [scan]

- chapter: boiling
  place:
    en: table 2.1
    ar: الجدول `2.1`
  text:
    en: For n-pentane on copper, $C_{sf}$ is printed as 0.003; on polished copper it is 0.0154. The printed value is
      probably that of n-butanol under the wrong name. The row number 8 is also used twice.
    ar: طُبع الثابت $C_{sf}$ للبنتان على النحاس `0.003`، وهو على النحاس المصقول `0.0154`. والأرجح أن القيمة المطبوعة
      قيمة البيوتانول وُضعت تحت اسم آخر. وقد تكرر رقم الصف `8` أيضًا.
  solver: nucleate-boiling
  caveats: [inferred]

- chapter: boiling
  place:
    en: table 2.1
    ar: الجدول `2.1`
  text:
    en: Three entries differ from Cengel's table without being wrong, and we keep them. Textbooks disagree on water on
      ground and polished stainless steel (0.008 or 0.006) and on isopropanol on copper (0.00225 or 0.0025). For
      benzene on chromium the notes' 0.010 is more credible than Cengel's 0.101.
    ar: تخالف ثلاث قيم جدول `Cengel` دون أن تكون خطأ، وقد أبقيناها. فالكتب تختلف في الماء على الفولاذ المقاوم للصدأ
      المجلَّخ المصقول (`0.008` أو `0.006`) وفي الأيزوبروبانول على النحاس (`0.00225` أو `0.0025`). وقيمة المذكرة
      `0.010` للبنزين على الكروم أقرب إلى الصواب من قيمته `0.101`.
  solver: nucleate-boiling

- chapter: boiling
  place:
    en: equations 2.9 and 2.10
    ar: المعادلتان `2.9` و`2.10`
  text:
    en: These are presented as nucleate boiling. They have the form of free convection, and hold only at the lowest
      fluxes.
    ar: قُدّمتا على أنهما للغليان التنوؤي، وهما على صورة علاقات الحمل الطبيعي، ولا تصحان إلا عند أدنى قيم الفيض.
  lesson: low-flux

- chapter: boiling
  place:
    en: the boiling curve, and equation 2.11
    ar: منحنى الغليان، والمعادلة `2.11`
  text:
    en: The text puts the peak at 50 K and 1 MW/m². Its own equations 2.8 and 2.11 give 22 K and 1.52 MW/m² for water
      on copper. The constant 0.18 is a legitimate but high choice; Zuber's own is 0.131.
    ar: يضع النص القمة عند `50 K` و`1 MW/m²`، لكن معادلتيه `2.8` و`2.11` تعطيان `22 K` و`1.52 MW/m²` للماء على النحاس.
      والثابت `0.18` اختيار مقبول لكنه مرتفع، وثابت زوبر نفسه `0.131`.
  lesson: critical-flux

- chapter: boiling
  place:
    en: section 2.5, example 3
    ar: القسم `2.5`، المثال `3`
  text:
    en: The constant 0.18 is printed as 018.
    ar: 'طُبع الثابت `0.18` هكذا: `018`.'
  example: boiling-burnout-voltage
  caveats: [scan]

- chapter: boiling
  place:
    en: section 2.5, example 4
    ar: القسم `2.5`، المثال `4`
  text:
    en: The exponent 1/3 is printed as 0.335.
    ar: 'طُبع الأس `1/3` هكذا: `0.335`.'
  example: boiling-pan-temperature
  caveats: [scan]

- chapter: boiling
  place:
    en: section 2.5, example 6
    ar: القسم `2.5`، المثال `6`
  text:
    en: The vapour's data are labelled 260 °C, but they match saturated steam at 177 °C and 9.3 bar. The film is at 1
      atm and 180 °C, where the density is 0.4875 kg/m³, not 4.807. The answer is therefore about 80 % too high, and
      so, probably, is that of exercise 5 in section 3.12.
    ar: نُسبت خواص البخار إلى `260 °C`، لكنها تطابق البخار المشبع عند `177 °C` و`9.3 bar`. أما الغشاء فعند `1 atm`
      و`180 °C`، وكثافته `0.4875 kg/m³` لا `4.807`. ولذلك يزيد الجواب بنحو `80 %`، والأرجح أن هذا شأن التمرين `5` في
      القسم `3.12` أيضًا.
  example: boiling-film-heater
  caveats: [inferred]

- chapter: boiling
  place:
    en: section 3.10, boiling formula 1
    ar: القسم `3.10`، صيغة الغليان `1`
  text:
    en: Densities are printed where the pressures $p_v - p_l$ belong.
    ar: طُبعت الكثافتان في موضع الضغطين $p_v - p_l$.
  lesson: bubble-growth
  caveats: [scan]

- chapter: boiling
  place:
    en: section 3.10, boiling formula 8
    ar: القسم `3.10`، صيغة الغليان `8`
  text:
    en: The accuracy of the three-quarters rule is printed as 0.5 % for 5 %. The difference $k_v^3 - \rho_v$ should be
      the product $k_v^3 \rho_v$.
    ar: طُبعت دقة قاعدة الثلاثة أرباع `0.5 %` بدل `5 %`. والفرق $k_v^3 - \rho_v$ صوابه حاصل الضرب $k_v^3 \rho_v$.
  lesson: vapour-film
  caveats: [scan]

- chapter: condensation
  place:
    en: before equation 3.2
    ar: قبل المعادلة `3.2`
  text:
    en: The viscosity $\mu$ stands where the velocity $u$ is meant, and a plus sign is lost.
    ar: وُضعت اللزوجة $\mu$ في موضع السرعة $u$، وسقطت إشارة جمع.
  lesson: falling-film
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 3.5
    ar: المعادلة `3.5`
  text:
    en: The mass flow goes as $\delta^3$, not as $\delta^2$.
    ar: يتناسب معدل سريان الكتلة مع $\delta^3$، لا مع $\delta^2$.
  lesson: falling-film
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 3.6
    ar: المعادلة `3.6`
  text:
    en: It is numbered 2.6, and it should end in $d\delta$, not in $dx$.
    ar: رُقّمت `2.6`، وصوابها أن تنتهي بالعنصر $d\delta$، لا $dx$.
  lesson: nusselt-film
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 3.10
    ar: المعادلة `3.10`
  text:
    en: The local coefficient is $k/\delta$, not $k/s$.
    ar: المعامل الموضعي هو $k/\delta$، لا $k/s$.
  lesson: nusselt-film
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 3.12
    ar: المعادلة `3.12`
  text:
    en: The denominator should be $4 \mu L (T_{sat} - T_s)$.
    ar: صواب المقام $4 \mu L (T_{sat} - T_s)$.
  lesson: nusselt-film
  caveats: [scan]

- chapter: condensation
  place:
    en: after equation 3.15
    ar: بعد المعادلة `3.15`
  text:
    en: The film temperature is half the sum, $(T_{sat} + T_s)/2$, not half the difference.
    ar: درجة حرارة الغشاء نصف المجموع $(T_{sat} + T_s)/2$، لا نصف الفرق.
  lesson: nusselt-film
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 3.19
    ar: المعادلة `3.19`
  text:
    en: 'It is said to hold only at small angles to the horizontal. The reverse is true: it fails as the plate nears
      the horizontal.'
    ar: ذُكر أنها لا تصح إلا عند الزوايا الصغيرة مع الأفقي. والعكس هو الصحيح، فهي تبطل كلما اقترب اللوح من الوضع
      الأفقي.
  lesson: nusselt-film

- chapter: condensation
  place:
    en: equation 3.22
    ar: المعادلة `3.22`
  text:
    en: The density $\rho$ is printed for the wetted perimeter $P$.
    ar: طُبعت الكثافة $\rho$ بدل المحيط المبلل $P$.
  lesson: film-reynolds-number
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 3.24
    ar: المعادلة `3.24`
  text:
    en: The Reynolds number is printed as Rl for Re.
    ar: طُبع رقم رينولدز `Rl` بدل `Re`.
  lesson: film-reynolds-number
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 3.27
    ar: المعادلة `3.27`
  text:
    en: Chato's limit on the vapour's Reynolds number is shown as 3500. It is 35 000 (Cengel and Ghajar, section 10-6).
    ar: ورد حد شاتو لرقم رينولدز للبخار `3500`، وصوابه `35000`، كما في القسم `10-6` من كتاب `Cengel` و`Ghajar`.
  lesson: condensing-inside-tubes
  caveats: [scan]

- chapter: condensation
  place:
    en: section 3.8, example 4
    ar: القسم `3.8`، المثال `4`
  text:
    en: The mean coefficient is quoted as 3/4 of $k/\delta$. It is 4/3 of it.
    ar: ذُكر أن المعامل المتوسط `3/4` من $k/\delta$، وصوابه `4/3` منه.
  example: condensation-cooling-fin
  caveats: [scan]

- chapter: condensation
  place:
    en: section 3.8, example 11
    ar: القسم `3.8`، المثال `11`
  text:
    en: The value of the mean velocity is left blank.
    ar: تُركت قيمة السرعة المتوسطة فارغة.
  example: condensation-inclined-plate
  caveats: [scan]

- chapter: condensation
  place:
    en: section 3.8, example 12
    ar: القسم `3.8`، المثال `12`
  text:
    en: Equation 3.24 is quoted with $k^2$ and $\mu L \Delta T$ for $k^3$ and $\mu^2$, and with 0.007 for 0.0077. The
      constant 0.00296 is what 0.0076 would give; 0.0077 gives 0.00303.
    ar: نُقلت المعادلة `3.24` وفيها $k^2$ و$\mu L \Delta T$ بدل $k^3$ و$\mu^2$، والعدد `0.007` بدل `0.0077`. والثابت
      `0.00296` هو ما يعطيه `0.0076`، أما `0.0077` فيعطي `0.00303`.
  example: condensation-turbulent-plate
  caveats: [scan, inferred]

- chapter: condensation
  place:
    en: section 3.10, condensation formula 2
    ar: القسم `3.10`، صيغة التكثيف `2`
  text:
    en: It has one factor $\rho_l$ too many.
    ar: فيها عامل $\rho_l$ زائد.
  lesson: falling-film
  caveats: [scan]

- chapter: condensation
  place:
    en: section 3.10, condensation formula 14
    ar: القسم `3.10`، صيغة التكثيف `14`
  text:
    en: Gravity $g$ is missing, and the factor in the corrected latent heat must be 3/8.
    ar: سقط منها تسارع الجاذبية $g$، وصواب العامل في الحرارة الكامنة المصححة `3/8`.
  lesson: condensing-inside-tubes
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: equation 4.27
    ar: المعادلة `4.27`
  text:
    en: 'The diffusion term is printed as $+\rho D \, dP_A/dx$. It should be $-\rho D A \, dw_A/dx$: the sign is minus,
      the gradient is that of the mass fraction, and the area is needed.'
    ar: طُبع حد الانتشار $+\rho D \, dP_A/dx$، وصوابه $-\rho D A \, dw_A/dx$، فالإشارة سالبة، والتدرج تدرج الكسر
      الكتلي، ولا بد من المساحة.
  lesson: stefans-law
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: equations 4.28 to 4.30
    ar: المعادلات من `4.28` إلى `4.30`
  text:
    en: The first two are said to be equated. Equation 4.30 follows from their sum being zero, because there is no net
      flow of air.
    ar: ذُكر أن الأوليين تتساويان. والصحيح أن المعادلة `4.30` تنتج من أن مجموعهما صفر، إذ لا يوجد سريان صافٍ للهواء.
  lesson: stefans-law

- chapter: mass_transfer
  place:
    en: equations 4.40 to 4.42
    ar: المعادلات من `4.40` إلى `4.42`
  text:
    en: They have $x$ in places where $y$ is meant. For heat, the form is $u \, \partial T/\partial x + v \, \partial T/\partial y = \alpha \, \partial^2 T/\partial y^2$;
      momentum and mass have $\nu$ and $D$ in place of $\alpha$.
    ar: ورد فيها $x$ في مواضع $y$. وصورتها للحرارة $u \, \partial T/\partial x + v \, \partial T/\partial y = \alpha \, \partial^2 T/\partial y^2$،
      ويحل $\nu$ محل $\alpha$ لكمية الحركة، و$D$ للكتلة.
  lesson: mass-transfer-coefficient
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: before equation 4.44
    ar: قبل المعادلة `4.44`
  text:
    en: The condition $\nu = d$ means $\nu = D$, the mass diffusivity.
    ar: المقصود بالشرط $\nu = d$ هو $\nu = D$، أي الانتشارية الكتلية.
  lesson: mass-transfer-coefficient
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: equations 4.57 and 4.58
    ar: المعادلتان `4.57` و`4.58`
  text:
    en: These give local values, which is not said. The mean over a laminar plate is twice the local value at its end.
    ar: تعطيان قيمًا موضعية، ولم يُذكر ذلك. والمتوسط على لوح سريانه رقائقي ضعف القيمة الموضعية عند نهايته.
  lesson: heat-mass-analogy

- chapter: mass_transfer
  place:
    en: the gas constant, and section 4.9
    ar: ثابت الغاز، والقسم `4.9`
  text:
    en: The value 0.287 kJ/(kg·K) is introduced as the specific gas constant. It is that of air alone. Water vapour has
      0.462, but section 4.9 uses air's value for it.
    ar: قُدّمت القيمة `0.287 kJ/(kg·K)` على أنها ثابت الغاز النوعي، وهي ثابت الهواء وحده. وثابت بخار الماء `0.462`، لكن
      القسم `4.9` يستخدم له قيمة الهواء.
  lesson: gas-mixtures

- chapter: mass_transfer
  place:
    en: section 4.3, example 1
    ar: القسم `4.3`، المثال `1`
  text:
    en: A substitution has 0.5 m for 0.15 m. The answer is not affected.
    ar: ورد في أحد التعويضات `0.5 m` بدل `0.15 m`، ولا أثر لذلك في الجواب.
  example: mass-test-tube
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: section 4.4, example 2
    ar: القسم `4.4`، المثال `2`
  text:
    en: A substitution has 1.86 for 1.186. The answer is not affected.
    ar: ورد في أحد التعويضات `1.86` بدل `1.186`، ولا أثر لذلك في الجواب.
  example: mass-lake-evaporation
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: sections 4.4 and 4.5, examples 2 and 3
    ar: القسمان `4.4` و`4.5`، المثالان `2` و`3`
  text:
    en: The mass concentration is first written as $p/(RT)$ with the universal gas constant; it needs the molar mass,
      which is added later. For dry air the vapour pressure is simply zero, and $p = \rho g h$ plays no part.
    ar: كُتب التركيز الكتلي أولًا $p/(RT)$ بثابت الغازات العام، وهو يحتاج إلى الكتلة المولية التي أضيفت لاحقًا. وضغط
      البخار في الهواء الجاف صفر ببساطة، ولا دخل للعلاقة $p = \rho g h$ فيه.
  lesson: gas-mixtures

- chapter: mass_transfer
  place:
    en: section 4.5, example 3
    ar: القسم `4.5`، المثال `3`
  text:
    en: A substitution has $287 \times 10^3$ for 287. The answer is not affected.
    ar: ورد في أحد التعويضات $287 \times 10^3$ بدل `287`، ولا أثر لذلك في الجواب.
  example: mass-wet-bulb-dry-air
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: section 4.5, examples 3 and 4
    ar: القسم `4.5`، المثالان `3` و`4`
  text:
    en: 'This is a limit of the model, not a misprint: the wet-bulb relation does not reproduce the psychrometric
      chart. Example 3 gives 55.9 °C against the chart''s 50.5 °C, and example 4, once corrected, 27.7 % against 24.8
      %.'
    ar: هذا حد من حدود النموذج وليس خطأ مطبعيًا، فعلاقة البصيلة الرطبة لا تطابق المخطط السيكرومتري. يعطي المثال `3`
      القيمة `55.9 °C` ويعطي المخطط `50.5 °C`، ويعطي المثال `4` بعد تصحيحه `27.7 %` ويعطي المخطط `24.8 %`.
  lesson: wet-bulb

- chapter: mass_transfer
  place:
    en: section 4.6, problem 2
    ar: القسم `4.6`، المسألة `2`
  text:
    en: A substitution has 0.98189 for 0.98159. The answer is not affected.
    ar: ورد في أحد التعويضات `0.98189` بدل `0.98159`، ولا أثر لذلك في الجواب.
  example: mass-well-evaporation
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: section 4.6, problem 4
    ar: القسم `4.6`، المسألة `4`
  text:
    en: The labels of the surface and the far side are exchanged. The answer is not affected.
    ar: تبادل السطح والطرف البعيد تسميتيهما، ولا أثر لذلك في الجواب.
  example: mass-benzene-layer

- chapter: mass_transfer
  place:
    en: section 4.8, exercise 6
    ar: القسم `4.8`، التمرين `6`
  text:
    en: The correlation is printed with $Sc^{-0.33}$. The exponent is +0.33.
    ar: طُبعت العلاقة وفيها $Sc^{-0.33}$، وصواب الأس `+0.33`.
  example: mass-tray-evaporation
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: section 4.9
    ar: القسم `4.9`
  text:
    en: The unit of $h_m/(RT)$ is given as m/s; it is s/m. A length of 320 mm is once written 230 mm.
    ar: أُعطيت وحدة $h_m/(RT)$ على أنها `m/s`، وصوابها `s/m`. وكُتب الطول `320 mm` مرة `230 mm`.
  example: mass-tray-evaporation
  caveats: [scan]

- chapter: mass_transfer
  place:
    en: chapter 4, diffusivities in the problems
    ar: الفصل `4`، قيم الانتشارية في المسائل
  text:
    en: Two data look doubtful, and we keep them as stated. Water vapour at 20 °C is given 4.166×10⁻⁵ m²/s, where about
      2.5×10⁻⁵ is usual. Oxygen in nitrogen at 10 atm is given 0.181 cm²/s, which is a value for 1 atm; the
      diffusivity varies inversely with pressure.
    ar: قيمتان مشكوك فيهما، وقد أبقيناهما كما وردتا. أُعطيت لبخار الماء عند `20 °C` القيمة `4.166×10⁻⁵ m²/s`، والمعتاد
      نحو `2.5×10⁻⁵`. وأُعطيت للأكسجين في النيتروجين عند `10 atm` القيمة `0.181 cm²/s`، وهي قيمته عند `1 atm`،
      والانتشارية تتناسب عكسيًا مع الضغط.
  lesson: ficks-law
