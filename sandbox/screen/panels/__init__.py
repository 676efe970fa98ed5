"""What each part of the trading screen shows, read from a history."""
