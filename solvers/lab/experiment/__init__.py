"""A whole table of readings: found, reduced, plotted and fitted."""
