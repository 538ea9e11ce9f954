"""The Rankine cycle on real steam."""
