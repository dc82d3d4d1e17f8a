"""Random meanings of a pack."""

from collections.abc import Iterator
from random import Random

from aff.grammar.model import Rule
from aff.grammar.sampler import SamplingError
from aff.interlingua import Interlingua, Meaning
from aff.limits import Budget
from aff.transfer.bags import canonical, flatten

_ATTEMPTS = 200


def sample_meaning(interlingua: Interlingua, random: Random, using: Rule | None = None) -> Meaning:
    """A well-formed meaning in normal form; with `using`, one that the given rule or concept is part of."""
    for _ in range(_ATTEMPTS):
        bag = canonical(flatten(interlingua.sampler(frozenset()).sample(random, using=using).value) or ())
        if interlingua.normalise(bag, Budget()).bag == bag and (meanings := interlingua.meanings(bag, Budget())):
            return meanings[0]
    raise SamplingError(f"found no meaning in normal form{f' that uses {using.origin}' if using else ''}")


def meanings(interlingua: Interlingua, seed: int | None) -> Iterator[Meaning]:
    random = Random(seed)
    while True:
        yield sample_meaning(interlingua, random)
