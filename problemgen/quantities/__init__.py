"""Kinds of quantity, and how their values are printed and read."""
