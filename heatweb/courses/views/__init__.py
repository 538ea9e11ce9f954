"""The pages of a class: `student` has those of its students, and the rest are for its owner alone."""
