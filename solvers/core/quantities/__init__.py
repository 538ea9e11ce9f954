"""Physical quantities: their kinds and units, how they are read, and how they are shown."""
