"""Resolves a reading against its context. It is done in the interlingua, so it works across languages."""

from collections.abc import Iterable
from typing import NamedTuple

from aff.dialogue.conventions import Conventions
from aff.dialogue.ellipsis import resolve_fragment
from aff.dialogue.replies import UnclearReplyError, resolve_reply
from aff.errors import UsageError
from aff.interlingua import Interlingua, Meaning, split_bag
from aff.limits import Budget
from aff.notation.reader import read_term
from aff.notation.terms import Term, variables
from aff.result import Refusal, Translation
from aff.stages import Reading, RefusedError
from aff.transfer.bags import Bag, bag_from_term


class Context(NamedTuple):
    """The last thing that was said, and in which language."""

    bag: Bag
    language: str | None

    @staticmethod
    def after(translation: Translation | None) -> "Context | None":
        """The last meaning of a translation; None if it has none."""
        if translation is not None and not isinstance(translation, Translation):
            raise UsageError(f"the context must be a Translation or a str, not {type(translation).__name__}")
        if translation is None or translation.status != "exact" or not translation.interlingua:
            return None
        return Context.of(translation.interlingua, translation.src)

    @staticmethod
    def of(interlingua: str, language: str | None) -> "Context":
        """From the `interlingua` of a record."""
        return Context(read_bags(interlingua)[-1], language)


def read_bags(interlingua: str) -> list[Bag]:
    """The meanings in the `interlingua` of a record."""
    bags = read_term(f"[{interlingua.replace('] [', '],[')}]", "the interlingua")
    if type(bags) is not tuple or not bags or not all(bags) or variables(bags):
        raise UsageError("that is not the interlingua of a record")
    return list(map(bag_from_term, bags))


def resolve(reading: Reading, language: str, context: Context, interlingua: Interlingua) -> Reading:
    """The reading with its first meaning spelt out, if that is a reply or a fragment and the result is a meaning."""
    first, *rest = reading.meanings
    reply = split_bag(reading.transferred.bag)[0][0].value
    return reading._replace(meanings=(spelt_out(first, reply, language, context, interlingua), *rest))


def spelt_out(
    meaning: Meaning, reply: Term, language: str | None, context: Context, interlingua: Interlingua
) -> Meaning:
    """`reply` is a bare reply's concept as the speaker gave it, before normalising."""
    conventions, candidates = Conventions(interlingua.rules.forward.facts), list[Bag]()
    if conventions and len(meaning.bag) == 1:
        try:
            candidates = resolve_reply(reply, context.bag, conventions)
        except UnclearReplyError:
            message = "after a negative question this reply could mean either thing; answer with a sentence"
            raise RefusedError(Refusal("context", message)) from None
    elif conventions and conventions.is_fragment(meaning.bag):
        # In one language, whoever answers a question, or questions a statement, is the other person.
        changes_act = conventions.has(meaning.bag, "question") != conventions.has(context.bag, "question")
        whole = resolve_fragment(meaning.bag, context.bag, changes_act or language != context.language, conventions)
        candidates = [whole] if whole else []
    return first_meaning(candidates, interlingua) or meaning


def first_meaning(bags: Iterable[Bag], interlingua: Interlingua) -> Meaning | None:
    budget = Budget()
    meanings = (interlingua.meanings(interlingua.normalise(bag, budget).bag, budget) for bag in bags)
    return next((found[0] for found in meanings if found), None)
