"""Mistakes in the relations of Jakob, Rohsenow and Zuber."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

CUBE_LOST = Mistake(
    "boiling-cube-lost",
    Text("Cube or cube root left out", "إغفال التكعيب أو الجذر التكعيبي"),
    Text(
        "The power of three has gone missing. To find the flux, cube the whole bracket that holds the excess "
        "temperature. To find the excess temperature, finish with a cube root.",
        "سقط الأس الثالث من حسابك. لإيجاد الفيض كعِّب القوس الذي يحوي درجة الحرارة الزائدة كله. ولإيجاد درجة الحرارة "
        "الزائدة اختم بالجذر التكعيبي.",
    ),
    "rohsenow",
)
OTHER_EXPONENT = Mistake(
    "rohsenow-other-exponent",
    Text("Prandtl exponent of another liquid", "أس براندتل لسائل آخر"),
    Text(
        "You raised the Prandtl number to the wrong power. In Rohsenow's relation `n` is `1` for water and `1.7` for "
        "other liquids, and the surface constant holds only with its own `n`.",
        "رفعت رقم براندتل إلى أس خاطئ. في علاقة روزناو يساوي `n` الواحد للماء و`1.7` لغيره من السوائل، وثابت السطح لا "
        "يصح إلا مع الأس الخاص به.",
    ),
    "rohsenow",
)
KILOJOULES = Mistake(
    "rohsenow-kilojoules",
    Text("Latent heat left in `kJ/kg`", "ترك الحرارة الكامنة بوحدة `kJ/kg`"),
    Text(
        "You put the latent heat in as `kJ/kg`, while the other properties are in joules and watts. Convert it to "
        "`J/kg` everywhere: Rohsenow's bracket has no dimensions only if `c_p` and `h_fg` share a unit of energy.",
        "عوّضت عن الحرارة الكامنة بوحدة `kJ/kg`، وبقية الخواص بالجول والواط. حوّلها إلى `J/kg` في كل موضع، فقوس "
        "روزناو لا يكون عديم الأبعاد إلا إذا اتفق `c_p` و`h_fg` في وحدة الطاقة.",
    ),
    "rohsenow",
)
DENSITY_OUTSIDE_THE_ROOT = Mistake(
    "critical-flux-density-root",
    Text("Vapour density without its root", "كثافة البخار دون جذرها"),
    Text(
        "You multiplied by the vapour's density itself. In the critical flux it stands under a square root, because "
        "denser vapour breaks up at a lower speed.",
        "ضربت في كثافة البخار نفسها. وهي في الفيض الحرج تحت جذر تربيعي، لأن أعمدة البخار الأكثف تتفكك عند سرعة أقل.",
    ),
    "critical-flux",
)
SQUARE_ROOT = Mistake(
    "critical-flux-square-root",
    Text("Square root for the fourth root", "الجذر التربيعي مكان الرابع"),
    Text(
        "You took the square root of `g σ (ρ_l − ρ_v)`. That bracket has the power `1/4`; only the vapour's density "
        "has a square root.",
        "أخذت الجذر التربيعي للمقدار `g σ (ρ_l − ρ_v)`. وأس هذا القوس `1/4`، والجذر التربيعي لكثافة البخار وحدها.",
    ),
    "critical-flux",
)
OTHER_POSITION = Mistake(
    "jakob-other-position",
    Text("Form for the other position", "صيغة الوضع الآخر"),
    Text(
        "You used Jakob's form for the other position of the plate. A horizontal plate has `0.16` with the power "
        "`0.33`, and a vertical one `0.61` with the power `0.25`.",
        "استخدمت صيغة جاكوب للوضع الآخر للوح. للوح الأفقي الثابت `0.16` مع الأس `0.33`، وللرأسي `0.61` مع الأس `0.25`.",
    ),
    "low-flux",
)
GRASHOF_ALONE = Mistake(
    "jakob-without-prandtl",
    Text("Prandtl number left out", "إغفال رقم براندتل"),
    Text(
        "You raised the Grashof number alone to the power. It describes only the flow, and the heat transfer depends "
        "on the liquid's Prandtl number too. Use the product `Gr Pr`.",
        "رفعت رقم جراشوف وحده إلى الأس. وهو يصف السريان فقط، أما انتقال الحرارة فيعتمد أيضًا على رقم براندتل للسائل. "
        "استخدم حاصل الضرب `Gr Pr`.",
    ),
    "low-flux",
)
DYNAMIC_VISCOSITY = Mistake(
    "jakob-dynamic-viscosity",
    Text("Dynamic viscosity in the Grashof number", "اللزوجة الديناميكية في رقم جراشوف"),
    Text(
        "You divided by the square of the dynamic viscosity, and left out the density. The Grashof number needs the "
        "kinematic viscosity, `ν = μ/ρ`.",
        "قسمت على مربع اللزوجة الديناميكية وأغفلت الكثافة. ورقم جراشوف يحتاج إلى اللزوجة الحركية `ν = μ/ρ`.",
    ),
    "low-flux",
)
