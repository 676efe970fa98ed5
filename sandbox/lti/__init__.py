"""LTI 1.3: launches from a learning platform such as Canvas or Moodle, and marks sent back to it."""
