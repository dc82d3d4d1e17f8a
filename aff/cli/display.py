"""Output for people: rich on a terminal, plain text elsewhere. rich is slow to import, so it is imported late."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING, TextIO, TypeVar

from aff.cli.shell import printable
from aff.explain import Step
from aff.result import Translation

if TYPE_CHECKING:
    from rich.tree import Tree

T = TypeVar("T")


def show_steps(steps: Sequence[Step], stream: TextIO) -> None:
    if not stream.isatty():
        stream.writelines(line + "\n" for line in _outline(steps, 0))
        return
    from rich.console import Console
    from rich.tree import Tree

    Console(file=stream, highlight=False).print(_grow(Tree("", hide_root=True, guide_style="dim"), steps))


def _outline(steps: Sequence[Step], depth: int) -> Iterator[str]:
    for step in steps:
        yield "  " * depth + printable(step.text) + (f"  ({step.origin})" if step.origin else "")
        yield from _outline(step.steps, depth + 1)


def _grow(tree: "Tree", steps: Sequence[Step]) -> "Tree":
    from rich.text import Text

    for step in steps:
        label = Text.assemble(printable(step.text), (f"  {step.origin}" if step.origin else "", "dim"))
        _grow(tree.add(label), step.steps)
    return tree


def marked(translation: Translation) -> str:
    """The text, with its status in front unless it is exact."""
    text = printable(translation.text or "")
    return f"[{translation.status}] {text}" if text and translation.status != "exact" else text


def roughness(translation: Translation) -> str:
    gaps = " and ".join(f'"{gap}"' for gap in translation.gaps)
    notes = [f"{translation.status}, at distance {translation.distance}"]
    notes += [f"leaves out {gaps}"] * bool(gaps)
    notes += [f"from {' | '.join(translation.examples)}"] * bool(translation.examples)
    return "; ".join(notes)


def offers(translations: Sequence[Translation]) -> Iterator[str]:
    """Each suggestion, with what it changes."""
    first = next((translation for translation in translations if translation.suggestions), None)
    for text, change in zip(first.suggestions, first.changes, strict=True) if first else ():
        notes = [f"-{words}" for words in change.removed] + [f"+{words}" for words in change.added]
        warning = f"  CHANGES THE {' AND '.join(change.alters).upper()}" if change.alters else ""
        yield f"{text}  ({', '.join(notes) or 'reworded'}){warning}"


def show_exchange(translations: Sequence[Translation]) -> None:
    """At the prompt: what was understood, then each translation or the reason for refusing."""
    from rich.console import Console
    from rich.text import Text

    console = Console(highlight=False)
    understood = next((t.back_translation for t in translations if t.back_translation), None)
    if understood:
        console.print(Text.assemble(("understood  ", "dim"), (understood, "italic")))
    for error in dict.fromkeys(translation.error for translation in translations):
        if error:
            console.print(Text.assemble(("refused     ", "bold red"), printable(f"{error.message} ({error.stage})")))
    for translation in translations:
        if translation.text:
            console.print(Text.assemble((f"{translation.tgt:12}", "cyan"), (marked(translation), "bold")))
            if translation.status != "exact":
                console.print(Text(f"{'':12}{printable(roughness(translation))}", "yellow"))
            elif translation.latin != translation.text:
                console.print(Text(f"{'':12}{translation.latin}", "dim"))
        for other in translation.alternatives:
            console.print(Text(f"{'or':12}{other.text}  ({other.back_translation})", "yellow"))
    for number, offer in enumerate(offers(translations), 1):
        console.print(Text.assemble((f"{f'type {number}':12}", "green"), printable(offer)))


@contextmanager
def waiting(message: str) -> Iterator[None]:
    """A spinner on a terminal, while grammars are compiled."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console

    with Console(stderr=True).status(message):
        yield


def with_progress(items: Iterable[T], description: str, total: int | None = None) -> Iterator[T]:
    if not sys.stderr.isatty():
        yield from items
        return
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        yield from progress.track(items, total=total, description=description)
