"""What must hold of any pack. Each function raises `AssertionError` with the evidence."""

from collections import Counter
from collections.abc import Callable, Iterable
from contextlib import suppress
from itertools import islice
from random import Random

from aff.grammar.forest import Derivation
from aff.grammar.model import Settings
from aff.interlingua import Meaning
from aff.limits import Budget, LimitError
from aff.notation.reader import read_term
from aff.notation.terms import Term, show
from aff.testing.subject import Subject
from aff.text.scanner import scan
from aff.text.script import GLUE, SILENT, clean
from aff.text.sentences import Sentence
from aff.transfer.bags import Bag, Clause, Conj, Element, bag_from_term, canonical, flatten, leaves, show_bag
from aff.transfer.engine import Transfer

_RESULTS = 4  # of one transfer, compared


def require(condition: object, evidence: str) -> None:
    if not condition:
        raise AssertionError(evidence)


def words_are_read(subject: Subject, code: str) -> None:
    """Each word that stands by itself is found again in its own spelling."""
    language, lost = subject.engine.language(code), []
    vocabulary, script = language.vocabulary, language.script
    for word in dict.fromkeys(word for rule in language.grammar.rules for word in rule.words):
        if GLUE not in word.written and script.letters.search(word.written) and word not in vocabulary.unwritten:
            sentence = Sentence(clean(word.written.replace(SILENT, "")), "")
            lattice = scan(sentence, vocabulary, script, language.profile.numbers, ending=False)
            lost += [word.written] * all(arc.token != word for arc in lattice.arcs[0])
    require(not lost, f"these words are not read as themselves: {', '.join(lost)}")


def parses_back(subject: Subject, code: str, derivation: Derivation) -> None:
    """A generated sentence has its own semantics among its parses, unless it is past a limit."""
    language, bag = subject.engine.language(code), canonical(flatten(derivation.value) or ())
    text = language.text(derivation)
    with suppress(LimitError):
        sentences = language.sentences(text)
        require(len(sentences) == 1, f"'{text}' is read as {len(sentences)} sentences")
        parses = language.parser.parse(language.lattice(sentences[0]), Budget()).parses()
        found = any(canonical(flatten(parse.value) or ()) == bag for parse in parses)
        require(found, f"'{text}' does not parse to {show_bag(bag)}")


def returns_unchanged(subject: Subject, code: str, meaning: Meaning, settings: Settings) -> None:
    """A meaning can be said, and is among the readings that a user is shown for its sentence."""
    text = subject.say(meaning, code, settings)
    readings = subject.read(text, code)
    found = subject.as_heard(meaning, code) in [subject.as_heard(reading, code) for reading in readings]
    require(found, f"'{text}' is understood as {' or '.join(reading.gloss for reading in readings)}")


def keeps(subject: Subject, code: str, meaning: Meaning, settings: Settings, is_vital: Callable[[Term], bool]) -> None:
    """The likeliest reading has the same vital elements, whatever the language declares."""
    text = subject.say(meaning, code, settings)
    for reading in subject.read(text, code)[:1]:
        before, after = (Counter(e for e in leaves(own.bag) if is_vital(e.value)) for own in (meaning, reading))
        require(before == after, f"'{text}' is understood as {reading.gloss}")


def is_distinct(subject: Subject, code: str, meaning: Meaning, settings: Settings, others: Iterable[Meaning]) -> None:
    """None of the others, and no other reading of the meaning's sentence, is said in the same way."""
    text, heard = subject.say(meaning, code, settings), subject.as_heard(meaning, code)
    for other in (*subject.read(text, code), *others):
        if subject.as_heard(other, code) != heard:
            try:
                theirs = subject.say(other, code, settings)
            except AssertionError:  # that is a fault of `returns_unchanged`
                continue
            require(theirs != text, f"'{text}' also says {other.gloss}")


def ignores_order(subject: Subject, code: str, meaning: Meaning, random: Random) -> None:
    """Transfer, out and back, and the interlingua's own rules give the same results for a shuffled bag."""
    interlingua, language = subject.engine.interlingua, subject.engine.language(code)

    def compare(stage: Callable[[Bag], list[Bag]], bag: Bag) -> list[Bag]:
        results, other = stage(bag), shuffled(bag, random)
        same = list(map(canonical, results)) == list(map(canonical, stage(other)))
        require(same, f"{show_bag(bag)} and {show_bag(other)} are transferred differently")
        return results[:1]

    def by(transfer: Transfer) -> Callable[[Bag], list[Bag]]:
        return lambda bag: [result.bag for result in islice(transfer.results(bag, Budget()), _RESULTS)]

    bags = [meaning.bag]
    for stage in (
        lambda bag: [interlingua.elaborate(bag, Budget()).bag],
        by(language.from_interlingua),
        by(language.to_interlingua),
        lambda bag: [interlingua.normalise(bag, Budget()).bag],
    ):
        bags = [result for bag in bags for result in compare(stage, bag)]


def shuffled(bag: Bag, random: Random) -> Bag:
    def inside(value: Term) -> Term:
        if type(value) is Conj:
            return Conj(value.word, tuple(shuffled(conjunct, random) for conjunct in value.conjuncts))
        return Clause(shuffled(value.bag, random)) if type(value) is Clause else value

    return tuple(Element(tag, inside(value)) for tag, value in random.sample(bag, len(bag)))


def term_reads_back(term: Term) -> None:
    require(read_term(f"[{show(term, 999)}]") == (term,), f"{show(term)} does not read back as {term!r}")


def bag_reads_back(bag: Bag) -> None:
    require(bag_from_term(read_term(show_bag(bag))) == bag, f"{show_bag(bag)} does not read back")


def gives_a_result(subject: Subject, code: str, text: str, settings: Settings) -> None:
    """Any text is translated, refused with a reason, or empty. Nothing is raised."""
    for result, _ in subject.engine.translate(text, code, subject.languages, settings):
        require((result.status == "refused") == bool(result.error), f"the status and the error disagree: {result}")
        require((result.status == "exact") == bool(result.text), f"the status and the text disagree: {result}")
