"""Translation from examples, for when a rough result is better than none."""
