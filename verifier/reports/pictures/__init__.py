"""Pictures of results, as SVG. Every limit in them is read from a result or a table."""
