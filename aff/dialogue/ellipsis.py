"""Fragments: each phrase of the fragment takes the place of its counterpart in the utterance before."""

from collections.abc import Iterable

from aff.dialogue.conventions import Conventions, leaves_here
from aff.notation.terms import Term
from aff.transfer.bags import NULL, Bag, Conj, Element, key_of

Phrases = dict[Term, Bag]  # by tag


def resolve_fragment(fragment: Bag, before: Bag, other_speaker: bool, conventions: Conventions) -> Bag | None:
    """The full sentence that the fragment stands for, still to be checked; None where that is not clear."""
    asked, answering = conventions.has(before, "question"), conventions.has(fragment, "statement")
    if not conventions.is_clause(before) or not (asked or (conventions.has(before, "statement") and not answering)):
        return None
    inherited: Bag | None = conventions.carried(before)
    if inherited and other_speaker:
        inherited = conventions.turned(inherited)
    negation = conventions.element("negation")
    if inherited and (answering or not asked):
        # The fragment says for itself whether it is a denial.
        inherited = conventions.answered(inherited, negation not in fragment)
    if not inherited:
        return None
    own = tuple(
        e for e in fragment if e.value not in conventions.all("spent") and (e != negation or e not in inherited)
    )
    merge = _Merge(_phrases(inherited), answering, conventions)
    if not all(merge.add(tag, phrase) for tag, phrase in _phrases(own).items()):
        return None
    whole = tuple(element for phrase in (*merge.kept.values(), *merge.added) for element in phrase)
    unanswered = answering and any(map(conventions.asks, leaves_here(whole)))
    return None if unanswered else whole


def _phrases(bag: Bag) -> Phrases:
    """A conjunction goes with its conjuncts' tag, or by itself if they have several."""
    phrases: Phrases = {}
    for element in bag:
        tags = tuple(dict.fromkeys(inner.tag for inner in leaves_here((element,))))
        tag = tags[0] if len(tags) == 1 and (tags[0] != NULL or type(element.value) is not Conj) else tags
        phrases[tag] = (*phrases.get(tag, ()), element)
    return phrases


def _retagged(phrase: Iterable[Element], tag: Term) -> Bag:
    return tuple(
        Element(None, Conj(value.word, tuple(_retagged(part, tag) for part in value.conjuncts)))
        if type(value) is Conj
        else Element(tag, value)
        for _, value in phrase
    )


def _keys(phrase: Bag) -> set[Term]:
    return {key_of(element.value) for element in leaves_here(phrase)} - {None}


class _Merge:
    def __init__(self, before: Phrases, answering: bool, conventions: Conventions) -> None:
        self.kept, self.answering, self.conventions = before, answering, conventions
        self.added: list[Bag] = []
        asking = [tag for tag, phrase in before.items() if any(map(conventions.asks, leaves_here(phrase)))]
        self.asked = asking[0] if asking and answering else None  # the tag of the question word that is being answered

    def add(self, tag: Term, phrase: Bag) -> bool:
        """Puts one phrase of the fragment in its place. False if it has no one place."""
        conventions = self.conventions
        topic, default = next(iter(conventions.rows("topic")), (None, None))
        if tag == NULL:
            self.kept[NULL] = tuple(e for e in self.kept.get(NULL, ()) if key_of(e.value) not in _keys(phrase))
            self.added.append(phrase)
        elif self.asked in self.kept and tag in (topic, *self._stand_ins("answers", self.asked)):
            self._answer(phrase)
        elif _keys(phrase) <= conventions.all("site_key") and self._sites():
            return self._replace_site(tag, phrase)
        elif tag == topic:
            places = self._counterparts(phrase, default) or [default] * (default not in self.kept)
            if len(places) != 1:
                return False
            self._replace(places[0], _retagged(phrase, places[0]))
        else:
            self._replace_circumstance(tag, phrase)
        return True

    def _stand_ins(self, how: str, tag: Term) -> list[Term]:
        return [other for own, others in self.conventions.rows(how) if own == tag for other in others]

    def _replace(self, tag: Term, phrase: Bag) -> None:
        self.kept.pop(tag, None)
        self.added.append(phrase)

    def _answer(self, phrase: Bag) -> None:
        """A number answers "How many cigarettes?" and keeps the noun; any other answer replaces the whole phrase."""
        numbers = self.conventions.all("number_key")
        keeps_noun = _keys(phrase) <= numbers and _keys(self.kept[self.asked]) & numbers
        rest = [e for e in self.kept[self.asked] if keeps_noun and not self.conventions.asks(e)]
        self._replace(self.asked, (*rest, *_retagged(phrase, self.asked)))

    def _replace_circumstance(self, tag: Term, phrase: Bag) -> None:
        for old in self.kept:
            if old == tag or (type(old) is tuple and tag in old and NULL not in old):
                return self._replace(old, phrase)
        for old in self.kept:
            if tag in self._stand_ins("retag", old):
                return self._replace(old, _retagged(phrase, old))
            if tag in self._stand_ins("replace", old):
                return self._replace(old, phrase)
        for own, other, element in self.conventions.rows("otherwise"):
            if own == tag and Element(NULL, element) in self.kept.get(NULL, ()):
                return self.added.append(_retagged(phrase, other))
        return self.added.append(phrase)

    def _sites(self) -> list[Term]:
        keys = self.conventions.all("site_key")
        return [tag for tag, phrase in self.kept.items() if _keys(phrase) & keys and type(tag) is not tuple]

    def _replace_site(self, tag: Term, site: Bag) -> bool:
        keys, sites = self.conventions.all("site_key"), self._sites()
        if tag not in sites and tag in self.kept:
            self._replace(tag, site)
            return True
        bare = [own for own in sites if _keys(self.kept[own]) <= keys]
        places = [tag] if tag in sites else bare or sites
        parts = self.conventions.all("part_key")
        if len(places) != 1 or (not parts & _keys(site) and parts & _keys(self.kept[places[0]])):
            return False  # "On the left?" could be the left knee or the left side of the knee
        rest = [e for e in self.kept[places[0]] if not _keys((e,)) <= keys or not _keys((e,))]
        self._replace(places[0], (*(e for e in rest if not self.conventions.asks(e)), *_retagged(site, places[0])))
        return True

    def _counterparts(self, phrase: Bag, default: Term) -> list[Term]:
        """The phrases of the same sort as a bare noun phrase. An answer can only stand for the object."""
        conventions = self.conventions
        sorts = _keys(phrase) - conventions.all("minor_key") - conventions.all("site_key")
        near = {one for pair in conventions.rows("like") for one, other in (pair, pair[::-1]) if other in sorts}
        tags = [tag for tag in self.kept if type(tag) is not tuple and tag != NULL]
        tags = [tag for tag in tags if tag == default or not self.answering]
        return [tag for tag in tags if _keys(self.kept[tag]) & sorts] or [t for t in tags if _keys(self.kept[t]) & near]
