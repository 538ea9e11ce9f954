"""Mistakes about the growth and the departure of a bubble."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

DIAMETER_FOR_RADIUS = Mistake(
    "bubble-diameter-for-radius",
    Text("Diameter for the bubble's radius", "قطر الفقاعة مكان نصف قطرها"),
    Text(
        "Your excess pressure is half of the true one, as happens with the diameter in `2σ/r`. The balance of forces "
        "gives `2σ/r` with the radius, or `4σ/d`.",
        "الضغط الزائد عندك نصف قيمته الصحيحة، وهذا ما يحدث عند وضع القطر في `2σ/r`. اتزان القوى يعطي `2σ/r` بنصف "
        "القطر، أي `4σ/d`.",
    ),
    "bubble-growth",
)
UNIVERSAL_CONSTANT = Mistake(
    "bubble-universal-gas-constant",
    Text("Universal gas constant for the vapour's", "الثابت العام مكان ثابت البخار"),
    Text(
        "You used the universal gas constant, which counts moles. The latent heat is per kilogram, so the gas "
        "constant must be too: divide `8314 J/(kmol·K)` by the molar mass.",
        "استخدمت الثابت العام للغازات، وهو محسوب بالمولات. والحرارة الكامنة لكل كيلوجرام، فيجب أن يكون ثابت الغاز "
        "كذلك: اقسم `8314 J/(kmol·K)` على الكتلة المولية.",
    ),
    "bubble-growth",
)
CELSIUS = Mistake(
    "bubble-celsius-squared",
    Text("Saturation temperature squared in `°C`", "تربيع درجة التشبع بوحدة `°C`"),
    Text(
        "You squared the saturation temperature in degrees Celsius. It comes from the ideal gas law and Clapeyron's "
        "equation, which need the absolute temperature. Convert it to kelvin first.",
        "ربّعت درجة التشبع وهي بالدرجات المئوية. ومصدرها قانون الغاز المثالي ومعادلة كلابيرون، وكلاهما يحتاج إلى درجة "
        "الحرارة المطلقة. حوّلها إلى الكلفن أولًا.",
    ),
    "bubble-growth",
)
RADIANS = Mistake(
    "contact-angle-in-radians",
    Text("Contact angle in radians", "زاوية التلامس بالراديان"),
    Text(
        "You converted the contact angle to radians. The constant of this formula was fitted with the angle in "
        "degrees, so put the degrees in as they are.",
        "حوّلت زاوية التلامس إلى الراديان. وثابت هذه الصيغة مستخرج والزاوية بالدرجات، فعوّض بالدرجات كما هي.",
    ),
    "bubble-departure",
)
ROOT_LOST = Mistake(
    "capillary-length-root",
    Text("Square root left out", "إغفال الجذر التربيعي"),
    Text(
        "You used the ratio of surface tension to buoyancy without its root. `σ/(g Δρ)` is an area, and only its "
        "square root is the length that sets the size of a bubble.",
        "استخدمت نسبة التوتر السطحي إلى الطفو دون جذرها. فالمقدار `σ/(g Δρ)` مساحة، وجذره التربيعي هو الطول الذي يحدد "
        "حجم الفقاعة.",
    ),
    "bubble-departure",
)
TENSIONS_INVERTED = Mistake(
    "tension-ratio-inverted",
    Text("Ratio of tensions upside down", "قلب نسبة التوترين"),
    Text(
        "You divided by the ratio of the tensions. The formula multiplies by it: the tension between liquid and "
        "vapour is on top, and that between liquid and solid below.",
        "قسمت على نسبة التوترين، والصيغة تضرب فيها: فالتوتر بين السائل والبخار في البسط، والتوتر بين السائل والسطح "
        "الصلب في المقام.",
    ),
    "bubble-departure",
)
