"""Answers a question about a name, a size or a fit from the packs' tables. It holds no figures."""
