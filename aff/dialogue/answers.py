"""Answers that are built as meanings, not understood from words: for a patient's buttons, and for a recogniser."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aff.dialogue.conventions import Conventions, leaves_here
from aff.dialogue.resolution import Context, first_meaning, spelt_out
from aff.errors import FileError, UsageError
from aff.interlingua import Interlingua, Meaning
from aff.notation.reader import read_term
from aff.notation.terms import Number, Term, Var, rebuild, variables
from aff.pack import Pack, read_toml
from aff.transfer.bags import NULL, Bag, Conj, Element, bag_from_term, leaves

_SPOKEN_NUMBERS = (1, 12)  # that are listed for a recogniser, where a form has no range of its own


class Form(NamedTuple):
    after: tuple[Term, ...]
    meaning: Term
    alone: Term  # what is said where the question gives the answer no place
    units: tuple[str, ...]
    numbers: tuple[int, ...]  # the least and the greatest, if only whole numbers between them make sense


class Answers:
    def __init__(self, pack: Pack, interlingua: Interlingua) -> None:
        path = pack.root / "interlingua" / pack.domain / "answers.toml"
        self._interlingua, self._conventions = interlingua, Conventions(interlingua.rules.forward.facts)
        given, name = read_toml(path) if path.exists() else {}, str(path)
        try:
            self._replies = {key: read_term(text, name) for key, text in given.get("replies", {}).items()}
            self._fixed = {key: bag_from_term(read_term(text, name)) for key, text in given.get("fixed", {}).items()}
            self.forms = {
                key: Form(
                    tuple(read_term(text, name) for text in own.get("after", ())),
                    read_term(own["meaning"], name),
                    read_term(own.get("alone", own["meaning"]), name),
                    tuple(own.get("units", ())),
                    tuple(own.get("numbers", ())),
                )
                for key, own in given.get("forms", {}).items()
            }
            self.body_map = {
                view: [{"site": site, "shape": shape} for site, shape in areas]
                for view, areas in given.get("body_map", {}).items()
            }
            sites = {area["site"] for areas in self.body_map.values() for area in areas}
            self._sites = {site: read_term(f"[{site}]", name) for site in sites}
        except (ValueError, AttributeError, KeyError, TypeError) as error:
            raise FileError(f"{path} is not of the form that docs/dialogue.md gives: {error}") from None

    def called_for(self, question: Context | None) -> list[str]:
        """The forms that suit the question."""
        values = {value for _, value in leaves(question.bag)} if question else set()
        return [name for name, form in self.forms.items() if values.intersection(form.after)]

    def site(self, name: str) -> Sequence[Term]:
        if name and name not in self._sites:
            raise UsageError("that is not a place on the body map")
        return tuple(self._sites.get(name, ()))

    def named(self, site: str) -> Meaning | None:
        """A place of the body map, as a fragment."""
        forms = (form for form in self.forms.values() if any(own.name == "S" for own in variables(form.meaning)))
        return next((self._filled(form.meaning, 0, "", self.site(site)) for form in forms), None)

    def is_negative(self, question: Context) -> bool:
        return bool(self._conventions) and self._conventions.element("negation") in question.bag

    def ready(self, question: Context) -> dict[str, Meaning]:
        """The whole answers to a question, by name: its replies, each of its choices, and those that always do."""
        conventions, found = self._conventions, dict[str, Meaning | None]()
        if not conventions or not conventions.has(question.bag, "question"):
            return {}
        if not any(map(conventions.asks, leaves_here(question.bag))):
            choices = list(self._choices(question.bag))
            found |= {f"choice{at}": first_meaning([bag], self._interlingua) for at, bag in enumerate(choices, 1)}
            for name, reply in self._replies.items():
                bare = first_meaning([(Element(NULL, reply),)], self._interlingua)
                whole = bare and spelt_out(bare, reply, None, question, self._interlingua)
                # A bare "yes" would not say which of the choices is meant.
                found[name] = None if choices and whole == bare else whole
        found |= {name: first_meaning([bag], self._interlingua) for name, bag in self._fixed.items()}
        return {name: meaning for name, meaning in found.items() if meaning}

    def _choices(self, question: Bag) -> Iterator[Bag]:
        conventions = self._conventions
        turned = conventions.turned(conventions.carried(question)) or ()
        lists = [own for own in turned if type(own.value) is Conj and own.value.word in conventions.all("alternatives")]
        for conjunct in lists[0].value.conjuncts if len(lists) == 1 else ():
            if claim := conventions.answered((*(own for own in turned if own is not lists[0]), *conjunct), True):
                yield conventions.element("statement"), *claim

    def fill(
        self, name: str, question: Context | None, number: Number = 0, unit: str = "", site: Sequence[Term] = ()
    ) -> Meaning | None:
        """A form with its values, as a full sentence if the question makes it one. None if that is no meaning."""
        if not (form := self.forms.get(name)):
            raise UsageError(f"'{name}' is not a kind of answer; there are: {', '.join(self.forms) or 'none'}")
        if form.units and unit not in form.units:
            raise UsageError(f"the unit must be one of {', '.join(form.units)}")
        if form.numbers and number not in range(form.numbers[0], form.numbers[-1] + 1):
            raise UsageError(f"the number must be a whole one from {form.numbers[0]} to {form.numbers[-1]}")
        fragment, alone = (self._filled(own, number, unit, site) for own in (form.meaning, form.alone))
        # A tap on the pain scale after "Do you smoke?" is news, and no answer.
        if fragment and question and name in self.called_for(question):
            return spelt_out(fragment, None, None, question, self._interlingua)
        return alone

    def short(self, question: Context) -> Iterator[Meaning]:
        """What a patient is likeliest to say to the question, in so many words."""
        ready = self.ready(question)
        yield from ready.values()
        bare = (first_meaning([(Element(NULL, reply),)], self._interlingua) for reply in self._replies.values())
        yield from filter(None, bare) if ready.keys() & self._replies else ()
        for form in map(self.forms.__getitem__, self.called_for(question)):
            least, most = form.numbers or _SPOKEN_NUMBERS
            values = ((number, unit) for number in range(least, most + 1) for unit in form.units or [""])
            yield from dict.fromkeys(filter(None, (self._filled(form.meaning, *own, ()) for own in values)))

    def _filled(self, template: Term, number: Number, unit: str, site: Sequence[Term]) -> Meaning | None:
        def put(term: Term) -> Term:
            return {"N": number, "U": unit, "S": ()}.get(term.name, term) if type(term) is Var else rebuild(term, put)

        bag = [
            Element(tag, own)
            for tag, value in bag_from_term(put(template))
            for own in (site if value == () else [value])
        ]
        return first_meaning([tuple(bag)], self._interlingua) if len(bag) > 1 else None
