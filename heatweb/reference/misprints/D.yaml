# Misprints in source D, in the order of its page. docs/reference.md has the format.

- chapter: condensation
  place:
    en: before equation 25.2
    ar: قبل المعادلة `25.2`
  text:
    en: The constant is printed as $(4/3)^{3/4}$. It should be $4^{3/4}/3 = 0.943$.
    ar: طُبع الثابت $(4/3)^{3/4}$، وصوابه $4^{3/4}/3 = 0.943$.
  lesson: nusselt-film
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 28.2
    ar: المعادلة `28.2`
  text:
    en: A minus sign is lost.
    ar: سقطت منها إشارة سالب.
  lesson: nusselt-film
  caveats: [scan]

- chapter: condensation
  place:
    en: section II-5
    ar: القسم `II-5`
  text:
    en: The angle $\alpha$ is measured from the vertical, but its sine is used, which needs it measured from the
      horizontal. The constant $C_1$ is $g \delta \sin(\alpha)/\nu$, without the 2.
    ar: قيست الزاوية $\alpha$ من الرأسي، ثم استُخدم جيبها، وهذا يقتضي قياسها من الأفقي. والثابت $C_1$ هو $g \delta \sin(\alpha)/\nu$،
      دون العدد `2`.
  lesson: nusselt-film

- chapter: condensation
  place:
    en: equation 41.2
    ar: المعادلة `41.2`
  text:
    en: 'The constant $C_3$ belongs inside the bracket. The film does not thin between 0° and 5°: it thickens all the
      way from the top.'
    ar: موضع الثابت $C_3$ داخل القوس. ولا يرق الغشاء بين `0°` و`5°`، بل يزداد سُمكه ابتداءً من القمة.
  lesson: film-round-a-tube
  caveats: [scan]

- chapter: condensation
  place:
    en: equation 50.2
    ar: المعادلة `50.2`
  text:
    en: It needs the condensate flow of one tube, not that of all the tubes.
    ar: تحتاج إلى معدل سريان المتكثف من أنبوب واحد، لا من الأنابيب كلها.
  lesson: condensate-loading

- chapter: condensation
  place:
    en: equation 53.2
    ar: المعادلة `53.2`
  text:
    en: It follows from equation 25.2, not from 10.2.
    ar: تنتج من المعادلة `25.2`، لا من `10.2`.
  lesson: condensate-loading
  caveats: [scan]

- chapter: condensation
  place:
    en: equations 59.2 and 60.2
    ar: المعادلتان `59.2` و`60.2`
  text:
    en: The constants 3100 and 4000 need feet, °F and Btu/(h·ft²·°F). That is not said, and the range is quoted in °C.
      In SI they are 10 750 and 13 870.
    ar: يشترط الثابتان `3100` و`4000` وحدات `ft` و`°F` و`Btu/(h·ft²·°F)`. ولم يُذكر ذلك، وأُعطي المدى بالدرجات المئوية.
      وقيمتاهما في النظام الدولي `10750` و`13870`.
  lesson: horizontal-or-vertical

- chapter: condensation
  place:
    en: equation 61.2
    ar: المعادلة `61.2`
  text:
    en: 'The left side is upside down: $0.769 (L/D)^{1/4}$ is the horizontal coefficient over the vertical one.'
    ar: الطرف الأيسر مقلوب، فالمقدار $0.769 (L/D)^{1/4}$ هو نسبة المعامل الأفقي إلى الرأسي.
  lesson: horizontal-or-vertical

- chapter: condensation
  place:
    en: equation 64.2
    ar: المعادلة `64.2`
  text:
    en: It is said to give feet, but 2668 is a pure number, so any coherent units will do. For another transition
      Reynolds number, multiply by $(Re/1400)^{4/3}$, not by $Re/1400$.
    ar: ذُكر أنها تعطي المسافة بالأقدام، لكن `2668` عدد لابعدي، فتصلح معها أي وحدات متسقة. وإذا اختلف رقم رينولدز
      للتحول فاضرب في $(Re/1400)^{4/3}$، لا في $Re/1400$.
  lesson: film-reynolds-number

- chapter: condensation
  place:
    en: chapter II
    ar: الفصل `II`
  text:
    en: Measurements on vertical tubes are quoted as 75 % above the theory, where source A says 20 %. Only the 20 %
      enters a formula.
    ar: ذُكر أن القياسات على الأنابيب الرأسية تزيد على النظرية بنسبة `75 %`، والمصدر `A` يذكر `20 %`. ولا تدخل في
      العلاقات إلا النسبة `20 %`.
  lesson: nusselt-film

- chapter: cycles
  place:
    en: section I-6-2-2
    ar: القسم `I-6-2-2`
  text:
    en: The condensation is labelled 1-4. It runs from 4 to 1; the right-to-left text probably reversed it.
    ar: سُمّي إجراء التكثيف `1-4`، وهو يسير من `4` إلى `1`. والأرجح أن اتجاه الكتابة عكسه.
  lesson: steam-cycle
  caveats: [scan, inferred]

- chapter: cycles
  place:
    en: section I-6-4
    ar: القسم `I-6-4`
  text:
    en: The Diesel engine's higher efficiency is put down to a pressure close to that of a petrol engine. The cause is
      its much higher compression ratio. At the same ratio, the Otto cycle is the more efficient.
    ar: عُزي ارتفاع كفاءة محرك ديزل إلى أن ضغطه قريب من ضغط محرك البنزين. والسبب أن نسبة انضغاطه أعلى بكثير، أما عند
      تساوي النسبة فدورة أوتو أكفأ.
  lesson: diesel-efficiency

- chapter: cycles
  place:
    en: section I-6-4-1
    ar: القسم `I-6-4-1`
  text:
    en: The cycle's four processes are called strokes. They are not the four strokes of the engine.
    ar: سُمّيت إجراءات الدورة الأربعة أشواطًا، وهي غير أشواط المحرك الأربعة.
  lesson: diesel-efficiency

- chapter: cycles
  place:
    en: section I-6
    ar: القسم `I-6`
  text:
    en: The names printed as “Dizel” and “Strling” are Diesel and Stirling.
    ar: الاسمان المطبوعان `Dizel` و`Strling` صوابهما `Diesel` و`Stirling`.
  lesson: regenerative-cycles
  caveats: [scan]

- chapter: cycles
  place:
    en: section II-2
    ar: القسم `II-2`
  text:
    en: The difference in the steam's heat content between 100 °C and 24 °C is said to become work. The gain is in fact
      the further isentropic drop of enthalpy into the wet region, and the colder feed water needs more heat in the
      boiler.
    ar: ذُكر أن فرق المحتوى الحراري للبخار بين `100 °C` و`24 °C` يتحول إلى شغل. والكسب في الحقيقة هو الهبوط الإضافي في
      الإنثالبي بثبات الإنتروبيا داخل المنطقة الرطبة، كما أن ماء التغذية الأبرد يحتاج إلى حرارة أكثر في الغلاية.
  lesson: vacuum-condenser

- chapter: cycles
  place:
    en: section III-2
    ar: القسم `III-2`
  text:
    en: By the temperature of the moist air, the wet-bulb temperature is meant. “Natural project” and “induced project”
      stand for natural and induced draught.
    ar: المقصود بدرجة حرارة الهواء الرطب درجة حرارة البصيلة الرطبة. والمقصود بعبارتي «مشروع طبيعي» و«مشروع يسببها»
      السحب الطبيعي والسحب المستحث.
  lesson: cooling-equipment
  caveats: [inferred]

- chapter: cycles
  place:
    en: section III-3
    ar: القسم `III-3`
  text:
    en: The steam is said to condense “8 to 510” degrees above the water. Read 8 to 10 K; the 5 is probably a misread
      degree sign.
    ar: ذُكر أن البخار يتكثف عند درجة حرارة تزيد على الماء بمقدار من `8` إلى `510`. والصواب من `8` إلى `10 K`، والأرجح
      أن الرقم `5` علامة درجة أُسيئت قراءتها.
  lesson: condenser-balance
  caveats: [scan, inferred]

- chapter: lab
  place:
    en: chapter IV, the coefficient
    ar: الفصل `IV`، تعريف المعامل
  text:
    en: The coefficient is defined with the wall at the coolant's mean temperature. That gives nearly the overall
      coefficient, not the condensing one. The coolant's flows are not printed, so we could not reduce the runs
      again.
    ar: عُرّف المعامل بافتراض أن الجدار عند متوسط درجة حرارة ماء التبريد، وهذا يعطي ما يقارب المعامل الإجمالي، لا معامل
      التكثيف. ولم تُطبع معدلات سريان ماء التبريد، فلم نستطع إعادة حساب التجارب.
  lesson: reducing-readings

- chapter: lab
  place:
    en: chapter IV, the film temperature
    ar: الفصل `IV`، درجة حرارة الغشاء
  text:
    en: 'The text has $(T_{sat} - T_m)/2$, though the tables use the sum. It is $(T_{sat} + T_w)/2$: for the first run
      on gold, 64.0 °C and not 36.0 °C.'
    ar: ورد في النص $(T_{sat} - T_m)/2$، والجداول تستخدم المجموع. والصواب $(T_{sat} + T_w)/2$، وهو في التجربة الأولى
      على الذهب `64.0 °C` لا `36.0 °C`.
  lesson: reducing-readings
  caveats: [scan]

- chapter: lab
  place:
    en: appendix, the viscosity
    ar: الملحق، اللزوجة
  text:
    en: Water's viscosity is listed as about 0.258 Pa·s. From 64 to 81 °C it is 4.4×10⁻⁴ to 3.5×10⁻⁴ Pa·s, some 640
      times less. The fit for the kinematic viscosity seems to have 2.6415×10⁻⁴ for its constant term of 2.6415×10⁻⁷.
    ar: وردت لزوجة الماء نحو `0.258 Pa·s`، وهي بين `64` و`81 °C` من `4.4×10⁻⁴` إلى `3.5×10⁻⁴ Pa·s`، أي أقل بنحو `640`
      مرة. ويبدو أن الحد الثابت في معادلة اللزوجة الحركية أُدخل `2.6415×10⁻⁴` بدل `2.6415×10⁻⁷`.
  lesson: fitting-traps
  caveats: [inferred]

- chapter: lab
  place:
    en: appendix, conductivity and specific heat
    ar: الملحق، الموصلية والحرارة النوعية
  text:
    en: The conductivity is 0.7165 W/(m·K) throughout, and the specific heat reaches 5240 J/(kg·K). Water tables give
      0.655 to 0.668, and 4187 to 4198. The first fit seems to have 6.44589 for 64.4589, and the polynomial of the
      second is faulty.
    ar: الموصلية `0.7165 W/(m·K)` في كل الصفوف، وتبلغ الحرارة النوعية `5240 J/(kg·K)`. وجداول الماء تعطي من `0.655` إلى
      `0.668`، ومن `4187` إلى `4198`. ويبدو أن في معادلة الأولى `6.44589` بدل `64.4589`، وأن في كثيرة حدود الثانية
      خللًا.
  lesson: fitting-traps
  caveats: [inferred]

- chapter: lab
  place:
    en: appendix, the Nusselt number
    ar: الملحق، رقم نسلت
  text:
    en: 'It is listed as about 0.00195, with $h$ = 0.01396 W/(m²·K). Nusselt''s theory gives 950 to 1170, with $h$ from
      6200 to 7800. The measured heat seems never to enter: all 26 rows equal $0.26962 X^{-1/3}$, with the viscosity
      in $X$ not squared.'
    ar: ورد نحو `0.00195`، والمعامل `0.01396 W/(m²·K)`. ونظرية نسلت تعطي من `950` إلى `1170`، ومعاملًا من `6200` إلى
      `7800`. ويبدو أن الحرارة المقيسة لم تدخل في الحساب، فالصفوف الستة والعشرون كلها تساوي $0.26962 X^{-1/3}$، دون
      تربيع اللزوجة في $X$.
  lesson: reducing-readings
  caveats: [inferred]

- chapter: lab
  place:
    en: chapter IV, the fit of the coefficient
    ar: الفصل `IV`، معادلة المعامل
  text:
    en: 'The fit $h = 0.27 X^{-1/3}$ has its exponent inverted. Theory gives $h = 1.47 X^{1/3}$, and only this has the
      units of $h$. The fit also seems circular: it returns the formula from which the table was computed.'
    ar: إشارة الأس معكوسة في المعادلة $h = 0.27 X^{-1/3}$. فالنظرية تعطي $h = 1.47 X^{1/3}$، وهذه وحدها لها وحدات $h$.
      ويبدو أيضًا أن التوفيق دائري، إذ يعيد الصيغة التي حُسب منها الجدول.
  lesson: fitting-traps
  caveats: [inferred]

- chapter: lab
  place:
    en: chapter IV, the value of the coefficient
    ar: الفصل `IV`، قيمة المعامل
  text:
    en: The fit is evaluated as 37.98 W/(m²·K), against the table's own 0.01396. As written, the expression equals
      9.5×10⁻⁴. Typing its denominator without brackets gives 37.97.
    ar: حُسبت قيمة المعادلة `37.98 W/(m²·K)`، وهي في الجدول نفسه `0.01396`. والصيغة كما كُتبت تساوي `9.5×10⁻⁴`، وإدخال
      مقامها دون أقواس يعطي `37.97`.
  lesson: reducing-readings
  caveats: [inferred]

- chapter: lab
  place:
    en: chapter IV, the exponents of the Reynolds number
    ar: الفصل `IV`، أُسّا رقم رينولدز
  text:
    en: The fits give exponents of −13 and −14.4; at constant properties the exponent is −1/3. The Reynolds number is
      1.89286 in every run, to within 2 parts in a million, so no slope can be found from it. The film's is of the
      order of 100.
    ar: يعطي التوفيق الأسين `−13` و`−14.4`، والأس عند ثبات الخواص `−1/3`. ورقم رينولدز `1.89286` في كل التجارب، لا
      يتغير إلا بجزأين من مليون، فلا يمكن استخراج ميل منه. أما رقم رينولدز للغشاء فمن رتبة `100`.
  lesson: fitting-traps
  caveats: [inferred]

- chapter: lab
  place:
    en: chapter IV, the conclusions
    ar: الفصل `IV`، الاستنتاجات
  text:
    en: 'The Nusselt number is said to rise with the temperature difference on gold and to fall on copper. The tables
      do not show this: they agree for the two specimens to five digits, and the copper''s fit against the film
      temperature repeats the gold''s.'
    ar: ذُكر أن رقم نسلت يزداد مع فرق درجة الحرارة على الذهب وينقص على النحاس. ولا تدل الجداول على ذلك، فهي تتطابق
      للعينتين حتى خمسة أرقام، ومعادلة النحاس بدلالة درجة حرارة الغشاء تكرار لمعادلة الذهب.
  lesson: fitting-traps
