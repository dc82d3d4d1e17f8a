"""Compiles a grammar for generation: what each rule's semantics demand of a bag.

Working down from the top, each use of a category is given a kind, which says what its edges carry.
A rule's semantics then become a recipe over daughters of known kinds.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from aff.grammar.model import Grammar, Ref, Rule
from aff.grammar.semantics import FUNCTIONS, UndefinedError, evaluate
from aff.notation.terms import Compound, Partial, Term, Var, is_compound, make_list, subterms, variables
from aff.transfer.bags import TAG_WORDS

_WORD_COST = 0.001  # among equals, the shorter sentence
Kind = Literal[
    "bag",  # a list of elements
    "element",  # one element
    "conjuncts",  # a list of bags
    "term",  # anything else, such as a tag or a number
    "ignored",  # semantics that the mother does not use
]
Use = tuple[str, Kind]


class Part(NamedTuple):
    """One step of a recipe. `term` is the element, tag or conjunction word; `inner` the recipes inside it."""

    action: Literal["daughter", "element", "tag", "clause", "conj", "conjuncts", "gap", "apply"]
    term: Term = None
    inner: tuple[tuple["Part", ...], ...] = ()


Recipe = tuple[Part, ...]


@dataclass(slots=True, eq=False)
class Production:
    """A rule, used to make its mother with one kind."""

    rule: Rule
    kind: Kind
    recipe: Recipe
    kinds: tuple[Kind, ...]
    cost: float = 0
    order: tuple[int, ...] = ()  # the daughters in the order of the search, those that say most first
    surface: tuple[int, ...] = ()  # and back: each daughter's place in the search
    # For each step of the search: whether its daughter covers elements, the constant tag over it, and the next use.
    steps: tuple[tuple[bool, Term, Use], ...] = ()
    passes: int | None = None  # the daughter whose cover is the mother's, if the rule adds nothing to it
    needs: frozenset[Term] = frozenset()  # elements, and tags as 1-tuples, without which the rule is of no use


@dataclass
class GenerationTables:
    empty: set[Use]  # the uses that can say nothing
    by_element: dict[Term, list[Production]] = field(default_factory=dict)  # entries, under their rarest element
    by_term: dict[Term, list[Production]] = field(default_factory=dict)
    unindexed: dict[Kind, list[Production]] = field(default_factory=dict)  # entries that name no element
    phrases: dict[Kind, list[Production]] = field(default_factory=dict)
    pieces: list[Production] = field(default_factory=list)  # entries from which larger terms are computed
    operands: set[str] = field(default_factory=set)  # categories from which a part of an element is computed
    patterns: dict[Term, None] = field(default_factory=dict)  # semantics that rules demand of their daughters

    def productions(self) -> Iterator[Production]:
        for table in (self.by_element, self.unindexed, self.phrases):
            for productions in table.values():
                yield from productions

    @staticmethod
    def of(grammar: Grammar, tops: Sequence[str] = ()) -> "GenerationTables":
        productions = list(_productions(grammar, tops or grammar.tops))
        empty = _uses_that_can_be_empty(productions)
        tables = GenerationTables(empty)
        counts = Counter(element for p in productions if not p.rule.daughters for element in _elements(p.recipe))
        tables.operands = {p.rule.daughters[at].symbol for p in productions for at in _operands(p.recipe)}
        tables.patterns = {pattern: None for p in productions for _, pattern in p.rule.checks}
        feeding = {d.symbol for p in productions if p.kind == "term" for d in p.rule.daughters} | tables.operands
        for production in productions:
            rule, kind = production.rule, production.kind
            production.cost = rule.penalty + _WORD_COST * len(rule.words)
            production.needs = frozenset(_needs(production.recipe, production, empty))
            group: Kind = kind if kind in ("term", "ignored") else "bag"
            if rule.daughters:
                _arrange(production, empty)
                tables.phrases.setdefault(group, []).append(production)
            elif kind == "term":
                tables.by_term.setdefault(evaluate(rule.sem, ()), []).append(production)
                tables.pieces += [production] * (rule.mother.symbol in feeding)
            elif elements := list(_elements(production.recipe)):
                tables.by_element.setdefault(min(elements, key=counts.__getitem__), []).append(production)
            else:
                tables.unindexed.setdefault(group, []).append(production)
        return tables


def _productions(grammar: Grammar, tops: Sequence[str]) -> Iterator[Production]:
    rules = defaultdict(list)
    for rule in grammar.rules:
        rules[rule.mother.symbol].append(rule)
    names = {
        part[1] for rule in grammar.rules if rule.daughters
        for part in subterms(rule.sem) if type(part) is tuple and len(part) == 3 and part[0] == "lambda"
    }  # fmt: skip
    uses: list[Use] = [(top, "bag") for top in tops]
    uses += [(grammar.numeral, "term")] if grammar.numeral else []
    seen = set(uses)
    for symbol, kind in uses:
        for rule in rules[symbol]:
            # Digits stand for any numeral, even one that is only understood.
            if rule.parse_only and kind not in ("term", "ignored"):
                continue
            try:
                production = _Analysis(rule, names).production(kind)
            except UndefinedError:
                continue
            yield production
            for use in zip((daughter.symbol for daughter in rule.daughters), production.kinds, strict=True):
                if use not in seen:
                    seen.add(use)
                    uses.append(use)


class _Analysis:
    """Reads one rule's semantics as a given kind."""

    def __init__(self, rule: Rule, gap_names: set[Term]) -> None:
        self.rule, self.gap_names = rule, gap_names
        self.kinds: list[Kind] = ["ignored"] * len(rule.daughters)

    def production(self, kind: Kind) -> Production:
        sem = self.rule.sem
        recipe: Recipe = ()
        for at, pattern in self.rule.checks:
            if kind in ("term", "ignored") or variables(pattern) or not is_constant(pattern):
                raise UndefinedError
            self.daughter(Ref(at), "term")
        if kind == "term":
            self.term(sem)
        elif kind != "ignored":
            recipe = self.bag(sem) if kind == "bag" else (self.element(sem) if kind == "element" else self.many(sem),)
        return Production(self.rule, kind, recipe, tuple(self.kinds))

    def daughter(self, ref: Ref, kind: Kind) -> Part:
        if self.kinds[ref.daughter] not in ("ignored", kind):
            raise UndefinedError
        self.kinds[ref.daughter] = kind
        return Part("daughter", ref.daughter)

    def term(self, sem: Term) -> Term:
        refs = [part for part in subterms(sem) if type(part) is Ref]
        for ref in refs:
            self.daughter(ref, "term")
        return sem if refs else evaluate(sem, ())

    def bag(self, sem: Term) -> Recipe:
        match sem:
            case Ref():
                return (self.daughter(sem, "bag"),)
            case Var():
                return ()
            case Compound("concat", arguments):
                return tuple(part for argument in arguments for part in self.bag(argument))
            case Partial(items, tail):
                return self.bag(items) + self.bag(tail)
            case ("lambda", str(), body):
                return self.bag(body)
            case ("apply", function, argument):
                return (Part("apply", None, (self.bag(function), self.bag(argument))),)
            case tuple():
                return tuple(map(self.element, sem))
        return (self.element(sem),)

    def element(self, sem: Term) -> Part:
        match sem:
            case Ref():
                return self.daughter(sem, "element")
            case (str(word), tag, items) if word in TAG_WORDS:
                return Part("tag", self.term(tag), (self.bag(items),))
            case ("clause", items):
                return Part("clause", None, (self.bag(items),))
            case ("conj", word, _, *_):
                return Part("conj", self.term(word), ((self.many(sem[2:]),),))
            case Partial(("conj", word, *items), tail):
                return Part("conj", self.term(word), ((self.many(make_list(tuple(items), tail)),),))
            case Compound("concat", (("conj", word, *items), *rest)):
                return Part("conj", self.term(word), ((self.many(Compound("concat", (tuple(items), *rest))),),))
            case str() if sem in self.gap_names:
                return Part("gap")
            case tuple() | Partial() | Compound():
                return Part("element", self.term(sem))
        raise UndefinedError

    def many(self, sem: Term) -> Part:
        """A list of conjuncts. Each inner recipe gives one bag or, from a daughter, several."""
        if type(sem) is Ref:
            return self.daughter(sem, "conjuncts")
        if type(sem) is tuple:
            return Part("conjuncts", True, tuple(map(self.bag, sem)))
        if type(sem) is Partial:
            return Part("conjuncts", False, ((self.many(sem.items),), (self.many(sem.tail),)))
        if isinstance(sem, Compound) and is_compound(sem, "concat", len(sem.args)):
            return Part("conjuncts", False, tuple((self.many(argument),) for argument in sem.args))
        raise UndefinedError


def parts(recipe: Recipe) -> Iterator[Part]:
    for part in recipe:
        yield part
        for inner in part.inner:
            yield from parts(inner)


def is_constant(term: Term) -> bool:
    return not any(type(p) is Ref or (type(p) is Compound and p.name in FUNCTIONS) for p in subterms(term))


def _elements(recipe: Recipe) -> Iterator[Term]:
    return (part.term for part in parts(recipe) if part.action == "element" and is_constant(part.term))


def _operands(recipe: Recipe) -> Iterator[int]:
    """The daughters whose semantics go into a function or a list's tail, and so do not show whole in the bag."""
    for term in (term for part in parts(recipe) for term in subterms(part.term)):
        if type(term) is Partial or (type(term) is Compound and term.name in FUNCTIONS):
            yield from (ref.daughter for ref in subterms(term) if type(ref) is Ref)


def _says_something(recipe: Recipe, production: Production, empty: set[Use]) -> bool:
    daughters = production.rule.daughters
    return any(
        part.action in ("element", "clause", "conj", "gap")
        or (part.action == "daughter" and (daughters[part.term].symbol, production.kinds[part.term]) not in empty)
        for part in parts(recipe)
    )


def _uses_that_can_be_empty(productions: Sequence[Production]) -> set[Use]:
    empty: set[Use] = set()
    while True:
        more = {(p.rule.mother.symbol, p.kind) for p in productions if not _says_something(p.recipe, p, empty)}
        if more <= empty:
            return empty
        empty |= more
        productions = [p for p in productions if p.rule.daughters and (p.rule.mother.symbol, p.kind) not in empty]


def _needs(recipe: Recipe, production: Production, empty: set[Use]) -> Iterator[Term]:
    yield from _elements(recipe)
    for part in parts(recipe):
        if part.action == "tag" and type(part.term) is str:
            # An inner tag may win over this one, unless the tag is checked against its daughter.
            own = tuple(inner for inner in part.inner[0] if inner.action in ("element", "clause"))
            if own:
                yield (part.term,)


def _arrange(production: Production, empty: set[Use]) -> None:
    """Word order does not matter in finding daughters, so those that narrow the search most come first."""
    daughters, kinds = production.rule.daughters, production.kinds
    tags: list[Term] = [None] * len(daughters)
    fillers: set[int] = set()  # daughters that fill a gap in another, and so cover the same elements
    for part in parts(production.recipe):
        if part.action == "tag" and type(part.term) is str:
            for inner in part.inner[0]:
                if inner.action == "daughter":
                    tags[inner.term] = part.term
        elif part.action == "apply":
            fillers |= {p.term for p in parts(part.inner[1]) if p.action == "daughter"}

    def lateness(at: int) -> int:
        if kinds[at] in ("term", "ignored"):
            return 2 if kinds[at] == "term" else 4
        return 3 if (daughters[at].symbol, kinds[at]) in empty else 0 if tags[at] else 1

    order = production.order = tuple(sorted(range(len(daughters)), key=lateness))
    production.surface = tuple(map(order.index, range(len(order))))
    uses: list[Use] = [*((daughters[at].symbol, kinds[at]) for at in order[1:]), ("", "ignored")]
    covering = [kinds[at] == "bag" and at not in fillers for at in order]
    production.steps = tuple(
        (covers, tags[at] if covers else None, use) for covers, at, use in zip(covering, order, uses, strict=True)
    )
    if [part.action for part in production.recipe] == ["daughter"] and not production.rule.checks:
        production.passes = production.recipe[0].term
