"""What the parser knows of a grammar before it has seen a sentence."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from aff.grammar.model import Grammar, Rule, Word
from aff.shelves import Catalogue

END = 1  # the bit for the end of the input


@dataclass
class ParseTables:
    """Rules are named by their numbers in the grammar."""

    lexicon: Mapping[str, list[int]]  # by the first two words, as they are written
    unwritten: set[Word]
    phrases: dict[str, list[int]]  # by first daughter, where that cannot be empty
    nullable_first: list[int]  # the other phrase rules
    empties: list[int]
    bit: dict[str, int]
    below: dict[str, int]  # the symbols that can begin each symbol
    above: dict[str, int]  # the symbols that each symbol can begin
    follows: dict[str, int]  # the symbols that can come straight after each symbol
    nullable: set[str]

    @staticmethod
    def of(grammar: Grammar, unwritten: set[Word]) -> "ParseTables":
        """`unwritten` are the words that are only spoken, such as case endings; the parser passes over them."""
        lexicon: dict[str, list[int]] = {}
        numbered: dict[int, Rule] = {}
        empties: list[int] = []
        for number, rule in enumerate(grammar.rules):
            if words := [word.written for word in rule.words if word not in unwritten]:
                lexicon.setdefault(" ".join(words[:2]), []).append(number)
            elif rule.daughters:
                numbered[number] = rule
            else:
                empties.append(number)
        phrases = list(numbered.values())
        nullable = nullable_symbols(phrases, {grammar.rules[number].mother.symbol for number in empties})
        by_first: dict[str, list[int]] = {}
        nullable_first: list[int] = []
        for number, rule in numbered.items():
            first = rule.daughters[0].symbol
            (nullable_first if first in nullable else by_first.setdefault(first, [])).append(number)
        bit = {symbol: 2 << number for number, symbol in enumerate(grammar.layouts)}
        corners = set()
        for rule in phrases:
            for daughter in rule.daughters:
                corners.add((rule.mother.symbol, daughter.symbol))
                if daughter.symbol not in nullable:
                    break
        below, above = _reach(bit, corners), _reach(bit, {(low, high) for high, low in corners})
        neighbours, last = dict.fromkeys(bit, END), set()
        for rule in phrases:
            after, at_end = 0, True
            for daughter in reversed(rule.daughters):
                neighbours[daughter.symbol] |= after
                if at_end:
                    last.add((daughter.symbol, rule.mother.symbol))
                after = bit[daughter.symbol] | (after if daughter.symbol in nullable else 0)
                at_end &= daughter.symbol in nullable
        follows, entries = _reach(neighbours, last), Catalogue(lexicon)
        return ParseTables(entries, unwritten, by_first, nullable_first, empties, bit, below, above, follows, nullable)

    @property
    def everything(self) -> int:
        return (2 << len(self.bit)) - 1

    def number(self, symbol: str) -> int:
        """The place of its bit."""
        return self.bit[symbol].bit_length() - 1

    def look_aheads(self, rule: Rule) -> list[int]:
        """After each daughter, the symbols of which one must begin if the rule is to be part of a parse."""
        masks = [self.follows[rule.mother.symbol]]
        for daughter in rule.daughters[:0:-1]:
            masks.append(self.bit[daughter.symbol] | (masks[-1] if daughter.symbol in self.nullable else 0))
        return masks[::-1]


def nullable_symbols(phrases: Sequence[Rule], empty: set[str]) -> set[str]:
    while more := {r.mother.symbol for r in phrases if all(d.symbol in empty for d in r.daughters)} - empty:
        empty = empty | more
    return empty


def _reach(bit: dict[str, int], steps: set[tuple[str, str]]) -> dict[str, int]:
    reach, changed = dict(bit), True
    while changed:
        changed = False
        for near, far in steps:
            changed |= bool(reach[far] & ~reach[near])
            reach[near] |= reach[far]
    return reach
