"""A chapter's formula sheet, read off the worksheets of its solvers."""
