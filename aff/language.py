"""One language of a pack: reading its text into bags, and writing bags as its text."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from aff.cache import cached
from aff.errors import Report, UsageError, stop_at_error
from aff.grammar.compiler import compile_grammar
from aff.grammar.forest import Derivation
from aff.grammar.machines import Machines, Tables
from aff.grammar.model import Word
from aff.grammar.preferences import Preferences, read_preferences
from aff.limits import Budget
from aff.notation.source import Item, Source
from aff.notation.terms import is_number
from aff.pack import Profile
from aff.text.lattice import Lattice
from aff.text.scanner import scan
from aff.text.script import GLUE
from aff.text.sentences import Sentence, pieces, split_sentences
from aff.text.spelling import Speller
from aff.text.vocabulary import Vocabulary
from aff.transfer.bags import Bag
from aff.transfer.engine import Result, Transfer
from aff.transfer.rules import Rules, compile_rules


@dataclass
class CompiledGrammar:
    tables: Tables
    vocabulary: Vocabulary
    speller: Speller
    preferences: Preferences

    @staticmethod
    def of(items: Sequence[Item], profile: Profile, report: Report = stop_at_error) -> "CompiledGrammar":
        grammar = compile_grammar(items, report)
        vocabulary = Vocabulary(grammar, items, profile.script, report)
        tables = Tables.of(grammar, vocabulary.unwritten)
        return CompiledGrammar(tables, vocabulary, Speller(items, report), read_preferences(items, report))


class Wording(NamedTuple):
    text: str
    spoken: str
    latin: str


class Language(Machines):
    def __init__(
        self, profile: Profile, compiled: CompiledGrammar, rules: Rules, rewrites: Rules | None = None
    ) -> None:
        super().__init__(compiled.tables)
        self.profile, self.code, self.script = profile, profile.code, profile.script
        self.vocabulary, self.speller, self.preferences = compiled.vocabulary, compiled.speller, compiled.preferences
        self.rules = rules
        self.to_interlingua, self.from_interlingua = Transfer(rules.forward), Transfer(rules.backward)
        self._rewriters = [Transfer(own, keep_rest=True) for own in rewrites or ()]

    @staticmethod
    def load(
        profile: Profile,
        grammar: Sequence[Path | Source],
        rules: Sequence[Path | Source],
        rewrites: Sequence[Path] = (),
    ) -> "Language":
        code = profile.code
        return Language(
            profile,
            cached(f"{code}.grammar", grammar, lambda to: CompiledGrammar.of(to.load(grammar), profile), repr(profile)),
            cached(f"{code}.rules", rules, lambda loader: compile_rules(loader.load(rules))),
            cached(f"{code}.rewrites", rewrites, lambda to: compile_rules(to.load(rewrites))) if rewrites else None,
        )

    def before_transfer(self, bag: Bag, budget: Budget) -> Result:
        return next(self._rewriters[0].results(bag, budget)) if self._rewriters else Result(bag, ())

    def after_transfer(self, result: Result, budget: Budget) -> Result:
        if not self._rewriters:
            return result
        bag, rules = next(self._rewriters[1].results(result.bag, budget))
        return Result(bag, result.rules + rules)

    def sentences(self, line: str) -> list[Sentence]:
        """The sentences of a line, less any that is nothing but hesitation, unless that is all there is."""
        found = split_sentences(line, self.vocabulary.abbreviations)
        return [sentence for sentence in found if not self._hesitates(sentence)] or found if len(found) > 1 else found

    def _hesitates(self, sentence: Sentence) -> bool:
        words = [self.script.fold(self.script.exact(piece.text)) for piece in pieces(sentence.text)]
        return all(word == "," or (word,) in self.vocabulary.fillers for word in words)

    def lattice(self, sentence: Sentence) -> Lattice:
        return scan(sentence, self.vocabulary, self.script, self.profile.numbers)

    def lattice_of_line(self, line: str) -> Lattice:
        """The lattice of a line that is one sentence, or one phrase if the top category has no final mark."""
        sentences = self.sentences(line)
        if len(sentences) != 1:
            raise UsageError(f"expected one sentence on the line, found {len(sentences)}")
        lattice = self.lattice(sentences[0])
        if sentences[0].mark or self.parser.parse(lattice, Budget()).roots:
            return lattice
        return scan(sentences[0], self.vocabulary, self.script, self.profile.numbers, ending=False)

    def sentence_of(self, text: str, mark: str) -> str:
        """Typed words as a sentence, with a capital and the language's own final mark."""
        spelt = self.speller.spell(["_", mark]).removeprefix("_") if mark else ""
        return self.script.written(text.strip() + spelt)

    def text(self, derivation: Derivation) -> str:
        numbers, words = self.profile.numbers, []
        for part in derivation.frontier(self.grammar.numeral):
            if part.rule.mother.symbol == self.grammar.numeral:
                value = part.value if is_number(part.value) else part.edge.value
                if is_number(value) and numbers.writes_digits(value):
                    words.append(numbers.write(value))
                    continue
            words += [word.written for word in part.words()]
        return self.script.written(self.speller.spell(words))

    def wording(self, derivation: Derivation, text: str) -> Wording:
        spoken = self.speller.spell([_spoken(word) for word in derivation.words()])
        return Wording(text, self.script.spoken(spoken), self.script.romanise(spoken, text))


def _spoken(word: Word) -> str:
    """A spoken form is joined to its neighbours wherever its written form is."""
    if word.spoken == word.written:
        return word.spoken
    left, right = word.written.startswith(GLUE), word.written.endswith(GLUE)
    return GLUE * (left and word.spoken[:1] != GLUE) + word.spoken + GLUE * (right and word.spoken[-1:] != GLUE)
