"""Correlations that more than one chapter uses, as worksheet steps with their ranges."""
