"""Trading cases: their files, their markets and their scores."""
