"""A vapour condensing on a vertical plate, an inclined plate or vertical tubes.

Source: Elmardi Suleiman, notes on heat and mass transfer, sections 3.3 and 3.4. The film is laminar up to Re = 1800 and
follows Kirkbride's correlation beyond. Kutateladze's and Labuntsov's correlations are those of today's textbooks.
Valid for a pure, still, saturated vapour, and a tube much thicker than its film.

>>> vertical_condensation.solve(
...     shape="plate", height="60 cm", width="1 m", fluid="water", pressure="1 atm", surface_temperature=60,
...     method="mcadams", regime="automatic", subcooling="neglected",
... )["mass_flow"]
0.06243 kg/s
"""

from collections.abc import Iterator, Sequence

from solvers.condensation import regimes, slips, subcooling
from solvers.condensation.quantities import (
    CONDENSATE,
    EXACT_COUNT,
    FILM_REYNOLDS,
    FILM_STATE,
    HEIGHT,
    MEAN_AXIS,
    MEAN_COEFFICIENT,
    TUBE_COUNT,
)
from solvers.condensation.regimes import REGIME, TRANSITION, TURBULENT
from solvers.condensation.rivals import Rival
from solvers.condensation.vertical import working
from solvers.condensation.vertical.inputs import AS_IN_THE_NOTES, GROUPS, SOLVER_ID
from solvers.core.algebra.expressions import Variable
from solvers.core.charts import Array, Chart, Curve
from solvers.core.quantities.common import AREA, HEAT_RATE
from solvers.core.solver import Solver
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet

NEAR_TRANSITION = (1400, 2750)
"""From the lowest transition that the notes quote, to where a film that was laminar at 1800 lands as turbulent."""

BY_TODAYS_CORRELATIONS = Text(
    "For wavy and turbulent films, today's textbooks use Kutateladze's and Labuntsov's correlations. "
    "They give: {results}.",
    "تستخدم الكتب الحديثة علاقتي كوتاتيلادزه ولابونتسوف للأغشية المتموجة والمضطربة، وتعطيان: {results}.",
)
BY_THE_NOTES = Text(
    "The notes use McAdams' constant, or Kirkbride's correlation for a turbulent film. They give: {results}.",
    "تستخدم المذكرة ثابت ماك آدمز، أو علاقة كيركبرايد للغشاء المضطرب، فتكون النتائج: {results}.",
)
COULD_BE_EITHER = Text(
    "The film is near the transition, which the sources put between 1400 and 2100. "
    "Taken as {regime}, it gives: {results}.",
    "الغشاء قريب من الانتقال، والمصادر تضعه بين `1400` و`2100`. وبفرض أنه {regime} تكون النتائج: {results}.",
)


def work(sheet: Worksheet) -> Sequence[Variable]:
    answers = subcooling.compared(sheet, working.solve, SOLVER_ID)

    def results(**choices: str) -> Text:
        return Rival(sheet, working.solve, answers, **{"regime": "automatic", **choices}).results

    if not AS_IN_THE_NOTES.holds(sheet.choices):
        sheet.remark(BY_THE_NOTES.fill(results=results(method="mcadams")))
        return answers
    sheet.remark(BY_TODAYS_CORRELATIONS.fill(results=results(method="kutateladze")))
    if sheet.chosen(REGIME) == "automatic" and NEAR_TRANSITION[0] < sheet[FILM_REYNOLDS].value < NEAR_TRANSITION[1]:
        other = "laminar" if working.law_used(sheet).label is TURBULENT else "turbulent"
        sheet.remark(COULD_BE_EITHER.fill(regime=REGIME.options[other].in_a_sentence, results=results(regime=other)))
    return answers


def charts(sheet: Worksheet) -> list[Chart]:
    height, reynolds = sheet[HEIGHT].value, sheet[FILM_REYNOLDS].value

    def branches() -> Iterator[tuple[Text, Array, Array, Array]]:
        """Each regime's heights, mean coefficients and Reynolds numbers."""
        scale, used = regimes.scale(sheet), working.law_used(sheet)
        height_per_parameter = height / working.parameter(sheet, scale).value
        low, high = min(reynolds, TRANSITION) / 5, max(reynolds, TRANSITION) * 3
        for law in (each for each in working.laws(sheet) if each.high > low):
            numbers, ratios = law.points(reynolds if law.label is used.label else None, low, high)
            yield law.label, height_per_parameter * numbers / (4 * ratios), scale.value * ratios, numbers

    return [
        Chart(
            "coefficient",
            Text("Mean coefficient against height", "المعامل المتوسط مع الارتفاع"),
            Text(
                "A taller surface has a thicker film and a lower coefficient, until the film turns turbulent.",
                "كلما زاد ارتفاع السطح زاد سُمك الغشاء وقل المعامل، إلى أن يصير الغشاء مضطربًا.",
            ),
            HEIGHT,
            MEAN_AXIS,
            [(height, sheet[MEAN_COEFFICIENT].value)],
            lambda: [Curve(label, heights, coefficients) for label, heights, coefficients, _ in branches()],
            log_x=True,
        ),
        Chart(
            "reynolds",
            Text("Film Reynolds number against height", "رقم رينولدز للغشاء مع الارتفاع"),
            Text(
                "It grows with the condensate flow, and faster once the film is turbulent.",
                "يزداد بازدياد سريان المتكثف، وتتسارع زيادته بعد أن يصير الغشاء مضطربًا.",
            ),
            HEIGHT,
            FILM_REYNOLDS,
            [(height, reynolds)],
            lambda: [Curve(label, heights, numbers) for label, heights, _, numbers in branches()],
        ),
    ]


vertical_condensation = Solver(
    id=SOLVER_ID,
    title=Text("Vertical or inclined surface", "سطح رأسي أو مائل"),
    summary=Text(
        "A vapour condenses on a plate or on upright tubes, as a laminar or turbulent film. "
        "Find the condensate, or the height or number of tubes that a flow needs.",
        "يتكثف بخار على لوح أو على أنابيب رأسية في غشاء رقائقي أو مضطرب. "
        "أوجد معدل التكثيف، أو الارتفاع أو عدد الأنابيب اللازم لمعدل معلوم.",
    ),
    sketch=Text(
        "A cold surface in saturated vapour, with a film of condensate that thickens as it runs down.",
        "سطح بارد في بخار مشبع، عليه غشاء من المتكثف يزداد سُمكه كلما انحدر.",
    ),
    groups=GROUPS,
    outputs=(
        MEAN_COEFFICIENT,
        HEAT_RATE,
        CONDENSATE,
        HEIGHT,
        TUBE_COUNT,
        EXACT_COUNT,
        FILM_REYNOLDS,
        working.EDGE_THICKNESS,
        AREA,
        *FILM_STATE,
    ),
    work=work,
    charts=charts,
    slips=slips.VERTICAL,
)
