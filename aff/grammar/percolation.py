"""Reads grammars that percolate their tags by hand, as in Figure 4 of the AFF paper.

The generator makes that transformation itself, so such a grammar is turned back into the form of Figure 2.
"""

from collections.abc import Sequence
from dataclasses import replace

from aff.notation.source import Item
from aff.notation.terms import Compound, Term, Var, is_compound, rebuild


def restore_tags(items: Sequence[Item]) -> Sequence[Item]:
    """The items with `[tag, T, ...]` in place of the feature `tag`, if an undeclared grammar's words use it."""
    if any(is_compound(item.term, "category", 2) for item in items):
        return items
    mothers = [_features(item.term.args[0]) for item in items if is_compound(item.term, "-->", 2)]
    if not any(_untag(mother.get("sem"), mother.get("tag")) != mother.get("sem") for mother in mothers):
        return items
    return [replace(item, term=_restore(item.term)) if is_compound(item.term, "-->", 2) else item for item in items]


def _features(category: Term) -> dict[str, Term]:
    pairs = category.args[1] if is_compound(category, ":", 2) and type(category.args[1]) is tuple else ()
    return dict(pair.args for pair in pairs if is_compound(pair, "=", 2))


def _untag(sem: Term, tag: Term) -> Term:
    if type(tag) is Var and is_compound(sem, "=", 2) and sem.args[0] is tag:
        return sem.args[1]
    return rebuild(sem, lambda part: _untag(part, tag))


def _restore(rule: Compound) -> Term:
    own = _features(rule.args[0]).get("tag", "null")
    wrapped: dict[Var, Term] = {}

    def strip(term: Term, **changed: Term) -> Term:
        if not is_compound(term, ":", 2):
            return rebuild(term, strip)
        features = _features(term) | changed
        tag = features.pop("tag", own)
        if tag != own and type(features.get("sem")) is Var:
            wrapped[features["sem"]] = (("tag", tag, features["sem"]),)
        return Compound(":", (term.args[0], tuple(Compound("=", pair) for pair in features.items())))

    def wrap(term: Term) -> Term:
        return wrapped.get(term, term) if type(term) is Var else rebuild(term, wrap)

    body = strip(rule.args[1])
    sem = _untag(_features(rule.args[0]).get("sem", ()), own)
    return Compound("-->", (strip(rule.args[0], sem=wrap(sem)), body))
