# Misprints in source B, in the order of its page. docs/reference.md has the format.

- chapter: exchangers
  place:
    en: chapters 1 and 2
    ar: الفصلان `1` و`2`
  text:
    en: The subscripts change their meaning. Chapter 1 numbers the two ends, so in counterflow $t_{C1}$ is the cold
      outlet. Chapter 2 uses 1 for an inlet and 2 for an outlet. We write “in” and “out”.
    ar: يتغير معنى الأرقام السفلية. فالفصل `1` يرقّم الطرفين، فتكون $t_{C1}$ في السريان المتعاكس درجة حرارة خروج
      البارد، والفصل `2` يجعل `1` للدخول و`2` للخروج. ونحن نكتب `in` و`out`.
  lesson: exchanger-balance

- chapter: exchangers
  place:
    en: section 1.2, exercise 13
    ar: القسم `1.2`، التمرين `13`
  text:
    en: The exercises jump from 1 to 8, and exercise 13 has probably lost a line of data. We rebuilt its data from the
      printed answers, so our agreement with them is no check of the notes.
    ar: تقفز التمارين من `1` إلى `8`، والأرجح أن سطرًا من معطيات التمرين `13` قد سقط. وقد استنتجنا معطياته من الأجوبة
      المطبوعة، فليس اتفاقنا معها تحققًا من المذكرة.
  example: exchangers-tube-bundle-oil-cooler
  caveats: [scan, inferred]

- chapter: exchangers
  place:
    en: section 2.2(a)
    ar: القسم `2.2(a)`
  text:
    en: In parallel flow the cold stream warms, so $dt_c = +dQ/C_c$; a minus is printed. Equation 6 should give the
      cold outlet as $t_{c1} + \varepsilon C_{min}(t_{h1} - t_{c1})/C_c$. The result is right, though equation 10
      writes NUT for NTU.
    ar: يسخن التيار البارد في السريان المتوازي، فيكون $dt_c = +dQ/C_c$، وقد طُبعت الإشارة سالبة. وصواب درجة حرارة خروج
      البارد في المعادلة `6` هو $t_{c1} + \varepsilon C_{min}(t_{h1} - t_{c1})/C_c$. والنتيجة صحيحة، غير أن المعادلة
      `10` فيها `NUT` بدل `NTU`.
  lesson: parallel-flow-exchanger
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.8, problem 8
    ar: القسم `2.8`، المسألة `8`
  text:
    en: The working has 360 for 3600. The result is not affected.
    ar: ورد في الحل `360` بدل `3600`، ولا أثر لذلك في النتيجة.
  example: exchangers-lubricating-oil-cooler
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.10, problem 10
    ar: القسم `2.10`، المسألة `10`
  text:
    en: The working has 80 − 20 for 80 − 30. The result is not affected.
    ar: ورد في الحل `80 − 20` بدل `80 − 30`، ولا أثر لذلك في النتيجة.
  example: exchangers-parallel-area-penalty
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.11, problem 11
    ar: القسم `2.11`، المسألة `11`
  text:
    en: The air's properties belong to about 350 K, not to its mean temperature of 343 °C. We keep them as stated.
    ar: تخص خواص الهواء درجة حرارة تقارب `350 K`، لا درجة حرارته المتوسطة `343 °C`. وقد أبقيناها كما وردت.
  example: exchangers-air-bundle-length
  caveats: [inferred]

- chapter: exchangers
  place:
    en: section 2.11, problem 11; section 1.2, exercise 13
    ar: القسم `2.11`، المسألة `11`؛ القسم `1.2`، التمرين `13`
  text:
    en: The turbulent correlation is used at Reynolds numbers of 6090 and 3100. Its range starts at 10 000.
    ar: استُخدمت علاقة السريان المضطرب عند رقمي رينولدز `6090` و`3100`، ومداها يبدأ من `10000`.
  lesson: exchanger-film-coefficients

- chapter: exchangers
  place:
    en: section 2.12, problem 12
    ar: القسم `2.12`، المسألة `12`
  text:
    en: The working has 0.3 m for 0.03 m. The result is not affected.
    ar: ورد في الحل `0.3 m` بدل `0.03 m`، ولا أثر لذلك في النتيجة.
  example: exchangers-superheater-tube-count
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.14, problem 14
    ar: القسم `2.14`، المسألة `14`
  text:
    en: The flow in the annulus is found to be laminar (with a limit of 2500 here, and 2300 elsewhere), and the
      turbulent correlation is then used. That gives a length of 22.5 m; as laminar flow it is about 101 m.
    ar: وُجد السريان في الحيز الحلقي رقائقيًا (والحد هنا `2500`، وفي مواضع أخرى `2300`)، ثم استُخدمت علاقة السريان
      المضطرب. وهي تعطي طولًا قدره `22.5 m`، والطول في السريان الرقائقي نحو `101 m`.
  example: exchangers-laminar-annulus-length

- chapter: exchangers
  place:
    en: section 2.14, problem 14
    ar: القسم `2.14`، المسألة `14`
  text:
    en: The water's viscosity, 4.18×10⁻⁷ m²/s, belongs to about 70 °C. At its mean temperature of 37 °C it is 7.0×10⁻⁷
      m²/s. We keep it as stated.
    ar: تخص لزوجة الماء `4.18×10⁻⁷ m²/s` درجة حرارة تقارب `70 °C`، وهي عند درجة حرارته المتوسطة `37 °C` تساوي `7.0×10⁻⁷ m²/s`.
      وقد أبقيناها كما وردت.
  example: exchangers-double-pipe-length
  caveats: [inferred]

- chapter: exchangers
  place:
    en: section 2.15, problem 15
    ar: القسم `2.15`، المسألة `15`
  text:
    en: The latent heat 2257 appears as 7225. Our copy reorders digits in other places too.
    ar: 'وردت الحرارة الكامنة `2257` هكذا: `7225`. ونسختنا تغيّر ترتيب الأرقام في مواضع أخرى أيضًا.'
  example: exchangers-steam-condenser-test
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.17, problem 17
    ar: القسم `2.17`، المسألة `17`
  text:
    en: The capacity rate is given in kW. Its unit is kW/K.
    ar: أُعطي معدل السعة الحرارية بوحدة `kW`، ووحدته `kW/K`.
  example: exchangers-counterflow-ntu-sizing
  caveats: [scan]

- chapter: exchangers
  place:
    en: sections 2.20 and 2.21
    ar: القسمان `2.20` و`2.21`
  text:
    en: The effectiveness, written for the hot side, has $C_c$ where $C_h$ belongs.
    ar: في صيغة الفاعلية المكتوبة للجانب الساخن ورد $C_c$ في موضع $C_h$.
  lesson: exchanger-balance
  caveats: [scan]

- chapter: exchangers
  place:
    en: sections 2.24 and 2.26
    ar: القسمان `2.24` و`2.26`
  text:
    en: The heat rate is given in kJ and J. Its units are kW and W.
    ar: أُعطي معدل انتقال الحرارة بوحدتي `kJ` و`J`، وصوابهما `kW` و`W`.
  lesson: exchanger-balance

- chapter: exchangers
  place:
    en: section 2.28, problem 28
    ar: القسم `2.28`، المسألة `28`
  text:
    en: The working once has NTU = 44. This slip does not reach the result.
    ar: ورد في الحل مرة `NTU = 44`، ولم يصل هذا السهو إلى النتيجة.
  example: exchangers-raised-hot-flow
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.29, problem 29
    ar: القسم `2.29`، المسألة `29`
  text:
    en: The working once has $R = 24$, though this ratio cannot exceed 1. The slip does not reach the result.
    ar: ورد في الحل مرة $R = 24$، وهذه النسبة لا تزيد على `1`. ولم يصل السهو إلى النتيجة.
  example: exchangers-lengthened-oil-cooler
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.30, problem 30
    ar: القسم `2.30`، المسألة `30`
  text:
    en: The effectiveness is once divided by $t_{h1} - t_{h2}$. The divisor is the difference between the inlets,
      $t_{h1} - t_{c1}$.
    ar: قُسم في صيغة الفاعلية مرة على $t_{h1} - t_{h2}$، وصواب المقام الفرق بين درجتي حرارة الدخول $t_{h1} - t_{c1}$.
  example: exchangers-after-cleaning-outlets
  caveats: [scan]

- chapter: exchangers
  place:
    en: sections 2.31 and 2.35
    ar: القسمان `2.31` و`2.35`
  text:
    en: Elsewhere $R$ means $C_{min}/C_{max}$. Here it is the parameter of the correction chart, the hot drop over the
      cold rise, which we call $Z$.
    ar: يعني $R$ في سائر المواضع $C_{min}/C_{max}$، أما هنا فهو وسيط مخطط التصحيح، أي هبوط الساخن مقسومًا على ارتفاع
      البارد، ونحن نسميه $Z$.
  lesson: correction-factor

- chapter: exchangers
  place:
    en: section 2.31, problem 31
    ar: القسم `2.31`، المسألة `31`
  text:
    en: The correction factor $F$ is called the overall coefficient, and $P$ is written with $t_{h2}$ for $t_{h1}$. The
      working also has 37.44 for 34.77, which does not reach the result.
    ar: سُمّي عامل التصحيح $F$ المعامل الإجمالي، وكُتبت النسبة $P$ وفيها $t_{h2}$ بدل $t_{h1}$. وورد في الحل أيضًا
      `37.44` بدل `34.77`، ولم يصل ذلك إلى النتيجة.
  lesson: correction-factor
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.33, problem 33
    ar: القسم `2.33`، المسألة `33`
  text:
    en: The working has 0.36 for 0.63. This slip does not reach the result.
    ar: ورد في الحل `0.36` بدل `0.63`، ولم يصل هذا السهو إلى النتيجة.
  example: exchangers-crossflow-air-cooler
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.34, problem 34
    ar: القسم `2.34`، المسألة `34`
  text:
    en: The working has 0.741 for 0.714. The result is not affected.
    ar: ورد في الحل `0.741` بدل `0.714`، ولا أثر لذلك في النتيجة.
  example: exchangers-finned-crossflow-area
  caveats: [scan]

- chapter: exchangers
  place:
    en: section 2.35, problem 35
    ar: القسم `2.35`، المسألة `35`
  text:
    en: The chart of effectiveness is cited for the correction factor $F$, and the ratio of gas to air is called the
      ratio of fuel to air.
    ar: أُحيل إلى مخطط الفاعلية لإيجاد عامل التصحيح $F$، وسُمّيت نسبة الغاز إلى الهواء نسبة الوقود إلى الهواء.
  example: exchangers-gas-turbine-regenerator
