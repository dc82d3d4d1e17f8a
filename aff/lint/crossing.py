"""Checks of a language against the interlingua: that every word has a way in, and every concept a way out."""

from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from itertools import combinations

from aff.errors import Problem
from aff.lint.concepts import Concepts, is_doubtful, name_of, shown, suggest
from aff.lint.conditions import show_test
from aff.lint.elements import Elements, is_ground
from aff.lint.grammar import Survey, concept_declarations
from aff.lint.links import Links, extended, within
from aff.lint.reading import item_of
from aff.lint.transfer import Ends, RuleChecker
from aff.notation.source import Item
from aff.notation.terms import Term, is_compound, show, subterms
from aff.notation.unify import unify
from aff.pack import REWRITE
from aff.transfer.conditions import ALWAYS, ELEMENT_TESTS, tests_in
from aff.transfer.rules import RuleSet, TransferRule

_NORMALISING_PASSES = 4


class Crossing:
    def __init__(self, name: str, survey: Survey, checker: RuleChecker, concepts: Concepts) -> None:
        self.name, self.survey, self.checker, self.concepts = name, survey, checker, concepts
        self.doubtful = survey.doubtful | checker.reading.doubtful | concepts.doubtful
        self.declarations = survey.declarations + concept_declarations(checker.reading)
        self.unmarked = {value for name, value, _ in self.declarations if name == "unmarked"}
        self.inward = Links(checker.rules.forward.rules, survey.understood.elements)
        self.outward = Links(checker.rules.backward.rules, concepts.elaborated)

    def problems(self, open_transfer: bool) -> Iterator[Problem]:
        survey, concepts = self.survey, self.concepts
        ends = partial(Ends, chosen=open_transfer)
        self.checker.check(
            ends(lambda value: self._occurs(value, survey.understood.elements), concepts.accepted.has),
            ends(lambda value: self._occurs(value, concepts.elaborated), survey.said.elements.has, verified=True),
        )
        yield from self.checker.reading.problems
        for name, value, item in self.declarations:
            for concept in value if name == "said_alike" and type(value) is tuple else [value]:
                if name != "interlingua_constant" and not concepts.known.has(concept):
                    yield from concepts.undeclared(concept, item)
        yield from self._dead_rules()
        yield from self._unknown_tests()
        yield from self._unmapped_tags(survey.understood.tags, self.checker.rules.forward, "from")
        yield from self._unmapped_tags(concepts.survey.said.tags, self.checker.rules.backward, "into")
        yield from self._stranded_words()
        yield from self._missing_concepts()
        yield from self._said_alike()

    def _occurs(self, value: Term, elements: Elements) -> bool:
        return all(map(elements.has, within(value))) or is_doubtful(value, self.doubtful)

    def _dead_rules(self) -> Iterator[Problem]:
        """An item is reported if none of the rules that it stands for is of use."""
        for group in self.checker.groups:
            if group[0].origin.file.endswith(REWRITE):  # both of its sides are in the language's own terms
                continue
            faults = [self._fault(rule) for rule in group if isinstance(rule, TransferRule)]
            if faults and all(faults):
                yield from faults[0]

    def _fault(self, rule: TransferRule) -> list[Problem]:
        backward, item, concepts = self.checker.direction[rule], item_of(rule), self.concepts
        links, usable = (self.outward, self.survey.said.elements) if backward else (self.inward, concepts.accepted)
        if rule in links.lacking:
            code, value, is_concept = "W207", links.lacking[rule], backward
            message = f"{'no meaning' if backward else f'nothing in {self.name}'} gives {shown(value)}"
            advice = suggest(value, concepts.elaborated if backward else self.survey.understood.elements)
        else:
            useless = [[value for value in link.outputs if not usable.has(value)] for link in links.of_rule[rule]]
            if not all(useless):
                return []
            code, value, is_concept = "W208", useless[0][0], not backward
            message = f"{f'the {self.name} grammar' if backward else 'the interlingua'} cannot generate {shown(value)}"
            advice = suggest(value, usable)
        if is_doubtful(value, self.doubtful):
            return []
        if is_concept and concepts.places and not concepts.known.has(value):
            return list(concepts.undeclared(value, item))
        return [item.problem(code, message, advice or "add a word for it, or remove the rule", name_of(value))]

    def _unknown_tests(self) -> Iterator[Problem]:
        """A misspelt alternative in a condition that can still hold by another."""
        known = Elements([*self.survey.understood.elements, *self.concepts.known])
        judged = {(p.location.file, p.location.line) for p in self.checker.reading.problems if p.code == "W205"}
        for rule in self.checker.direction:
            for test in tests_in(rule.condition) if tuple(rule.origin) not in judged else ():
                if test.name in ELEMENT_TESTS and not self._occurs(value := test.args[1], known):
                    advice = suggest(value, known, "remove the test")
                    yield item_of(rule).problem("W205", f"{show_test(test)} is never true", advice, name_of(value))

    def _unmapped_tags(self, tags: dict[Term, Item], rules: RuleSet, direction: str) -> Iterator[Problem]:
        """A tag needs no rule of its own where transfer rules name it."""
        named = {p.tag for rule in rules.rules for p in rule.left}
        named |= {p.args[0] for rule in rules.rules for p in subterms(rule.left) if is_compound(p, "=", 2)}
        for tag, item in tags.items():
            mapped = tag in named or any(unify(rule.source, tag, {}) for rule in rules.tag_rules)
            if not mapped and not self.doubtful & {"tag_transfer_rule", "bidirectional_tag_transfer_rule"}:
                message = f"no tag rule translates the tag '{tag}' {direction} {self.name}, so it is left open"
                yield item.problem("W206", message, f"add bidirectional_tag_transfer_rule({tag}, {tag})", tag)

    def _stranded_words(self) -> Iterator[Problem]:
        accepted = self.concepts.accepted
        for element, items in self.survey.understood.places.items():
            links = self.inward.taking.get(element, [])
            if any(all(map(accepted.has, link.outputs)) for link in links) or is_doubtful(element, self.doubtful):
                continue
            why, advice = "no rule takes it", "add a transfer rule for it"
            if links:
                value = next(value for value in links[0].outputs if not accepted.has(value))
                why = f"{'it' if value == element else f'it becomes {shown(value)}, which'} is not a concept"
                advice = suggest(value, accepted, "add the concept, or a rule that translates it")
            for item in items:
                message = f"{shown(element)} cannot reach the interlingua: {why}"
                yield item.problem("W303", message, advice, name_of(element))

    def _missing_concepts(self) -> Iterator[Problem]:
        concepts, said = self.concepts, self.survey.said.elements
        understood = extended(concepts.normaliser, Elements(self.inward.outputs()), _NORMALISING_PASSES)
        for concept in concepts.well_formed:
            if concept in concepts.rewritten or is_doubtful(concept, self.doubtful):
                continue
            item, name, links = concepts.place(concept), name_of(concept), self.outward.taking.get(concept, [])
            is_understood = understood.has(concept) or concept in self.unmarked
            if not any(all(map(said.has, link.outputs)) for link in links):
                verbs = "cannot say" if is_understood else "can neither say nor understand"
                advice = "give it a word that is not parse_only" if links else "add a transfer rule for it"
                yield item.problem("W304", f"{self.name} {verbs} {shown(concept)}", advice, name)
            elif not is_understood:
                advice = "add a rule into the interlingua, or declare it unmarked"
                yield item.problem("W305", f"{self.name} cannot understand {shown(concept)}", advice, name)

    def _said_alike(self) -> Iterator[Problem]:
        wordings = {c: own for c in self.concepts.well_formed if is_ground(c) and (own := self._wordings(c))}
        users = defaultdict(list)
        for concept, elements in wordings.items():
            for element in elements:
                users[element].append(concept)
        groups = [value for name, value, _ in self.declarations if name == "said_alike" and type(value) is tuple]
        settled = {frozenset(pair) for group in groups for pair in combinations(group, 2)}
        for concept, elements in reversed(wordings.items()):
            rivals = [{c for e in (own, *self.survey.homonyms.get(own, ())) for c in users[e]} for own in elements]
            for other in sorted(set.intersection(*rivals) - {concept}, key=show):
                pair = frozenset((concept, other))
                if pair not in settled and not pair & self.unmarked and self.concepts.confusable(concept, other):
                    settled.add(pair)
                    item = self.survey.said.places[elements[0]][0]
                    message = f"{self.name} says {show(concept)} and {show(other)} alike"
                    advice = f"use different words, or declare said_alike({show((concept, other))})"
                    yield item.problem("W306", message, advice, name_of(elements[0]))

    def _wordings(self, concept: Term) -> list[Term]:
        """The elements that the concept becomes by itself; none if it can be said in some other way too."""
        said = self.survey.said
        links = [link for link in self.outward.taking.get(concept, ()) if all(map(said.elements.has, link.outputs))]
        general = [link for link in links if len(link.rule.left) == 1 and link.rule.condition == ALWAYS]
        if any(len(link.outputs) != 1 or link.outputs[0] not in said.places for link in general):
            return []
        return [link.outputs[0] for link in general]
