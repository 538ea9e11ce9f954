"""Every solver, by id."""

from solvers import condensation, cycles, transient

CHAPTERS = (transient, condensation, cycles)
SOLVERS = {solver.id: solver for chapter in CHAPTERS for solver in chapter.SOLVERS}
