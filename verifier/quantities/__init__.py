"""Numbers as people type them, units and toleranced dimensions."""
