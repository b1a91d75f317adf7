"""Mark typed answers."""
