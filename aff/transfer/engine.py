"""Transfer: translating one bag into others by rules.

Follows section 3.2 of the AFF paper, but the rules must cover the bag exactly and duplicates are kept.
"""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import NamedTuple

from aff.limits import Budget
from aff.notation.source import Origin
from aff.notation.terms import Term, Var, is_compound, variables
from aff.notation.unify import Bindings, resolve, unify
from aff.transfer.bags import (
    NULL,
    Bag,
    Clause,
    Conj,
    Element,
    canonical,
    in_order,
    show_element,
)
from aff.transfer.conditions import Context, match_element, solve
from aff.transfer.cover import exact_covers
from aff.transfer.rules import Pattern, Rank, RuleSet, TagRule, TransferRule, is_clause_pattern, is_conj_pattern, key_of
from aff.transfer.screening import Check

_INNER_CHOICES = 6  # results kept for each clause or conjunction inside a bag
_NESTED: dict[type, str] = {Clause: "clause", Conj: "conj"}
_LAST = (0, 0, 0, 0)  # ranks after every rule


class Result(NamedTuple):
    bag: Bag
    rules: tuple[Origin, ...]


class Match(NamedTuple):
    rank: Rank
    mask: int
    output: Bag
    rules: tuple[Origin, ...]


class Transfer:
    """Applies the rules of one direction. With `keep_rest`, what no rule takes is copied unchanged."""

    def __init__(self, rules: RuleSet, keep_rest: bool = False) -> None:
        self.rules = rules
        self.keep_rest = keep_rest
        self._tag_rules: dict[Term, list[tuple[TagRule, Check, Bindings]]] = {}
        self._checks: dict[TransferRule, Check] = {}

    def results(self, bag: Bag, budget: Budget, facts: Sequence[Term] = ()) -> Iterator[Result]:
        """Each distinct translation of the bag, best first."""
        return Scope(self, Context(bag, (*self.rules.facts, *facts)), budget).results()

    def scope(self, bag: Bag, budget: Budget, facts: Sequence[Term] = ()) -> "Scope":
        """The bag's matches with its clauses and conjunctions left open, for a search of the caller's own."""
        return Scope(self, Context(bag, (*self.rules.facts, *facts)), budget, whole=False)

    def untranslated(self, bag: Bag, budget: Budget, facts: Sequence[Term] = ()) -> Bag:
        """The elements that stand in the way of a translation."""
        return Scope(self, Context(bag, (*self.rules.facts, *facts)), budget).untranslated()

    def tag_rules(self, tag: Term) -> list[tuple[TagRule, Check, Bindings]]:
        """The rules for a tag, each with its condition and what the tag binds."""
        if tag not in self._tag_rules:
            found: list[tuple[TagRule, Bindings]] = [(rule, {}) for rule in self.rules.tag_rules]
            self._tag_rules[tag] = [
                (rule, Check(rule.condition, [rule.source], [rule.target]), bindings)
                for rule, bindings in found
                if unify(rule.source, tag, bindings)
            ]
        return self._tag_rules[tag]

    def check(self, rule: TransferRule) -> Check:
        if rule not in self._checks:
            self._checks[rule] = Check(rule.condition, rule.left, rule.right)
        return self._checks[rule]


class Scope:
    """The translation of one clause or conjunct."""

    def __init__(self, transfer: Transfer, context: Context, budget: Budget, whole: bool = True) -> None:
        self.transfer, self.context, self.budget, self.whole = transfer, context, budget, whole
        self.bag = context.bag
        # Ties are settled in canonical order, so that the order of the bag cannot matter.
        self.order = sorted(range(len(self.bag)), key=[show_element(in_order(e)) for e in self.bag].__getitem__)
        self.by_key: dict[str | None, list[int]] = {}
        for at in self.order:
            value = self.bag[at][1]
            self.by_key.setdefault(_NESTED.get(type(value)) or key_of(value), []).append(at)
        self.tags = [self._map_tag(element) for element in self.bag]
        self.nested = [at for at in self.order if type(self.bag[at].value) in (Clause, Conj)]
        self._inner: dict[int, list[tuple[Term, tuple[Origin, ...]]]] = {}
        self.matches = self._find_matches()

    def inside(self, at: int) -> list["Scope"]:
        return [Scope(self.transfer, own, self.budget, self.whole) for own in self.context.inside(self.bag[at])]

    def inner(self, at: int) -> list[tuple[Term, tuple[Origin, ...]]]:
        if at not in self._inner:
            self._inner[at] = self._translate_inside(at)
        return self._inner[at]

    def results(self) -> Iterator[Result]:
        seen: set[Bag] = set()
        first = None
        for cover in self._covers():
            chosen = sorted(cover, key=lambda match: match.mask & -match.mask)
            bag = tuple([element for match in chosen for element in match.output])
            if first is None:
                first = bag
            else:
                seen.add(canonical(first))
                if canonical(bag) in seen:
                    continue
                seen.add(canonical(bag))
            yield Result(bag, tuple([origin for match in chosen for origin in match.rules]))

    def _covers(self) -> Iterator[list[Match]]:
        if not self.transfer.keep_rest:
            covers = exact_covers([match.mask for match in self.matches], (1 << len(self.bag)) - 1, self.budget)
            return ([self.matches[index] for index in cover] for cover in covers)
        # Any element can be copied, so no choice ever has to be undone.
        chosen, taken = [], 0
        for match in self.matches:
            if not match.mask & taken:
                chosen.append(match)
                taken |= match.mask
        rest = [at for at in range(len(self.bag)) if not taken >> at & 1]
        return iter([chosen + [Match(_LAST, 1 << at, (Element(self.tags[at], self.bag[at][1]),), ()) for at in rest]])

    def untranslated(self) -> Bag:
        if next(self.results(), None):
            return ()
        taken = 0
        for match in self.matches:
            taken |= match.mask
        if taken == (1 << len(self.bag)) - 1:  # every element has a rule, but the rules overlap
            taken = 0
            for match in self.matches:
                taken |= 0 if taken & match.mask else match.mask
        left: list[Element] = []
        for at, element in enumerate(self.bag):
            if not taken >> at & 1:
                contexts = self.context.inside(element) if at in self.nested else []
                left += [e for c in contexts for e in Scope(self.transfer, c, self.budget).untranslated()] or [element]
        return tuple(left)

    def _map_tag(self, element: Element) -> Term:
        if element.tag is None:
            return None
        for rule, check, bindings in self.transfer.tag_rules(element.tag):
            solution = check.solution(self.context, bindings, (element,)) if rule.condition.args else bindings
            if solution is not None:
                target = rule.target if type(rule.target) is str else solution.get(rule.target, rule.target)
                return None if type(target) is Var else target
        return element.tag if self.transfer.keep_rest else None

    def _translate_inside(self, at: int) -> list[tuple[Term, tuple[Origin, ...]]]:
        """The translations of a clause or conjunction, as values."""
        element = self.bag[at]
        count = 1 if self.transfer.keep_rest else _INNER_CHOICES
        scopes = [Scope(self.transfer, context, self.budget) for context in self.context.inside(element)]
        choices = [list(enumerate(islice(scope.results(), count))) for scope in scopes]
        combinations = sorted(islice(product(*choices), 256), key=lambda chosen: sum(rank for rank, _ in chosen))
        values: list[tuple[Term, tuple[Origin, ...]]] = []
        for chosen in combinations[:count]:
            bags = tuple(result.bag for _, result in chosen)
            value = Clause(bags[0]) if type(element.value) is Clause else Conj(self.conj_word(element), bags)
            values.append((value, tuple(origin for _, result in chosen for origin in result.rules)))
        return values

    def conj_word(self, element: Element) -> Term:
        """The word of a conjunction, which stays as it is unless a rule rewrites `[conj, Word]`."""
        for rule in sorted(self.transfer.rules.index.get(("conj", element.value.word), ()), key=lambda r: r.rank):
            match rule.left, rule.right:
                case [_], [(_, ("conj", word), _)] if next(solve(rule.condition, self.context, {}), None) is not None:
                    return word
        return element.value.word

    def _find_matches(self) -> list[Match]:
        index, bag = self.transfer.rules.index, self.bag
        matches: list[Match] = []
        searched = dict.fromkeys(self.transfer.rules.general)
        present = {*self.by_key, *[value for _, value in bag]}
        for at in self.order:
            tag, value = self.tags[at], bag[at].value
            if at in self.nested:
                matches += [
                    Match(_LAST, 1 << at, (Element(tag, v),), used)
                    for v, used in (self.inner(at) if self.whole else ())
                ]
                searched |= dict.fromkeys(rule for rule in index.get("conj", ()) if rule.needs <= present)
                continue
            for rule in (*index.get(value, ()), *index.get(key_of(value), ())):
                if rule.copies and len(value) == 2:
                    matches.append(Match(rule.rank, 1 << at, (Element(tag, value),), (rule.origin,)))
                elif rule.simple:
                    output = tuple([Element(tag, pattern.value) for pattern in rule.right])
                    matches.append(Match(rule.rank, 1 << at, output, (rule.origin,)))
                elif rule.needs <= present:
                    searched[rule] = None
        self.budget.spend(len(bag) + len(searched))
        # Rules with `tr` come last, because they use the matches of the others.
        possible = [rule for rule in searched if self.transfer.check(rule).possible(self.context)]
        for rule in sorted(possible, key=lambda rule: any(pattern.tr is not None for pattern in rule.left)):
            found: dict[tuple[int, Bag], Match] = {}
            for taken, bindings in self._match_left(rule.left, (), {}):
                solution = self.transfer.check(rule).solution(self.context, bindings)
                for match in self._apply(rule, taken, solution, matches) if solution is not None else ():
                    found.setdefault((match.mask, match.output), match)
            matches += found.values()
        return sorted(matches, key=lambda match: match.rank)

    def _match_left(
        self, patterns: tuple[Pattern, ...], taken: tuple[int, ...], bindings: Bindings
    ) -> Iterator[tuple[tuple[int, ...], Bindings]]:
        if len(taken) == len(patterns):
            yield taken, bindings
            return
        self.budget.spend(len(self.order) // 4 + 1)
        tag, value, tr = patterns[len(taken)]
        key = key_of(value)
        for at in self.order if key is None else self.by_key.get(key, ()):
            element = self.bag[at]
            if at in taken or (type(tag) is str and element.tag != tag and element.tag is not None):
                continue
            if at in self.nested and tr is None:
                found = self._match_nested(tag, value, at, bindings)
            else:
                found = match_element(Var() if tag is None else tag, value, element, bindings)
            if found is not None:
                yield from self._match_left(patterns, (*taken, at), found)

    def _match_nested(self, tag: Term, value: Term, at: int, bindings: Bindings) -> Bindings | None:
        """`[clause, X]` binds X to the clause's translation; a spelt-out clause or conjunction matches whole."""
        element, tag = self.bag[at], Var() if tag is None else tag
        if type(element.value) is Conj and is_conj_pattern(value):
            written, found = value[2:], match_element(tag, value[:2], element, bindings)
        elif type(element.value) is not Clause or not is_clause_pattern(value):
            return None
        elif type(value[1]) is Var:
            translated = self.inner(at)
            return match_element(tag, value, Element(element.tag, translated[0][0]), bindings) if translated else None
        else:
            written, found = value[1:], match_element(tag, Var(), element, bindings)
        contexts = self.context.inside(element)
        if list(map(len, written)) != [len(context.bag) for context in contexts]:
            return None
        for members, context in zip(written, contexts, strict=True):
            if found is not None:
                patterns = tuple(Pattern(*m.args) if is_compound(m, "=", 2) else Pattern(None, m) for m in members)
                solutions = Scope(self.transfer, context, self.budget)._match_left(patterns, (), found)
                found = next((solution for _, solution in solutions), None)
        return found

    def _mapped_tags(self, pattern: Pattern, at: int) -> list[Term]:
        """A conjunction has no tag of its own; one that a rule spells out has those of its members."""
        value = self.bag[at].value
        if type(value) is Conj and pattern.tr is None:
            return [self._map_tag(member) for conjunct in value.conjuncts for member in conjunct]
        return [self.tags[at]]

    def _apply(
        self, rule: TransferRule, taken: tuple[int, ...], bindings: Bindings, others: list[Match]
    ) -> Iterator[Match]:
        pairs = list(zip(rule.left, taken, strict=True))
        untagged = [(pattern, at) for pattern, at in pairs if pattern.tag is None or type(pattern.tag) is Var]
        mapped = {tag for pattern, at in untagged for tag in self._mapped_tags(pattern, at)}
        shared = mapped.pop() if len(mapped) == 1 else None  # case 2a; otherwise 2b, and the tags stay open
        named = {pattern.tr: at for pattern, at in pairs if pattern.tr is not None}
        choices: list[list[tuple[Bag, tuple[Origin, ...]]]] = []
        for pattern in rule.right:
            tag = shared if pattern.tag is None else resolve(pattern.tag, bindings)
            if type(tag) is Var:  # repeated, it ties elements to one tag; alone, it leaves the tag open
                tag = shared if sum(other.tag is pattern.tag for other in rule.right) > 1 else None
            if pattern.tr is None:
                choices.append([((_instantiate(tag, pattern.value, bindings),), ())])
            else:
                at = named[pattern.tr]
                own = sorted((match for match in others if match.mask == 1 << at), key=lambda match: match.rank)
                own += [Match(_LAST, 0, (Element(self.tags[at], self.bag[at][1]),), ())] * self.transfer.keep_rest
                choices.append([(_retag(match.output, self.tags[at], tag), match.rules) for match in own])
        for chosen in product(*choices):
            self.budget.spend(1)
            output = tuple([element for part, _ in chosen for element in part])
            used = (rule.origin, *(origin for _, origins in chosen for origin in origins))
            yield Match(rule.rank, sum(1 << at for at in taken), output, used)


def _instantiate(tag: Term, value: Term, bindings: Bindings) -> Element:
    """An element of a right side. Untagged members of a clause are under `null`; those of a conjunct, under `tag`."""
    if is_conj_pattern(value):
        return Element(None, Conj(resolve(value[1], bindings), tuple(_members(tag, c, bindings) for c in value[2:])))
    if not is_clause_pattern(value):
        return Element(tag, resolve(value, bindings) if bindings and variables(value) else value)
    if type(value[1]) is Var:
        translated = bindings.get(value[1], ())
        return Element(tag, Clause(translated if type(translated) is tuple else ()))
    return Element(tag, Clause(_members(NULL, value[1], bindings)))


def _members(default: Term, members: tuple[Term, ...], bindings: Bindings) -> Bag:
    pairs = [member.args if is_compound(member, "=", 2) else (default, member) for member in members]
    tagged = [(resolve(tag, bindings), value) for tag, value in pairs]
    return tuple(_instantiate(None if type(tag) is Var else tag, value, bindings) for tag, value in tagged)


def _retag(bag: Bag, old: Term, new: Term) -> Bag:
    """The translation of a `tr` element, under the tag that the rule gives it."""
    return tuple(
        Element(None, Conj(value.word, tuple(_retag(part, part[0].tag if part else old, new) for part in value[1])))
        if type(value) is Conj
        else Element(new if tag == old else tag, value)
        for tag, value in bag
    )
