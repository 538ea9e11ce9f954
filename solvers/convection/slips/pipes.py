"""Slips in continuity, friction and the energy balance of a line."""

from solvers.convection.slips.common import HALF_REYNOLDS, IMPERIAL_GALLONS, IN_CENTIPOISE
from solvers.core.slips import Mistake, Slip
from solvers.core.text import Text

DIAMETER_FOR_RADIUS = Mistake(
    "flow-area-diameter-for-radius",
    Text("Diameter for radius in the flow area", "القطر بدل نصف القطر في مساحة السريان"),
    Text(
        "You put the diameter into `πr²`, so the flow area is four times too large and the velocity a quarter of the "
        "true one. With a diameter, use `S = πd²/4`.",
        "عوّضت بالقطر في `πr²`، فجاءت مساحة السريان أربعة أمثال الصحيحة والسرعة ربع الصحيحة. إذا كان المعطى هو القطر "
        "فاستخدم `S = πd²/4`.",
    ),
    "continuity",
)
UNDIVIDED_FLOW = Mistake(
    "whole-flow-in-one-branch",
    Text("The whole flow in one branch", "السريان كله في فرع واحد"),
    Text(
        "You sent the whole flow down each branch. Equal branches share it equally, so divide the flow by their "
        "number before you find the velocity or the mass flux.",
        "أمررت السريان كله في كل فرع. الفروع المتماثلة تتقاسمه بالتساوي، فاقسم معدل السريان على عددها قبل حساب السرعة "
        "أو الفيض الكتلي.",
    ),
    "continuity",
)
WATER_DENSITY = Mistake(
    "specific-gravity-left-out",
    Text("The density of water", "كثافة الماء بدل كثافة السائل"),
    Text(
        "You used the density of water as that of the liquid. It is only the reference: multiply it by the specific "
        "gravity.",
        "استخدمت كثافة الماء على أنها كثافة السائل. وهي مرجع فقط، فاضربها في الكثافة النسبية.",
    ),
    "continuity",
)
DARCY_FOR_FANNING = Mistake(
    "darcy-for-fanning",
    Text("Darcy's factor for Fanning's", "معامل دارسي بدل معامل فانينغ"),
    Text(
        "You used Darcy's factor where Fanning's is meant, so the friction is four times too large. The Moody chart, "
        "Colebrook, Blasius and `64/Re` give Darcy's. Divide it by 4 before it goes into `4fL/d`.",
        "استخدمت معامل دارسي حيث يُقصد معامل فانينغ، فجاء الاحتكاك أربعة أمثال الصحيح. مخطط مودي وعلاقتا كولبروك "
        "وبلازيوس و`64/Re` تعطي معامل دارسي. اقسمه على 4 قبل التعويض في `4fL/d`.",
    ),
    "fanning-and-darcy",
)
FANNING_FOR_DARCY = Mistake(
    "fanning-for-darcy",
    Text("Fanning's factor without its 4", "معامل فانينغ دون العدد 4"),
    Text(
        "You put Fanning's factor into `fL/d`, which is written for Darcy's, so the pipe's friction is a quarter of "
        "the true one. With Fanning's factor the pipe costs `4fL/d` velocity heads.",
        "عوّضت بمعامل فانينغ في `fL/d`، وهي مكتوبة لمعامل دارسي، فجاء احتكاك الأنبوب ربع الصحيح. مع معامل فانينغ يكون "
        "معامل فقد الأنبوب `4fL/d`.",
    ),
    "fanning-and-darcy",
)
LAMINAR_FRICTION = Mistake(
    "laminar-friction-in-turbulent-flow",
    Text("Laminar friction in turbulent flow", "احتكاك رقائقي في سريان مضطرب"),
    Text(
        "You used the laminar factor, `16/Re` or `64/Re`, but this flow is not laminar and its eddies add friction. "
        "Find the Reynolds number first, and above 2100 take a turbulent relation or the chart.",
        "استخدمت المعامل الرقائقي `16/Re` أو `64/Re`، لكن هذا السريان غير رقائقي ودواماته تزيد الاحتكاك. احسب رقم "
        "رينولدز أولًا، فإن زاد على 2100 فاستخدم علاقة للسريان المضطرب أو المخطط.",
    ),
    "fanning-and-darcy",
)
EXIT_LEFT_OUT = Mistake(
    "exit-loss-left-out",
    Text("The exit's velocity head left out", "إغفال طاقة الحركة عند المخرج"),
    Text(
        "Your balance has no term for the kinetic energy that leaves with the stream. The head or the pump must "
        "supply it too. Count it once, as the exit loss or as `u²/2` at the outlet.",
        "ليس في اتزانك حد لطاقة الحركة التي تخرج مع التيار، ولا بد أن يوفرها فرق الارتفاع أو المضخة أيضًا. احسبها مرة "
        "واحدة، إما فقدًا عند المخرج وإما `u²/2` عنده.",
    ),
    "pipe-energy-balance",
)
EXIT_TWICE = Mistake(
    "exit-loss-counted-twice",
    Text("The exit's velocity head counted twice", "حساب طاقة الحركة عند المخرج مرتين"),
    Text(
        "You counted both the exit loss and the kinetic energy of the jet. They are the same energy: the exit loss is "
        "the jet coming to rest. Keep only one of the two.",
        "حسبت الفقد عند المخرج وطاقة حركة النفث معًا. وهما طاقة واحدة، فالفقد عند المخرج هو ما يضيع حين يسكن النفث. "
        "أبقِ أحدهما فقط.",
    ),
    "pipe-energy-balance",
)
FITTINGS_LEFT_OUT = Mistake(
    "fittings-left-out",
    Text("Fittings left out", "إغفال الوصلات"),
    Text(
        "Your loss leaves out the valves, elbows and tees. Each wastes `K·u²/2`, so add the `K` of every one of them "
        "to `4fL/d`.",
        "أغفلت فقد الصمامات والأكواع والوصلات الثلاثية. كل منها يبدد `K·u²/2`، فأضف `K` لكل واحد منها إلى `4fL/d`.",
    ),
    "pipe-energy-balance",
)
PRESSURE_LEFT_OUT = Mistake(
    "delivery-pressure-left-out",
    Text("The pressure at the end left out", "إغفال الضغط عند نهاية الخط"),
    Text(
        "You treated the line as if it ended in an open vessel. The fluid must also be pushed in against the pressure "
        "there, so keep the term `(pb − pa)/ρ` in the balance.",
        "عاملت الخط كأنه ينتهي في وعاء مفتوح. لكن المائع يُدفع أيضًا ضد الضغط هناك، فأبقِ الحد `(pb − pa)/ρ` في الاتزان.",
    ),
    "pipe-energy-balance",
)
EFFICIENCY_MULTIPLIES = Mistake(
    "pump-efficiency-multiplied",
    Text("Multiplied by the efficiency", "الضرب في الكفاءة"),
    Text(
        "You multiplied by the pump's efficiency, so the pump would draw less than it gives to the fluid. It must "
        "draw more: `P = ṁw/η`.",
        "ضربت في كفاءة المضخة، فصارت تسحب أقل مما تعطيه للمائع. والصحيح أنها تسحب أكثر: `P = ṁw/η`.",
    ),
    "pipe-energy-balance",
)
EFFICIENCY_LEFT_OUT = Mistake(
    "pipe-pump-efficiency-left-out",
    Text("The pump's efficiency left out", "إغفال كفاءة المضخة"),
    Text(
        "You stopped at the power that the fluid receives. The pump wastes part of what it draws, so divide by its "
        "efficiency.",
        "توقفت عند القدرة التي يكتسبها المائع. والمضخة تبدد جزءًا مما تسحبه، فاقسم على كفاءتها.",
    ),
    "pipe-energy-balance",
)
NO_LOSS = Mistake(
    "bernoulli-across-sudden-change",
    Text("Bernoulli's equation without the loss", "معادلة برنولي دون الفقد"),
    Text(
        "You used Bernoulli's equation as if nothing were lost. At a sudden change the stream leaves the wall and "
        "eddies waste energy. Take `K·ρu²/2` from the ideal rise in pressure.",
        "استخدمت معادلة برنولي كأن شيئًا لا يُفقد. عند التغير المفاجئ ينفصل التيار عن الجدار وتبدد الدوامات طاقة. "
        "اطرح `K·ρu²/2` من الارتفاع المثالي في الضغط.",
    ),
    "pipe-energy-balance",
)
SLOW_VELOCITY = Mistake(
    "loss-on-wide-pipe-velocity",
    Text("The loss on the wrong velocity", "حساب الفقد بالسرعة الخطأ"),
    Text(
        "You worked out the loss with the velocity in the wide pipe. The coefficient of a sudden change always goes "
        "with the higher velocity, that in the narrow pipe.",
        "حسبت الفقد بالسرعة في الأنبوب الواسع. ومعامل الفقد عند التغير المفاجئ يُستخدم دائمًا مع السرعة الأعلى، أي "
        "التي في الأنبوب الضيق.",
    ),
    "pipe-energy-balance",
)

_ROWS = range(1, 5)
_FITTINGS = ("gate_valves", "globe_valves", "elbows_90", "elbows_45", "tees", "other_loss_coefficient")
_SLOWER = "(inlet_velocity + outlet_velocity - abs(inlet_velocity - outlet_velocity)) / 2"
# Darcy's own factor stays right, whichever of the two the relation gives first.
_AS_DARCY = Slip(
    DARCY_FOR_FANNING,
    {"fanning_friction_factor": "4 * fanning_friction_factor", "darcy_friction_factor": "fanning_friction_factor"},
)

CONTINUITY = (
    Slip(DIAMETER_FOR_RADIUS, {f"flow_area_{row}": f"pi * diameter_{row}^2" for row in _ROWS}),
    Slip(UNDIVIDED_FLOW, {f"mass_flow_{row}": "mass_flow" for row in _ROWS}),
    Slip(WATER_DENSITY, {"density": "water_density"}),
    IMPERIAL_GALLONS,
)
FRICTION = (
    _AS_DARCY,
    Slip(FANNING_FOR_DARCY, {"pressure_drop": "pressure_drop / 4"}),
    Slip(LAMINAR_FRICTION, choices={"friction": "laminar"}),
    HALF_REYNOLDS,
    IN_CENTIPOISE,
)
LINE = (
    _AS_DARCY,
    Slip(FANNING_FOR_DARCY, {"loss_coefficient": "loss_coefficient - 3 * fanning_friction_factor * length / diameter"}),
    Slip(EFFICIENCY_MULTIPLIES, {"power": "power * efficiency^2"}),
    Slip(EFFICIENCY_LEFT_OUT, {"power": "power * efficiency"}),
    Slip(EXIT_LEFT_OUT, {"exit_coefficient": "0"}),
    Slip(EXIT_TWICE, {"exit_coefficient": "exit_coefficient + 1"}),
    Slip(FITTINGS_LEFT_OUT, dict.fromkeys(_FITTINGS, "0")),
    Slip(PRESSURE_LEFT_OUT, {"outlet_gauge_pressure": "0"}),
    IMPERIAL_GALLONS,
    IN_CENTIPOISE,
)
SECTION_CHANGE = (
    Slip(NO_LOSS, {"pressure_loss": "0"}),
    Slip(SLOW_VELOCITY, {"pressure_loss": f"loss_coefficient * density * ({_SLOWER})^2 / 2"}),
    Slip(DIAMETER_FOR_RADIUS, {f"{end}_area": f"pi * {end}_diameter^2" for end in ("inlet", "outlet")}),
)
