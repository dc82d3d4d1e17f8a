"""All the examples, words and patterns of a domain, with a user's own, and rough translation of a line from them."""

import threading
from collections.abc import Sequence
from pathlib import Path

from aff import limits
from aff.analogy.parts import GAP, VITAL
from aff.errors import UsageError
from aff.examples.dictionary import read_words
from aff.examples.direction import Direction, Rough
from aff.examples.morphology import Morphology
from aff.examples.pairs import read_examples
from aff.examples.patterns import read_patterns
from aff.pack import Pack
from aff.result import Translation
from aff.text.sentences import Sentence, pieces, split_sentences


class Library:
    def __init__(self, pack: Pack, files: Sequence[Path] = (), encoding: str | None = None) -> None:
        self.pack = pack
        self.examples = [own._replace(is_users=True) for path in files for own in read_examples(path, pack, encoding)]
        self.examples += [own for path in pack.domain_files("examples", ".tsv") for own in read_examples(path, pack)]
        self.entries = [own for path in pack.domain_files("words", ".tsv") for own in read_words(path, pack)]
        self.pairs = sorted(
            {(one, other) for own in self.examples for one in own.texts for other in own.texts if one != other}
        )
        self._lock = threading.Lock()
        self._directions: dict[tuple[str, str], Direction] = {}

    def check(self, src: str, tgt: str) -> None:
        if (src, tgt) not in self.pairs:
            known = ", ".join(f"{one} to {other}" for one, other in self.pairs)
            raise UsageError(f"the {self.pack.domain} domain has no examples from {src} to {tgt}; it has: {known}")

    def direction(self, src: str, tgt: str) -> Direction:
        with self._lock:
            if (src, tgt) not in self._directions:
                languages = Morphology(self.pack, src), Morphology(self.pack, tgt)
                files = sorted((self.pack.root / "rules" / src / self.pack.domain / tgt).glob("*.patterns"))
                patterns = read_patterns(files, *languages)
                self._directions[src, tgt] = Direction(languages, self.entries, self.examples, patterns)
            return self._directions[src, tgt]

    def detect(self, line: str) -> str:
        """The language that has most of the line's letters in its script, and among those, most of its words."""

        def known(code: str) -> tuple[int, int]:
            profile, words = self.pack.languages[code], set(line.lower().split())
            sentences = (own.texts.get(code, "").lower().split() for own in self.examples)
            letters = len(profile.script.letters.findall(line)) * (1 if profile.script_name == "latin" else len(line))
            return letters, len(words.intersection(word for own in sentences for word in own))

        return max(self.pack.languages, key=known)

    def past_limit(self, line: str, src: str) -> str | None:
        spaced = self.pack.languages[src].script.spaced
        for sentence in split_sentences(line):
            if spaced and len(pieces(sentence.text)) > limits.SENTENCE_WORDS:
                return limits.LONG_SENTENCE
            if not spaced and len(sentence.text) > limits.SENTENCE_CHARACTERS:
                return limits.LONG_UNSPACED_SENTENCE
        return None

    def translate(self, line: str, src: str, tgt: str) -> Translation | None:
        if (src, tgt) not in self.pairs:
            return None
        direction = self.direction(src, tgt)
        sentences = split_sentences(direction.source.join(direction.source.atoms(line)))
        stored = len(sentences) > 1 and len(line) <= limits.SENTENCE_CHARACTERS and direction.stored(line)
        found = [stored] if stored else [_sentence(direction, own) for own in sentences]
        roughs = [rough for rough in found if rough]
        if len(roughs) < len(found) or all(rough.text == GAP for rough in roughs):
            return None
        text = (" " * direction.target.script.spaced).join(rough.text for rough in roughs)
        return Translation(
            line,
            src,
            tgt,
            "partial" if GAP in text else "approximate",
            text,
            examples=tuple(dict.fromkeys(example for rough in roughs for example in rough.examples)),
            distance=round(max(rough.distance for rough in roughs), 3),
            gaps=tuple(gap for rough in roughs for gap in rough.gaps),
        )


def _sentence(direction: Direction, sentence: Sentence) -> Rough | None:
    """A sentence that cannot be translated is a gap in its line, unless the others may depend on it."""
    text = sentence.text.strip() + sentence.mark
    if rough := direction.translate(text):
        return rough
    return None if any(word.guard in VITAL for word in direction.read(text).tokens) else Rough(GAP, 0, (), (text,))
