"""Generation from the bottom up, as in section 3.1 of the AFF paper.

The tag is kept on the edge, outside the interned category, so that the memo of rule steps does not depend on the input.
"""

from collections.abc import Callable, Sequence

from aff.grammar.forest import Edge, Way
from aff.grammar.generation_tables import group_of
from aff.grammar.goal import extent_of
from aff.grammar.productions import Form, Productions
from aff.grammar.recipes import Kind, Production, Use, parts
from aff.grammar.unifier import Category, Plan, State
from aff.limits import Budget, deeper
from aff.notation.terms import Term

Edges = dict[Use, list[Edge]]
Finish = Callable[[Production, list[Term]], Sequence[Term]]  # what a mother can carry, given what its daughters do


class _Arranged:
    """Word order does not matter in finding daughters, so those that narrow the search most come first."""

    def __init__(self, production: Production, empty: set[Use]) -> None:
        kinds, count = production.kinds, len(production.kinds)
        tags: list[Term] = [None] * count
        fillers: set[int] = set()  # daughters that fill a gap in another, and so cover the same elements
        for part in parts(production.recipe):
            if part.action == "tag" and type(part.term) is str:
                for inner in part.inner[0]:
                    if inner.action == "daughter":
                        tags[inner.term] = part.term
            elif part.action == "apply":
                fillers.update([own.term for own in parts(part.inner[1]) if own.action == "daughter"])
        lateness = [_lateness(production.use_of(at), tags[at], empty) for at in range(count)]
        self.production, self.needs = production, production.needs()
        self.order = [at for _, at in sorted([(late, at) for at, late in enumerate(lateness)])]
        self.surface = [self.order.index(at) for at in range(count)]
        # For each step of the search: its use, whether it covers elements, and the constant tag over it.
        self.uses = [production.use_of(at) for at in self.order]
        self.covers = [kinds[at] == "bag" and at not in fillers for at in self.order]
        self.tags = [tags[at] if self.covers[step] else None for step, at in enumerate(self.order)]


def _lateness(use: Use, tag: Term, empty: set[Use]) -> int:
    if use[1] in ("term", "ignored"):
        return 2 if use[1] == "term" else 4
    return 3 if use in empty else 0 if tag else 1


class Group:
    """The phrase rules of one group, begun. `ignored` are the edges that have no bearing on the bag."""

    def __init__(self, kind: Kind, productions: Productions, ignored: Edges) -> None:
        self.kind, self.unifier, self.ignored = kind, productions.unifier, ignored
        self.rules: list[_Arranged] = []
        self.openers: dict[Use, list[State]] = {}  # by first daughter
        self.ready: list[State] = []  # rules whose daughters are all ignored
        self._endings: dict[State, list[tuple[Category, list[Edge]]]] = {}
        tables = productions.tables
        names = [
            (own, use[1]) for use, numbers in tables.phrases.items() if group_of(use[1]) == kind for own in numbers
        ]
        for production in productions.named(names):
            rule, arranged = production.rule, _Arranged(production, tables.empty)
            self.rules.append(arranged)
            state = self.unifier.start(Plan(rule.mother, [rule.daughters[at] for at in arranged.order], arranged))
            if isinstance(state, State) and arranged.uses[0][1] == "ignored" and kind != "ignored":
                self.ready.append(state)
            elif isinstance(state, State):
                self.openers.setdefault(arranged.uses[0], []).append(state)

    def endings(self, state: State, depth: int) -> list[tuple[Category, list[Edge]]]:
        """Each way to finish a rule whose remaining daughters are ignored."""
        if state not in self._endings:
            found: list[tuple[Category, list[Edge]]] = []
            for edge in self.ignored.get((state.wants, "ignored"), []):
                after = self.unifier.step(state, edge.category)
                if isinstance(after, Category):
                    found.append((after, [edge]))
                elif after is not None:
                    found += [(category, [edge, *rest]) for category, rest in self.endings(after, deeper(depth))]
            self._endings[state] = found
        return self._endings[state]


class Closure:
    """Applies one group of rules until no new edge appears. `present` rules out those that need anything else."""

    def __init__(self, group: Group, finish: Finish, budget: Budget, present: set[Term] | None = None) -> None:
        self.group, self.unifier, self.finish, self.budget, self.present = group, group.unifier, finish, budget, present
        self.known: dict[object, Edge] = {}
        self.agenda: list[tuple[Edge, Kind]] = []
        self.done: Edges = {}
        self.waiting: dict[Use, list[tuple[State, list[Edge], int]]] = {}

    def run(self, forms: list[Form], terms: list[Edge]) -> Edges:
        for edge in terms:
            self.agenda.append((edge, "term"))
        for form in forms:
            if self._has(form.needs):
                self._add(form.category, form.production, [])
        for state in self.group.ready:
            if self._has(state.plan.label.needs):
                self._complete(state, [])
        for edge, kind in self.agenda:
            use = (edge.category.symbol, kind)
            begun, continued = self.group.openers.get(use, []), self.waiting.get(use, []).copy()
            self.done.setdefault(use, []).append(edge)
            self.budget.spend(4 + len(continued) + len(begun) // 2)
            for state, found, mask in continued:
                self._advance(state, found, mask, edge, 0)
            for state in begun:
                if self._has(state.plan.label.needs):
                    self._advance(state, [], 0, edge, 0)
        return self.done

    def _has(self, needs: frozenset[Term]) -> bool:
        return self.present is None or needs <= self.present

    def _advance(self, state: State, found: list[Edge], mask: int, edge: Edge, depth: int) -> None:
        rule: _Arranged = state.plan.label
        if rule.covers[state.dot]:
            cover, tag = edge.value, rule.tags[state.dot]
            if cover[0] & mask or (tag is not None and cover[1] is not None and cover[1] != tag):
                return
            mask |= cover[0]
        after = self.unifier.step(state, edge.category)
        if after is None:
            return
        found = [*found, edge]
        if isinstance(after, Category):
            self._add(after, rule.production, [found[at] for at in rule.surface])
            return
        following = rule.uses[after.dot]
        if following[1] == "ignored" and self.group.kind != "ignored":
            self._complete(after, found)
            return
        self.waiting.setdefault(following, []).append((after, found, mask))
        if candidates := self.done.get(following):
            self.budget.spend(2 + len(candidates))
            for other in candidates:
                self._advance(after, found, mask, other, deeper(depth))

    def _complete(self, state: State, found: list[Edge]) -> None:
        rule: _Arranged = state.plan.label
        for category, rest in self.group.endings(state, 0):
            daughters = found + rest
            self._add(category, rule.production, [daughters[at] for at in rule.surface])

    def _add(self, category: Category, production: Production, daughters: list[Edge]) -> None:
        kind = production.kind
        for value in self.finish(production, [daughter.value for daughter in daughters]):
            key: object = (category, kind, value)
            edge = self.known.get(key)
            if edge is None:
                extent = kind if kind in ("term", "ignored") else extent_of(kind, value)
                edge = self.known[key] = Edge(category, extent, value)
                self.agenda.append((edge, kind))
            edge.add_way(Way(production.rule, production.cost, daughters))
