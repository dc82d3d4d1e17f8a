"""The tokens of the notation, which the reader and its reference grammar share."""

from decimal import Decimal

import regex

from aff.notation.terms import Term

LAYOUT = r"(?:[\s\u200e\u200f\ufeff\x1a]++|%[^\n]*+|/\*(?s:.*?)\*/)"
TOKENS = {
    "atom": r"[\p{Ll}\p{Lo}\p{Lm}][\p{L}\p{M}\p{Nd}_]*+",
    "punctuation": r"[()\[\],|]",
    "operator": r"-->|:-|->|/\\|\\/|\\\+|/(?!\*)|[;=?@+\-*:\\]",
    "variable": r"[\p{Lu}\p{Lt}_][\p{L}\p{M}\p{Nd}_]*+",
    "end": rf"\.(?={LAYOUT}|\Z)",
    "number": r"[0-9]{1,100}+(?:\.[0-9]{1,100}+)?",
    "quoted": r"'(?:[^'\\\n]|''|\\(?s:.))*+'",
    "string": r'"(?:[^"\\\n]|""|\\(?s:.))*+"',
}
_ESCAPES = {"n": "\n", "t": "\t", "r": "\r", "\n": ""}


def unquote(token: str) -> str:
    """The text inside a quoted atom or string."""
    mark, body = token[0], token[1:-1]
    if mark not in body and "\\" not in body:
        return body
    return regex.sub(
        rf"{mark}{mark}|\\u([0-9a-fA-F]{{4}})|\\((?s:.))",
        lambda found: chr(int(found[1], 16)) if found[1] else _ESCAPES.get(found[2], found[2]) if found[2] else mark,
        body,
    )


def read_number(token: str) -> Term:
    return Decimal(token) if "." in token else int(token)
