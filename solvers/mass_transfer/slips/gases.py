"""Mistakes in describing a mixture, and in the ideal gas law."""

from solvers.core.slips import Mistake
from solvers.core.text import Text

CELSIUS = Mistake(
    "concentration-in-celsius",
    Text("`°C` in the ideal gas law", "درجات مئوية في قانون الغاز المثالي"),
    Text(
        "You put a Celsius temperature into `R T`. The ideal gas law counts from absolute zero, so convert to kelvin "
        "first.",
        "وضعت درجة مئوية في `R T`. وقانون الغاز المثالي يبدأ العد من الصفر المطلق، فحوّل إلى الكلفن أولًا.",
    ),
    "gas-mixtures",
)
CONSTANT_OF_AIR = Mistake(
    "gas-constant-of-air",
    Text("Gas constant of air", "ثابت الغاز للهواء"),
    Text(
        "You used `287 J/(kg·K)`, which belongs to air alone. Each gas or mixture has its own constant: "
        "`8314 J/(kmol·K)` over its molar mass.",
        "استخدمت `287 J/(kg·K)`، وهو خاص بالهواء وحده. ولكل غاز أو خليط ثابته: `8314 J/(kmol·K)` مقسومًا على كتلته "
        "المولية.",
    ),
    "gas-mixtures",
)
MOLES_FOR_MASS = Mistake(
    "molar-mass-left-out",
    Text("Molar mass left out", "إغفال الكتلة المولية"),
    Text(
        "You counted kilomoles where kilograms are needed. A molar concentration, such as `p/(R T)` with the "
        "universal constant, must be multiplied by the molar mass to give mass.",
        "حسبت بالكيلومولات حيث تلزم الكيلوجرامات. فالتركيز المولي، مثل `p/(R T)` بالثابت العام، يجب ضربه في الكتلة "
        "المولية ليعطي الكتلة.",
    ),
    "gas-mixtures",
)
MILLIMETRES_OF_MERCURY = Mistake(
    "pressure-left-in-mmhg",
    Text("Pressure left in `mmHg`", "ترك الضغط بوحدة `mmHg`"),
    Text(
        "You left the total pressure in `mmHg`. Any unit will do inside the logarithm, where it cancels, but "
        "`P M/(R T)` needs pascals. One `mmHg` is `133.3 Pa`.",
        "تركت الضغط الكلي بوحدة `mmHg`. وأي وحدة تصلح داخل اللوغاريثم لأنها تُختصر، لكن `P M/(R T)` يحتاج إلى "
        "الباسكال. وكل `1 mmHg` يساوي `133.3 Pa`.",
    ),
    "stefans-law",
)
FRACTIONS_CONFUSED = Mistake(
    "mole-and-mass-fraction",
    Text("Mole and mass fractions confused", "الخلط بين الكسر المولي والكتلي"),
    Text(
        "You took the share of the moles and the share of the mass to be the same. The heavier gas has more of the "
        "mass than of the moles. Convert with `w = x M_i/M`.",
        "عددت النصيب من المولات والنصيب من الكتلة شيئًا واحدًا. والغاز الأثقل نصيبه من الكتلة أكبر من نصيبه من "
        "المولات. حوّل بالعلاقة `w = x M_i/M`.",
    ),
    "gas-mixtures",
)
TOTAL_FOR_PARTIAL = Mistake(
    "total-for-partial-pressure",
    Text("Total pressure for the partial", "الضغط الكلي مكان الجزئي"),
    Text(
        "You found one gas's concentration from the total pressure. Each gas fills the vessel at its own partial "
        "pressure, so multiply the total by its mole fraction first.",
        "حسبت تركيز أحد الغازين من الضغط الكلي. وكل غاز يملأ الوعاء عند ضغطه الجزئي، فاضرب الضغط الكلي في كسره المولي "
        "أولًا.",
    ),
    "gas-mixtures",
)
TOTAL_FOR_DRY_AIR = Mistake(
    "humidity-total-for-dry-air",
    Text("`P` in place of `P − p_v`", "الضغط `P` مكان `P − p_v`"),
    Text(
        "You divided by the total pressure. The specific humidity is per kilogram of dry air, and the dry air has "
        "only the partial pressure `P − p_v`.",
        "قسمت على الضغط الكلي. والرطوبة النوعية لكل كيلوجرام من الهواء الجاف، وليس للهواء الجاف إلا الضغط الجزئي "
        "`P − p_v`.",
    ),
    "humidity",
)
RATIO_OF_MOLES = Mistake(
    "humidity-without-0622",
    Text("The factor `0.622` left out", "إغفال العامل `0.622`"),
    Text(
        "You stopped at the ratio of the partial pressures, which compares moles. The specific humidity compares "
        "masses, so multiply by the ratio of the molar masses, `0.622`.",
        "توقفت عند نسبة الضغطين الجزئيين، وهي تقارن المولات. والرطوبة النوعية تقارن الكتل، فاضرب في نسبة الكتلتين "
        "الموليتين `0.622`.",
    ),
    "humidity",
)
HUMIDITIES_CONFUSED = Mistake(
    "relative-humidity-for-saturation",
    Text("Relative humidity and percentage saturation confused", "الخلط بين الرطوبة النسبية والنسبة المئوية للتشبع"),
    Text(
        "You took the two to be the same. The relative humidity compares pressures, `p_v/p_sat`. The percentage "
        "saturation compares specific humidities, `ω/ω_sat`, and is a little lower.",
        "عددتهما شيئًا واحدًا. الرطوبة النسبية تقارن ضغطين، `p_v/p_sat`. والنسبة المئوية للتشبع تقارن رطوبتين نوعيتين، "
        "`ω/ω_sat`، وهي أقل منها قليلًا.",
    ),
    "humidity",
)
