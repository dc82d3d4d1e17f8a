"""Text as people type, save and read it: decoding, writing systems, numbers, lattices and spelling."""
