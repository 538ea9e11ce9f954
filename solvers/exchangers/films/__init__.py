"""The flow on each side of the wall, and its film coefficient."""
