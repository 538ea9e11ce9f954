"""The node equations of a rectangle as one sparse linear system, for unit depth and in plain SI numbers.

There are nodes on the edges too. Each owns the cell around it: half a cell on an edge, and a quarter in a corner.
Arrays have one row for each y.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from solvers.core.algebra.expressions import Undefined
from solvers.core.charts import Array

NODES_OF: dict[str, tuple[int | slice, int | slice]] = {
    "left": np.s_[:, 0],
    "right": np.s_[:, -1],
    "bottom": np.s_[0, :],
    "top": np.s_[-1, :],
}
CORNERS = {
    ("right", "top"): (-1, -1),
    ("left", "top"): (-1, 0),
    ("right", "bottom"): (0, -1),
    ("left", "bottom"): (0, 0),
}
BALANCE_TOLERANCE = 1e-6


@dataclass(frozen=True)
class Condition:
    """What happens at an edge. With no arguments, it is insulated."""

    held: bool = False
    temperature: float = 0
    """Of the edge if it is held, and otherwise of the fluid."""
    film: float = 0
    """The conductance to the fluid over one spacing."""
    inflow: float = 0
    """The heat that a given flux brings in over one spacing."""


class Edges(NamedTuple):
    left: Condition
    right: Condition
    bottom: Condition
    top: Condition


@dataclass(frozen=True)
class Grid:
    divisions_x: int
    divisions_y: int
    conductance_x: float
    conductance_y: float
    """Between two neighbours inside the plate."""
    cell_heat: float
    """Generated in a whole cell."""
    edges: Edges

    @property
    def conditions(self) -> dict[str, Condition]:
        return self.edges._asdict()

    def halved(self) -> "Grid":
        """The same plate with half the spacings. The cells keep their shape, and so their conductances."""
        return replace(
            self,
            divisions_x=2 * self.divisions_x,
            divisions_y=2 * self.divisions_y,
            cell_heat=self.cell_heat / 4,
            edges=Edges(*(replace(each, film=each.film / 2, inflow=each.inflow / 2) for each in self.edges)),
        )


@dataclass(frozen=True)
class Field:
    temperatures: Array
    heat_out: Mapping[str, float]
    """Through each edge."""

    def at(self, across: float, up: float) -> float:
        """Interpolated linearly between the nodes. The position is in shares of the width and the height."""
        rows, columns = self.temperatures.shape
        column = [np.interp(across, np.linspace(0, 1, columns), row) for row in self.temperatures]
        return float(np.interp(up, np.linspace(0, 1, rows), column))

    def mean_along(self, edge: str) -> float:
        nodes = self.temperatures[NODES_OF[edge]]
        return float(nodes[0] + np.average(nodes - nodes[0], weights=_shares(len(nodes))))


def _shares(nodes: int) -> Array:
    """How much of a whole spacing each node of a line owns."""
    shares = np.ones(nodes)
    shares[[0, -1]] = 0.5
    return shares


# The charts ask again for the grids that the working has just solved.
@lru_cache(maxsize=12)
def solve(grid: Grid) -> Field:
    """Raises Undefined where rounding errors swamp the solution, which the energy balance reveals."""
    system = _System(grid)
    excess = system.solve()
    heat_out = system.heat_out(excess)
    generated = grid.cell_heat * grid.divisions_x * grid.divisions_y
    turnover = sum(map(abs, heat_out.values())) + abs(generated)
    if not abs(sum(heat_out.values()) - generated) <= BALANCE_TOLERANCE * turnover:
        raise Undefined
    temperatures = system.datum + excess
    temperatures.flags.writeable = False
    return Field(temperatures, heat_out)


class _System:
    """Temperatures are counted from that of the most firmly tied edge, so that small differences keep their figures."""

    def __init__(self, grid: Grid) -> None:
        self.conditions = grid.conditions
        self.datum = max(grid.edges, key=lambda each: (each.held, each.film)).temperature
        across, up = _shares(grid.divisions_x + 1), _shares(grid.divisions_y + 1)
        self.links_x = grid.conductance_x * np.outer(up, np.ones(grid.divisions_x))
        self.links_y = grid.conductance_y * np.outer(np.ones(grid.divisions_y), across)
        self.sources = grid.cell_heat * np.outer(up, across)
        self.films, self.holders, self.held = (np.zeros_like(self.sources) for _ in range(3))
        for name, edge in self.conditions.items():
            nodes, excess = NODES_OF[name], edge.temperature - self.datum
            shares = _shares(len(self.sources[nodes]))
            self.films[nodes] += edge.film * shares
            self.sources[nodes] += (edge.film * excess + edge.inflow) * shares
            self.holders[nodes] += edge.held
            self.held[nodes] += edge.held * excess
        # A corner between two held edges takes their mean.
        self.held /= np.maximum(self.holders, 1)

    def solve(self) -> Array:
        free = self.holders.ravel() == 0
        try:
            factors = splu(self._matrix()[free][:, free].tocsc(), permc_spec="MMD_AT_PLUS_A")
        except RuntimeError as singular:
            raise Undefined from singular
        excess = self.held.copy()
        # The first pass solves the equations; the second removes its rounding errors.
        for _ in range(2):
            excess.ravel()[free] += factors.solve(self._surplus(excess).ravel()[free])
        return excess

    def heat_out(self, excess: Array) -> dict[str, float]:
        """A held node passes out whatever its cell gains."""
        surplus = self._surplus(excess) / np.maximum(self.holders, 1)
        heat = {}
        for name, edge in self.conditions.items():
            nodes = excess[NODES_OF[name]]
            lost = edge.film * (nodes - (edge.temperature - self.datum)) - edge.inflow
            heat[name] = float(surplus[NODES_OF[name]].sum() if edge.held else lost @ _shares(len(nodes)))
        # Where two held edges meet, what flows along one of them leaves by the other, and is not shared.
        along_x, along_y = self._conducted(excess)
        for (upright, level), corner in CORNERS.items():
            if self.holders[corner] == 2:
                shift = float(along_x[corner] - along_y[corner]) / 2
                heat[upright] += shift
                heat[level] -= shift
        return heat

    def _conducted(self, excess: Array) -> tuple[Array, Array]:
        """What each cell gains from its neighbours along x, and along y."""
        leftwards, downwards = self.links_x * np.diff(excess, axis=1), self.links_y * np.diff(excess, axis=0)
        return np.diff(leftwards, axis=1, prepend=0, append=0), np.diff(downwards, axis=0, prepend=0, append=0)

    def _surplus(self, excess: Array) -> Array:
        """All the heat that each cell gains. A free node's equation says that it is zero."""
        along_x, along_y = self._conducted(excess)
        return along_x + along_y + self.sources - self.films * excess

    def _matrix(self) -> sparse.csr_array:
        """How much less each cell gains for each degree on each node."""
        columns = self.sources.shape[1]
        beside, above = np.pad(self.links_x, ((0, 0), (0, 1))).ravel()[:-1], self.links_y.ravel()
        onwards = sparse.diags_array(beside, offsets=1) + sparse.diags_array(above, offsets=columns)
        links = onwards + onwards.T
        return sparse.csr_array(sparse.diags_array(links.sum(axis=1) + self.films.ravel()) - links)
