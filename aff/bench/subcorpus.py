"""A representative sub-corpus: one sentence for each class of parse trees, with the number that it stands for.

Follows section 4 of Rayner and others, "Spoken Language Translation with Mid-90's Technology: A Case Study" (1993).
"""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from aff.bench.corpus import Sentence
from aff.grammar.forest import Derivation
from aff.language import Language
from aff.limits import Budget, LimitError

Shape = tuple[str, ...]


class Class(NamedTuple):
    times: int
    example: str
    shape: Shape


@dataclass
class Classes:
    members: dict[Shape, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    parsed: int = 0

    def ranked(self, least: int = 1) -> list[Class]:
        """The largest first, each with its commonest member, or among equals its shortest."""
        found = [
            Class(texts.total(), min(texts, key=lambda text: (-texts[text], len(text))), shape)
            for shape, texts in self.members.items()
        ]
        return sorted((own for own in found if own.times >= least), key=lambda own: -own.times)


def classify(
    sentences: Iterable[Sentence], language: Language, generalised: Container[str] = (), phrases: str | None = None
) -> Classes:
    """Trees are alike if their leaves have the same categories. A phrase of a `generalised` category is a leaf.

    With `phrases`, the classes are those of the phrases of that category, in place of whole sentences.
    """
    classes = Classes()
    for sentence in sentences:
        trees = _parse(sentence.text, language)
        if not trees:
            continue
        classes.parsed += sentence.times
        if phrases is None:
            shape = tuple(leaf for tree in trees for leaf in _leaves(tree, generalised))
            classes.members[shape][sentence.text] += sentence.times
        for phrase in (part for tree in trees for part in tree.walk() if part.edge.category.symbol == phrases):
            if shape := tuple(_leaves(phrase, generalised)):
                classes.members[shape][language.text(phrase)] += sentence.times
    return classes


def _parse(line: str, language: Language) -> list[Derivation]:
    """The best tree of each sentence of the line; none unless they all parse."""
    with suppress(LimitError, RecursionError):
        lattices = map(language.lattice, language.sentences(line))
        trees = [next(language.parser.parse(own, Budget()).parses(), None) for own in lattices if not own.unknown]
        if len(found := [tree for tree in trees if tree]) == len(language.sentences(line)):
            return found
    return []


def _leaves(tree: Derivation, generalised: Container[str]) -> Iterator[str]:
    if tree.rule.words:
        yield tree.edge.category.symbol
    for daughter in tree.daughters:
        symbol = daughter.edge.category.symbol
        if symbol not in generalised:
            yield from _leaves(daughter, generalised)
        elif any(part.rule.words for part in daughter.walk()):
            yield symbol
