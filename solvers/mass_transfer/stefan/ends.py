"""The partial pressures at the two ends of the path: the source, and the far side."""

from dataclasses import replace

from solvers.core.algebra.expressions import Variable
from solvers.core.guards import require_below
from solvers.core.inputs import Choice, Group, Number, When
from solvers.core.quantities import kinds
from solvers.core.quantities.common import MOLAR_MASS
from solvers.core.quantities.quantity import Measure, Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.mass_transfer import liquid, shared
from solvers.mass_transfer.liquid import LIQUID
from solvers.mass_transfer.shared import PRESSURE, TEMPERATURE
from solvers.properties import moist_air
from solvers.properties.lookup import TYPED
from solvers.properties.moist_air import RELATIVE_HUMIDITY, SATURATION_PRESSURE, SPECIFIC_HUMIDITY

NEAR_PRESSURE = Quantity(
    "partial_pressure_1", "p_1", kinds.PRESSURE, Text("Partial pressure at the source", "الضغط الجزئي عند المصدر")
)
FAR_PRESSURE = Quantity(
    "partial_pressure_2",
    "p_2",
    kinds.PRESSURE,
    Text("Partial pressure at the far side", "الضغط الجزئي عند الطرف البعيد"),
)
NEAR_FRACTION = Quantity(
    "mole_fraction_1", "x_1", kinds.FRACTION, Text("Mole fraction at the source", "الكسر المولي عند المصدر")
)
FAR_FRACTION = Quantity(
    "mole_fraction_2", "x_2", kinds.FRACTION, Text("Mole fraction at the far side", "الكسر المولي عند الطرف البعيد")
)
SURFACE_PRESSURE = replace(SATURATION_PRESSURE, symbol="p_1")

NO_STILL_GAS = Text(
    "Some of the still gas must be present at both ends of the path.",
    "يجب أن يوجد قدر من الغاز الساكن عند طرفي المسار كليهما.",
)
BELOW_ONE = Text("It must be below 1. {reason}", "يجب أن تقل القيمة عن الواحد. {reason}").fill(reason=NO_STILL_GAS)
NOTHING_LEAVES = Text(
    "The partial pressure at the far side is {far}. It must be below that at the source, {near}, "
    "or nothing leaves the source.",
    "الضغط الجزئي عند الطرف البعيد {far}، ويجب أن يقل عن الضغط الجزئي عند المصدر {near}، وإلا لم يغادر المصدرَ شيء.",
)
NOT_WATER = Text(
    "A specific humidity describes water vapour in air, but the molar mass here is {molar_mass}. "
    "Give the far side by its partial pressure instead.",
    "تصف الرطوبة النوعية بخار الماء في الهواء، لكن الكتلة المولية هنا {molar_mass}. "
    "حدِّد الطرف البعيد بضغطه الجزئي بدلًا منها.",
)
WHY_RELATIVE = Why(
    "The far side is at the same temperature, so it holds this share of the saturation pressure.",
    "الطرف البعيد عند درجة الحرارة نفسها، فضغط البخار فيه هو هذه النسبة من ضغط التشبع.",
    "humidity",
)


def far_group(over_a_liquid: When) -> Group:
    far_side = Choice(
        "far_side",
        Text("The far side is", "الطرف البعيد"),
        {
            "dry": Text("Dry: it holds none of the vapour", "جاف: خالٍ من البخار"),
            "pressure": Text("Given by a partial pressure", "معطى بالضغط الجزئي"),
            "mole_fraction": Text("Given by a mole or volume fraction", "معطى بالكسر المولي أو الحجمي"),
            "relative_humidity": Text("Given by a relative humidity", "معطى بالرطوبة النسبية"),
            "specific_humidity": Text("Given by a specific humidity", "معطى بالرطوبة النوعية"),
        },
        restricted={"relative_humidity": over_a_liquid, "specific_humidity": LIQUID.choice.among("water", TYPED)},
    )
    return Group(
        Text("Far end of the path", "نهاية المسار"),
        (
            far_side,
            Number(FAR_PRESSURE, "1 kPa", far_side.among("pressure"), may_be_zero=True),
            Number(FAR_FRACTION, "0.01", far_side.among("mole_fraction")),
            Number(RELATIVE_HUMIDITY, "40 %", far_side.among("relative_humidity")),
            Number(SPECIFIC_HUMIDITY, "5 g/kg", far_side.among("specific_humidity"), may_be_zero=True),
        ),
    )


def near(sheet: Worksheet) -> Variable:
    if stated := _stated(sheet, NEAR_PRESSURE, NEAR_FRACTION):
        return stated
    saturation = liquid.saturation_pressure(sheet, sheet[TEMPERATURE], SURFACE_PRESSURE)
    liquid.require_no_boiling(saturation, sheet[PRESSURE], sheet[TEMPERATURE], LIQUID.fluid(sheet))
    return saturation


def far(sheet: Worksheet) -> Variable | None:
    """None where the far side is dry."""
    if RELATIVE_HUMIDITY in sheet:
        return sheet.step(FAR_PRESSURE, sheet[RELATIVE_HUMIDITY] * sheet[SURFACE_PRESSURE], WHY_RELATIVE)
    if humidity := sheet.get(SPECIFIC_HUMIDITY):
        if (molar_mass := sheet.givens.get(MOLAR_MASS.name)) and round(molar_mass.value) != 18:
            sheet.warn(NOT_WATER.fill(molar_mass=molar_mass.measure))
        return sheet.step(FAR_PRESSURE, moist_air.vapour_pressure(humidity, sheet[PRESSURE]), shared.WHY_FROM_HUMIDITY)
    return _stated(sheet, FAR_PRESSURE, FAR_FRACTION)


def both(sheet: Worksheet) -> tuple[float, float]:
    """The two partial pressures, once they are on the sheet."""
    source = sheet.get(NEAR_PRESSURE) or sheet[SURFACE_PRESSURE]
    return source.value, sheet[FAR_PRESSURE].value if FAR_PRESSURE in sheet else 0.0


def require_outflow(sheet: Worksheet) -> None:
    source, far_side = both(sheet)
    if far_side >= source:
        suspects = FAR_PRESSURE, FAR_FRACTION, RELATIVE_HUMIDITY, SPECIFIC_HUMIDITY
        guilty = next((each for each in suspects if each.name in sheet.givens), NEAR_FRACTION)
        pressures = {"near": Measure(source, kinds.PRESSURE), "far": Measure(far_side, kinds.PRESSURE)}
        raise refuse(guilty, NOTHING_LEAVES.fill(**pressures))


def _stated(sheet: Worksheet, pressure: Quantity, fraction: Quantity) -> Variable | None:
    if fraction in sheet:
        if sheet[fraction].value >= 1:
            raise refuse(fraction, BELOW_ONE)
        return sheet.step(pressure, sheet[fraction] * sheet[PRESSURE], shared.WHY_DALTON)
    if pressure in sheet:
        require_below(sheet[pressure], sheet[PRESSURE], NO_STILL_GAS)
    return sheet.get(pressure)
