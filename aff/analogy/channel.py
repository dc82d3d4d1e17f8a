"""The input as a distorted example: sections 4 and 5 of Horiguchi and Franz, "A Formal Basis for Spoken Language
Translation by Analogy" (1997).

A cost is the negative logarithm of an operator's probability, beside that of echoing the word.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from aff.analogy.thesaurus import Node, Thesaurus

WordClass = Literal["strong", "light", "function", "filler", "unknown"]

# How likely a word of each class is to be added or deleted.
_LOST = {"strong": 0.02, "unknown": 0.08, "light": 0.15, "function": 0.45, "filler": 0.95}
_PRICE = {name: -math.log(chance) for name, chance in _LOST.items()}
_GUARDED = -math.log(0.01)  # whatever its class
_REWORDED = -math.log(0.7)  # another form of the word, or a synonym
_FUNCTION_SWAP = -math.log(0.35)
_FEATURE = -math.log(0.2)
_STEEPNESS = 4  # how fast an alteration grows unlikely with distance in the thesaurus


class Token(NamedTuple):
    key: str  # equal for words that are the same
    kind: WordClass
    nodes: tuple[Node, ...] = ()
    guard: str = ""  # what would change if it did: "negation", "number", "side", "medicine" or "condition"
    start: int = 0  # in the text
    end: int = 0

    @property
    def price(self) -> float:
        """The cost of adding or deleting it."""
        return _GUARDED if self.guard else _PRICE[self.kind]

    @property
    def is_content(self) -> bool:
        return bool(self.guard) or self.kind in ("strong", "light", "unknown")


class Expression(NamedTuple):
    words: tuple[Token, ...]
    features: Mapping[str, str] = {}

    @property
    def weight(self) -> float:
        return sum(word.price for word in self.words)


class Operator(NamedTuple):
    name: Literal["echo", "add", "delete", "alter"]
    example: Token | None
    input: Token | None
    cost: float


class Channel:
    def __init__(self, thesaurus: Thesaurus) -> None:
        self.thesaurus = thesaurus

    def alter(self, example: Token, heard: Token) -> float:
        """The cost of hearing one word for another; nothing if they are the same."""
        if example.key == heard.key:
            return 0.0
        both = example.price + heard.price
        if example.nodes and heard.nodes:
            return _REWORDED + both * self.thesaurus.distance(example.nodes, heard.nodes) ** _STEEPNESS
        if example.guard == heard.guard == "negation":
            return _REWORDED
        if example.kind == heard.kind == "function" and not (example.guard or heard.guard):
            return _FUNCTION_SWAP
        return _REWORDED + both

    def distance(self, example: Expression, heard: Expression) -> float:
        return self._table(example.words, heard.words)[-1][-1] + feature_cost(example, heard)

    def align(self, example: Sequence[Token], heard: Sequence[Token]) -> list[Operator]:
        """A cheapest run of operators that turns the example into the input."""
        table, operators = self._table(example, heard), []
        row, column = len(example), len(heard)
        while row or column:
            ours, theirs = example[row - 1] if row else None, heard[column - 1] if column else None
            here = table[row][column]
            if ours and theirs and here == table[row - 1][column - 1] + (cost := self.alter(ours, theirs)):
                operators.append(Operator("alter" if cost else "echo", ours, theirs, cost))
                row, column = row - 1, column - 1
            elif theirs and (not ours or here == table[row][column - 1] + theirs.price):
                operators.append(Operator("add", None, theirs, theirs.price))
                column -= 1
            elif ours:
                operators.append(Operator("delete", ours, None, ours.price))
                row -= 1
        return operators[::-1]

    def _table(self, example: Sequence[Token], heard: Sequence[Token]) -> list[list[float]]:
        """The paper's D(p, n)."""
        prices, alter = [word.price for word in heard], self.alter
        table = [[0.0]]
        for price in prices:
            table[0].append(table[0][-1] + price)
        for ours in example:
            above, delete = table[-1], ours.price
            row = [above[0] + delete]
            for column, theirs in enumerate(heard):
                row.append(
                    min(above[column] + alter(ours, theirs), above[column + 1] + delete, row[-1] + prices[column])
                )
            table.append(row)
        return table


def feature_cost(example: Expression, heard: Expression) -> float:
    """Features are indexed by name, so they need no alignment."""
    names = {*example.features, *heard.features}
    return _FEATURE * sum(example.features.get(name) != heard.features.get(name) for name in names)
