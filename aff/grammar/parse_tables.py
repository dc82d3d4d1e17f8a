"""What the parser knows of a grammar before it has seen a sentence."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from aff.grammar.model import Grammar, Rule, Word

END = 1  # the bit for the end of the input


@dataclass
class ParseTables:
    lexicon: dict[Word, list[tuple[tuple[Word, ...], Rule]]]  # by first word: the rest, and the entry
    phrases: list[Rule]
    empties: list[Rule]
    bit: dict[str, int]
    below: dict[str, int]  # the symbols that can begin each symbol
    above: dict[str, int]  # the symbols that each symbol can begin
    follows: dict[str, int]  # the symbols that can come straight after each symbol
    nullable: set[str]

    @staticmethod
    def of(grammar: Grammar, unwritten: Callable[[Word], bool] = lambda word: False) -> "ParseTables":
        """`unwritten` picks out words that are only spoken, such as case endings; the parser passes over them."""
        lexicon = defaultdict(list)
        phrases: list[Rule] = []
        empties: list[Rule] = []
        for rule in grammar.rules:
            if words := tuple(word for word in rule.words if not unwritten(word)):
                lexicon[words[0]].append((words[1:], rule))
            else:
                (phrases if rule.daughters else empties).append(rule)
        nullable = nullable_symbols(phrases, {rule.mother.symbol for rule in empties})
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
        return ParseTables(dict(lexicon), phrases, empties, bit, below, above, _reach(neighbours, last), nullable)

    def look_ahead(self, rule: Rule, found: int) -> int:
        """The symbols of which one must begin after so many daughters, if the rule is to be part of a parse."""
        mask = 0
        for daughter in rule.daughters[found:]:
            mask |= self.bit[daughter.symbol]
            if daughter.symbol not in self.nullable:
                return mask
        return mask | self.follows[rule.mother.symbol]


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
