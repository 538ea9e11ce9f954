"""Layers that generate no heat, treated as resistances in series."""
