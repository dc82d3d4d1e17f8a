"""Compiles the items of a grammar into flat rules over bit fields."""

from collections.abc import Sequence
from unicodedata import normalize

from aff import limits
from aff.errors import NotationError, Report, stop_at_error
from aff.grammar.declarations import SEMANTIC_FEATURES, Declarations, spliced
from aff.grammar.features import Layout, Slot, Space
from aff.grammar.model import Grammar, Ref, Rule, Word, word_symbol
from aff.grammar.percolation import restore_tags
from aff.grammar.semantics import template
from aff.notation.loader import reporting
from aff.notation.source import Item
from aff.notation.terms import Compound, String, Term, Var, is_compound, operands, show, variables
from aff.notation.wordforms import WordFormError, sides
from aff.shelves import Shelf

_OPTIONAL = 0.3  # how often the sampler includes an optional daughter


class _Mention:
    """A category as it is written in a rule."""

    __slots__ = ("bits", "given", "layout", "sem", "variables")

    def __init__(self, layout: Layout) -> None:
        self.layout, self.bits = layout, layout.free
        self.variables: list[tuple[str, Var]] = []
        self.given: set[str] = set()
        self.sem: Term = None


_Body = tuple[tuple[_Mention | Word, ...], float]  # one sequence of daughters, and its share of the rule's weight


def compile_grammar(items: Sequence[Item], report: Report = stop_at_error) -> Grammar:
    declarations = Declarations(restore_tags(items), report)
    rules: list[Rule] = []
    for item in declarations.rules:
        with reporting(item, report):
            _RuleCompiler(item, declarations, rules, report).add_rules()
    tops = _symbols(declarations, "top_level_category", report)
    if not tops and declarations.rules:
        first = declarations.rules[0].term.args[0]
        tops.append(str(first.args[0] if isinstance(first, Compound) else first))
    numerals = _symbols(declarations, "numeral_category", report)
    exclusive: set[Term] = set()
    for item in declarations.items("exclusive_tags"):
        with reporting(item, report):
            exclusive.update(spliced(item.term.args[0], item))
    concepts = {
        given[0]: given[1].text if len(given) > 1 and isinstance(given[1], String) else ""
        for given in declarations.arguments("interlingua_constant")
    }
    return Grammar(
        declarations.layouts,
        Shelf(rules),
        tops,
        numerals[-1] if numerals else None,
        frozenset(exclusive),
        concepts,
        [frozenset(given[0]) for given in declarations.arguments("said_alike") if type(given[0]) is tuple],
        frozenset([given[0] for given in declarations.arguments("unmarked")]),
    )


def _symbols(declarations: Declarations, name: str, report: Report) -> list[str]:
    symbols = []
    for item in declarations.items(name):
        with reporting(item, report):
            symbols.append(declarations.layout(item.term.args[0], item).symbol)
    return symbols


class _RuleCompiler:
    """One written rule, which its options and choices may turn into several."""

    def __init__(self, item: Item, declarations: Declarations, rules: list[Rule], report: Report) -> None:
        self.item, self.declarations, self.rules, self.report = item, declarations, rules, report
        self.spaces: dict[Var, Space] = {}
        self.mentions: list[_Mention] = []

    def add_rules(self) -> None:
        item = self.item
        head, body = item.term.args
        mother = self._mention(Compound(":", (head, ())) if isinstance(head, str) else head)
        bodies = self._bodies(body)
        if len(self.mentions) == 1 and any(daughters for daughters, _ in bodies):
            for feature, value in self.declarations.defaults.items():
                if feature in mother.layout.fields and feature not in mother.given:
                    mother.bits = mother.layout.narrow(mother.bits, feature, value)
        for mention in self.mentions:
            for feature in mention.layout.fields if not mention.layout.consistent(mention.bits) else ():
                if not mention.layout.value(mention.bits, feature):
                    advice = "/\\ means both; for either, write \\/"
                    self.report(item.problem("W101", f"no value of {feature} can satisfy this", advice, feature))
        semantic = {variable for mention in self.mentions[1:] for variable in variables(mention.sem)}
        for daughters, share in bodies:
            self._add_rule(mother, daughters, share, semantic)

    def _add_rule(
        self, mother: _Mention, daughters: tuple[_Mention | Word, ...], share: float, semantic: set[Var]
    ) -> None:
        item, layouts = self.item, self.declarations.layouts
        mentions = [daughter for daughter in daughters if isinstance(daughter, _Mention)]
        uses: dict[Var, int] = {}
        for mention in [mother, *mentions]:
            for _, variable in mention.variables:
                uses[variable] = uses.get(variable, 0) + 1
        numbers = {variable: number for number, variable in enumerate([v for v, count in uses.items() if count > 1])}
        slots: list[Slot] = []
        refs: dict[Var, Term] = {}
        checks: list[tuple[int, Term]] = []
        for index, daughter in enumerate(daughters if mentions else ()):
            if isinstance(daughter, Word):
                symbol = word_symbol(daughter)
                if symbol not in layouts:
                    layouts[symbol] = Layout(symbol, ())
                    self.rules.append(Rule(Slot(symbol, 0), (), (daughter,), (), item.origin))
                slots.append(Slot(symbol, 0))
                continue
            slots.append(_slot(daughter, numbers))
            if type(daughter.sem) is Var and daughter.sem not in refs:
                refs[daughter.sem] = Ref(index)
            elif daughter.sem is not None:
                checks.append((index, daughter.sem))
        absent = semantic - refs.keys() - {variable for _, pattern in checks for variable in variables(pattern)}
        rule = Rule(
            _slot(mother, numbers),
            tuple(slots),
            () if mentions else tuple([word for word in daughters if isinstance(word, Word)]),
            template(mother.sem, refs, absent),
            item.origin,
            tuple([(index, template(pattern, refs, set())) for index, pattern in checks]),
            item.penalty,
            item.frequency * share,
            item.parse_only,
            item.settings,
        )
        self.rules.append(rule)

    def _bodies(self, term: Term) -> list[_Body]:
        if is_compound(term, ";", 2):
            choices = operands(term, ";")
            return [(body, share / len(choices)) for choice in choices for body, share in self._bodies(choice)]
        if is_compound(term, "?", 1):
            return [*[(body, share * _OPTIONAL) for body, share in self._bodies(term.args[0])], ((), 1 - _OPTIONAL)]
        if is_compound(term, ":", 2):
            return [((self._mention(term),), 1.0)]
        if not is_compound(term, ",", 2) and type(term) is not tuple:
            return [(self._words(term), 1.0)]
        parts = [self._bodies(member) for member in (term if type(term) is tuple else operands(term, ","))]
        count = 1
        for choices in parts:
            count *= len(choices)
        if count + len(self.rules) > limits.RULES:
            message = f"options and choices expand past the limit of {limits.RULES:,} rules"
            raise self.item.error("E002", message, "move some of them into a category of their own")
        bodies: list[_Body] = [((), 1.0)]
        for choices in parts:
            bodies = [(body + more, share * part) for body, share in bodies for more, part in choices]
        return bodies

    def _words(self, term: Term) -> tuple[Word, ...]:
        try:
            written, spoken = [normalize("NFC", side) for side in sides(term)]
        except WordFormError:
            advice = "a word that starts with a capital goes in single quotes" if isinstance(term, Var) else ""
            raise self.item.error("E015", f"{show(term)} is neither a word nor a category", advice, term) from None
        if len(written.split()) == len(spoken.split()):
            return tuple([Word(*pair) for pair in zip(written.split(), spoken.split(), strict=True)])
        return (Word(written, spoken),)

    def _mention(self, term: Term) -> _Mention:
        item, declarations = self.item, self.declarations
        if not is_compound(term, ":", 2):
            raise item.error("E015", f"{show(term)} is not a category", "write name:[feature=value, ...]", term)
        layout = declarations.layout(term.args[0], item)
        mention = _Mention(layout)
        self.mentions.append(mention)
        for pair in spliced(term.args[1], item):
            try:  # `reporting` would cost more than the work, for each of a lexicon's many features
                self._add_feature(mention, pair)
            except NotationError as error:
                self.report(error.problem)
        return mention

    def _add_feature(self, mention: _Mention, pair: Term) -> None:
        item, declarations, layout = self.item, self.declarations, mention.layout
        if not is_compound(pair, "=", 2):
            raise item.error("E015", f"{show(pair)} is not of the form feature=value", culprit=pair)
        feature, value = pair.args
        if feature in SEMANTIC_FEATURES:
            mention.sem = value if feature == "sem" else _slot_value(value)
            return
        if feature in declarations.ignored:
            return
        space = declarations.space_of(feature, item)
        if feature not in layout.fields:
            advice = f"it has: {', '.join(['sem', *layout.fields])}"
            raise item.error("E016", f"the category '{layout.symbol}' has no feature '{feature}'", advice, feature)
        mention.given.add(feature)
        for part in operands(value, "/\\") if type(value) is Compound else (value,):
            if type(part) is not Var:
                mention.bits = layout.narrow(mention.bits, feature, declarations.value(part, space, feature, item))
            elif self.spaces.setdefault(part, space).dimensions == space.dimensions:
                mention.variables.append((feature, part))
            else:
                message = f"{part} holds values of both {self.spaces[part].name} and {space.name}"
                raise item.error("E017", message, "use a different variable for each", part)


def _slot(mention: _Mention, numbers: dict[Var, int]) -> Slot:
    fields = mention.layout.fields
    held = [(fields[f].shift, fields[f].space.everything, numbers[v]) for f, v in mention.variables if v in numbers]
    return Slot(mention.layout.symbol, mention.bits, tuple(held))


def _slot_value(gsem: Term) -> Term:
    """The value in `gsem=[slot=V]`. Several slots stay a list of pairs, unless one is `value`."""
    if type(gsem) is tuple and all(is_compound(pair, "=", 2) for pair in gsem):
        slots = dict(pair.args for pair in gsem)
        return slots.get("value", next(iter(slots.values())) if len(slots) == 1 else gsem)
    return gsem
