"""The condensation experiment."""
