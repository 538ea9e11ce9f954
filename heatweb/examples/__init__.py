"""Stored problems and their pages."""
