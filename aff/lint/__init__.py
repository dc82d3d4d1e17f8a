"""The linter: static checks of grammars, rule sets and whole packs. `aff.lint.run` is the way in."""
