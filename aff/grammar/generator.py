"""A generator for AFF bags: from the top down where that can be done, else from the bottom up."""

from collections.abc import Iterator, Sequence
from itertools import product

from aff.grammar.closure import Closure, Edges, Group
from aff.grammar.descent import Candidates, Descent, LoopError, Paradigms
from aff.grammar.forest import Derivation, Edge, Values, derivations
from aff.grammar.generation_tables import GenerationTables
from aff.grammar.goal import Cover, Goal
from aff.grammar.model import Grammar, Ref, Settings
from aff.grammar.preferences import Preferences, Wordings
from aff.grammar.productions import Form, Productions
from aff.grammar.recipes import Production, parts
from aff.grammar.routes import Routes
from aff.grammar.term_phrases import TermPhrases
from aff.grammar.unifier import Unifier
from aff.limits import Budget
from aff.notation.terms import Term, subterms
from aff.transfer.bags import Bag


class Generator:
    """Generates under one choice of settings. With None, it also makes what is only understood."""

    def __init__(self, grammar: Grammar, tables: GenerationTables, unifier: Unifier, settings: Settings | None) -> None:
        self.grammar, self.tables = grammar, tables
        productions = self._productions = Productions(grammar.rules, tables, unifier, settings)
        closure = Closure(Group("ignored", productions, {}), _no_value, Budget(10**9))
        self._ignored = closure.run(productions.forms(tables.unindexed.get("ignored", [])), [])
        self._terms = TermPhrases(productions, self._ignored)
        self._fillers = productions.named(tables.fillers)
        self._given: list[Candidates | None] = [
            Candidates(self._ignored[use]) if use in self._ignored else None for use in tables.uses
        ]
        self._routes = Routes(productions, {tables.uses[use] for use in self._ignored})
        self._paradigms: Paradigms = {}
        self._phrases: Group | None = None

    def generate(self, bag: Bag, budget: Budget, every_phrase: bool = False) -> "Realisations":
        """With `every_phrase`, the result also has the phrases that are part of no sentence."""
        goal = Goal(bag, self.grammar.exclusive_tags)
        forms: list[Form] = []
        for value in goal.places:
            forms += self._productions.for_element(value)
        forms += self._productions.unindexed
        terms = self._terms_for(goal)
        if not (every_phrase or self._fillers):
            try:
                return Realisations(self._descend(goal, forms, terms, budget), {}, goal, budget)
            except LoopError:
                pass
        edges = self._close(goal, forms, terms, budget)
        # A gap can stand for anything that the pass before found a filler for, and a filler may have gaps filled too.
        while len(gaps := self._gaps(goal, edges, budget)) > len(goal.gaps):
            goal.gaps = gaps
            edges = self._close(goal, forms, terms, budget)
        whole = [edge for top in self.grammar.tops for edge in edges.get((top, "bag"), [])]
        return Realisations(whole, edges, goal, budget)

    def term_edges(self, wanted: Term) -> list[Edge]:
        """Every category that can have this term as its semantics."""
        return [edge for edge in self._terms.edges(wanted) if edge.value == wanted]

    def spelt_out(self) -> set[Term]:
        """The elements that phrase rules give by themselves."""
        return {need for rule in self._group().rules for need in rule.needs}

    def _terms_for(self, goal: Goal) -> list[Edge]:
        wanted = dict.fromkeys(self.tables.by_term) | goal.terms if goal.has_open_tags else goal.terms
        found: dict[object, Edge] = {}
        for term in wanted | self.tables.patterns:
            for edge in self._terms.edges(term):
                found[edge.category, edge.value] = edge
        return list(found.values())

    def _descend(self, goal: Goal, forms: list[Form], terms: list[Edge], budget: Budget) -> list[Edge]:
        given, uses = self._given.copy(), self.tables.uses
        for edge in terms:
            use = uses[edge.category.symbol, "term"]
            candidates = given[use] = given[use] or Candidates([])
            candidates.edges.append(edge)
        tops = [uses[top, "bag"] for top in self.grammar.tops]
        return Descent(self._routes, self._paradigms, goal, given, budget).run(forms, tops)

    def _group(self) -> Group:
        if self._phrases is None:
            self._phrases = Group("bag", self._productions, self._ignored)
        return self._phrases

    def _close(self, goal: Goal, forms: list[Form], terms: list[Edge], budget: Budget) -> Edges:
        # Open tags make every tag possible, so then no rule can be ruled out beforehand.
        return Closure(self._group(), goal.finish, budget, None if goal.has_open_tags else goal.present).run(
            forms, terms
        )

    def _gaps(self, goal: Goal, edges: Edges, budget: Budget) -> list[Cover]:
        gaps: dict[Cover, None] = {}
        for production in self._fillers:
            for filler in [part.inner[1] for part in parts(production.recipe) if part.action == "apply"]:
                inside = {p.term for p in parts(filler) if p.action == "daughter"}
                inside |= {ref.daughter for p in parts(filler) for ref in subterms(p.term) if type(ref) is Ref}
                choices: list[dict[Term, None]] = [
                    {edge.value: None for edge in edges.get(production.use_of(at), [])}
                    if at in inside
                    else {None: None}
                    for at in range(len(production.kinds))
                ]
                for values in product(*choices):
                    budget.spend(1)
                    gaps.update({cover: None for cover in goal.covers(filler, list(values)) if cover[2] is None})
        return list(gaps)


def _no_value(production: Production, values: list[Term]) -> Sequence[Term]:
    return [None]


class Realisations:
    """Every way in which a grammar says one bag."""

    def __init__(self, tops: list[Edge], edges: Edges, goal: Goal, budget: Budget) -> None:
        self.roots = [edge for edge in tops if goal.is_whole(edge.value)]
        self.edges, self.goal, self.budget = edges, goal, budget

    def sentences(self, preferences: Preferences | None = None, beam: int = 4) -> Iterator[Derivation]:
        """One derivation for each distinct sentence, best first. Its value is a tuple of (word, category)."""
        wordings = Wordings(preferences or {})
        if not preferences:
            return derivations(self.roots, wordings, self.budget, beam)
        return wordings.reorder(derivations(self.roots, wordings, self.budget, max(beam, 16)), max(beam, 16))

    def meanings(self) -> Iterator[Derivation]:
        """One derivation for each distinct nested semantics; they differ in how open tags were filled."""
        return derivations(self.roots, Values(), self.budget)
