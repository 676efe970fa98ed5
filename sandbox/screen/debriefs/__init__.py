"""A debrief as its pages show it."""
