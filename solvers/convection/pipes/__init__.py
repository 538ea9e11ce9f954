"""Flow in pipes without heat transfer: continuity, friction, lines and changes of section."""
