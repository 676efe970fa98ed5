"""Trading sessions: their log, their screen and their sockets."""
