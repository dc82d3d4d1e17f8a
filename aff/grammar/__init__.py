"""Unification grammars: compiling them, and parsing, generating and sampling with them."""
