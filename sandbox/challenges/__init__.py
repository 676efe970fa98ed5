"""Challenges: a goal, ten minutes among simulated traders, and a debrief."""
