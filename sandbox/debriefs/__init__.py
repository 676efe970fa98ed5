"""What a finished market has to teach: where a profit came from, and advice."""
