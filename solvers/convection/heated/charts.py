"""The charts of a heated pipe."""

import numpy as np

from solvers.convection import shared
from solvers.convection.heated import relations
from solvers.convection.heated.relations import GRAETZ, METHOD
from solvers.core.algebra.expressions import lift
from solvers.core.charts import Array, Chart, Curve, traced
from solvers.core.quantities.common import NUSSELT, PRANDTL, REYNOLDS
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.correlations import tube
from solvers.correlations.transport import VISCOSITY_RATIO

RIVALS = ("dittus_boelter", *relations.ANALOGIES)
SHORT_NAMES = {
    "dittus_boelter": METHOD.options["dittus_boelter"],
    "reynolds_analogy": METHOD.options["reynolds_analogy"],
    "taylor_prandtl": Text("Taylor–Prandtl", "تايلور وبراندتل"),
    "blasius_analogy": Text("Blasius", "بلازيوس"),
    "power_law": Text("Your correlation", "علاقة مسألتك"),
}
CONSTANT_NUSSELT = Text(
    "In developed laminar flow the Nusselt number does not depend on the velocity.",
    "لا يعتمد رقم نسلت على السرعة في السريان الرقائقي تام التطور.",
)


def nusselt(sheet: Worksheet, heated: bool) -> Chart:
    own, chosen = sheet[REYNOLDS].value, relations.method_of(sheet)
    if chosen == "graetz":
        return _graetz(sheet)
    laminar = chosen in relations.LAMINAR
    low, high = (100, tube.LAMINAR_UP_TO) if laminar else (tube.TURBULENT_FROM, 1e6)

    def curve(method: str, along: Array) -> Curve:
        label = tube.LAMINAR if laminar else SHORT_NAMES[method]
        return traced(label, along, lambda each: relations.nusselt(sheet, method, lift(each), heated).value)

    def curves() -> list[Curve]:
        rivals = [each for each in RIVALS if each != chosen] if PRANDTL in sheet and not laminar else []
        usual = np.geomspace(low, high, 20)
        return [curve(chosen, shared.reaching(own, low, high, 30)), *(curve(each, usual) for each in rivals)]

    return Chart(
        "nusselt",
        shared.NUSSELT_AGAINST_REYNOLDS,
        CONSTANT_NUSSELT if laminar else shared.RISES_WITH_REYNOLDS,
        REYNOLDS,
        NUSSELT,
        [(own, sheet[NUSSELT].value)],
        curves,
        log_x=True,
        log_y=not laminar,
        y_range=(0, 6) if laminar else None,
    )


def _graetz(sheet: Worksheet) -> Chart:
    own = sheet[GRAETZ].value

    def at(graetz: float) -> float:
        return relations.graetz_nusselt(lift(graetz), sheet[VISCOSITY_RATIO]).value

    return Chart(
        "nusselt",
        Text("Nusselt number against Graetz number", "رقم نسلت مع رقم جريتز"),
        Text(
            "A shorter pipe or a larger flow leaves the thermal layer thinner, so the Nusselt number rises.",
            "كلما قصر الأنبوب أو زاد السريان بقيت الطبقة الحرارية أرق، فارتفع رقم نسلت.",
        ),
        GRAETZ,
        NUSSELT,
        [(own, sheet[NUSSELT].value)],
        lambda: [traced(METHOD.options["graetz"], shared.reaching(own, 20, 1e4), at)],
        log_x=True,
        log_y=True,
    )
