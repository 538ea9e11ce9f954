"""Which choices are rival correlations or arrangements. A shape, a fluid or a way of stating the data is not."""

from solvers.core.explore.comparison import Comparison, Rivals
from solvers.core.result import Result

ARRANGEMENT = Rivals("arrangement", usual={"shell_passes": "1"})
CORRELATION = Rivals("correlation")
CRITICAL_CONSTANT = Rivals("critical_model")
FRICTION = Rivals("friction", but={"laminar"})
METHOD = Rivals("method")
SUBCOOLING = Rivals("subcooling")

RIVALS = {
    "pipe-friction": [FRICTION],
    "pipe-line": [FRICTION],
    "flat-plate": [Rivals("layer")],
    "pipe-coefficient": [METHOD],
    "heated-pipe": [METHOD],
    "bubble-departure": [Rivals("model")],
    "nucleate-boiling": [CRITICAL_CONSTANT],
    "low-flux-boiling": [Rivals("orientation")],
    "critical-heat-flux": [CRITICAL_CONSTANT],
    "film-boiling": [Rivals("combination"), Rivals("latent_correction")],
    "condensate-film": [SUBCOOLING],
    "vertical-condensation": [METHOD, SUBCOOLING],
    "horizontal-condensation": [SUBCOOLING, Rivals("arrangement", but={"single"})],
    "film-round-tube": [SUBCOOLING],
    "condensate-loading": [Rivals("arrangement")],
    "condenser-orientation": [METHOD],
    "mean-temperature-difference": [ARRANGEMENT],
    "effectiveness-ntu": [ARRANGEMENT],
    "exchanger-sizing": [ARRANGEMENT],
    "exchanger-rating": [ARRANGEMENT],
    "exchanger-duty": [ARRANGEMENT],
    "changed-operation": [ARRANGEMENT],
    "inside-film-coefficient": [Rivals("correlation", but={"nusselt"}), Rivals("perimeter")],
    "convective-mass-transfer": [CORRELATION],
    "mass-transfer-analogy": [Rivals("analogy"), CORRELATION],
    "wet-bulb": [METHOD],
}


def comparisons(result: Result) -> dict[str, Comparison]:
    """Those that arise in this case, by the name of their choice. Nothing is solved until one is read."""
    rivals = RIVALS.get(result.solver.id, [])
    return {each.choice: Comparison(result, each) for each in rivals if each.choice in result.sheet.choices}
