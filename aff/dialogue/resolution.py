"""Resolves a reading against its context. It is done in the interlingua, so it works across languages."""

from typing import NamedTuple

from aff.dialogue.conventions import Conventions
from aff.dialogue.ellipsis import resolve_fragment
from aff.dialogue.replies import UnclearReplyError, resolve_reply
from aff.errors import UsageError
from aff.interlingua import Interlingua, split_bag
from aff.limits import Budget
from aff.notation.reader import read_term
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
        bags = read_term(f"[{translation.interlingua.replace('] [', '],[')}]", "the context")
        return Context(bag_from_term(bags[-1]), translation.src)


def resolve(reading: Reading, language: str, context: Context, interlingua: Interlingua) -> Reading:
    """The reading with its first meaning spelt out, if that is a reply or a fragment and the result is a meaning."""
    conventions, budget = Conventions(interlingua.rules.forward.facts), Budget()
    first, *rest = reading.meanings
    candidates: list[Bag] = []
    if conventions and len(first.bag) == 1:
        try:
            candidates = resolve_reply(split_bag(reading.transferred.bag)[0][0].value, context.bag, conventions)
        except UnclearReplyError:
            message = "after a negative question this reply could mean either thing; answer with a sentence"
            raise RefusedError(Refusal("context", message)) from None
    elif conventions and conventions.is_fragment(first.bag):
        # In one language, whoever answers a question, or questions a statement, is the other person.
        changes_act = conventions.has(first.bag, "question") != conventions.has(context.bag, "question")
        whole = resolve_fragment(first.bag, context.bag, changes_act or language != context.language, conventions)
        candidates = [whole] if whole else []
    for candidate in candidates:
        if meanings := interlingua.meanings(interlingua.normalise(candidate, budget).bag, budget):
            return reading._replace(meanings=(meanings[0], *rest))
    return reading
