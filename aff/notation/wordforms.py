"""The built-in macros that paradigms are made of: `@join` and `@inflect`."""

from collections.abc import Callable
from unicodedata import normalize

from aff.notation.terms import Compound, String, Term, is_compound, is_number, show


class WordFormError(Exception):
    """A built-in macro was given something that it cannot work on."""


def sides(word: Term) -> tuple[str, str]:
    """The written and spoken sides of `word` or `written/spoken`."""
    if is_compound(word, "/", 2):
        return sides(word.args[0])[0], sides(word.args[1])[1]
    if isinstance(word, String):
        word = word.text
    if not isinstance(word, str) and not is_number(word):
        raise WordFormError(f"{show(word)} is not a word")
    return str(word), str(word)


def _word(written: str, spoken: str) -> Term:
    written, spoken = normalize("NFC", written), normalize("NFC", spoken)
    return written if written == spoken else Compound("/", (written, spoken))


def join(*pieces: Term) -> Term:
    """`@join(痛/いた, い)` is `痛い/いたい`."""
    written, spoken = zip(*map(sides, pieces), strict=True)
    return _word("".join(written), "".join(spoken))


def inflect(*arguments: Term) -> Term:
    """`@inflect(body, [y-ies, ''-s])` is `bodies`: the first ending that fits is replaced."""
    if len(arguments) != 2 or not isinstance(arguments[1], tuple):
        raise WordFormError("@inflect takes a word and a list of Old-New endings")
    written, spoken = sides(arguments[0])
    for change in arguments[1]:
        if not is_compound(change, "-", 2):
            raise WordFormError(f"{show(change)} is not of the form Old-New")
        old, new = map(sides, change.args)
        if written.endswith(old[0]) and spoken.endswith(old[1]):
            return _word(written.removesuffix(old[0]) + new[0], spoken.removesuffix(old[1]) + new[1])
    raise WordFormError(f"'{written}' has none of the endings {show(arguments[1])}")


BUILT_IN: dict[str, Callable[..., Term]] = {"join": join, "inflect": inflect}
