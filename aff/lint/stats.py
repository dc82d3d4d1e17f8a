"""The sizes of grammars, and the kinds of transfer rule as section 4 of the AFF paper counts them."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from aff.transfer.conditions import ALWAYS
from aff.transfer.rules import Rules

_KINDS = (
    "transfer rules without tags", "transfer rules with tags", "unconditional tag rules", "conditional tag rules",
)  # fmt: skip


@dataclass
class Stats:
    rules: dict[str, Counter[str]] = field(default_factory=dict)
    grammars: dict[str, dict[str, int]] = field(default_factory=dict)
    concepts: int | None = None

    def add_rules(self, name: str, rules: Rules) -> None:
        """A two-way rule counts once in each direction."""
        counts = self.rules[name] = Counter()
        for own in rules:
            counts.update(_KINDS[any(p.tag is not None for p in (*rule.left, *rule.right))] for rule in own.rules)
            counts.update(_KINDS[2 + (rule.condition != ALWAYS)] for rule in own.tag_rules)

    def lines(self) -> Iterator[str]:
        if self.rules:
            columns = {**self.rules, "total": sum(self.rules.values(), Counter[str]())}
            whole = columns["total"].total()
            rows = {kind: [own[kind] for own in columns.values()] for kind in _KINDS}
            rows["all rules"] = [own.total() for own in columns.values()]
            cells = {k: [*(f"{n:,}" for n in row), f"{row[-1] / (whole or 1):.1%}"] for k, row in rows.items()}
            yield from _table({"Rules": [*columns, "share"], **cells})
        if self.grammars:
            sizes = list(self.grammars.values())
            cells = {name: [f"{own[name]:,}" for own in sizes] for name in sizes[0]}
            yield from _table({"Vocabulary": list(self.grammars), **cells})
        if self.concepts is not None:
            yield f"Concepts: {self.concepts:,}"


def _table(rows: Mapping[str, list[str]]) -> Iterator[str]:
    first = max(map(len, rows))
    widths = [max(map(len, column)) + 2 for column in zip(*rows.values(), strict=True)]
    for name, cells in rows.items():
        yield name.ljust(first) + "".join(cell.rjust(width) for cell, width in zip(cells, widths, strict=True))
    yield ""
