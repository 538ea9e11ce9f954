"""Heat and mass transfer solvers that record their own derivation. Plain Python, SI inside, no Django."""
