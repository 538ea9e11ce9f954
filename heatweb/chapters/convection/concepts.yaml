# The concept questions on convection and pipe flow. The first option is the right one.

- id: convection-faster-stream
  lesson: convection-coefficient
  question:
    en: A fan is turned up, and the same air at the same temperature cools a hot plate better. Why has the coefficient
      `h` risen?
    ar: زيدت سرعة مروحة، فصار الهواء نفسه وعند درجة الحرارة نفسها يبرّد لوحًا ساخنًا تبريدًا أفضل. لماذا زاد المعامل
      `h`؟
  options:
  - text:
      en: The warm layer at the wall is thinner
      ar: صارت الطبقة الدافئة عند الجدار أرق
    why:
      en: The fluid on the wall is at rest, so heat enters it by conduction. A faster stream thins the warm layer,
        which steepens the temperature slope at the wall.
      ar: المائع الملامس للجدار ساكن، فتدخله الحرارة بالتوصيل. والتيار الأسرع يرقِّق الطبقة الدافئة، فيزداد تدرج درجة
        الحرارة عند الجدار.
  - text:
      en: The conductivity of the air is higher
      ar: زادت الموصلية الحرارية للهواء
    why:
      en: 'Conductivity is a property of the fluid, and does not depend on its speed. The coefficient is no property:
        it depends on the flow and the shape too.'
      ar: الموصلية خاصية للمائع لا تعتمد على سرعته. أما المعامل فليس خاصية، إذ يعتمد على السريان والشكل أيضًا.
  - text:
      en: The air that touches the wall slides along it faster
      ar: صار الهواء الملامس للجدار ينزلق عليه أسرع
    why:
      en: The fluid sticks to the wall at any speed of the stream. What changes is how close to the wall the fast,
        cool fluid comes.
      ar: يلتصق المائع بالجدار مهما كانت سرعة التيار. والذي يتغير هو مدى اقتراب المائع السريع البارد من الجدار.

- id: convection-wider-pipe
  lesson: continuity
  question:
    en: Water passes from a pipe into one of twice the diameter. What happens to its Reynolds number?
    ar: ينتقل ماء من أنبوب إلى آخر قطره ضعف قطر الأول. ماذا يحدث لرقم رينولدز؟
  options:
  - text:
      en: It falls to a half
      ar: ينخفض إلى النصف
    why:
      en: The area is four times as large, so the velocity falls to a quarter. With twice the diameter, `Re = ρud/μ`
        is halved.
      ar: تصبح المساحة أربعة أمثال، فتنخفض السرعة إلى الربع. ومع تضاعف القطر ينخفض `Re = ρud/μ` إلى النصف.
  - text:
      en: It doubles
      ar: يتضاعف
    why:
      en: That holds at a fixed velocity. Here it is the mass flow that is fixed, so the water slows down in the wide
        pipe.
      ar: يصح ذلك عند ثبات السرعة. أما هنا فالثابت هو معدل السريان الكتلي، فيتباطأ الماء في الأنبوب الواسع.
  - text:
      en: It stays the same
      ar: يبقى كما هو
    why:
      en: This takes the velocity to halve. But the flow area goes with the square of the diameter, so the velocity
        falls to a quarter.
      ar: هذا يفترض أن السرعة تنخفض إلى النصف. لكن مساحة السريان تتناسب مع مربع القطر، فتنخفض السرعة إلى الربع.
  - text:
      en: It falls to a quarter
      ar: ينخفض إلى الربع
    why:
      en: That is what the velocity does. The Reynolds number also holds the diameter, which has doubled.
      ar: هذا ما يحدث للسرعة. أما رقم رينولدز ففيه القطر أيضًا، وقد تضاعف.

- id: convection-which-friction-factor
  lesson: fanning-and-darcy
  question:
    en: The laminar line of a friction chart is marked `f = 64/Re`. You read `f` from its turbulent part and put it
      into `Δp = 4f(L/d)ρu²/2`. What do you get?
    ar: كُتب على خط السريان الرقائقي في مخطط احتكاك `f = 64/Re`. قرأت `f` من جزئه المضطرب وعوّضت به في `Δp = 4f(L/d)ρu²/2`.
      علامَ تحصل؟
  options:
  - text:
      en: Four times the true drop
      ar: أربعة أمثال هبوط الضغط الصحيح
    why:
      en: The line `64/Re` marks a chart of Darcy's factor, which already holds the 4. The formula is written for
        Fanning's, so the 4 is counted twice.
      ar: يدل الخط `64/Re` على أن المخطط لمعامل دارسي، وهو يتضمن العدد 4. والعلاقة مكتوبة لمعامل فانينغ، فيُحسب العدد
        4 مرتين.
  - text:
      en: A quarter of the true drop
      ar: ربع هبوط الضغط الصحيح
    why:
      en: 'That is the opposite slip: Fanning''s factor, whose laminar line is `16/Re`, in the formula without the
        4. Darcy''s is the larger of the two.'
      ar: 'هذا هو الخطأ المعاكس: معامل فانينغ، وخطه الرقائقي `16/Re`، في العلاقة الخالية من العدد 4. ومعامل دارسي
        هو أكبر المعاملين.'
  - text:
      en: The true drop, since the two factors differ only in laminar flow
      ar: هبوط الضغط الصحيح، لأن المعاملين لا يختلفان إلا في السريان الرقائقي
    why:
      en: The 4 comes from their definitions. Darcy's factor is four times Fanning's at every Reynolds number.
      ar: العدد 4 ناتج عن تعريف المعاملين. فمعامل دارسي أربعة أمثال معامل فانينغ عند كل رقم رينولدز.

- id: convection-sudden-enlargement
  lesson: pipe-energy-balance
  question:
    en: Water flows turbulently through a sudden enlargement in a level pipe. How does the pressure a little way downstream
      compare with that just upstream?
    ar: يسري ماء سريانًا مضطربًا عبر اتساع مفاجئ في أنبوب أفقي. كيف يكون الضغط بعد الاتساع بقليل مقارنةً به قبله مباشرة؟
  options:
  - text:
      en: Higher, by less than Bernoulli's equation gives
      ar: أعلى، بأقل مما تعطيه معادلة برنولي
    why:
      en: The water slows down, so its pressure rises. But eddies turn part of the kinetic energy into heat, and that
        part is not recovered.
      ar: يتباطأ الماء فيرتفع ضغطه. لكن الدوامات تحوّل جزءًا من طاقة الحركة إلى حرارة، وهذا الجزء لا يُستعاد.
  - text:
      en: Higher, by just what Bernoulli's equation gives
      ar: أعلى، بمقدار ما تعطيه معادلة برنولي تمامًا
    why:
      en: That needs a gradual change without loss. At a sudden step the jet leaves the wall and breaks up into eddies.
      ar: يتطلب ذلك تغيرًا تدريجيًا بلا فقد. أما عند الاتساع المفاجئ فينفصل النفث عن الجدار ويتفتت إلى دوامات.
  - text:
      en: Lower, because every loss makes the pressure fall
      ar: أدنى، لأن كل فقد يخفض الضغط
    why:
      en: A loss lowers the total mechanical energy, not always the pressure. Here the water gives up more kinetic
        energy than the eddies waste.
      ar: الفقد يخفض الطاقة الميكانيكية الكلية، ولا يخفض الضغط دائمًا. فالماء هنا يتخلى عن طاقة حركة أكبر مما تبدده
        الدوامات.

- id: convection-layer-growth
  lesson: cubic-profile
  question:
    en: A laminar boundary layer is `2 mm` thick at `10 cm` from the leading edge of a plate. If it stays laminar,
      how thick is it at `40 cm`?
    ar: سمك طبقة حدية رقائقية `2 mm` على بعد `10 cm` من الحافة الأمامية للوح. إذا بقيت رقائقية، فما سمكها على بعد
      `40 cm`؟
  options:
  - text:
      en: About `4 mm`
      ar: نحو `4 mm`
    why:
      en: In `δ = 4.64x/√Re` the Reynolds number grows with `x` too, so the thickness goes with `√x`. Four times the
        distance doubles it.
      ar: في العلاقة `δ = 4.64x/√Re` يزداد رقم رينولدز مع `x` أيضًا، فيتناسب السمك مع `√x`. وأربعة أمثال المسافة تضاعفه.
  - text:
      en: About `8 mm`
      ar: نحو `8 mm`
    why:
      en: This keeps the first Reynolds number in `δ = 4.64x/√Re`. On a plate it is a local number, which grows with
        the distance.
      ar: هذا يُبقي رقم رينولدز الأول في `δ = 4.64x/√Re`. وهو على اللوح رقم موضعي يزداد مع المسافة.
  - text:
      en: About `1 mm`
      ar: نحو `1 mm`
    why:
      en: The higher Reynolds number halves the ratio `δ/x`, not the thickness. The layer keeps growing, as the wall
        slows more and more fluid.
      ar: ارتفاع رقم رينولدز يخفض النسبة `δ/x` إلى النصف، لا السمك نفسه. فالطبقة تستمر في النمو لأن الجدار يبطئ مزيدًا
        من المائع.
  - text:
      en: About `2 mm`
      ar: نحو `2 mm`
    why:
      en: Flow in a pipe stops changing because its layers meet on the axis. Nothing bounds the layer on a plate,
        so it keeps growing.
      ar: يتوقف تغير السريان في الأنبوب لأن الطبقات تلتقي عند المحور. أما على اللوح فلا شيء يحد الطبقة، فتستمر في
        النمو.

- id: convection-longer-plate
  lesson: friction-and-heat
  question:
    en: A plate at one temperature lies under a laminar layer. It is made four times as long in the direction of the
      flow, and the layer stays laminar. What happens to its heat rate?
    ar: لوح عند درجة حرارة منتظمة تعلوه طبقة رقائقية. زيد طوله في اتجاه السريان إلى أربعة أمثال، وبقيت الطبقة رقائقية.
      ماذا يحدث لمعدل انتقال الحرارة منه؟
  options:
  - text:
      en: It doubles
      ar: يتضاعف
    why:
      en: The mean coefficient falls as `1/√L`, so it halves while the area grows four times. The added part lies
        under a thicker layer.
      ar: يتناقص المعامل المتوسط مع `1/√L`، فينخفض إلى النصف بينما تصبح المساحة أربعة أمثال. فالجزء المضاف يقع تحت
        طبقة أسمك.
  - text:
      en: It grows four times
      ar: يصبح أربعة أمثال
    why:
      en: This takes `h` to be the same everywhere. The layer thickens along the plate, so each further piece passes
        less heat.
      ar: هذا يفترض أن `h` واحد في كل موضع. لكن الطبقة تزداد سمكًا على طول اللوح، فينقل كل جزء تالٍ حرارة أقل.
  - text:
      en: It grows eight times
      ar: يصبح ثمانية أمثال
    why:
      en: 'The Nusselt number doubles, but `h = Nu·k/L` does not follow it: the length in the divisor has grown four
        times.'
      ar: يتضاعف رقم نسلت، لكن `h = Nu·k/L` لا يتبعه، لأن الطول في المقام صار أربعة أمثال.
  - text:
      en: It halves
      ar: ينخفض إلى النصف
    why:
      en: 'That is what the mean coefficient does. More hot surface cannot give less heat: the first part works just
        as before.'
      ar: هذا ما يحدث للمعامل المتوسط. ولا يمكن أن يعطي سطح ساخن أكبر حرارة أقل، فالجزء الأول يعمل كما كان.

- id: convection-oil-layers
  lesson: friction-and-heat
  question:
    en: An oil with `Pr = 1000` flows along a plate that is heated from its leading edge. How does the thermal layer
      compare with the velocity layer?
    ar: يسري زيت له `Pr = 1000` على لوح مسخَّن من حافته الأمامية. كيف تكون الطبقة الحرارية مقارنةً بطبقة السرعة؟
  options:
  - text:
      en: About a tenth as thick
      ar: سمكها نحو عُشر سمك طبقة السرعة
    why:
      en: A large Prandtl number means that momentum spreads much more readily than heat. The ratio `δt/δ` is close
        to `Pr^(−1/3)`.
      ar: رقم براندتل الكبير يعني أن كمية الحركة تنتشر أسهل بكثير من الحرارة. والنسبة `δt/δ` قريبة من `Pr^(−1/3)`.
  - text:
      en: About ten times as thick
      ar: سمكها نحو عشرة أمثال سمك طبقة السرعة
    why:
      en: This turns the Prandtl number over. It is `ν/α`, so heat reaches further than friction only when it is small,
        as in a liquid metal.
      ar: هذا يقلب رقم براندتل. فهو `ν/α`، ولا تصل الحرارة أبعد من أثر الاحتكاك إلا إذا كان صغيرًا، كما في المعادن
        السائلة.
  - text:
      en: Just as thick, since one flow makes both
      ar: لهما السمك نفسه، لأن سريانًا واحدًا يكوّنهما
    why:
      en: The two layers match only when heat and momentum spread alike, at `Pr = 1`. Gases come close to that; oils
        do not.
      ar: لا تتطابق الطبقتان إلا إذا انتشرت الحرارة وكمية الحركة بالقدر نفسه، أي عند `Pr = 1`. والغازات قريبة من ذلك،
        أما الزيوت فلا.

- id: convection-after-transition
  lesson: mixed-layer
  question:
    en: Part way along a heated plate the boundary layer turns turbulent. What does the local coefficient do from
      there on?
    ar: تتحول الطبقة الحدية إلى مضطربة عند موضع على لوح مسخَّن. كيف يتغير المعامل الموضعي ابتداءً من ذلك الموضع؟
  options:
  - text:
      en: It jumps up, and then falls slowly
      ar: يقفز إلى أعلى، ثم يتناقص ببطء
    why:
      en: Eddies bring fresh fluid close to the wall, so `h` jumps. The layer still thickens after that, and `h` falls
        as `x^(−0.2)`.
      ar: تجلب الدوامات مائعًا جديدًا إلى قرب الجدار، فيقفز `h`. ثم تواصل الطبقة ازدياد سمكها، فيتناقص `h` مع `x^(−0.2)`.
  - text:
      en: It drops, because the layer becomes much thicker
      ar: يهبط، لأن الطبقة تصبح أسمك بكثير
    why:
      en: A turbulent layer is thicker, but well stirred. Nearly all its resistance lies in a very thin sublayer at
        the wall.
      ar: الطبقة المضطربة أسمك، لكنها جيدة الخلط. وتكاد مقاومتها كلها تنحصر في طبقة رقيقة جدًا عند الجدار.
  - text:
      en: It jumps up, and then keeps rising with `Re`
      ar: يقفز إلى أعلى، ثم يواصل الارتفاع مع `Re`
    why:
      en: It is the Nusselt number that keeps rising, as `x^0.8`. The coefficient is `Nu·k/x`, so it falls.
      ar: الذي يواصل الارتفاع هو رقم نسلت، مع `x^0.8`. أما المعامل فهو `Nu·k/x`، ولذلك يتناقص.

- id: convection-developed-laminar-flow
  lesson: laminar-pipe-flow
  question:
    en: Far from the inlet of a heated tube, the flow is laminar and fully developed. The velocity is doubled, and
      the flow stays so. What happens to the coefficient `h`?
    ar: السريان رقائقي وتام التطور بعيدًا عن مدخل أنبوب مسخَّن. ضوعفت السرعة وبقي السريان كذلك. ماذا يحدث للمعامل
      `h`؟
  options:
  - text:
      en: It does not change
      ar: لا يتغير
    why:
      en: Heat crosses the stream by conduction alone, and the profiles keep their shape. So `Nu` is a constant, and
        `h` depends only on `k/d`.
      ar: تعبر الحرارة التيار بالتوصيل وحده، ويحتفظ توزيعا السرعة ودرجة الحرارة بشكليهما. فيكون `Nu` ثابتًا، ولا يعتمد
        `h` إلا على `k/d`.
  - text:
      en: It grows by the factor `2^0.8`
      ar: يُضرب في `2^0.8`
    why:
      en: That is the rule for turbulent flow, in which a faster stream has stronger eddies. Laminar flow has none.
      ar: هذه قاعدة السريان المضطرب، حيث تشتد الدوامات مع السرعة. ولا دوامات في السريان الرقائقي.
  - text:
      en: It grows by the factor `√2`
      ar: يُضرب في `√2`
    why:
      en: That is the rule for a laminar plate, whose layer a faster stream thins. In developed flow the layer already
        fills the tube.
      ar: هذه قاعدة اللوح في السريان الرقائقي، حيث يرقِّق التيار الأسرع الطبقة. أما في السريان تام التطور فالطبقة
        تملأ الأنبوب أصلًا.
  - text:
      en: It doubles, as the pressure drop does
      ar: يتضاعف كما يتضاعف هبوط الضغط
    why:
      en: Twice the velocity doubles the velocity slope at the wall, and so the friction. The temperature slope for
        each degree of difference stays as it was.
      ar: مضاعفة السرعة تضاعف تدرج السرعة عند الجدار، ومعه الاحتكاك. أما تدرج درجة الحرارة لكل درجة من الفرق فيبقى
        كما كان.

- id: convection-analogy-for-water
  lesson: pipe-analogies
  question:
    en: For water in turbulent pipe flow, the simple Reynolds analogy gives a much larger `h` than is measured. Why?
    ar: يعطي تناظر رينولدز البسيط للماء في سريان مضطرب داخل أنبوب قيمة للمعامل `h` أكبر بكثير من المقيسة. لماذا؟
  options:
  - text:
      en: It ignores the laminar sublayer at the wall
      ar: لأنه يهمل الطبقة الرقائقية الملاصقة للجدار
    why:
      en: Heat must cross the sublayer by conduction. With `Pr` well above 1 it does so less readily than momentum,
        and the Taylor–Prandtl analogy adds that resistance.
      ar: لا بد أن تعبر الحرارة هذه الطبقة بالتوصيل. وعندما يزيد `Pr` كثيرًا على 1 يكون عبورها أصعب من عبور كمية الحركة،
        وتناظر تايلور وبراندتل يضيف هذه المقاومة.
  - text:
      en: It holds only for laminar flow
      ar: لأنه لا يصح إلا للسريان الرقائقي
    why:
      en: It rests on eddies that carry heat and momentum alike, and works well for a gas in turbulent flow. Its condition
        is `Pr` near 1.
      ar: يقوم التناظر على دوامات تنقل الحرارة وكمية الحركة معًا، ويصلح للغاز في السريان المضطرب. وشرطه أن يكون `Pr`
        قريبًا من 1.
  - text:
      en: It ignores the high density and specific heat of a liquid
      ar: لأنه يهمل ارتفاع كثافة السائل وحرارته النوعية
    why:
      en: Both are already in the Stanton number, `h/(ρ·cp·u)`. What is missing is the Prandtl number.
      ar: كلتاهما داخلة في رقم ستانتون `h/(ρ·cp·u)`. والناقص هو رقم براندتل.

- id: convection-longer-pipe
  lesson: pipe-heat-balance
  question:
    en: Water enters a pipe at `20 °C` and leaves at `60 °C`. The wall is held at `100 °C`. With the same flow and
      coefficient, at what temperature does it leave a pipe twice as long?
    ar: يدخل ماء أنبوبًا عند `20 °C` ويخرج عند `60 °C`، والجدار ثابت عند `100 °C`. عند أي درجة حرارة يخرج من أنبوب
      طوله ضعف الأول، مع ثبات معدل السريان والمعامل؟
  options:
  - text:
      en: At `80 °C`
      ar: عند `80 °C`
    why:
      en: Equal lengths close equal shares of the gap to the wall. The first length halves it from `80 K` to `40 K`,
        and the second halves it again.
      ar: الأطوال المتساوية تزيل نسبًا متساوية من الفرق عن الجدار. فالطول الأول يخفضه من `80 K` إلى `40 K`، والثاني
        يخفضه إلى النصف مرة أخرى.
  - text:
      en: At `100 °C`
      ar: عند `100 °C`
    why:
      en: Twice the length gives twice the rise only with a uniform flux. Here the driving difference shrinks, and
        the water never reaches the wall's temperature.
      ar: لا يعطي ضعف الطول ضعف الارتفاع إلا مع فيض منتظم. أما هنا فيتناقص الفرق الدافع، ولا يبلغ الماء درجة حرارة
        الجدار أبدًا.
  - text:
      en: At `120 °C`
      ar: عند `120 °C`
    why:
      en: This doubles the outlet temperature itself. No wall can warm a stream beyond its own temperature.
      ar: هذا يضاعف درجة حرارة الخروج نفسها. ولا يمكن لجدار أن يسخّن تيارًا إلى أعلى من درجة حرارته.

- id: convection-properties-in-a-pipe
  lesson: property-temperature
  question:
    en: Water is warmed from `20 °C` to `60 °C` in a pipe whose wall is at `90 °C`. At which temperature do you take
      its properties for the Dittus–Boelter correlation?
    ar: يُسخَّن ماء من `20 °C` إلى `60 °C` في أنبوب جداره عند `90 °C`. عند أي درجة حرارة تؤخذ خواصه لعلاقة ديتوس وبولتر؟
  options:
  - text:
      en: At `40 °C`
      ar: عند `40 °C`
    why:
      en: The correlation was fitted with properties at the mean bulk temperature, half way between inlet and outlet.
      ar: وُضعت العلاقة بخواص مأخوذة عند متوسط درجة حرارة المائع، في منتصف ما بين الدخول والخروج.
  - text:
      en: At `20 °C`
      ar: عند `20 °C`
    why:
      en: The inlet is only a first guess, for when the outlet is unknown. Over most of the pipe the water is warmer
        and less viscous.
      ar: درجة حرارة الدخول تخمين أول فقط حين تكون درجة الخروج مجهولة. فالماء في معظم الأنبوب أدفأ وأقل لزوجة.
  - text:
      en: At `65 °C`
      ar: عند `65 °C`
    why:
      en: This is a film temperature, half way between the stream and the wall. That rule belongs to plates and to
        natural convection.
      ar: هذه درجة حرارة الغشاء، في منتصف ما بين التيار والجدار. وتلك قاعدة الألواح والحمل الطبيعي.
  - text:
      en: At `90 °C`
      ar: عند `90 °C`
    why:
      en: Only the fluid that touches the wall is so hot. Some relations take one viscosity there as a correction,
        but never all the properties.
      ar: لا يبلغ هذه الدرجة إلا المائع الملامس للجدار. وبعض العلاقات تأخذ عندها لزوجة واحدة للتصحيح، لا الخواص كلها.

- id: convection-hotter-in-still-air
  lesson: buoyancy
  question:
    en: A vertical plate stands in still air. Its excess over the air temperature is doubled. What happens to the
      heat that it loses by convection?
    ar: لوح رأسي في هواء ساكن. ضوعف الفرق بين درجة حرارته ودرجة حرارة الهواء. ماذا يحدث للحرارة التي يفقدها بالحمل؟
  options:
  - text:
      en: It more than doubles
      ar: تزيد على الضعف
    why:
      en: The difference also drives the flow. Stronger buoyancy thins the layer and raises `h`, so the heat rate
        grows about as `ΔT^(5/4)` to `ΔT^(4/3)`.
      ar: الفرق هو الذي يحرك الهواء أيضًا. فالطفو الأقوى يرقِّق الطبقة ويرفع `h`، فيزداد معدل انتقال الحرارة تقريبًا
        مع ما بين `ΔT^(5/4)` و`ΔT^(4/3)`.
  - text:
      en: It exactly doubles
      ar: تتضاعف تمامًا
    why:
      en: Newton's law gives that only if `h` stays the same, as it nearly does with a fan. In natural convection
        `h` grows with the difference.
      ar: لا يعطي قانون نيوتن ذلك إلا إذا بقي `h` ثابتًا، كما يكاد يحدث مع المروحة. أما في الحمل الطبيعي فيزداد `h`
        مع الفرق.
  - text:
      en: It less than doubles
      ar: تزيد بأقل من الضعف
    why:
      en: The warmer air does not linger as a thicker blanket. It is lighter, so it rises faster and makes way for
        cool air.
      ar: لا يمكث الهواء الأدفأ غطاءً أسمك حول اللوح. فهو أخف، فيصعد أسرع ويفسح المجال للهواء البارد.
