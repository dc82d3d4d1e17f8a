"""Measurements of the product. Run `python -m benchmarks` in a checkout."""
