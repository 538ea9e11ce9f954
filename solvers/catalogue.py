"""Every solver, by id."""

from solvers import transient

SOLVERS = {solver.id: solver for solver in transient.SOLVERS}
