"""Tables of readings, as people type and save them."""
