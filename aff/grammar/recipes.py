"""What each rule's semantics demand of a bag.

Working down from the top, each use of a category is given a kind, which says what its edges carry.
A rule's semantics then become a recipe over daughters of known kinds.
"""

from typing import Final, Literal

from aff.grammar.model import Ref, Rule
from aff.grammar.semantics import FUNCTIONS, UndefinedError, evaluate
from aff.notation.terms import Compound, Partial, Term, Var, make_list, subterms, variables
from aff.transfer.bags import TAG_WORDS

_WORD_COST: Final = 0.001  # among equals, the shorter sentence
Kind = Literal[
    "bag",  # a list of elements
    "element",  # one element
    "conjuncts",  # a list of bags
    "term",  # anything else, such as a tag or a number
    "ignored",  # semantics that the mother does not use
]
Use = tuple[str, Kind]
Action = Literal["daughter", "element", "tag", "clause", "conj", "conjuncts", "gap", "apply"]


class Part:
    """One step of a recipe. `term` is the element, tag or conjunction word; `inner` the recipes inside it."""

    __slots__ = ("action", "inner", "term")

    def __init__(self, action: Action, term: Term = None, inner: "tuple[Recipe, ...]" = ()) -> None:
        self.action, self.term = action, term
        self.inner: tuple[Recipe, ...] = inner


Recipe = tuple[Part, ...]


class Production:
    """A rule, used to make its mother with one kind. Raises `UndefinedError` if its semantics are of another."""

    __slots__ = ("cost", "kind", "kinds", "passes", "recipe", "rule")

    def __init__(self, rule: Rule, kind: Kind, gap_names: set[Term]) -> None:
        analysis = _Analysis(rule, gap_names)
        self.rule, self.kind, self.recipe, self.kinds = rule, kind, analysis.recipe(kind), analysis.kinds
        self.cost = rule.penalty + _WORD_COST * len(rule.words)
        is_plain = len(self.recipe) == 1 and self.recipe[0].action == "daughter" and not rule.checks
        # The daughter whose cover is the mother's, if the rule adds nothing to it.
        self.passes: int | None = self.recipe[0].term if is_plain else None

    @property
    def use(self) -> Use:
        return self.rule.mother.symbol, self.kind

    def use_of(self, daughter: int) -> Use:
        return self.rule.daughters[daughter].symbol, self.kinds[daughter]

    def elements(self) -> list[Term]:
        """Those that the rule spells out in full."""
        return [part.term for part in parts(self.recipe) if part.action == "element" and is_constant(part.term)]

    def needs(self) -> frozenset[Term]:
        """Elements, and tags as 1-tuples, without which the rule is of no use."""
        needs = self.elements()
        for part in parts(self.recipe):
            # An inner tag may win over this one, unless the tag is checked against its daughter.
            if part.action == "tag" and type(part.term) is str:
                needs += [(part.term,) for inner in part.inner[0] if inner.action in ("element", "clause")]
        return frozenset(needs)


class _Analysis:
    """Reads one rule's semantics as a given kind."""

    def __init__(self, rule: Rule, gap_names: set[Term]) -> None:
        self.rule, self.gap_names = rule, gap_names
        self.kinds: list[Kind] = ["ignored"] * len(rule.daughters)

    def recipe(self, kind: Kind) -> Recipe:
        sem = self.rule.sem
        for at, pattern in self.rule.checks:
            if kind in ("term", "ignored") or variables(pattern) or not is_constant(pattern):
                raise UndefinedError
            self.daughter(Ref(at), "term")
        if kind == "term":
            self.term(sem)
        elif kind != "ignored":
            return self.bag(sem) if kind == "bag" else (self.element(sem) if kind == "element" else self.many(sem),)
        return ()

    def daughter(self, ref: Ref, kind: Kind) -> Part:
        if self.kinds[ref.daughter] not in ("ignored", kind):
            raise UndefinedError
        self.kinds[ref.daughter] = kind
        return Part("daughter", ref.daughter)

    def term(self, sem: Term) -> Term:
        refs = [part for part in subterms(sem) if type(part) is Ref]
        for ref in refs:
            self.daughter(ref, "term")
        return sem if refs else evaluate(sem, [])

    def bag(self, sem: Term) -> Recipe:
        if type(sem) is Ref:
            return (self.daughter(sem, "bag"),)
        if type(sem) is Var:
            return ()
        if type(sem) is Compound and sem.name == "concat":
            return tuple([part for argument in sem.args for part in self.bag(argument)])
        if type(sem) is Partial:
            return self.bag(sem.items) + self.bag(sem.tail)
        if type(sem) is not tuple:
            return (self.element(sem),)
        if len(sem) == 3 and sem[0] == "lambda" and type(sem[1]) is str:
            return self.bag(sem[2])
        if len(sem) == 3 and sem[0] == "apply":
            return (Part("apply", None, (self.bag(sem[1]), self.bag(sem[2]))),)
        return tuple([self.element(item) for item in sem])

    def element(self, sem: Term) -> Part:
        if type(sem) is Ref:
            return self.daughter(sem, "element")
        if type(sem) is tuple:
            if len(sem) == 3 and sem[0] in TAG_WORDS:
                return Part("tag", self.term(sem[1]), (self.bag(sem[2]),))
            if len(sem) == 2 and sem[0] == "clause":
                return Part("clause", None, (self.bag(sem[1]),))
            if len(sem) > 2 and sem[0] == "conj":
                return self.conjunction(sem[1], sem[2:])
        elif type(sem) is Partial:
            if _opens_conjunction(sem.items):
                return self.conjunction(sem.items[1], make_list(sem.items[2:], sem.tail))
        elif type(sem) is Compound:
            if sem.name == "concat" and sem.args and _opens_conjunction(sem.args[0]):
                return self.conjunction(sem.args[0][1], Compound("concat", (sem.args[0][2:], *sem.args[1:])))
        elif type(sem) is str and sem in self.gap_names:
            return Part("gap")
        else:
            raise UndefinedError
        return Part("element", self.term(sem))

    def conjunction(self, word: Term, conjuncts: Term) -> Part:
        return Part("conj", self.term(word), ((self.many(conjuncts),),))

    def many(self, sem: Term) -> Part:
        """A list of conjuncts. Each inner recipe gives one bag or, from a daughter, several."""
        if type(sem) is Ref:
            return self.daughter(sem, "conjuncts")
        if type(sem) is tuple:
            return Part("conjuncts", True, tuple([self.bag(conjunct) for conjunct in sem]))
        if type(sem) is Partial:
            return Part("conjuncts", False, ((self.many(sem.items),), (self.many(sem.tail),)))
        if type(sem) is Compound and sem.name == "concat":
            return Part("conjuncts", False, tuple([(self.many(argument),) for argument in sem.args]))
        raise UndefinedError


def _opens_conjunction(term: Term) -> bool:
    return type(term) is tuple and len(term) > 1 and term[0] == "conj"


def parts(recipe: Recipe) -> list[Part]:
    found = []
    for part in recipe:
        found.append(part)
        for inner in part.inner:
            found += parts(inner)
    return found


def is_constant(term: Term) -> bool:
    return not any(type(p) is Ref or (type(p) is Compound and p.name in FUNCTIONS) for p in subterms(term))
