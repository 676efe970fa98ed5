"""Classes: joining one, its assignments and markets, and the progress of its students."""
