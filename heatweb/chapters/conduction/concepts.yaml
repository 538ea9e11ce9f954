# Concept questions. The first option of each is the right one; they are shuffled when asked.

- id: conduction-straight-profile
  lesson: heat-equation
  question:
    en: A plane wall of constant conductivity has a straight temperature profile. What does the heat equation then
      say about it?
    ar: جدار مستوٍ ثابت الموصلية، توزيع درجة الحرارة فيه خط مستقيم. ماذا تقول معادلة الحرارة عنه؟
  options:
  - text:
      en: Every slice passes on all the heat that it receives.
      ar: كل شريحة منه تمرر كل ما يصلها من حرارة.
    why:
      en: A straight line has one gradient, and so one flux. Conduction leaves nothing in any slice, as in a steady
        wall with no generation.
      ar: للخط المستقيم ميل واحد، ومن ثم فيض واحد. فلا يترك التوصيل شيئًا في أي شريحة، كما في جدار مستقر بلا توليد.
  - text:
      en: No heat is being conducted through any of its slices.
      ar: لا تنتقل أي حرارة بالتوصيل عبر أي من شرائحه.
    why:
      en: The flux follows the slope, not the curvature. Only a level line means no flow.
      ar: يتبع الفيض ميل الخط لا انحناءه، فلا ينعدم إلا إذا كان الخط أفقيًا.
  - text:
      en: The flux falls steadily from the hot face to the cold one.
      ar: يتناقص الفيض بانتظام من الوجه الساخن إلى البارد.
    why:
      en: It is the temperature that falls. Heat is not used up on the way, and an unchanging slope means an unchanging
        flux.
      ar: الذي يتناقص هو درجة الحرارة. فالحرارة لا تُستهلك في الطريق، وثبات الميل يعني ثبات الفيض.
  - text:
      en: It is steady, and generates heat uniformly.
      ar: هو في حالة مستقرة ويولِّد حرارة بانتظام.
    why:
      en: Steady generation makes the flux grow from slice to slice, which bends the profile into a parabola.
      ar: التوليد في الحالة المستقرة يزيد الفيض من شريحة إلى أخرى، فينحني التوزيع قطعًا مكافئًا.

- id: conduction-hottest-place
  lesson: wall-with-generation
  question:
    en: A wall generates heat uniformly. One face is insulated and the other is cooled by a fluid. Where is it hottest
      in the steady state?
    ar: جدار يولِّد حرارة بانتظام، أحد وجهيه معزول والآخر يبرده مائع. أين تقع أعلى درجة حرارة في الحالة المستقرة؟
  options:
  - text:
      en: At the insulated face.
      ar: عند الوجه المعزول.
    why:
      en: All the heat must flow to the cooled face, and heat flows only downhill. The temperature therefore falls
        all the way from the insulated face.
      ar: على الحرارة كلها أن تتجه إلى الوجه المبرَّد، وهي لا تنتقل إلا نحو الأبرد. لذا تهبط درجة الحرارة على طول
        الطريق من الوجه المعزول.
  - text:
      en: On the mid-plane.
      ar: عند المستوى الأوسط.
    why:
      en: That holds when both faces are cooled alike. A peak in the middle would send heat to the insulated face,
        where it cannot leave.
      ar: يصح هذا إذا بُرِّد الوجهان بالتساوي. أما هنا فقمة في المنتصف تدفع حرارة إلى الوجه المعزول، ولا مخرج لها
        منه.
  - text:
      en: At the cooled face, where all the heat gathers.
      ar: عند الوجه المبرَّد، حيث تتجمع الحرارة كلها.
    why:
      en: The flux is greatest there, so the profile is steepest there. The temperature itself is at its lowest.
      ar: الفيض هناك أكبر ما يكون، فالميل أشد ما يكون. أما درجة الحرارة نفسها فهي الأدنى.
  - text:
      en: 'Nowhere: uniform generation gives one temperature.'
      ar: لا قمة له، فالتوليد المنتظم يعطي درجة حرارة واحدة.
    why:
      en: Without a gradient no heat could leave, and the wall would go on warming.
      ar: بلا تدرج في درجة الحرارة لا تخرج أي حرارة، فيظل الجدار يسخن.

- id: conduction-better-cooling
  lesson: round-solids-with-generation
  question:
    en: A wire generates heat at a fixed rate and is cooled by a fluid. The coefficient `h` is doubled. What happens
      to the difference between its axis and its surface?
    ar: سلك يولِّد حرارة بمعدل ثابت ويبرده مائع. إذا تضاعف المعامل `h` فماذا يحدث لفرق درجة الحرارة بين محوره وسطحه؟
  options:
  - text:
      en: It stays the same.
      ar: يبقى كما هو.
    why:
      en: The same heat must still be conducted through the same metal, so the rise is still `qR²/(4k)`. The whole
        profile simply moves down.
      ar: ما زالت الحرارة نفسها تُنقل عبر المعدن نفسه، فيبقى الفرق `qR²/(4k)`، وينخفض التوزيع كله معًا.
  - text:
      en: It falls to one half.
      ar: ينخفض إلى النصف.
    why:
      en: What is halved is the drop across the film, from the surface to the fluid. The drop inside depends on
        `k`, not on `h`.
      ar: الذي ينخفض إلى النصف هو الهبوط عبر الغشاء من السطح إلى المائع. أما الهبوط في الداخل فيعتمد على `k` لا
        على `h`.
  - text:
      en: It grows to double.
      ar: يزداد إلى الضعف.
    why:
      en: That would need twice the heat flow. In the steady state the wire gives off what it generates, however
        well it is cooled.
      ar: هذا يتطلب ضعف معدل الحرارة. لكن السلك في الحالة المستقرة يفقد ما يولِّده فقط، مهما تحسن تبريده.

- id: conduction-thicker-rod
  lesson: round-solids-with-generation
  question:
    en: Two long rods of one material generate the same heat per unit volume. One has twice the diameter. How does
      its rise from surface to axis compare?
    ar: قضيبان طويلان من مادة واحدة يولِّدان الحرارة نفسها لوحدة الحجم، وقطر أحدهما ضعف قطر الآخر. كيف يكون ارتفاع
      درجة الحرارة من سطحه إلى محوره مقارنة بالآخر؟
  options:
  - text:
      en: It is four times as large.
      ar: أربعة أضعافه.
    why:
      en: The flux at the surface is doubled and so is the path, so the rise goes with `R²`.
      ar: يتضاعف الفيض عند السطح ويتضاعف طول المسار، فيتناسب الارتفاع مع `R²`.
  - text:
      en: It is twice as large.
      ar: ضعفه.
    why:
      en: That counts the longer path only. There is also twice as much generating volume behind each unit of surface.
      ar: هذا يحتسب طول المسار وحده. لكن الحجم المولِّد خلف كل وحدة من السطح قد تضاعف أيضًا.
  - text:
      en: It is eight times as large.
      ar: ثمانية أضعافه.
    why:
      en: There is four times the heat and twice the path, but that heat also has twice the surface to cross.
      ar: الحرارة أربعة أضعاف والمسار الضعف، لكن السطح الذي تعبره هذه الحرارة قد تضاعف أيضًا.
  - text:
      en: It is the same, as the material is the same.
      ar: مساوٍ له، لأن المادة واحدة.
    why:
      en: Equal heat per unit length would give equal rises. With equal heat per unit volume, the thicker rod generates
        four times as much.
      ar: يتساوى الارتفاعان لو تساوت الحرارة لوحدة الطول. أما مع تساويها لوحدة الحجم فالقضيب الأغلظ يولِّد أربعة
        أضعاف.

- id: conduction-peak-in-a-tube
  lesson: tube-with-generation
  question:
    en: The wall of a tube generates heat and is hottest at a radius between its two surfaces. What is the heat
      flux at that radius?
    ar: جدار أنبوب يولِّد حرارة، وأعلى درجة حرارة فيه عند نصف قطر يقع بين سطحيه. ما قيمة الفيض الحراري عنده؟
  options:
  - text:
      en: It is zero.
      ar: يساوي صفرًا.
    why:
      en: 'The profile is level at its peak. That radius acts as an insulated surface: heat made inside it goes
        inwards, and the rest outwards.'
      ar: 'التوزيع أفقي عند قمته، فنصف القطر هذا بمثابة سطح معزول: ما يتولد داخله يتجه إلى الداخل، والباقي إلى الخارج.'
  - text:
      en: It is the greatest in the wall.
      ar: هو الأكبر في الجدار.
    why:
      en: Flux follows the gradient, not the temperature. It is greatest at a surface, where the profile is steepest.
      ar: يتبع الفيض تدرج درجة الحرارة لا قيمتها. فهو أكبر ما يكون عند أحد السطحين، حيث الميل أشد.
  - text:
      en: It is the same as at every other radius.
      ar: يساوي قيمته عند أي نصف قطر آخر.
    why:
      en: Only a plane wall without generation has one flux throughout. Here every ring adds heat of its own.
      ar: لا يثبت الفيض إلا في جدار مستوٍ بلا توليد. أما هنا فكل حلقة تضيف حرارتها.

- id: conduction-largest-drop
  lesson: plane-layers
  question:
    en: A steady wall has a layer of steel and an equally thick layer of cork. Which statement is true?
    ar: جدار في حالة مستقرة يتكون من طبقة فولاذ وطبقة فلين بالسُّمك نفسه. أي العبارات صحيحة؟
  options:
  - text:
      en: The flux is the same in both, and the cork has the larger drop.
      ar: الفيض واحد فيهما، وهبوط درجة الحرارة أكبر في الفلين.
    why:
      en: Layers in series carry one flux, and each takes a share of the temperature difference in proportion to
        its resistance.
      ar: تحمل الطبقات المتتالية فيضًا واحدًا، وتأخذ كل منها من فرق درجة الحرارة نصيبًا يتناسب مع مقاومتها.
  - text:
      en: The drop is the same in both, and the steel has the larger flux.
      ar: هبوط درجة الحرارة واحد فيهما، والفيض أكبر في الفولاذ.
    why:
      en: That describes paths side by side. In series, a larger flux in one layer would make heat pile up at the
        joint.
      ar: هذا وصف لمسارين متوازيين. أما على التوالي فزيادة الفيض في إحدى الطبقتين تعني تراكم الحرارة عند السطح الفاصل.
  - text:
      en: The flux is the same in both, and the steel has the larger drop.
      ar: الفيض واحد فيهما، وهبوط درجة الحرارة أكبر في الفولاذ.
    why:
      en: A good conductor needs only a small gradient to carry the flux. The steel is nearly at one temperature.
      ar: لا يحتاج الموصل الجيد إلا إلى تدرج صغير ليحمل الفيض، فدرجة حرارة الفولاذ شبه منتظمة.
  - text:
      en: The layer on the hot side has both the larger flux and the larger drop.
      ar: الفيض وهبوط درجة الحرارة كلاهما أكبر في الطبقة التي في الجهة الساخنة.
    why:
      en: Heat is not used up as it crosses the wall, and a layer's resistance does not depend on its place.
      ar: لا تُستهلك الحرارة أثناء عبور الجدار، ولا تعتمد مقاومة الطبقة على موضعها.

- id: conduction-controlling-resistance
  lesson: plane-layers
  question:
    en: A thin copper wall separates fast-flowing water from still air. Which change raises the heat flux most?
    ar: يفصل جدار نحاسي رقيق بين ماء سريع السريان وهواء ساكن. أي تغيير يزيد الفيض الحراري أكثر من غيره؟
  options:
  - text:
      en: Doubling the coefficient on the air side.
      ar: مضاعفة المعامل في جهة الهواء.
    why:
      en: The air film is nearly the whole resistance, so halving it nearly doubles the flux.
      ar: غشاء الهواء هو المقاومة كلها تقريبًا، فخفضها إلى النصف يكاد يضاعف الفيض.
  - text:
      en: Doubling the coefficient on the water side.
      ar: مضاعفة المعامل في جهة الماء.
    why:
      en: Resistances add, not coefficients. The water's coefficient is the larger, so its resistance is already
        negligible.
      ar: المقاومات هي التي تُجمع، لا المعاملات. ومعامل الماء هو الأكبر، فمقاومته مهملة أصلًا.
  - text:
      en: Halving the thickness of the copper wall.
      ar: خفض سُمك الجدار النحاسي إلى النصف.
    why:
      en: That would double the flux if both surface temperatures were fixed. Between fluids, the copper is a tiny
        part of the total resistance.
      ar: هذا يضاعف الفيض لو كانت درجتا السطحين ثابتتين. أما بين مائعين فالنحاس جزء ضئيل من المقاومة الكلية.

- id: conduction-constant-in-a-pipe
  lesson: curved-layers
  question:
    en: Heat flows steadily outwards through the lagging of a pipe. What is the same at every radius?
    ar: تنتقل الحرارة إلى الخارج عبر عازل أنبوب في حالة مستقرة. ما الكمية التي تتساوى عند كل نصف قطر؟
  options:
  - text:
      en: The heat rate per unit length.
      ar: معدل الحرارة لوحدة الطول.
    why:
      en: Nothing is stored or generated, so all that crosses one ring crosses the next.
      ar: لا تخزين ولا توليد، فكل ما يعبر حلقة يعبر التي تليها.
  - text:
      en: The heat rate per unit of area.
      ar: معدل الحرارة لوحدة المساحة.
    why:
      en: That holds in a plane wall. Here the same heat spreads over a growing area, so the flux falls as `1/r`.
      ar: يصح هذا في الجدار المستوي. أما هنا فتتوزع الحرارة نفسها على مساحة متزايدة، فيتناسب الفيض مع `1/r`.
  - text:
      en: The gradient of the temperature.
      ar: تدرج درجة الحرارة مع نصف القطر.
    why:
      en: The gradient follows the flux, which falls outwards. That is why the profile is a logarithm and not a
        straight line.
      ar: يتبع التدرج الفيض، وهو يتناقص نحو الخارج. ولهذا يكون التوزيع لوغاريثميًا لا خطًا مستقيمًا.

- id: conduction-order-of-lagging
  lesson: curved-layers
  question:
    en: A hot pipe is to get two equally thick layers of lagging, one a better insulator than the other. Both can
      stand the temperature. Which order loses less heat?
    ar: يُراد عزل أنبوب ساخن بطبقتين متساويتي السُّمك، إحداهما أجود عزلًا، وكلتاهما تتحمل درجة الحرارة. أي ترتيب
      يعطي فقدًا أقل؟
  options:
  - text:
      en: The better insulator next to the pipe.
      ar: العازل الأجود ملاصق للأنبوب.
    why:
      en: The inner place has the larger `ln(ro/ri)`, because the area there is smaller. The low conductivity does
        most good in it.
      ar: للموضع الداخلي قيمة `ln(ro/ri)` أكبر لصغر المساحة عنده، فتكون الموصلية المنخفضة أنفع فيه.
  - text:
      en: The better insulator on the outside.
      ar: العازل الأجود في الخارج.
    why:
      en: There is more of it outside, but that extra material is extra area for the heat. The same thickness resists
        less there.
      ar: كميته في الخارج أكبر، لكن هذه الزيادة مساحة إضافية تعبرها الحرارة، فالسُّمك نفسه يقاوم هناك أقل.
  - text:
      en: 'Neither: resistances in series add in any order.'
      ar: لا فرق، فالمقاومات المتتالية تُجمع بأي ترتيب.
    why:
      en: They do add, but a curved layer's resistance depends on its radius. Order is irrelevant only in a plane
        wall.
      ar: هي تُجمع فعلًا، لكن مقاومة الطبقة المنحنية تعتمد على نصف قطرها. فلا يستوي الترتيبان إلا في الجدار المستوي.

- id: conduction-thin-wire-sleeve
  lesson: critical-radius
  question:
    en: A thin wire is held at a fixed temperature in air. A plastic sleeve is added, whose outer radius is still
      below `k/h`. What happens to the heat loss?
    ar: سلك رفيع مثبَّت عند درجة حرارة ثابتة في الهواء، أُلبس غلافًا بلاستيكيًا نصف قطره الخارجي أقل من `k/h`. ماذا
      يحدث لفقد الحرارة؟
  options:
  - text:
      en: It rises, because the outer surface is larger.
      ar: يزداد، لأن السطح الخارجي صار أكبر.
    why:
      en: Below the critical radius, the film's resistance falls by more than the sleeve adds.
      ar: دون نصف القطر الحرج تنخفض مقاومة الغشاء بأكثر مما يضيفه الغلاف.
  - text:
      en: It falls, because any layer adds a resistance.
      ar: ينقص، لأن أي طبقة تضيف مقاومة.
    why:
      en: The layer does add one, but on a curved surface it also enlarges the area, and so lowers the film's.
      ar: تضيف الطبقة مقاومة فعلًا، لكنها على السطح المنحني تزيد المساحة أيضًا، فتخفض مقاومة الغشاء.
  - text:
      en: It stays the same until the radius reaches `k/h`.
      ar: لا يتغير حتى يبلغ نصف القطر `k/h`.
    why:
      en: The critical radius is not where insulation starts to act. It is where the loss, which has been rising,
        reaches its peak.
      ar: ليس نصف القطر الحرج هو حيث يبدأ أثر العازل، بل حيث يبلغ الفقد قمته بعد أن كان يتزايد.
  - text:
      en: It rises, because the outer surface is hotter.
      ar: يزداد، لأن السطح الخارجي صار أسخن.
    why:
      en: The outside of the sleeve is cooler than the wire. The loss rises in spite of that, through the gain in
        area.
      ar: سطح الغلاف أبرد من السلك، والفقد يزداد رغم ذلك بسبب زيادة المساحة.

- id: conduction-interior-node
  lesson: finite-differences
  question:
    en: On a square grid in a steady plate with no generation, a node's four neighbours are at `100`, `60`, `40`
      and `40 °C`. What is its temperature?
    ar: في شبكة مربعة على لوح مستقر بلا توليد، درجات حرارة العقد الأربع المجاورة لعقدة هي `100` و`60` و`40` و`40
      °C`. ما درجة حرارتها؟
  options:
  - text:
      en: It is at `60 °C`.
      ar: درجتها `60 °C`.
    why:
      en: The four links have equal conductances and their heat flows add to zero, so the node is at the mean of
        its neighbours.
      ar: للوصلات الأربع مواصلة واحدة، ومجموع الحرارة عبرها صفر، فدرجة العقدة هي متوسط جاراتها.
  - text:
      en: It is at `70 °C`.
      ar: درجتها `70 °C`.
    why:
      en: That is halfway between the hottest and the coldest. All four neighbours exchange heat with the node,
        and count equally.
      ar: هذا منتصف ما بين الأسخن والأبرد. لكن الجارات الأربع كلها تتبادل الحرارة مع العقدة، ولها الوزن نفسه.
  - text:
      en: It depends on the conductivity.
      ar: تعتمد على الموصلية الحرارية.
    why:
      en: The conductivity multiplies all four flows alike and cancels. It sets how much heat flows, not this temperature.
      ar: تُضرب الموصلية في الحدود الأربعة كلها فتُختصر. فهي تحدد كمية الحرارة المنتقلة، لا درجة الحرارة هذه.
  - text:
      en: It depends on the grid spacing.
      ar: تعتمد على تباعد عقد الشبكة.
    why:
      en: On a square grid each link is as wide as it is long, so the spacing cancels.
      ar: في الشبكة المربعة يساوي عرض كل وصلة طولها، فيُختصر التباعد.

- id: conduction-grid-is-fine-enough
  lesson: finite-differences
  question:
    en: How can you tell that a finite-difference grid is fine enough?
    ar: كيف تعرف أن شبكة الفروق المحدودة دقيقة بما يكفي؟
  options:
  - text:
      en: Halving the spacing hardly changes the answer.
      ar: لا تكاد الإجابة تتغير عند تنصيف التباعد.
    why:
      en: The error shrinks with the spacing, so the change between two grids is a measure of it.
      ar: يتناقص الخطأ مع التباعد، فالفرق بين نتيجتي شبكتين مقياس له.
  - text:
      en: The heat that enters equals the heat that leaves.
      ar: الحرارة الداخلة تساوي الحرارة الخارجة.
    why:
      en: Each node's equation is a heat balance, so the total closes on any grid, however coarse. It checks the
        arithmetic only.
      ar: معادلة كل عقدة اتزان حراري، فيتحقق الاتزان الكلي على أي شبكة مهما كانت خشنة. فهو يختبر الحساب فقط.
  - text:
      en: More iterations no longer change the temperatures.
      ar: لم تعد زيادة التكرارات تغيِّر درجات الحرارة.
    why:
      en: That shows that the grid's equations are solved. It does not show that they describe the real plate closely.
      ar: هذا يدل على أن معادلات الشبكة قد حُلَّت، لا على أنها تمثل اللوح الحقيقي بدقة.
