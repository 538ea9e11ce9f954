"""Every solver, by id."""

from solvers import boiling, condensation, conduction, cycles, transient

CHAPTERS = (conduction, transient, boiling, condensation, cycles)
SOLVERS = {solver.id: solver for chapter in CHAPTERS for solver in chapter.SOLVERS}
