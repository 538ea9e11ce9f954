"""The energy balance of a heated pipe, solved for the outlet temperature, the length or the mass flow."""

from solvers.convection import fluid
from solvers.convection.heated import relations
from solvers.convection.heated.relations import GRAETZ
from solvers.convection.pipes import flow
from solvers.convection.pipes.flow import DIAMETER
from solvers.convection.shared import TEMPERATURE_RISE
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import PI, exp, ln
from solvers.core.quantities import kinds
from solvers.core.quantities.common import (
    CONDUCTIVITY,
    HEAT_FLUX,
    INLET_TEMPERATURE,
    LENGTH,
    MASS_FLOW,
    OUTLET_TEMPERATURE,
    SPECIFIC_HEAT,
    SURFACE_TEMPERATURE,
)
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations.transport import VISCOSITY_RATIO, Transport, viscosity_ratio

ID = "heated-pipe"

TRANSFER_UNITS = Quantity(
    "transfer_units", "N", kinds.NUMBER, Text("Number of transfer units", "عدد وحدات انتقال الحرارة")
)
REQUIRED_STANTON = Quantity("required_stanton", "St", kinds.NUMBER, Text("Stanton number needed", "رقم ستانتون اللازم"))
OUTLET_WALL = Quantity(
    "outlet_surface_temperature",
    "T_s",
    kinds.TEMPERATURE,
    Text("Wall temperature at the outlet", "درجة حرارة الجدار عند المخرج"),
)

NEVER_REACHED = Text(
    "{outlet} is never reached. "
    "The stream enters at {inlet} and moves towards the wall's {wall} without getting there, "
    "so the outlet must lie between the two.",
    "لا يمكن بلوغ {outlet}. يدخل التيار عند {inlet} ويقترب من درجة حرارة الجدار {wall} دون أن يصل إليها، "
    "فيجب أن تقع درجة حرارة الخروج بينهما.",
)
AGAINST_THE_FLUX = Text(
    "It must be above the inlet's {inlet} for a positive flux, and below it for a negative one. "
    "The flux here is {flux}.",
    "يجب أن تزيد على درجة حرارة الدخول {inlet} إذا كان الفيض موجبًا، وأن تقل عنها إذا كان سالبًا. والفيض هنا {flux}.",
)

_LESSON = "pipe-heat-balance"
WHY_GIVEN_RISE = Why(
    "The stream must change by this much. A negative rise means that it is cooled.",
    "هذا هو التغير المطلوب في درجة حرارة التيار، والقيمة السالبة تعني أنه يُبرَّد.",
)
WHY_GRAETZ = Why(
    "The Graetz number compares the heat that the stream can carry with what conduction brings in along the pipe.",
    "يقارن رقم جريتز ما يستطيع التيار حمله من حرارة بما يدخله التوصيل على طول الأنبوب.",
    "laminar-pipe-flow",
)
WHY_REQUIRED_GRAETZ = Why(
    "The coefficient depends on the unknown too. "
    "Putting the correlation into the balance leaves only the Graetz number.",
    "يعتمد المعامل على المجهول أيضًا، وبتعويض العلاقة في اتزان الطاقة لا يبقى إلا رقم جريتز.",
    _LESSON,
)
WHY_FROM_GRAETZ = Why(
    "The definition of the Graetz number is solved for the unknown.", "نحل تعريف رقم جريتز لإيجاد المجهول.", _LESSON
)
WHY_UNITS = Why(
    "This compares what the wall can pass per degree with what the stream carries per degree. It equals `4·St·L/d`.",
    "يقارن هذا العدد ما يمرره الجدار لكل درجة بما يحمله التيار لكل درجة، وهو يساوي `4·St·L/d`.",
    _LESSON,
)
WHY_REQUIRED_UNITS = Why(
    "The gap between wall and stream closes exponentially, so its logarithm gives the size of pipe that is needed.",
    "يضيق الفرق بين الجدار والتيار أسيًا، فيعطي لوغاريثمه عدد الوحدات اللازم.",
    _LESSON,
)
WHY_RISE = Why(
    "The gap between wall and stream closes exponentially along the pipe.",
    "يضيق الفرق بين الجدار والتيار أسيًا على طول الأنبوب.",
    _LESSON,
)
WHY_OUTLET = Why("The rise is added to the inlet temperature.", "نضيف الارتفاع إلى درجة حرارة الدخول.", _LESSON)
WHY_LENGTH = Why(
    "The pipe must be long enough to supply these transfer units.",
    "يجب أن يكفي طول الأنبوب لتوفير هذه الوحدات.",
    _LESSON,
)
WHY_REQUIRED_STANTON = Why(
    "The transfer units are `4·St·L/d`, so this pipe needs this Stanton number.",
    "عدد الوحدات هو `4·St·L/d`، فيحتاج هذا الأنبوب إلى رقم ستانتون هذا.",
    _LESSON,
)
WHY_REQUIRED_REYNOLDS = Why(
    "The Stanton number falls as the flow grows. "
    "The chosen relation is solved for the flow at which it is just enough.",
    "يتناقص رقم ستانتون كلما زاد السريان، فنحل العلاقة المختارة لإيجاد السريان الذي يبلغ عنده القيمة اللازمة.",
    _LESSON,
)
WHY_FROM_REYNOLDS = Why(
    "The definition of the Reynolds number is solved for the mass flow.",
    "نحل تعريف رقم رينولدز لإيجاد معدل السريان الكتلي.",
    "continuity",
)
WHY_FLUX_BALANCE = Why(
    "All the heat that crosses the wall goes into the stream. With a known flux the coefficient plays no part in this.",
    "كل الحرارة التي تعبر الجدار يكتسبها التيار. وما دام الفيض معلومًا فلا دور للمعامل في هذا الاتزان.",
    _LESSON,
)
WHY_OUTLET_WALL = Why(
    "The wall keeps a fixed step from the stream, so it is furthest from the inlet temperature at the outlet.",
    "يبقى الفرق بين الجدار والتيار ثابتًا، فيبلغ الجدار أبعد درجة حرارة له عند المخرج.",
    _LESSON,
)


def is_heated(sheet: Worksheet) -> bool:
    if HEAT_FLUX in sheet:
        return sheet[HEAT_FLUX].value >= 0
    return sheet[SURFACE_TEMPERATURE].value >= sheet[INLET_TEMPERATURE].value


def required_rise(sheet: Worksheet) -> None:
    inlet, outlet = sheet[INLET_TEMPERATURE], sheet[OUTLET_TEMPERATURE]
    rise = sheet.step(TEMPERATURE_RISE, outlet - inlet, WHY_GIVEN_RISE).value
    if flux := sheet.get(HEAT_FLUX):
        if rise * flux.value <= 0:
            raise refuse(OUTLET_TEMPERATURE, AGAINST_THE_FLUX.fill(inlet=inlet.measure, flux=flux.measure))
    elif rise * ((wall := sheet[SURFACE_TEMPERATURE]).value - outlet.value) <= 0:
        facts = {"inlet": inlet.measure, "outlet": outlet.measure, "wall": wall.measure}
        raise refuse(OUTLET_TEMPERATURE, NEVER_REACHED.fill(**facts))


def solve(sheet: Worksheet, stream: Transport) -> None:
    """Find whichever of the outlet temperature, the length and the mass flow is missing."""
    stream.prandtl()
    stream.conductivity()
    stream.specific_heat()
    if flow.FLOW_AS.name in sheet.choices:
        flow.mass_flow(sheet, stream)
        flow.reynolds(sheet, stream)
    if relations.method_of(sheet) == "graetz":
        stream.viscosity()
        fluid.surface_viscosity(sheet, INLET_TEMPERATURE)
        viscosity_ratio(sheet)
    if HEAT_FLUX in sheet:
        _with_uniform_flux(sheet, stream)
    elif OUTLET_TEMPERATURE in sheet:
        _size(sheet, stream)
    else:
        _outlet(sheet)


def _coefficient(sheet: Worksheet) -> Variable:
    laminar = "laminar_flux" if HEAT_FLUX in sheet else "laminar_isothermal"
    return relations.coefficient(sheet, is_heated(sheet), sheet.handed_to(ID, method=laminar))


def _outlet(sheet: Worksheet) -> None:
    inlet, length, capacity = sheet[INLET_TEMPERATURE], sheet[LENGTH], sheet[MASS_FLOW] * sheet[SPECIFIC_HEAT]
    if relations.method_of(sheet) == "graetz":
        sheet.step(GRAETZ, capacity / (sheet[CONDUCTIVITY] * length), WHY_GRAETZ)
    units = sheet.step(TRANSFER_UNITS, _coefficient(sheet) * PI * sheet[DIAMETER] * length / capacity, WHY_UNITS)
    rise = sheet.step(TEMPERATURE_RISE, (sheet[SURFACE_TEMPERATURE] - inlet) * (1 - exp(-units)), WHY_RISE)
    sheet.step(OUTLET_TEMPERATURE, inlet + rise, WHY_OUTLET)


def _size(sheet: Worksheet, stream: Transport) -> None:
    wall, diameter = sheet[SURFACE_TEMPERATURE], sheet[DIAMETER]
    gaps = (wall - sheet[INLET_TEMPERATURE]) / (wall - sheet[OUTLET_TEMPERATURE])
    units = sheet.step(TRANSFER_UNITS, ln(gaps), WHY_REQUIRED_UNITS)
    if relations.method_of(sheet) == "graetz":
        _size_by_graetz(sheet, stream)
    elif MASS_FLOW in sheet:
        capacity = sheet[MASS_FLOW] * sheet[SPECIFIC_HEAT]
        sheet.step(LENGTH, units * capacity / (_coefficient(sheet) * PI * diameter), WHY_LENGTH)
    else:
        required = sheet.step(REQUIRED_STANTON, units * diameter / (4 * sheet[LENGTH]), WHY_REQUIRED_STANTON)
        reynolds = relations.reynolds_giving(sheet, required, is_heated(sheet), WHY_REQUIRED_REYNOLDS)
        sheet.step(MASS_FLOW, reynolds * PI * diameter * stream.viscosity() / 4, WHY_FROM_REYNOLDS)
        _coefficient(sheet)


def _size_by_graetz(sheet: Worksheet, stream: Transport) -> None:
    conductivity, specific_heat = sheet[CONDUCTIVITY], sheet[SPECIFIC_HEAT]
    required = (2 * PI * sheet[VISCOSITY_RATIO] ** 0.14 / sheet[TRANSFER_UNITS]) ** 1.5
    graetz = sheet.step(GRAETZ, required, WHY_REQUIRED_GRAETZ)
    if MASS_FLOW in sheet:
        sheet.step(LENGTH, sheet[MASS_FLOW] * specific_heat / (conductivity * graetz), WHY_FROM_GRAETZ)
    else:
        sheet.step(MASS_FLOW, graetz * conductivity * sheet[LENGTH] / specific_heat, WHY_FROM_GRAETZ)
        flow.reynolds(sheet, stream)
    _coefficient(sheet)


def _with_uniform_flux(sheet: Worksheet, stream: Transport) -> None:
    flux, specific_heat = sheet[HEAT_FLUX], sheet[SPECIFIC_HEAT]
    per_length = flux * PI * sheet[DIAMETER]
    if OUTLET_TEMPERATURE not in sheet:
        rise = sheet.step(
            TEMPERATURE_RISE, per_length * sheet[LENGTH] / (sheet[MASS_FLOW] * specific_heat), WHY_FLUX_BALANCE
        )
        sheet.step(OUTLET_TEMPERATURE, sheet[INLET_TEMPERATURE] + rise, WHY_OUTLET)
    elif MASS_FLOW in sheet:
        sheet.step(LENGTH, sheet[MASS_FLOW] * specific_heat * sheet[TEMPERATURE_RISE] / per_length, WHY_FLUX_BALANCE)
    else:
        sheet.step(MASS_FLOW, per_length * sheet[LENGTH] / (specific_heat * sheet[TEMPERATURE_RISE]), WHY_FLUX_BALANCE)
        flow.reynolds(sheet, stream)
    sheet.step(OUTLET_WALL, sheet[OUTLET_TEMPERATURE] + flux / _coefficient(sheet), WHY_OUTLET_WALL)
