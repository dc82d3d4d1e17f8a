"""Matching an input against examples: what suggestions and translation by analogy share."""
