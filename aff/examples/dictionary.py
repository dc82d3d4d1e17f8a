"""Word pairs with their places in a thesaurus, and the ways to find them in a sentence."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

from aff.analogy.channel import Expression, Token, WordClass
from aff.analogy.thesaurus import Node
from aff.errors import FileError
from aff.examples.analyser import morphemes
from aff.examples.morphology import BASE, Atoms, Morphology
from aff.examples.pairs import language_table
from aff.pack import Pack
from aff.tables import language_columns
from aff.text.decoding import read_bytes

NUMBER, NAME, NOUN = "number", "name", "noun"  # the categories that the engine itself gives to words
MARKS = (".", "?", ",")
_UNKNOWN, _SPLITS = 2.5, 0.7  # costs in dividing a sentence, beside 1 for a word


class Entry(NamedTuple):
    """The first step of its node is its category."""

    node: Node
    words: Mapping[str, Sequence[str]]  # by language; the first is what is written
    cost: float = 0  # above 0 if it was learnt or guessed


class Arc(NamedTuple):
    start: int
    end: int
    entry: Entry | None
    form: str = BASE


class Reading(NamedTuple):
    """A sentence with every word that could be in it, and its likeliest division."""

    atoms: Atoms
    keys: Atoms
    arcs: list[Arc]
    tokens: tuple[Token, ...]  # their offsets count atoms
    features: dict[str, str]

    @property
    def expression(self) -> Expression:
        return Expression(self.tokens, self.features)

    def senses(self, token: Token) -> list[Arc]:
        return [arc for arc in self.arcs if arc[:2] == (token.start, token.end) and arc.entry]


def read_words(path: Path, pack: Pack) -> Iterator[Entry]:
    """A row has a class such as `noun/place/station`, and in each language synonyms with `|` between them."""
    header, *rows = language_table(read_bytes(path), str(path), pack)
    if "class" not in header.cells:
        raise FileError(f"{path}:{header.line}: the header has no column named class")
    columns = language_columns(header, pack)
    for row in rows:
        cells = {code: row.cell(at) for code, at in columns.items()}
        words = {code: cell.split("|") for code, cell in cells.items() if cell}
        if len(words) < 2 or not (name := row.cell(header.cells.index("class"))) or not all(map(all, words.values())):
            raise FileError(f"{path}:{row.line}: a word needs a class, and a spelling in two languages")
        yield Entry((*name.split("/"), "=".join(own[0] for own in words.values())), words)


class Dictionary:
    """The entries as one language writes them."""

    def __init__(self, morphology: Morphology, entries: Sequence[Entry], markers: set[Atoms]) -> None:
        self.morphology, self.entries = morphology, list[Entry]()
        self._small = morphology.function_words | markers | {(mark,) for mark in MARKS}
        self._index: dict[Atoms, list[tuple[Entry, str]]] = defaultdict(list)
        self._longest = max(map(len, self._small))
        for entry in entries:
            self.add(entry)

    def add(self, entry: Entry) -> None:
        self.entries.append(entry)
        for word in entry.words.get(self.morphology.code, ()):
            for form, text in self.morphology.forms(word, entry.node[0]):
                keys = self.morphology.keys(text)
                self._index[keys].append((entry, form))
                self._longest = max(self._longest, len(keys))

    def nodes(self, text: str) -> tuple[Node, ...]:
        return tuple(entry.node for entry, _ in self._index.get(self.morphology.keys(text), ()))

    def read(self, text: str, other: Morphology) -> Reading:
        """`other` is the language that numbers, names and loanwords are carried into."""
        morphology = self.morphology
        atoms = morphology.atoms(text)
        keys = tuple(map(morphology.key, atoms))
        arcs: list[Arc] = []
        for start in range(len(keys)):
            for end in range(start + 1, min(len(keys), start + self._longest) + 1):
                arcs += [Arc(start, end, *found) for found in self._index.get(keys[start:end], ())]
                if keys[start:end] in self._small:
                    arcs.append(Arc(start, end, None))
        guesses, edges = self._guesses(atoms, other)
        taken = {arc[:2] for arc in arcs if not arc.entry or arc.entry.node[0] != NUMBER}
        arcs += [arc for arc in guesses if arc[:2] not in taken]
        tokens = [self._token(start, end, keys, arcs) for start, end in self._divide(keys, arcs, edges)]
        features = morphology.features(keys) | {"sentences": str(sum(key in MARKS[:2] for key in keys))}
        return Reading(atoms, keys, arcs, self._guarded(tokens, keys), features)

    def _guesses(self, atoms: Atoms, other: Morphology) -> tuple[list[Arc], set[int]]:
        """Words that need no dictionary, and the places where the analyser sees one word end."""
        morphology, arcs = self.morphology, []

        def guess(start: int, end: int, category: str, translation: str | None, cost: float) -> None:
            text = morphology.join(atoms[start:end])
            words = {morphology.code: [text]} | ({other.code: [translation]} if translation else {})
            arcs.append(Arc(start, end, Entry((category, translation or text), words, cost)))

        for at, atom in enumerate(atoms):
            if atom[0].isdigit():
                guess(at, at + 1, NUMBER, atom, 0)
            elif atom[0].isupper() and (at or not morphology.script.spaced):
                guess(at, at + 1, NAME, atom, 0.5)
        offsets = {offset: at for at, offset in enumerate(accumulate(map(len, atoms), initial=0))}
        text = "".join(atoms)
        found = list(morphemes(text)) if morphology.analyser else []
        for start, end, labels, origin, romanised, base in found:
            category = next(filter(None, map(morphology.analyser.get, labels)), None)
            if category and start in offsets and end in offsets and not atoms[offsets[start]].isascii():
                borrowed = origin if other.code == morphology.analyser.get("loanwords_from") else None
                named = romanised if category == NAME and romanised.isascii() else None
                entry = Entry((category, base), {morphology.code: [base]}, 0.5)
                forms = [own for own in morphology.forms(base, category) if text.startswith(own[1], start)]
                if category in morphology.inflected:
                    arcs += [
                        Arc(offsets[start], offsets[start + len(word)], entry, form)
                        for form, word in forms
                        if start + len(word) in offsets
                    ]
                else:
                    guess(offsets[start], offsets[end], category, borrowed or named, 0.5)
        return arcs, {offsets[own.end] for own in found if own.end in offsets}

    def _divide(self, keys: Atoms, arcs: Sequence[Arc], edges: set[int]) -> list[tuple[int, int]]:
        steps = {(at, at + 1): _UNKNOWN for at in range(len(keys))}
        for start, end, entry, _ in arcs:
            cost = 1 + (entry.cost if entry else 0) + _SPLITS * bool(edges and end not in edges)
            steps[start, end] = min(cost, steps.get((start, end), cost))
        best: dict[int, tuple[float, list[tuple[int, int]]]] = {0: (0, [])}
        for (start, end), cost in sorted(steps.items()):
            option = (best[start][0] + cost, [*best[start][1], (start, end)])
            best[end] = min(option, best.get(end, option))
        known, spans = {arc[:2] for arc in arcs}, list[tuple[int, int]]()
        for span in best[len(keys)][1]:
            runs_on = spans and not self.morphology.script.spaced and known.isdisjoint((span, spans[-1]))
            spans.append((spans.pop()[0], span[1]) if runs_on else span)
        return spans

    def _token(self, start: int, end: int, keys: Atoms, arcs: Sequence[Arc]) -> Token:
        own = keys[start:end]
        entries = [arc.entry for arc in arcs if arc[:2] == (start, end) and arc.entry]
        kind: WordClass = "unknown"
        if own[0] in MARKS:
            kind = "filler"
        elif own in self.morphology.function_words or (own in self._small and not entries):
            kind, entries = "function", []
        elif entries:
            kind = "light" if entries[0].node[0] in self.morphology.light_categories else "strong"
        nodes = tuple(dict.fromkeys(entry.node for entry in entries))
        guard = NUMBER if nodes and all(node[0] == NUMBER for node in nodes) else ""
        return Token(self.morphology.join(own), kind, nodes, guard, start, end)

    def _guarded(self, tokens: Sequence[Token], keys: Atoms) -> tuple[Token, ...]:
        """Guards find their words by letters, where these tokens count atoms."""
        offsets = list(accumulate(map(len, keys), initial=0))
        in_letters = [token._replace(start=offsets[token.start], end=offsets[token.end]) for token in tokens]
        marked = self.morphology.guards.mark(in_letters, "".join(keys))
        # A word of the dictionary that only looks like one of them, as "bus stop" does, is what it is declared as.
        return tuple(
            token if token.kind == "strong" and own.guard != "side" else token._replace(guard=own.guard)
            for token, own in zip(tokens, marked, strict=True)
        )
