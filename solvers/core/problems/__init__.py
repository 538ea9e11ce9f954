"""A problem is data: named givens, stages that work on them, and named answers."""
