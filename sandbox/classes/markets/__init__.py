"""Class markets: one book for a whole class, run by its instructor."""
