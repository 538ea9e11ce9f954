- id: lab-apparent-coefficient
  lesson: reducing-readings
  question:
    en: You divide the heat flux by the difference between the steam and the mean coolant temperature. What have you found?
    ar: قسمت الفيض الحراري على الفرق بين درجة حرارة البخار ومتوسط درجة حرارة ماء التبريد. ماذا وجدت؟
  options:
  - text:
      en: Nearly the overall coefficient
      ar: المعامل الإجمالي تقريبًا
    why:
      en: That difference drives the heat through the condensate, the wall and the coolant side together.
      ar: هذا الفرق يدفع الحرارة عبر المتكثف والجدار وجانب التبريد معًا.
  - text:
      en: The condensing coefficient
      ar: معامل التكثيف
    why:
      en: That needs the wall's temperature, and the wall is much warmer than the coolant.
      ar: معامل التكثيف يحتاج إلى درجة حرارة الجدار، والجدار أسخن كثيرًا من ماء التبريد.
  - text:
      en: The coefficient of the coolant side
      ar: معامل جانب التبريد
    why:
      en: That needs the difference between the wall and the coolant, which leaves the steam out.
      ar: معامل جانب التبريد يحتاج إلى الفرق بين الجدار وماء التبريد، ولا يدخل فيه البخار.

- id: lab-more-coolant
  lesson: reducing-readings
  question:
    en: You raise the coolant flow through the copper specimen. What happens to the heat rate `q` and the condensing coefficient `h`?
    ar: زدت معدل سريان ماء التبريد في عينة النحاس. ماذا يحدث لمعدل انتقال الحرارة `q` ومعامل التكثيف `h`؟
  options:
  - text:
      en: '`q` rises and `h` falls'
      ar: يزداد `q` ويقل `h`
    why:
      en: The wall gets colder, so more steam condenses. The film thickens, and a thicker film has a lower coefficient.
      ar: يبرد الجدار فيتكثف بخار أكثر. ويزداد سُمك الغشاء، والغشاء الأسمك معامله أقل.
  - text:
      en: '`q` and `h` both rise'
      ar: يزداد `q` و`h` معًا
    why:
      en: It is the overall coefficient that rises, because the coolant side improves. The film only gets thicker.
      ar: الذي يزداد هو المعامل الإجمالي لتحسن جانب التبريد. أما الغشاء فيزداد سُمكًا.
  - text:
      en: '`q` falls, since the coolant warms less'
      ar: يقل `q` لأن ماء التبريد يسخن أقل
    why:
      en: Each kilogram warms less, but there are more kilograms, and the product grows.
      ar: يسخن كل كيلوجرام أقل، لكن الكيلوجرامات أكثر، فيزداد حاصل الضرب.
  - text:
      en: '`q` rises and `h` stays the same'
      ar: يزداد `q` ويبقى `h` ثابتًا
    why:
      en: The coefficient is no property of steam. It depends on the film's thickness, and so on the wall's temperature.
      ar: المعامل ليس خاصية للبخار، بل يعتمد على سُمك الغشاء، ومن ثَم على درجة حرارة الجدار.

- id: lab-film-temperature
  lesson: reducing-readings
  question:
    en: With steam at `100 °C` and a wall at `70 °C`, a report gives a film temperature of `15 °C`. What shows at once that it is wrong?
    ar: البخار عند `100 °C` والجدار عند `70 °C`، ويذكر تقرير أن درجة حرارة الغشاء `15 °C`. ما الذي يكشف الخطأ فورًا؟
  options:
  - text:
      en: It is colder than the wall
      ar: أنها أبرد من الجدار
    why:
      en: The film lies between the wall and the steam, so its temperature does too. Half the difference was taken for half the sum.
      ar: يقع الغشاء بين الجدار والبخار، فتقع درجة حرارته بين درجتيهما. وقد أُخذ نصف الفرق بدل نصف المجموع.
  - text:
      en: It differs from the steam's temperature
      ar: أنها تختلف عن درجة حرارة البخار
    why:
      en: Only the film's outer face is at saturation. Its mean is lower, or no heat would cross it.
      ar: السطح الخارجي للغشاء وحده عند التشبع. ومتوسطه أقل، وإلا لم تعبره حرارة.
  - text:
      en: It is not given in kelvin
      ar: أنها ليست بالكلفن
    why:
      en: A mean of two temperatures is right on either scale.
      ar: متوسط درجتي حرارة صحيح على أي من المقياسين.

- id: lab-air-in-the-steam
  lesson: reducing-readings
  question:
    en: Every copper reading gives about half of Nusselt's coefficient. Which cause fits?
    ar: تعطي كل قراءات النحاس نحو نصف معامل نسلت. أي الأسباب يفسر ذلك؟
  options:
  - text:
      en: Air left in the vessel
      ar: هواء باقٍ في الوعاء
    why:
      en: Air gathers at the surface, and the steam must diffuse through it. That adds a resistance.
      ar: يتجمع الهواء عند السطح فيضطر البخار إلى الانتشار خلاله، وهذه مقاومة إضافية.
  - text:
      en: Ripples on the film
      ar: تموجات على الغشاء
    why:
      en: Ripples raise the coefficient, by up to about a fifth.
      ar: التموجات تزيد المعامل بما يصل إلى نحو الخُمس.
  - text:
      en: Patches of dropwise condensation
      ar: بقع من التكثيف النقطي
    why:
      en: Drops leave bare metal between them, which raises the coefficient.
      ar: تترك القطرات بينها معدنًا مكشوفًا، فيزداد المعامل.
  - text:
      en: Random scatter of the thermometers
      ar: التشتت العشوائي لمقاييس الحرارة
    why:
      en: Scatter would put some readings above the theory and some below it.
      ar: التشتت يجعل بعض القراءات فوق النظرية وبعضها تحتها.

- id: lab-small-warming
  lesson: measurement-uncertainty
  question:
    en: At a very high flow the coolant warms by only `0.5 K`. Each thermometer is good to `0.1 K`. How well is the heat rate known?
    ar: عند سريان كبير جدًا يسخن ماء التبريد `0.5 K` فقط، ودقة كل مقياس حرارة `0.1 K`. ما الارتياب في معدل انتقال الحرارة؟
  options:
  - text:
      en: To about `30 %`
      ar: نحو `30 %`
    why:
      en: The difference is uncertain by `0.14 K`, and that must be compared with the difference itself.
      ar: الارتياب في الفرق `0.14 K`، ويجب أن يُقارن بالفرق نفسه.
  - text:
      en: To about `0.4 %`, as `0.1` is of `25`
      ar: نحو `0.4 %`، وهي نسبة `0.1` إلى `25`
    why:
      en: The heat rate depends on the difference of the temperatures, not on their size.
      ar: يعتمد معدل انتقال الحرارة على الفرق بين الدرجتين لا على مقدارهما.
  - text:
      en: Exactly, as the two errors cancel
      ar: لا ارتياب، لأن الخطأين يتلاشيان
    why:
      en: Only an error that both thermometers share cancels. Independent errors combine, even in a difference.
      ar: لا يتلاشى إلا الخطأ المشترك بين المقياسين. أما الأخطاء المستقلة فتتراكم حتى في الطرح.

- id: lab-which-instrument
  lesson: measurement-uncertainty
  question:
    en: The flow meter makes `h` uncertain by `4 %`, and the thermometers by `1 %`. What would perfect thermometers leave?
    ar: يسبب مقياس السريان ارتيابًا في `h` قدره `4 %`، وتسبب مقاييس الحرارة `1 %`. ماذا يحدث لو كانت مقاييس الحرارة تامة الدقة؟
  options:
  - text:
      en: '`4 %`, down from `4.1 %`'
      ar: يصير الارتياب `4 %` بعد أن كان `4.1 %`
    why:
      en: Independent errors add as squares, so the largest dominates. Improve the flow meter first.
      ar: تُجمع الأخطاء المستقلة تربيعيًا فيغلب أكبرها. حسِّن مقياس السريان أولًا.
  - text:
      en: '`4 %`, down from `5 %`'
      ar: يصير الارتياب `4 %` بعد أن كان `5 %`
    why:
      en: A plain sum is the worst case, in which both err fully and in the same direction.
      ar: الجمع المباشر هو أسوأ حالة، وفيها يبلغ الخطآن أقصاهما في اتجاه واحد.
  - text:
      en: '`2 %`, down from `2.5 %`'
      ar: يصير الارتياب `2 %` بعد أن كان `2.5 %`
    why:
      en: Errors are not averaged. A good instrument cannot make up for a poor one.
      ar: لا يؤخذ متوسط الأخطاء، فالجهاز الجيد لا يعوض عن الرديء.

- id: lab-drops-are-hard-to-measure
  lesson: measurement-uncertainty
  question:
    en: With the same instruments and calibration, why is `h` far less certain on gold than on copper?
    ar: لماذا يكون الارتياب في `h` على الذهب أكبر كثيرًا منه على النحاس، مع أن الأجهزة والمعايرة لم تتغير؟
  options:
  - text:
      en: Its resistance is a tiny part of the total
      ar: لأن مقاومته جزء ضئيل من المقاومة الكلية
    why:
      en: It is found as a small difference of two large resistances, and it inherits the errors of both.
      ar: تُحسب مقاومته فرقًا صغيرًا بين مقاومتين كبيرتين، فتحمل أخطاءهما معًا.
  - text:
      en: Less heat reaches the coolant through drops
      ar: لأن الحرارة التي تعبر القطرات أقل
    why:
      en: More heat does, so the warming is measured better, not worse.
      ar: بل هي أكثر، فيُقاس الارتفاع في درجة الحرارة بدقة أفضل.
  - text:
      en: The plating adds an unknown resistance
      ar: لأن الطلاء يضيف مقاومة مجهولة
    why:
      en: A few micrometres of gold have next to no resistance.
      ar: بضعة ميكرومترات من الذهب لا تكاد تكون لها مقاومة.

- id: lab-repeating-readings
  lesson: measurement-uncertainty
  question:
    en: The outlet thermometer always reads `0.3 K` high. What does averaging a hundred readings do to that error?
    ar: يزيد مقياس حرارة الخروج في قراءته `0.3 K` دائمًا. ما أثر أخذ متوسط مئة قراءة في هذا الخطأ؟
  options:
  - text:
      en: It leaves it as it is
      ar: يبقى كما هو
    why:
      en: The same error is in every reading, and so in their mean. Only a calibration removes it.
      ar: الخطأ نفسه في كل قراءة، فهو في متوسطها أيضًا. ولا تزيله إلا المعايرة.
  - text:
      en: It divides it by ten
      ar: يُقسم على عشرة
    why:
      en: That holds for random scatter, which falls with the root of the number of readings.
      ar: هذا صحيح للتشتت العشوائي، فهو يقل مع الجذر التربيعي لعدد القراءات.
  - text:
      en: It divides it by a hundred
      ar: يُقسم على مئة
    why:
      en: The sum is divided by a hundred, but it holds the error a hundred times.
      ar: يُقسم المجموع على مئة، لكنه يحوي الخطأ مئة مرة.

- id: lab-constant-variable
  lesson: fitting-traps
  question:
    en: In a table Re runs from `1.892860` to `1.892864`. A fit gives `Nu ∝ Re^−13`, with `R² = 0.99`. What follows?
    ar: يتراوح `Re` في جدول بين `1.892860` و`1.892864`، ويعطي التوفيق `Nu ∝ Re^−13` مع `R² = 0.99`. ماذا نستنتج؟
  options:
  - text:
      en: Nothing about the effect of Re
      ar: لا شيء عن أثر رقم رينولدز
    why:
      en: Re was never really varied. The exponent is one tiny drift divided by another.
      ar: لم يتغير رقم رينولدز فعلًا، والأس ناتج عن قسمة انحراف ضئيل على آخر.
  - text:
      en: Nu is very sensitive to Re
      ar: رقم نسلت شديد الحساسية لرقم رينولدز
    why:
      en: Doubling Re would then divide Nu by `8000`, which no flow does.
      ar: لو صح ذلك لقسمت مضاعفةُ رقم رينولدز رقمَ نسلت على `8000`، وهذا لا يحدث في أي سريان.
  - text:
      en: The law is sound, since `R²` is high
      ar: العلاقة صحيحة لأن `R²` مرتفع
    why:
      en: '`R²` is blind to scale: it is as high for a drift in the seventh figure as for a real effect.'
      ar: لا يتأثر `R²` بمقدار التغير، فيرتفع لانحراف في الرقم السابع كما يرتفع لأثر حقيقي.

- id: lab-arched-residuals
  lesson: fitting-traps
  question:
    en: A straight line has `R² = 0.98`. Its residuals are negative at both ends and positive in the middle. What does that tell you?
    ar: لخط مستقيم `R² = 0.98`، وبواقيه سالبة عند الطرفين وموجبة في الوسط. علامَ يدل ذلك؟
  options:
  - text:
      en: The true relation is curved
      ar: العلاقة الحقيقية منحنية
    why:
      en: Random errors have no pattern. An arch is the part of the law that the line has missed.
      ar: الأخطاء العشوائية لا نمط لها، والقوس هو ما فات الخطَّ من العلاقة.
  - text:
      en: The line is right, since they add up to zero
      ar: الخط صحيح لأن مجموعها صفر
    why:
      en: The residuals of any least-squares line add up to zero, however badly it fits.
      ar: مجموع بواقي أي خط بالمربعات الصغرى صفر، مهما ساء توفيقه.
  - text:
      en: The readings at the ends should be dropped
      ar: ينبغي حذف القراءات عند الطرفين
    why:
      en: They follow the same smooth pattern as the rest. It is the model that is wrong.
      ar: هي تتبع النمط المنتظم نفسه الذي تتبعه البقية، والخطأ في النموذج.

- id: lab-impossible-nusselt
  lesson: fitting-traps
  question:
    en: A report gives `Nu = 0.002` for a film on a specimen `100 mm` long. What would that mean?
    ar: يذكر تقرير أن `Nu = 0.002` لغشاء على عينة طولها `100 mm`. ماذا يعني ذلك لو صح؟
  options:
  - text:
      en: A film about `50 m` thick
      ar: أن سُمك الغشاء نحو `50 m`
    why:
      en: Heat crosses the film by conduction, so Nu is about its length over its thickness. The calculation must be wrong.
      ar: تعبر الحرارة الغشاء بالتوصيل، فرقم نسلت يقارب طوله مقسومًا على سُمكه. فلا بد أن في الحساب خطأ.
  - text:
      en: A film about `0.2 mm` thick
      ar: أن سُمك الغشاء نحو `0.2 mm`
    why:
      en: That has the ratio upside down. A thinner film has a larger Nusselt number.
      ar: هذه النسبة مقلوبة، فالغشاء الأرق رقم نسلت له أكبر.
  - text:
      en: Only that the film is laminar
      ar: أن الغشاء رقائقي فحسب
    why:
      en: A laminar film on this specimen has a Nusselt number near `1000`.
      ar: رقم نسلت للغشاء الرقائقي على هذه العينة قريب من `1000`.

- id: lab-moving-together
  lesson: fitting-traps
  question:
    en: In your runs Pr rises whenever Re does. You fit `Nu = c Re^n Pr^m`. What should you expect?
    ar: يزداد `Pr` في تجاربك كلما زاد `Re`، ووفَّقت العلاقة `Nu = c Re^n Pr^m`. ماذا تتوقع؟
  options:
  - text:
      en: A close fit, with unreliable exponents
      ar: توفيقًا جيدًا بأسين لا يُعتمد عليهما
    why:
      en: Many pairs of exponents fit almost equally well, because the data cannot tell the two effects apart.
      ar: أزواج كثيرة من الأسس تعطي الجودة نفسها تقريبًا، لأن البيانات لا تميز أحد الأثرين من الآخر.
  - text:
      en: A poor fit, with a low `R²`
      ar: توفيقًا رديئًا مع `R²` منخفض
    why:
      en: The curve can still pass close to every point. It is the split between the exponents that suffers.
      ar: قد يمر المنحنى قريبًا من كل النقاط، والذي يتضرر هو توزيع الأثر بين الأسين.
  - text:
      en: Better exponents, as the two confirm each other
      ar: أسين أدق لأن كلًا منهما يؤكد الآخر
    why:
      en: To learn what one variable does, it must change while the other does not.
      ar: لمعرفة أثر متغير لا بد أن يتغير والآخر ثابت.
