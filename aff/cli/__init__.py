"""The commands: thin shells around the library, one module each."""
