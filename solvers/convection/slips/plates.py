"""Slips in the boundary layer of a flat plate, and in its heat transfer."""

from solvers.convection.slips.common import WALL_VISCOSITY
from solvers.convection.slips.surfaces import BOTH_FACES
from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

CELSIUS_IN_GAS_LAW = Mistake(
    "convection-celsius-in-gas-law",
    Text("Celsius in the gas law", "الدرجة المئوية في قانون الغاز"),
    Text(
        "You found the density from `ρ = p/(RT)` with the temperature in degrees Celsius, so the density and the "
        "Reynolds number are far out. The gas law needs kelvins: add 273.15.",
        "حسبت الكثافة من `ρ = p/(RT)` بالدرجة المئوية، فابتعدت الكثافة ورقم رينولدز كثيرًا عن الصحيح. قانون الغاز "
        "يحتاج إلى الكلفن، فأضف `273.15`.",
    ),
    "property-temperature",
)
STREAM_FOR_FILM = Mistake(
    "stream-for-film-temperature",
    Text("Properties at the stream's temperature", "الخواص عند درجة حرارة التيار"),
    Text(
        "You took the fluid's density, or its other properties, at the temperature of the free stream. The heat "
        "crosses the boundary layer, which lies between the wall and the stream. Take them all at the film "
        "temperature, half way between the two.",
        "أخذت كثافة المائع، أو خواصه الأخرى، عند درجة حرارة التيار الحر. والحرارة تعبر الطبقة الحدية الواقعة بين "
        "الجدار والتيار. خذ الخواص كلها عند درجة حرارة الغشاء، في منتصف ما بينهما.",
    ),
    "property-temperature",
)
LOCAL_FOR_MEAN = Mistake(
    "plate-local-for-mean",
    Text("The local value for the mean", "القيمة الموضعية بدل المتوسطة"),
    Text(
        "You used the coefficient at the trailing edge for the whole plate. It changes along the plate, so the whole "
        "needs its mean. For friction, or a plate at one temperature, the mean of a laminar layer is twice the last "
        "value; other cases have their own relation.",
        "استخدمت المعامل عند الحافة الخلفية للوح كله. وهو يتغير على طول اللوح، فيلزم متوسطه. وفي الاحتكاك، أو اللوح "
        "المنتظم درجة الحرارة، يكون متوسط الطبقة الرقائقية ضعف القيمة الأخيرة، وللحالات الأخرى علاقاتها.",
    ),
    "friction-and-heat",
)
DOUBLED_LOCAL = Mistake(
    "local-value-doubled",
    Text("The local value doubled", "مضاعفة القيمة الموضعية"),
    Text(
        "You took the mean as twice the value at the trailing edge. That holds only where the local value falls as "
        "`1/√x`: in a laminar layer that starts at the leading edge. With turbulence or an unheated start, use the "
        "mean relation for that case.",
        "أخذت المتوسط ضعف القيمة عند الحافة الخلفية. ولا يصح ذلك إلا إذا تناقصت القيمة الموضعية مع `1/√x`، أي في طبقة "
        "رقائقية تبدأ من الحافة الأمامية. فمع الاضطراب أو البداية غير المسخَّنة استخدم علاقة المتوسط الخاصة بالحالة.",
    ),
    "mixed-layer",
)
LAMINAR_START = Mistake(
    "laminar-start-forgotten",
    Text("The laminar start forgotten", "نسيان البداية الرقائقية"),
    Text(
        "You treated the layer as turbulent from the leading edge. Its first part is laminar, with less friction, "
        "less heat transfer and slower growth. Keep the term that takes this off: 871 in the mean Nusselt number, "
        "`1742/Re` in the mean friction, `10256/Re` in `δ/x`.",
        "عاملت الطبقة كأنها مضطربة من الحافة الأمامية. وجزؤها الأول رقائقي، احتكاكه وانتقال الحرارة فيه ونموه أقل. "
        "أبقِ الحد الذي يطرح ذلك: 871 في رقم نسلت المتوسط، و`1742/Re` في متوسط الاحتكاك، و`10256/Re` في `δ/x`.",
    ),
    "mixed-layer",
)
PIPE_TRANSITION = Mistake(
    "pipe-transition-on-plate",
    Text("A turbulent relation for a laminar layer", "علاقة مضطربة لطبقة رقائقية"),
    Text(
        "You used a turbulent relation, perhaps because the Reynolds number is above 2100. That limit belongs to "
        "pipes. On a plate the layer stays laminar up to about `5×10⁵`.",
        "استخدمت علاقة للطبقة المضطربة، ربما لأن رقم رينولدز أكبر من 2100. وهذا الحد خاص بالأنابيب. أما على اللوح "
        "فتبقى الطبقة رقائقية حتى نحو `5×10⁵`.",
    ),
    "continuity",
)
TRANSITION_MISSED = Mistake(
    "plate-transition-missed",
    Text("A laminar relation past transition", "علاقة رقائقية بعد التحول"),
    Text(
        "You used a laminar relation for the whole plate. Its Reynolds number is beyond the critical one, so the "
        "layer turns turbulent on the way. Use the relation for a layer that is laminar first and turbulent after.",
        "استخدمت علاقة رقائقية للوح كله. ورقم رينولدز له يتجاوز القيمة الحرجة، فتتحول الطبقة إلى مضطربة قبل نهايته. "
        "استخدم علاقة الطبقة التي تبدأ رقائقية ثم تضطرب.",
    ),
    "mixed-layer",
)
UNIFORM_PROFILE = Mistake(
    "stream-velocity-across-layer",
    Text("The stream's velocity all across the layer", "سرعة التيار في سمك الطبقة كله"),
    Text(
        "You took the flow in the layer as `ρubδ`, as if all of it moved with the free stream. The fluid slows "
        "towards the wall. Summing the profile gives `5/8` of that in a laminar layer, and `7/8` in a turbulent one.",
        "حسبت السريان في الطبقة من `ρubδ` كأنها كلها تتحرك بسرعة التيار الحر. والمائع يتباطأ كلما اقترب من الجدار. "
        "وتكامل توزيع السرعة يعطي `5/8` من ذلك في الطبقة الرقائقية و`7/8` في المضطربة.",
    ),
    "cubic-profile",
)
ISOTHERMAL_CONSTANT = Mistake(
    "isothermal-relation-for-flux",
    Text("The relation for a uniform temperature", "علاقة درجة الحرارة المنتظمة"),
    Text(
        "You used the constants for a plate at one temperature, but this plate releases a uniform flux. Its laminar "
        "coefficient is over a third higher: 0.453 stands for 0.332, and in the Churchill–Ozoe relation 0.4637 and "
        "0.0207 stand for 0.3387 and 0.0468.",
        "استخدمت ثوابت اللوح المنتظم درجة الحرارة، وهذا اللوح يطلق فيضًا منتظمًا. ومعامله الرقائقي أعلى بأكثر من "
        "الثلث: يحل `0.453` محل `0.332`، وفي علاقة تشرشل وأوزوي يحل `0.4637` و`0.0207` محل `0.3387` و`0.0468`.",
    ),
    "friction-and-heat",
)
START_IGNORED = Mistake(
    "unheated-start-ignored",
    Text("The unheated start ignored", "تجاهل البداية غير المسخَّنة"),
    Text(
        "You treated the plate as heated from its leading edge. The thermal layer starts later, so it is thinner and "
        "the local coefficient higher. Bring in the factor `1 − (x0/x)^(3/4)`, and count only the heated part.",
        "عاملت اللوح كأنه مسخَّن من حافته الأمامية. والطبقة الحرارية تبدأ متأخرة، فتكون أرق ويكون المعامل الموضعي "
        "أعلى. أدخل العامل `1 − (x0/x)^(3/4)`، واحسب الجزء المسخَّن وحده.",
    ),
    "friction-and-heat",
)
WHOLE_AREA = Mistake(
    "unheated-length-in-area",
    Text("The unheated length in the area", "الطول غير المسخَّن ضمن المساحة"),
    Text(
        "Your coefficient is right, but you applied it to the whole plate. The first part is at the temperature of "
        "the stream and passes no heat, so the area is the width times the heated length alone.",
        "معاملك صحيح، لكنك طبقته على اللوح كله. والجزء الأول عند درجة حرارة التيار ولا ينقل حرارة، فالمساحة هي العرض "
        "في الطول المسخَّن وحده.",
    ),
    "friction-and-heat",
)

# Only a layer that turns turbulent has a transition, so a formula with this is skipped for any other.
_CRITICAL = "(reynolds * transition_position / length)"
_DEFICIT = f"(0.074 * {_CRITICAL}^0.8 - 1.328 * {_CRITICAL}^0.5)"
_THINNING = f"(0.381 * {_CRITICAL}^0.8 - 5 * {_CRITICAL}^0.5)"
_WRONG_REGIME = (
    Slip(PIPE_TRANSITION, choices={"layer": "turbulent"}, only={"layer": ["laminar"]}),
    Slip(TRANSITION_MISSED, choices={"layer": "laminar"}, only={"layer": ["by_reynolds"]}),
)

BOUNDARY_LAYER = (
    Slip(LOCAL_FOR_MEAN, {"friction_coefficient": "local_friction_coefficient"}),
    Slip(DOUBLED_LOCAL, {"friction_coefficient": "2 * local_friction_coefficient"}),
    Slip(
        LAMINAR_START,
        {
            "friction_coefficient": f"friction_coefficient + {_DEFICIT} / reynolds",
            "boundary_layer_thickness": f"boundary_layer_thickness + length * {_THINNING} / reynolds",
        },
    ),
    *_WRONG_REGIME,
    Slip(BOTH_FACES, {"drag": "2 * drag"}),
    Slip(UNIFORM_PROFILE, {"layer_mass_flow": "density * velocity * width * boundary_layer_thickness"}),
    Slip(CELSIUS_IN_GAS_LAW, {"density": "pressure / (gas_constant * (fluid_temperature - 273.15))"}),
)
FLAT_PLATE = (
    Slip(LOCAL_FOR_MEAN, {"nusselt": "local_nusselt", "heat_transfer_coefficient": "local_heat_transfer_coefficient"}),
    Slip(DOUBLED_LOCAL, {"nusselt": "2 * local_nusselt"}),
    Slip(LAMINAR_START, {"nusselt": f"nusselt + {_DEFICIT} / 2 * prandtl^(1/3)"}),
    *_WRONG_REGIME,
    Slip(
        ISOTHERMAL_CONSTANT,
        {"local_nusselt": "local_nusselt * 0.332 / 0.453"},
        only={"boundary": ["flux"], "layer": ["laminar"]},
    ),
    Slip(
        ISOTHERMAL_CONSTANT,
        {"local_nusselt": "0.3387 * sqrt(reynolds) * prandtl^(1/3) / (1 + (0.0468 / prandtl)^(2/3))^0.25"},
        only={"boundary": ["flux"], "layer": ["churchill_ozoe"]},
    ),
    Slip(START_IGNORED, {"unheated_length": "0"}),
    Slip(WHOLE_AREA, {"area": "length * width"}),
    Slip(BOTH_FACES, {"area": "2 * area"}),
    Slip(CELSIUS_IN_GAS_LAW, {"density": "pressure / (gas_constant * (film_temperature - 273.15))"}),
    Slip(STREAM_FOR_FILM, {"film_temperature": "fluid_temperature"}),
    *WALL_VISCOSITY,
)
