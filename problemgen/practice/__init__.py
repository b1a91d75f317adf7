"""Drills and mock rounds, and the progress that they leave."""
