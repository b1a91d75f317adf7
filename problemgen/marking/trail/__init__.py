"""The values on the way to an answer, which `find_slip.py` sets a student's own against."""
