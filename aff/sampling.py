"""Random meanings of a pack."""

from collections.abc import Iterator
from random import Random

from aff.grammar.model import Rule
from aff.grammar.sampler import Sampler, SamplingError
from aff.interlingua import Interlingua, Meaning
from aff.limits import Budget
from aff.transfer.bags import canonical, flatten

_ATTEMPTS = 40


def sample_meaning(
    interlingua: Interlingua, random: Random, using: Rule | None = None, sampler: Sampler | None = None
) -> Meaning:
    """A well-formed meaning in normal form; with `using`, one that the given rule or concept is part of."""
    sampler = sampler or interlingua.sampler(frozenset())
    for _ in range(_ATTEMPTS):
        bag = canonical(flatten(sampler.sample(random, using=using).value) or ())
        if interlingua.normalise(bag, Budget()).bag == bag and (meanings := interlingua.meanings(bag, Budget())):
            return meanings[0]
    raise SamplingError(f"found no meaning in normal form{f' that uses {using.origin}' if using else ''}")


def meanings(interlingua: Interlingua, seed: int | None) -> Iterator[Meaning]:
    random = Random(seed)
    while True:
        yield sample_meaning(interlingua, random)
