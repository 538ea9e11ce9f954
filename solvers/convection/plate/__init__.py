"""A flat plate along a stream: its boundary layer, its drag and its heat transfer."""
