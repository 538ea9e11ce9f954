# The glossary. The first name in each language is the one that the site uses. docs/reference.md has the format.

conduction:
  names:
    en: [Conduction]
    ar: [التوصيل]
  definition:
    en: Heat transfer through a material from its warmer to its cooler parts, with no motion of the material itself.
    ar: انتقال الحرارة خلال المادة من أجزائها الأسخن إلى الأبرد دون أن تتحرك المادة نفسها.
  lessons: [heat-equation, plane-layers]

convection:
  names:
    en: [Convection]
    ar: [الحمل]
  definition:
    en: Heat transfer between a surface and a moving fluid. It is forced if a pump, a fan or the wind drives the flow.
    ar: انتقال الحرارة بين سطح ومائع متحرك، ويكون قسريًا إذا دفعت المائعَ مضخة أو مروحة أو ريح.
  lessons: [convection-coefficient, buoyancy]

radiation:
  names:
    en: [Radiation]
    ar: [الإشعاع]
  definition:
    en: Heat transfer by electromagnetic waves. It needs no medium, and emission grows as the fourth power of the
      absolute temperature.
    ar: انتقال الحرارة بالموجات الكهرومغناطيسية. لا يحتاج إلى وسط، ويزداد الانبعاث مع القوة الرابعة لدرجة الحرارة
      المطلقة.
  lessons: [vapour-film]

steady-state:
  names:
    en: [Steady state]
    ar: [الحالة المستقرة]
  definition:
    en: A state in which the temperature at each point does not change with time, so no heat is being stored.
    ar: حالة لا تتغير فيها درجة حرارة أي نقطة مع الزمن، فلا تُختزن حرارة.
  lessons: [heat-equation]

fouriers-law:
  names:
    en: [Fourier's law]
    ar: [قانون فورير, قانون فورييه]
  definition:
    en: The heat flux by conduction is the conductivity times the temperature gradient, directed from hot to cold.
    ar: الفيض الحراري بالتوصيل يساوي الموصلية مضروبة في تدرج درجة الحرارة، واتجاهه من الساخن إلى البارد.
  lessons: [heat-equation]

thermal-conductivity:
  names:
    en: [Thermal conductivity, conductivity]
    ar: [الموصلية الحرارية, معامل التوصيل الحراري, التوصيلية, الناقلية, الموصلية]
  symbol: k
  definition:
    en: 'How readily a material conducts heat: the flux that a unit temperature gradient drives through it.'
    ar: مقياس لسهولة توصيل المادة للحرارة، وهو الفيض الذي يدفعه خلالها تدرج في درجة الحرارة مقداره الوحدة.
  lessons: [heat-equation, plane-layers]

thermal-diffusivity:
  names:
    en: [Thermal diffusivity]
    ar: [الانتشارية الحرارية, معامل الانتشار الحراري]
  symbol: α
  definition:
    en: Conductivity divided by the heat capacity per unit volume. It tells how fast a change of temperature spreads
      through a material.
    ar: الموصلية مقسومة على السعة الحرارية لوحدة الحجم، وتدل على سرعة انتشار تغير درجة الحرارة في المادة.
  lessons: [diffusion-equation]

specific-heat:
  names:
    en: [Specific heat, specific heat capacity]
    ar: [الحرارة النوعية]
  symbol: c_p
  definition:
    en: The heat that warms a unit of mass by one degree.
    ar: كمية الحرارة التي ترفع درجة حرارة وحدة الكتلة درجة واحدة.
  lessons: [lumped-cooling, exchanger-balance]

latent-heat:
  names:
    en: [Latent heat, enthalpy of vaporisation]
    ar: [الحرارة الكامنة]
  symbol: h_fg
  definition:
    en: The heat that turns a unit mass of saturated liquid into vapour at the same temperature. Condensation gives it
      back.
    ar: كمية الحرارة التي تحوّل وحدة الكتلة من السائل المشبع إلى بخار عند درجة الحرارة نفسها، وتُسترد عند التكثيف.
  lessons: [boiling-curve, film-or-drops]

density:
  names:
    en: [Density]
    ar: [الكثافة, الكتلة الحجمية]
  symbol: ρ
  definition:
    en: Mass per unit volume.
    ar: كتلة وحدة الحجم.
  lessons: [continuity]

heat-flux:
  names:
    en: [Heat flux]
    ar: [الفيض الحراري, فيض الحرارة]
  symbol: q″
  definition:
    en: The rate of heat transfer through a unit of area.
    ar: معدل انتقال الحرارة خلال وحدة المساحة.
  lessons: [heat-equation]

heat-generation:
  names:
    en: [Heat generation, heat source]
    ar: [التوليد الحراري, توليد الحرارة]
  symbol: q‴
  definition:
    en: Heat released inside a body, per unit of volume and time, as by an electric current or a reaction.
    ar: الحرارة المتولدة داخل الجسم لوحدة الحجم والزمن، كالتي يولدها تيار كهربائي أو تفاعل.
  lessons: [wall-with-generation, round-solids-with-generation]

thermal-resistance:
  names:
    en: [Thermal resistance]
    ar: [المقاومة الحرارية]
  symbol: R
  definition:
    en: A temperature difference divided by the heat rate that it drives. Resistances in series add.
    ar: فرق درجة الحرارة مقسومًا على معدل انتقال الحرارة الذي يسببه. والمقاومات المتوالية تُجمع.
  lessons: [plane-layers, curved-layers]

layered-wall:
  names:
    en: [Layered wall, composite wall, multilayer wall]
    ar: [جدار متعدد الطبقات, جدار مركب, حائط مركب]
  definition:
    en: A wall of several materials in contact. In a steady state the same heat crosses every layer.
    ar: جدار من عدة مواد متلاصقة، تعبر طبقاتِه كلَّها كميةُ الحرارة نفسها في الحالة المستقرة.
  lessons: [plane-layers]

insulation:
  names:
    en: [Insulation, lagging, lagged]
    ar: [العزل, العازل, معزول]
  definition:
    en: A layer of low conductivity, put on a wall or a pipe to cut the heat that it loses or gains.
    ar: طبقة منخفضة الموصلية توضع على جدار أو أنبوب لتقليل ما يفقده أو يكتسبه من حرارة.
  lessons: [curved-layers, critical-radius]

critical-radius:
  names:
    en: [Critical radius]
    ar: [نصف القطر الحرج]
  symbol: r_c
  definition:
    en: The outer radius of insulation at which a wire, pipe or sphere loses most heat. Below it, more insulation
      raises the loss.
    ar: نصف القطر الخارجي للعزل الذي يبلغ عنده فقد الحرارة من سلك أو أنبوب أو كرة أقصاه. ودونه تزيد إضافةُ العزل
      الفقدَ.
  lessons: [critical-radius]

finite-differences:
  names:
    en: [Finite differences]
    ar: [الفروق المحدودة, الفروق المنتهية]
  definition:
    en: A numerical method that divides a body into cells and writes a heat balance for the node of each.
    ar: طريقة عددية تقسم الجسم إلى خلايا وتكتب اتزانًا حراريًا لعقدة كل خلية.
  lessons: [finite-differences]

transient-conduction:
  names:
    en: [Transient conduction, unsteady conduction, unsteady state]
    ar: [التوصيل العابر, التوصيل غير المستقر, الحالة غير المستقرة]
  definition:
    en: Conduction while temperatures are still changing with time, as when a hot part is quenched.
    ar: التوصيل الذي تتغير فيه درجات الحرارة مع الزمن، كما يحدث عند تسقية قطعة ساخنة.
  lessons: [lumped-cooling, diffusion-equation]

lumped-capacitance:
  names:
    en: [Lumped capacitance, lumped body, lumped system, lumped capacity, negligible internal resistance]
    ar: [السعة الإجمالية, المواسعة الإجمالية, المقاومة الداخلية المهملة]
  definition:
    en: A model that gives a whole body one temperature. It holds while the Biot number is below 0.1.
    ar: نموذج يعطي الجسم كله درجة حرارة واحدة، ويصح ما دام رقم بيوت أقل من `0.1`.
  lessons: [lumped-cooling, biot-number]

characteristic-length:
  names:
    en: [Characteristic length]
    ar: [الطول المميز, البعد الخطي المميز]
  symbol: L_c
  definition:
    en: The length on which a dimensionless number is built. For a lumped body it is the volume divided by the surface
      area.
    ar: الطول الذي يُبنى عليه الرقم اللابعدي، وهو في نموذج السعة الإجمالية الحجم مقسومًا على مساحة السطح.
  lessons: [biot-number]

biot-number:
  names:
    en: [Biot number]
    ar: [رقم بيوت, عدد بيوت]
  symbol: Bi
  definition:
    en: The resistance to conduction inside a solid over the resistance to convection at its surface. It uses the
      solid's conductivity.
    ar: نسبة مقاومة التوصيل داخل الجسم الصلب إلى مقاومة الحمل عند سطحه، وتدخل فيه موصلية الجسم الصلب.
  lessons: [biot-number]

fourier-number:
  names:
    en: [Fourier number]
    ar: [رقم فورير, عدد فورير, رقم فورييه]
  symbol: Fo
  definition:
    en: 'Time without dimensions: the time elapsed over the time that heat needs to diffuse across the body.'
    ar: زمن لابعدي، هو الزمن المنقضي منسوبًا إلى الزمن الذي تحتاج إليه الحرارة لتنتشر عبر الجسم.
  lessons: [diffusion-equation, lumped-cooling]

time-constant:
  names:
    en: [Time constant]
    ar: [الثابت الزمني, ثابت الزمن]
  symbol: τ
  definition:
    en: The time in which a lumped body's temperature difference from the fluid falls to 37 % of its first value.
    ar: الزمن الذي يهبط فيه الفرق بين درجتي حرارة الجسم والمائع إلى `37 %` من قيمته الابتدائية في نموذج السعة
      الإجمالية.
  lessons: [lumped-cooling]

series-solution:
  names:
    en: [Series solution, one-term approximation, Heisler charts]
    ar: [المتسلسلة, مخططات هايسلر]
  definition:
    en: The exact temperature in a slab, cylinder or sphere, as a sum of decaying terms. The Heisler charts plot its
      first term.
    ar: الحل الدقيق لدرجة الحرارة في لوح أو أسطوانة أو كرة، وهو مجموع حدود متضائلة. ومخططات هايسلر رسم لحدها الأول.
  lessons: [series-solution]

semi-infinite-solid:
  names:
    en: [Semi-infinite solid]
    ar: [جسم شبه لانهائي, شبه لا نهائي]
  definition:
    en: A body so thick that a change at its surface has not yet reached the far side, such as the ground in a frost.
    ar: جسم سميك لم يبلغ التغيرُ الحادث عند سطحه جانبَه الآخر بعد، كالأرض في موجة صقيع.
  lessons: [semi-infinite-solid]

penetration-depth:
  names:
    en: [Penetration depth]
    ar: [عمق التغلغل, عمق الاختراق]
  symbol: x_p
  definition:
    en: The depth at which the temperature has changed by 1 % of the change at the surface.
    ar: العمق الذي تتغير عنده درجة الحرارة بمقدار `1 %` من تغيرها عند السطح.
  lessons: [semi-infinite-solid]

heat-transfer-coefficient:
  names:
    en: [Heat transfer coefficient, convection coefficient, film coefficient]
    ar: [معامل انتقال الحرارة, معامل الانتقال الحراري, معامل الحمل]
  symbol: h
  definition:
    en: The heat flux for each degree between a surface and a fluid. It depends on the flow and the shape, so it is no
      property of a material.
    ar: الفيض الحراري لكل درجة من الفرق بين السطح والمائع. يعتمد على السريان والشكل، فليس خاصية للمادة.
  lessons: [convection-coefficient]

natural-convection:
  names:
    en: [Natural convection, free convection]
    ar: [الحمل الطبيعي, الحمل الحر]
  definition:
    en: Convection in which the fluid moves only because its warmer parts are lighter than its cooler parts.
    ar: حمل لا يتحرك فيه المائع إلا لأن أجزاءه الأسخن أخف من أجزائه الأبرد.
  lessons: [buoyancy]

flow:
  names:
    en: [Flow]
    ar: [سريان, جريان, تدفق]
  definition:
    en: The motion of a fluid. Its rate is the mass or volume that passes a section in unit time.
    ar: حركة المائع. ومعدله هو الكتلة أو الحجم المار بمقطع في وحدة الزمن.
  lessons: [continuity]

laminar:
  names:
    en: [Laminar, streamline]
    ar: [رقائقي, طباقي, انسيابي, صفائحي]
  definition:
    en: Of a flow that moves in smooth layers which do not mix. In a pipe it lasts up to a Reynolds number of about
      2100.
    ar: وصف لسريان يتحرك في طبقات منتظمة لا تختلط، ويدوم في الأنبوب حتى رقم رينولدز يقارب `2100`.
  lessons: [continuity, laminar-pipe-flow]

turbulent:
  names:
    en: [Turbulent]
    ar: [مضطرب, دوامي]
  definition:
    en: Of a flow that is mixed by eddies, which raise both friction and heat transfer.
    ar: وصف لسريان تخلطه الدوامات، فيزداد فيه الاحتكاك وانتقال الحرارة معًا.
  lessons: [continuity, mixed-layer]

boundary-layer:
  names:
    en: [Boundary layer]
    ar: [الطبقة الحدية, الطبقة المتاخمة]
  definition:
    en: The thin layer beside a surface in which the velocity, or the temperature, changes from the surface's value to
      the stream's.
    ar: الطبقة الرقيقة الملاصقة للسطح، وفيها تتغير السرعة أو درجة الحرارة من قيمتها عند السطح إلى قيمتها في التيار.
  lessons: [cubic-profile, mixed-layer]

viscosity:
  names:
    en: [Viscosity]
    ar: [اللزوجة]
  symbol: μ
  definition:
    en: A fluid's resistance to shear. The kinematic viscosity is the dynamic viscosity divided by the density.
    ar: مقاومة المائع للقص. واللزوجة الحركية هي اللزوجة الديناميكية مقسومة على الكثافة.
  lessons: [continuity]

reynolds-number:
  names:
    en: [Reynolds number]
    ar: [رقم رينولدز, عدد رينولدز, رقم رينولد]
  symbol: Re
  definition:
    en: Inertia over viscous force. It decides whether a flow is laminar or turbulent.
    ar: نسبة قوى القصور الذاتي إلى قوى اللزوجة، وبه يُعرف هل السريان رقائقي أم مضطرب.
  lessons: [continuity, film-reynolds-number]

nusselt-number:
  names:
    en: [Nusselt number]
    ar: [رقم نسلت, عدد نسلت, رقم نسيلت, رقم نوسلت]
  symbol: Nu
  definition:
    en: 'The heat transfer coefficient without dimensions: convection over conduction through the same fluid at rest.
      It uses the fluid''s conductivity.'
    ar: معامل انتقال الحرارة في صورة لابعدية، أي نسبة الحمل إلى التوصيل خلال المائع نفسه وهو ساكن. وتدخل فيه موصلية
      المائع.
  lessons: [convection-coefficient]

prandtl-number:
  names:
    en: [Prandtl number]
    ar: [رقم براندتل, عدد براندتل, رقم برانتدل, رقم برانتل]
  symbol: Pr
  definition:
    en: 'A fluid''s kinematic viscosity over its thermal diffusivity: about 0.7 for air, and hundreds or more for
      oils.'
    ar: نسبة اللزوجة الحركية للمائع إلى انتشاريته الحرارية، وهو نحو `0.7` للهواء، ويبلغ المئات أو أكثر للزيوت.
  lessons: [friction-and-heat]

stanton-number:
  names:
    en: [Stanton number]
    ar: [رقم ستانتون, عدد ستانتون]
  symbol: St
  definition:
    en: The heat transfer coefficient over the heat capacity that the stream carries through a unit of area in unit
      time.
    ar: نسبة معامل انتقال الحرارة إلى السعة الحرارية التي يحملها التيار خلال وحدة المساحة في وحدة الزمن.
  lessons: [pipe-analogies]

grashof-number:
  names:
    en: [Grashof number]
    ar: [رقم جراشوف, عدد جراشوف, رقم غراشوف]
  symbol: Gr
  definition:
    en: Buoyancy over viscous force. It does for natural convection what the Reynolds number does for forced
      convection.
    ar: نسبة قوى الطفو إلى قوى اللزوجة، ودوره في الحمل الطبيعي كدور رقم رينولدز في الحمل القسري.
  lessons: [buoyancy]

rayleigh-number:
  names:
    en: [Rayleigh number]
    ar: [رقم رايلي, عدد رايلي]
  symbol: Ra
  definition:
    en: The Grashof number times the Prandtl number. Correlations for natural convection are written in it.
    ar: حاصل ضرب رقم جراشوف في رقم براندتل، وبدلالته تُكتب علاقات الحمل الطبيعي.
  lessons: [buoyancy]

graetz-number:
  names:
    en: [Graetz number]
    ar: [رقم جريتز, عدد جريتز]
  symbol: Gz
  definition:
    en: In laminar flow through a pipe, a measure of how far the temperature profile still is from fully developed.
    ar: مقياس لبعد توزيع درجة الحرارة عن تمام التطور في السريان الرقائقي داخل أنبوب.
  lessons: [laminar-pipe-flow]

friction-factor:
  names:
    en: [Friction factor, friction coefficient]
    ar: [معامل الاحتكاك, عامل الاحتكاك]
  symbol: f
  definition:
    en: Fanning's factor is the wall shear stress over the dynamic pressure. Darcy's, which the Moody chart shows, is
      four times as large.
    ar: معامل فانينغ هو إجهاد القص عند الجدار مقسومًا على الضغط الديناميكي. ومعامل دارسي، الذي يعرضه مخطط مودي، أربعة
      أمثاله.
  lessons: [fanning-and-darcy]

head-loss:
  names:
    en: [Head loss]
    ar: [الفقد في الارتفاع, فقد السمت, ضياع الحمولة]
  symbol: H_f
  definition:
    en: The mechanical energy that friction turns into heat, stated as a height of the flowing fluid.
    ar: الطاقة الميكانيكية التي يحوّلها الاحتكاك إلى حرارة، معبَّرًا عنها بارتفاع عمود من المائع الساري.
  lessons: [pipe-energy-balance]

bernoulli-equation:
  names:
    en: [Bernoulli's equation, energy balance of a line]
    ar: [معادلة برنولي, اتزان الطاقة في خط أنابيب]
  definition:
    en: Without friction or a pump, the sum of the pressure, velocity and height terms stays constant along a flow.
    ar: يبقى مجموع حدود الضغط والسرعة والارتفاع ثابتًا على طول السريان إذا لم يوجد احتكاك ولا مضخة.
  lessons: [pipe-energy-balance]

reynolds-analogy:
  names:
    en: [Reynolds analogy]
    ar: [تناظر رينولدز, تماثل رينولدز]
  definition:
    en: A flow carries heat as it carries momentum, so the Stanton number is half Fanning's factor. It needs a Prandtl
      number near 1.
    ar: ينقل السريان الحرارة كما ينقل كمية الحركة، فيساوي رقم ستانتون نصف معامل فانينغ. ويشترط رقم براندتل قريبًا من
      `1`.
  lessons: [pipe-analogies, heat-mass-analogy]

dittus-boelter:
  names:
    en: [Dittus–Boelter correlation]
    ar: [علاقة ديتوس وبولتر]
  definition:
    en: The usual correlation for the Nusselt number of turbulent flow in a smooth tube, at Reynolds numbers above 10
      000.
    ar: العلاقة المعتادة لرقم نسلت في السريان المضطرب داخل أنبوب أملس، عند أرقام رينولدز فوق `10000`.
  lessons: [exchanger-film-coefficients]

film-temperature:
  names:
    en: [Film temperature]
    ar: [درجة حرارة الغشاء]
  symbol: T_f
  definition:
    en: The mean of the surface and fluid temperatures. Properties for a flow over a surface are usually taken at it.
    ar: متوسط درجتي حرارة السطح والمائع، وعندها تؤخذ الخواص عادةً في السريان فوق سطح.
  lessons: [property-temperature]

bulk-temperature:
  names:
    en: [Bulk temperature, mixing-cup temperature]
    ar: [درجة حرارة جملة المائع]
  symbol: T_b
  definition:
    en: The temperature that the fluid passing a section of a pipe would have if it were collected and mixed.
    ar: درجة الحرارة التي يبلغها المائع المار بمقطع من الأنبوب لو جُمع وخُلط.
  lessons: [property-temperature, pipe-heat-balance]

saturation-temperature:
  names:
    en: [Saturation temperature, boiling point]
    ar: [درجة حرارة التشبع, نقطة الغليان]
  symbol: T_sat
  definition:
    en: The temperature at which a liquid and its vapour are in equilibrium at a given pressure.
    ar: درجة الحرارة التي يتزن عندها السائل مع بخاره تحت ضغط معين.
  lessons: [boiling-curve]

excess-temperature:
  names:
    en: [Excess temperature, wall superheat]
    ar: [درجة الحرارة الزائدة]
  symbol: ΔT_e
  definition:
    en: How far a heated surface is above the liquid's saturation temperature. It drives boiling.
    ar: مقدار زيادة درجة حرارة السطح المسخَّن على درجة حرارة تشبع السائل، وهي التي تدفع الغليان.
  lessons: [boiling-curve]

pool-boiling:
  names:
    en: [Pool boiling]
    ar: [الغليان الحوضي]
  definition:
    en: Boiling on a surface under a liquid that nothing stirs but buoyancy and the bubbles.
    ar: غليان على سطح مغمور في سائل لا يحركه إلا الطفو والفقاعات.
  lessons: [boiling-curve]

nucleate-boiling:
  names:
    en: [Nucleate boiling]
    ar: [الغليان التنوؤي, الغليان النووي]
  definition:
    en: Boiling in which separate bubbles grow at tiny pits in the surface. A small excess temperature carries a very
      high flux.
    ar: غليان تنمو فيه فقاعات منفصلة عند نقر دقيقة في السطح، فينتقل فيض عالٍ جدًا بدرجة حرارة زائدة صغيرة.
  lessons: [rohsenow, boiling-curve]

film-boiling:
  names:
    en: [Film boiling]
    ar: [الغليان الغشائي, الغليان الشريحي, الغليان الشرائحي]
  definition:
    en: Boiling in which a blanket of vapour covers the surface, so the coefficient is low and the surface is very hot.
    ar: غليان يغطي فيه السطحَ غشاءٌ من البخار، فيكون المعامل منخفضًا والسطح شديد السخونة.
  lessons: [vapour-film]

critical-heat-flux:
  names:
    en: [Critical heat flux, critical flux, burnout, CHF, peak heat flux]
    ar: [الفيض الحراري الحرج, نقطة الاحتراق, الفيض الحرج]
  symbol: q″_max
  definition:
    en: The highest flux of nucleate boiling. A heater driven past it jumps to film boiling, and may melt.
    ar: أعلى فيض في الغليان التنوؤي. وإذا تجاوزه السخان قفز إلى الغليان الغشائي، وقد ينصهر.
  lessons: [critical-flux]

surface-tension:
  names:
    en: [Surface tension]
    ar: [التوتر السطحي, الشد السطحي]
  symbol: σ
  definition:
    en: The pull along a liquid's surface, per unit length. It raises the pressure inside a bubble.
    ar: قوة الشد في سطح السائل لوحدة الطول، وهي ترفع الضغط داخل الفقاعة.
  lessons: [bubble-growth]

contact-angle:
  names:
    en: [Contact angle]
    ar: [زاوية التلامس, زاوية التماس]
  symbol: β
  definition:
    en: The angle, measured through the liquid, at which its surface meets a solid. It is small if the liquid wets the
      solid.
    ar: الزاوية التي يلتقي بها سطح السائل بالجسم الصلب، مقيسةً خلال السائل. وتصغر إذا كان السائل يبلل السطح.
  lessons: [bubble-departure]

emissivity:
  names:
    en: [Emissivity]
    ar: [الانبعاثية]
  symbol: ε
  definition:
    en: The radiation that a surface emits, as a share of that from a black body at the same temperature.
    ar: نسبة ما يشعه السطح إلى ما يشعه جسم أسود عند درجة الحرارة نفسها.
  lessons: [vapour-film]

film-condensation:
  names:
    en: [Film condensation, filmwise condensation]
    ar: [التكثيف الغشائي, التكثيف الشريحي, التكاثف الغشائي]
  definition:
    en: Condensation in which the liquid wets the surface and covers it. All the heat must cross this film.
    ar: تكثيف يبلل فيه السائل السطح ويغطيه، فلا بد للحرارة كلها من عبور هذا الغشاء.
  lessons: [film-or-drops, nusselt-film]

dropwise-condensation:
  names:
    en: [Dropwise condensation]
    ar: [التكثيف النقطي, التكثيف بالتنقيط]
  definition:
    en: Condensation in drops that roll off and leave the surface bare. Its coefficient is several times that of a
      film.
    ar: تكثيف على هيئة قطرات تتدحرج وتترك السطح مكشوفًا، ومعامله أضعاف معامل التكثيف الغشائي.
  lessons: [film-or-drops]

vertical:
  names:
    en: [Vertical]
    ar: [رأسي, شاقولي, عمودي]
  definition:
    en: In line with gravity. Condensate runs down the whole height of a vertical surface, so its film thickens towards
      the foot.
    ar: في اتجاه الجاذبية. ينحدر المتكثف على ارتفاع السطح الرأسي كله، فيزداد سُمك غشائه نحو الأسفل.
  lessons: [falling-film, horizontal-or-vertical]

condensate-loading:
  names:
    en: [Condensate loading]
    ar: [حِمل المتكثف]
  symbol: Γ
  definition:
    en: The mass flow of condensate for each unit of the width over which it drains.
    ar: معدل سريان كتلة المتكثف لوحدة العرض الذي ينصرف عليه.
  lessons: [condensate-loading]

jakob-number:
  names:
    en: [Jakob number]
    ar: [رقم جاكوب, عدد جاكوب]
  symbol: Ja
  definition:
    en: Sensible heat over latent heat. It tells how much the cooling of the condensate adds to the heat given up.
    ar: نسبة الحرارة المحسوسة إلى الحرارة الكامنة، ويبيّن ما يضيفه تبريد المتكثف إلى الحرارة المطروحة.
  lessons: [condensate-subcooling]

non-condensable-gas:
  names:
    en: [Non-condensable gas]
    ar: [غاز غير قابل للتكثف]
  definition:
    en: A gas, such as air, that is mixed with a vapour. It gathers at the cold surface, and even a little slows
      condensation greatly.
    ar: غاز مختلط بالبخار، كالهواء. يتجمع عند السطح البارد، والقليل منه يبطئ التكثيف كثيرًا.
  lessons: [non-condensable-gas]

heat-exchanger:
  names:
    en: [Heat exchanger, exchanger]
    ar: [مبادل حراري, مبدل حراري, مبادل]
  definition:
    en: A device that passes heat from one stream to another, usually through a wall.
    ar: جهاز ينقل الحرارة من تيار إلى آخر، ويكون ذلك عادةً خلال جدار.
  lessons: [exchanger-balance]

parallel-flow:
  names:
    en: [Parallel flow, co-current]
    ar: [متوازي السريان, متلاقي السريان, السريان المتوازي, السريان المتلاقي]
  definition:
    en: Both streams enter at the same end, so the cold one can never leave warmer than the hot one leaves.
    ar: يدخل التياران من الطرف نفسه، فلا يمكن أن يخرج البارد أسخن مما يخرج به الساخن.
  lessons: [parallel-flow-exchanger]

counterflow:
  names:
    en: [Counterflow, counter flow, counter-current]
    ar: [متعاكس السريان, مضاد السريان, السريان المتعاكس, السريان المضاد]
  definition:
    en: The streams run in opposite directions. No other arrangement needs less area for the same duty.
    ar: يسري التياران في اتجاهين متعاكسين، ولا يحتاج أي ترتيب آخر إلى مساحة أقل للأداء نفسه.
  lessons: [counterflow-exchanger]

cross-flow:
  names:
    en: [Cross flow, crossflow]
    ar: [متعارض السريان, السريان المتعارض, السريان المتقاطع]
  definition:
    en: The streams cross at right angles. A stream is unmixed if fins or tubes keep it from moving sideways.
    ar: يتقاطع التياران بزاوية قائمة. ويكون التيار غير مختلط إذا منعته الزعانف أو الأنابيب من الحركة جانبيًا.
  lessons: [correction-factor]

shell-and-tube:
  names:
    en: [Shell and tube]
    ar: [غلاف وأنابيب, صدفة وأنابيب]
  definition:
    en: An exchanger in which one stream runs through a bundle of tubes, and the other round them inside a shell.
    ar: مبادل يسري أحد تياريه داخل حزمة أنابيب، ويسري الآخر حولها داخل غلاف.
  lessons: [correction-factor]

overall-coefficient:
  names:
    en: [Overall heat transfer coefficient, overall coefficient, U-value]
    ar: [معامل انتقال الحرارة الإجمالي, معامل الانتقال الحراري الكلي, معامل انتقال الحرارة الكلي, المعامل الإجمالي]
  symbol: U
  definition:
    en: The heat flux for each degree between two fluids. It takes in both films, the wall and any fouling, and refers
      to a stated area.
    ar: الفيض الحراري لكل درجة من الفرق بين مائعين. يشمل الغشاءين والجدار والاتساخ، ويُنسب إلى مساحة محددة.
  lessons: [fouled-tube-resistances, plane-layers]

fouling-factor:
  names:
    en: [Fouling factor, fouling resistance, fouling]
    ar: [عامل الاتساخ, معامل الاتساخ, الاتساخ]
  symbol: R_f
  definition:
    en: The thermal resistance that scale or dirt adds to a unit of area.
    ar: المقاومة الحرارية التي تضيفها الترسبات أو الأوساخ إلى وحدة المساحة.
  lessons: [fouled-tube-resistances]

log-mean-temperature-difference:
  names:
    en: [Log-mean temperature difference, LMTD, logarithmic mean temperature difference]
    ar: [متوسط فرق درجة الحرارة اللوغاريثمي, متوسط فرق درجة الحرارة اللوغاريتمي]
  symbol: ΔT_lm
  definition:
    en: The true mean of the difference between two streams in parallel flow or counterflow, found from the differences
      at the two ends.
    ar: المتوسط الصحيح للفرق بين درجتي حرارة التيارين في السريان المتوازي أو المتعاكس، ويُحسب من الفرقين عند الطرفين.
  lessons: [parallel-flow-exchanger, arithmetic-and-log-mean]

correction-factor:
  names:
    en: [Correction factor]
    ar: [عامل التصحيح, معامل التصحيح]
  symbol: F
  definition:
    en: The true mean temperature difference of a cross-flow or shell exchanger over the log-mean for counterflow. It
      is at most 1.
    ar: نسبة المتوسط الصحيح لفرق درجة الحرارة في مبادل متعارض السريان أو ذي غلاف إلى المتوسط اللوغاريثمي للسريان
      المتعاكس، ولا يزيد على `1`.
  lessons: [correction-factor]

capacity-rate:
  names:
    en: [Capacity rate, heat capacity rate]
    ar: [معدل السعة الحرارية]
  symbol: C
  definition:
    en: A stream's mass flow times its specific heat. The stream with the smaller rate changes its temperature more.
    ar: معدل سريان كتلة التيار مضروبًا في حرارته النوعية. والتيار ذو المعدل الأصغر أكبر تغيرًا في درجة الحرارة.
  lessons: [exchanger-balance]

effectiveness:
  names:
    en: [Effectiveness]
    ar: [الفاعلية, الفعالية]
  symbol: ε
  definition:
    en: The heat that an exchanger transfers over the most that its inlet temperatures and flows allow.
    ar: نسبة الحرارة التي ينقلها المبادل إلى أقصى ما تسمح به درجتا حرارة الدخول ومعدلا السريان.
  lessons: [exchanger-balance]

number-of-transfer-units:
  names:
    en: [Number of transfer units]
    ar: [عدد وحدات انتقال الحرارة, عدد وحدات النقل]
  symbol: NTU
  definition:
    en: 'An exchanger''s size without dimensions: the overall coefficient times the area, over the smaller capacity
      rate.'
    ar: حجم المبادل في صورة لابعدية، أي المعامل الإجمالي مضروبًا في المساحة ومقسومًا على معدل السعة الحرارية الأصغر.
  lessons: [exchanger-balance, counterflow-exchanger]

equivalent-diameter:
  names:
    en: [Equivalent diameter, hydraulic diameter]
    ar: [القطر المكافئ, القطر الهيدروليكي]
  symbol: d_e
  definition:
    en: Four times the flow area over the perimeter. It lets a correlation for round tubes serve other passages.
    ar: أربعة أمثال مساحة السريان مقسومة على المحيط، وبه تُستخدم علاقات الأنابيب الدائرية لممرات أخرى.
  lessons: [exchanger-film-coefficients]

mole-fraction:
  names:
    en: [Mole fraction]
    ar: [الكسر المولي]
  symbol: x
  definition:
    en: One gas's share of the molecules in a mixture. For ideal gases it is also its share of the pressure.
    ar: نصيب أحد الغازات من جزيئات الخليط، وهو في الغازات المثالية نصيبه من الضغط أيضًا.
  lessons: [gas-mixtures]

mass-fraction:
  names:
    en: [Mass fraction]
    ar: [الكسر الكتلي]
  symbol: w
  definition:
    en: One component's share of the mass of a mixture.
    ar: نصيب أحد المكونات من كتلة الخليط.
  lessons: [gas-mixtures]

partial-pressure:
  names:
    en: [Partial pressure]
    ar: [الضغط الجزئي]
  definition:
    en: The pressure that one gas of a mixture would exert if it filled the volume alone. The partial pressures add up
      to the total.
    ar: الضغط الذي يبذله أحد غازات الخليط لو شغل الحجم وحده. ومجموع الضغوط الجزئية هو الضغط الكلي.
  lessons: [gas-mixtures]

ficks-law:
  names:
    en: [Fick's law]
    ar: [قانون فيك]
  definition:
    en: A substance diffuses from high to low concentration, with a flux in proportion to the gradient.
    ar: تنتشر المادة من التركيز الأعلى إلى الأدنى بفيض يتناسب مع تدرج التركيز.
  lessons: [ficks-law]

mass-diffusivity:
  names:
    en: [Mass diffusivity, diffusion coefficient]
    ar: [الانتشارية الكتلية, معامل الانتشار الكتلي]
  symbol: D
  definition:
    en: The constant of Fick's law, for one substance in another. In gases it rises with temperature and falls with
      pressure.
    ar: ثابت قانون فيك لمادة تنتشر في أخرى. ويزداد في الغازات مع درجة الحرارة وينقص مع الضغط.
  lessons: [ficks-law]

equimolar-counter-diffusion:
  names:
    en: [Equimolar counter-diffusion, equimolal counterdiffusion]
    ar: [الانتشار المضاد متساوي المولات]
  definition:
    en: Two gases diffuse through each other at equal and opposite molar rates. Their mass rates differ.
    ar: انتشار غازين أحدهما خلال الآخر بمعدلين موليين متساويين ومتعاكسين، أما معدلاهما الكتليان فمختلفان.
  lessons: [counter-diffusion]

stefans-law:
  names:
    en: [Stefan's law, Stefan tube, diffusion through a still gas]
    ar: [قانون ستيفان, الانتشار خلال غاز ساكن]
  definition:
    en: The rate at which a vapour diffuses through a gas that is itself at rest, as from a liquid at the bottom of a
      tube.
    ar: يعطي معدل انتشار بخار خلال غاز ساكن، كالبخار الصاعد من سائل في قاع أنبوب.
  lessons: [stefans-law, falling-level]

mass-transfer-coefficient:
  names:
    en: [Mass transfer coefficient]
    ar: [معامل انتقال الكتلة]
  symbol: h_m
  definition:
    en: The mass flux for each unit of concentration difference between a surface and a stream. It has the unit of a
      velocity.
    ar: فيض الكتلة لكل وحدة من فرق التركيز بين السطح والتيار، ووحدته وحدة سرعة.
  lessons: [mass-transfer-coefficient]

schmidt-number:
  names:
    en: [Schmidt number]
    ar: [رقم شميدت, عدد شميدت]
  symbol: Sc
  definition:
    en: Kinematic viscosity over mass diffusivity. It is the Prandtl number of mass transfer.
    ar: نسبة اللزوجة الحركية إلى الانتشارية الكتلية، وهو نظير رقم براندتل في انتقال الكتلة.
  lessons: [mass-transfer-coefficient]

sherwood-number:
  names:
    en: [Sherwood number]
    ar: [رقم شيروود, عدد شيروود]
  symbol: Sh
  definition:
    en: The mass transfer coefficient without dimensions. It is the Nusselt number of mass transfer.
    ar: معامل انتقال الكتلة في صورة لابعدية، وهو نظير رقم نسلت في انتقال الكتلة.
  lessons: [mass-transfer-coefficient]

lewis-number:
  names:
    en: [Lewis number]
    ar: [رقم لويس, عدد لويس]
  symbol: Le
  definition:
    en: Thermal diffusivity over mass diffusivity. It is near 1 for water vapour in air.
    ar: نسبة الانتشارية الحرارية إلى الانتشارية الكتلية، وهو قريب من `1` لبخار الماء في الهواء.
  lessons: [heat-mass-analogy]

colburn-analogy:
  names:
    en: [Colburn analogy, Chilton–Colburn analogy]
    ar: [تناظر كولبيرن, تماثل كولبيرن]
  definition:
    en: The Reynolds analogy, extended to other fluids by the Prandtl or Schmidt number to the power 2/3.
    ar: تناظر رينولدز معمَّمًا على موائع أخرى برقم براندتل أو رقم شميدت مرفوعًا إلى الأس `2/3`.
  lessons: [heat-mass-analogy, friction-and-heat]

wet-bulb-temperature:
  names:
    en: [Wet-bulb temperature]
    ar: [درجة حرارة البصيلة الرطبة]
  symbol: T_wb
  definition:
    en: What a thermometer in a wet wick reads in moving air. The drier the air, the further evaporation cools it.
    ar: قراءة ميزان حرارة ملفوف بفتيل مبلل في هواء متحرك. وكلما كان الهواء أجف زاد تبريد التبخر له.
  lessons: [wet-bulb]

relative-humidity:
  names:
    en: [Relative humidity]
    ar: [الرطوبة النسبية]
  symbol: φ
  definition:
    en: The partial pressure of the water vapour in air over the saturation pressure at the same temperature.
    ar: نسبة الضغط الجزئي لبخار الماء في الهواء إلى ضغط التشبع عند درجة الحرارة نفسها.
  lessons: [humidity]

specific-humidity:
  names:
    en: [Specific humidity, humidity ratio, moisture content]
    ar: [الرطوبة النوعية]
  symbol: ω
  definition:
    en: The mass of water vapour for each unit mass of dry air.
    ar: كتلة بخار الماء لكل وحدة كتلة من الهواء الجاف.
  lessons: [humidity]

dew-point:
  names:
    en: [Dew point]
    ar: [نقطة الندى]
  definition:
    en: The temperature at which moist air, cooled at constant pressure, starts to give up water.
    ar: درجة الحرارة التي يبدأ عندها تكثف الماء من هواء رطب يُبرَّد تحت ضغط ثابت.
  lessons: [humidity]

air-standard-cycle:
  names:
    en: [Air-standard cycle]
    ar: [دورة الهواء القياسية]
  definition:
    en: An engine's cycle idealised as a fixed mass of air in reversible steps, with heat added from outside in place
      of combustion.
    ar: تمثيل مثالي لدورة المحرك بكتلة ثابتة من الهواء تمر بإجراءات انعكاسية، وتضاف إليها الحرارة من الخارج بدلًا من
      الاحتراق.
  lessons: [air-standard]

thermal-efficiency:
  names:
    en: [Thermal efficiency, efficiency]
    ar: [الكفاءة الحرارية, المردود الحراري, الكفاءة, المردود]
  symbol: η
  definition:
    en: A cycle's net work over the heat added. No cycle between two temperatures does better than Carnot's.
    ar: نسبة صافي شغل الدورة إلى الحرارة المضافة. ولا تتفوق دورة على دورة كارنو بين درجتي الحرارة نفسيهما.
  lessons: [carnot-limit, air-standard]

isentropic:
  names:
    en: [Isentropic]
    ar: [ثابت الإنتروبيا, أيزنتروبي]
  definition:
    en: At constant entropy, as in a compression or expansion with no friction and no heat transfer.
    ar: وصف لإجراء لا تتغير فيه الإنتروبيا، كانضغاط أو تمدد بلا احتكاك ولا انتقال حرارة.
  lessons: [air-standard, steam-cycle]

compression-ratio:
  names:
    en: [Compression ratio]
    ar: [نسبة الانضغاط]
  symbol: r
  definition:
    en: The largest volume in an engine's cylinder over the smallest.
    ar: نسبة أكبر حجم في أسطوانة المحرك إلى أصغر حجم.
  lessons: [otto-efficiency, diesel-efficiency]

cut-off-ratio:
  names:
    en: [Cut-off ratio]
    ar: [نسبة قطع الوقود]
  symbol: r_c
  definition:
    en: In the Diesel cycle, the volume at the end of heat addition over the volume at its start.
    ar: نسبة الحجم عند نهاية إضافة الحرارة إلى الحجم عند بدايتها في دورة ديزل.
  lessons: [diesel-efficiency]

mean-effective-pressure:
  names:
    en: [Mean effective pressure]
    ar: [الضغط المتوسط الفعال]
  symbol: MEP
  definition:
    en: 'The constant pressure that would give a cycle''s net work in one stroke: the net work over the swept volume.'
    ar: الضغط الثابت الذي يعطي صافي شغل الدورة في شوط واحد، أي صافي الشغل مقسومًا على حجم الإزاحة.
  lessons: [air-standard]

back-work-ratio:
  names:
    en: [Back work ratio]
    ar: [نسبة الشغل الراجع]
  symbol: r_bw
  definition:
    en: The share of the expansion work that goes back into driving the compressor or the pump.
    ar: الجزء من شغل التمدد الذي يُستهلك في إدارة الضاغط أو المضخة.
  lessons: [brayton-efficiency]

dryness:
  names:
    en: [Dryness, dryness fraction, steam quality]
    ar: [نسبة الجفاف]
  symbol: x
  definition:
    en: The vapour's share of the mass of wet steam.
    ar: نصيب البخار من كتلة البخار الرطب.
  lessons: [steam-cycle]

regenerator:
  names:
    en: [Regenerator]
    ar: [المجدِّد]
  definition:
    en: A store that takes heat from the gas in one step of a cycle and returns it in another.
    ar: مخزن يأخذ الحرارة من الغاز في أحد إجراءات الدورة ويردها إليه في إجراء آخر.
  lessons: [regenerative-cycles]

cooling-range:
  names:
    en: [Cooling range]
    ar: [مدى التبريد]
  symbol: ΔT_R
  definition:
    en: 'How far a cooling tower cools the water: its inlet temperature minus its outlet temperature.'
    ar: مقدار تبريد البرج للماء، أي درجة حرارة دخوله مطروحًا منها درجة حرارة خروجه.
  lessons: [tower-balance]

approach:
  names:
    en: [Approach]
    ar: [فرق الاقتراب]
  symbol: ΔT_A
  definition:
    en: How far the water that leaves a cooling tower stays above the wet-bulb temperature of the entering air.
    ar: مقدار زيادة درجة حرارة الماء الخارج من برج التبريد على درجة حرارة البصيلة الرطبة للهواء الداخل.
  lessons: [tower-balance]

make-up-water:
  names:
    en: [Make-up water]
    ar: [ماء التعويض]
  definition:
    en: The water added to a cooling circuit to replace what evaporates or is otherwise lost.
    ar: الماء المضاف إلى دائرة التبريد عوضًا عما يتبخر أو يُفقد بطرق أخرى.
  lessons: [cooling-equipment]

uncertainty:
  names:
    en: [Uncertainty, measurement error]
    ar: [الارتياب, خطأ القياس]
  definition:
    en: How far a measured or derived value may lie from the true one, given the accuracy of the instruments.
    ar: مقدار ما قد تبعد به القيمة المقيسة أو المحسوبة عن القيمة الصحيحة، بحسب دقة أجهزة القياس.
  lessons: [measurement-uncertainty]

least-squares:
  names:
    en: [Least squares, curve fitting, regression]
    ar: [المربعات الصغرى, توفيق المنحنيات, الانحدار]
  definition:
    en: Fitting a law to data by making the sum of the squared residuals as small as it can be.
    ar: توفيق علاقة مع البيانات بجعل مجموع مربعات البواقي أصغر ما يمكن.
  lessons: [fitting-traps]
