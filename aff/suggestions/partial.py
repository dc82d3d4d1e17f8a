"""The parts of a refused line that the grammar translates exactly."""

from typing import NamedTuple

from aff.analogy.parts import GAP, VITAL, correct_parts, with_gaps
from aff.grammar.model import Settings
from aff.language import Language
from aff.stages import RefusedError
from aff.suggestions.suggester import Suggester
from aff.text.sentences import Sentence
from aff.text.vocabulary import LOOSE

_THRESHOLD = 0.2  # of a part's cost for each of its words, beside that of one loose spelling
_ATTEMPTS = 120  # runs of words that are parsed for one line


class Partial(NamedTuple):
    text: str
    back_translation: str
    gaps: list[str]
    distance: float


def partial_translation(line: str, suggester: Suggester, target: Language, settings: Settings) -> Partial | None:
    extraction = _Extraction(suggester, target, settings)
    for sentence in suggester.language.sentences(line):
        if not extraction.take(sentence):
            return None
    if set(extraction.pieces) <= {GAP}:
        return None
    understood = [extraction.understood.get(piece, piece) for piece in extraction.pieces]
    return Partial(" ".join(extraction.pieces), " ".join(understood), extraction.gaps, extraction.distance)


class _Extraction:
    def __init__(self, suggester: Suggester, target: Language, settings: Settings) -> None:
        self.suggester, self.target, self.settings = suggester, target, settings
        self.pieces: list[str] = []
        self.gaps: list[str] = []
        self.understood: dict[str, str] = {}
        self.distance = 0.0
        self.attempts = _ATTEMPTS

    def take(self, sentence: Sentence) -> bool:
        """False if what is lost of the sentence could change what the line's other sentences mean."""
        if whole := self._translate(sentence.text, sentence, 1):
            self.pieces.append(whole[0])
            return True
        text, said = self.suggester.heard(sentence)
        words = said.words

        def translate(start: int, end: int) -> tuple[str, float] | None:
            if any(word.kind == "unknown" for word in words[start:end]) or (start, end) == (0, len(words)):
                return None
            return self._translate(text[words[start].start : words[end - 1].end], sentence, end - start)

        parts = correct_parts(words, translate, _THRESHOLD)
        pieces, gaps = with_gaps(words, parts, lambda start, end: text[start:end])
        self.pieces += pieces
        self.gaps += gaps
        self.distance = max([self.distance, *(part.distance for part in parts)])
        return bool(parts) or not any(word.guard in VITAL for word in words)

    def _translate(self, text: str, sentence: Sentence, length: int) -> tuple[str, float] | None:
        """A part keeps the sentence's final mark, so that a piece of a question never becomes a statement."""
        engine, source = self.suggester.engine, self.suggester.language
        self.attempts -= 1
        if self.attempts < 0:
            return None
        try:
            reading = engine.read(source.sentence_of(text, sentence.mark), source)[0][0]
            translation, understood = (
                " ".join(engine.say(meaning, language, self.settings).text for meaning in reading.meanings)
                for language in (self.target, source)
            )
        except RefusedError:
            return None
        self.understood[translation] = understood
        return translation, reading.cost / LOOSE / length
