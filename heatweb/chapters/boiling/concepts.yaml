# The first option of each question is the right one.

- id: boiling-definition
  lesson: boiling-curve
  question:
    en: What makes a change from liquid to vapour boiling, and not just evaporation?
    ar: ما الذي يجعل تحول السائل إلى بخار غليانًا، لا مجرد تبخر؟
  options:
  - text:
      en: Vapour forms as bubbles on a surface that is above saturation.
      ar: يتكون البخار فقاعاتٍ على سطح أسخن من درجة التشبع.
    why:
      en: Boiling takes place where a liquid touches a solid that is hotter than its saturation temperature. Evaporation takes
        place at the free surface, and needs no bubbles.
      ar: يحدث الغليان حيث يلامس السائل جسمًا صلبًا أسخن من درجة تشبعه. أما التبخر فيحدث عند السطح الحر ولا يحتاج إلى فقاعات.
  - text:
      en: The liquid has reached `100 °C`, whatever the pressure on it.
      ar: يبلغ السائل `100 °C` أيًّا كان الضغط الواقع عليه.
    why:
      en: That is the saturation temperature of water at `1 atm` alone. At `7 bar` water boils at `165 °C`, and every other
        liquid has its own value.
      ar: هذه درجة تشبع الماء عند `1 atm` فقط. فعند `7 bar` يغلي الماء عند `165 °C`، ولكل سائل آخر قيمته.
  - text:
      en: The vapour takes up latent heat, which it does not in evaporation.
      ar: يمتص البخار حرارة كامنة، وهو لا يمتصها في التبخر.
    why:
      en: 'Both take up the latent heat: that is why sweat cools you. They differ in where and how the vapour forms.'
      ar: كلاهما يمتص الحرارة الكامنة، ولهذا يبرّدك العرق. والفرق بينهما في موضع تكون البخار وكيفيته.

- id: boiling-applications
  lesson: boiling-curve
  question:
    en: Steam boilers, refrigerator evaporators and some reactor cores all rely on boiling. What does it offer them?
    ar: تعتمد على الغليان مراجلُ البخار ومبخرات الثلاجات وقلوب بعض المفاعلات. فما الذي يقدمه لها؟
  options:
  - text:
      en: A very high flux for a small difference of temperature
      ar: فيضًا عاليًا جدًا بفرق صغير في درجة الحرارة
    why:
      en: The latent heat and the stirring by bubbles give coefficients far above those of a liquid alone. A small surface
        carries much heat and stays near the saturation temperature.
      ar: تعطي الحرارة الكامنة وتقليب الفقاعات معاملات تفوق كثيرًا معاملات السائل وحده. فينقل السطح الصغير حرارة كثيرة ويبقى
        قريبًا من درجة التشبع.
  - text:
      en: A fluid whose temperature climbs quickly as it takes in heat
      ar: مائعًا ترتفع درجة حرارته سريعًا كلما اكتسب حرارة
    why:
      en: At a fixed pressure, a pure liquid stays at its saturation temperature while it boils. The heat makes vapour instead.
      ar: عند ضغط ثابت يبقى السائل النقي عند درجة تشبعه ما دام يغلي، وتذهب الحرارة إلى توليد البخار.
  - text:
      en: A surface that cannot overheat, however much power it is given
      ar: سطحًا لا تفرط سخونته مهما زادت القدرة
    why:
      en: Only up to the critical flux. Beyond it vapour blankets the surface, whose temperature leaps, so all these devices
        keep a margin below it.
      ar: هذا صحيح حتى الفيض الحرج فقط. فبعده يغطي البخار السطح وتقفز درجة حرارته، ولذلك تعمل هذه الأجهزة كلها دونه بهامش
        أمان.

- id: boiling-mechanism
  lesson: rohsenow
  question:
    en: Why does nucleate boiling carry so much more heat than free convection?
    ar: لماذا ينقل الغليان التنوؤي حرارة أكثر بكثير من الحمل الحر؟
  options:
  - text:
      en: Bubbles that grow and leave stir the liquid at the wall.
      ar: تقلّب الفقاعاتُ السائلَ عند الجدار.
    why:
      en: Each bubble grows from a pit, pushes hot liquid away and lets cooler liquid rush in behind it. That is why Rohsenow
        treated boiling as a kind of forced convection.
      ar: تنمو كل فقاعة من نُقرة، فتدفع السائل الساخن بعيدًا ويندفع مكانها سائل أبرد. ولهذا عامل روزناو الغليان معاملة الحمل
        القسري.
  - text:
      en: The vapour in the bubbles conducts heat better than the liquid.
      ar: يوصل بخار الفقاعات الحرارة أفضل من السائل.
    why:
      en: Steam conducts over twenty times worse than water. Where vapour stays on the surface, the heat transfer falls.
      ar: موصلية البخار أقل من موصلية الماء بأكثر من عشرين مرة. وحيث يبقى البخار على السطح يضعف انتقال الحرارة.
  - text:
      en: The surface is now hot enough to radiate strongly to the liquid.
      ar: صار السطح ساخنًا بما يكفي ليشع بقوة إلى السائل.
    why:
      en: The surface is only some ten or twenty degrees above saturation, so radiation is negligible. It matters in film
        boiling.
      ar: لا يعلو السطح درجةَ التشبع إلا بنحو عشر درجات أو عشرين، فالإشعاع مهمل. وإنما تظهر أهميته في الغليان الغشائي.

- id: boiling-pool-or-forced
  lesson: boiling-curve
  question:
    en: What distinguishes pool boiling from forced-convection boiling?
    ar: ما الذي يميز الغليان الحوضي من الغليان بالحمل القسري؟
  options:
  - text:
      en: In a pool, only buoyancy and the bubbles move the liquid.
      ar: في الحوض لا يحرك السائلَ إلا الطفو والفقاعات.
    why:
      en: In forced-convection boiling a pump also drives the liquid along the surface, as in the tubes of many boilers.
      ar: في الغليان بالحمل القسري تدفع مضخةٌ السائلَ أيضًا على طول السطح، كما في أنابيب كثير من المراجل.
  - text:
      en: In a pool, the liquid stands still and heat crosses it by conduction.
      ar: في الحوض يبقى السائل ساكنًا وتعبره الحرارة بالتوصيل.
    why:
      en: A boiling pool moves vigorously. It is just that nothing from outside drives the motion.
      ar: الحوض الذي يغلي شديد الحركة، غير أن حركته لا يدفعها شيء من الخارج.
  - text:
      en: In a pool the liquid is saturated, and in a forced flow it is subcooled.
      ar: السائل مشبع في الحوض، ومبرَّد دون التشبع في السريان القسري.
    why:
      en: That is a separate distinction, about the liquid's temperature. A pool and a forced flow can each be saturated or
        subcooled.
      ar: هذا تقسيم آخر يخص درجة حرارة السائل. فكل من الحوض والسريان القسري قد يكون مشبعًا أو دون التشبع.

- id: boiling-order-of-regimes
  lesson: boiling-curve
  question:
    en: The temperature of a surface in a saturated pool is raised slowly. In what order do the regimes appear?
    ar: تُرفع ببطء درجة حرارة سطح في حوض مشبع. بأي ترتيب تظهر الأنماط؟
  options:
  - text:
      en: Free convection, nucleate, transition, film
      ar: الحمل الحر، ثم التنوؤي، ثم الانتقالي، ثم الغشائي
    why:
      en: First warm liquid rises without bubbles. Then bubbles form, up to the critical flux. Then patches of vapour come
        and go, and at last a stable film covers the surface.
      ar: يصعد السائل الدافئ أولًا دون فقاعات، ثم تتكون الفقاعات حتى الفيض الحرج، ثم تظهر رقع من البخار وتزول، وأخيرًا يغطي
        السطحَ غشاء مستقر.
  - text:
      en: Free convection, transition, nucleate, film
      ar: الحمل الحر، ثم الانتقالي، ثم التنوؤي، ثم الغشائي
    why:
      en: Transition boiling is not the start of bubbling. It is the unstable stretch between the peak of nucleate boiling
        and the stable film.
      ar: الغليان الانتقالي ليس بداية ظهور الفقاعات، بل هو المرحلة غير المستقرة بين قمة الغليان التنوؤي والغشاء المستقر.
  - text:
      en: Free convection, film, transition, nucleate
      ar: الحمل الحر، ثم الغشائي، ثم الانتقالي، ثم التنوؤي
    why:
      en: Nucleate boiling has the best coefficient, but not the hottest surface. A film needs so much vapour that the bubbles
        merge, so it comes last.
      ar: للغليان التنوؤي أفضل معامل، لكن سطحه ليس الأسخن. فالغشاء يحتاج إلى بخار كثير تندمج معه الفقاعات، ولذلك يأتي أخيرًا.

- id: boiling-transition-flux
  lesson: boiling-curve
  question:
    en: A steam-heated tube is in transition boiling. Its wall is made a little hotter. What happens to the heat flux?
    ar: أنبوب يسخنه البخار يعمل في الغليان الانتقالي. رُفعت درجة حرارة جداره قليلًا. ماذا يحدث للفيض الحراري؟
  options:
  - text:
      en: It falls, because vapour covers more of the wall.
      ar: ينخفض، لأن البخار يغطي جزءًا أكبر من الجدار.
    why:
      en: Vapour conducts badly. As its patches spread, the coefficient falls faster than the excess temperature rises.
      ar: البخار رديء التوصيل، وكلما اتسعت رقعه انخفض المعامل بأسرع مما ترتفع درجة الحرارة الزائدة.
  - text:
      en: It rises, because the driving difference is larger.
      ar: يرتفع، لأن فرق درجة الحرارة الدافع صار أكبر.
    why:
      en: That would be so with a constant `h`. In boiling, `h` depends strongly on the excess temperature, and here it collapses.
      ar: يصح هذا لو كان `h` ثابتًا. لكن `h` في الغليان يعتمد بشدة على درجة الحرارة الزائدة، وهو هنا ينهار.
  - text:
      en: It stays at the critical flux, which cannot be exceeded.
      ar: يبقى عند الفيض الحرج الذي لا يمكن تجاوزه.
    why:
      en: The critical flux is a peak, not a plateau. Past it the curve drops to its minimum, the Leidenfrost point.
      ar: الفيض الحرج قمة لا مستوى ثابت. فبعده يهبط المنحنى إلى أدنى قيمة له، وهي نقطة لايدنفروست.

- id: boiling-burnout
  lesson: critical-flux
  question:
    en: The power of an electric wire in boiling water is raised just past the burnout point. Why may the wire melt?
    ar: رُفعت قدرة سلك كهربائي في ماء يغلي حتى جاوزت نقطة الاحتراق بقليل. لماذا قد ينصهر السلك؟
  options:
  - text:
      en: The same flux must now cross a film of vapour.
      ar: لأن على الفيض نفسه أن يعبر الآن غشاءً من البخار.
    why:
      en: The burnout point is the peak of the boiling curve. The current still imposes the flux, and a film can carry it
        only at a far higher temperature, so the wire jumps there.
      ar: نقطة الاحتراق هي قمة منحنى الغليان. وما زال التيار يفرض الفيض، والغشاء لا ينقله إلا عند درجة حرارة أعلى بكثير، فيقفز
        السلك إليها.
  - text:
      en: At the burnout point the wire is already at its melting temperature.
      ar: لأن السلك يكون عند نقطة الاحتراق قد بلغ درجة انصهاره.
    why:
      en: At the peak the wire is only a few tens of degrees above saturation. The danger is the jump that follows.
      ar: لا يعلو السلك عند القمة درجةَ التشبع إلا ببضع عشرات من الدرجات. والخطر في القفزة التي تلي ذلك.
  - text:
      en: The pool has boiled dry, and leaves the wire in the air.
      ar: لأن ماء الحوض نفد فبقي السلك في الهواء.
    why:
      en: Burnout happens deep in a full pool. The vapour leaves so fast that it keeps the liquid from the wire.
      ar: يحدث الاحتراق في عمق حوض ممتلئ، إذ يغادر البخار بسرعة تمنع السائل من بلوغ السلك.

- id: boiling-small-bubble
  lesson: bubble-growth
  question:
    en: A large and a very small vapour bubble sit in the same slightly superheated liquid. Which is more likely to collapse?
    ar: فقاعتا بخار، كبيرة وصغيرة جدًا، في سائل واحد أسخن قليلًا من درجة التشبع. أيهما أقرب إلى الانهيار؟
  options:
  - text:
      en: 'The small one: its vapour needs a higher temperature.'
      ar: الصغيرة، فبخارها يحتاج إلى درجة حرارة أعلى.
    why:
      en: The excess pressure is `2σ/r`, so the small bubble has the higher saturation temperature. If the liquid is cooler
        than that, its vapour condenses.
      ar: الضغط الزائد `2σ/r`، فدرجة التشبع في الفقاعة الصغيرة أعلى. وإذا كان السائل أبرد منها تكثف بخارها.
  - text:
      en: 'The large one: surface tension squeezes it harder.'
      ar: الكبيرة، فالتوتر السطحي يضغط عليها أكثر.
    why:
      en: The pull grows as `r`, but the area that bears it grows as `r²`. So the excess pressure falls as the bubble grows.
      ar: قوة الشد تتناسب مع `r`، لكن المساحة التي تحملها تتناسب مع `r²`. فالضغط الزائد يقل كلما كبرت الفقاعة.
  - text:
      en: 'Neither: every bubble grows in a liquid above saturation.'
      ar: لا هذه ولا تلك، فكل فقاعة تنمو في سائل أسخن من التشبع.
    why:
      en: The vapour inside is at a higher pressure than the liquid, so it has a higher saturation temperature of its own.
        The liquid must exceed that one.
      ar: ضغط البخار في الداخل أعلى من ضغط السائل، فله درجة تشبع أعلى خاصة به. وهي التي يجب أن يتجاوزها السائل.

- id: boiling-weak-gravity
  lesson: bubble-departure
  question:
    en: The same water boils on the same surface, but under the Moon's weaker gravity. At what size do the bubbles leave?
    ar: يغلي الماء نفسه على السطح نفسه، لكن في جاذبية القمر الأضعف. بأي حجم تنفصل الفقاعات؟
  options:
  - text:
      en: Larger, since buoyancy is weaker
      ar: بحجم أكبر، لأن الطفو أضعف
    why:
      en: 'A bubble leaves when its buoyancy overcomes the surface tension that holds it. With less gravity that takes more
        volume: the diameter goes as `1/√g`.'
      ar: تنفصل الفقاعة حين يتغلب طفوها على التوتر السطحي الذي يمسكها. ومع جاذبية أقل يلزم لذلك حجم أكبر، فالقطر يتناسب مع
        `1/√g`.
  - text:
      en: Smaller, since less weight holds them down
      ar: بحجم أصغر، لأن الوزن الذي يمسكها أقل
    why:
      en: It is surface tension that holds a bubble down. Gravity is what lifts it, by pulling the heavier liquid underneath.
      ar: التوتر السطحي هو الذي يمسك الفقاعة. أما الجاذبية فهي التي ترفعها، إذ تسحب السائل الأثقل إلى أسفلها.
  - text:
      en: The same, since the pits set the size
      ar: بالحجم نفسه، لأن نُقَر السطح تحدده
    why:
      en: The pits decide where bubbles start. The size at which they leave comes from the balance of buoyancy and surface
        tension.
      ar: تحدد النُّقَر أين تنشأ الفقاعات. أما حجم الانفصال فيحدده اتزان الطفو والتوتر السطحي.

- id: boiling-doubled-excess
  lesson: rohsenow
  question:
    en: A pan stays in nucleate boiling while its excess temperature doubles. By Rohsenow's relation, what happens to the
      flux?
    ar: يبقى إناء في الغليان التنوؤي وتتضاعف درجة حرارته الزائدة. ماذا يحدث للفيض بحسب علاقة روزناو؟
  options:
  - text:
      en: It is multiplied by `8`.
      ar: يُضرب في `8`.
    why:
      en: The flux goes as the cube of the excess temperature, because a hotter surface also brings more pits into action.
      ar: يتناسب الفيض مع مكعب درجة الحرارة الزائدة، لأن السطح الأسخن تنشط فيه أيضًا نُقَر أكثر.
  - text:
      en: It is multiplied by `2`.
      ar: يُضرب في `2`.
    why:
      en: This takes `h` as constant. More bubbles stir the liquid harder, so `h` itself rises.
      ar: هذا يفترض ثبات `h`. لكن زيادة الفقاعات تزيد تقليب السائل، فيرتفع `h` نفسه.
  - text:
      en: It is multiplied by `4`.
      ar: يُضرب في `4`.
    why:
      en: That is what happens to the coefficient. The flux is `h ΔT`, so it doubles once more.
      ar: هذا ما يحدث للمعامل. والفيض هو `h ΔT`، فيتضاعف مرة أخرى.
  - text:
      en: It is multiplied by `1.26`.
      ar: يُضرب في `1.26`.
    why:
      en: 'The cube root belongs to the reverse question: how much the excess temperature rises when the flux doubles.'
      ar: 'الجذر التكعيبي يخص السؤال العكسي: كم ترتفع درجة الحرارة الزائدة إذا تضاعف الفيض.'

- id: boiling-just-above-saturation
  lesson: low-flux
  question:
    en: A plate in saturated water at `1 atm` is `2 K` above saturation. What carries the heat away from it?
    ar: لوح في ماء مشبع عند `1 atm` يعلو درجة التشبع بمقدار `2 K`. ما الذي ينقل الحرارة عنه؟
  options:
  - text:
      en: Warm liquid that rises by its buoyancy
      ar: سائل دافئ يصعد بفعل الطفو
    why:
      en: So little superheat can hardly grow a bubble. This is free convection, and the liquid evaporates at the top of the
        pool. Jakob's forms describe it.
      ar: فرط تسخين بهذا الصغر لا يكاد ينمّي فقاعة. فهذا حمل حر، والسائل يتبخر عند سطح الحوض، وتصفه صيغتا جاكوب.
  - text:
      en: Columns of bubbles, as on any surface above saturation
      ar: أعمدة من الفقاعات، كما على كل سطح أسخن من التشبع
    why:
      en: A bubble needs some superheat to grow against surface tension. In water, bubbles take over only from about `5 K`.
      ar: تحتاج الفقاعة إلى قدر من فرط التسخين لتنمو رغم التوتر السطحي. وفي الماء لا تسود الفقاعات إلا من نحو `5 K`.
  - text:
      en: Conduction alone, as nothing stirs the pool
      ar: التوصيل وحده، إذ لا شيء يقلّب الحوض
    why:
      en: The warmed liquid is lighter and rises of itself. Its currents carry far more heat than conduction would.
      ar: السائل الذي سخن أخف، فيصعد من تلقاء نفسه. وتنقل تياراته حرارة أكثر بكثير مما ينقله التوصيل.

- id: boiling-what-sets-the-peak
  lesson: critical-flux
  question:
    en: By Zuber's relation, which change raises the critical flux of water that boils at `1 atm`?
    ar: بحسب علاقة زوبر، أي تغيير يرفع الفيض الحرج لماء يغلي عند `1 atm`؟
  options:
  - text:
      en: Raising the pressure to `5 bar`
      ar: رفع الضغط إلى `5 bar`
    why:
      en: Denser vapour carries more latent heat at the speed at which its columns break up. The gain lasts up to about a
        third of the critical pressure.
      ar: البخار الأكثف يحمل حرارة كامنة أكثر عند السرعة التي تتفكك فيها أعمدته. ويستمر هذا الكسب حتى نحو ثلث الضغط الحرج.
  - text:
      en: Choosing a surface with a smaller `C_sf`
      ar: اختيار سطح ثابته `C_sf` أصغر
    why:
      en: That brings the peak to a lower excess temperature, but leaves its height alone. The surface constant is not in
        Zuber's relation.
      ar: هذا ينقل القمة إلى درجة حرارة زائدة أقل ولا يغير ارتفاعها. فثابت السطح لا يدخل في علاقة زوبر.
  - text:
      en: Using a metal with a higher melting point
      ar: استعمال معدن درجة انصهاره أعلى
    why:
      en: Such a heater may survive the jump to film boiling, but the jump comes at the same flux. The limit is set by the
        flow of vapour.
      ar: قد ينجو هذا السخان من القفزة إلى الغليان الغشائي، لكنها تحدث عند الفيض نفسه. فالحد يفرضه سريان البخار.

- id: boiling-radiation-in-the-film
  lesson: vapour-film
  question:
    en: In film boiling, why is the combined coefficient less than `h_conv + h_rad`?
    ar: لماذا يقل المعامل الكلي في الغليان الغشائي عن `h_conv + h_rad`؟
  options:
  - text:
      en: Radiation makes more vapour, which thickens the film.
      ar: لأن الإشعاع يولد بخارًا يزيد سمك الغشاء.
    why:
      en: A thicker film conducts less, so part of what radiation adds is lost again. About three quarters of `h_rad` is a
        net gain.
      ar: الغشاء الأسمك يوصل أقل، فيضيع جزء مما يضيفه الإشعاع. والكسب الصافي نحو ثلاثة أرباع `h_rad`.
  - text:
      en: The vapour absorbs a quarter of the radiation on its way.
      ar: لأن البخار يمتص ربع الإشعاع في طريقه إلى السائل.
    why:
      en: So thin a film is practically transparent. The radiation reaches the liquid, and evaporates it.
      ar: غشاء بهذه الرقة شفاف عمليًا. فالإشعاع يصل إلى السائل ويبخره.
  - text:
      en: The surface is not black, so it radiates less than `h_rad`.
      ar: لأن السطح ليس أسود، فيشع أقل من `h_rad`.
    why:
      en: The emissivity is already inside `h_rad`. The sum would be too large even for a black surface.
      ar: الانبعاثية داخلة أصلًا في `h_rad`. والمجموع أكبر من الصحيح حتى لو كان السطح أسود.
