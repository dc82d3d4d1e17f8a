"""What an interlingua declares about dialogue, in facts of the form `global_context(dialogue(Fact))`."""

from collections import defaultdict
from collections.abc import Iterable

from aff.notation.terms import Compound, Term, is_compound
from aff.transfer.bags import NULL, Bag, Clause, Conj, Element, key_of, leaves


class Conventions:
    def __init__(self, facts: Iterable[Term]) -> None:
        self._facts: dict[str, list[tuple[Term, ...]]] = defaultdict(list)
        for fact in facts:
            if is_compound(fact, "dialogue", 1) and isinstance(inner := fact.args[0], Compound):
                self._facts[inner.name].append(inner.args)

    def __bool__(self) -> bool:
        return bool(self.rows("statement") and self.rows("negation"))

    def rows(self, name: str) -> list[tuple[Term, ...]]:
        return self._facts.get(name, [])

    def all(self, name: str) -> set[Term]:
        return {row[0] for row in self.rows(name)}

    def element(self, name: str) -> Element:
        return Element(NULL, self.rows(name)[0][0])

    def has(self, bag: Bag, name: str) -> bool:
        """Whether the clause itself, not one inside it, has an element of the named kind."""
        return any(element.value in self.all(name) for element in bag)

    def is_clause(self, bag: Bag) -> bool:
        return any(tag == NULL and key_of(value) in self.all("clause_key") for tag, value in leaves_here(bag))

    def is_fragment(self, bag: Bag) -> bool:
        return (self.has(bag, "statement") or self.has(bag, "question")) and not self.is_clause(bag)

    def asks(self, element: Element) -> bool:
        return element.value in self.all("question_word") or key_of(element.value) in self.all("question_key")

    def carried(self, bag: Bag) -> Bag:
        """What the next utterance can inherit."""
        return tuple(e for e in bag if not (e.tag == NULL and key_of(e.value) in self.all("own_key")))

    def turned(self, bag: Bag) -> Bag | None:
        """The bag as the other person would say it; None if that cannot be known."""
        if any(element.value in self.all("unswappable") for element in leaves(bag)):
            return None
        swaps = {one: other for pair in self.rows("swap") for one, other in (pair, pair[::-1])}

        def turn(value: Term) -> Term:
            if type(value) is Clause:
                return Clause(tuple(Element(tag, turn(inner)) for tag, inner in value.bag))
            if type(value) is Conj:
                return Conj(value.word, tuple(turn(Clause(conjunct)).bag for conjunct in value.conjuncts))
            return swaps.get(value, value)

        turned: Bag = turn(Clause(bag)).bag
        return turned

    def answered(self, bag: Bag, truth: bool) -> Bag | None:
        """The proposition of a question, affirmed or denied; None if denying it would say something else."""
        negation = self.element("negation")
        if self.has(bag, "undeniable") and (not truth or negation in bag):
            return None
        changes = {old: new for when, old, new in self.rows("answered") if (when == "true") == truth}
        kept = [Element(tag, new) for tag, value in bag for new in changes.get(value, (value,))]
        return (*(element for element in kept if element != negation), *(() if truth else (negation,)))


def leaves_here(bag: Bag) -> Iterable[Element]:
    """The elements of one clause, including those of its conjuncts."""
    for element in bag:
        if type(element.value) is Conj:
            for conjunct in element.value.conjuncts:
                yield from leaves_here(conjunct)
        else:
            yield element
