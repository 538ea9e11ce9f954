# The first option of each question is the right one.

- id: condensation-mechanism
  lesson: film-or-drops
  question:
    en: A pure saturated vapour touches a wall. When does it condense there?
    ar: يلامس بخار نقي مشبع جدارًا. متى يتكثف عليه؟
  options:
  - text:
      en: When the wall is below the saturation temperature
      ar: حين يكون الجدار أبرد من درجة التشبع
    why:
      en: Heat then flows to the wall. The vapour gives up its latent heat and turns to liquid, which drains away as a film
        or as drops.
      ar: عندئذ تسري الحرارة إلى الجدار، فيفقد البخار حرارته الكامنة ويتحول إلى سائل ينصرف غشاءً أو قطرات.
  - text:
      en: When the wall is just at the saturation temperature
      ar: حين يكون الجدار عند درجة التشبع تمامًا
    why:
      en: With no difference of temperature no heat flows. The latent heat cannot leave, so nothing condenses.
      ar: لا تسري حرارة دون فرق في درجة الحرارة. فلا تجد الحرارة الكامنة مخرجًا، ولا يتكثف شيء.
  - text:
      en: When the wall is below `100 °C`, at any pressure
      ar: حين يكون الجدار دون `100 °C`، عند أي ضغط
    why:
      en: The saturation temperature depends on the fluid and the pressure. Steam at `0.1 bar` condenses only below `46 °C`.
      ar: تعتمد درجة التشبع على المائع والضغط. فبخار الماء عند `0.1 bar` لا يتكثف إلا دون `46 °C`.

- id: condensation-drops-or-film
  lesson: film-or-drops
  question:
    en: Why does dropwise condensation pass several times more heat than film condensation?
    ar: لماذا ينقل التكثيف النقطي أضعاف ما ينقله التكثيف الغشائي من حرارة؟
  options:
  - text:
      en: Drops roll off and leave much of the wall bare.
      ar: لأن القطرات تتدحرج وتترك كثيرًا من الجدار مكشوفًا.
    why:
      en: A film wets the whole wall, and all the heat must be conducted across it. Drops remove most of that resistance.
        They need a coating that wears off, so designers still count on a film.
      ar: يبلل الغشاء الجدار كله، فتعبره الحرارة كلها بالتوصيل، والقطرات تزيل معظم هذه المقاومة. لكنها تحتاج إلى طلاء يبلى،
        ولذلك يبني المصممون حسابهم على الغشاء.
  - text:
      en: Drops wet the wall better, so they touch it more closely.
      ar: لأن القطرات تبلل الجدار أفضل فتلامسه ملامسة أوثق.
    why:
      en: 'It is the reverse: drops form where the liquid does not wet the wall. Liquid on the wall is a resistance, not a
        help.'
      ar: العكس هو الصحيح، فالقطرات تتكون حيث لا يبلل السائل الجدار. والسائل على الجدار مقاومة لا عون.
  - text:
      en: Vapour gives up more latent heat when it forms drops.
      ar: لأن البخار يطلق حرارة كامنة أكبر حين يتكثف على هيئة قطرات.
    why:
      en: The latent heat is a property of the fluid. Each kilogram gives up the same heat, but more kilograms condense.
      ar: الحرارة الكامنة خاصية للمائع. فكل كيلوجرام يطلق الحرارة نفسها، لكن ما يتكثف من الكيلوجرامات أكثر.

- id: condensation-fastest-layer
  lesson: falling-film
  question:
    en: In Nusselt's film on a vertical wall, where does the liquid move fastest?
    ar: أين يبلغ السائل أكبر سرعة في غشاء نسلت على جدار رأسي؟
  options:
  - text:
      en: At the free surface
      ar: عند السطح الحر
    why:
      en: Viscous shear carries the film's weight to the wall. The vapour is taken to exert no drag, so the profile is half
        a parabola with its peak at the surface.
      ar: ينقل القص اللزج وزن الغشاء إلى الجدار. ويُفترض أن البخار لا يؤثر بأي جر، فيكون توزيع السرعة نصف قطع مكافئ قمته عند
        السطح.
  - text:
      en: In the middle of the film
      ar: في منتصف الغشاء
    why:
      en: That is the profile between two walls. Here only one side is held back, since the light vapour hardly brakes the
        other.
      ar: هذا توزيع السرعة بين جدارين. أما هنا فجانب واحد فقط مكبوح، لأن البخار الخفيف لا يكاد يكبح الآخر.
  - text:
      en: 'Nowhere: all of it falls at one speed'
      ar: لا موضع بعينه، فكله يهبط بسرعة واحدة
    why:
      en: The film is not in free fall. The liquid sticks to the wall, and each layer slides over the one beneath it.
      ar: الغشاء ليس في سقوط حر. فالسائل يلتصق بالجدار، وتنزلق كل طبقة على التي تحتها.

- id: condensation-nusselts-assumption
  lesson: nusselt-film
  question:
    en: In Nusselt's theory of the laminar film, how does the latent heat get from the film's surface to the wall?
    ar: في نظرية نسلت للغشاء الرقائقي، كيف تنتقل الحرارة الكامنة من سطح الغشاء إلى الجدار؟
  options:
  - text:
      en: By conduction straight across the liquid
      ar: بالتوصيل عبر السائل مباشرة
    why:
      en: The layers slide without mixing, so the temperature falls in a straight line from saturation to the wall's. That
        gives `h_x = k/δ`.
      ar: تنزلق الطبقات دون اختلاط، فتنخفض درجة الحرارة خطيًا من درجة التشبع إلى درجة الجدار. ومن هنا `h_x = k/δ`.
  - text:
      en: By eddies that mix the liquid as it runs down
      ar: بدوامات تخلط السائل وهو يهبط
    why:
      en: A laminar film has no eddies. They appear above a Reynolds number of about `1800`, where Nusselt's theory ends.
      ar: لا دوامات في الغشاء الرقائقي. وهي تظهر فوق رقم رينولدز يقارب `1800`، حيث تنتهي نظرية نسلت.
  - text:
      en: With vapour that passes through and condenses on the wall
      ar: مع بخار يخترق الغشاء ويتكثف على الجدار
    why:
      en: The film is unbroken, so the vapour never reaches the wall. It condenses on the liquid's free surface.
      ar: الغشاء متصل، فلا يبلغ البخار الجدار أبدًا، بل يتكثف على السطح الحر للسائل.

- id: condensation-fourth-root
  lesson: nusselt-film
  question:
    en: Why does the thickness of Nusselt's film grow as the fourth root of the distance from the top?
    ar: لماذا يتناسب سمك غشاء نسلت مع الجذر الرابع للبعد عن القمة؟
  options:
  - text:
      en: Its flow goes as `δ³`, and the condensation that feeds it as `1/δ`.
      ar: لأن تدفقه يتناسب مع `δ³`، والتكثيف الذي يغذيه مع `1/δ`.
    why:
      en: The force balance gives the first, and the heat balance the second. Together they make `δ³ dδ` proportional to `dx`,
        so `δ⁴` is proportional to `x`.
      ar: يعطي اتزان القوى العلاقة الأولى، والاتزان الحراري الثانية. ومنهما يتناسب `δ³ dδ` مع `dx`، فيتناسب `δ⁴` مع `x`.
  - text:
      en: Each metre of wall adds the same condensate, and the flow goes as `δ³`.
      ar: لأن كل متر من الجدار يضيف المتكثف نفسه، والتدفق يتناسب مع `δ³`.
    why:
      en: That would give a cube root. On a wall at one temperature less condenses lower down, because the thicker film conducts
        less.
      ar: هذا يعطي جذرًا تكعيبيًا. فعلى جدار منتظم الحرارة يقل التكثيف في الأسفل، لأن الغشاء الأسمك يوصل أقل.
  - text:
      en: The liquid accelerates as in free fall, which stretches the film.
      ar: لأن السائل يتسارع كما في السقوط الحر فيمتط الغشاء.
    why:
      en: Nusselt neglects the film's acceleration. At every height its weight is balanced by viscous shear.
      ar: يهمل نسلت تسارع الغشاء. فعند كل ارتفاع يتزن وزنه مع القص اللزج.

- id: condensation-mean-and-local
  lesson: nusselt-film
  question:
    en: How does the mean coefficient of a laminar film on a vertical plate compare with the local one at the lower edge?
    ar: كيف يقارَن المعامل المتوسط لغشاء رقائقي على لوح رأسي بالمعامل الموضعي عند الحافة السفلى؟
  options:
  - text:
      en: It is a third larger.
      ar: أكبر منه بالثلث.
    why:
      en: The film is thickest at the lower edge, so the local coefficient is least there. The mean of `x^(−1/4)` is `4/3`
        of its last value.
      ar: الغشاء أسمك ما يكون عند الحافة السفلى، فالمعامل الموضعي هناك هو الأصغر. ومتوسط `x^(−1/4)` يساوي `4/3` من قيمته الأخيرة.
  - text:
      en: It is a quarter smaller.
      ar: أصغر منه بالربع.
    why:
      en: The film is fastest at the bottom, but speed does not help a laminar film. Only its thickness counts, and it is
        thinner higher up.
      ar: الغشاء أسرع في الأسفل، لكن السرعة لا تفيد الغشاء الرقائقي. فالعبرة بسمكه وحده، وهو أرق في الأعلى.
  - text:
      en: It is twice as large.
      ar: ضعفه.
    why:
      en: That holds for forced laminar flow along a plate, where `h` falls as `x^(−1/2)`. Here it falls more slowly.
      ar: هذا يصح للسريان القسري الرقائقي على لوح، حيث يتناسب `h` مع `x^(−1/2)`. أما هنا فيتناقص أبطأ من ذلك.

- id: condensation-turbulent-film
  lesson: film-reynolds-number
  question:
    en: A vertical plate is already so tall that its film is turbulent. What does more height do to the mean coefficient?
    ar: لوح رأسي بلغ من الارتفاع ما جعل غشاءه مضطربًا. ما أثر زيادة ارتفاعه في المعامل المتوسط؟
  options:
  - text:
      en: 'It raises it: more flow makes stronger eddies.'
      ar: ترفعه، فالتدفق الأكبر يولد دوامات أقوى.
    why:
      en: Eddies carry heat across a turbulent film, and outweigh its growing thickness. In Kirkbride's correlation `h` goes
        as `Re^0.4`.
      ar: تنقل الدوامات الحرارة عبر الغشاء المضطرب، ويغلب أثرها أثر زيادة السمك. وفي علاقة كيركبرايد يتناسب `h` مع `Re^0.4`.
  - text:
      en: 'It lowers it: a thicker film always passes less heat.'
      ar: تخفضه، فالغشاء الأسمك ينقل دائمًا حرارة أقل.
    why:
      en: That is true while heat crosses by conduction alone. Keeping the laminar formula above `Re = 1800` underrates the
        plate.
      ar: هذا صحيح ما دامت الحرارة تعبر بالتوصيل وحده. واستعمال صيغة الغشاء الرقائقي فوق `Re = 1800` يعطي أقل من الحقيقة.
  - text:
      en: 'Nothing: the film''s Reynolds number holds no height.'
      ar: لا أثر لها، فرقم رينولدز للغشاء لا يحوي الارتفاع.
    why:
      en: The height is hidden in the flow. In `Re = 4Γ/μ`, the loading `Γ` is all that has condensed above the lower edge.
      ar: الارتفاع كامن في التدفق. ففي `Re = 4Γ/μ` يمثل حِمل المتكثف `Γ` كل ما تكثف فوق الحافة السفلى.

- id: condensation-best-place-on-a-tube
  lesson: film-round-a-tube
  question:
    en: Where on a lone horizontal tube is the local coefficient highest?
    ar: أين يبلغ المعامل الموضعي أعلى قيمة على أنبوب أفقي منفرد؟
  options:
  - text:
      en: At the top
      ar: عند القمة
    why:
      en: No condensate arrives from above, so the film is thinnest there. It thickens all the way round.
      ar: لا يصل إليها متكثف من أعلى، فالغشاء هناك أرق ما يكون، ثم يزداد سمكه على طول المحيط.
  - text:
      en: At the sides
      ar: عند الجانبين
    why:
      en: Gravity drains the film best there, but it must also carry all that condensed above. It is about `15 %` thicker
        than at the top.
      ar: تصريف الجاذبية للغشاء هناك هو الأقوى، لكنه يحمل أيضًا كل ما تكثف فوقه. فهو أسمك منه عند القمة بنحو `15 %`.
  - text:
      en: At the bottom
      ar: عند القاع
    why:
      en: The liquid is seen to drip there, but it condensed elsewhere. It gathers into a thick layer that passes hardly any
        heat.
      ar: يُرى السائل يقطر هناك، لكنه تكثف في مواضع أخرى. وهو يتجمع طبقةً سميكة لا تكاد تنقل حرارة.

- id: condensation-row-or-column
  lesson: condenser-tube-banks
  question:
    en: Sixteen horizontal tubes are moved from one row, side by side, into one vertical column. By Nusselt's theory, what
      happens to the total condensate?
    ar: نُقل ستة عشر أنبوبًا أفقيًا من صف واحد تتجاور فيه إلى عمود رأسي واحد. ماذا يحدث للمتكثف الكلي بحسب نظرية نسلت؟
  options:
  - text:
      en: It falls to a half.
      ar: ينخفض إلى النصف.
    why:
      en: The lower tubes work under the condensate of those above. The mean coefficient is divided by `16^(1/4) = 2`, and
        the area is unchanged.
      ar: تعمل الأنابيب السفلى تحت متكثف ما فوقها. فيُقسم المعامل المتوسط على `16^(1/4) = 2`، والمساحة لا تتغير.
  - text:
      en: It stays the same.
      ar: يبقى كما هو.
    why:
      en: The area is the same, but the coefficient is not. Each tube drips on the next and thickens its film.
      ar: المساحة هي نفسها، لكن المعامل ليس كذلك. فكل أنبوب يقطر على الذي يليه ويزيد سمك غشائه.
  - text:
      en: It falls to a sixteenth.
      ar: ينخفض إلى جزء من ستة عشر.
    why:
      en: The lower tubes still work. The film thickens only slowly as its flow grows, so the number of tubes enters under
        a fourth root.
      ar: الأنابيب السفلى ما زالت تعمل. فسمك الغشاء يزداد ببطء مع تدفقه، ولذلك يدخل عدد الأنابيب تحت جذر رابع.

- id: condensation-corrected-latent-heat
  lesson: condensate-subcooling
  question:
    en: Why is the corrected latent heat of a condensing film larger than `h_fg`?
    ar: لماذا تزيد الحرارة الكامنة المصححة لغشاء التكثيف على `h_fg`؟
  options:
  - text:
      en: The condensate also cools part of the way to the wall temperature.
      ar: لأن المتكثف يبرد أيضًا جزءًا من الطريق إلى درجة حرارة الجدار.
    why:
      en: The film lies between saturation and the wall temperature, so each kilogram gives up a share of `c_p ΔT` too.
      ar: تقع حرارة الغشاء بين درجة التشبع ودرجة الجدار، فيطلق كل كيلوجرام جزءًا من `c_p ΔT` أيضًا.
  - text:
      en: All the condensate leaves at the wall temperature, and gives up `c_p ΔT`.
      ar: لأن المتكثف كله يغادر عند درجة حرارة الجدار فيطلق `c_p ΔT` كاملة.
    why:
      en: Only the layer on the wall is that cold, and it is the slowest. Most of the flow is near the warm free surface.
      ar: الطبقة الملاصقة للجدار وحدها بهذه البرودة، وهي الأبطأ. ومعظم التدفق قريب من السطح الحر الدافئ.
  - text:
      en: Ripples on the film make it pass more heat than the theory says.
      ar: لأن تموجات الغشاء تجعله ينقل حرارة أكثر مما تقوله النظرية.
    why:
      en: Ripples raise the coefficient, which McAdams' constant allows for. They do not change the latent heat.
      ar: التموجات ترفع المعامل، وهذا ما يراعيه ثابت ماك آدمز. لكنها لا تغير الحرارة الكامنة.

- id: condensation-inside-a-tube
  lesson: condensing-inside-tubes
  question:
    en: A slow vapour condenses inside a horizontal tube. Why is the mean coefficient lower than on the outside of a like
      tube?
    ar: يتكثف بخار بطيء داخل أنبوب أفقي. لماذا يقل المعامل المتوسط عنه خارج أنبوب مماثل؟
  options:
  - text:
      en: A stream of liquid covers the bottom of the wall.
      ar: لأن مجرى من السائل يغطي أسفل الجدار.
    why:
      en: The condensate cannot drip away, and little heat crosses the stream that it forms. So Chato has `0.555` in place
        of `0.725`.
      ar: لا يستطيع المتكثف أن يقطر بعيدًا، ولا يعبر المجرى الذي يكوّنه إلا قليل من الحرارة. ولذلك يضع شاتو `0.555` مكان `0.725`.
  - text:
      en: The vapour drags on the film and makes it thicker.
      ar: لأن البخار يجر الغشاء فيزيد سمكه.
    why:
      en: A slow vapour hardly drags the film. A fast one thins it, and raises the coefficient.
      ar: البخار البطيء لا يكاد يجر الغشاء. والبخار السريع يرققه فيرفع المعامل.
  - text:
      en: The inner wall has less area than the outer one.
      ar: لأن مساحة الجدار الداخلي أقل من مساحة الخارجي.
    why:
      en: The coefficient is per unit area. A smaller area lowers the heat rate, not `h`.
      ar: المعامل محسوب لوحدة المساحة. فصغر المساحة يخفض معدل الحرارة، لا `h`.

- id: condensation-trace-of-air
  lesson: non-condensable-gas
  question:
    en: About one per cent of air in still steam can halve the heat transfer. Why?
    ar: قد يخفض نحو واحد في المئة من الهواء في بخار ساكن انتقالَ الحرارة إلى النصف. لماذا؟
  options:
  - text:
      en: The air gathers at the film, and steam must diffuse through it.
      ar: لأن الهواء يتجمع عند الغشاء فيعوق وصول البخار.
    why:
      en: The steam carries the air to the wall and leaves it there. The steam's partial pressure at the film falls, and its
        saturation temperature with it.
      ar: يحمل البخار الهواء إلى الجدار ويتركه هناك. فينخفض الضغط الجزئي للبخار عند الغشاء، وتنخفض معه درجة تشبعه.
  - text:
      en: The air dissolves in the film and lowers the liquid's conductivity.
      ar: لأن الهواء يذوب في الغشاء فيخفض موصلية السائل.
    why:
      en: Very little air dissolves, and it hardly changes the liquid. The new resistance is on the vapour's side of the film.
      ar: لا يذوب من الهواء إلا قليل جدًا، ولا يكاد يغير السائل. فالمقاومة الجديدة في جهة البخار من الغشاء.
  - text:
      en: The air dilutes all the steam, which then carries far less latent heat.
      ar: لأن الهواء يخفف البخار كله، فيحمل حرارة كامنة أقل بكثير.
    why:
      en: Spread evenly, one per cent of air would cost about one per cent of the latent heat. The harm comes from its piling
        up in one place.
      ar: لو توزع الهواء بانتظام لما أنقص الحرارة الكامنة إلا بنحو واحد في المئة. وإنما يأتي الضرر من تراكمه في موضع واحد.

- id: condensation-more-loading
  lesson: condensate-loading
  question:
    en: A colder wall makes a vertical tube condense more, and its film stays laminar. With the same properties, what happens
      to the mean coefficient?
    ar: بُرِّد جدار أنبوب رأسي فزاد ما يكثفه وبقي غشاؤه رقائقيًا. ماذا يحدث للمعامل المتوسط مع ثبات الخواص؟
  options:
  - text:
      en: It falls, because the film is thicker.
      ar: ينخفض، لأن الغشاء صار أسمك.
    why:
      en: The thickness goes as the cube root of the loading, so `h` goes as `Re^(−1/3)`. The heat rate rises only because
        the temperature difference rises more.
      ar: يتناسب السمك مع الجذر التكعيبي لحِمل المتكثف، فيتناسب `h` مع `Re^(−1/3)`. ولا يرتفع معدل الحرارة إلا لأن فرق درجة
        الحرارة يرتفع أكثر.
  - text:
      en: It rises, because the Reynolds number is higher.
      ar: يرتفع، لأن رقم رينولدز صار أكبر.
    why:
      en: That is the habit of forced convection. In a laminar film a higher Reynolds number just means more liquid in the
        heat's way.
      ar: هذا هو المعتاد في الحمل القسري. أما في الغشاء الرقائقي فرقم رينولدز الأكبر لا يعني إلا سائلًا أكثر في طريق الحرارة.
  - text:
      en: It stays, because the loading form holds no `ΔT`.
      ar: لا يتغير، لأن العلاقة بدلالة الحِمل لا تحوي `ΔT`.
    why:
      en: The temperature difference has not stopped mattering. The heat balance replaced it by the loading, which has grown.
      ar: لم يفقد فرق درجة الحرارة أثره، بل حل حِمل المتكثف محله عن طريق الاتزان الحراري، وقد زاد الحِمل.

- id: condensation-lying-or-standing
  lesson: horizontal-or-vertical
  question:
    en: A long, thin tube has a laminar film whether it lies or stands. In which position does it condense more?
    ar: أنبوب طويل رفيع غشاؤه رقائقي أفقيًا كان أم رأسيًا. في أي الوضعين يكثف أكثر؟
  options:
  - text:
      en: Horizontal, because the film has only a short way to fall
      ar: الأفقي، لأن الغشاء لا يهبط إلا مسافة قصيرة
    why:
      en: The film leaves after half a turn round the tube, while it is still thin. Any tube longer than about three diameters
        does better lying down.
      ar: يغادر الغشاء بعد نصف دورة حول الأنبوب وهو ما زال رقيقًا. وكل أنبوب يزيد طوله على نحو ثلاثة أقطار يكون أداؤه أفضل
        أفقيًا.
  - text:
      en: Vertical, because its constant `0.943` is larger than `0.725`
      ar: الرأسي، لأن ثابته `0.943` أكبر من `0.725`
    why:
      en: The constants go with different lengths. The vertical formula divides by the fourth root of the whole length, and
        the horizontal one by that of the diameter.
      ar: لكل ثابت طول مختلف. فصيغة الرأسي تقسم على الجذر الرابع للطول كله، وصيغة الأفقي على الجذر الرابع للقطر.
  - text:
      en: Neither, because the area and the temperatures are the same
      ar: يتساويان، لأن المساحة ودرجات الحرارة هي نفسها
    why:
      en: The coefficient differs. It is set by the film's thickness, which depends on how far the liquid runs before it leaves.
      ar: المعامل يختلف، إذ يحدده سمك الغشاء، وهذا يعتمد على المسافة التي يقطعها السائل قبل أن يغادر.
