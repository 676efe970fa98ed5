"""Who is in a class: joining, students' records, and staff."""
