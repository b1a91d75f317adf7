"""The coach's pages for saved classes, under /classes."""
