"""The air-standard cycles: an ideal gas with constant specific heats, taken through four reversible processes."""
