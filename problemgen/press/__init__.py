"""Pages for paper: templates, fonts and PDFs."""
