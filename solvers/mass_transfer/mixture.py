"""The composition of a mixture of two gases, by moles, by mass and by pressure.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 4.1 to 4.15. Valid for ideal gases.

>>> gas_mixture.solve(molar_mass_a=24, molar_mass_b=48, molar_mass=30, density=1.2, temperature="290 K")["pressure"]
96440 Pa
"""

from dataclasses import replace

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import UNIVERSAL_GAS_CONSTANT
from solvers.core.charts import Bars
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import common, kinds
from solvers.core.quantities.common import DENSITY, MASS, MOLAR_MASS, VOLUME
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import shared, slips
from solvers.mass_transfer.gases import A, B
from solvers.mass_transfer.shared import PARTIAL_PRESSURE, PRESSURE, TEMPERATURE

MOLE_FRACTION = Quantity("mole_fraction", "x", kinds.FRACTION, Text("Mole fraction", "الكسر المولي"))
MASS_FRACTION = Quantity("mass_fraction", "w", kinds.FRACTION, Text("Mass fraction", "الكسر الكتلي"))
CONCENTRATION = Quantity(
    "molar_concentration", "c", kinds.MOLAR_CONCENTRATION, Text("Molar concentration", "التركيز المولي")
)
PARTIAL_DENSITY = replace(DENSITY, label=Text("Partial density", "الكثافة الجزئية"))
PRESSURE_FRACTION = A.own(Quantity("pressure_fraction", "r", kinds.FRACTION, Text("Pressure fraction", "كسر الضغط")))
MIXTURE_MOLAR_MASS = replace(MOLAR_MASS, label=Text("Molar mass of the mixture", "الكتلة المولية للخليط"))
MIXTURE_DENSITY = replace(DENSITY, label=Text("Density of the mixture", "كثافة الخليط"))
GAS_CONSTANT = replace(common.GAS_CONSTANT, label=Text("Gas constant of the mixture", "ثابت الغاز للخليط"))
SHARE = Quantity("share", "x", kinds.FRACTION, Text("Share of the mixture", "النصيب من الخليط"))

M_A, M_B = A.own(MOLAR_MASS), B.own(MOLAR_MASS)
X_A, X_B = A.own(MOLE_FRACTION), B.own(MOLE_FRACTION)
W_A, W_B = A.own(MASS_FRACTION), B.own(MASS_FRACTION)
P_A, P_B = A.own(PARTIAL_PRESSURE), B.own(PARTIAL_PRESSURE)
MASS_A, MASS_B = A.own(MASS), B.own(MASS)

COMPOSITION = Choice(
    "composition",
    labels.GIVEN_AS_LABEL,
    {
        "pressure_fraction": Text("A's share of the pressure or volume", "نصيب الغاز `A` من الضغط أو الحجم"),
        "mole_fraction": X_A.label,
        "mass_fraction": W_A.label,
        "partial_pressures": Text("Both partial pressures", "الضغطان الجزئيان"),
        "masses": Text("Both masses", "كتلتا الغازين"),
        "molar_mass": MIXTURE_MOLAR_MASS.label,
    },
)
STATE = Choice(
    "state",
    Text("Also known", "معلوم أيضًا"),
    {"pressure": PRESSURE.label, "density": MIXTURE_DENSITY.label, "volume": VOLUME.label},
    COMPOSITION.other_than("partial_pressures"),
    restricted={"volume": COMPOSITION.among("masses")},
)

ALIKE = Text(
    "Both gases have the same molar mass, so that of the mixture says nothing about its composition.",
    "للغازين الكتلة المولية نفسها، فلا تدل الكتلة المولية للخليط على تركيبه.",
)
NOT_BETWEEN = Text(
    "It is {value}, but must lie between {low} and {high}: it is a mean of the two gases' molar masses.",
    "القيمة {value}، ويجب أن تقع بين {low} و{high}، لأنها متوسط للكتلتين الموليتين للغازين.",
)
BY_MOLES, BY_MASS = Text("{gas}, by moles", "{gas} بالمولات"), Text("{gas}, by mass", "{gas} بالكتلة")

LESSON = "gas-mixtures"
WHY_TOTAL = Why(
    "By Dalton's law, the partial pressures add up to the total.",
    "بحسب قانون دالتون، مجموع الضغوط الجزئية يساوي الضغط الكلي.",
    LESSON,
)
WHY_MOLES = Why(
    "Each mass over its molar mass is a number of kilomoles. The mole fraction is A's share of them.",
    "كل كتلة مقسومة على كتلتها المولية تعطي عدد الكيلومولات، والكسر المولي هو نصيب الغاز `A` منها.",
    LESSON,
)
WHY_FROM_MEAN = Why(
    "The mixture's molar mass is the mean of the two, weighted by moles. We solve this for A's mole fraction.",
    "الكتلة المولية للخليط متوسط الكتلتين موزونًا بالمولات، ونحل هذه العلاقة لإيجاد الكسر المولي للغاز `A`.",
    LESSON,
)
WHY_REST = Why("The two fractions add up to one.", "مجموع الكسرين يساوي الواحد.", LESSON)
WHY_MEAN = Why("This is the mass of one kilomole of the mixture.", "هذه كتلة كيلومول واحد من الخليط.", LESSON)
WHY_MASS_FRACTION = Why(
    "This is the gas's mass in one kilomole of the mixture, over the mass of that kilomole.",
    "هذه كتلة الغاز في كيلومول واحد من الخليط مقسومة على كتلة ذلك الكيلومول.",
    LESSON,
)
WHY_DENSITY = Why("Both gases fill the whole volume.", "يملأ كل من الغازين الحجم كله.")
WHY_PRESSURE = Why(
    "The mixture obeys the ideal gas law, with the temperature in kelvin.",
    "يخضع الخليط لقانون الغاز المثالي، ودرجة الحرارة بالكلفن.",
    LESSON,
)
WHY_CONCENTRATION = Why(
    "Each gas obeys the ideal gas law at its own partial pressure, with the temperature in kelvin.",
    "يخضع كل غاز لقانون الغاز المثالي عند ضغطه الجزئي، ودرجة الحرارة بالكلفن.",
    LESSON,
)
WHY_SUM = Why("The partial densities add up to the mixture's.", "مجموع الكثافتين الجزئيتين هو كثافة الخليط.", LESSON)
WHY_GAS_CONSTANT = Why(
    "Each gas's own constant is the universal one over its molar mass. The mixture's is their mean by mass.",
    "ثابت كل غاز هو الثابت العام مقسومًا على كتلته المولية، وثابت الخليط متوسطهما موزونًا بالكتلة.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.IDEAL_GASES)
    x_a = sheet.get(X_A) or _mole_fraction(sheet)
    x_b = sheet.step(X_B, 1 - x_a, WHY_REST)
    mean = sheet.get(MOLAR_MASS) or sheet.step(MIXTURE_MOLAR_MASS, x_a * sheet[M_A] + x_b * sheet[M_B], WHY_MEAN)
    w_a = sheet.get(W_A) or sheet.step(W_A, x_a * sheet[M_A] / mean, WHY_MASS_FRACTION)
    w_b = sheet.step(W_B, x_b * sheet[M_B] / mean, WHY_MASS_FRACTION)
    _concentrations(sheet)
    own_constants = w_a * (UNIVERSAL_GAS_CONSTANT / sheet[M_A]) + w_b * (UNIVERSAL_GAS_CONSTANT / sheet[M_B])
    sheet.step(GAS_CONSTANT, own_constants, WHY_GAS_CONSTANT)
    sought = (w_a, w_b) if X_A.name in sheet.givens or PRESSURE_FRACTION in sheet else (x_a, x_b)
    return [*sought, sheet[MIXTURE_DENSITY if PRESSURE.name in sheet.givens else PRESSURE]]


def _mole_fraction(sheet: Worksheet) -> Variable:
    m_a, m_b = sheet[M_A], sheet[M_B]
    if share := sheet.get(PRESSURE_FRACTION):
        return sheet.step(X_A, share, shared.WHY_DALTON)
    if P_A in sheet:
        total = sheet.step(PRESSURE, sheet[P_A] + sheet[P_B], WHY_TOTAL)
        return sheet.step(X_A, sheet[P_A] / total, shared.WHY_DALTON)
    if mean := sheet.get(MOLAR_MASS):
        low, high = sorted((m_a, m_b), key=lambda each: each.value)
        if low.value == high.value:
            raise refuse(M_B, ALIKE)
        if not low.value <= mean.value <= high.value:
            raise refuse(mean.quantity, NOT_BETWEEN.fill(value=mean.measure, low=low.measure, high=high.measure))
        return sheet.step(X_A, (m_b - mean) / (m_b - m_a), WHY_FROM_MEAN)
    mass_a, mass_b = (sheet[W_A], 1 - sheet[W_A]) if W_A in sheet else (sheet[MASS_A], sheet[MASS_B])
    return sheet.step(X_A, (mass_a / m_a) / (mass_a / m_a + mass_b / m_b), WHY_MOLES)


def _concentrations(sheet: Worksheet) -> None:
    temperature = sheet[TEMPERATURE]
    if VOLUME in sheet:
        sheet.step(MIXTURE_DENSITY, (sheet[MASS_A] + sheet[MASS_B]) / sheet[VOLUME], WHY_DENSITY)
    if density := sheet.get(DENSITY):
        sheet.step(PRESSURE, density * UNIVERSAL_GAS_CONSTANT * temperature / sheet[MOLAR_MASS], WHY_PRESSURE)
    densities = []
    for gas in (A, B):
        own = gas.own
        pressure = sheet.get(own(PARTIAL_PRESSURE)) or sheet.step(
            own(PARTIAL_PRESSURE), sheet[own(MOLE_FRACTION)] * sheet[PRESSURE], shared.WHY_DALTON
        )
        moles = sheet.step(own(CONCENTRATION), pressure / (UNIVERSAL_GAS_CONSTANT * temperature), WHY_CONCENTRATION)
        densities.append(sheet.step(own(PARTIAL_DENSITY), sheet[own(MOLAR_MASS)] * moles, shared.WHY_BY_MASS))
    if not density:
        sheet.step(MIXTURE_DENSITY, densities[0] + densities[1], WHY_SUM)


def charts(sheet: Worksheet) -> list[Bars]:
    bars = [
        (wording.fill(gas=gas.label), sheet[gas.own(fraction)].value)
        for gas in (A, B)
        for wording, fraction in ((BY_MOLES, MOLE_FRACTION), (BY_MASS, MASS_FRACTION))
    ]
    return [Bars("fractions", Text("Mole and mass fractions", "الكسور المولية والكتلية"), SHARE, bars)]


gas_mixture = Solver(
    id="gas-mixture",
    title=Text("Mixture of two gases", "خليط من غازين"),
    summary=Text(
        "Turn any one measure of composition into the others: fractions, partial pressures and concentrations.",
        "حوِّل أي مقياس لتركيب الخليط إلى المقاييس الأخرى: الكسور والضغوط الجزئية والتراكيز.",
    ),
    sketch=Text(
        "A vessel with two gases equals the same vessel with each gas alone, at its partial pressure.",
        "وعاء فيه غازان يكافئ الوعاء نفسه وفيه كل غاز وحده عند ضغطه الجزئي.",
    ),
    groups=(
        Group(
            Text("Composition", "التركيب"),
            (
                COMPOSITION,
                Number(PRESSURE_FRACTION, "0.21", COMPOSITION.among("pressure_fraction")),
                Number(X_A, "0.21", COMPOSITION.among("mole_fraction")),
                Number(W_A, "0.233", COMPOSITION.among("mass_fraction")),
                Number(P_A, "21 kPa", COMPOSITION.among("partial_pressures")),
                Number(P_B, "79 kPa", COMPOSITION.among("partial_pressures")),
                Number(MASS_A, "0.7 kg", COMPOSITION.among("masses")),
                Number(MASS_B, "2.3 kg", COMPOSITION.among("masses")),
                Number(MIXTURE_MOLAR_MASS, "28.84 kg/kmol", COMPOSITION.among("molar_mass")),
            ),
        ),
        A.group(Number(M_A, "32 kg/kmol")),
        B.group(Number(M_B, "28 kg/kmol")),
        Group(
            shared.STATE,
            (
                shared.gas_temperature("15 °C"),
                STATE,
                Number(PRESSURE, "1.1 bar", STATE.among("pressure")),
                Number(MIXTURE_DENSITY, "1.2 kg/m³", STATE.among("density")),
                Number(VOLUME, "2.5 m³", STATE.among("volume")),
            ),
        ),
    ),
    outputs=(
        *(X_A, X_B, W_A, W_B, PRESSURE, MIXTURE_DENSITY, MIXTURE_MOLAR_MASS, GAS_CONSTANT),
        *(gas.own(each) for each in (PARTIAL_PRESSURE, CONCENTRATION, PARTIAL_DENSITY) for gas in (A, B)),
    ),
    work=work,
    charts=charts,
    slips=slips.MIXTURE,
)
