"""The Prolog-like notation of grammars and rule files: terms, reading, macros and includes."""
