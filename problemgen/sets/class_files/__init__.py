"""A class's files: its list of names, its answers, and what its marks show."""
