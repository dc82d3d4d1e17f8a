"""Generation from the top down: each category is asked for exactly the elements that are left for it.

Features and tags pass down, as in Figure 4 of the AFF paper, so forms that the sentence cannot use are never built.
The search cannot follow a loop that adds no meaning; the bottom-up closure takes over for those, and for gaps.
"""

from typing import Any, Final

from aff.grammar.forest import Edge, Path, Prefix, Way
from aff.grammar.goal import Goal, extent_of
from aff.grammar.productions import Form
from aff.grammar.routes import Route, Routes
from aff.grammar.sharing import Shares, Sharing
from aff.grammar.unifier import Category, State
from aff.limits import Budget, deeper
from aff.notation.terms import Term

_NARROW: Final = 2  # times that a phrase is built for particular features
_FEW: Final = 12  # edges, for which remembering costs more than trying
_USE_BITS: Final = 23  # five kinds for each of a million rules
Paradigms = dict[tuple[Category, ...], dict[State, list[int]]]  # for a list of edges: which each state can take


class LoopError(Exception):
    """A category was needed inside itself, for the same elements."""


class Candidates:
    """The edges that a daughter may be."""

    __slots__ = ("edges", "is_complete", "is_looped", "takers")

    def __init__(self, edges: list[Edge], is_complete: bool = True) -> None:
        self.edges, self.is_complete = edges, is_complete
        self.is_looped = False  # asked for before it was complete
        self.takers: dict[State, list[int]] | None = None


_NONE: Final = Candidates([])


class _Task:
    """A use that is to cover exactly one share."""

    __slots__ = ("answers", "asked", "is_open", "options", "share", "use", "words")

    def __init__(self, use: int, share: Any) -> None:
        self.use, self.share, self.words, self.asked = use, share, _NONE, 0
        self.options: list[_Option] | None = None  # the rules that could do it if features did not matter
        self.is_open = False  # while they are being found
        self.answers: dict[int, Candidates] = {}  # by the features wanted


class _Option:
    """A rule with the task of each daughter that covers elements."""

    __slots__ = ("route", "tasks")

    def __init__(self, route: Route, tasks: list[_Task | None]) -> None:
        self.route, self.tasks = route, tasks


class _Group:
    """The states reached over daughters with the same values. Each mother's value is then worked out once."""

    __slots__ = ("reached", "values")

    def __init__(self, values: list[Term]) -> None:
        self.values = values
        self.reached: dict[Any, Prefix] = {}  # by state, or by category after the last daughter


class Descent:
    """The search for one bag. `given` holds, by use, the edges that cover nothing: terms, and what is ignored."""

    def __init__(
        self, routes: Routes, paradigms: Paradigms, goal: Goal, given: list[Candidates | None], budget: Budget
    ) -> None:
        self.routes, self.paradigms, self.goal, self.given, self.budget = routes, paradigms, goal, given, budget
        self.unifier, self.sharing = routes.unifier, Sharing(routes, goal, budget)
        self._tasks: dict[object, _Task] = {}

    def run(self, forms: list[Form], tops: list[int]) -> list[Edge]:
        try:
            self._add_words(forms)
            return [edge for top in tops for edge in self._edges(self._task(top, self.goal.whole), -1, 0).edges]
        finally:
            for task in self._tasks.values():
                task.options = None  # they can lead back to the task, which would keep all from being freed

    def _task(self, use: int, share: Any) -> _Task:
        key: object = share << _USE_BITS | use if type(share) is int else (use, share)
        task = self._tasks.get(key)
        if task is None:
            task = self._tasks[key] = _Task(use, share)
        return task

    def _add_words(self, forms: list[Form]) -> None:
        goal = self.goal
        known: dict[object, Edge] = {}
        values: list[Term] = []
        for form in forms:
            production = form.production
            if not form.as_before:
                # Open tags make every tag possible, so then no entry can be ruled out beforehand.
                values = goal.finish(production, []) if goal.has_open_tags or form.needs <= goal.present else []
            for value in values:
                key: object = (form.category, form.use, value)
                edge = known.get(key)
                if edge is None:
                    edge = known[key] = Edge(form.category, extent_of(production.kind, value), value)
                    task = self._task(form.use, edge.extent)
                    task.words = Candidates([]) if task.words is _NONE else task.words
                    task.words.edges.append(edge)
                edge.add_way(Way(production.rule, production.cost, []))

    def _options(self, task: _Task, depth: int) -> list[_Option]:
        if task.options is not None:
            return task.options
        options: list[_Option] = []
        task.options, task.is_open = options, True
        if type(task.share) is tuple:
            routes = self.routes.choice(task.use).routes
        else:
            routes = self.routes.fitting(task.use, self.sharing.signs(task.share))
        self.budget.spend(6 + len(routes))
        for route in routes:
            if all(self.given[use] is not None for use in route.terms):
                for shares in self.sharing.shares(route, task.share):
                    if (option := self._option(route, shares, deeper(depth))) is not None:
                        options.append(option)
        task.is_open = False
        return options

    def _option(self, route: Route, shares: Shares, depth: int) -> _Option | None:
        tasks: list[_Task | None] = [None] * len(route.uses)
        for at, share in shares.items():
            task = tasks[at] = self._task(route.uses[at], share)
            if task.words is _NONE and not task.is_open and not self._options(task, depth):
                return None
        return _Option(route, tasks)

    def _edges(self, task: _Task, wanted: int, depth: int) -> Candidates:
        options = self._options(task, depth)
        if not options:
            return task.words
        answer = task.answers.get(wanted)
        if answer is None:
            # Asked for again and again with other features, a phrase is better built once with all that it can have.
            task.asked += 1
            if task.asked > _NARROW and ((wide := task.answers.get(-1)) is None or wide.is_complete):
                answer, wanted = wide, -1
        if answer is not None:
            answer.is_looped = not answer.is_complete
            return answer if answer.is_complete else _NONE
        answer = task.answers[wanted] = Candidates(task.words.edges.copy(), False)
        self.budget.spend(6)
        made: dict[object, Edge] = {}
        starts = self.routes.starts(task.use, wanted)
        for option in options:
            if (start := self.routes.start(option.route, wanted, starts)) is not None:
                for group in self._follow(option, start, deeper(depth)):
                    self._make(option.route, group, task.share, made)
        answer.edges += made.values()
        if answer.edges and answer.is_looped:
            raise LoopError
        answer.is_complete = True
        return answer

    def _follow(self, option: _Option, start: State, depth: int) -> list[_Group]:
        """Finds one rule's daughters in turn. Ways of reaching the same state go on together."""
        route = option.route
        groups: list[_Group] = []
        self._take(option, route.order[0], start, route.start, [], groups, 0, depth)
        for step in range(1, len(route.order)):
            further: list[_Group] = []
            for group in groups:
                first = len(further)
                for state, prefix in group.reached.items():
                    self._take(option, route.order[step], state, prefix, group.values, further, first, depth)
            groups = further
        return groups

    def _take(
        self,
        option: _Option,
        daughter: int,
        state: State,
        before: Prefix,
        values: list[Term],
        groups: list[_Group],
        first: int,
        depth: int,
    ) -> None:
        """Steps over each edge that the daughter can be. The groups from `first` on continue `values`."""
        task = option.tasks[daughter]
        found = self.given[option.route.uses[daughter]] if task is None else self._edges(task, state.wanted, depth)
        self.budget.left -= 2
        if found is None:
            return
        group = None
        for edge in found.edges if len(found.edges) <= _FEW else self._fitting(state, found):
            after = self.unifier.step(state, edge.category)
            if after is None:
                continue
            self.budget.left -= 1
            if group is None or group.values[-1] != edge.value:
                group = _group_for(values, edge.value, groups, first)
            prefix = group.reached.get(after)
            if prefix is None:
                prefix = group.reached[after] = Prefix(before.shape)
            prefix.path = Path(before, edge, prefix.path)

    def _fitting(self, state: State, found: Candidates) -> list[Edge]:
        """Which of many edges a rule can take. The forms of a paradigm come back together, so this is remembered."""
        edges, takers = found.edges, found.takers
        if takers is None:
            takers = found.takers = self.paradigms.setdefault(tuple([edge.category for edge in edges]), {})
            self.unifier.remembered += 0 if takers else 2 + len(edges) // 16
        places = takers.get(state)
        if places is None:
            places = [at for at, edge in enumerate(edges) if self.unifier.step(state, edge.category) is not None]
            takers[state] = places
            self.unifier.remembered += 1
        return [edges[at] for at in places]

    def _make(self, route: Route, group: _Group, share: Any, made: dict[object, Edge]) -> None:
        production = route.production
        for value in self.goal.finish(production, [group.values[at] for at in route.start.shape.surface]):
            if extent_of(production.kind, value) == share:
                self.budget.spend(len(group.reached))
                for category, prefix in group.reached.items():
                    key: object = (category, value)
                    edge = made.get(key)
                    if edge is None:
                        edge = made[key] = Edge(category, share, value)
                    edge.add_paths(prefix.path)


def _group_for(values: list[Term], value: Term, groups: list[_Group], first: int) -> _Group:
    for at in range(first, len(groups)):
        if groups[at].values[-1] == value:
            return groups[at]
    groups.append(_Group([*values, value]))
    return groups[-1]
