"""How often runs of words are said, and by whom: weights for the recogniser's network, counted from a corpus."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TextIO

from aff.errors import FileError
from aff.speech.words import heard
from aff.text.decoding import decode, read_bytes
from aff.text.sentences import split_sentences

FORMAT = 1
SPEAKERS = ("clinician", "patient")
START, END = "<s>", "</s>"
MARKS = (".", "?")
_HEADING = f"# aff usage, format {FORMAT}"
_RARE = 1  # a run of three words is left out unless more sentences have it, so that none can be put together again

Run = tuple[str, ...]
Usage = dict[str, Counter[Run]]
"""By speaker: runs of two and three words, and runs of a final mark and the one or two words that open the sentence."""


def runs(words: Sequence[str]) -> Iterator[Run]:
    padded = (START, *words, END)
    return (padded[at : at + size] for size in (2, 3) for at in range(len(padded) - size + 1))


def count_usage(corpora: Mapping[str, Iterable[str]]) -> Usage:
    usage: Usage = defaultdict(Counter)
    for speaker, lines in corpora.items():
        for text, mark in (sentence for line in lines for sentence in split_sentences(line)):
            words = heard(text)
            usage[speaker].update(run for run in runs(words) if not any(map(str.isdigit, run)))
            usage[speaker].update({(mark, *words[:size]) for size in range(5)} if mark else ())
    total = sum(usage.values(), Counter[Run]())
    return {
        speaker: Counter({run: n for run, n in own.items() if total[run] > _RARE or len(run) < 3})
        for speaker, own in usage.items()
    }


def write_usage(usage: Usage, stream: TextIO) -> None:
    stream.write(f"{_HEADING}\n" + "\t".join(["words", *usage]) + "\n")
    for run in sorted({run for own in usage.values() for run in own}):
        stream.write("\t".join([" ".join(run), *(str(own[run]) for own in usage.values())]) + "\n")


def read_usage(path: Path) -> Usage:
    if not path.exists():
        return {}
    heading, header, *rows = [*decode(read_bytes(path), str(path)).splitlines(), "", ""]
    if heading.strip() != _HEADING:
        raise FileError(f"{path} is not in a format that this version reads: it should start with '{_HEADING}'")
    usage: Usage = {speaker: Counter() for speaker in header.split()[1:]}
    for line, (words, *counts) in enumerate((row.rstrip().split("\t") for row in rows), 3):
        if words and (len(counts) != len(usage) or not all(map(str.isdecimal, counts))):
            raise FileError(f"{path}:{line}: expected words and {len(usage)} counts, with tabs between them")
        for own, count in zip(usage.values(), counts, strict=False):
            own[tuple(words.split())] += int(count)
    return {speaker: +own for speaker, own in usage.items()}


def chance_of_question(words: Sequence[str], counts: Counter[Run]) -> float:
    """A recogniser hears no question mark, but how a sentence opens tells much. Each longer opening refines it."""
    chance = 0.5
    for size in range(min(len(words), 4) + 1):
        telling, asking = (counts[mark, *words[:size]] for mark in MARKS)
        chance = (asking + 2 * chance) / (asking + telling + 2)
    return chance
