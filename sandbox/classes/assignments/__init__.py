"""Setting work, and its deadlines."""
