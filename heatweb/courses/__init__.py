"""Classes: join codes, course pages, quizzes and reports."""
