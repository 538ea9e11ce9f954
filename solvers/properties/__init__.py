"""Tables of material properties."""
