"""Turn drawn problems into text, JSON, HTML and PDF."""
