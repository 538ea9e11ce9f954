"""Power cycles and plant cooling."""

from solvers.cycles.gas.brayton import brayton_cycle
from solvers.cycles.gas.carnot import carnot_cycle
from solvers.cycles.gas.diesel import diesel_cycle
from solvers.cycles.gas.otto import otto_cycle
from solvers.cycles.gas.regenerative import ericsson_cycle, stirling_cycle
from solvers.cycles.rankine.solver import rankine_cycle

SOLVERS = (
    carnot_cycle,
    rankine_cycle,
    otto_cycle,
    diesel_cycle,
    brayton_cycle,
    stirling_cycle,
    ericsson_cycle,
)

__all__ = [
    "brayton_cycle",
    "carnot_cycle",
    "diesel_cycle",
    "ericsson_cycle",
    "otto_cycle",
    "rankine_cycle",
    "stirling_cycle",
]
