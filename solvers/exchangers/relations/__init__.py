"""The exact relations between effectiveness and NTU, which stand in for the charts of the notes."""
