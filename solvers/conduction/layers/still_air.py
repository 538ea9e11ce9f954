"""The coefficient of a horizontal pipe in still air, which depends on the temperature of its own surface."""

from dataclasses import dataclass, replace

from solvers.conduction.layers import network
from solvers.conduction.layers.inputs import OUTER
from solvers.core.algebra.expressions import Carrying, Expr, Variable, lift
from solvers.core.algebra.functions import PI, absolute
from solvers.core.labels import EXTRAPOLATED
from solvers.core.quantities import kinds
from solvers.core.quantities.common import RAYLEIGH
from solvers.core.quantities.quantity import Quantity
from solvers.core.refusal import refuse
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.validity import Range
from solvers.core.worksheet import Worksheet

CONSTANT = Quantity(
    "convection_constant",
    "C",
    kinds.NUMBER,
    Text("Constant of the convection law, in SI", "ثابت قانون الحمل بالوحدات الدولية"),
)
CONSTANT_UNITS = {kinds.COEFFICIENT: 1, kinds.LENGTH: 0.25, kinds.TEMPERATURE_DIFFERENCE: -0.25}
ROOM_AIR_BUOYANCY = Carrying(lift(9e7), {kinds.VOLUME: -1, kinds.TEMPERATURE_DIFFERENCE: -1})
"""gβ/(να) for air at 300 K and one atmosphere."""
LAMINAR = Range(
    RAYLEIGH, Text("the laminar law for still air", "قانون الحمل الرقائقي في الهواء الساكن"), EXTRAPOLATED, 1e4, 1e9
)

ASSUMPTION = Text(
    "The pipe is horizontal and loses heat by laminar free convection alone; radiation is neglected.",
    "الأنبوب أفقي ويفقد الحرارة بالحمل الحر الرقائقي وحده، ويُهمل الإشعاع.",
)
AIR_DOES_NOT_MOVE = Text(
    "It equals the temperature inside, so the air does not move and no heat flows, with or without lagging.",
    "هذه القيمة تساوي درجة الحرارة في الداخل، فلا يتحرك الهواء ولا تنتقل حرارة، بالعزل أو بدونه.",
)

WHY_WHOLE_DROP = Why(
    "Nothing else resists, so the whole temperature difference lies across the air film.",
    "لا توجد مقاومة أخرى، فيقع فرق درجة الحرارة كله عبر غشاء الهواء.",
    "curved-layers",
)
WHY_ITERATION = Why(
    "The coefficient depends on the drop across the air film, and that drop on the coefficient. "
    "Guess the drop, find the coefficient as in the next step, and repeat until the drop settles.",
    "يعتمد المعامل على فرق درجة الحرارة عبر غشاء الهواء، ويعتمد هذا الفرق على المعامل. "
    "نفرض قيمة للفرق، ونحسب المعامل كما في الخطوة التالية، ونكرر حتى يستقر الفرق.",
    "curved-layers",
)
WHY_COEFFICIENT = Why(
    "The simplified law for a horizontal pipe in still air, with the diameter of the surface that the air touches.",
    "هذا هو القانون المبسط لأنبوب أفقي في هواء ساكن، وفيه قطر السطح الذي يلامسه الهواء.",
    "curved-layers",
)
WHY_RAYLEIGH = Why(
    "A rough Rayleigh number, with the properties of room air, shows whether the flow is laminar.",
    "تقدير تقريبي لرقم رايلي بخواص هواء الغرفة يبيّن هل السريان رقائقي.",
)


@dataclass(frozen=True)
class AirFilm:
    drop: Quantity
    coefficient: Quantity
    rayleigh: Quantity

    def settle(self, sheet: Worksheet, diameter: Variable, behind: Expr | None) -> Variable:
        """The coefficient. `behind` is all the resistance between the inside and this surface."""
        difference = network.driving_difference(sheet)
        if difference.value == 0:
            raise refuse(OUTER.fluid, AIR_DOES_NOT_MOVE)
        difference = difference if difference.value > 0 else absolute(difference)

        def coefficient(on: Worksheet) -> Variable:
            law = Carrying(on[CONSTANT], CONSTANT_UNITS) * (on[self.drop] / diameter) ** 0.25
            return on.step(self.coefficient, law, WHY_COEFFICIENT)

        if behind is None:
            sheet.step(self.drop, difference, WHY_WHOLE_DROP)
            return coefficient(sheet)
        sheet.iterate(
            {self.drop: difference.value / 2},
            WHY_ITERATION,
            lambda trial: [difference / (1 + coefficient(trial) * PI * diameter * behind)],
        )
        return sheet[self.coefficient]

    def check_laminar(self, sheet: Worksheet, diameter: Variable) -> None:
        sheet.step(self.rayleigh, ROOM_AIR_BUOYANCY * sheet[self.drop] * diameter**3, WHY_RAYLEIGH)
        sheet.check(replace(LAMINAR, quantity=self.rayleigh))


LAGGED = AirFilm(
    Quantity(
        "film_drop",
        "ΔT_o",
        kinds.TEMPERATURE_DIFFERENCE,
        Text("Temperature drop across the air film", "فرق درجة الحرارة عبر غشاء الهواء"),
    ),
    OUTER.coefficient,
    RAYLEIGH,
)
BARE = AirFilm(
    Quantity(
        "bare_film_drop",
        "ΔT_b",
        kinds.TEMPERATURE_DIFFERENCE,
        Text("Drop across the bare pipe's air film", "الفرق عبر غشاء الهواء على الأنبوب العاري"),
    ),
    Quantity(
        "bare_heat_transfer_coefficient",
        "h_b",
        kinds.COEFFICIENT,
        Text("Coefficient on the bare pipe", "معامل انتقال الحرارة على الأنبوب العاري"),
    ),
    Quantity(
        "bare_rayleigh", "Ra_b", kinds.NUMBER, Text("Rayleigh number of the bare pipe", "رقم رايلي للأنبوب العاري")
    ),
)
