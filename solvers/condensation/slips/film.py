"""Mistakes in Nusselt's film, on any surface."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

WALL_FOR_DIFFERENCE = Mistake(
    "condenser-wall-for-difference",
    Text("Wall temperature used as `ΔT`", "درجة حرارة الجدار مكان `ΔT`"),
    Text(
        "You put the wall temperature itself where `ΔT` belongs. The film is driven by the difference between its two "
        "faces: the saturation temperature less the wall's.",
        "وضعت درجة حرارة الجدار نفسها مكان `ΔT`. والذي يدفع الحرارة عبر الغشاء هو الفرق بين وجهيه: درجة التشبع ناقص "
        "درجة حرارة الجدار.",
    ),
    "film-or-drops",
)
KILOJOULES = Mistake(
    "condensation-kilojoules",
    Text("Latent heat left in `kJ/kg`", "ترك الحرارة الكامنة بوحدة `kJ/kg`"),
    Text(
        "You put the latent heat under the root in `kJ/kg`, beside a conductivity in watts. The fourth root hides the "
        "factor of a thousand, so the result still looks plausible. Convert to `J/kg` first.",
        "وضعت الحرارة الكامنة تحت الجذر بوحدة `kJ/kg`، والموصلية بجانبها بالواط. والجذر الرابع يخفي عامل الألف، فتبدو "
        "النتيجة معقولة. حوّلها إلى `J/kg` أولًا.",
    ),
    "nusselt-film",
)
PROPERTIES_AT_ONE_FACE = Mistake(
    "condensate-properties-at-one-face",
    Text("Properties not at the film temperature", "الخواص عند غير درجة حرارة الغشاء"),
    Text(
        "You took the liquid's properties at the temperature of one face of the film. The liquid spans the range from "
        "the wall to saturation, so take them at the mean of the two. Only the latent heat and the vapour belong at "
        "saturation.",
        "أخذت خواص السائل عند درجة حرارة أحد وجهي الغشاء. وحرارة السائل تتدرج من الجدار إلى التشبع، فخذها عند متوسط "
        "الدرجتين. ولا يؤخذ عند التشبع إلا الحرارة الكامنة وخواص البخار.",
    ),
    "nusselt-film",
)
LOCAL_FOR_MEAN = Mistake(
    "condensation-local-for-mean",
    Text("Local coefficient for the mean", "المعامل الموضعي مكان المتوسط"),
    Text(
        "You used the coefficient at the lower edge for the whole surface. The film is thickest there, so that is the "
        "smallest value. Nusselt's mean is `4/3` of it.",
        "استخدمت معامل الحافة السفلى للسطح كله. والغشاء هناك أسمك ما يكون، فهذه أصغر قيمة. ومتوسط نسلت يساوي `4/3` "
        "منها.",
    ),
    "nusselt-film",
)
THREE_QUARTERS = Mistake(
    "condensation-three-quarters",
    Text("`3/4` in place of `4/3`", "الكسر `3/4` مكان `4/3`"),
    Text(
        "You multiplied the local coefficient by `3/4`. The film is thinner higher up, so the mean must be larger "
        "than the value at the lower edge: multiply by `4/3`.",
        "ضربت المعامل الموضعي في `3/4`. والغشاء أرق في الأعلى، فلا بد أن يزيد المتوسط على قيمة الحافة السفلى: اضرب في "
        "`4/3`.",
    ),
    "nusselt-film",
)
VELOCITIES_CONFUSED = Mistake(
    "film-mean-and-greatest-velocity",
    Text("Mean and greatest velocity confused", "الخلط بين السرعة المتوسطة والقصوى"),
    Text(
        "You found the other of the film's two velocities. The greatest, at the free surface, is `Δρ g δ²/(2μ)`. The "
        "mean is two thirds of that, with `3μ` below.",
        "حسبت السرعة الأخرى من سرعتي الغشاء. السرعة القصوى، عند السطح الحر، هي `Δρ g δ²/(2μ)`. والمتوسطة ثلثاها، أي "
        "بوضع `3μ` في المقام.",
    ),
    "falling-film",
)
MCADAMS_LEFT_OUT = Mistake(
    "mcadams-left-out",
    Text("McAdams' correction left out", "إغفال تصحيح ماك آدمز"),
    Text(
        "You used Nusselt's `0.943`, which is for a smooth film. This problem allows for ripples, which raise the "
        "mean coefficient by a fifth. Use McAdams' `1.13`.",
        "استخدمت ثابت نسلت `0.943`، وهو للغشاء الأملس. وهذه المسألة تراعي التموجات التي ترفع المعامل المتوسط بمقدار "
        "الخُمس. استخدم ثابت ماك آدمز `1.13`.",
    ),
    "nusselt-film",
)
MCADAMS_TWICE = Mistake(
    "mcadams-twice",
    Text("McAdams' correction made twice", "تطبيق تصحيح ماك آدمز مرتين"),
    Text(
        "You used `1.13` and then multiplied by `1.2` as well. `1.13` is already `1.2 × 0.943`, so use one or the "
        "other.",
        "استخدمت `1.13` ثم ضربت أيضًا في `1.2`. والثابت `1.13` هو نفسه `1.2 × 0.943`، فاكتفِ بأحدهما.",
    ),
    "nusselt-film",
)
MCADAMS_MISPLACED = Mistake(
    "mcadams-misplaced",
    Text("McAdams' correction out of place", "تصحيح ماك آدمز في غير موضعه"),
    Text(
        "You applied McAdams' factor of `1.2` where it does not belong. It is only for the mean coefficient of a "
        "vertical or inclined surface, when the problem asks for it. Film thicknesses and horizontal tubes keep "
        "Nusselt's values.",
        "طبقت عامل ماك آدمز `1.2` في غير موضعه. فهو للمعامل المتوسط لسطح رأسي أو مائل فقط، وحين تطلبه المسألة. أما "
        "سمك الغشاء والأنابيب الأفقية فتبقى على قيم نسلت.",
    ),
    "nusselt-film",
)
LAMINAR_KEPT = Mistake(
    "condensate-laminar-kept",
    Text("Laminar formula for a turbulent film", "صيغة الرقائقي لغشاء مضطرب"),
    Text(
        "You used the laminar formula, which ends at a film Reynolds number of about `1800`. Beyond that, eddies "
        "carry heat across the film. Use Kirkbride's correlation, `h = 0.0077 S Re^0.4`.",
        "استخدمت صيغة الغشاء الرقائقي، وهي تنتهي عند رقم رينولدز للغشاء يقارب `1800`. وبعده تنقل الدوامات الحرارة عبر "
        "الغشاء. استخدم علاقة كيركبرايد `h = 0.0077 S Re^0.4`.",
    ),
    "film-reynolds-number",
)
FOUR_DROPPED = Mistake(
    "film-reynolds-without-four",
    Text("The `4` of the Reynolds number dropped", "إسقاط العدد `4` من رقم رينولدز"),
    Text(
        "You built the Reynolds number on the film's thickness. It is built on the hydraulic diameter, which is four "
        "times that, so `Re = 4Γ/μ`.",
        "بنيت رقم رينولدز على سمك الغشاء. وهو يُبنى على القطر الهيدروليكي الذي يساوي أربعة أمثال السمك، أي `Re = 4Γ/μ`.",
    ),
    "film-reynolds-number",
)
