"""A user's files: text, YAML, spreadsheets, names, and safe writing."""
