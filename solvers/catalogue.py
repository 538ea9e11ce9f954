"""Every solver, by id."""

from solvers import boiling, condensation, conduction, convection, cycles, exchangers, lab, mass_transfer, transient

CHAPTERS = (conduction, transient, convection, boiling, condensation, exchangers, mass_transfer, cycles, lab)
SOLVERS = {solver.id: solver for chapter in CHAPTERS for solver in chapter.SOLVERS}
