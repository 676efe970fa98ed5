"""The rule reference: each provision in plain words, with a scenario to try."""
