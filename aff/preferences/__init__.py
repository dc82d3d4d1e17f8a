"""Trained preferences: rules list what is possible, and these choose.

They follow Rayner and Bouillon, "Hybrid Transfer in an English-French Spoken Language Translator" (1995).
"""
