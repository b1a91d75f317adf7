"""A set for students who have no Python: a self-marking page, and Moodle questions."""
