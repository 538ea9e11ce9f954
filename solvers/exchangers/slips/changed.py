"""Slips in going from one state of an exchanger to another."""

from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text
from solvers.exchangers.slips.differences import SWAPPED_DIRECTION

SAME_COEFFICIENT = Mistake(
    "coefficient-kept-after-flow-change",
    Text("The old coefficient with the new flow", "المعامل القديم مع السريان الجديد"),
    Text(
        "You kept the overall coefficient as it was. A new flow changes the film coefficient on its own side, as the "
        "flow to the power 0.8. Scale that film, and add the resistances again.",
        "أبقيت المعامل الإجمالي كما كان. وتغير معدل السريان يغيّر معامل الغشاء في جانبه، بنسبة السريان مرفوعة إلى "
        "الأس `0.8`. عدِّل معامل هذا الغشاء، ثم اجمع المقاومات من جديد.",
    ),
    "changing-the-operation",
)
WHOLE_COEFFICIENT = Mistake(
    "overall-coefficient-scaled-with-flow",
    Text("The whole coefficient scaled with the flow", "تعديل المعامل الإجمالي كله مع السريان"),
    Text(
        "You applied the power 0.8 to the overall coefficient. Only the film of the stream whose flow changes follows "
        "it; the other resistance stays. Scale that one film, and then find `U` from both.",
        "طبقت الأس `0.8` على المعامل الإجمالي. والذي يتبع السريان هو غشاء التيار الذي تغير سريانه وحده، وتبقى "
        "المقاومة الأخرى كما هي. عدِّل معامل هذا الغشاء، ثم احسب `U` من الغشاءين.",
    ),
    "changing-the-operation",
)
SAME_EFFECTIVENESS = Mistake(
    "effectiveness-kept-after-change",
    Text("The old effectiveness", "الفاعلية القديمة"),
    Text(
        "You carried the effectiveness over to the new state. It stays only if nothing but the inlets change. A new "
        "coefficient, area or flow changes `NTU`, so find that first and the new effectiveness from it.",
        "نقلت الفاعلية كما هي إلى الحالة الجديدة. وهي لا تثبت إلا إذا لم يتغير غير درجتي الدخول. فتغير المعامل أو "
        "المساحة أو السريان يغيّر `NTU`، فاحسبه أولًا ثم احسب منه الفاعلية الجديدة.",
    ),
    "changing-the-operation",
)
SCALED_EFFECTIVENESS = Mistake(
    "effectiveness-scaled-with-coefficient",
    Text("The effectiveness scaled with `U`", "تعديل الفاعلية بنسبة `U`"),
    Text(
        "You multiplied the effectiveness by the change in the coefficient. It is `NTU` that is in proportion to `U`; "
        "the effectiveness grows ever more slowly. Scale `NTU`, and put it into the arrangement's relation.",
        "ضربت الفاعلية في نسبة تغير المعامل. والذي يتناسب مع `U` هو `NTU`، أما الفاعلية فتزداد ببطء متزايد. عدِّل "
        "`NTU`، ثم عوّض به في علاقة الترتيب.",
    ),
    "changing-the-operation",
)
OLD_INLETS = Mistake(
    "old-inlet-difference",
    Text("The old difference between the inlets", "الفرق القديم بين درجتي الدخول"),
    Text(
        "You multiplied the new effectiveness by the old difference between the inlets. An inlet has changed, and "
        "with it the most that a stream can change. Use the new inlet temperatures throughout.",
        "ضربت الفاعلية الجديدة في الفرق القديم بين درجتي الدخول. وقد تغيرت إحداهما، فتغير معها أقصى تغير ممكن للتيار. "
        "استخدم درجتي الدخول الجديدتين في الحل كله.",
    ),
    "changing-the-operation",
)
PROPORTIONAL_LENGTH = Mistake(
    "length-scaled-with-temperature-change",
    Text("The length in proportion to the change", "الطول بالتناسب مع تغير درجة الحرارة"),
    Text(
        "You scaled the length with the stream's temperature change. The mean difference changes too: each further "
        "degree is won with less difference to drive it. Find the new `NTU`, and scale the length with that.",
        "جعلت الطول متناسبًا مع تغير درجة حرارة التيار. لكن متوسط الفرق يتغير أيضًا، فكل درجة إضافية تُكتسب بفرق دافع "
        "أصغر. احسب `NTU` الجديد، واجعل الطول متناسبًا معه.",
    ),
    "changing-the-operation",
)

CHANGED_OPERATION = (
    Slip(SAME_COEFFICIENT, {"new_overall_coefficient": "overall_coefficient"}),
    Slip(WHOLE_COEFFICIENT, {"new_overall_coefficient": "overall_coefficient * hot_flow_ratio^0.8"}),
    Slip(SAME_EFFECTIVENESS, {"new_effectiveness": "effectiveness"}, only={"find": ["outlets"]}),
    Slip(
        SCALED_EFFECTIVENESS,
        {"new_effectiveness": "effectiveness * overall_coefficient_ratio"},
        only={"find": ["outlets"]},
    ),
    Slip(OLD_INLETS, {"new_inlet_difference": "inlet_difference"}),
    Slip(PROPORTIONAL_LENGTH, {"area_ratio": "new_hot_temperature_drop / hot_temperature_drop"}),
    *SWAPPED_DIRECTION,
)
