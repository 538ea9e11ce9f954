# The first option of each question is the right one.

- id: mass-transfer-moles-or-mass
  lesson: gas-mixtures
  question:
    en: A vessel holds equal numbers of moles of hydrogen and oxygen. Which statement is true?
    ar: في وعاء عددان متساويان من مولات الهيدروجين والأكسجين. أي العبارات صحيحة؟
  options:
  - text:
      en: Their partial pressures are equal.
      ar: ضغطاهما الجزئيان متساويان.
    why:
      en: An ideal gas's share of the pressure is its mole fraction, whatever its molecules weigh.
      ar: نصيب الغاز المثالي من الضغط هو كسره المولي، مهما كانت كتلة جزيئاته.
  - text:
      en: Their mass fractions are equal.
      ar: كسراهما الكتليان متساويان.
    why:
      en: A mole of oxygen weighs sixteen times as much as one of hydrogen, so oxygen has about `94 %` of the mass.
      ar: كتلة مول الأكسجين ستة عشر ضعف كتلة مول الهيدروجين، فللأكسجين نحو `94 %` من الكتلة.
  - text:
      en: The heavier oxygen exerts more of the pressure.
      ar: للأكسجين الأثقل النصيب الأكبر من الضغط.
    why:
      en: At one temperature the heavier molecules move more slowly, and press just as hard. Pressure counts molecules, not
        mass.
      ar: عند درجة حرارة واحدة تتحرك الجزيئات الأثقل أبطأ، فتضغط بالقدر نفسه. فالضغط يتبع عدد الجزيئات لا كتلتها.

- id: mass-transfer-why-diffusion
  lesson: ficks-law
  question:
    en: Why does a gas diffuse from where it is plentiful to where it is scarce?
    ar: لماذا ينتشر الغاز من حيث يكثر إلى حيث يقل؟
  options:
  - text:
      en: More molecules wander out of the rich side than into it.
      ar: لأن ما يغادر الجانب الغني عشوائيًا أكثر مما يدخله.
    why:
      en: Each molecule moves at random. More cross from the rich side simply because more are there, so the net flux follows
        the slope of the concentration.
      ar: يتحرك كل جزيء عشوائيًا. وما يعبر من الجانب الغني أكثر لمجرد أن الجزيئات فيه أكثر، فيتبع الفيض الصافي ميل التركيز.
  - text:
      en: A higher total pressure on the rich side pushes it across.
      ar: لأن الضغط الكلي الأعلى في الجانب الغني يدفعه.
    why:
      en: A difference of total pressure makes the whole mixture flow. Diffusion goes on even where the total pressure is
        uniform.
      ar: فرق الضغط الكلي يجعل الخليط كله يسري. أما الانتشار فيحدث حتى مع انتظام الضغط الكلي.
  - text:
      en: Its molecules repel each other where they are crowded.
      ar: لأن جزيئاته تتنافر فيما بينها حيث تزدحم، فيدفع بعضها بعضًا بعيدًا.
    why:
      en: No force is needed. The molecules of an ideal gas do not repel each other, and it diffuses all the same.
      ar: لا حاجة إلى أي قوة. فجزيئات الغاز المثالي لا تتنافر، وهو ينتشر مع ذلك.

- id: mass-transfer-diffusivity-and-pressure
  lesson: ficks-law
  question:
    en: A mixture of gases is compressed to twice its pressure at the same temperature. What happens to the diffusivity?
    ar: ضُغط خليط غازي إلى ضعف ضغطه عند درجة الحرارة نفسها. ماذا يحدث للانتشارية الكتلية؟
  options:
  - text:
      en: It halves.
      ar: تنخفض إلى النصف.
    why:
      en: The molecules are as fast as before, but travel half as far between collisions. So `D` goes as `1/P`.
      ar: سرعة الجزيئات لم تتغير، لكنها تقطع نصف المسافة بين تصادم وآخر. فيتناسب `D` مع `1/P`.
  - text:
      en: It doubles.
      ar: ترتفع إلى الضعف.
    why:
      en: The total pressure does not push diffusion along. It puts more molecules in the way.
      ar: الضغط الكلي لا يدفع الانتشار، بل يضع في طريقه جزيئات أكثر.
  - text:
      en: It does not change.
      ar: تبقى دون تغيير.
    why:
      en: '`D` belongs to a pair of gases at one state. A value from a table must be moved to the problem''s pressure and
        temperature.'
      ar: قيمة `D` تخص زوجًا من الغازات عند حالة معينة. ويجب تصحيح قيمة الجدول إلى ضغط المسألة ودرجة حرارتها.

- id: mass-transfer-equal-moles
  lesson: counter-diffusion
  question:
    en: Ammonia (`17 kg/kmol`) and air (`29 kg/kmol`) are in equimolar counter-diffusion through a tube. Which carries more
      mass?
    ar: الأمونيا (`17 kg/kmol`) والهواء (`29 kg/kmol`) في انتشار مضاد متساوي المولات عبر أنبوب. أيهما ينقل كتلة أكبر؟
  options:
  - text:
      en: Air, because each of its moles is heavier
      ar: الهواء، لأن كل مول منه أثقل
    why:
      en: The molar flows are equal and opposite, so the mass flows are in the ratio of the molar masses.
      ar: التدفقان الموليان متساويان ومتعاكسان، فالنسبة بين التدفقين الكتليين هي النسبة بين الكتلتين الموليتين.
  - text:
      en: Ammonia, because its lighter molecules diffuse faster
      ar: الأمونيا، لأن جزيئاتها الأخف تنتشر أسرع
    why:
      en: 'One diffusivity serves for the pair: `D_AB = D_BA`. As many moles go one way as the other.'
      ar: 'للزوج انتشارية كتلية واحدة: `D_AB = D_BA`. وما يعبر من المولات في اتجاه يساوي ما يعبر في الآخر.'
  - text:
      en: Neither, because the pressure must stay uniform
      ar: يتساويان، لأن الضغط يجب أن يبقى منتظمًا
    why:
      en: A uniform pressure needs equal numbers of moles, not equal masses.
      ar: انتظام الضغط يتطلب تساوي عدد المولات، لا تساوي الكتل.

- id: mass-transfer-stefan-drift
  lesson: stefans-law
  question:
    en: Water evaporates up a tube of still air. Why is the rate higher than Fick's law alone gives?
    ar: يتبخر ماء صاعدًا في أنبوب هواؤه ساكن. لماذا يزيد المعدل على ما يعطيه قانون فيك وحده؟
  options:
  - text:
      en: The whole mixture drifts upwards and carries vapour along.
      ar: لأن الخليط كله ينجرف إلى أعلى ويحمل معه بخارًا.
    why:
      en: Air diffuses down but cannot enter the water, so a slow drift must bring it back. The vapour rides on that drift,
        which gives Stefan's logarithm.
      ar: ينتشر الهواء إلى أسفل ولا يستطيع دخول الماء، فلا بد من انجراف بطيء يعيده. ويُحمل البخار مع هذا الانجراف، ومنه يأتي
        لوغاريثم ستيفان.
  - text:
      en: The vapour is lighter than air, so buoyancy lifts it.
      ar: لأن البخار أخف من الهواء فيرفعه الطفو.
    why:
      en: Stefan's law holds no gravity. It gives the same gain for benzene, whose vapour is heavier than air.
      ar: لا تدخل الجاذبية في قانون ستيفان. وهو يعطي الزيادة نفسها للبنزين، وبخاره أثقل من الهواء.
  - text:
      en: The air does not diffuse at all, so nothing opposes the vapour.
      ar: لأن الهواء لا ينتشر إطلاقًا، فلا شيء يعترض البخار.
    why:
      en: The air has a gradient too, so it does diffuse. It is its net flow that is zero, because the drift cancels its diffusion.
      ar: للهواء تدرج في التركيز أيضًا، فهو ينتشر. والذي ينعدم هو تدفقه الصافي، لأن الانجراف يلغي انتشاره.

- id: mass-transfer-when-fick-will-do
  lesson: stefans-law
  question:
    en: For water that evaporates through still air at `1 atm`, when is Fick's law alone a good approximation?
    ar: لماء يتبخر خلال هواء ساكن عند `1 atm`، متى يكون قانون فيك وحده تقريبًا جيدًا؟
  options:
  - text:
      en: When the water is cool
      ar: حين يكون الماء باردًا
    why:
      en: The vapour is then a small part of the gas, so the drift carries little of it. The error is under `2 %` at `25 °C`.
      ar: يكون البخار عندئذ جزءًا صغيرًا من الغاز، فلا يحمل الانجراف منه إلا قليلًا. والخطأ دون `2 %` عند `25 °C`.
  - text:
      en: When the water is nearly boiling
      ar: حين يقارب الماء الغليان
    why:
      en: That is the worst case. The gas at the surface is nearly all vapour, and the drift carries most of the flux.
      ar: هذه أسوأ حالة. فالغاز عند السطح يكاد يكون كله بخارًا، والانجراف يحمل معظم الفيض.
  - text:
      en: When the tube is very long
      ar: حين يكون الأنبوب طويلًا جدًا
    why:
      en: Both laws divide by the length, so it leaves their ratio alone. Only the partial pressures matter.
      ar: كلا القانونين يقسم على الطول، فلا يغير النسبة بينهما. والعبرة بالضغوط الجزئية وحدها.

- id: mass-transfer-second-centimetre
  lesson: falling-level
  question:
    en: A liquid evaporates from a narrow tube. Its level takes a day to fall from `1 cm` to `2 cm` below the rim. How long
      does the next centimetre take?
    ar: يتبخر سائل من أنبوب ضيق، فيهبط سطحه في يوم من `1 cm` إلى `2 cm` تحت الحافة. كم يستغرق السنتيمتر التالي؟
  options:
  - text:
      en: '`40` hours'
      ar: '`40` ساعة'
    why:
      en: The time for a given fall goes as the mean path, which grows from `1.5 cm` to `2.5 cm`. So it takes `5/3` of a day.
      ar: يتناسب زمن هبوط معين مع متوسط المسار، وهو يزداد من `1.5 cm` إلى `2.5 cm`. فيلزم `5/3` من اليوم.
  - text:
      en: '`24` hours'
      ar: '`24` ساعة'
    why:
      en: The same mass must leave, but the vapour now has further to go, so the flux is smaller.
      ar: الكتلة التي يجب أن تغادر هي نفسها، لكن طريق البخار صار أطول، فالفيض أصغر.
  - text:
      en: '`48` hours'
      ar: '`48` ساعة'
    why:
      en: This compares the paths at the start of each fall. The path grows during the fall, so it is the mean paths that
        count.
      ar: هذه مقارنة بين المسارين عند بداية كل هبوط. لكن المسار يطول أثناء الهبوط، فالعبرة بمتوسط كل منهما.

- id: mass-transfer-schmidt-for-prandtl
  lesson: mass-transfer-coefficient
  question:
    en: You have `Nu = f(Re, Pr)` for a surface. How do you get its mass transfer coefficient in the same flow?
    ar: لديك العلاقة `Nu = f(Re, Pr)` لسطح ما. كيف تحصل على معامل انتقال الكتلة له في السريان نفسه؟
  options:
  - text:
      en: Put `Sh` for `Nu`, and `Sc` for `Pr`.
      ar: أضع `Sh` مكان `Nu`، و`Sc` مكان `Pr`.
    why:
      en: The balances of heat and of vapour have one form, with `D` in place of `α`. That turns `ν/α` into `ν/D`.
      ar: لمعادلتي اتزان الحرارة والبخار صورة واحدة، مع `D` مكان `α`. وبهذا تصير `ν/α` هي `ν/D`.
  - text:
      en: Put `Sh` for `Nu`, and keep `Pr`.
      ar: أضع `Sh` مكان `Nu`، وأُبقي `Pr`.
    why:
      en: The Prandtl number says how fast heat diffuses. It knows nothing of the vapour, which may diffuse at quite another
        rate.
      ar: يعبّر رقم براندتل عن سرعة انتشار الحرارة، ولا صلة له بالبخار الذي قد ينتشر بمعدل مختلف تمامًا.
  - text:
      en: Put `Sh` for `Nu`, and `Le` for `Pr`.
      ar: أضع `Sh` مكان `Nu`، و`Le` مكان `Pr`.
    why:
      en: The Lewis number compares heat with mass. The correlation needs the number that compares momentum with mass.
      ar: يقارن رقم لويس الحرارة بالكتلة. والعلاقة تحتاج إلى الرقم الذي يقارن كمية الحركة بالكتلة.

- id: mass-transfer-warm-pond
  lesson: mass-transfer-coefficient
  question:
    en: Cold air at a relative humidity of `100 %` blows over a warm pond. Does the pond evaporate?
    ar: يهب هواء بارد رطوبته النسبية `100 %` فوق بركة دافئة. هل يتبخر ماؤها؟
  options:
  - text:
      en: 'Yes: the surface has more vapour than the air.'
      ar: نعم، فتركيز البخار عند السطح أعلى منه في الهواء.
    why:
      en: The drive is `C_s − C_∞`, and saturation at the warm surface is the higher of the two. The surplus then condenses
        in the air as mist.
      ar: القوة الدافعة هي `C_s − C_∞`، وتركيز التشبع عند السطح الدافئ هو الأعلى. ثم يتكثف الفائض في الهواء ضبابًا.
  - text:
      en: 'No: saturated air cannot take any vapour from a surface.'
      ar: لا، فالهواء المشبع لا يستطيع أن يأخذ بخارًا من أي سطح.
    why:
      en: That holds only if water and air are at one temperature. Compare concentrations, not relative humidities.
      ar: هذا يصح فقط إذا تساوت درجتا حرارة الماء والهواء. قارن بين التركيزين، لا بين الرطوبتين النسبيتين.
  - text:
      en: 'No: the air''s vapour condenses on the pond instead.'
      ar: لا، بل يتكثف بخار الهواء على البركة.
    why:
      en: Vapour condenses on a surface that is below the air's dew point. This pond is above it.
      ar: يتكثف البخار على سطح أبرد من نقطة ندى الهواء، وهذه البركة أدفأ منها.

- id: mass-transfer-ratio-of-coefficients
  lesson: heat-mass-analogy
  question:
    en: The wind over a wet surface grows stronger. By Colburn's analogy, what happens to the ratio `h/h_m`?
    ar: اشتدت الريح فوق سطح مبلل. ماذا يحدث للنسبة `h/h_m` بحسب تناظر كولبيرن؟
  options:
  - text:
      en: 'It stays the same: both grow by one factor.'
      ar: لا تتغير، فكلاهما يزداد بالنسبة نفسها.
    why:
      en: One flow carries both heat and vapour. The speed cancels and leaves `ρ c_p Le^(2/3)`, which holds only properties.
      ar: سريان واحد يحمل الحرارة والبخار معًا. فتُختصر السرعة ويبقى `ρ c_p Le^(2/3)`، وليس فيه إلا خواص.
  - text:
      en: 'It rises: the diffusivity alone fixes `h_m`.'
      ar: ترتفع، لأن الانتشارية الكتلية وحدها تحدد `h_m`.
    why:
      en: '`D` is a property, but `h_m` is not. A faster stream thins the layer that the vapour must cross, just as it does
        for heat.'
      ar: الانتشارية `D` خاصية، أما `h_m` فليس كذلك. فالسريان الأسرع يرقق الطبقة التي يعبرها البخار، كما يفعل مع الحرارة.
  - text:
      en: 'It falls: `h_m` is a speed, so it keeps pace with the wind.'
      ar: تنخفض، لأن `h_m` سرعة فيتناسب طرديًا مع الريح.
    why:
      en: '`h_m` only has the unit of a speed. It grows with the same power of the Reynolds number as `h` does.'
      ar: للمعامل `h_m` وحدة السرعة فحسب. وهو يزداد مع رقم رينولدز بالأس نفسه الذي يزداد به `h`.

- id: mass-transfer-equal-bulbs
  lesson: wet-bulb
  question:
    en: In a stream of air, a wet bulb and a dry bulb read the same. What does that tell you?
    ar: في تيار من الهواء تساوت قراءتا البصيلة الرطبة والبصيلة الجافة. علامَ يدل ذلك؟
  options:
  - text:
      en: The air is saturated.
      ar: على أن الهواء مشبع.
    why:
      en: Only evaporation holds the wick below the air's temperature. No cooling means no evaporation, so the air holds as
        much vapour as the wick's surface.
      ar: التبخر وحده هو ما يبقي الفتيل أبرد من الهواء. فغياب التبريد يعني غياب التبخر، أي أن في الهواء من البخار مثل ما عند
        سطح الفتيل.
  - text:
      en: The air is perfectly dry.
      ar: على أن الهواء جاف تمامًا.
    why:
      en: Dry air makes the wick evaporate fastest, so it gives the largest gap between the readings.
      ar: الهواء الجاف يجعل تبخر الفتيل أسرع ما يكون، فيعطي أكبر فرق بين القراءتين.
  - text:
      en: The air is too fast for the wick to cool.
      ar: على أن الهواء أسرع من أن يبرد الفتيل.
    why:
      en: A faster stream brings more heat, but takes more vapour in the same proportion. The speed drops out of the balance.
      ar: التيار الأسرع يجلب حرارة أكثر، لكنه يأخذ بخارًا أكثر بالنسبة نفسها. فتُختصر السرعة من الاتزان.

- id: mass-transfer-heated-air
  lesson: humidity
  question:
    en: Moist air is heated at constant pressure, and no water is added. What happens to its humidity?
    ar: سُخِّن هواء رطب عند ضغط ثابت دون إضافة ماء. ماذا يحدث لرطوبته؟
  options:
  - text:
      en: The relative humidity falls, and the specific humidity stays.
      ar: تنخفض الرطوبة النسبية، وتبقى الرطوبة النوعية كما هي.
    why:
      en: The masses of vapour and dry air are unchanged, and so is the vapour pressure. But the saturation pressure with
        which it is compared rises.
      ar: لا تتغير كتلتا البخار والهواء الجاف، ولا ضغط البخار. لكن ضغط التشبع الذي يقارَن به يرتفع.
  - text:
      en: Both humidities fall, because heating dries the air.
      ar: تنخفض الرطوبتان، لأن التسخين يجفف الهواء.
    why:
      en: The air feels drier, but no water has left it. Each kilogram of dry air still carries the same vapour.
      ar: يبدو الهواء أجف، لكنه لم يفقد ماءً. فكل كيلوجرام من الهواء الجاف ما زال يحمل البخار نفسه.
  - text:
      en: The specific humidity rises, because warm air holds more vapour.
      ar: ترتفع الرطوبة النوعية، لأن الهواء الدافئ يحمل بخارًا أكثر.
    why:
      en: Warm air can hold more, but only if there is water to evaporate. Here none is added.
      ar: يستطيع الهواء الدافئ أن يحمل أكثر، لكن بشرط وجود ماء يتبخر. ولم يُضف هنا ماء.
