"""Running a case for a class."""
