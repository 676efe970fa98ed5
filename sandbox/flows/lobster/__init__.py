"""Importing LOBSTER's files of Nasdaq's order flow."""
