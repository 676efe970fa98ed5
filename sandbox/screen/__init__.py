"""A session's pages and sockets: its panels, ticket and forms."""
