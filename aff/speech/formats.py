"""A word graph as a grammar for other recognisers, in JSGF and in SRGS. Each state is a rule."""

from collections.abc import Iterator
from xml.sax.saxutils import escape, quoteattr

from aff.speech.graphs import Graph

_LEAST = 1e-9  # weights are written without an exponent


def jsgf(graph: Graph, code: str) -> Iterator[str]:
    yield f"#JSGF V1.0 UTF-8 {code};"
    yield "grammar aff;"
    for at, steps in enumerate(graph):
        options = [
            f"/{max(chance, _LEAST):.9f}/ "
            + (" ".join(filter(None, (word, None if to is None else f"<s{to}>"))) or "<NULL>")
            for word, to, chance in steps
        ]
        yield f"{'public ' * (not at)}<s{at}> = " + "\n    | ".join(options) + ";"


def srgs(graph: Graph, code: str) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield f'<grammar xmlns="http://www.w3.org/2001/06/grammar" version="1.0" xml:lang={quoteattr(code)} root="s0">'
    for at, steps in enumerate(graph):
        yield f'  <rule id="s{at}" scope="{"private" if at else "public"}"><one-of>'
        for word, to, chance in steps:
            body = escape(word or "") + (f'<ruleref uri="#s{to}"/>' if to is not None else "")
            yield f'    <item weight="{max(chance, _LEAST):.9f}">' + (body or '<ruleref special="NULL"/>') + "</item>"
        yield "  </one-of></rule>"
    yield "</grammar>"
