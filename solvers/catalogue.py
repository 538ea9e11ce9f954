"""Every solver, by id."""

from solvers import condensation, conduction, cycles, transient

CHAPTERS = (conduction, transient, condensation, cycles)
SOLVERS = {solver.id: solver for chapter in CHAPTERS for solver in chapter.SOLVERS}
