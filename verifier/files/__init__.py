"""Reading and writing files safely: encodings, YAML with positions, limits, the cache."""
