"""The phrases whose semantics are one term, such as a tag or a number."""

from collections.abc import Sequence
from decimal import Decimal

from aff.grammar.closure import Closure, Edges, Group
from aff.grammar.forest import Edge
from aff.grammar.productions import Form, Productions
from aff.grammar.recipes import Production
from aff.grammar.semantics import UndefinedError, evaluate
from aff.limits import Budget
from aff.notation.terms import String, Term, is_number, show, subterms


class TermPhrases:
    def __init__(self, productions: Productions, ignored: Edges) -> None:
        self.productions, self.tables, self.ignored = productions, productions.tables, ignored
        self._found: dict[Term, list[Edge]] = {}
        self._group: Group | None = None
        self._pieces: list[Form] = []

    def edges(self, wanted: Term) -> list[Edge]:
        """The edges that have this term as their semantics, and those from which an element may compute it."""
        found = self._found.get(wanted)
        if found is None:
            if not (self.tables.computes_anything or wanted in self.tables.by_term or is_number(wanted)):
                return []
            found = self._found[wanted] = self._find(wanted)
            self.productions.unifier.remembered += 2 + 20 * len(found)
        return found

    def _find(self, wanted: Term) -> list[Edge]:
        if self._group is None:
            self._pieces = self.productions.forms(self.tables.pieces)
            self._group = Group("term", self.productions, self.ignored)
        own = self.productions.forms(self.tables.by_term.get(wanted, []))
        rules = {form.production.rule for form in own}
        forms = own + [form for form in self._pieces if form.production.rule not in rules]
        edges = Closure(self._group, _Target(wanted).finish, Budget()).run(forms, [])
        found = [edge for (_, kind), same in edges.items() if kind == "term" for edge in same]
        return [edge for edge in found if edge.value == wanted or edge.category.symbol in self.tables.operands]


class _Target:
    """Keeps only the terms from which the one that is wanted could be computed."""

    def __init__(self, wanted: Term) -> None:
        self.wanted = wanted
        self.pieces: set[Term] = set()
        if is_number(wanted):
            digits = show(abs(wanted)).replace(".", "")
            runs = {int(digits[start:end]) for end in range(1, len(digits) + 1) for start in range(end)}
            self.pieces = {Decimal(run).scaleb(power) for run in runs for power in range(-len(digits), len(digits))}
        elif not isinstance(wanted, (str, String)):
            self.pieces = set(subterms(wanted))
            for part in [part for part in self.pieces if type(part) is tuple]:
                self.pieces |= {part[start:end] for end in range(len(part) + 1) for start in range(end + 1)}

    def finish(self, production: Production, values: list[Term]) -> Sequence[Term]:
        try:
            value = evaluate(production.rule.sem, values)
        except UndefinedError:
            return []
        # Any number word may help, as sixty does in soixante-dix, but only towards a piece of the number.
        helps = not values and is_number(value) and is_number(self.wanted)
        return [value] if helps or self._is_piece(value) else []

    def _is_piece(self, value: Term) -> bool:
        if is_number(self.wanted):
            return value == () or (is_number(value) and abs(value) in self.pieces)
        if isinstance(self.wanted, (str, String)):
            return value == () or _text(value) in _text(self.wanted)
        return value in self.pieces


def _text(term: Term) -> str:
    return term.text if isinstance(term, String) else str(term)
