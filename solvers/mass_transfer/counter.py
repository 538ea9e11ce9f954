"""Equimolar counter-diffusion: two gases pass each other, mole for mole.

Source: Elmardi Suleiman, notes on heat and mass transfer, equations 4.19 to 4.26. Valid for ideal gases at one
temperature and total pressure.

>>> counter_diffusion.solve(
...     diameter="3.5 mm", path_length=25, temperature=27, partial_pressure_1="1 atm", partial_pressure_2=0,
...     mass_diffusivity=0.3e-4, molar_mass_a=17, molar_mass_b=29,
... )["mass_flow_a"]
7.969×10⁻¹² kg/s
"""

import numpy as np

from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import UNIVERSAL_GAS_CONSTANT
from solvers.core.charts import Chart, Curve, level
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.common import MASS_FLOW, MOLAR_MASS
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import shared, slips
from solvers.mass_transfer.gases import A, B
from solvers.mass_transfer.shared import (
    DIFFUSIVITY,
    MASS_FLUX,
    MOLAR_FLOW,
    MOLAR_FLUX,
    PATH_LENGTH,
    PRESSURE,
    TEMPERATURE,
)

END_PRESSURE = Text("Partial pressure of A at end {end}", "الضغط الجزئي للغاز `A` عند الطرف {end}")
END_FRACTION = Text("Mole fraction of A at end {end}", "الكسر المولي للغاز `A` عند الطرف {end}")
PRESSURES = [Quantity(f"partial_pressure_{n}", f"p_A{n}", kinds.PRESSURE, END_PRESSURE.fill(end=n)) for n in "12"]
FRACTIONS = [Quantity(f"mole_fraction_{n}", f"x_A{n}", kinds.FRACTION, END_FRACTION.fill(end=n)) for n in "12"]

ENDS = Choice(
    "ends",
    labels.GIVEN_AS_LABEL,
    {
        "pressures": Text("Partial pressures", "الضغوط الجزئية"),
        "mole_fractions": Text("Mole fractions", "الكسور المولية"),
    },
    opens_with="mole_fractions",
)

ABOVE_TOTAL = Text(
    "It is {value}, but a partial pressure cannot exceed the total pressure, {total}.",
    "القيمة {value}، ولا يمكن أن يزيد الضغط الجزئي على الضغط الكلي {total}.",
)
LESSON = "counter-diffusion"
WHY_FLUX = Why(
    "As many moles go one way as the other, so the mixture stands still and Fick's law alone gives A's flux. "
    "It is positive from end 1 to end 2.",
    "عدد المولات المنتقلة في الاتجاهين واحد، فيبقى الخليط ساكنًا ويكفي قانون فيك وحده لحساب فيض الغاز `A`. "
    "وهو موجب من الطرف `1` إلى الطرف `2`.",
    LESSON,
)
WHY_OPPOSITE = Why(
    "B moves the opposite way with the same number of moles. Its mass differs, because its molar mass does.",
    "ينتقل الغاز `B` في الاتجاه المضاد بعدد المولات نفسه، وتختلف كتلته لاختلاف كتلته المولية.",
    LESSON,
)


def work(sheet: Worksheet) -> list[Variable]:
    sheet.assume(shared.STEADY, shared.IDEAL_GASES, shared.UNIFORM)
    first, second = (_end_pressure(sheet, *end) for end in zip(PRESSURES, FRACTIONS, strict=True))
    fick = sheet[DIFFUSIVITY] * (first - second) / (UNIVERSAL_GAS_CONSTANT * sheet[TEMPERATURE] * sheet[PATH_LENGTH])
    moles, by_mass = sheet.step(MOLAR_FLUX, fick, WHY_FLUX), MASS_FLUX
    if area := shared.cross_section(sheet):
        moles, by_mass = sheet.step(MOLAR_FLOW, moles * area, shared.WHY_FLOW), MASS_FLOW
    return [
        moles,
        sheet.step(A.own(by_mass), sheet[A.own(MOLAR_MASS)] * moles, shared.WHY_BY_MASS),
        sheet.step(B.own(by_mass), -(sheet[B.own(MOLAR_MASS)] * moles), WHY_OPPOSITE),
    ]


def _end_pressure(sheet: Worksheet, pressure: Quantity, fraction: Quantity) -> Variable:
    if fraction in sheet:
        return sheet.step(pressure, sheet[fraction] * sheet[PRESSURE], shared.WHY_DALTON)
    partial, total = sheet[pressure], sheet.get(PRESSURE)
    if total and partial.value > total.value * (1 + 1e-6):
        raise refuse(pressure, ABOVE_TOTAL.fill(value=partial.measure, total=total.measure))
    return partial


def charts(sheet: Worksheet) -> list[Chart]:
    ends, partial = np.array([0, sheet[PATH_LENGTH].value]), np.array([sheet[each].value for each in PRESSURES])
    curves = [Curve(A.label, ends, partial)]
    if total := sheet.get(PRESSURE):
        curves += Curve(B.label, ends, total.value - partial), level(PRESSURE.label, ends, total.value)
    return [
        Chart(
            "profiles",
            Text("Partial pressures along the path", "الضغوط الجزئية على طول المسار"),
            Text(
                "Each partial pressure changes in a straight line: what one gas loses, the other gains.",
                "يتغير كل ضغط جزئي في خط مستقيم، فما ينقص من أحد الغازين يزيد في الآخر.",
            ),
            shared.POSITION,
            shared.PARTIAL_PRESSURE,
            list(zip(ends, partial, strict=True)),
            lambda: curves,
            point_labels=("1", "2"),
        )
    ]


counter_diffusion = Solver(
    id="counter-diffusion",
    title=Text("Equimolar counter-diffusion", "الانتشار المضاد متساوي المولات"),
    summary=Text(
        "Two gases diffuse past each other through a tube that joins two reservoirs. Find the flow of each.",
        "غازان ينتشران في اتجاهين متضادين خلال أنبوب يصل بين خزانين. أوجد معدل سريان كل منهما.",
    ),
    sketch=Text(
        "Two reservoirs joined by a tube, with gas A moving one way and gas B the other.",
        "خزانان يصل بينهما أنبوب، ينتقل فيه الغاز `A` في اتجاه والغاز `B` في الاتجاه المضاد.",
    ),
    groups=(
        Group(
            shared.PATH,
            (Number(PATH_LENGTH, "2 m"), *shared.section_inputs("5 mm", "20 mm²"), Number(DIFFUSIVITY, "0.28 cm²/s")),
        ),
        Group(
            shared.STATE,
            (
                shared.gas_temperature("25 °C"),
                ENDS,
                Number(PRESSURES[0], "90 kPa", ENDS.among("pressures"), may_be_zero=True),
                Number(PRESSURES[1], "10 kPa", ENDS.among("pressures"), may_be_zero=True),
                Number(FRACTIONS[0], "0.9", ENDS.among("mole_fractions")),
                Number(FRACTIONS[1], "0.1", ENDS.among("mole_fractions")),
                Number(
                    PRESSURE,
                    "1 atm",
                    optional=ENDS.among("pressures"),
                    hint=Text("Adds gas B to the chart.", "يضيف الغاز `B` إلى الرسم."),
                ),
            ),
        ),
        A.group(Number(A.own(MOLAR_MASS), "17 kg/kmol")),
        B.group(Number(B.own(MOLAR_MASS), "29 kg/kmol")),
    ),
    outputs=(
        *(MOLAR_FLOW, A.own(MASS_FLOW), B.own(MASS_FLOW), MOLAR_FLUX, A.own(MASS_FLUX), B.own(MASS_FLUX)),
        *PRESSURES,
    ),
    work=work,
    charts=charts,
    slips=slips.COUNTER,
)
