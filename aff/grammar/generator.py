"""A bottom-up chart generator for AFF bags.

Follows section 3.1 of the AFF paper. The tag is kept on the edge, outside the interned category, so that the
memo of rule steps does not depend on the input.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import lru_cache
from itertools import product
from typing import Any

from aff.grammar.descent import Descent, LoopError
from aff.grammar.features import Category, Plan, State, Unifier
from aff.grammar.forest import Derivation, Edge, Ways, derivations, own_ways
from aff.grammar.goal import Cover, Goal
from aff.grammar.model import Grammar, Ref, Rule, Settings, Word
from aff.grammar.preferences import Preferences
from aff.grammar.reach import Reach
from aff.grammar.recipes import GenerationTables, Kind, Production, Use, parts
from aff.grammar.routes import Routes
from aff.grammar.semantics import UndefinedError, build, evaluate, is_arithmetic
from aff.limits import Budget
from aff.notation.terms import Number, String, Term, is_number, show, subterms
from aff.transfer.bags import Bag

_Start = tuple[frozenset[Term], State, State | Category]
_Finish = Callable[[Production, Sequence[Term]], Iterable[Term]]


class Generator:
    """Generates under one choice of settings. With None, it also makes what is only understood."""

    def __init__(
        self,
        grammar: Grammar,
        tables: GenerationTables,
        reach: Reach,
        unifier: Unifier,
        settings: Settings | None = frozenset(),
    ) -> None:
        self.grammar, self.tables, self.unifier, self.settings = grammar, tables, unifier, settings
        self.openers: dict[tuple[Kind, Use], list[State]] = {}  # by group of rules, then first daughter
        self.ready: dict[Kind, list[State]] = {}  # rules whose daughters all have no bearing on the bag
        self._starts: dict[tuple[Kind, Category, Kind, Term], list[_Start]] = {}
        self._endings: dict[State, list[tuple[Category, tuple[Edge, ...]]]] = {}
        for group, productions in tables.phrases.items():
            for production in filter(self.allows, productions):
                self._open(group, production)
        phrases = filter(self.allows, tables.phrases.get("bag", ()))
        self._fillers = [(p, part.inner[1]) for p in phrases for part in parts(p.recipe) if part.action == "apply"]
        closure = _Closure(self, "ignored", lambda production, values: (None,), Budget(10**9))
        self.ignored = closure.run(tables.unindexed.get("ignored", ()), ())
        # Most grammars compute only numbers, so most terms need no search.
        computed = [p.rule.sem for p in tables.phrases.get("term", ())]
        self._computes_anything = bool(tables.operands) or not all(map(is_arithmetic, computed))
        self._routes = Routes(filter(self.allows, tables.phrases.get("bag", ())), reach, unifier)
        self._terms_and_operands = lru_cache(maxsize=10_000)(self._find_terms)

    def allows(self, production: Production) -> bool:
        return self.settings is None or production.rule.generates(self.settings)

    def generate(
        self, bag: Bag, budget: Budget, tops: Sequence[str] = (), every_phrase: bool = False
    ) -> "Realisations":
        """With `every_phrase`, the result also has the phrases that are part of no sentence."""
        goal = Goal(bag, self.grammar.exclusive_tags)
        entries = [entry for value in goal.places for entry in self.tables.by_element.get(value, ())]
        entries += self.tables.unindexed.get("bag", ())
        wanted = dict.fromkeys(self.tables.by_term) | goal.terms if goal.has_open_tags else goal.terms
        found = (
            edge
            for term in wanted | self.tables.patterns
            if self._may_say(term)
            for edge in self._terms_and_operands(term)
        )
        terms = list({(edge.category, edge.value): edge for edge in found}.values())

        def finish(production: Production, values: Sequence[Term]) -> Iterable[Term]:
            if production.passes is not None:
                return (values[production.passes],)
            if production.rule.checks and any(values[at] != pattern for at, pattern in production.rule.checks):
                return ()
            if production.kind == "conjuncts":
                return goal.conjuncts(production.recipe[0], values)
            return goal.covers(production.recipe, values)

        if not (every_phrase or self._fillers):
            with suppress(LoopError):
                given = self.ignored | _Closure(self, "bag", finish, budget, goal).words(entries, terms)
                descent = Descent(self._routes, goal, given, finish, budget)
                found = (
                    edge for top in tops or self.grammar.tops for edge in descent.edges((top, "bag"), -1, goal.whole)
                )
                return Realisations(
                    [edge for edge in found if goal.is_whole(edge.value)], {}, goal, budget, descent.ways
                )
        edges = _Closure(self, "bag", finish, budget, goal).run(entries, terms)
        # A gap can stand for anything that the pass before found a filler for, and a filler may have gaps filled too.
        while len(gaps := self._gaps(goal, edges, budget)) > len(goal.gaps):
            goal.gaps = gaps
            edges = _Closure(self, "bag", finish, budget, goal).run(entries, terms)
        whole = [edge for top in tops or self.grammar.tops for edge in edges.get((top, "bag"), ())]
        return Realisations([edge for edge in whole if goal.is_whole(edge.value)], edges, goal, budget)

    def _may_say(self, term: Term) -> bool:
        return self._computes_anything or term in self.tables.by_term or is_number(term)

    def term_edges(self, wanted: Term) -> list[Edge]:
        """Every category that can have this term as its semantics."""
        return [edge for edge in self._terms_and_operands(wanted) if edge.value == wanted]

    def _gaps(self, goal: Goal, edges: dict[Use, list[Edge]], budget: Budget) -> list[Cover]:
        gaps: dict[Cover, None] = {}
        for production, filler in self._fillers:
            inside = {p.term for p in parts(filler) if p.action == "daughter"}
            inside |= {ref.daughter for p in parts(filler) for ref in subterms(p.term) if type(ref) is Ref}
            uses = enumerate(zip((d.symbol for d in production.rule.daughters), production.kinds, strict=True))
            choices = [{e.value: None for e in edges.get(use, ())} if at in inside else (None,) for at, use in uses]
            for values in product(*choices):
                budget.spend(1)
                gaps |= {cover: None for cover in goal.covers(filler, values) if cover[2] is None}
        return list(gaps)

    def starts(self, group: Kind, category: Category, kind: Kind, tag: Term) -> list[_Start]:
        """Each rule that an edge owing this tag can open: what it needs, its first state and its second."""
        key = (group, category, kind, tag)
        found = self._starts.get(key)
        if found is None:
            openers = self.openers.get((group, (category.symbol, kind)), ())
            fitting = [state for state in openers if tag is None or state.plan.label.steps[0][1] in (None, tag)]
            steps = [(state, self.unifier.step(state, category)) for state in fitting]
            found = self._starts[key] = [(state.plan.label.needs, state, after) for state, after in steps if after]
        return found

    def endings(self, state: State) -> list[tuple[Category, tuple[Edge, ...]]]:
        """Each way to finish a rule whose remaining daughters have no bearing on the bag."""
        if state not in self._endings:
            found: list[tuple[Category, tuple[Edge, ...]]] = []
            for edge in self.ignored.get((state.wants, "ignored"), ()):
                after = self.unifier.step(state, edge.category)
                rests = [(after, ())] if isinstance(after, Category) else self.endings(after) if after else []
                found += [(category, (edge, *rest)) for category, rest in rests]
            self._endings[state] = found
        return self._endings[state]

    def _open(self, group: Kind, production: Production) -> None:
        rule = production.rule
        state = self.unifier.start(Plan(rule.mother, [rule.daughters[at] for at in production.order], production))
        first = production.kinds[production.order[0]]
        if isinstance(state, State) and first == "ignored" and group != "ignored":
            self.ready.setdefault(group, []).append(state)
        elif isinstance(state, State):
            self.openers.setdefault((group, (state.wants, first)), []).append(state)

    def _find_terms(self, wanted: Term) -> list[Edge]:
        """The edges that have this term as their semantics, and those from which an element may compute it."""
        is_piece = _pieces_of(wanted)

        def finish(production: Production, values: Sequence[Term]) -> Iterable[Term]:
            try:
                value = evaluate(production.rule.sem, values)
            except UndefinedError:
                return ()
            # Any number word may help, as sixty does in soixante-dix, but only towards a piece of the number.
            return (value,) if is_piece(value) or (not values and is_number(value) and is_number(wanted)) else ()

        entries = dict.fromkeys([*self.tables.by_term.get(wanted, ()), *self.tables.pieces])
        edges = _Closure(self, "term", finish, Budget()).run(entries, ())
        found = (edge for (_, kind), own in edges.items() if kind == "term" for edge in own)
        return [edge for edge in found if edge.value == wanted or edge.category.symbol in self.tables.operands]


def _pieces_of(wanted: Term) -> Callable[[Term], bool]:
    """A test for terms from which `wanted` could be computed."""
    if is_number(wanted):
        digits = show(abs(wanted)).replace(".", "")
        runs = {int(digits[start:end]) for end in range(1, len(digits) + 1) for start in range(end)}
        numbers: set[Number] = {
            Decimal(run).scaleb(power) for run in runs for power in range(-len(digits), len(digits))
        }
        return lambda value: value == () or (is_number(value) and abs(value) in numbers)
    if isinstance(wanted, str | String):
        text = wanted if isinstance(wanted, str) else wanted.text
        return lambda value: value == () or str(getattr(value, "text", value)) in text
    inside = set(subterms(wanted))
    lists = [part for part in inside if type(part) is tuple]
    inside |= {part[start:end] for part in lists for end in range(len(part) + 1) for start in range(end + 1)}
    return inside.__contains__


class _Closure:
    """Applies one group of rules until no new edge appears."""

    def __init__(
        self, generator: Generator, group: Kind, finish: _Finish, budget: Budget, goal: Goal | None = None
    ) -> None:
        self.generator, self.group, self.finish, self.budget, self.goal = generator, group, finish, budget, goal
        self.known: dict[tuple[Category, Kind, Term], Edge] = {}
        self.agenda: list[tuple[Edge, Kind]] = []
        self.done: dict[Use, list[Edge]] = {}
        self.waiting: dict[Use, list[tuple[State, tuple[Edge, ...], int]]] = {}
        # Open tags make every tag possible, so then no rule can be ruled out beforehand.
        self.present = goal.present if goal and not goal.has_open_tags else None

    def words(self, entries: Iterable[Production], terms: Sequence[Edge]) -> dict[Use, list[Edge]]:
        """The edges that need no rule."""
        self._seed(entries, terms)
        for edge, kind in self.agenda:
            self.done.setdefault((edge.category.symbol, kind), []).append(edge)
        return self.done

    def _seed(self, entries: Iterable[Production], terms: Sequence[Edge]) -> None:
        self.agenda += [(edge, "term") for edge in terms]
        for entry in entries:
            if (self.present is None or entry.needs <= self.present) and self.generator.allows(entry):
                category = self.generator.unifier.lexical(entry.rule.mother)
                if category:
                    self._add(category, entry, ())

    def run(self, entries: Iterable[Production], terms: Sequence[Edge]) -> dict[Use, list[Edge]]:
        generator, present, step, advance = self.generator, self.present, self.generator.unifier.step, self._advance
        self._seed(entries, terms)
        for state in generator.ready.get(self.group, ()):
            if present is None or state.plan.label.needs <= present:
                self._complete(state, ())
        group, waiting, done = self.group, self.waiting, self.done
        for edge, kind in self.agenda:
            category = edge.category
            use = (category.symbol, kind)
            begun = generator.starts(group, category, kind, edge.value[1] if kind == "bag" else None)
            continued = waiting[use][:] if use in waiting else ()
            done.setdefault(use, []).append(edge)
            self.budget.spend(4 + len(continued) + len(begun))
            for state, found, mask in continued:
                if after := step(state, category):
                    advance(state, after, found, mask, edge)
            for needs, state, after in begun:
                if present is None or needs <= present:
                    advance(state, after, (), 0, edge)
        return done

    def _advance(self, state: State, after: State | Category, found: tuple[Edge, ...], mask: int, edge: Edge) -> None:
        production: Production = state.plan.label
        covers, tag, following = production.steps[state.dot]
        if covers:
            cover = edge.value
            if cover[0] & mask or (tag is not None and cover[1] is not None and cover[1] != tag):
                return
            mask |= cover[0]
        found = (*found, edge)
        if isinstance(after, Category):
            self._add(after, production, found)
        elif following[1] == "ignored" and self.group != "ignored":
            self._complete(after, found)
        else:
            self.waiting.setdefault(following, []).append((after, found, mask))
            if candidates := self.done.get(following):
                self.budget.spend(2 + len(candidates))
                for other in candidates:
                    if further := self.generator.unifier.step(after, other.category):
                        self._advance(after, further, found, mask, other)

    def _complete(self, state: State, found: tuple[Edge, ...]) -> None:
        for category, rest in self.generator.endings(state):
            self._add(category, state.plan.label, found + rest)

    def _add(self, category: Category, production: Production, found: Sequence[Edge]) -> None:
        """`found` holds the daughters in the order of the search."""
        kind = production.kind
        daughters = [found[at] for at in production.surface]
        for value in self.finish(production, [daughter.value for daughter in daughters]):
            edge = self.known.get((category, kind, value))
            if edge is None:
                extent = value[0] if kind in ("bag", "element") else self.group
                extent = tuple([cover[0] for cover in value]) if kind == "conjuncts" else extent
                edge = self.known[category, kind, value] = Edge(category, extent, value)
                self.agenda.append((edge, kind))
            edge.ways.append((production.rule, production.cost, daughters))


class Realisations:
    """Every way in which a grammar says one bag."""

    def __init__(
        self, roots: list[Edge], edges: dict[Use, list[Edge]], goal: Goal, budget: Budget, ways: Ways = own_ways
    ) -> None:
        self.roots, self.edges, self.goal, self.budget, self.ways = roots, edges, goal, budget, ways

    def sentences(self, preferences: Preferences | None = None, beam: int = 4) -> Iterator[Derivation]:
        """One derivation for each distinct sentence, best first. Its value is a tuple of (word, category)."""
        if not preferences:
            return derivations(self.roots, _words, self.budget, self.ways, beam=beam)
        found = derivations(self.roots, _words, self.budget, self.ways, bonus=preferences.score, beam=max(beam, 16))
        return preferences.reorder(found, max(beam, 16))

    def meanings(self) -> Iterator[Derivation]:
        """One derivation for each distinct nested semantics; they differ in how open tags were filled."""
        return derivations(self.roots, build, self.budget, self.ways)


def _words(rule: Rule, daughters: list[Any]) -> tuple[tuple[Word, str], ...]:
    return sum(daughters, ()) if daughters else tuple([(word, rule.mother.symbol) for word in rule.words])
