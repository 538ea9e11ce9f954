"""Instructors write, publish, export and import examples."""
