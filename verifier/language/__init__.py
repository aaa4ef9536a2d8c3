"""The rule language: grammar, checks of names and dimensions, and the tree that engines run."""
