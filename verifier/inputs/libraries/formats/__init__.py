"""One module per file format. Each gives grids of text, and knows nothing of what the cells mean."""
