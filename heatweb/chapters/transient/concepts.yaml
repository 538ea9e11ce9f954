# Concept questions. The first option of each is the right one; they are shuffled when asked.

- id: transient-biot-meaning
  lesson: biot-number
  question:
    en: A hot body cools in a fluid, and its Biot number is very small. What does that tell you?
    ar: يبرد جسم ساخن في مائع، ورقم بيوت له صغير جدًا. على ماذا يدل ذلك؟
  options:
  - text:
      en: Its centre and its surface are at nearly one temperature.
      ar: مركزه وسطحه عند درجة حرارة واحدة تقريبًا.
    why:
      en: Conduction inside resists far less than convection outside, so nearly all the temperature difference lies
        in the fluid film.
      ar: مقاومة التوصيل في الداخل أصغر كثيرًا من مقاومة الحمل في الخارج، فيقع فرق درجة الحرارة كله تقريبًا في غشاء
        المائع.
  - text:
      en: Its surface is at nearly the temperature of the fluid.
      ar: سطحه عند درجة حرارة المائع تقريبًا.
    why:
      en: That is the mark of a large Biot number, where the film resists little. At a small one, the main drop
        is between the surface and the fluid.
      ar: هذه علامة رقم بيوت الكبير، حيث مقاومة الغشاء ضئيلة. أما عند الرقم الصغير فمعظم الهبوط يقع بين السطح والمائع.
  - text:
      en: It reaches the temperature of the fluid almost at once.
      ar: يبلغ درجة حرارة المائع في الحال تقريبًا.
    why:
      en: The Biot number compares two resistances and says nothing of speed. A copper block in still air has a
        tiny one and takes hours to cool.
      ar: يقارن رقم بيوت بين مقاومتين ولا يدل على السرعة. فكتلة نحاس في هواء ساكن رقمها صغير جدًا، ومع ذلك تحتاج
        إلى ساعات لتبرد.
  - text:
      en: Conduction inside it is the slowest part of the heat's path.
      ar: التوصيل داخله هو أبطأ مراحل انتقال الحرارة.
    why:
      en: 'The ratio is the other way up: conduction resistance over convection resistance. A small value means
        that the inside is the easy part.'
      ar: 'النسبة معكوسة هنا: فهي مقاومة التوصيل مقسومة على مقاومة الحمل، وصغرها يعني أن الداخل هو المرحلة السهلة.'

- id: transient-biot-and-nusselt
  lesson: biot-number
  question:
    en: The Biot and Nusselt numbers both have the form `hL/k`. For a steel ball in oil, whose conductivity goes
      into each?
    ar: لرقمي بيوت ونسلت الصيغة نفسها `hL/k`. لكرة فولاذية في زيت، موصلية أي مادة تدخل في كل منهما؟
  options:
  - text:
      en: The steel's in Biot, the oil's in Nusselt.
      ar: الفولاذ في بيوت، والزيت في نسلت.
    why:
      en: Biot compares the film with conduction inside the solid. Nusselt compares convection with conduction through
        the same fluid at rest.
      ar: يقارن رقم بيوت الغشاء بالتوصيل داخل الجسم الصلب، ويقارن رقم نسلت الحمل بالتوصيل عبر المائع نفسه لو كان
        ساكنًا.
  - text:
      en: The oil's in Biot, the steel's in Nusselt.
      ar: الزيت في بيوت، والفولاذ في نسلت.
    why:
      en: They are swapped. Biot asks whether the solid is uniform inside, so it needs the solid's conductivity;
        Nusselt describes the flow alone.
      ar: الموصليتان معكوستان. فرقم بيوت يختبر انتظام درجة الحرارة داخل الجسم فيحتاج إلى موصليته، ورقم نسلت يصف
        السريان وحده.
  - text:
      en: The oil's in both, since `h` belongs to the fluid.
      ar: الزيت في كليهما، لأن `h` يخص المائع.
    why:
      en: The fluid is already in Biot through `h`. The conductivity stands for the other resistance, the one inside
        the steel.
      ar: المائع ممثَّل في رقم بيوت بالمعامل `h`، أما الموصلية فتمثل المقاومة الأخرى، وهي التي داخل الفولاذ.
  - text:
      en: The steel's in both, since it is the steel that cools.
      ar: الفولاذ في كليهما، لأنه هو الذي يبرد.
    why:
      en: The coefficient is set by the fluid and its flow. A wooden ball of the same size in the same flow has
        the same Nusselt number.
      ar: يحدد المائع وسريانه قيمة المعامل. فلكرة خشبية بالمقاس نفسه وفي السريان نفسه رقم نسلت نفسه.

- id: transient-two-time-constants
  lesson: lumped-cooling
  question:
    en: A lumped body starts `80 K` above the fluid. After 5 minutes it is `40 K` above it. How far above is it
      after 10 minutes?
    ar: يبدأ جسم ذو سعة إجمالية أسخن من المائع بمقدار `80 K`، وبعد 5 دقائق يصير الفرق `40 K`. كم يكون الفرق بعد
      10 دقائق من البداية؟
  options:
  - text:
      en: A difference of `20 K` is left.
      ar: يبقى فرق قدره `20 K`.
    why:
      en: In exponential decay, equal times remove equal shares. The difference halves every 5 minutes.
      ar: في التناقص الأسي تزول نسب متساوية في أزمنة متساوية، فينخفض الفرق إلى نصفه كل 5 دقائق.
  - text:
      en: No difference is left at all.
      ar: لا يبقى أي فرق على الإطلاق.
    why:
      en: That needs a constant rate of cooling. The rate is proportional to the difference, so it falls as the
        body cools.
      ar: هذا يتطلب معدل تبريد ثابتًا، لكن المعدل يتناسب مع الفرق، فيتناقص كلما برد الجسم.
  - text:
      en: A difference of `10 K` is left.
      ar: يبقى فرق قدره `10 K`.
    why:
      en: Doubling the time squares the ratio `θ`, from a half to a quarter of the initial difference. The quarter
        is of `80 K`, not of `40 K`.
      ar: مضاعفة الزمن تربِّع النسبة `θ`، فتصير ربع الفرق الابتدائي بعد أن كانت نصفه. والربع يُؤخذ من `80 K` لا
        من `40 K`.
  - text:
      en: It cannot be told without `h` and the size.
      ar: لا يمكن معرفته دون `h` ومقاس الجسم.
    why:
      en: They act only through the time constant, and the first measurement has already fixed that.
      ar: لا يؤثران إلا من خلال الثابت الزمني، وقد حدده القياس الأول.

- id: transient-conductivity-cancels
  lesson: lumped-cooling
  question:
    en: Two equal balls have the same `ρ·cp` and cool in the same air. One conducts twice as well as the other,
      and both have `Bi < 0.1`. How do their cooling times compare?
    ar: كرتان متساويتان في المقاس وفي `ρ·cp` تبردان في الهواء نفسه. موصلية إحداهما ضعف موصلية الأخرى، ولكلتيهما
      `Bi < 0.1`. ما العلاقة بين زمني تبريدهما؟
  options:
  - text:
      en: They take about the same time.
      ar: تستغرقان الزمن نفسه تقريبًا.
    why:
      en: 'The film at the surface limits the heat flow. The conductivity cancels in `Bi·Fo`: it only decides whether
        the model holds.'
      ar: الغشاء عند السطح هو الذي يحد من انتقال الحرارة. وتُختصر الموصلية في `Bi·Fo`، فلا تحدد إلا صلاحية النموذج.
  - text:
      en: The better conductor takes half the time.
      ar: تستغرق الأجود توصيلًا نصف الزمن.
    why:
      en: Its Fourier number is doubled, but its Biot number is halved. Their product, which sets the cooling, is
        unchanged.
      ar: يتضاعف رقم فورير لها، لكن رقم بيوت ينخفض إلى النصف، فلا يتغير حاصل ضربهما الذي يحكم التبريد.
  - text:
      en: The better conductor takes twice the time.
      ar: تستغرق الأجود توصيلًا ضعف الزمن.
    why:
      en: 'Its Biot number is halved, but that does not slow it down: its Fourier number is doubled at the same
        time.'
      ar: ينخفض رقم بيوت لها إلى النصف، لكن ذلك لا يبطئها، لأن رقم فورير يتضاعف في الوقت نفسه.

- id: transient-double-diameter
  lesson: lumped-cooling
  question:
    en: A small metal ball is replaced by one of twice the diameter. The coefficient is the same, and both are lumped
      bodies. What happens to the time for the same fall in temperature?
    ar: استُبدلت بكرة معدنية صغيرة كرةٌ قطرها الضعف. المعامل لم يتغير، وكلتاهما جسم ذو سعة إجمالية. ماذا يحدث للزمن
      اللازم للهبوط نفسه في درجة الحرارة؟
  options:
  - text:
      en: It is twice as long.
      ar: يصير ضعف ما كان.
    why:
      en: Eight times the heat leaves through four times the area. The time constant follows volume over area.
      ar: تخرج ثمانية أضعاف الحرارة عبر أربعة أضعاف المساحة، فالثابت الزمني يتناسب مع الحجم مقسومًا على المساحة.
  - text:
      en: It is four times as long.
      ar: يصير أربعة أضعاف ما كان.
    why:
      en: Time grows with the square of the size when conduction inside controls. In a lumped body the surface film
        controls.
      ar: يتناسب الزمن مع مربع المقاس حين يتحكم التوصيل الداخلي، أما في جسم ذي سعة إجمالية فالمتحكم هو الغشاء السطحي.
  - text:
      en: It is eight times as long.
      ar: يصير ثمانية أضعاف ما كان.
    why:
      en: The ball does hold eight times the heat, but it also has four times the surface through which to lose
        it.
      ar: تخزن الكرة فعلًا ثمانية أضعاف الحرارة، لكن لها أيضًا أربعة أضعاف السطح الذي تفقدها منه.
  - text:
      en: It is a quarter as long.
      ar: يصير ربع ما كان.
    why:
      en: The surface is four times as large, but the stored heat has grown even more, with the volume.
      ar: صار السطح أربعة أضعاف، لكن الحرارة المخزونة زادت أكثر من ذلك لأنها تتبع الحجم.

- id: transient-heat-so-far
  lesson: heat-rate-and-heat
  question:
    en: A lumped body has cooled from `Ti` to `T` in a time `t`, in a fluid at `T∞`. Which expression gives the
      heat that it has given up?
    ar: برد جسم ذو سعة إجمالية من `Ti` إلى `T` خلال زمن `t` في مائع عند `T∞`. أي تعبير يعطي الحرارة التي فقدها؟
  options:
  - text:
      en: The heat is `ρ·V·cp·(Ti − T)`.
      ar: الحرارة هي `ρ·V·cp·(Ti − T)`.
    why:
      en: The heat given up is the energy that the body no longer holds, however the rate varied on the way.
      ar: الحرارة المفقودة هي الطاقة التي لم تعد في الجسم، مهما تغير المعدل أثناء التبريد.
  - text:
      en: The heat is `h·A·(Ti − T∞)·t`.
      ar: الحرارة هي `h·A·(Ti − T∞)·t`.
    why:
      en: This keeps the initial rate for the whole time. The rate falls from the first instant, so it gives too
        much.
      ar: هذا يفترض بقاء المعدل الابتدائي طوال الزمن، لكن المعدل يتناقص منذ اللحظة الأولى، فالناتج أكبر من الصحيح.
  - text:
      en: The heat is `ρ·V·cp·(Ti − T∞)`.
      ar: الحرارة هي `ρ·V·cp·(Ti − T∞)`.
    why:
      en: This is all that the body can ever give up, after an endless wait. It has only reached `T`.
      ar: هذا كل ما يمكن أن يفقده الجسم بعد انتظار لا نهائي، وهو لم يبلغ سوى `T`.
  - text:
      en: The heat is `h·A·(T − T∞)·t`.
      ar: الحرارة هي `h·A·(T − T∞)·t`.
    why:
      en: This applies the final rate, the lowest of all, to the whole time, so it gives too little.
      ar: هذا يطبق المعدل النهائي، وهو أدنى المعدلات، على الزمن كله، فالناتج أصغر من الصحيح.

- id: transient-bath-end-temperature
  lesson: finite-bath
  question:
    en: A hot block is dropped into a small insulated bath. What does stirring harder, which raises `h`, do to the
      temperature at which both end?
    ar: أُلقيت كتلة ساخنة في حوض صغير معزول. ما أثر زيادة التقليب، التي ترفع `h`، في درجة الحرارة التي ينتهيان إليها؟
  options:
  - text:
      en: 'Nothing: they only get there sooner.'
      ar: لا أثر لها، لكنهما يبلغانها أسرع.
    why:
      en: 'The end temperature follows from conservation of energy: it is the mean weighted by heat capacity. The
        coefficient sets only the pace.'
      ar: تنتج درجة الاتزان من حفظ الطاقة، فهي المتوسط الموزون بالسعة الحرارية. أما المعامل فيحدد السرعة فقط.
  - text:
      en: It lowers it, since the block is cooled better.
      ar: تخفضها، لأن تبريد الكتلة يصير أفضل.
    why:
      en: The tank is insulated, so faster cooling removes no energy from it. Whatever the block loses warms the
        bath.
      ar: الخزان معزول، فلا يُخرج التبريد الأسرع منه أي طاقة. وكل ما تفقده الكتلة يسخِّن الحوض.
  - text:
      en: It raises it, since more heat reaches the bath.
      ar: ترفعها، لأن حرارة أكثر تصل إلى الحوض.
    why:
      en: The heat arrives faster, but there is no more of it. The flow stops when the temperatures meet.
      ar: تصل الحرارة أسرع، لكن كميتها لا تزيد، إذ يتوقف انتقالها حين تتساوى الدرجتان.
  - text:
      en: It moves it towards halfway between the two.
      ar: تقرِّبها من منتصف المسافة بين الدرجتين.
    why:
      en: They end halfway only if their heat capacities are equal. Otherwise the one with the larger capacity changes
        less.
      ar: لا ينتهيان عند المنتصف إلا إذا تساوت سعتاهما الحراريتان، وإلا فصاحب السعة الأكبر يتغير أقل.

- id: transient-diffusivity-decides
  lesson: diffusion-equation
  question:
    en: Equally thick slabs of different materials have their faces suddenly held at a higher temperature. In which
      does the centre warm first?
    ar: ألواح متساوية السُّمك من مواد مختلفة، تُثبَّت أوجهها فجأة عند درجة حرارة أعلى. في أيها يسخن المركز أولًا؟
  options:
  - text:
      en: The one with the largest `k/(ρ·cp)`.
      ar: في صاحب أكبر `k/(ρ·cp)`.
    why:
      en: A change spreads fast where heat is conducted well and little of it is stored on the way. That ratio is
        the diffusivity.
      ar: ينتشر التغير سريعًا حيث يكون التوصيل جيدًا والتخزين في الطريق قليلًا، وهذه النسبة هي الانتشارية.
  - text:
      en: The one with the largest `k`, whatever else.
      ar: في صاحب أكبر `k` مهما كانت بقية خواصه.
    why:
      en: Conductivity alone decides only in the steady state. Here every layer must be warmed first, so the heat
        capacity matters as much.
      ar: تحكم الموصلية وحدها في الحالة المستقرة فقط. أما هنا فلا بد من تسخين كل طبقة أولًا، فللسعة الحرارية الأثر
        نفسه.
  - text:
      en: The one with the largest `ρ·cp`.
      ar: في صاحب أكبر `ρ·cp`.
    why:
      en: A large heat capacity soaks up the heat near the faces, which delays the centre.
      ar: السعة الحرارية الكبيرة تمتص الحرارة قرب الوجهين، فيتأخر المركز.
  - text:
      en: The one with the largest `k·ρ·cp`.
      ar: في صاحب أكبر `k·ρ·cp`.
    why:
      en: That product tells how much heat the surface draws in at first, not how fast the change travels.
      ar: يدل حاصل الضرب هذا على كمية الحرارة التي يسحبها السطح في البداية، لا على سرعة انتقال التغير.

- id: transient-insulated-face
  lesson: series-solution
  question:
    en: A slab with both faces held hot takes 10 minutes to reach a certain mean temperature. How long does it take
      if one face is insulated instead?
    ar: لوح مثبَّت وجهاه عند درجة حرارة عالية يبلغ درجة حرارة متوسطة معينة في 10 دقائق. كم يستغرق لو عُزل أحد وجهيه؟
  options:
  - text:
      en: It takes 40 minutes.
      ar: يستغرق 40 دقيقة.
    why:
      en: Heat must now cross the whole thickness in place of half. The same Fourier number at twice the distance
        needs four times the time.
      ar: على الحرارة الآن أن تقطع السُّمك كله بدل نصفه، وبلوغ رقم فورير نفسه مع ضعف المسافة يحتاج إلى أربعة أضعاف
        الزمن.
  - text:
      en: It takes 20 minutes.
      ar: يستغرق 20 دقيقة.
    why:
      en: Half the area doubles the time of a lumped body. Here conduction controls, and the path is twice as long
        as well.
      ar: نصف المساحة يضاعف الزمن لجسم ذي سعة إجمالية. أما هنا فالتوصيل هو المتحكم، وقد تضاعف طول المسار أيضًا.
  - text:
      en: It still takes 10 minutes.
      ar: يستغرق 10 دقائق كما كان.
    why:
      en: The length in the Fourier number is not the thickness but the distance from a heated face to the plane
        that no heat crosses. That has doubled.
      ar: الطول في رقم فورير ليس السُّمك، بل المسافة من الوجه المسخَّن إلى المستوى الذي لا تعبره حرارة، وقد تضاعفت.
  - text:
      en: It takes 5 minutes.
      ar: يستغرق 5 دقائق.
    why:
      en: The insulation saves no loss, because heat was coming in through that face. It closes one of the two ways
        in.
      ar: لا يمنع العزل هنا أي فقد، لأن الحرارة كانت تدخل من ذلك الوجه. فهو يغلق أحد مدخليها.

- id: transient-one-term-limit
  lesson: series-solution
  question:
    en: When is the first term of the series, or a Heisler chart, enough to give the centre temperature?
    ar: متى يكفي الحد الأول من المتسلسلة، أو مخطط هايسلر، لإيجاد درجة حرارة المركز؟
  options:
  - text:
      en: Late in the process, when `Fo > 0.2`.
      ar: في وقت متأخر، حين يكون `Fo > 0.2`.
    why:
      en: The later terms decay much faster than the first, so after a while it alone is left.
      ar: تضمحل الحدود التالية أسرع كثيرًا من الأول، فلا يبقى بعد مدة غيره.
  - text:
      en: Early in the process, when `Fo < 0.2`.
      ar: في وقت مبكر، حين يكون `Fo < 0.2`.
    why:
      en: This is not a Taylor series, whose first term is best near the start. Early on, many terms are needed
        to build the flat initial profile.
      ar: هذه ليست متسلسلة تايلور التي يصلح حدها الأول قرب البداية. ففي الوقت المبكر تلزم حدود كثيرة لتمثيل التوزيع
        الابتدائي المنتظم.
  - text:
      en: Only for a nearly uniform body, with `Bi < 0.1`.
      ar: للجسم شبه المنتظم فقط، حين يكون `Bi < 0.1`.
    why:
      en: That is the test for the lumped model. One term serves at any Biot number, once enough time has passed.
      ar: هذا شرط نموذج السعة الإجمالية. أما الحد الواحد فيصلح عند أي رقم بيوت متى مضى زمن كافٍ.

- id: transient-which-temperature-for-heat
  lesson: heat-from-the-mean
  question:
    en: A thick slab is partway through being heated. Which temperature `T` makes `ρ·V·cp·(T − Ti)` the heat that
      it has taken in?
    ar: لوح سميك لم يكتمل تسخينه بعد. أي درجة حرارة `T` تجعل `ρ·V·cp·(T − Ti)` مساوية للحرارة التي اكتسبها؟
  options:
  - text:
      en: The mean over its whole volume.
      ar: المتوسط على حجمه كله.
    why:
      en: Each part stores heat in proportion to its own rise, and adding up the parts gives the volume mean.
      ar: يخزن كل جزء حرارة تتناسب مع ارتفاع درجته، وجمع الأجزاء يعطي المتوسط الحجمي.
  - text:
      en: That of the surface, where the heat enters.
      ar: درجة السطح، حيث تدخل الحرارة.
    why:
      en: The surface is the hottest place. The inside has not stored that much yet, so the result is too large.
      ar: السطح أسخن موضع، والداخل لم يخزن هذا القدر بعد، فالناتج أكبر من الصحيح.
  - text:
      en: That of the centre, which warms last.
      ar: درجة المركز، وهو آخر ما يسخن.
    why:
      en: The centre is the coldest place, so this leaves out the extra heat in the outer layers.
      ar: المركز أبرد موضع، فهذا يُغفل الحرارة الزائدة المخزونة في الطبقات الخارجية.
  - text:
      en: Halfway between the centre and the surface values.
      ar: منتصف ما بين درجتي المركز والسطح.
    why:
      en: That would be the mean of a straight profile. The real one is curved, and flat at the centre.
      ar: يصح هذا لو كان التوزيع خطًا مستقيمًا، لكنه منحنٍ، وأفقي عند المركز.

- id: transient-frost-depth-growth
  lesson: semi-infinite-solid
  question:
    en: A cold spell holds the surface of the ground at a fixed temperature. After one day the frost is `20 cm`
      deep. Neglecting latent heat, when is it `40 cm` deep?
    ar: تثبِّت موجة برد سطح الأرض عند درجة حرارة ثابتة، فيبلغ الصقيع عمق `20 cm` بعد يوم. بإهمال الحرارة الكامنة،
      متى يبلغ عمق `40 cm`؟
  options:
  - text:
      en: After four days.
      ar: بعد أربعة أيام.
    why:
      en: A given temperature stays at one value of `x/(2√(αt))`, so twice the depth needs four times the time.
      ar: تبقى كل درجة حرارة عند قيمة واحدة من `x/(2√(αt))`، فضعف العمق يحتاج إلى أربعة أضعاف الزمن.
  - text:
      en: After two days.
      ar: بعد يومين اثنين.
    why:
      en: The frost does not advance at a steady speed. The cooled layer thickens and resists more, so the advance
        slows down.
      ar: لا يتقدم الصقيع بسرعة ثابتة. فالطبقة التي بردت تزداد سُمكًا ومقاومة، فيتباطأ التقدم.
  - text:
      en: After about a day and a half.
      ar: بعد يوم ونصف تقريبًا.
    why:
      en: The square root is on the wrong side. Depth grows with the root of time, so time grows with the square
        of depth.
      ar: الجذر التربيعي في الطرف الخطأ. فالعمق يتناسب مع جذر الزمن، ولذا يتناسب الزمن مع مربع العمق.

- id: transient-when-semi-infinite
  lesson: semi-infinite-solid
  question:
    en: One face of a wall is suddenly heated. When may the wall be treated as semi-infinite?
    ar: يُسخَّن أحد وجهي جدار فجأة. متى يجوز اعتباره جسمًا شبه لانهائي؟
  options:
  - text:
      en: Until the change reaches its far face.
      ar: ما دام التغير لم يصل إلى وجهه البعيد.
    why:
      en: Until then the heat cannot tell where the wall ends. Even a thin sheet is semi-infinite for a short enough
        time.
      ar: حتى ذلك الحين لا أثر لموضع نهاية الجدار. وحتى الصفيحة الرقيقة شبه لانهائية إذا قصر الزمن بما يكفي.
  - text:
      en: At any time, if it is over a metre thick.
      ar: في أي وقت، إذا زاد سُمكه على متر.
    why:
      en: No thickness is enough for ever. It must exceed the penetration depth, which keeps growing with time.
      ar: لا يكفي أي سُمك إلى الأبد، إذ يجب أن يزيد على عمق التغلغل، وهذا يزداد مع الزمن باستمرار.
  - text:
      en: At any time, if its far face is insulated.
      ar: في أي وقت، إذا كان وجهه البعيد معزولًا.
    why:
      en: Heat that reaches an insulated face piles up there, whereas a semi-infinite solid would carry it on.
      ar: الحرارة التي تصل إلى وجه معزول تتراكم عنده، بينما ينقلها الجسم شبه اللانهائي إلى ما بعده.
  - text:
      en: Once its temperatures have stopped changing.
      ar: بعد أن تتوقف درجات حرارته عن التغير.
    why:
      en: That is the steady state, which depends on the far face. The semi-infinite model describes the start.
      ar: تلك هي الحالة المستقرة، وهي تعتمد على الوجه البعيد. أما النموذج شبه اللانهائي فيصف البداية.
