"""Transfer: translating one bag into others by rules.

Follows section 3.2 of the AFF paper, but the rules must cover the bag exactly and duplicates are kept.
"""

from collections.abc import Iterator, Sequence
from itertools import islice, product
from typing import Final, NamedTuple

from aff.limits import Budget, deeper
from aff.notation.source import Origin
from aff.notation.terms import Term, Var, is_compound
from aff.notation.unify import Bindings, resolve
from aff.transfer.bags import (
    NULL,
    Bag,
    Clause,
    Conj,
    Element,
    canonical,
    in_order,
    inner_bags,
    is_clause_pattern,
    is_conj_pattern,
    is_nested,
    key_of,
    show_element,
    tagged,
)
from aff.transfer.conditions import Context, match_element
from aff.transfer.cover import exact_covers
from aff.transfer.index import Index, Ready, Side
from aff.transfer.rules import RuleSet

_LAST: Final[tuple[float, ...]] = (0, 0, 0, 0)  # ranks after every rule
Origins = tuple[Origin, ...]


class Result(NamedTuple):
    bag: Bag
    rules: Origins


class Match:
    """What a rule makes of the elements whose bits are in `mask`."""

    __slots__ = ("mask", "output", "rank", "rules")

    def __init__(self, rank: tuple[float, ...], mask: int, output: Bag, rules: Origins) -> None:
        self.rank, self.mask, self.output, self.rules = rank, mask, output, rules


class Transfer:
    """Applies the rules of one direction. With `keep_rest`, what no rule takes is copied unchanged.

    Of each clause or conjunction inside a bag, the best `inner_choices` results are kept.
    """

    def __init__(self, rules: RuleSet, keep_rest: bool = False, inner_choices: int = 6) -> None:
        self.index, self.keep_rest, self.inner_choices = Index(rules), keep_rest, inner_choices

    def results(self, bag: Bag, budget: Budget, facts: Sequence[Term] = ()) -> Iterator[Result]:
        """Each distinct translation of the bag, best first."""
        return self.scope(bag, budget, facts, whole=True).results()

    def scope(self, bag: Bag, budget: Budget, facts: Sequence[Term] = (), whole: bool = False) -> "Scope":
        """The bag's matches. Unless `whole`, its clauses and conjunctions are left for a search of the caller's own."""
        return Scope(self, Context(bag, self.index.facts + tuple(facts)), budget, whole)

    def untranslated(self, bag: Bag, budget: Budget, facts: Sequence[Term] = ()) -> Bag:
        """The elements that stand in the way of a translation."""
        return self.scope(bag, budget, facts, whole=True).untranslated()


class Scope:
    """The translation of one clause or conjunct."""

    def __init__(self, transfer: Transfer, context: Context, budget: Budget, whole: bool = True) -> None:
        self.transfer, self.context, self.budget, self.whole = transfer, context, budget, whole
        bag = self.bag = context.bag
        # Ties are settled in canonical order, so that the order of the bag cannot matter.
        self.order = list(range(len(bag)))
        if len(bag) > 1:
            self.order.sort(key=[show_element(in_order(element)) for element in bag].__getitem__)
        self.keys = [_key(element.value) for element in bag]
        self.nested = [at for at in self.order if is_nested(bag[at].value)]
        self.tags: list[Term] = []
        self.matches: list[Match] = []
        self._inner: dict[int, list[tuple[Term, Origins]]] = {}
        self.tags += [self._map_tag(element) for element in bag]
        self._find_matches()

    def inside(self, at: int) -> list["Scope"]:
        return [Scope(self.transfer, own, self.budget, self.whole) for own in self.context.inside(self.bag[at])]

    def inner(self, at: int) -> list[tuple[Term, Origins]]:
        if at not in self._inner:
            self._inner[at] = self._translate_inside(at)
        return self._inner[at]

    def results(self) -> Iterator[Result]:
        if self.transfer.keep_rest:
            yield self._rewritten()
            return
        seen: set[Bag] = set()
        first: Bag | None = None
        for cover in exact_covers([match.mask for match in self.matches], (1 << len(self.bag)) - 1, self.budget):
            result = _joined([self.matches[index] for index in cover])
            if first is None:
                first = result.bag
            else:
                seen = seen or {canonical(first)}
                if (bag := canonical(result.bag)) in seen:
                    continue
                seen.add(bag)
            yield result

    def _rewritten(self) -> Result:
        """Any element can be copied, so no choice ever has to be undone."""
        chosen, taken = [], 0
        for match in self.matches:
            if not match.mask & taken:
                chosen.append(match)
                taken |= match.mask
        return _joined(chosen + [self._copied(at) for at in range(len(self.bag)) if not taken >> at & 1])

    def _copied(self, at: int) -> Match:
        element, tag = self.bag[at], self.tags[at]
        return Match(_LAST, 1 << at, (element if tag is element.tag else tagged(tag, element.value),), ())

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
        for rule in self.transfer.index.for_tag(element.tag):
            solution = (
                rule.bindings if rule.check is None else rule.check.solution(self.context, rule.bindings, (element,))
            )
            if solution is not None:
                target = rule.target if type(rule.target) is str else solution.get(rule.target, rule.target)
                return None if type(target) is Var else target
        return element.tag if self.transfer.keep_rest else None

    def _translate_inside(self, at: int) -> list[tuple[Term, Origins]]:
        """The translations of a clause or conjunction, as values."""
        element, count = self.bag[at], self.transfer.inner_choices
        scopes = [Scope(self.transfer, context, self.budget) for context in self.context.inside(element)]
        choices = [list(islice(scope.results(), count)) for scope in scopes]
        if type(element.value) is Clause:
            return [(Clause(result.bag), result.rules) for result in choices[0]]
        values: list[tuple[Term, Origins]] = []
        for picks in sorted(islice(product(*[range(len(own)) for own in choices]), 256), key=sum)[:count]:
            chosen = [choices[place][pick] for place, pick in enumerate(picks)]
            value = Conj(self.conj_word(element), tuple([result.bag for result in chosen]))
            values.append((value, tuple([origin for result in chosen for origin in result.rules])))
        return values

    def conj_word(self, element: Element) -> Term:
        """The word of a conjunction, which stays as it is unless a rule rewrites `[conj, Word]`."""
        for rule in sorted(self.transfer.index.under(("conj", element.value.word)), key=lambda rule: rule.rank):
            fits = (
                len(rule.left) == 1 == len(rule.right) and rule.right[0].key == "conj" and len(rule.right[0].value) == 2
            )
            if fits and (rule.check is None or rule.check.solution(self.context, {}) is not None):
                return rule.right[0].value[1]
        return element.value.word

    def _find_matches(self) -> None:
        index, bag, matches = self.transfer.index, self.bag, self.matches
        searched = index.general.copy()
        present: set[Term] = set(self.keys)
        present.update([element.value for element in bag if not is_nested(element.value)])
        for at in self.order:
            tag, value = self.tags[at], bag[at].value
            if is_nested(value):
                for own, used in self.inner(at) if self.whole else []:
                    matches.append(Match(_LAST, 1 << at, (tagged(tag, own),), used))
                searched += [rule for rule in index.under("conj") if rule.needs <= present and rule not in searched]
                continue
            for rule in index.under(value) + index.under(self.keys[at]):
                if rule.copies and len(value) == 2:
                    matches.append(Match(rule.rank, 1 << at, self._copied(at).output, rule.origins))
                elif rule.simple:
                    output = tuple([tagged(tag, side.value) for side in rule.right])
                    matches.append(Match(rule.rank, 1 << at, output, rule.origins))
                elif rule.needs <= present and rule not in searched:
                    searched.append(rule)
        self.budget.spend(len(bag) + len(searched))
        possible = [rule for rule in searched if rule.check is None or rule.check.possible(self.context)]
        # Rules with `tr` come last, because they use the matches of the others.
        for rule in [own for own in possible if not own.uses_tr] + [own for own in possible if own.uses_tr]:
            found: list[Match] = []
            for taken, bindings in self._match_left(rule.left, [], {}, 0):
                solution = bindings if rule.check is None else rule.check.solution(self.context, bindings)
                if solution is not None:
                    found += self._apply(rule, taken, solution)
            matches += _distinct(found) if len(found) > 1 else found
        matches.sort(key=_rank)

    def _match_left(
        self, sides: list[Side], taken: list[int], bindings: Bindings, depth: int
    ) -> list[tuple[list[int], Bindings]]:
        if len(taken) == len(sides):
            return [(taken, bindings)]
        self.budget.spend(len(self.order) // 4 + 1)
        side = sides[len(taken)]
        solutions: list[tuple[list[int], Bindings]] = []
        tag = side.tag
        for at in self.order:
            element = self.bag[at]
            if (side.key is not None and side.key != self.keys[at]) or at in taken:
                continue
            if type(tag) is str and element.tag != tag and element.tag is not None:
                continue
            if is_nested(element.value) and side.tr is None:
                found = self._match_nested(Var() if tag is None else tag, side.value, at, bindings, depth)
            elif side.is_plain and (tag is None or type(tag) is str) and not is_nested(element.value):
                found = bindings if side.value == element.value else None
            else:
                found = match_element(Var() if tag is None else tag, side.value, element, bindings)
            if found is not None:
                solutions += self._match_left(sides, [*taken, at], found, deeper(depth))
        return solutions

    def _match_nested(self, tag: Term, value: Term, at: int, bindings: Bindings, depth: int) -> Bindings | None:
        """`[clause, X]` binds X to the clause's translation; a spelt-out clause or conjunction matches whole."""
        element = self.bag[at]
        if type(element.value) is Conj and is_conj_pattern(value):
            written, found = value[2:], match_element(tag, value[:2], element, bindings)
        elif type(element.value) is not Clause or not is_clause_pattern(value):
            return None
        elif type(value[1]) is Var:
            translated = self.inner(at)
            return match_element(tag, value, tagged(element.tag, translated[0][0]), bindings) if translated else None
        else:
            written, found = value[1:], match_element(tag, Var(), element, bindings)
        if found is None or [len(own) for own in written] != [len(own) for own in inner_bags(element.value)]:
            return None
        for members, context in zip(written, self.context.inside(element), strict=True):
            sides = [Side(*own.args) if is_compound(own, "=", 2) else Side(None, own) for own in members]
            solutions = Scope(self.transfer, context, self.budget)._match_left(sides, [], found, deeper(depth))
            if not solutions:
                return None
            found = solutions[0][1]
        return found

    def _shared_tag(self, rule: Ready, taken: list[int]) -> Term:
        """The tag of all the elements that the rule takes without naming one: case 2a. In case 2b it stays open."""
        tags: list[Term] = []
        for place, side in enumerate(rule.left):
            value = self.bag[taken[place]].value
            if side.has_tag:
                continue
            if type(value) is Conj and side.tr is None:  # it has no tag of its own, but those of its members
                tags += [self._map_tag(member) for conjunct in value.conjuncts for member in conjunct]
            else:
                tags.append(self.tags[taken[place]])
        return tags[0] if tags and tags.count(tags[0]) == len(tags) else None

    def _apply(self, rule: Ready, taken: list[int], bindings: Bindings) -> list[Match]:
        shared, mask = self._shared_tag(rule, taken), 0
        for at in taken:
            mask |= 1 << at
        made = [Match(rule.rank, mask, (), rule.origins)]
        for side in rule.right:
            tag = shared if side.tag is None else resolve(side.tag, bindings)
            if type(tag) is Var:  # repeated, it ties elements to one tag; alone, it leaves the tag open
                tag = shared if len([other for other in rule.right if other.tag is side.tag]) > 1 else None
            if side.tr is None:
                element = tagged(tag, side.value) if side.is_plain else _instantiate(tag, side.value, bindings)
                for match in made:
                    match.output += (element,)
                continue
            at = [taken[place] for place, other in enumerate(rule.left) if other.tr == side.tr][-1]
            own = sorted([match for match in self.matches if match.mask == 1 << at], key=_rank)
            own += [self._copied(at)] if self.transfer.keep_rest else []
            self.budget.spend(len(made) * len(own))
            made = [
                Match(
                    rule.rank,
                    mask,
                    before.output + _retag(match.output, self.tags[at], tag),
                    before.rules + match.rules,
                )
                for before in made
                for match in own
            ]
        self.budget.spend(1)
        return made


def _key(value: Term) -> str | None:
    return "clause" if type(value) is Clause else "conj" if type(value) is Conj else key_of(value)


def _rank(match: Match) -> tuple[float, ...]:
    return match.rank


def _first_bit(match: Match) -> int:
    return match.mask & -match.mask


def _joined(cover: list[Match]) -> Result:
    elements: list[Element] = []
    rules: list[Origin] = []
    for match in sorted(cover, key=_first_bit):
        elements.extend(match.output)
        rules.extend(match.rules)
    return Result(tuple(elements), tuple(rules))


def _distinct(matches: list[Match]) -> list[Match]:
    found: dict[object, Match] = {}
    for match in matches:
        found.setdefault((match.mask, match.output), match)
    return list(found.values())


def _instantiate(tag: Term, value: Term, bindings: Bindings) -> Element:
    """An element of a right side. Untagged members of a clause are under `null`; those of a conjunct, under `tag`."""
    if is_conj_pattern(value):
        return Element(None, Conj(resolve(value[1], bindings), tuple(_members(tag, c, bindings) for c in value[2:])))
    if not is_clause_pattern(value):
        return tagged(tag, resolve(value, bindings))
    if type(value[1]) is Var:
        translated = bindings.get(value[1], ())
        return Element(tag, Clause(translated if type(translated) is tuple else ()))
    return Element(tag, Clause(_members(NULL, value[1], bindings)))


def _members(default: Term, members: tuple[Term, ...], bindings: Bindings) -> Bag:
    pairs = [member.args if is_compound(member, "=", 2) else (default, member) for member in members]
    resolved = [(resolve(tag, bindings), value) for tag, value in pairs]
    return tuple([_instantiate(None if type(tag) is Var else tag, value, bindings) for tag, value in resolved])


def _retag(bag: Bag, old: Term, new: Term) -> Bag:
    """The translation of a `tr` element, under the tag that the rule gives it."""
    return tuple(
        Element(None, Conj(value.word, tuple(_retag(part, part[0].tag if part else old, new) for part in value[1])))
        if type(value) is Conj
        else Element(new if tag == old else tag, value)
        for tag, value in bag
    )
