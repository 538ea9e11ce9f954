"""Least-squares fits, and reasons to doubt them."""
