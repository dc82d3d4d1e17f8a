"""Sets of elements and element patterns, and the ones that a grammar can put in a bag."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from aff.grammar.features import Slot
from aff.grammar.model import Grammar, Ref, Rule
from aff.grammar.semantics import FUNCTIONS
from aff.lint.reading import item_of, key_of, place_of
from aff.notation.source import Item
from aff.notation.terms import Compound, Partial, Term, Var, is_number, parts, rebuild, subterms
from aff.notation.unify import Bindings, unify
from aff.transfer.bags import NULL, TAG_WORDS

ANY = Compound("$any", ())  # in an element of a set: a part that can be anything, such as a number
_CLAUSE = ""  # in place of a symbol: the top, or the inside of a clause, where the tag is `null`


def _is_pair(term: Term) -> bool:
    """Nearly every element is two atoms, which need no search."""
    return type(term) is tuple and len(term) == 2 and type(term[0]) is str and type(term[1]) is str


def closed(term: Term) -> Term:
    """The pattern with `ANY` for its variables, so that equal patterns compare equal."""
    if type(term) is Var or type(term) is Partial:
        return ANY
    return term if type(term) is str or _is_pair(term) else rebuild(term, closed)


def opened(term: Term) -> Term:
    if term == ANY:
        return Var()
    return term if type(term) is str or _is_pair(term) else rebuild(term, opened)


def is_ground(term: Term) -> bool:
    return _is_pair(term) or not any(type(part) is Var or part == ANY for part in subterms(term))


def _key(value: Term) -> Term:
    return value[0] if type(value) is tuple and value and type(value[0]) is str else None


class Elements:
    """Elements, some with parts that can be anything, indexed for matching."""

    def __init__(self, members: Iterable[Term] = ()) -> None:
        self._members: dict[Term, None] = {}
        self._by_key: dict[Term, list[Term]] = defaultdict(list)
        self._patterns: dict[Term, list[Term]] = defaultdict(list)
        for member in members:
            self.add(member)

    def __iter__(self) -> Iterator[Term]:
        return iter(self._members)

    def add(self, value: Term) -> bool:
        """Whether the element is new."""
        value = closed(value)
        if value in self._members:
            return False
        self._members[value] = None
        (self._by_key if is_ground(value) else self._patterns)[_key(value)].append(value)
        return True

    def matches(self, pattern: Term) -> Iterator[tuple[Term, Bindings]]:
        """Each member that the pattern unifies with."""
        key = _key(pattern)
        if is_ground(pattern):
            ground: Iterable[Term] = [pattern] if pattern in self._members else []
        else:
            ground = self._by_key.get(key, ()) if key else [m for own in self._by_key.values() for m in own]
        for member in ground:
            if unify(pattern, member, bindings := Bindings()):
                yield member, bindings
        for member in (m for own in ((key, None) if key else self._patterns) for m in self._patterns.get(own, ())):
            if unify(pattern, opened(member), bindings := Bindings()):
                yield member, bindings

    def has(self, pattern: Term) -> bool:
        return pattern in self._members or next(self.matches(opened(pattern)), None) is not None


class Inventory:
    """The elements and tags in the semantics of some rules, with the items that give them."""

    def __init__(self, rules: Sequence[Rule], grammar: Grammar) -> None:
        harvest = _Harvest(rules, grammar)
        self.places = {value: list(items.values()) for value, items in harvest.places.items()}
        self.tags = harvest.tags
        self.elements = Elements(self.places)


class _Harvest:
    def __init__(self, rules: Sequence[Rule], grammar: Grammar) -> None:
        self.layouts = grammar.layouts
        self.places: dict[Term, dict[object, Item]] = defaultdict(dict)
        self.tags: dict[Term, Item] = {}
        self._makers: dict[str, list[Rule]] = defaultdict(list)
        self._known: dict[tuple[str, int], list[Term]] = {}
        # For each symbol, what it holds with no tag around: daughters, and the first item to put an element there.
        self._bare_daughters: dict[str | None, set[str]] = defaultdict(set, {_CLAUSE: set(grammar.tops)})
        self._bare_element: dict[str | None, Item] = {}
        for rule in rules:
            self._makers[rule.mother.symbol].append(rule)
        seen = set()
        for rule in rules:
            item = item_of(rule)
            # The forms of one word have the same semantics.
            if rule.daughters or (key_of(item), rule.mother.symbol, rule.sem) not in seen:
                seen.add((key_of(item), rule.mother.symbol, rule.sem))
                self._walk(rule.sem, rule, rule.mother.symbol)
        untagged = [_CLAUSE]
        for symbol in untagged:
            untagged += sorted(self._bare_daughters[symbol].difference(untagged))
            if symbol in self._bare_element:
                self.tags.setdefault(NULL, self._bare_element[symbol])

    def _walk(self, sem: Term, rule: Rule, scope: str | None) -> None:
        """`scope` is the symbol whose tag the elements take, or None inside a tag."""
        members, item = parts(sem), item_of(rule)
        head = members[0] if members and type(sem) is not Compound else None
        if type(sem) is Ref:
            self._bare_daughters[scope].add(rule.daughters[sem.daughter].symbol)
        elif head in TAG_WORDS and len(members) == 3:
            for tag in self._values(members[1], rule):
                if type(tag) is str:
                    self.tags.setdefault(tag, place_of(item))
            self._walk(members[2], rule, None)
        elif head in ("clause", "conj", "lambda", "apply") or not self._is_element(sem, head, rule):
            for member in members:
                self._walk(member, rule, _CLAUSE if head == "clause" else scope)
        else:
            self._bare_element.setdefault(scope, place := place_of(item))
            for value in self._values(sem, rule):
                self.places[value].setdefault(key_of(item), place)

    def _is_element(self, sem: Term, head: Term, rule: Rule) -> bool:
        """A list of elements may start with a daughter or a gap's name, as an element may start with its key."""
        if type(sem) is Compound:
            return sem.name not in FUNCTIONS and sem.name != "="
        if type(sem) is not tuple or len(sem) < 2:
            return False
        if type(head) is Ref:
            return any(type(value) is str for value in self._values(head, rule))
        return type(head) is str and not all(type(member) is tuple for member in sem[1:])

    def _values(self, term: Term, rule: Rule) -> list[Term]:
        """What a term can be once its daughters are filled in. Only atoms are followed."""
        if type(term) is Ref:
            return self._atoms(rule.daughters[term.daughter])
        if type(term) is tuple:
            return list(product(*[self._values(part, rule) for part in term]))
        if type(term) is str or is_number(term):
            return [term]
        return [ANY if any(type(part) is Ref for part in subterms(term)) else closed(term)]

    def _atoms(self, slot: Slot) -> list[Term]:
        key = slot.symbol, slot.bits
        if key not in self._known:
            self._known[key] = []  # a recursive category adds nothing to itself
            found: dict[Term, None] = {}
            for rule in self._makers[slot.symbol]:
                if self.layouts[slot.symbol].consistent(rule.mother.bits & slot.bits):
                    sem = rule.sem
                    found |= dict.fromkeys(self._values(sem, rule) if type(sem) in (str, Ref) else [ANY])
            self._known[key] = list(found)
        return self._known[key]
