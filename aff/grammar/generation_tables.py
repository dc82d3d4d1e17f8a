"""What the generator knows of a grammar before it has seen a bag."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from aff.grammar.model import Grammar, Ref
from aff.grammar.reach import Reach, find_reach
from aff.grammar.recipes import Kind, Production, Use, parts
from aff.grammar.semantics import FUNCTIONS, UndefinedError, evaluate, is_arithmetic
from aff.notation.terms import Compound, Partial, Term, subterms
from aff.shelves import Catalogue

Name = tuple[int, Kind]  # of a production: the number of its rule, and its kind


@dataclass
class GenerationTables:
    gap_names: set[Term]
    uses: dict[Use, int]  # with a number for each
    empty: set[Use]  # the uses that can say nothing
    reach: Reach
    forms: dict[Use, float]  # how many entries a use has for one meaning, on average
    by_element: Mapping[Term, list[Name]]  # entries, under their rarest element
    operands: set[str]  # categories from which a part of an element is computed
    patterns: dict[Term, None]  # semantics that rules demand of their daughters
    by_term: dict[Term, list[Name]] = field(default_factory=dict)
    unindexed: dict[Kind, list[Name]] = field(default_factory=dict)  # entries that name no element
    pieces: list[Name] = field(default_factory=list)  # entries from which larger terms are computed
    phrases: dict[Use, list[int]] = field(default_factory=dict)
    fillers: list[Name] = field(default_factory=list)  # the rules that fill a gap
    computes_anything: bool = False  # most grammars compute only numbers, so most terms need no search

    @staticmethod
    def of(grammar: Grammar) -> "GenerationTables":
        gap_names = {
            part[1] for rule in grammar.rules if rule.daughters
            for part in subterms(rule.sem) if type(part) is tuple and len(part) == 3 and part[0] == "lambda"
        }  # fmt: skip
        uses: dict[Use, int] = {}
        named = dict(_productions(grammar, gap_names, uses))
        phrases = [own for own in named.values() if own.rule.daughters]
        entries = {name: own for name, own in named.items() if not own.rule.daughters}
        elements = {name: own.elements() for name, own in entries.items()}
        tables = GenerationTables(
            gap_names,
            uses,
            _uses_that_can_be_empty(list(named.values())),
            find_reach(own for own in named.values() if own.kind not in ("term", "ignored")),
            _forms([own for own in entries.values() if own.kind != "term"]),
            _by_rarest(elements),
            {own.rule.daughters[at].symbol for own in phrases for at in _operands(own)},
            {pattern: None for own in phrases for _, pattern in own.rule.checks},
        )
        terms = [own.rule for own in phrases if own.kind == "term"]
        tables.computes_anything = bool(tables.operands) or not all(is_arithmetic(rule.sem) for rule in terms)
        feeding = {daughter.symbol for rule in terms for daughter in rule.daughters} | tables.operands
        for name, own in named.items():
            if own.rule.daughters:
                tables.phrases.setdefault(own.use, []).append(name[0])
                tables.fillers += [name] * any(part.action == "apply" for part in parts(own.recipe))
            elif own.kind == "term":
                tables.by_term.setdefault(evaluate(own.rule.sem, []), []).append(name)
                tables.pieces += [name] * (own.rule.mother.symbol in feeding)
            elif not elements[name]:
                tables.unindexed.setdefault(group_of(own.kind), []).append(name)
        return tables


def group_of(kind: Kind) -> Kind:
    """The rules of one group are applied together. All that cover elements are in one."""
    return kind if kind in ("term", "ignored") else "bag"


def _productions(grammar: Grammar, gap_names: set[Term], uses: dict[Use, int]) -> Iterator[tuple[Name, Production]]:
    """Those that the tops can reach. `uses` is filled on the way."""
    rules = defaultdict(list)
    for number, rule in enumerate(grammar.rules):
        rules[rule.mother.symbol].append((number, rule))
    agenda: list[Use] = [(top, "bag") for top in grammar.tops]
    agenda += [(grammar.numeral, "term")] if grammar.numeral else []
    for use in agenda:
        if use in uses:
            continue
        uses[use], (symbol, kind) = len(uses), use
        for number, rule in rules[symbol]:
            # Digits stand for any numeral, even one that is only understood.
            if rule.parse_only and kind not in ("term", "ignored"):
                continue
            try:
                production = Production(rule, kind, gap_names)
            except UndefinedError:
                continue
            yield (number, kind), production
            agenda += map(production.use_of, range(len(rule.daughters)))


def _by_rarest(elements: dict[Name, list[Term]]) -> Catalogue[Term, list[Name]]:
    counts = Counter(element for own in elements.values() for element in own)
    index: dict[Term, list[Name]] = {}
    for name, own in elements.items():
        if own:
            index.setdefault(min(own, key=counts.__getitem__), []).append(name)
    return Catalogue(index)


def _forms(entries: Sequence[Production]) -> dict[Use, float]:
    counts = Counter(own.use for own in entries)
    meanings = Counter(use for use, _ in {(own.use, own.needs()) for own in entries})
    return {use: count / meanings[use] for use, count in counts.items()}


def _operands(production: Production) -> Iterator[int]:
    """The daughters whose semantics go into a function or a list's tail, and so do not show whole in the bag."""
    for term in (term for part in parts(production.recipe) for term in subterms(part.term)):
        if type(term) is Partial or (type(term) is Compound and term.name in FUNCTIONS):
            yield from (ref.daughter for ref in subterms(term) if type(ref) is Ref)


def _says_something(production: Production, empty: set[Use]) -> bool:
    for part in parts(production.recipe):
        if part.action in ("element", "clause", "conj", "gap"):
            return True
        if part.action == "daughter" and production.use_of(part.term) not in empty:
            return True
    return False


def _uses_that_can_be_empty(productions: Sequence[Production]) -> set[Use]:
    empty: set[Use] = set()
    while more := {own.use for own in productions if not _says_something(own, empty)} - empty:
        empty |= more
        productions = [own for own in productions if own.rule.daughters and own.use not in empty]
    return empty
