"""Mistakes in evaporation into a stream, and at a wet bulb."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

PRANDTL_FOR_SCHMIDT = Mistake(
    "prandtl-for-schmidt",
    Text("Prandtl number for Schmidt's", "رقم براندتل مكان رقم شميدت"),
    Text(
        "You kept the Prandtl number of air in the correlation. That describes the diffusion of heat. For mass, use "
        "the Schmidt number, `Sc = ν/D`.",
        "أبقيت رقم براندتل للهواء في العلاقة، وهو يصف انتشار الحرارة. وللكتلة استخدم رقم شميدت `Sc = ν/D`.",
    ),
    "mass-transfer-coefficient",
)
SCHMIDT_INVERTED = Mistake(
    "schmidt-inverted",
    Text("Schmidt number upside down", "قلب رقم شميدت"),
    Text(
        "You divided the diffusivity by the viscosity, or gave `Sc` a negative power. Like Prandtl's number, it has "
        "the kinematic viscosity on top, `Sc = ν/D`, and its power in `Sh` is positive.",
        "قسمت الانتشارية على اللزوجة، أو رفعت `Sc` إلى أس سالب. وهو مثل رقم براندتل، بسطه اللزوجة الحركية: "
        "`Sc = ν/D`، وأسه في `Sh` موجب.",
    ),
    "mass-transfer-coefficient",
)
LAMINAR_KEPT = Mistake(
    "evaporation-laminar-kept",
    Text("Laminar formula for a turbulent layer", "صيغة الرقائقي لطبقة مضطربة"),
    Text(
        "You used the laminar correlation, which ends at `Re = 5×10⁵`. This layer is turbulent over all or part of "
        "the surface, and carries far more. Use the form with `Re^0.8`.",
        "استخدمت علاقة السريان الرقائقي، وهي تنتهي عند `Re = 5×10⁵`. وهذه الطبقة مضطربة على السطح كله أو بعضه، فتنقل "
        "أكثر بكثير. استخدم الصيغة التي فيها `Re^0.8`.",
    ),
    "mass-transfer-coefficient",
)
LAMINAR_START_LEFT_OUT = Mistake(
    "evaporation-laminar-start",
    Text("Laminar start left out", "إغفال البداية الرقائقية"),
    Text(
        "You took the layer as turbulent from the leading edge. Its first stretch is laminar and carries less, so use "
        "the mixed form, which subtracts a constant for that stretch.",
        "افترضت الطبقة مضطربة من الحافة الأمامية. وجزؤها الأول رقائقي ينقل أقل، فاستخدم الصيغة المختلطة التي تطرح "
        "ثابتًا مقابل هذا الجزء.",
    ),
    "mass-transfer-coefficient",
)
LOCAL_FOR_MEAN = Mistake(
    "evaporation-local-for-mean",
    Text("Local coefficient for the mean", "المعامل الموضعي مكان المتوسط"),
    Text(
        "You used the local value at the end of the surface. The boundary layer is thinner upstream, so the mean is "
        "higher. Use `0.664` in place of `0.332`, or `0.036` in place of `0.0296`.",
        "استخدمت القيمة الموضعية عند نهاية السطح. والطبقة الحدية أرق قبل ذلك، فالمتوسط أعلى. استخدم `0.664` مكان "
        "`0.332`، أو `0.036` مكان `0.0296`.",
    ),
    "heat-mass-analogy",
)
WIDTH_FOR_LENGTH = Mistake(
    "evaporation-width-for-length",
    Text("Reynolds number on the width", "رقم رينولدز على العرض"),
    Text(
        "You used the side that lies across the stream. The boundary layer grows along the flow, so that length "
        "belongs in `Re` and `Sh`. The width enters only the area.",
        "استخدمت الضلع العمودي على التيار. والطبقة الحدية تنمو في اتجاه السريان، فهذا الطول هو الذي يدخل في `Re` "
        "و`Sh`. والعرض لا يدخل إلا في المساحة.",
    ),
    "mass-transfer-coefficient",
)
DRY_STREAM = Mistake(
    "evaporation-dry-stream",
    Text("Vapour in the stream left out", "إغفال بخار التيار"),
    Text(
        "You took the stream to be dry. Evaporation is driven by the difference `C_s − C_∞`, so subtract the vapour "
        "that the stream already holds.",
        "افترضت التيار جافًا. والتبخر يدفعه الفرق `C_s − C_∞`، فاطرح البخار الذي يحمله التيار أصلًا.",
    ),
    "mass-transfer-coefficient",
)
HUMIDITY_AS_THE_DRIVE = Mistake(
    "evaporation-humidity-as-drive",
    Text("`φ` in place of `1 − φ`", "الرطوبة `φ` مكان `1 − φ`"),
    Text(
        "You multiplied the saturated concentration by the relative humidity, and used that as the drive. It is what "
        "the air already holds. The drive is what the air lacks, `C_s (1 − φ)`.",
        "ضربت تركيز التشبع في الرطوبة النسبية وجعلت الناتج قوة دافعة، وهو ما يحمله الهواء أصلًا. والقوة الدافعة هي ما "
        "ينقص الهواء: `C_s (1 − φ)`.",
    ),
    "mass-transfer-coefficient",
)
LEWIS_INVERTED = Mistake(
    "lewis-inverted",
    Text("Lewis number upside down", "قلب رقم لويس"),
    Text(
        "Your factor `Le^(2/3)` is on the wrong side. The analogy is `h/h_m = ρ c_p Le^(2/3)`, with `Le = α/D`. As a "
        "check, a vapour that diffuses faster must have the larger `h_m`.",
        "العامل `Le^(2/3)` عندك في الجهة الخاطئة. فالتناظر هو `h/h_m = ρ c_p Le^(2/3)`، حيث `Le = α/D`. وللتحقق: "
        "البخار الأسرع انتشارًا يجب أن يكون `h_m` له أكبر.",
    ),
    "heat-mass-analogy",
)
EQUAL_DIFFUSIVITIES = Mistake(
    "analogy-equal-diffusivities",
    Text("Colburn's factor left out", "إغفال عامل كولبيرن"),
    Text(
        "You left out the factor with the power `2/3`, as if heat, mass and momentum diffused equally fast. Here they "
        "do not. Keep `Le^(2/3)` when you start from `h`, and `Sc^(2/3)` when you start from friction.",
        "أغفلت العامل ذا الأس `2/3`، كأن الحرارة والكتلة وكمية الحركة تنتشر بسرعة واحدة، وليست هنا كذلك. أبقِ "
        "`Le^(2/3)` إذا بدأت من `h`، و`Sc^(2/3)` إذا بدأت من الاحتكاك.",
    ),
    "heat-mass-analogy",
)
DIFFERENCE_FOR_AIR = Mistake(
    "wet-bulb-difference-for-air",
    Text("The difference taken as the air's vapour", "الفرق مكان تركيز بخار الهواء"),
    Text(
        "You divided `C_s − C_∞` by the saturated density. The heat balance gives only that difference. Subtract it "
        "from the wick's concentration to get the air's, and divide that.",
        "قسمت `C_s − C_∞` على كثافة التشبع. والاتزان الحراري لا يعطي إلا هذا الفرق. اطرحه من التركيز عند الفتيل لتحصل "
        "على تركيز الهواء، ثم اقسم الناتج.",
    ),
    "wet-bulb",
)
SATURATION_AT_THE_WICK = Mistake(
    "wet-bulb-saturation-at-wick",
    Text("Saturation taken at the wet bulb", "أخذ التشبع عند البصيلة الرطبة"),
    Text(
        "You compared the air's vapour with saturation at the wet bulb. The relative humidity refers to the air's own "
        "temperature, so use saturation at the dry bulb.",
        "قارنت بخار الهواء بالتشبع عند البصيلة الرطبة. والرطوبة النسبية تُنسب إلى درجة حرارة الهواء نفسه، فاستخدم "
        "التشبع عند البصيلة الجافة.",
    ),
    "wet-bulb",
)
