"""Hypothesis strategies that draw from a pack, so that new rules are tested without new tests."""

from random import Random

from hypothesis import strategies as st

from aff.engine import gender_settings
from aff.grammar.forest import Derivation
from aff.grammar.model import Settings
from aff.interlingua import Meaning
from aff.notation.terms import INFIX, PREFIX, Compound, String, Term
from aff.testing.subject import Subject

# Each setting has a generator of its own to warm up. These two give both genders to both roles.
GENDERS = [gender_settings("m", "f"), gender_settings("f", "m")]


def randoms() -> st.SearchStrategy[Random]:
    """The sampler makes too many choices to draw each through Hypothesis; `Subject.simplest` shrinks instead."""
    return st.integers(0, 2**32).map(Random)


def genders() -> st.SearchStrategy[Settings]:
    return st.sampled_from(GENDERS)


def meanings(subject: Subject, varied: bool = True) -> st.SearchStrategy[Meaning]:
    """Well-formed meanings in normal form. Unless `varied`, with only the first concept of each category."""
    return randoms().map(lambda random: subject.draw(random, varied=varied))


def derivations(subject: Subject, code: str) -> st.SearchStrategy[Derivation]:
    """Sentences that a language's grammar generates, whether or not they have a meaning."""

    def sample(random: Random, settings: Settings) -> Derivation:
        return subject.engine.language(code).sampler(settings).sample(random)

    return st.builds(sample, randoms(), genders())


def terms() -> st.SearchStrategy[Term]:
    """Terms without variables."""
    atoms = st.text(max_size=6) | st.sampled_from([*INFIX, *PREFIX, "[]", "a"])
    numbers = st.integers(-(10**12), 10**12) | st.decimals(-1000, 1000, places=3)

    def larger(parts: st.SearchStrategy[Term]) -> st.SearchStrategy[Term]:
        arguments = st.lists(parts, min_size=1, max_size=3).map(tuple)
        return st.lists(parts, max_size=3).map(tuple) | st.builds(Compound, atoms, arguments)

    return st.recursive(atoms | numbers | st.builds(String, st.text(max_size=6)), larger, max_leaves=10)


def texts(subject: Subject, code: str) -> st.SearchStrategy[str]:
    """Anything that might be typed: any characters, and the language's own words in any order."""
    words = sorted(subject.engine.language(code).vocabulary.entries)
    pieces = st.sampled_from(words) | st.text(max_size=3) | st.sampled_from([*".,?!'-", "12", "1.5", "\ud800"])
    return st.text() | st.builds(str.join, st.sampled_from([" ", ""]), st.lists(pieces, max_size=10))
