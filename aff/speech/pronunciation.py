"""How a recogniser expects each word to sound."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path

import regex

from aff.errors import FileError, needing
from aff.speech.settings import Speech
from aff.text.decoding import read_source

_VARIANT = regex.compile(r"\(\d+\)$")
_STRESS = regex.compile("[ˈˌ]")


def sphinx_file(name: str) -> str:
    with needing("speech"):
        from pocketsphinx import get_model_path

    return str(get_model_path(f"en-us/{name}"))


class Pronunciations:
    """The dictionary that comes with pocketsphinx, then the pack's own files, which add to it."""

    def __init__(self, files: Iterable[Path], speech: Speech) -> None:
        self._speech, self.unheard = speech, set(speech.unheard.split())
        self.listed: dict[str, list[str]] = defaultdict(list)
        for line in Path(sphinx_file("cmudict-en-us.dict")).read_text("utf-8").splitlines():
            word, _, phones = line.partition(" ")
            self.listed[word.partition("(")[0]].append(phones)
        known = {phone for phones in speech.phones.values() for phone in phones.split()}
        for path in files:
            for number, line in enumerate(read_source(path).splitlines(), 1):
                word, *own = line.partition("#")[0].split() or [""]
                if word and (not own or not known.issuperset(own)):
                    raise FileError(f"{path}:{number}: write the word, then phones from: {' '.join(sorted(known))}")
                if word:
                    self.listed[_VARIANT.sub("", word.lower())].append(" ".join(own))

    def of(self, word: str) -> list[str]:
        """A word that is not listed, such as one from a glossary, is pronounced by rule."""
        return self.known(word) or list(filter(None, [self.guess(word)]))

    def known(self, word: str) -> list[str]:
        """From the dictionaries, as the word stands or as a regular form."""
        if word in self.listed:
            return self.listed[word]
        for ending, replaced, last, added in self._speech.endings:
            stems = self.known(word.removesuffix(ending) + replaced) if word.endswith(ending) and word != ending else []
            if found := [f"{stem} {added}" for stem in stems if regex.fullmatch(last, stem.split()[-1])]:
                return found
        return []

    def guess(self, word: str) -> str:
        from aff.speech.espeak import phonemes

        table = self._speech.phones
        sounds = _STRESS.sub("", phonemes(word, self._speech.voice)).replace(" ", "|").split("|")
        phones = " ".join(table.get(own) or " ".join(table.get(letter, "") for letter in own) for own in sounds)
        return " ".join(phone for phone, _ in groupby(phones.split()))
