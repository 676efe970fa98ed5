"""Challenges: a goal, a few minutes among simulated traders, and a debrief."""
