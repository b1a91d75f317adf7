"""Problem files, and the way from one to a drawn problem and a set."""
