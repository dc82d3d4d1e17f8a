from pathlib import Path

from aff.testing import PackProperties


class TestShippedPack(PackProperties):
    known_failures = Path(__file__).with_name("known_failures.tsv")

    def is_vital(self, concept):
        # The plural of a part of the body has the key `side`, but names no side.
        return super().is_vital(concept) and concept != ("side", "plural")
