"""Mistakes about the shape of a plate or a vertical tube."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

WIDTH_FOR_HEIGHT = Mistake(
    "condenser-width-for-height",
    Text("Width and height exchanged", "تبديل العرض والارتفاع"),
    Text(
        "You put the plate's width into the formula for the film. What counts is how far the film runs down, which is "
        "the height. The width enters only the area and the wetted edge.",
        "وضعت عرض اللوح في صيغة الغشاء. والعبرة بالمسافة التي ينحدرها الغشاء، وهي الارتفاع. أما العرض فلا يدخل إلا في "
        "المساحة والحافة المبللة.",
    ),
    "nusselt-film",
)
BOTH_FACES = Mistake(
    "condenser-both-faces",
    Text("Both faces counted", "حساب الوجهين معًا"),
    Text(
        "You used twice the wetted area. The vapour condenses on one face only, so the area is the height times the "
        "width.",
        "استخدمت ضعف المساحة المبللة. والبخار يتكثف على وجه واحد فقط، فالمساحة هي الارتفاع في العرض.",
    ),
    "film-or-drops",
)
DIAMETER_FOR_HEIGHT = Mistake(
    "vertical-tube-diameter-for-length",
    Text("Diameter for a vertical tube's length", "القطر مكان طول الأنبوب الرأسي"),
    Text(
        "You put the diameter under the root. On a vertical tube the film runs down the whole length, as on a plate, "
        "so the length belongs there. The diameter gives only the perimeter.",
        "وضعت القطر تحت الجذر. والغشاء على الأنبوب الرأسي ينحدر على الطول كله كما على اللوح، فالطول هو الذي يوضع "
        "هناك. والقطر لا يعطي إلا المحيط.",
    ),
    "nusselt-film",
)
DIAMETER_FOR_PERIMETER = Mistake(
    "film-diameter-for-perimeter",
    Text("Diameter for the wetted perimeter", "القطر مكان المحيط المبلل"),
    Text(
        "You divided the flow by the tube's diameter. The condensate leaves all round a vertical tube, so the wetted "
        "perimeter is `π d`.",
        "قسمت التدفق على قطر الأنبوب. والمتكثف يغادر الأنبوب الرأسي من محيطه كله، فالمحيط المبلل هو `π d`.",
    ),
    "film-reynolds-number",
)
COSINE = Mistake(
    "inclined-film-cosine",
    Text("Cosine for the sine", "جيب التمام مكان الجيب"),
    Text(
        "You took the cosine of the angle. With the angle measured from the horizontal, the gravity along the plate "
        "is `g sin θ`. As a check, an upright plate must get the whole of `g`.",
        "أخذت جيب تمام الزاوية. وإذا قيست الزاوية من الأفق فمركبة الجاذبية على طول اللوح هي `g sin θ`. وللتحقق: يجب "
        "أن ينال اللوح الرأسي `g` كاملة.",
    ),
    "nusselt-film",
)
SINE_OUTSIDE_THE_ROOT = Mistake(
    "inclined-film-sine-root",
    Text("Sine without its fourth root", "الجيب دون جذره الرابع"),
    Text(
        "You multiplied the coefficient by the sine itself. The slope changes only `g`, which stands under the fourth "
        "root, so multiply by `(sin θ)^(1/4)`.",
        "ضربت المعامل في الجيب نفسه. والميل لا يغير إلا `g`، وهي تحت الجذر الرابع، فاضرب في `(sin θ)^(1/4)`.",
    ),
    "nusselt-film",
)
RATIO_INVERTED = Mistake(
    "orientation-ratio-inverted",
    Text("Ratio upside down", "قلب النسبة"),
    Text(
        "You found the vertical coefficient over the horizontal one. The film on a long tube stays thinner when the "
        "tube lies down, so the ratio asked for is `0.769 (L/d)^(1/4)`.",
        "حسبت نسبة المعامل الرأسي إلى الأفقي. والغشاء على الأنبوب الطويل يبقى أرق حين يكون أفقيًا، فالنسبة المطلوبة "
        "هي `0.769 (L/d)^(1/4)`.",
    ),
    "horizontal-or-vertical",
)
CONSTANTS_CANCELLED = Mistake(
    "orientation-constants-cancelled",
    Text("The two constants cancelled", "اختصار الثابتين"),
    Text(
        "You cancelled the constants along with the properties. They differ: `0.725` for a horizontal tube and "
        "`0.943` for a vertical one. Keep their ratio in front of `(L/d)^(1/4)`.",
        "اختصرت الثابتين مع الخواص. وهما مختلفان: `0.725` للأنبوب الأفقي و`0.943` للرأسي. أبقِ نسبتهما أمام "
        "`(L/d)^(1/4)`.",
    ),
    "horizontal-or-vertical",
)
BRITISH_CONSTANTS = Mistake(
    "steam-shortcut-british-constants",
    Text("British constants with SI data", "ثوابت بريطانية مع معطيات دولية"),
    Text(
        "You used `3100` or `4000` with metres and kelvins. Those constants need feet and `°F`. In SI they are "
        "`10750` for a horizontal tube and `13870` for a vertical one.",
        "استخدمت `3100` أو `4000` مع المتر والكلفن. وهذان الثابتان يحتاجان إلى القدم و`°F`. وهما بالوحدات الدولية "
        "`10750` للأنبوب الأفقي و`13870` للرأسي.",
    ),
    "horizontal-or-vertical",
)
