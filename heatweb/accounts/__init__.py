"""Signing up, in and out, on Django's own auth."""
