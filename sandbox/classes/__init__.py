"""Classes: joining one, its assignments, and the progress of its students."""
