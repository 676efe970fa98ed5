"""What a class has done: the progress table, each answer, what troubles them, and files of marks."""
