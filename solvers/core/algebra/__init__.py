"""Expressions that know their value, their dimension and their written form."""
