"""Nusselt's laminar film at one place on a vertical wall: its thickness, coefficient and speed, or where it ends.

Source: Elmardi Suleiman, notes on heat and mass transfer, section 3.3; the thesis on condensation, sections II-4 and
II-9. Valid for a smooth film, up to the transition.

>>> condensate_film.solve(
...     distance="20 cm", fluid="water", saturation_temperature=120, surface_temperature=119, subcooling="neglected",
... )["film_thickness"]
5.073×10⁻⁵ m
"""

from collections.abc import Sequence

import numpy as np

from solvers.condensation import nusselt, regimes, slips, subcooling
from solvers.condensation.nusselt import THIRD
from solvers.condensation.quantities import (
    DIFFERENCE,
    FILM_REYNOLDS,
    FILM_STATE,
    FILM_THICKNESS,
    LOADING,
    LOCAL_AXIS,
    LOCAL_COEFFICIENT,
    MEAN_COEFFICIENT,
)
from solvers.condensation.vertical import vertical_condensation
from solvers.core import labels
from solvers.core.algebra.expressions import Variable
from solvers.core.algebra.functions import fraction
from solvers.core.charts import Array, Band, Chart, Curve, level
from solvers.core.inputs import Choice, Group, Number
from solvers.core.quantities import kinds
from solvers.core.quantities.quantity import Quantity
from solvers.core.solver import Solver
from solvers.core.steps import Why
from solvers.core.text import Text
from solvers.core.worksheet import Worksheet
from solvers.properties.two_phase import LIQUID_CONDUCTIVITY, LIQUID_DENSITY, LIQUID_VISCOSITY

DISTANCE = Quantity("distance", "x", kinds.LENGTH, Text("Distance from the top", "البعد عن الحافة العليا"))
TRANSITION_DISTANCE = Quantity(
    "transition_distance", "x_c", kinds.LENGTH, Text("Distance to the transition", "البعد حتى الانتقال إلى الاضطراب")
)
TRANSITION_REYNOLDS = Quantity(
    "transition_reynolds", "Re_c", kinds.NUMBER, Text("Reynolds number of the transition", "رقم رينولدز عند الانتقال")
)
MEAN_VELOCITY = Quantity(
    "mean_velocity", "u_m", kinds.SPEED, Text("Mean velocity of the film", "السرعة المتوسطة للغشاء")
)
MAXIMUM_VELOCITY = Quantity(
    "maximum_velocity", "u_max", kinds.SPEED, Text("Greatest velocity of the film", "السرعة القصوى للغشاء")
)
DEPTH = Quantity("wall_distance", "y", kinds.LENGTH, Text("Distance from the wall", "البعد عن الجدار"))
VELOCITY = Quantity("film_velocity", "u", kinds.SPEED, Text("Velocity", "السرعة"))

FIND = Choice(
    "find",
    labels.FIND_LABEL,
    {
        "film": Text("The film at a given distance", "الغشاء عند بعد معلوم"),
        "transition": Text("Where it turns turbulent", "موضع تحوله إلى الاضطراب"),
    },
)
SMOOTH_FILM = Text(
    "The film is laminar and smooth. Ripples, which raise the measured mean coefficient by about 20 %, are left out.",
    "الغشاء رقائقي أملس، فلا تدخل في الحساب التموجات التي تزيد المعامل المتوسط المقيس نحو `20 %`.",
)

WHY_THICKNESS = Why(
    "All that condenses above this place must flow past it. That balance fixes the thickness.",
    "كل ما يتكثف فوق هذا الموضع لا بد أن يمر به، وهذا الاتزان يحدد السُّمك.",
    "nusselt-film",
)
WHY_LAST_THICKNESS = Why(
    "The flow grows as the cube of the thickness, so a Reynolds number fixes the thickness.",
    "يتناسب السريان مع مكعب السُّمك، فرقم رينولدز يحدد السُّمك.",
    "film-reynolds-number",
)
WHY_DISTANCE = Why(
    "Nusselt's formula for the thickness is solved for the distance at which the film grows so thick.",
    "نحل علاقة نسلت للسُّمك لإيجاد البعد الذي يبلغ عنده الغشاء هذا السُّمك.",
    "film-reynolds-number",
)
WHY_MEAN = Why(
    "The film is thinner higher up, so the mean from the top to here exceeds the local value by a third.",
    "الغشاء أرق في الأعلى، فالمتوسط من الحافة العليا حتى هذا الموضع يزيد على القيمة الموضعية بمقدار الثلث.",
    "nusselt-film",
)
WHY_MEAN_VELOCITY = Why(
    "Viscous shear at the wall carries the weight of the film.",
    "يحمل إجهاد القص اللزج عند الجدار وزن الغشاء.",
    "falling-film",
)
WHY_MAXIMUM_VELOCITY = Why(
    "The profile is half a parabola, fastest at the free surface.",
    "توزيع السرعة نصف قطع مكافئ، وأقصاها عند السطح الحر.",
    "falling-film",
)
WHY_LOADING = Why(
    "This is the flow past this place, for each metre of width.",
    "هذا معدل السريان المار بهذا الموضع لكل متر من العرض.",
    "falling-film",
)


def work(sheet: Worksheet) -> Sequence[Variable]:
    return subcooling.compared(sheet, _solve, condensate_film.id)


def _solve(sheet: Worksheet) -> list[Variable]:
    subcooling.prepare(sheet)
    sheet.assume(SMOOTH_FILM)
    if DISTANCE in sheet:
        film = sheet.step(FILM_THICKNESS, nusselt.thickness(sheet, 4 * sheet[DISTANCE]), WHY_THICKNESS)
    else:
        film = _transition(sheet)
    local = nusselt.local_coefficient(sheet, film)
    sheet.step(MEAN_COEFFICIENT, fraction(4, 3) * local, WHY_MEAN)
    speed = nusselt.net_weight(sheet) / (3 * sheet[LIQUID_VISCOSITY]) * film**2
    mean_velocity = sheet.step(MEAN_VELOCITY, speed, WHY_MEAN_VELOCITY)
    sheet.step(MAXIMUM_VELOCITY, 1.5 * mean_velocity, WHY_MAXIMUM_VELOCITY)
    if DISTANCE not in sheet:
        return [sheet[TRANSITION_DISTANCE], film]
    regimes.reynolds_from_loading(sheet, sheet[LIQUID_DENSITY] * mean_velocity * film, WHY_LOADING)
    as_a_plate = {"shape": "plate", "find": "condensate", "method": "mcadams", "regime": "automatic"}
    plate = sheet.handed_to(vertical_condensation.id, height=sheet[DISTANCE].value, width=1, **as_a_plate)
    sheet.check(regimes.LAMINAR_RANGE, instead=plate)
    return [film, local]


def _transition(sheet: Worksheet) -> Variable:
    viscosity, drive = sheet[LIQUID_VISCOSITY], nusselt.drive(sheet)
    last = (3 * sheet[TRANSITION_REYNOLDS] / 4) ** THIRD * (viscosity**2 / drive) ** THIRD
    film = sheet.step(FILM_THICKNESS, last, WHY_LAST_THICKNESS)
    feeding = nusselt.latent_heat(sheet) / (4 * sheet[LIQUID_CONDUCTIVITY] * sheet[DIFFERENCE])
    sheet.step(TRANSITION_DISTANCE, drive / viscosity * feeding * film**4, WHY_DISTANCE)
    return film


def charts(sheet: Worksheet) -> list[Chart]:
    film, local, fastest = (sheet[each].value for each in (FILM_THICKNESS, LOCAL_COEFFICIENT, MAXIMUM_VELOCITY))
    if DISTANCE in sheet:
        here = sheet[DISTANCE].value
        transition = here * (regimes.TRANSITION / sheet[FILM_REYNOLDS].value) ** (4 / 3)
    else:
        here = transition = sheet[TRANSITION_DISTANCE].value
    end = 1.3 * max(here, transition) if transition < 5 * here else 2 * here
    distances = np.union1d(end * np.linspace(0, 1, 80) ** 3, [here, min(transition, end)])
    lower_down = distances[distances >= here / 20]
    shares = np.linspace(0, 1, 40)

    def bands() -> list[Band]:
        both = [Band(regimes.LAMINAR, 0, transition), Band(regimes.TURBULENT, transition, end)]
        return both if transition < end else []

    def smooth_film(places: Array, own: float, power: float) -> list[Curve]:
        laminar, beyond = places[places <= transition], places[places >= transition]
        curves = [
            Curve(Text("Nusselt's film", "غشاء نسلت"), laminar, own * (laminar / here) ** power),
            Curve(Text("If it stayed laminar", "لو بقي رقائقيًا"), beyond, own * (beyond / here) ** power, "estimate"),
        ]
        return [curve for curve in curves if len(curve.x) > 1]

    return [
        Chart(
            "thickness",
            Text("Film thickness down the wall", "سُمك الغشاء على امتداد الجدار"),
            Text("It grows as the fourth root of the distance.", "يزداد السُّمك مع الجذر الرابع للبعد."),
            DISTANCE,
            FILM_THICKNESS,
            [(here, film)],
            lambda: smooth_film(distances, film, 1 / 4),
            bands=bands,
            y_range=(0, 1.15 * film * (end / here) ** (1 / 4)),
        ),
        Chart(
            "coefficient",
            Text("Local coefficient down the wall", "المعامل الموضعي على امتداد الجدار"),
            Text("It falls as the film thickens.", "يقل المعامل كلما زاد سُمك الغشاء."),
            DISTANCE,
            LOCAL_AXIS,
            [(here, local)],
            lambda: smooth_film(lower_down, local, -1 / 4),
            bands=bands,
        ),
        Chart(
            "velocity",
            Text("Velocity across the film", "توزيع السرعة عبر الغشاء"),
            Text(
                "It rises from zero at the wall to its greatest at the free surface.",
                "تزداد السرعة من الصفر عند الجدار إلى أقصاها عند السطح الحر.",
            ),
            DEPTH,
            VELOCITY,
            [(film, fastest)],
            lambda: [
                Curve(VELOCITY.label, film * shares, fastest * shares * (2 - shares)),
                level(Text("Mean", "المتوسط"), film * shares, sheet[MEAN_VELOCITY].value),
            ],
        ),
    ]


condensate_film = Solver(
    id="condensate-film",
    title=Text("Film on a vertical wall", "الغشاء على جدار رأسي"),
    summary=Text(
        "Look inside Nusselt's laminar film. Find its thickness, local coefficient and velocity, "
        "or how far down it turns turbulent.",
        "تفاصيل غشاء نسلت الرقائقي: أوجد سُمكه ومعامله الموضعي وسرعته، أو البعد الذي يصير عنده مضطربًا.",
    ),
    sketch=Text(
        "A film on a vertical wall, with its thickness and its velocity profile at a distance below the top.",
        "غشاء على جدار رأسي، مع سُمكه وتوزيع السرعة فيه عند بعد معين عن الحافة العليا.",
    ),
    groups=(
        Group(
            labels.QUESTION,
            (
                FIND,
                Number(DISTANCE, "1 m", FIND.among("film")),
                Number(TRANSITION_REYNOLDS, "1800", FIND.among("transition"), at_least=30, at_most=4000),
            ),
        ),
        *subcooling.GROUPS,
    ),
    outputs=(
        FILM_THICKNESS,
        LOCAL_COEFFICIENT,
        TRANSITION_DISTANCE,
        MEAN_COEFFICIENT,
        MEAN_VELOCITY,
        MAXIMUM_VELOCITY,
        LOADING,
        FILM_REYNOLDS,
        *FILM_STATE,
    ),
    work=work,
    charts=charts,
    slips=slips.FILM,
)
