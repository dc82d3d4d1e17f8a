"""Example sentences for the concepts that no written example has."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import Random

from aff.engine import Engine, gender_settings
from aff.grammar.sampler import SamplingError
from aff.phrases import SAMPLED, Phrase
from aff.sampling import sample_meaning
from aff.stages import RefusedError
from aff.transfer.bags import Bag, Element, key_of, leaves

_DRAWS = 60  # for one concept
_USUAL = 8  # occurrences among the written sentences


def sampled_phrases(engine: Engine, code: str, keys: Sequence[str], written: Sequence[Phrase]) -> Iterator[Phrase]:
    """Most of what a grammar allows is never said, so a draw is kept only if it is like a written sentence."""
    interlingua, language, random = engine.interlingua, engine.language(code), Random(0)
    seen: Counter[Element] = Counter()
    frames = set()
    for phrase in written:
        with suppress(RefusedError):
            bag = engine.read(phrase.texts.get(code, ""), language)[0][0].meanings[0].bag
            seen.update(leaves(bag))
            frames.add(_frame(bag))
    known = {value for _, value in seen}
    for rule in interlingua.grammar.rules:
        concept = rule.sem[0] if rule.words and type(rule.sem) is tuple and len(rule.sem) == 1 else None
        if type(concept) is not tuple or concept[0] not in keys or concept in known:
            continue
        with suppress(SamplingError, RefusedError):
            drawn = (sample_meaning(interlingua, random, rule) for _ in range(_DRAWS))
            for meaning in (own for own in drawn if _frame(own.bag) in frames):
                if all(seen[element] >= _USUAL or element.value == concept for element in leaves(meaning.bag)):
                    yield Phrase(SAMPLED, {code: engine.say(meaning, language, gender_settings()).text})
                    break


def _frame(bag: Bag) -> tuple[str, ...]:
    """The tags and keys of a meaning."""
    return tuple(sorted(f"{tag}={key_of(value)}" for tag, value in leaves(bag)))
