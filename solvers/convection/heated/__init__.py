"""Heat transfer between a pipe and the stream inside it."""
