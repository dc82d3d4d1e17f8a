"""How often runs of words are said, and by whom: weights for the recogniser's network, counted from a corpus."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import TextIO

from aff.errors import FileError
from aff.speech.words import heard
from aff.tables import Format, whole_number
from aff.text.decoding import read_source
from aff.text.sentences import split_sentences

SPEAKERS = ("clinician", "patient")
START, END = "<s>", "</s>"
MARKS = (".", "?")
FORMAT = Format("usage", 1, ("words", *SPEAKERS), optional=len(SPEAKERS))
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
    counts = [usage.get(speaker, Counter()) for speaker in SPEAKERS]
    said = sorted({run for own in counts for run in own})
    stream.write(FORMAT.write([" ".join(run), *(own[run] for own in counts)] for run in said))


def read_usage(path: Path) -> Usage:
    usage: Usage = defaultdict(Counter)
    for line, (words, *cells) in FORMAT.read(read_source(path), str(path)) if path.exists() else ():
        for speaker, cell in zip(SPEAKERS, cells, strict=True):
            if (count := whole_number(cell or "0")) is None:
                raise FileError(f"{path}:{line}: the count '{cell}' is not a plain whole number")
            if count:
                usage[speaker][tuple(words.split())] += count
    return {speaker: usage[speaker] for speaker in SPEAKERS if speaker in usage}


def chance_of_question(words: Sequence[str], counts: Counter[Run]) -> float:
    """A recogniser hears no question mark, but how a sentence opens tells much. Each longer opening refines it."""
    chance = 0.5
    for size in range(min(len(words), 4) + 1):
        telling, asking = (counts[mark, *words[:size]] for mark in MARKS)
        chance = (asking + 2 * chance) / (asking + telling + 2)
    return chance
