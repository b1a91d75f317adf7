"""Codes, sheets, plans and class sets; the set file; a class's answer files and statistics."""
