"""One chart to a module. Its `draw` takes the arguments by keyword, and returns a `Plot`."""
