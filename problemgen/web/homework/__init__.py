"""Homework: the pages of students, and the coach's for assignments and links."""
