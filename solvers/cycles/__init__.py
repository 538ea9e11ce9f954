"""Power cycles and plant cooling."""

from solvers.cycles.condenser import plant_condenser
from solvers.cycles.gas.brayton import brayton_cycle
from solvers.cycles.gas.carnot import carnot_cycle
from solvers.cycles.gas.diesel import diesel_cycle
from solvers.cycles.gas.otto import otto_cycle
from solvers.cycles.gas.regenerative import ericsson_cycle, stirling_cycle
from solvers.cycles.rankine.solver import rankine_cycle
from solvers.cycles.tower.solver import cooling_tower

SOLVERS = (
    carnot_cycle,
    rankine_cycle,
    otto_cycle,
    diesel_cycle,
    brayton_cycle,
    stirling_cycle,
    ericsson_cycle,
    plant_condenser,
    cooling_tower,
)

__all__ = [
    "brayton_cycle",
    "carnot_cycle",
    "cooling_tower",
    "diesel_cycle",
    "ericsson_cycle",
    "otto_cycle",
    "plant_condenser",
    "rankine_cycle",
    "stirling_cycle",
]
