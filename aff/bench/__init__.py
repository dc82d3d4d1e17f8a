"""Tools that work on a corpus: coverage, regression runs, training, sub-corpora and phrasebooks."""
