"""Getting changes to open sockets, in this process and in others."""
