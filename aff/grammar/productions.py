"""The productions of one generator, each made when it is first needed."""

from collections.abc import Sequence

from aff.grammar.generation_tables import GenerationTables, Name
from aff.grammar.model import Rule, Settings
from aff.grammar.recipes import Production
from aff.grammar.unifier import Category, Unifier
from aff.notation.terms import Term


class Form:
    """A lexical production. `as_before` says that it means the same as the one before it, as in a paradigm."""

    __slots__ = ("as_before", "category", "needs", "production", "use")

    def __init__(self, production: Production, category: Category, use: int, as_before: bool) -> None:
        self.production, self.category, self.use, self.as_before = production, category, use, as_before
        self.needs = production.needs()


class Productions:
    """Those of one choice of settings. With None, also those of what is only understood."""

    def __init__(
        self, rules: Sequence[Rule], tables: GenerationTables, unifier: Unifier, settings: Settings | None
    ) -> None:
        self.rules, self.tables, self.unifier, self.settings = rules, tables, unifier, settings
        self.unindexed = self.forms(tables.unindexed.get("bag", []))
        self._by_element: dict[Term, list[Form]] = {}

    def named(self, names: list[Name]) -> list[Production]:
        found = []
        for number, kind in names:
            rule = self.rules[number]
            if self.settings is None or rule.generates(self.settings):
                found.append(Production(rule, kind, self.tables.gap_names))
        return found

    def forms(self, names: list[Name]) -> list[Form]:
        found: list[Form] = []
        for own in self.named(names):
            if category := self.unifier.lexical(own.rule.mother):
                last = found[-1].production if found else None
                as_before = last is not None and last.kind == own.kind and bool(last.rule.sem == own.rule.sem)
                found.append(Form(own, category, self.tables.uses[own.use], as_before))
        return found

    def for_element(self, element: Term) -> list[Form]:
        found = self._by_element.get(element)
        if found is None:
            found = self.forms(self.tables.by_element.get(element, []))
            if found:
                self._by_element[element] = found
        return found
