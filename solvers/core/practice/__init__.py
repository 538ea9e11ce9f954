"""A problem as a question: fresh numbers, marking, and the mistake behind a wrong answer."""
