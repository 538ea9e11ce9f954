"""Measures the site against a baseline from the same run. docs/performance.md has the method and the figures."""
