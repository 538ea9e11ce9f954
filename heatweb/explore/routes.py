"""Where each solver's result can be sent."""

from dataclasses import replace

from solvers.core.explore.route import Route
from solvers.core.result import Result
from solvers.core.text import Text

H, U = "heat_transfer_coefficient", "overall_coefficient"
INNER_H, OUTER_H = f"inner_{H}", f"outer_{H}"

UNIFORM_BODY = Text(
    "How a small or well-conducting body heats or cools under this coefficient.",
    "كيف يسخن أو يبرد جسم صغير أو جيد التوصيل عند هذا المعامل.",
)
THICK_BODY = Text(
    "The temperatures inside a thick body as it heats or cools under this coefficient.",
    "درجات الحرارة داخل جسم سميك وهو يسخن أو يبرد عند هذا المعامل.",
)
INNER_FILM = Text(
    "As the inner film of an exchanger. The overall coefficient can then be sent on in its turn.",
    "بوصفه معامل الغشاء الداخلي في مبادل، ثم يمكنك نقل المعامل الإجمالي الناتج بدوره.",
)
OUTER_FILM = Text(
    "As the outer film of an exchanger. The overall coefficient can then be sent on in its turn.",
    "بوصفه معامل الغشاء الخارجي في مبادل، ثم يمكنك نقل المعامل الإجمالي الناتج بدوره.",
)
ONLY_FILM = Text(
    "As the overall coefficient. That holds only if the wall and the other film hardly resist the heat.",
    "بوصفه المعامل الإجمالي، ولا يصح ذلك إلا إذا كانت مقاومة الجدار والغشاء الآخر مهملة.",
)
INNER_SURFACE = Text("The heat loss with this coefficient inside.", "الفقد الحراري حين يكون هذا المعامل في الداخل.")
OUTER_SURFACE = Text("The heat loss with this coefficient outside.", "الفقد الحراري حين يكون هذا المعامل في الخارج.")
WET_SURFACE = Text("How fast the same surface dries if it is wet.", "معدل التبخر من السطح نفسه إذا كان مبللًا.")
AREA_NEEDED = Text("The area that a duty needs.", "المساحة اللازمة لحمل حراري معلوم.")
OUTLETS = Text("The outlet temperatures for a known area.", "درجتا حرارة الخروج لمساحة معلومة.")
ONE_SIDE = Text("An exchanger in which one side condenses or boils.", "مبادل يتكثف أحد مائعيه أو يغلي.")
COOLING_WATER = Text("The cooling water that this exhaust steam needs.", "ماء التبريد اللازم لتكثيف بخار العادم هذا.")
MOIST_AIR = Text("The dew point and the other measures of this air.", "نقطة الندى وسائر مقاييس رطوبة هذا الهواء.")


def _to_transient(lumped: str, thick: str, *along: str, **only_if: str) -> list[Route]:
    """For a body of this shape, as each solver names it. A time depends on h even where h is very large."""
    carries = {name: name for name in (H, *along)}
    small = {"find": "time", "shape": lumped, "convection": "given"}
    large = {"find": "time", "shape": thick, "boundary": "convection"}
    return [
        Route("lumped-body", UNIFORM_BODY, carries, small, only_if),
        Route("series-solution", THICK_BODY, carries, large, only_if),
    ]


PLATE = _to_transient("plate", "slab")
PIPE_WALL = _to_transient("insulated_plate", "insulated_slab")
THIN_WALL = {"find": "coefficient", "wall": "thin"}
AS_INNER_FILM = Route("overall-coefficient", INNER_FILM, {INNER_H: H}, THIN_WALL)
AS_OUTER_FILM = Route("overall-coefficient", OUTER_FILM, {OUTER_H: H}, THIN_WALL)
AS_OVERALL = Route("exchanger-sizing", ONLY_FILM, {U: H}, {"find": "area"})
INSIDE = [
    AS_INNER_FILM,
    AS_OVERALL,
    Route("lagged-pipe", INNER_SURFACE, {INNER_H: H}, {"inner_boundary": "convection"}),
]
OUTSIDE = [AS_OUTER_FILM, AS_OVERALL]
ON_A_WALL = Route("layered-wall", OUTER_SURFACE, {OUTER_H: H}, {"shape": "plane", "outer_boundary": "convection"})
ON_A_PIPE = Route("lagged-pipe", OUTER_SURFACE, {OUTER_H: H}, {"outer_boundary": "convection"})
DRYING = Route("mass-transfer-analogy", WET_SURFACE, {H: H, "area": "area"}, {"source": "heat"}, {"fluid": "air"})
EXCHANGERS = [
    Route("exchanger-sizing", AREA_NEEDED, {U: U}, {"find": "area"}),
    Route("exchanger-rating", OUTLETS, {U: U}, {"size": "area"}),
    Route("condenser-evaporator", ONE_SIDE, {U: U}, {"find": "outlet", "size": "area"}),
]
EXHAUST = {"exhaust_quality": "exhaust_quality", "pressure": "condenser_pressure", "steam_mass_flow": "steam_mass_flow"}
AIR = {name: name for name in ("relative_humidity", "dry_bulb_temperature", "pressure")}

ROUTES = {
    "newton-cooling": [*PLATE, AS_INNER_FILM, *OUTSIDE],
    "flat-plate": [*PLATE, *OUTSIDE, ON_A_WALL, DRYING],
    "pipe-coefficient": [*INSIDE, *PIPE_WALL],
    "heated-pipe": [*INSIDE, *PIPE_WALL],
    "sphere-in-stream": [*_to_transient("sphere", "sphere", "diameter"), *OUTSIDE, DRYING],
    "natural-convection": [
        *_to_transient("plate", "slab", shape="vertical_plate"),
        *_to_transient("long_cylinder", "cylinder", "diameter", shape="horizontal_cylinder"),
        *OUTSIDE,
        replace(ON_A_WALL, only_if={"shape": "vertical_plate"}),
        replace(ON_A_PIPE, only_if={"shape": "horizontal_cylinder"}),
    ],
    "nucleate-boiling": [AS_OUTER_FILM],
    "low-flux-boiling": [AS_OUTER_FILM],
    "film-boiling": [AS_OUTER_FILM],
    "vertical-condensation": [AS_OUTER_FILM],
    "horizontal-condensation": [AS_OUTER_FILM],
    "in-tube-condensation": [AS_INNER_FILM],
    "condensate-loading": [AS_OUTER_FILM, AS_INNER_FILM],
    "inside-film-coefficient": [AS_INNER_FILM, AS_OUTER_FILM],
    "outside-film-coefficient": [AS_OUTER_FILM],
    "overall-coefficient": EXCHANGERS,
    "wet-bulb": [Route("air-humidity", MOIST_AIR, AIR, {"known": "relative_humidity"})],
    "rankine-cycle": [Route("plant-condenser", COOLING_WATER, EXHAUST, {"find": "flow", "saturation": "pressure"})],
}


def routes_from(result: Result) -> dict[str, Route]:
    return {route.name: route for route in ROUTES.get(result.solver.id, []) if route.is_open_to(result)}
