"""One module per output format. They only format."""
