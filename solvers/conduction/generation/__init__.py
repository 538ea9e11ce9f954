"""Solids that generate heat uniformly, with heat flowing in one direction."""
