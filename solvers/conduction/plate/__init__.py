"""A rectangle with heat flowing in two directions, by finite differences."""
