"""The charts of film boiling: the boiling curve, and the two coefficients against the surface temperature."""

from dataclasses import replace

import numpy as np

from solvers.boiling import bromley, fluid
from solvers.boiling.bromley import COMBINATION, CONVECTION, CORRECTION, RADIATION
from solvers.boiling.curve import COMPUTED, ESTIMATE, EXTENDED, FILM, Drawing, boiling_chart
from solvers.boiling.pool import FILM_SPAN, Pool
from solvers.boiling.shared import EXCESS
from solvers.core.charts import Band, Chart, Curve, Role
from solvers.core.quantities.common import COEFFICIENT, HEAT_FLUX, SURFACE_TEMPERATURE
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

BROMLEY = Text("Bromley", "بروملي")
PARTS = {
    COEFFICIENT: Text("Combined", "الكلي"),
    CONVECTION: Text("Convection", "الحمل"),
    RADIATION: Text("Radiation", "الإشعاع"),
}


def charts(sheet: Worksheet) -> list[Chart]:
    pool, excess = Pool.of(sheet), sheet[EXCESS].value
    # Typed properties of the vapour belong to one film temperature, so away from it the curve is an estimate.
    typed = any(each.name in sheet.givens for each in bromley.VAPOUR_PROPERTIES)
    role: Role = "estimate" if typed else "main"
    nearby = excess / 1.3, 1.5 * excess

    def branch(start: float, end: float) -> Curve:
        trials = _trials(sheet, start, end)
        excesses, coefficients = (np.array([trial[each].value for trial in trials]) for each in (EXCESS, COEFFICIENT))
        return Curve(ESTIMATE if typed else COMPUTED, excesses, coefficients * excesses, role)

    def draw() -> Drawing:
        if not pool:
            return Drawing([branch(*nearby)], [Band(FILM, *nearby)])
        regimes = pool.regimes()
        onset = pool.film_onset(regimes)
        film = branch(onset, max(min(FILM_SPAN * onset, pool.greatest_excess), 1.3 * excess))
        whole = regimes.drawn(excess, film=film if len(film.x) > 1 else None)
        unstable = (
            [replace(branch(excess / 1.2, onset), label=EXTENDED.fill(relation=BROMLEY), role="main")]
            if excess < onset
            else []
        )
        return replace(whole, curves=[*whole.curves, *unstable])

    def coefficients() -> list[Curve]:
        trials = _trials(sheet, *(nearby if typed else (excess / 1.3, max(1.5 * excess, min(5 * excess, 900)))))
        surface = np.array([trial[SURFACE_TEMPERATURE].value for trial in trials])
        return [Curve(name, surface, np.array([trial[part].value for trial in trials])) for part, name in PARTS.items()]

    return [
        boiling_chart((excess, sheet[HEAT_FLUX].value), draw, whole=bool(pool), radiates=True),
        Chart(
            "coefficients",
            Text("Coefficients against surface temperature", "المعاملات مع درجة حرارة السطح"),
            Text(
                "Convection changes slowly as the surface gets hotter, while radiation grows ever faster.",
                "يتغير الحمل ببطء كلما سخن السطح، بينما يزداد الإشعاع بسرعة متزايدة.",
            ),
            SURFACE_TEMPERATURE,
            COEFFICIENT,
            [(sheet[SURFACE_TEMPERATURE].value, sheet[COEFFICIENT].value)],
            coefficients,
        ),
    ]


def _trials(sheet: Worksheet, start: float, end: float) -> list[Worksheet]:
    """The problem worked again over a range of excess temperatures, as far as the fluid's data reach."""
    own = sheet[EXCESS].value
    excesses = {*np.geomspace(start, end, 16).tolist(), own}
    blank = Worksheet(
        {name: each for name, each in sheet.givens.items() if name != SURFACE_TEMPERATURE.name}, sheet.choices
    )
    fluid.look_up(blank, *bromley.LIQUID_PROPERTIES)
    trials = bromley.films(blank, sorted(each for each in excesses if start <= each <= end))
    for trial in trials:
        bromley.coefficient(trial, sheet.choices[CORRECTION.name], sheet.choices[COMBINATION.name])
    return trials
