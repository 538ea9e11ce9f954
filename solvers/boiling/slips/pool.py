"""Mistakes about the temperatures and the area of any boiling surface."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

SURFACE_FOR_EXCESS = Mistake(
    "surface-for-excess-temperature",
    Text("Surface temperature used as the excess", "درجة حرارة السطح مكان الزائدة"),
    Text(
        "You put the surface temperature itself where `ΔT` belongs. Boiling is driven only by how far the surface is "
        "above saturation, so subtract the saturation temperature first.",
        "وضعت درجة حرارة السطح نفسها مكان `ΔT`. والغليان لا يدفعه إلا مقدار علو السطح عن درجة التشبع، فاطرح درجة "
        "التشبع أولًا.",
    ),
    "boiling-curve",
)
EXCESS_FOR_SURFACE = Mistake(
    "excess-for-surface-temperature",
    Text("Excess given as the surface temperature", "الزائدة مكان درجة حرارة السطح"),
    Text(
        "You stopped at the excess temperature, which is only a difference. Add it to the saturation temperature to "
        "get the temperature of the surface.",
        "توقفت عند درجة الحرارة الزائدة، وهي فرق فحسب. أضفها إلى درجة التشبع لتحصل على درجة حرارة السطح.",
    ),
    "boiling-curve",
)
BOILS_AT_100 = Mistake(
    "always-boils-at-100",
    Text("Saturation taken as `100 °C`", "افتراض التشبع عند `100 °C`"),
    Text(
        "You took the liquid to boil at `100 °C`, which holds only for water at `1 atm`. Use the saturation "
        "temperature of this liquid at this pressure.",
        "افترضت أن السائل يغلي عند `100 °C`، وهذا لا يصح إلا للماء عند `1 atm`. استخدم درجة تشبع هذا السائل عند هذا "
        "الضغط.",
    ),
    "boiling-curve",
)
CROSS_SECTION = Mistake(
    "wire-cross-section-for-side",
    Text("Cross-section used as the area", "مساحة المقطع مكان المساحة الجانبية"),
    Text(
        "You used the wire's cross-section. The current passes through that, but the heat leaves through the side, "
        "which the liquid touches. Use `A = π d L`.",
        "استخدمت مساحة مقطع السلك. التيار هو الذي يعبر المقطع، أما الحرارة فتخرج من الجانب الذي يلامسه السائل. استخدم "
        "`A = π d L`.",
    ),
    "boiling-curve",
)
HALF_THE_SIDE = Mistake(
    "heater-radius-for-diameter",
    Text("Radius in the circumference", "نصف القطر مكان القطر في المحيط"),
    Text(
        "Your area is half of the heater's side, as happens with the radius in place of the diameter. The "
        "circumference is `π d`, or `2 π r`.",
        "المساحة عندك نصف المساحة الجانبية للسخان، وهذا ما يحدث عند وضع نصف القطر مكان القطر. المحيط هو `π d`، أي "
        "`2 π r`.",
    ),
    "boiling-curve",
)
PAN_AREA = Mistake(
    "pan-diameter-for-radius",
    Text("Diameter used as the pan's radius", "قطر الإناء مكان نصف قطره"),
    Text(
        "You took the area of the bottom as `π d²`, which is four times too large. A circle has `π r²`, or `π d²/4`.",
        "حسبت مساحة القاع من `π d²`، وهذا أربعة أضعافها. مساحة الدائرة `π r²`، أي `π d²/4`.",
    ),
    "boiling-curve",
)
