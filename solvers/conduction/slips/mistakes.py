"""What a student is told about each typical mistake of steady conduction."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

LAYERS_MERGED = Mistake(
    "conductivities-for-resistances",
    Text("Conductivities combined in place of resistances", "جمع الموصليات بدل المقاومات"),
    Text(
        "You added the layers' conductances, or averaged their conductivities. The same heat must cross one layer "
        "after another, so it is the resistances that add. Find `Δx/k` for each layer and sum those.",
        "جمعت مواصلات الطبقات، أو أخذت متوسط موصلياتها. لكن الحرارة نفسها تعبر الطبقات واحدة بعد أخرى، فالمقاومات هي "
        "التي تُجمع. احسب `Δx/k` لكل طبقة ثم اجمعها.",
    ),
    "plane-layers",
)
FILM_LEFT_OUT = Mistake(
    "conduction-film-left-out",
    Text("A fluid film left out", "إغفال غشاء المائع"),
    Text(
        "You gave a surface the temperature of the fluid beside it. Heat needs a temperature difference to cross the "
        "film too. Include its resistance, `1/(hA)`, on every side where a fluid's temperature is given.",
        "أعطيت السطح درجة حرارة المائع المجاور له. لكن الحرارة تحتاج إلى فرق في درجة الحرارة لتعبر الغشاء أيضًا. أدخل "
        "مقاومته `1/(hA)` في كل جهة أُعطيت فيها درجة حرارة مائع.",
    ),
    "plane-layers",
)
LAYER_LEFT_OUT = Mistake(
    "conduction-layer-left-out",
    Text("The last layer left out", "إغفال الطبقة الأخيرة"),
    Text(
        "Your sum of resistances lacks the outermost layer, such as the second pane of a window. Every layer that the "
        "heat crosses adds its own, even if it is just like another. Sketch the chain from one side to the other and "
        "count its links.",
        "ينقص مجموع مقاوماتك الطبقة الخارجية، كاللوح الزجاجي الثاني في نافذة. كل طبقة تعبرها الحرارة تضيف مقاومتها، "
        "حتى لو ماثلت طبقة أخرى. ارسم سلسلة المقاومات من جهة إلى أخرى وعُدَّ حلقاتها.",
    ),
    "plane-layers",
)
INCHES_AND_FEET = Mistake(
    "inches-with-conductivity-per-foot",
    Text("Inches and feet mixed up", "الخلط بين البوصة والقدم"),
    Text(
        "Your thicknesses are out by a factor of 12. A conductivity in `Btu/(h·ft·°F)` goes with lengths in feet. "
        "Convert inches to feet before you use it, and feet back to inches afterwards.",
        "في قيم السُّمك عندك خطأ بعامل 12. فالموصلية بوحدة `Btu/(h·ft·°F)` تُستخدم مع أطوال بالقدم. حوِّل البوصات إلى "
        "أقدام قبل الحساب، ثم أعد الناتج إلى بوصات.",
    ),
    "plane-layers",
)
BRITISH_CONDUCTIVITY = Mistake(
    "british-conductivity-as-si",
    Text("Conductivity left in British units", "ترك الموصلية بالوحدات البريطانية"),
    Text(
        "You used a conductivity in `Btu/(h·ft·°F)` as if it were in `W/(m·K)`. The first unit is 1.731 times the "
        "second. Bring all the data into one system before you start.",
        "استخدمت موصلية بوحدة `Btu/(h·ft·°F)` كأنها بوحدة `W/(m·K)`، والوحدة الأولى تساوي `1.731` من الثانية. حوِّل "
        "المعطيات كلها إلى نظام واحد قبل أن تبدأ.",
    ),
    "plane-layers",
)
THICKNESS_ONCE = Mistake(
    "thickness-added-once-to-diameter",
    Text("Thickness added to the diameter once", "إضافة السُّمك إلى القطر مرة واحدة"),
    Text(
        "You added a layer's thickness to the diameter only once. The layer lies on both sides, so the diameter grows "
        "by twice the thickness. Add it twice, or work with radii.",
        "أضفت سُمك الطبقة إلى القطر مرة واحدة. لكن الطبقة تقع على الجانبين، فيزيد القطر بضعف السُّمك. أضفه مرتين، أو "
        "احسب بأنصاف الأقطار.",
    ),
    "curved-layers",
)
CURVED_AS_PLANE = Mistake(
    "curved-layer-as-plane",
    Text("A curved layer treated as plane", "معاملة الطبقة المنحنية كأنها مستوية"),
    Text(
        "You used `Δx/(kA)` with the layer's inner area. The area grows outwards, so the real resistance is smaller. "
        "Use `ln(ro/ri)/(2πkL)` for a cylinder and `(1/ri − 1/ro)/(4πk)` for a whole sphere.",
        "استخدمت `Δx/(kA)` بالمساحة الداخلية للطبقة. لكن المساحة تزداد نحو الخارج، فالمقاومة الحقيقية أصغر. استخدم "
        "`ln(ro/ri)/(2πkL)` للأسطوانة و`(1/ri − 1/ro)/(4πk)` للكرة الكاملة.",
    ),
    "curved-layers",
)
COMMON_LOGARITHM = Mistake(
    "conduction-log10-for-ln",
    Text("Common logarithm for natural", "اللوغاريثم العشري بدل الطبيعي"),
    Text(
        "You took the logarithm of the ratio of radii to base ten, which makes each layer's resistance 2.303 times "
        "too small. It comes from integrating `dr/r`, so it is the natural one. Use the `ln` key, not `log`.",
        "أخذت لوغاريثم نسبة نصفي القطرين للأساس عشرة، فصغرت مقاومة كل طبقة `2.303` مرة. هذا اللوغاريثم ناتج عن تكامل "
        "`dr/r`، فهو طبيعي. استخدم المفتاح `ln` لا `log`.",
    ),
    "curved-layers",
)
WHOLE_SPHERE = Mistake(
    "sphere-for-hemisphere",
    Text("A whole sphere for a hemisphere", "كرة كاملة بدل نصف كرة"),
    Text(
        "You used the formula of a whole sphere. A dome has half the area, so it has twice the resistance and passes "
        "half the heat. Put `2π` in place of `4π`.",
        "استخدمت صيغة الكرة الكاملة. للقبة نصف المساحة، فمقاومتها الضعف وتمرر نصف الحرارة. ضع `2π` مكان `4π`.",
    ),
    "curved-layers",
)
WRONG_SURFACE = Mistake(
    "flux-on-the-wrong-surface",
    Text("Flux referred to the wrong surface", "نسبة الفيض إلى سطح غير المطلوب"),
    Text(
        "You divided the heat rate by the outermost area. The same heat crosses every surface of a curved wall, but "
        "their areas differ, and so do their fluxes. Divide by the area of the surface that the question names.",
        "قسمت معدل الحرارة على مساحة السطح الخارجي. تعبر الحرارة نفسها كل أسطح الجدار المنحني، لكن مساحاتها مختلفة "
        "فيختلف الفيض. اقسم على مساحة السطح المذكور في السؤال.",
    ),
    "curved-layers",
)
BARE_SURFACE_KEPT = Mistake(
    "bare-surface-kept-after-lagging",
    Text("The bare surface kept after lagging", "استخدام قيم السطح العاري بعد العزل"),
    Text(
        "You kept the diameter or the coefficient of the bare surface for the outer film. The air now touches the "
        "outside of the lagging, which is larger and nearer to its own temperature. Work out the film again for that "
        "surface.",
        "أبقيت قطر السطح العاري أو معامله في حساب الغشاء الخارجي. لكن الهواء يلامس الآن سطح العازل، وهو أكبر وأقرب "
        "إلى درجة حرارته. أعد حساب الغشاء لهذا السطح.",
    ),
    "curved-layers",
)
SHARE_LEFT = Mistake(
    "remaining-loss-for-saving",
    Text("The share still lost given as the saving", "نسبة الفقد المتبقي بدل نسبة التوفير"),
    Text(
        "You divided the new loss by the old one, which is the share that is still lost. The saving is the rest. "
        "Subtract that ratio from one.",
        "قسمت الفقد الجديد على القديم، وهذه نسبة ما بقي من الفقد. والتوفير هو الباقي، فاطرح هذه النسبة من الواحد.",
    ),
    "curved-layers",
)
OTHER_LAYERS_FORGOTTEN = Mistake(
    "known-layers-not-subtracted",
    Text("The known layers not subtracted", "عدم طرح مقاومات الطبقات المعلومة"),
    Text(
        "You gave the unknown part the whole resistance, `ΔT/q″`. The known layers already supply some of it. "
        "Subtract their resistances first.",
        "أعطيت الجزء المجهول المقاومة كلها `ΔT/q″`. لكن الطبقات المعلومة توفر جزءًا منها، فاطرح مقاوماتها أولًا.",
    ),
    "plane-layers",
)
WHOLE_DIFFERENCE = Mistake(
    "whole-difference-across-one-part",
    Text("The whole difference across one part", "الفرق الكلي عبر جزء واحد"),
    Text(
        "You put the overall temperature difference across a single layer or film. Each carries the whole flux, but "
        "takes only its own share of the difference. Use the temperatures on its own two sides.",
        "وضعت فرق درجة الحرارة الكلي عبر طبقة واحدة أو غشاء واحد. كل جزء يحمل الفيض كله، لكنه لا يأخذ إلا نصيبه من "
        "الفرق. استخدم درجتي الحرارة على جانبيه هو.",
    ),
    "plane-layers",
)
OTHER_CRITICAL_RADIUS = Mistake(
    "critical-radius-of-other-shape",
    Text("The critical radius of the other shape", "نصف القطر الحرج للشكل الآخر"),
    Text(
        "You mixed up the cylinder's and the sphere's critical radius. A sphere's surface grows faster with the "
        "radius, so added insulation raises its loss for longer. Use `k/h` for a cylinder and `2k/h` for a sphere.",
        "خلطت بين نصف القطر الحرج للأسطوانة وللكرة. سطح الكرة يزداد مع نصف القطر أسرع، فيظل العازل يزيد فقدها إلى مدى "
        "أبعد. استخدم `k/h` للأسطوانة و`2k/h` للكرة.",
    ),
    "critical-radius",
)
OTHER_SHAPES_DIVISOR = Mistake(
    "generation-divisor-of-other-shape",
    Text("The formula of another shape", "صيغة شكل آخر"),
    Text(
        "Your temperature rise has the divisor of another shape. The more directions the heat can spread in, the "
        "smaller the rise. Divide by `2k` for a wall, `4k` for a cylinder and `6k` for a sphere.",
        "استخدمت في ارتفاع درجة الحرارة مقام شكل آخر. كلما زادت الاتجاهات التي تنتشر فيها الحرارة قل الارتفاع. اقسم "
        "على `2k` للجدار، و`4k` للأسطوانة، و`6k` للكرة.",
    ),
    "round-solids-with-generation",
)
DIAMETER_FOR_RADIUS = Mistake(
    "generation-diameter-for-radius",
    Text("Diameter for radius", "القطر بدل نصف القطر"),
    Text(
        "You put a diameter where the formula needs a radius. The radius is squared in these formulas, so the error "
        "is a large one. Halve every diameter first.",
        "عوَّضت بالقطر حيث تحتاج الصيغة إلى نصف القطر. ونصف القطر مربَّع في هذه الصيغ، فالخطأ كبير. اقسم كل قطر على "
        "اثنين أولًا.",
    ),
    "round-solids-with-generation",
)
WRONG_PATH = Mistake(
    "generation-half-or-whole-thickness",
    Text("Half and whole thickness mixed up", "الخلط بين نصف السُّمك والسُّمك كله"),
    Text(
        "You took the wrong length for `L`. It runs from the plane that no heat crosses to a cooled face. That is "
        "half the thickness if both faces are cooled, and all of it if one is insulated.",
        "أخذت طولًا خاطئًا للمقدار `L`. فهو يمتد من المستوى الذي لا تعبره حرارة إلى الوجه المبرَّد، أي نصف السُّمك "
        "إذا بُرِّد الوجهان، والسُّمك كله إذا عُزل أحدهما.",
    ),
    "wall-with-generation",
)
FLUID_FOR_SURFACE = Mistake(
    "generation-fluid-for-surface",
    Text("The fluid's temperature for the surface's", "درجة حرارة المائع بدل درجة حرارة السطح"),
    Text(
        "You added the rise inside the solid straight to the fluid's temperature. The surface must be hotter than the "
        "fluid to pass the heat on. Find it first, from `Ts = T∞ + q″/h`.",
        "أضفت الارتفاع داخل الجسم إلى درجة حرارة المائع مباشرة. لكن السطح لا بد أن يكون أسخن من المائع لينقل إليه "
        "الحرارة. أوجد درجته أولًا من `Ts = T∞ + q″/h`.",
    ),
    "wall-with-generation",
)
POWER_FOR_GENERATION = Mistake(
    "power-for-generation-per-volume",
    Text("Total power for generation per volume", "القدرة الكلية بدل التوليد لوحدة الحجم"),
    Text(
        "You put the power `I²R`, in watts, where the formula needs the heat generated per unit volume. Divide the "
        "power by the volume of the conductor first.",
        "عوَّضت بالقدرة `I²R` بالواط حيث تحتاج الصيغة إلى الحرارة المتولدة لوحدة الحجم. اقسم القدرة على حجم الموصل أولًا.",
    ),
    "round-solids-with-generation",
)
RESISTIVITY_PER_CENTIMETRE = Mistake(
    "resistivity-left-in-centimetres",
    Text("Resistivity left in ohm centimetres", "ترك المقاومة النوعية بالأوم سنتيمتر"),
    Text(
        "You used a resistivity in `Ω·cm` with lengths in metres, which makes the heat a hundred times too large. "
        "Convert it first: `1 Ω·cm = 0.01 Ω·m`.",
        "استخدمت مقاومة نوعية بوحدة `Ω·cm` مع أطوال بالمتر، فكبرت الحرارة مئة مرة. حوِّلها أولًا: `1 Ω·cm = 0.01 Ω·m`.",
    ),
    "round-solids-with-generation",
)
SIGN_OF_CONSTANT = Mistake(
    "tube-constant-sign",
    Text("The sign of the constant reversed", "عكس إشارة ثابت التكامل"),
    Text(
        "You divided by `ln(ro/ri)`, as our copy of the notes does, which reverses the sign of `C`. The divisor is "
        "`ln(ri/ro)`. Check that your profile gives the inner temperature at the inner radius.",
        "قسمت على `ln(ro/ri)` كما في نسختنا من المذكرة، فانعكست إشارة `C`. المقام الصحيح هو `ln(ri/ro)`. تحقق من أن "
        "توزيعك يعطي درجة الحرارة الداخلية عند نصف القطر الداخلي.",
    ),
    "tube-with-generation",
)
PEAK_IN_THE_MIDDLE = Mistake(
    "tube-peak-at-mid-wall",
    Text("The peak put in the middle of the wall", "وضع القمة في منتصف الجدار"),
    Text(
        "You took the hottest place to be halfway through the wall. That holds only for a plane wall with both faces "
        "at one temperature. Set the gradient to zero, which gives `r = √(2kC/q)`.",
        "افترضت أن أسخن موضع يقع في منتصف الجدار. وهذا لا يصح إلا لجدار مستوٍ وجهاه عند درجة حرارة واحدة. ساوِ التدرج "
        "بالصفر، فتحصل على `r = √(2kC/q)`.",
    ),
    "tube-with-generation",
)
HALF_A_FACE = Mistake(
    "edge-node-half-face",
    Text("Half a face for an edge node's film", "نصف وجه لغشاء عقدة الحافة"),
    Text(
        "You halved the area through which an edge node meets the fluid. Its cell is half as deep as an interior one, "
        "but just as long along the edge. Halve only the two links that run along the edge.",
        "نصَّفت المساحة التي تلامس بها عقدة الحافة المائع. خليتها بنصف عمق الخلية الداخلية، لكن طولها على الحافة "
        "كامل. نصِّف الوصلتين الموازيتين للحافة فقط.",
    ),
    "finite-differences",
)
