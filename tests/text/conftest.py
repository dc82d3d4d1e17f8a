import pytest

from aff import Translator


@pytest.fixture(scope="session")
def toy(data):
    return Translator(data / "toy")


@pytest.fixture(scope="session")
def read(toy):
    """What a line is understood as, in English; or the stage that refused it and the unknown words."""

    def understood(line, language="en"):
        result = toy.translate(line, language, "en")
        return result.text or (result.error.stage, *result.error.unknown_words)

    return understood
