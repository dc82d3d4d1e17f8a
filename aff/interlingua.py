"""The interlingua: its normal form, the grammar that says which bags are meanings, and their glosses."""

from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from aff.cache import cached
from aff.errors import FileError
from aff.grammar.compiler import compile_grammar
from aff.grammar.machines import Machines, Tables
from aff.limits import Budget
from aff.notation.source import Source
from aff.notation.terms import variables
from aff.preferences.ranking import Ranking
from aff.transfer.bags import Bag, Conj, canonical, flatten, has_open_tags, key_of, leaves
from aff.transfer.engine import Result, Transfer
from aff.transfer.rules import Rules, compile_rules

_PASSES = 12
_FILLINGS = 32  # derivations looked at when open tags are filled


def split_bag(bag: Bag) -> list[Bag]:
    """`[conj, sentences, A, B]` is two sentences that were spoken as one; each is translated by itself."""
    if len(bag) == 1 and type(bag[0].value) is Conj and bag[0].value.word == "sentences":
        return [own for part in bag[0].value.conjuncts for own in split_bag(part)]
    return [bag]


class Meaning(NamedTuple):
    bag: Bag  # in canonical order
    gloss: str
    cost: float  # how unlikely it is that anyone meant it


class Interlingua(Machines):
    def __init__(self, tables: Tables, rules: Rules) -> None:
        super().__init__(tables)
        self.rules = rules
        self.ranking = Ranking()
        self._normaliser = Transfer(rules.forward, keep_rest=True)
        self._elaborator = Transfer(rules.backward, keep_rest=True)
        declared = {key_of(concept) if variables(concept) else concept for concept in self.grammar.concepts}
        self._known = declared and declared | {need for rule in rules.forward.rules for need in rule.needs}

    @staticmethod
    def load(grammar: Sequence[Path | Source], rules: Sequence[Path | Source]) -> "Interlingua":
        return Interlingua(
            cached("interlingua.grammar", grammar, lambda loader: Tables.of(compile_grammar(loader.load(grammar)))),
            cached("interlingua.rules", rules, lambda loader: compile_rules(loader.load(rules))),
        )

    def knows(self, bag: Bag) -> bool:
        """A quick first test: whether every element is a concept, or something that a paraphrase rule takes."""
        known = self._known
        return not known or all(key_of(value) in known for _, value in leaves(bag) if value not in known)

    def normalise(self, bag: Bag, budget: Budget, stable: set[Bag] | None = None) -> Result:
        """The bag after the paraphrase rules that all languages share, applied until nothing changes.

        `stable` collects the bags that are seen not to change, and spares trying them again.
        """
        result, stable = Result(canonical(bag), ()), set() if stable is None else stable
        for _ in range(_PASSES):
            if result.bag in stable:
                return result
            rewritten, rules = next(self._normaliser.results(result.bag, budget))
            if (rewritten := canonical(rewritten)) == result.bag:
                stable.add(rewritten)
                return result
            result = Result(rewritten, result.rules + rules)
        raise FileError(f"the interlingua's rules loop: {', '.join(map(str, dict.fromkeys(result.rules[-4:])))}")

    def elaborate(self, bag: Bag, budget: Budget) -> Result:
        """The bag with what the normal form leaves implicit spelt out, such as articles: the same rules, backwards."""
        return next(self._elaborator.results(bag, budget))

    def meanings(self, bag: Bag, budget: Budget) -> list[Meaning]:
        """The bag as a meaning, if it is well formed; several if its open tags can be filled in several ways."""
        realisations = self.generator().generate(bag, budget)
        if has_open_tags(bag):
            filled = {
                canonical(flatten(found.value) or ()): None for found in islice(realisations.meanings(), _FILLINGS)
            }
            return [meaning for own in filled if not has_open_tags(own) for meaning in self.meanings(own, budget)]
        best = next(realisations.sentences(beam=1), None)
        return [Meaning(bag, " ".join(word.written for word, _ in best.value), int(best.cost))] if best else []
