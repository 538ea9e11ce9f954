"""The reduction of one reading."""
