"""Every solver, by id."""

from solvers import boiling, condensation, conduction, cycles, mass_transfer, transient

CHAPTERS = (conduction, transient, boiling, condensation, mass_transfer, cycles)
SOLVERS = {solver.id: solver for chapter in CHAPTERS for solver in chapter.SOLVERS}
