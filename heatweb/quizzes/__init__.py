"""Practice: questions, attempts, quizzes and progress."""
