"""Commands and events in plain words."""
