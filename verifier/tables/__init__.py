"""A source's figures, with the state of each cell."""
