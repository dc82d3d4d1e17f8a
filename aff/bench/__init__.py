"""Tools that work on a corpus: coverage, regression runs, sub-corpora and phrasebooks."""
