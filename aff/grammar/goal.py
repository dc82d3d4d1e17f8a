"""The bag that the generator must say, and how a recipe covers parts of it.

Every element, at any depth, has one bit. A cover is a set of elements of one scope, with the tag that must
still be put over those of them that no tag has claimed: the `tag` feature of the AFF paper's Figure 4.
"""

from typing import Any, Final

from aff.grammar.model import Ref
from aff.grammar.recipes import Kind, Part, Production, Recipe
from aff.grammar.semantics import ANYTHING, UndefinedError, evaluate
from aff.notation.terms import Term, subterms
from aff.transfer.bags import NULL, Bag, Clause, Conj, key_of

Cover = tuple[Any, ...]  # the elements; the tag owed, or None; the cover that a gap inside stands for, or None
NOTHING: Final[Cover] = (0, None, None)


class Member:
    """An element of the goal. `inside` is the scope in a clause, or the scopes in a conjunction."""

    __slots__ = ("bit", "inside", "key", "tag")

    def __init__(self, bit: int, tag: Term, key: Term, inside: Any = None) -> None:
        self.bit, self.tag, self.key, self.inside = bit, tag, key, inside


class Goal:
    def __init__(self, bag: Bag, exclusive_tags: frozenset[str]) -> None:
        self.places: dict[Term, list[Cover]] = {}  # where each plain element occurs
        self.present: set[Term] = set()  # as in `Production.needs`
        self.terms: dict[Term, None] = {}  # what a daughter might supply: tags, words and parts of elements
        self.members: list[Member] = []
        self.has_open_tags = False
        self.gaps: list[Cover] = []
        self._exclusive = exclusive_tags
        self._scope: dict[int, int] = {}  # for each bit, all the bits of its scope
        self._tagged: dict[Term, int] = {}
        self._clauses: dict[int, Member] = {}
        self._conjunctions: dict[tuple[int, ...], tuple[int, Term]] = {}  # the bit and word of each
        self.whole = self._enter(bag)

    def _enter(self, bag: Bag) -> int:
        first = len(self._scope)
        scope = (1 << len(bag)) - 1 << first
        for number in range(len(bag)):
            self._scope[1 << first + number] = scope
        for number, element in enumerate(bag):
            bit, tag, value = 1 << first + number, element.tag, element.value
            if type(value) is Conj:
                scopes = tuple([self._enter(conjunct) for conjunct in value.conjuncts])
                self._conjunctions[scopes] = bit, value.word
                self.members.append(Member(bit, None, "conj", scopes))
                self.terms[value.word] = None
                continue
            if type(value) is Clause:
                member = Member(bit, tag, "clause", self._enter(value.bag))
                self._clauses[member.inside] = member
            else:
                member = Member(bit, tag, key_of(value))
                self.places.setdefault(value, []).append((bit, tag, None))
                for term in subterms(value):
                    self.terms[term] = None
                self.present.add(value)
            self.members.append(member)
            self.has_open_tags = self.has_open_tags or tag is None
            self.terms[tag] = None
            self.present.add((tag,))
            self._tagged[tag] = self._tagged.get(tag, 0) | bit
        return scope

    def units(self, mask: int, owing: int) -> list[int]:
        """The elements of `mask`, with those of one exclusive tag together unless the tag may still be owed."""
        units: dict[Term, int] = {}
        for member in self.members:
            bit, tag = member.bit, member.tag
            if bit & mask:
                label = tag if tag in self._exclusive and not self._tagged[tag] & owing & mask else bit
                units[label] = units.get(label, 0) | bit
        return list(units.values())

    def is_whole(self, cover: Cover) -> bool:
        return cover[0] == self.whole and cover[1] in (None, NULL) and cover[2] is None

    def fits_under(self, tag: Term, cover: Cover) -> bool:
        """Whether the tag can go over the cover. An exclusive tag must take all its elements at once."""
        mask: int = cover[0]
        owed = cover[1]
        if owed is None:
            return True
        return owed == tag and not (tag in self._exclusive and self._tagged[tag] & self._scope[mask & -mask] & ~mask)

    def finish(self, production: Production, values: list[Term]) -> list[Any]:
        """What a rule's mother can carry, given what its daughters do."""
        if production.passes is not None:
            return [values[production.passes]]
        for at, pattern in production.rule.checks:
            if values[at] != pattern:
                return []
        if production.kind == "conjuncts":
            return self.conjuncts(production.recipe[0], values)
        return self.covers(production.recipe, values)

    def covers(self, recipe: Recipe, daughters: list[Term]) -> list[Cover]:
        """What the recipe can cover, given what its daughters carry."""
        covers = [NOTHING]
        for part in recipe:
            more = [daughters[part.term]] if part.action == "daughter" else self._part(part, daughters)
            if covers[0] is NOTHING:
                covers = more
            elif len(covers) == 1 == len(more):  # by far the commonest case, and twice as fast without the loop
                covers = [joined] if (joined := self._join(covers[0], more[0])) else []
            else:
                covers = [joined for a in covers for b in more if (joined := self._join(a, b))]
            if not covers:
                break
        return covers

    def conjuncts(self, part: Part, daughters: list[Term]) -> list[tuple[Cover, ...]]:
        if part.action == "daughter":
            return [daughters[part.term]]
        lists: list[tuple[Cover, ...]] = [()]
        for inner in part.inner:
            more: list[tuple[Cover, ...]]
            if part.term:
                more = [(cover,) for cover in self.covers(inner, daughters)]
            else:
                more = self.conjuncts(inner[0], daughters)
            lists = [before + after for before in lists for after in more]
        return [covers for covers in lists if self._is_run_of_conjuncts(tuple([cover[0] for cover in covers]))]

    def _is_run_of_conjuncts(self, masks: tuple[int, ...]) -> bool:
        return any(masks == known[at : at + len(masks)] for known in self._conjunctions for at in range(len(known)))

    def _join(self, first: Cover, second: Cover) -> Cover | None:
        mask: int = first[0]
        other_mask: int = second[0]
        tag, gap, other_tag, other_gap = first[1], first[2], second[1], second[2]
        if mask & other_mask or (mask and other_mask & ~self._scope[mask & -mask]) or (gap and other_gap):
            return None
        if tag is not None and other_tag is not None and tag != other_tag:
            return None
        return mask | other_mask, other_tag if tag is None else tag, gap or other_gap

    def _part(self, part: Part, daughters: list[Term]) -> list[Cover]:
        action, written, inner = part.action, part.term, part.inner
        try:
            term = written if type(written) is str else evaluate(written, daughters)
        except UndefinedError:
            return []
        if action == "element":
            return self.places.get(term, [])
        if action == "gap":
            return [(filler[0], filler[1], filler) for filler in self.gaps]
        if action == "conj":
            return [c for covers in self.conjuncts(inner[0][0], daughters) for c in self._conjoin(term, covers)]
        covers = self.covers(inner[0], daughters)
        if action == "tag":
            # A preposition over nothing would say what is not in the bag, and could be repeated for ever.
            covers = [cover for cover in covers if cover[0] or type(written) is not Ref]
            return [(cover[0], None, cover[2]) for cover in covers if term is ANYTHING or self.fits_under(term, cover)]
        if action == "clause":
            closed = [(self._clauses.get(mask), gap) for mask, tag, gap in covers if tag is None or tag == NULL]
            return [(clause.bit, clause.tag, gap) for clause, gap in closed if clause]
        fillers = self.covers(inner[1], daughters)
        return [(mask, tag, None) for mask, tag, gap in covers if (gap or NOTHING) in fillers]

    def _conjoin(self, word: Term, covers: tuple[Cover, ...]) -> list[Cover]:
        conjunction = self._conjunctions.get(tuple([cover[0] for cover in covers]))
        tags = {tag for _, tag, _ in covers if tag is not None}
        if conjunction is None or conjunction[1] != word or len(tags) > 1:
            return []
        gaps = [gap for _, _, gap in covers if gap]
        return [(conjunction[0], tags.pop() if tags else None, gaps[0] if gaps else None)]


def extent_of(kind: Kind, value: Any) -> Any:
    """The elements that an edge covers; for conjuncts, a tuple of such."""
    return tuple([cover[0] for cover in value]) if kind == "conjuncts" else value[0]
