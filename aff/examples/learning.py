"""Word and phrase pairs learnt from example sentences."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import combinations, groupby

from aff.analogy.channel import Token
from aff.examples.dictionary import NOUN, Entry, Reading
from aff.examples.morphology import Morphology

_LONGEST = 3  # words in a phrase
_DICE = 0.6
_FRAME_MATES = 12  # examples compared within one frame
_BY_CONTRAST, _BY_COUNT, _BY_REMAINDER = 0.2, 0.3, 0.6  # the cost of an entry, by its evidence
Pair = tuple[Reading, Reading]
_Run = tuple[Token, ...]


def learn(pairs: Sequence[Pair], source: Morphology, target: Morphology) -> list[Entry]:
    """One entry for each source phrase that the dictionary lacks, or gives another translation than the examples do."""
    found: dict[str, Entry] = {}

    def text(reading: Reading, run: _Run, language: Morphology) -> str:
        written = language.join(reading.atoms[run[0].start : run[-1].end])
        return written if run[0].start or not language.script.spaced else written[:1].lower() + written[1:]

    for cost, (ours, theirs), one, other, like in sorted(_evidence(pairs), key=lambda own: own[0]):
        if any(word.guard for word in (*one, *other)):
            continue
        words = {source.code: [text(ours, one, source)], target.code: [text(theirs, other, target)]}
        kin = next((node for word in (one[-1], other[-1], *like) for node in word.nodes), (NOUN, ""))
        node = (*kin[:-1], "=".join(own[0] for own in words.values()))
        found.setdefault(words[source.code][0], Entry(node, words, cost))
    return list(found.values())


def _evidence(pairs: Sequence[Pair]) -> Iterator[tuple[float, Pair, _Run, _Run, _Run]]:
    left_over = [(_unmatched(ours, theirs), _unmatched(theirs, ours)) for ours, theirs in pairs]
    # Phrases that are left over together again and again; or once, where nothing else is.
    alone = [Counter(_key(run) for own in left_over for run in own[side]) for side in (0, 1)]
    together = Counter((_key(one), _key(other)) for ones, others in left_over for one in ones for other in others)
    for pair, (ones, others) in zip(pairs, left_over, strict=True):
        for one, other in ((one, other) for one in ones for other in others if _is_new(one, pair[0], other, pair[1])):
            count = together[_key(one), _key(other)]
            if count > 1 and 2 * count / (alone[0][_key(one)] + alone[1][_key(other)]) >= _DICE:
                yield _BY_COUNT, pair, one, other, ()
            elif len(ones) == len(others) == 1:
                yield _BY_REMAINDER, pair, one, other, ()
    # Two examples that differ in one place on each side: what differs is a pair, and of a kind with its rival.
    frames: dict[tuple[str, str], list[tuple[Pair, _Run]]] = defaultdict(list)
    for pair in pairs:
        words = pair[0].tokens
        for start, end in ((at, at + n) for at in range(len(words)) for n in range(1, _LONGEST + 1)):
            if (
                end <= len(words)
                and words[start].is_content
                and words[end - 1].is_content
                and len(words) > end - start + 1
            ):
                frames[_key(words[:start]), _key(words[end:])].append((pair, words[start:end]))
    for mates in frames.values():
        for (first, one), (second, two) in combinations(mates[:_FRAME_MATES], 2):
            rest = _contrast(first[1].tokens, second[1].tokens)
            if rest and _contrast(one, two) == (one, two):
                for pair, run, other, rival in ((first, one, rest[0], two), (second, two, rest[1], one)):
                    if _is_new(run, pair[0], other, pair[1]):
                        yield _BY_CONTRAST, pair, run, other, rival[-1:]


def _key(run: _Run) -> str:
    return " ".join(word.key for word in run)


def _is_new(one: _Run, ours: Reading, other: _Run, theirs: Reading) -> bool:
    """Whether one side has a word that the dictionary does not. A verb's form could not be told, so it is left."""
    lacks = (
        any(all(arc.entry and arc.entry.cost for arc in reading.senses(word)) for word in run if word.is_content)
        for run, reading in ((one, ours), (other, theirs))
    )
    nominal = all(not word.nodes or any(node[0] == NOUN for node in word.nodes) for word in (one[-1], other[-1]))
    return any(lacks) and nominal


def _unmatched(reading: Reading, translation: Reading) -> list[_Run]:
    """The runs of content words that have no counterpart."""
    theirs = {arc.entry.node for arc in translation.arcs if arc.entry}
    runs = groupby(reading.tokens, lambda word: word.kind in ("strong", "unknown") and theirs.isdisjoint(word.nodes))
    return [run for is_left, own in runs if is_left and len(run := tuple(own)) <= _LONGEST]


def _contrast(one: _Run, other: _Run) -> tuple[_Run, _Run] | None:
    """What is left of each without their common beginning and end, if that is a short phrase."""
    for end in (0, -1):
        while one and other and (one[end].key == other[end].key or not (one[end].is_content or other[end].is_content)):
            one, other = (one[:-1], other[:-1]) if end else (one[1:], other[1:])
    is_phrase = all(0 < len(run) <= _LONGEST and run[0].is_content and run[-1].is_content for run in (one, other))
    return (one, other) if is_phrase else None
