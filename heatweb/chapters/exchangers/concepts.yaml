# The concept questions on heat exchangers. The first option is the right one.

- id: exchangers-greatest-duty
  lesson: exchanger-balance
  question:
    en: Why is the greatest possible duty of an exchanger worked out with the smaller capacity rate?
    ar: لماذا يُحسب أقصى معدل ممكن لانتقال الحرارة في المبادل بمعدل السعة الحرارية الأصغر؟
  options:
  - text:
      en: That stream is the first to reach the other's inlet temperature
      ar: لأن هذا التيار يبلغ درجة حرارة دخول الآخر أولًا
    why:
      en: Both streams carry the same heat, so the one with `Cmin` changes more. Once it has changed by the whole
        inlet difference, nothing drives any more heat.
      ar: يحمل التياران الحرارة نفسها، فيكون تغير صاحب `Cmin` أكبر. ومتى تغير بمقدار الفرق بين درجتي الدخول كله لم
        يبق ما يدفع مزيدًا من الحرارة.
  - text:
      en: That stream exchanges less heat than the other one does
      ar: لأن هذا التيار يتبادل حرارة أقل مما يتبادله الآخر
    why:
      en: What one stream gives up, the other takes up. They differ in their temperature changes, not in their heat.
      ar: ما يفقده أحد التيارين يكتسبه الآخر. فهما يختلفان في تغير درجة الحرارة، لا في كمية الحرارة.
  - text:
      en: It leaves a margin of safety, since the larger rate needs a very large area
      ar: لأنه يترك هامش أمان، إذ يحتاج المعدل الأكبر إلى مساحة كبيرة جدًا
    why:
      en: No area could pass `Cmax·ΔTin`. The other stream would have to go beyond the opposite inlet temperature,
        with heat flowing from cold to hot.
      ar: لا توجد مساحة تنقل `Cmax·ΔTin`. فذلك يقتضي أن يتجاوز التيار الآخر درجة حرارة الدخول المقابلة، وأن تنتقل
        الحرارة من البارد إلى الساخن.

- id: exchangers-ratio-from-temperatures
  lesson: exchanger-balance
  question:
    en: In an insulated exchanger, oil cools by `60 K` while water warms by `20 K`. What follows?
    ar: في مبادل معزول يبرد زيت بمقدار `60 K` بينما يسخن ماء بمقدار `20 K`. ماذا نستنتج؟
  options:
  - text:
      en: The water has three times the capacity rate of the oil
      ar: معدل السعة الحرارية للماء ثلاثة أمثال نظيره للزيت
    why:
      en: The product `C·ΔT` is the same for both, so the capacity rates are in the inverse ratio of the changes.
      ar: حاصل الضرب `C·ΔT` واحد للتيارين، فيتناسب معدلا السعة عكسيًا مع التغيرين.
  - text:
      en: The oil has three times the capacity rate of the water
      ar: معدل السعة الحرارية للزيت ثلاثة أمثال نظيره للماء
    why:
      en: A large capacity rate makes a stream hard to warm or cool. The stream that changes more has the smaller
        one.
      ar: معدل السعة الكبير يجعل تسخين التيار أو تبريده صعبًا. فالتيار الأكبر تغيرًا هو صاحب المعدل الأصغر.
  - text:
      en: The water has three times the mass flow of the oil
      ar: معدل السريان الكتلي للماء ثلاثة أمثال نظيره للزيت
    why:
      en: The changes fix only the product of mass flow and specific heat. Water's specific heat is about twice that
        of an oil.
      ar: لا يحدد التغيران إلا حاصل ضرب معدل السريان في الحرارة النوعية. والحرارة النوعية للماء نحو ضعف نظيرتها للزيت.
  - text:
      en: The water receives only a third of the heat that the oil gives up
      ar: لا يكتسب الماء إلا ثلث الحرارة التي يفقدها الزيت
    why:
      en: A temperature change is not an amount of heat. The exchanger is insulated, so the water receives all of
        it.
      ar: تغير درجة الحرارة ليس كمية حرارة. والمبادل معزول، فيكتسب الماء الحرارة كلها.

- id: exchangers-why-a-logarithm
  lesson: parallel-flow-exchanger
  question:
    en: Why does the mean temperature difference of a parallel-flow exchanger hold a logarithm?
    ar: لماذا يظهر اللوغاريثم في متوسط فرق درجة الحرارة لمبادل متوازي السريان؟
  options:
  - text:
      en: The difference decays exponentially along the surface
      ar: لأن الفرق يتناقص أُسّيًا على طول السطح
    why:
      en: Each piece of surface passes heat in proportion to the local difference, and that heat shrinks the difference.
        The mean of such a decay is the log-mean.
      ar: ينقل كل جزء من السطح حرارة تتناسب مع الفرق الموضعي، وهذه الحرارة تقلل الفرق. ومتوسط تناقص كهذا هو المتوسط
        اللوغاريثمي.
  - text:
      en: Conduction through a round wall follows a logarithm
      ar: لأن التوصيل عبر جدار أسطواني يتبع علاقة لوغاريثمية
    why:
      en: That logarithm, of the two diameters, is part of `U`. An exchanger made of flat plates has the same log-mean
        difference.
      ar: ذلك لوغاريثم نسبة القطرين، وهو جزء من `U`. وللمبادل المصنوع من ألواح مستوية المتوسط اللوغاريثمي نفسه.
  - text:
      en: The overall coefficient falls from the inlet to the outlet
      ar: لأن المعامل الإجمالي يتناقص من المدخل إلى المخرج
    why:
      en: The derivation takes `U` to be the same everywhere. It is the temperature difference that falls.
      ar: يفترض الاستنتاج أن `U` واحد في كل موضع. والذي يتناقص هو فرق درجة الحرارة.

- id: exchangers-equal-end-differences
  lesson: counterflow-exchanger
  question:
    en: In a counterflow exchanger both end differences are `25 K`, so the log-mean formula gives `0/0`. What is the
      mean difference?
    ar: الفرق عند كل من طرفي مبادل متعاكس السريان `25 K`، فتعطي علاقة المتوسط اللوغاريثمي `0/0`. ما متوسط الفرق؟
  options:
  - text:
      en: '`25 K`, as it is at every section'
      ar: '`25 K`، كما هو عند كل مقطع'
    why:
      en: Equal ends mean equal capacity rates. The two temperatures then run as parallel straight lines, and the
        mean of a constant is that constant.
      ar: تساوي الطرفين يعني تساوي معدلي السعة. فتسير درجتا الحرارة في خطين مستقيمين متوازيين، ومتوسط المقدار الثابت
        هو المقدار نفسه.
  - text:
      en: Zero, so that no heat passes
      ar: صفر، فلا تنتقل حرارة
    why:
      en: The numerator is zero, but so is the logarithm below it. The hot stream is `25 K` above the cold one everywhere,
        so heat does pass.
      ar: البسط صفر، لكن اللوغاريثم في المقام صفر أيضًا. والتيار الساخن أعلى من البارد بمقدار `25 K` في كل موضع، فالحرارة
        تنتقل.
  - text:
      en: Less than `25 K`, since the difference sags in the middle
      ar: أقل من `25 K`، لأن الفرق ينخفض في الوسط
    why:
      en: The difference changes only if one stream changes faster than the other. Here both change alike.
      ar: لا يتغير الفرق إلا إذا تغير أحد التيارين أسرع من الآخر. وهما هنا يتغيران بالقدر نفسه.
  - text:
      en: There is none, since such an exchanger cannot exist
      ar: لا وجود له، لأن مبادلًا كهذا مستحيل
    why:
      en: It is a common case, as in a recuperator with equal flows. Only the formula fails, and its limit is well
        defined.
      ar: هذه حالة شائعة، كما في مسترجع حرارة يتساوى فيه التياران. والذي يتعذر هو التعويض في العلاقة فقط، ونهايتها
        محددة.

- id: exchangers-condenser-direction
  lesson: one-side-at-one-temperature
  question:
    en: Saturated steam condenses at one temperature outside a tube that carries cooling water. The water is now sent
      through the other way. What happens to the duty?
    ar: يتكثف بخار مشبع عند درجة حرارة ثابتة خارج أنبوب يسري فيه ماء تبريد. عُكس اتجاه سريان الماء. ماذا يحدث لمعدل
      انتقال الحرارة؟
  options:
  - text:
      en: It stays the same
      ar: يبقى كما هو
    why:
      en: The water meets the same steam temperature wherever it goes. With `R = 0`, every arrangement has `ε = 1
        − exp(−NTU)`.
      ar: يواجه الماء درجة حرارة البخار نفسها أينما سار. وعند `R = 0` تكون `ε = 1 − exp(−NTU)` في كل ترتيب.
  - text:
      en: It rises, if the change is to counterflow
      ar: يزداد إذا صار السريان متعاكسًا
    why:
      en: Counterflow gains by pairing the hottest part of one stream with the hottest part of the other. Condensing
        steam has no hottest part.
      ar: ميزة السريان المتعاكس أنه يقابل أسخن جزء من أحد التيارين بأسخن جزء من الآخر. وليس في البخار المتكثف جزء
        أسخن من غيره.
  - text:
      en: It rises, if the coldest water now meets the entering steam
      ar: يزداد إذا صار أبرد الماء يقابل البخار الداخل
    why:
      en: The entering steam is no hotter than the rest. It gives up latent heat, and stays at its saturation temperature
        as it does so.
      ar: البخار الداخل ليس أسخن من بقيته. فهو يفقد حرارته الكامنة ويبقى في أثناء ذلك عند درجة حرارة التشبع.

- id: exchangers-arithmetic-mean-design
  lesson: arithmetic-and-log-mean
  question:
    en: The end differences of an exchanger are `80 K` and `10 K`. A designer sizes it with their arithmetic mean.
      How does it turn out?
    ar: الفرقان عند طرفي مبادل `80 K` و`10 K`. حسب مصمم مساحته بمتوسطهما الحسابي. كيف يكون المبادل الناتج؟
  options:
  - text:
      en: Too small for its duty
      ar: أصغر مما يتطلبه الحمل الحراري
    why:
      en: The arithmetic mean is `45 K`, but the true mean is only `34 K`. Too large a driving difference gives too
        small an area.
      ar: المتوسط الحسابي `45 K`، والمتوسط الحقيقي `34 K` فقط. والمبالغة في الفرق الدافع تعطي مساحة أصغر من اللازم.
  - text:
      en: Larger than needed, so on the safe side
      ar: أكبر من اللازم، فهو في جانب الأمان
    why:
      en: The arithmetic mean is the larger mean, but it divides in `A = q/(U·ΔT)`. The error is on the unsafe side.
      ar: المتوسط الحسابي هو الأكبر، لكنه في مقام `A = q/(U·ΔT)`. فالخطأ في غير جانب الأمان.
  - text:
      en: Right to within a few per cent
      ar: صحيحًا في حدود بضعة أجزاء من المئة
    why:
      en: That holds only while one end difference is at most about twice the other. Here it is eight times the other.
      ar: لا يصح ذلك إلا إذا لم يزد أحد الفرقين على نحو ضعف الآخر. وهو هنا ثمانية أمثاله.

- id: exchangers-crossing-outlets
  lesson: limiting-outlets
  question:
    en: Oil is to be cooled from `90 °C` to `40 °C` by water that warms from `20 °C` to `55 °C`. Which arrangement
      can do this?
    ar: يراد تبريد زيت من `90 °C` إلى `40 °C` بماء يسخن من `20 °C` إلى `55 °C`. أي ترتيب يحقق ذلك؟
  options:
  - text:
      en: Counterflow, but not parallel flow
      ar: السريان المتعاكس دون المتوازي
    why:
      en: In counterflow the leaving water faces the entering oil, so the oil is the hotter at every section. In parallel
        flow the outlets lie side by side and cannot cross.
      ar: في السريان المتعاكس يقابل الماءُ الخارج الزيتَ الداخل، فيبقى الزيت أسخن عند كل مقطع. أما في المتوازي فالمخرجان
        متجاوران ولا تتقاطع درجتاهما.
  - text:
      en: Either, though parallel flow needs more area
      ar: كلاهما، لكن المتوازي يحتاج إلى مساحة أكبر
    why:
      en: More area only brings parallel streams closer to one common temperature. The water can never overtake the
        oil beside it.
      ar: زيادة المساحة لا تفعل أكثر من تقريب التيارين المتوازيين من درجة حرارة مشتركة. ولا يمكن أن يصبح الماء أسخن
        من الزيت المجاور له.
  - text:
      en: Neither, since the water would leave hotter than the oil
      ar: لا هذا ولا ذاك، لأن الماء سيخرج أسخن من الزيت
    why:
      en: The second law compares the streams at the same place. In counterflow the two outlets are at opposite ends.
      ar: يقارن القانون الثاني بين التيارين عند الموضع نفسه. والمخرجان في السريان المتعاكس عند طرفين متقابلين.

- id: exchangers-meaning-of-f
  lesson: correction-factor
  question:
    en: A shell-and-tube exchanger has the correction factor `F = 0.8`. What does that tell you?
    ar: عامل التصحيح لمبادل غلاف وأنابيب `F = 0.8`. ماذا يعني ذلك؟
  options:
  - text:
      en: Counterflow would do the same job with `80 %` of the area
      ar: يؤدي السريان المتعاكس المهمة نفسها بنسبة `80 %` من المساحة
    why:
      en: The factor compares the true mean difference with that of counterflow between the same four temperatures.
        For one duty and one `U`, the areas are in the inverse ratio.
      ar: يقارن العامل متوسط الفرق الحقيقي بنظيره في سريان متعاكس بين درجات الحرارة الأربع نفسها. ومع ثبات الحمل الحراري
        و`U` تتناسب المساحتان عكسيًا معهما.
  - text:
      en: It passes `80 %` of the most heat that any exchanger could pass
      ar: ينقل `80 %` من أقصى حرارة يمكن أن ينقلها أي مبادل
    why:
      en: That is the effectiveness. A very small exchanger has a low effectiveness, and yet its `F` is close to 1.
      ar: هذه هي الفاعلية. فالمبادل الصغير جدًا فاعليته منخفضة، ومع ذلك يقترب `F` فيه من 1.
  - text:
      en: It loses `20 %` of the heat through its shell
      ar: يفقد `20 %` من الحرارة عبر غلافه
    why:
      en: No heat is lost. The factor is below 1 because some passes run with the shell fluid and not against it.
      ar: لا تُفقد أي حرارة. وإنما يقل العامل عن 1 لأن بعض الممرات تسير مع مائع الغلاف لا عكسه.
  - text:
      en: Its mean difference is `80 %` of that in parallel flow
      ar: متوسط الفرق فيه `80 %` من نظيره في السريان المتوازي
    why:
      en: The factor always multiplies the counterflow log-mean. A shell does better than parallel flow, not worse.
      ar: يُضرب العامل دائمًا في المتوسط اللوغاريثمي للسريان المتعاكس. ومبادل الغلاف أفضل من متوازي السريان لا أسوأ.

- id: exchangers-hotter-inlet
  lesson: changing-the-operation
  question:
    en: The hot stream enters an exchanger hotter than before. The flows, the specific heats and `U` stay the same.
      What happens?
    ar: صار التيار الساخن يدخل مبادلًا بدرجة حرارة أعلى، مع ثبات معدلي السريان والحرارتين النوعيتين و`U`. ماذا يحدث؟
  options:
  - text:
      en: The duty rises, and the effectiveness stays
      ar: يزداد معدل انتقال الحرارة وتبقى الفاعلية كما هي
    why:
      en: The effectiveness depends only on `NTU`, `R` and the arrangement. The duty is the same share of a larger
        greatest duty.
      ar: لا تعتمد الفاعلية إلا على `NTU` و`R` والترتيب. فمعدل انتقال الحرارة هو النسبة نفسها من حد أقصى أكبر.
  - text:
      en: The duty and the effectiveness both rise
      ar: يزداد معدل انتقال الحرارة والفاعلية معًا
    why:
      en: More heat passes, but the most that could pass grows in the same proportion. Their ratio does not change.
      ar: تنتقل حرارة أكثر، لكن أقصى ما يمكن نقله يزداد بالنسبة نفسها. فلا تتغير النسبة بينهما.
  - text:
      en: The duty stays, and the effectiveness falls
      ar: يبقى معدل انتقال الحرارة كما هو وتنخفض الفاعلية
    why:
      en: An exchanger has a fixed `UA`, not a fixed duty. A larger difference drives more heat through the same surface.
      ar: الثابت في المبادل هو `UA` لا معدل انتقال الحرارة. والفرق الأكبر يدفع حرارة أكثر عبر السطح نفسه.

- id: exchangers-faster-hot-flow
  lesson: changing-the-operation
  question:
    en: The turbulent hot stream in an exchanger has the smaller capacity rate. Its flow is raised by half, with the
      same inlets. What happens?
    ar: التيار الساخن في مبادل مضطرب، وله معدل السعة الأصغر. زيد معدل سريانه بمقدار النصف مع ثبات درجتي الدخول. ماذا
      يحدث؟
  options:
  - text:
      en: More heat passes, and the hot stream leaves hotter
      ar: تنتقل حرارة أكثر، ويخرج التيار الساخن أسخن
    why:
      en: The coefficient and the mean difference both rise, so the duty does. But it rises less than the flow, so
        each kilogram is cooled less.
      ar: يزداد المعامل ومتوسط الفرق معًا، فيزداد معدل انتقال الحرارة. لكن زيادته أقل من زيادة السريان، فيبرد كل كيلوغرام
        بقدر أقل.
  - text:
      en: Less heat passes, since the stream spends less time inside
      ar: تنتقل حرارة أقل، لأن التيار يمكث في المبادل زمنًا أقصر
    why:
      en: Each kilogram gives up less, but more kilograms pass. The stream stays hotter all along the wall, so the
        heat rate must rise.
      ar: يفقد كل كيلوغرام حرارة أقل، لكن عدد الكيلوغرامات المارة أكبر. ويبقى التيار أسخن على طول الجدار، فلا بد أن
        يزداد معدل انتقال الحرارة.
  - text:
      en: More heat passes, and the hot stream leaves cooler
      ar: تنتقل حرارة أكثر، ويخرج التيار الساخن أبرد
    why:
      en: That needs `U` to grow faster than the flow. One film grows only as the power `0.8`, and the other not at
        all, so `NTU` falls.
      ar: يتطلب ذلك أن يزداد `U` أسرع من السريان. لكن معامل أحد الغشاءين يزداد بالأس `0.8` فقط والآخر لا يزداد، فينخفض
        `NTU`.

- id: exchangers-controlling-film
  lesson: fouled-tube-resistances
  question:
    en: A thin, clean wall has water on one side, with `h = 5000 W/(m²·K)`, and air on the other, with `h = 50 W/(m²·K)`.
      Which change raises `U` most?
    ar: جدار رقيق نظيف على أحد جانبيه ماء له `h = 5000 W/(m²·K)`، وعلى الآخر هواء له `h = 50 W/(m²·K)`. أي تغيير يرفع
      `U` أكثر؟
  options:
  - text:
      en: Raising the air's coefficient by a fifth
      ar: زيادة معامل الهواء بمقدار الخُمس
    why:
      en: Resistances add, and the air film holds `99 %` of the total. So `U` follows the smaller coefficient almost
        in step.
      ar: المقاومات تُجمع، ولغشاء الهواء `99 %` من مجموعها. فيكاد `U` يتناسب مع المعامل الأصغر.
  - text:
      en: Doubling the water's coefficient
      ar: مضاعفة معامل الماء
    why:
      en: Coefficients do not add; their inverses do. The water film is `1 %` of the resistance, so halving it gains
        half of one per cent.
      ar: المعاملات لا تُجمع، وإنما تُجمع مقلوباتها. وغشاء الماء `1 %` من المقاومة، فخفضه إلى النصف لا يكسب إلا نصفًا
        في المئة.
  - text:
      en: Making the wall of copper instead of steel
      ar: صنع الجدار من النحاس بدل الفولاذ
    why:
      en: A thin metal wall has almost no resistance beside a film of air. A better metal takes away almost nothing.
      ar: مقاومة الجدار المعدني الرقيق لا تكاد تُذكر بجانب غشاء الهواء. فالمعدن الأفضل لا يكاد يزيل منها شيئًا.

- id: exchangers-more-tube-passes
  lesson: exchanger-film-coefficients
  question:
    en: A bundle of `100` tubes is changed from one pass to two, with the same total flow, which is turbulent. What
      happens inside the tubes?
    ar: حُوِّلت حزمة من `100` أنبوب من ممر واحد إلى ممرين، مع ثبات معدل السريان الكلي، وهو مضطرب. ماذا يحدث داخل الأنابيب؟
  options:
  - text:
      en: The velocity doubles, and `h` rises by about three quarters
      ar: تتضاعف السرعة، ويزداد `h` بنحو ثلاثة أرباعه
    why:
      en: The whole flow now goes through `50` tubes at a time. The Reynolds number doubles, and `h` grows by the
        factor `2^0.8 = 1.74`.
      ar: يمر السريان كله الآن في `50` أنبوبًا في كل مرة. فيتضاعف رقم رينولدز، ويُضرب `h` في `2^0.8 = 1.74`.
  - text:
      en: The velocity halves, since the flow divides between the passes
      ar: تنخفض السرعة إلى النصف، لأن السريان يتوزع على الممرين
    why:
      en: 'Passes are in series: all the flow goes through each in turn. It divides only among the tubes of one pass.'
      ar: الممرات على التوالي، فيمر السريان كله في كل منها تباعًا. ولا يتوزع إلا على أنابيب الممر الواحد.
  - text:
      en: The velocity and `h` stay the same, but the surface doubles
      ar: تبقى السرعة و`h` كما هما، لكن السطح يتضاعف
    why:
      en: The same `100` tubes have the same surface. The path is twice as long, but it has half the flow area.
      ar: للأنابيب المئة نفسها السطح نفسه. فالمسار صار ضعف طوله، لكن مساحة السريان فيه صارت النصف.
