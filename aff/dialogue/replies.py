"""A bare yes or no, which comes out with the proposition that it answers."""

from aff.dialogue.conventions import Conventions, leaves_here
from aff.notation.terms import Term
from aff.transfer.bags import NULL, Bag, Conj, Element


class UnclearReplyError(Exception):
    """After a negative question, the reply could mean either thing."""


def resolve_reply(reply: Term, question: Bag, conventions: Conventions) -> list[Bag]:
    """The full answer, then the bare reply to fall back on. `reply` is as the speaker gave it, before normalising."""
    if not conventions.has(question, "question") or any(map(conventions.asks, leaves_here(question))):
        return []
    negative = conventions.element("negation") in question
    verdict = next((row[1 + negative] for row in conventions.rows("reply") if row[0] == reply), None)
    if verdict is None:
        return []
    if verdict not in ("true", "false"):
        raise UnclearReplyError
    word = next(Element(NULL, value) for truth, value in conventions.rows("says") if truth == verdict)
    turned = conventions.turned(conventions.carried(question))
    proposition = turned and conventions.answered(turned, verdict == "true")
    alternatives = any(type(value) is Conj and value.word in conventions.all("alternatives") for _, value in question)
    if not proposition or (alternatives and verdict == "true") or conventions.has(question, "spent"):
        return [(word,)]
    return [(word, conventions.element("statement"), *proposition), (word,)]
