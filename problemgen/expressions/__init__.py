"""Parse and evaluate the formulas of problem files."""
