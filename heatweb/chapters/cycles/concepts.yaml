# Concept questions. The first option of each is the right one; they are shuffled when asked.

- id: cycles-mean-effective-pressure
  lesson: air-standard
  question:
    en: What is the mean effective pressure of a piston engine?
    ar: ما الضغط المتوسط الفعال لمحرك مكبسي؟
  options:
  - text:
      en: The constant pressure that would give the net work in one stroke.
      ar: الضغط الثابت الذي يعطي الشغل الصافي في شوط واحد.
    why:
      en: 'It is the net work over the swept volume: the height of a rectangle with the width and area of the `p-v`
        loop.'
      ar: هو الشغل الصافي مقسومًا على الحجم المزاح، أي ارتفاع مستطيل له عرض حلقة `p-v` ومساحتها.
  - text:
      en: The mean of the highest and the lowest pressure in the cycle.
      ar: متوسط أعلى ضغط وأدنى ضغط في الدورة.
    why:
      en: The peak lasts only a moment and says little about the work. It is the area of the loop that counts.
      ar: لا تدوم القمة إلا لحظة ولا تدل كثيرًا على الشغل. فالعبرة بمساحة الحلقة.
  - text:
      en: The average pressure on the piston during the whole expansion stroke.
      ar: متوسط الضغط الواقع على المكبس طوال شوط التمدد كله.
    why:
      en: That gives the expansion work alone. The work spent on compression must be taken off.
      ar: هذا يعطي شغل التمدد وحده، ويجب أن يُطرح منه الشغل المبذول في الانضغاط.

- id: cycles-carnot-claim
  lesson: carnot-limit
  question:
    en: An engine is said to reach an efficiency of `60 %` between a source at `327 °C` and a sink at `27 °C`. Can
      that be true?
    ar: يُقال إن محركًا يبلغ كفاءة `60 %` بين مصدر عند `327 °C` ومصرف عند `27 °C`. هل يمكن ذلك؟
  options:
  - text:
      en: 'No: the limit for these temperatures is `50 %`.'
      ar: لا، فالحد الأقصى بين هاتين الدرجتين `50 %`.
    why:
      en: In kelvin, `1 − 300/600 = 0.5`. No engine between the same two temperatures can beat a reversible one.
      ar: بالكلفن `1 − 300/600 = 0.5`. ولا يتفوق أي محرك على المحرك الانعكاسي بين الدرجتين نفسيهما.
  - text:
      en: 'Yes: the limit for these temperatures is `92 %`.'
      ar: نعم، فالحد الأقصى بين هاتين الدرجتين `92 %`.
    why:
      en: That is `1 − 27/327`. A ratio of temperatures has meaning only on an absolute scale.
      ar: هذا ناتج `1 − 27/327`. ولا معنى لنسبة درجتي حرارة إلا على مقياس مطلق.
  - text:
      en: Yes, if the engine has no friction and no leaks.
      ar: نعم، إذا خلا المحرك من الاحتكاك والتسرب.
    why:
      en: The Carnot limit already assumes a perfect engine. Even that one must reject heat to the sink.
      ar: حد كارنو يفترض أصلًا محركًا مثاليًا، وحتى هذا المحرك لا بد أن يطرد حرارة إلى المصرف.
  - text:
      en: Yes, if a better working fluid than air is used.
      ar: نعم، إذا استُخدم مائع تشغيل أفضل من الهواء.
    why:
      en: The limit depends on the two temperatures alone. It is the same for every fluid.
      ar: لا يعتمد الحد إلا على درجتي الحرارة، فهو واحد لكل الموائع.

- id: cycles-small-pump-work
  lesson: steam-cycle
  question:
    en: The pump and the turbine of a Rankine cycle work between the same pressures. Why does the pump need so much
      less work than the turbine gives?
    ar: تعمل مضخة دورة رانكن وتوربينها بين الضغطين نفسيهما. لماذا تحتاج المضخة إلى شغل أقل كثيرًا مما يعطيه التوربين؟
  options:
  - text:
      en: The liquid has a far smaller volume than the steam.
      ar: حجم السائل أصغر كثيرًا من حجم البخار.
    why:
      en: Work in steady flow is the integral of `v·dp`. For the same change of pressure, a small volume means little
        work.
      ar: الشغل في السريان المستقر هو تكامل `v·dp`. ومع التغير نفسه في الضغط، يعني صغر الحجم صغر الشغل.
  - text:
      en: Far less mass passes through the pump than the turbine.
      ar: الكتلة المارة في المضخة أقل كثيرًا منها في التوربين.
    why:
      en: The loop is closed, so every kilogram passes through both. It is the volume flow that differs.
      ar: الدورة مغلقة، فكل كيلوغرام يمر بهما معًا. والذي يختلف هو معدل السريان الحجمي.
  - text:
      en: It is the boiler that raises most of the pressure.
      ar: الغلاية هي التي ترفع معظم الضغط.
    why:
      en: The boiler adds heat at constant pressure. The whole rise in pressure takes place in the pump.
      ar: تضيف الغلاية الحرارة عند ضغط ثابت، وارتفاع الضغط كله يحدث في المضخة.

- id: cycles-superheat
  lesson: steam-cycle
  question:
    en: The steam of an ideal Rankine cycle is superheated further, at the same boiler and condenser pressures.
      What follows?
    ar: زيد تحميص البخار في دورة رانكن مثالية مع ثبات ضغطي الغلاية والمكثف. ما النتيجة؟
  options:
  - text:
      en: The efficiency rises and the exhaust is drier.
      ar: ترتفع الكفاءة ويصير العادم أجف.
    why:
      en: The extra heat enters at a high temperature, which raises the mean. It also raises the entropy, so the
        expansion ends nearer to dry steam.
      ar: تدخل الحرارة الإضافية عند درجة عالية فترفع متوسط درجة الإضافة. وتزيد الإنتروبيا أيضًا، فينتهي التمدد أقرب
        إلى البخار الجاف.
  - text:
      en: The efficiency rises and the exhaust is wetter.
      ar: ترتفع الكفاءة ويصير العادم أرطب.
    why:
      en: That is the effect of a higher boiler pressure. Superheat moves the expansion line to the right on the
        `T-s` diagram.
      ar: هذا أثر رفع ضغط الغلاية. أما التحميص فيزيح خط التمدد نحو إنتروبيا أعلى في مخطط `T-s`.
  - text:
      en: The efficiency falls, since more heat is needed.
      ar: تنخفض الكفاءة، لأن الحرارة اللازمة تزيد.
    why:
      en: More heat is needed, but a larger share of this hot extra heat becomes work than of the rest.
      ar: تزيد الحرارة اللازمة فعلًا، لكن ما يتحول إلى شغل من هذه الزيادة نسبته أكبر مما يتحول من الباقي.

- id: cycles-more-fuel
  lesson: otto-efficiency
  question:
    en: In a cold air-standard Otto cycle the heat added is doubled, at the same compression ratio. What happens?
    ar: في دورة أوتو للهواء القياسي البارد، ضوعفت الحرارة المضافة مع ثبات نسبة الانضغاط. ماذا يحدث؟
  options:
  - text:
      en: The net work doubles and the efficiency is unchanged.
      ar: يتضاعف الشغل الصافي ولا تتغير الكفاءة.
    why:
      en: The efficiency is `1 − r^(1−k)`, whatever the heat. The same share of twice the heat is twice the work.
      ar: الكفاءة `1 − r^(1−k)` مهما كانت الحرارة، والنسبة نفسها من ضعف الحرارة تعطي ضعف الشغل.
  - text:
      en: The efficiency rises, since the peak temperature is higher.
      ar: ترتفع الكفاءة، لأن درجة الحرارة القصوى أعلى.
    why:
      en: The Carnot limit rises, but this cycle's exhaust gets hotter in the same proportion as its peak.
      ar: يرتفع حد كارنو، لكن درجة حرارة العادم في هذه الدورة ترتفع بنسبة ارتفاع الدرجة القصوى نفسها.
  - text:
      en: The efficiency is halved, since the net work is unchanged.
      ar: تنخفض الكفاءة إلى النصف، لأن الشغل الصافي لا يتغير.
    why:
      en: The stroke is the same, but the gas pushes harder along it. The work grows in proportion to the heat.
      ar: الشوط لم يتغير، لكن الغاز يدفع المكبس خلاله بقوة أكبر، فيزداد الشغل بنسبة زيادة الحرارة.

- id: cycles-diesel-against-otto
  lesson: diesel-efficiency
  question:
    en: Why is a real Diesel engine usually more efficient than a petrol engine?
    ar: لماذا يكون محرك الديزل الحقيقي عادة أعلى كفاءة من محرك البنزين؟
  options:
  - text:
      en: It can use a much higher compression ratio.
      ar: يمكنه العمل بنسبة انضغاط أعلى بكثير.
    why:
      en: It compresses air alone, so nothing can ignite too early. The higher ratio more than makes up for its
        less favourable way of adding heat.
      ar: يضغط الهواء وحده، فلا يشتعل شيء قبل أوانه. والنسبة الأعلى تعوِّض طريقته الأقل كفاءة في إضافة الحرارة وتزيد.
  - text:
      en: Adding heat at constant pressure is more efficient.
      ar: إضافة الحرارة عند ضغط ثابت أعلى كفاءة.
    why:
      en: At equal compression ratio the Otto cycle wins. Heat added late in the stroke has less expansion left
        in which to do work.
      ar: عند تساوي نسبة الانضغاط تتفوق دورة أوتو. فالحرارة المضافة في وقت متأخر من الشوط يبقى لها تمدد أقل تبذل
        فيه شغلًا.
  - text:
      en: Its fuel releases more heat for each litre burnt.
      ar: وقوده يعطي حرارة أكثر لكل لتر يحترق.
    why:
      en: Efficiency is the share of the heat that becomes work. It does not depend on how much fuel supplied that
        heat.
      ar: الكفاءة هي نسبة ما يتحول من الحرارة إلى شغل، ولا تعتمد على كمية الوقود التي أعطت هذه الحرارة.

- id: cycles-turbine-beats-compressor
  lesson: brayton-efficiency
  question:
    en: The compressor and the turbine of an ideal Brayton cycle have the same pressure ratio. Why is there any
      net work?
    ar: للضاغط والتوربين في دورة برايتون المثالية نسبة الضغط نفسها. فمن أين يأتي الشغل الصافي؟
  options:
  - text:
      en: The gas is hotter in the turbine, so its volume is larger.
      ar: الغاز في التوربين أسخن، فحجمه أكبر.
    why:
      en: For one pressure ratio, the work is proportional to the absolute temperature at the inlet. Hot gas gives
        more than cold gas took.
      ar: عند نسبة ضغط واحدة يتناسب الشغل مع درجة الحرارة المطلقة عند المدخل، فيعطي الغاز الساخن أكثر مما أخذه البارد.
  - text:
      en: Combustion raises the pressure of the gas before the turbine.
      ar: الاحتراق يرفع ضغط الغاز قبل دخوله التوربين.
    why:
      en: That happens in a closed cylinder. The combustor is open at both ends, and heats the gas at constant pressure.
      ar: يحدث هذا في أسطوانة مغلقة. أما غرفة الاحتراق فمفتوحة الطرفين، وتسخِّن الغاز عند ضغط ثابت.
  - text:
      en: The compressor's work is negligible, like that of a feed pump.
      ar: شغل الضاغط مهمل، مثل شغل مضخة التغذية.
    why:
      en: A gas has a large volume, and is costly to compress. The compressor often takes about half of the turbine's
        work.
      ar: حجم الغاز كبير فضغطه مكلف، وكثيرًا ما يأخذ الضاغط نحو نصف شغل التوربين.

- id: cycles-what-a-regenerator-does
  lesson: regenerative-cycles
  question:
    en: The regenerator of a Stirling engine is improved. The temperatures and volumes stay the same. Why does the
      efficiency rise?
    ar: حُسِّن المجدِّد في محرك ستيرلينغ مع بقاء درجات الحرارة والحجوم كما هي. لماذا ترتفع الكفاءة؟
  options:
  - text:
      en: Less outside heat is needed for the same work.
      ar: تلزم حرارة خارجية أقل للشغل نفسه.
    why:
      en: The regenerator warms the gas with heat saved from its own cooling, which the source would otherwise have
        to supply.
      ar: يسخِّن المجدِّد الغاز بحرارة ادخرها من تبريده، ولولاه لكان على المصدر أن يقدمها.
  - text:
      en: More work is done with the same outside heat.
      ar: يُبذل شغل أكبر بالحرارة الخارجية نفسها.
    why:
      en: The work is the area of the `p-v` loop, which the temperatures and volumes fix. It has not changed.
      ar: الشغل هو مساحة حلقة `p-v`، وتحددها درجات الحرارة والحجوم، فهو لم يتغير.
  - text:
      en: Heat rejected in the cold compression is used again.
      ar: يُعاد استخدام الحرارة المطرودة في الانضغاط البارد.
    why:
      en: That heat leaves at the lowest temperature and can warm nothing. Only the heat of the constant-volume
        cooling is saved.
      ar: تخرج تلك الحرارة عند أدنى درجة فلا تصلح لتسخين شيء. والذي يُدَّخر هو حرارة التبريد عند ثبات الحجم فقط.

- id: cycles-what-holds-the-vacuum
  lesson: vacuum-condenser
  question:
    en: What sets the low pressure in a power plant's condenser?
    ar: ما الذي يحدد الضغط المنخفض في مكثف محطة القدرة؟
  options:
  - text:
      en: The temperature at which the steam condenses.
      ar: درجة الحرارة التي يتكثف عندها البخار.
    why:
      en: Liquid and vapour stand together, so the pressure is the saturation pressure. Colder cooling water gives
        a deeper vacuum.
      ar: يوجد السائل والبخار معًا، فالضغط هو ضغط التشبع. وكلما برد ماء التبريد زاد التفريغ.
  - text:
      en: The suction of the pump that draws off the air.
      ar: قوة سحب المضخة التي تُخرج الهواء منه.
    why:
      en: That pump only removes the air that leaks in. It is condensation that takes away the huge volume of steam.
      ar: لا تزيل تلك المضخة إلا الهواء المتسرب. والتكثيف هو الذي يزيل حجم البخار الهائل.
  - text:
      en: The pressure of the cooling water in the tubes.
      ar: ضغط ماء التبريد الذي يسري داخل الأنابيب.
    why:
      en: The tube walls keep the two sides apart. Heat crosses them, but pressure does not.
      ar: تفصل جدران الأنابيب بين الجهتين، فتعبرها الحرارة ولا يعبرها الضغط.

- id: cycles-so-much-water
  lesson: condenser-balance
  question:
    en: Why does a condenser need some fifty kilograms of cooling water for each kilogram of steam?
    ar: لماذا يحتاج المكثف إلى نحو خمسين كيلوغرامًا من ماء التبريد لكل كيلوغرام من البخار؟
  options:
  - text:
      en: The latent heat is large, and the water may warm only a little.
      ar: الحرارة الكامنة كبيرة، والماء لا يسخن إلا قليلًا.
    why:
      en: Each kilogram of steam gives up over `2000 kJ`. The water must stay colder than the steam, so each kilogram
        takes only about `40 kJ`.
      ar: يفقد كل كيلوغرام من البخار أكثر من `2000 kJ`. ويجب أن يبقى الماء أبرد من البخار، فلا يأخذ الكيلوغرام منه
        إلا نحو `40 kJ`.
  - text:
      en: The steam must be cooled by hundreds of degrees before it condenses.
      ar: يجب تبريد البخار مئات الدرجات قبل أن يبدأ تكثفه.
    why:
      en: The turbine has already done that. The exhaust arrives wet and barely warm, and condenses at one temperature.
      ar: تكفَّل التوربين بذلك. فالعادم يصل رطبًا وفاترًا، ويتكثف عند درجة حرارة واحدة.
  - text:
      en: The tubes pass heat poorly, so most of the water is not used.
      ar: الأنابيب رديئة النقل للحرارة، فلا يُستفاد من معظم الماء.
    why:
      en: The overall coefficient sets the area of the tubes. The flow of water follows from the energy balance
        alone.
      ar: يحدد المعامل الإجمالي مساحة الأنابيب. أما معدل سريان الماء فينتج من اتزان الطاقة وحده.

- id: cycles-tower-limit
  lesson: tower-balance
  question:
    en: Air enters a wet tower at a dry-bulb temperature of `35 °C` and a wet-bulb temperature of `22 °C`. How cold
      could a very large tower make the water?
    ar: يدخل الهواء برجًا رطبًا ودرجة بصيلته الجافة `35 °C` والرطبة `22 °C`. إلى أي درجة يمكن لبرج كبير جدًا أن
      يبرد الماء؟
  options:
  - text:
      en: Nearly to `22 °C`, the wet bulb.
      ar: إلى قرب `22 °C`، درجة البصيلة الرطبة.
    why:
      en: Evaporation goes on cooling the water below the air's temperature. It stops gaining at the wet bulb, where
        the air returns as much heat as evaporation takes.
      ar: يواصل التبخر تبريد الماء دون درجة الهواء، حتى درجة البصيلة الرطبة، حيث يعيد الهواء من الحرارة بقدر ما
        يأخذه التبخر.
  - text:
      en: Nearly to `35 °C`, the dry bulb.
      ar: إلى قرب `35 °C`، درجة البصيلة الجافة.
    why:
      en: That is the limit of a dry tower. A wet one also loses latent heat, as long as the air can take up vapour.
      ar: هذا حد البرج الجاف. أما الرطب فيفقد حرارة كامنة أيضًا ما دام الهواء يقبل البخار.
  - text:
      en: Nearly to the dew point of the air.
      ar: إلى قرب نقطة الندى للهواء الداخل إليه.
    why:
      en: Evaporation would stop only there, but below the wet bulb the warm air heats the water faster than evaporation
        cools it.
      ar: لا يتوقف التبخر إلا عندها، لكن دون درجة البصيلة الرطبة يسخِّن الهواء الماء أسرع مما يبرده التبخر.

- id: cycles-blow-down
  lesson: cooling-equipment
  question:
    en: Why is some of a wet tower's circulating water drained off on purpose?
    ar: لماذا يُصرَّف عمدًا جزء من الماء الدائر في البرج الرطب؟
  options:
  - text:
      en: To keep dissolved salts from building up.
      ar: لمنع تراكم الأملاح الذائبة فيه.
    why:
      en: Only pure water evaporates, so the salts of the make-up stay behind. Without blow-down they would form
        scale.
      ar: لا يتبخر إلا الماء النقي، فتبقى أملاح ماء التعويض. ولولا التصريف لكوَّنت قشورًا.
  - text:
      en: To carry away most of the plant's waste heat.
      ar: لحمل معظم الحرارة المطرودة من المحطة.
    why:
      en: The drained flow is small and carries little heat. Most of the heat leaves with the vapour in the air.
      ar: الماء المصرَّف قليل ولا يحمل إلا حرارة ضئيلة. ومعظم الحرارة يخرج مع البخار في الهواء.
  - text:
      en: To make room for the steam that has condensed.
      ar: لإفساح مكان للبخار الذي تكثف في المكثف.
    why:
      en: The condensate goes back to the boiler in a loop of its own. The tower's loop loses water and has to be
        topped up.
      ar: يعود المتكثف إلى الغلاية في دائرة مستقلة. أما دائرة البرج فتفقد ماء وتحتاج إلى تعويضه.
