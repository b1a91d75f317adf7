"""Make a set: a quick choice or the bank, then a preview that can be edited, then the files."""
