"""Film condensation."""

from solvers.condensation.film import condensate_film
from solvers.condensation.horizontal import horizontal_condensation
from solvers.condensation.inside_tube import in_tube_condensation
from solvers.condensation.loading import condensate_loading
from solvers.condensation.orientation import condenser_orientation
from solvers.condensation.round_tube import film_round_tube
from solvers.condensation.vertical import vertical_condensation

SOLVERS = (
    condensate_film,
    vertical_condensation,
    horizontal_condensation,
    film_round_tube,
    in_tube_condensation,
    condensate_loading,
    condenser_orientation,
)

__all__ = [
    "condensate_film",
    "condensate_loading",
    "condenser_orientation",
    "film_round_tube",
    "horizontal_condensation",
    "in_tube_condensation",
    "vertical_condensation",
]
