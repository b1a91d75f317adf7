"""Typed text in, marks out. Nothing here knows of files or pages."""
