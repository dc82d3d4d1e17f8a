"""What may be passed over in speech as it is really spoken: pauses, fillers and repeated words."""

from collections.abc import Iterator, Sequence

from aff.text.vocabulary import LOOSE, Vocabulary

PAUSE = ","
_REPEAT = 5  # the longest run of words that is taken for a stutter
_PAUSE_COST, _REPEAT_COST = 0.6 * LOOSE, 1.5 * LOOSE

Skips = list[dict[int, float]]  # for each position, the later ones that it can be read as, with the cost


def find_skips(words: Sequence[str], vocabulary: Vocabulary) -> Skips:
    """`words` are the folded words and pauses of a sentence."""
    skips: Skips = [{} for _ in range(len(words) + 1)]
    if PAUSE not in words and len(set(words)) == len(words) and vocabulary.fillers_from.keys().isdisjoint(words):
        return skips
    for at in reversed(range(len(words))):
        for end, cost in _steps(words, at, vocabulary):
            for last, more in ((end, 0), *skips[end].items()):
                skips[at][last] = min(cost + more, skips[at].get(last, cost + more))
    for at in range(1, len(words)):
        if _is_number(words[at - 1], vocabulary):  # "twenty, two" is not "twenty-two"
            skips[at] = {
                end: cost for end, cost in skips[at].items()
                if end == len(words) or not _is_number(words[end], vocabulary)
            }  # fmt: skip
    return skips


def _is_number(word: str, vocabulary: Vocabulary) -> bool:
    return word in vocabulary.number_words or word[0].isdigit()


def _steps(words: Sequence[str], at: int, vocabulary: Vocabulary) -> Iterator[tuple[int, float]]:
    # A comma stays where it can turn the meaning round: "No, pain". A filler is a pause too: "No um pain".
    if at and words[at - 1] in vocabulary.pause_words and words[at] != words[at - 1]:
        return
    if words[at] == PAUSE:
        yield at + 1, _PAUSE_COST if 0 < at < len(words) - 1 else 0
    for end in _filler_ends(words, at, vocabulary):
        yield end, 0
    for length in range(1, _REPEAT + 1):
        run, again = words[at : at + length], at + length
        if PAUSE in run or any(_is_number(word, vocabulary) for word in run):
            return  # "two two" is not "two"
        while again < len(words) and (words[again] == PAUSE or (words[again],) in vocabulary.fillers):
            again += 1
        if words[again : again + length] == run:
            yield again, _REPEAT_COST


def _filler_ends(words: Sequence[str], at: int, vocabulary: Vocabulary) -> Iterator[int]:
    """A filler is declared with the commas that must stand round it; the sentence's ends count as commas."""
    padded = [*words, PAUSE]
    for filler in vocabulary.fillers_from.get(words[at], ()):
        fenced = filler[0] == PAUSE
        if fenced and at and words[at] != PAUSE:
            continue
        wanted = filler[1:] if fenced and words[at] != PAUSE else filler
        if tuple(padded[at : at + len(wanted)]) == wanted:
            end = min(at + len(wanted), len(words))
            yield end
            if end < len(words) and words[end] == PAUSE:
                yield end + 1
            if fenced and wanted[-1] == PAUSE and end > at + 1:
                yield end - 1
    if words[at] == PAUSE and at + 1 < len(words):
        for end in _filler_ends(words, at + 1, vocabulary):
            if words[end - 1] == PAUSE or end == len(words):
                yield end
