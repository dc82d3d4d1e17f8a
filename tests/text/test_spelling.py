import pytest

from aff import FileError
from aff.notation.loader import Loader
from aff.notation.source import Source
from aff.text.spelling import Speller

VOWELS = """letter_class('V', "aeiou"). """


def spell(rules, words):
    return Speller(Loader().load([Source("test", rules)])).spell(words.split())


@pytest.mark.parametrize(
    ("rules", "words", "text"),
    [
        ('better_collocation("de le", "du").', "de le bras de lever", "du bras de lever"),
        ('better_collocation("a", "x"). better_collocation("a b", "y").', "a b a", "y x"),
        ('better_collocation("b c", "x"). better_collocation("a b", "y").', "a b c", "y c"),
        ('better_collocation("a", "b"). better_collocation("b", "c").', "a b", "b c"),
        ('better_collocation("a", "").', "a b", "b"),
        (VOWELS + """orthography_rewrite(" le V1", " l'V1").""", "le os et le bras", "l'os et le bras"),
        (VOWELS + 'orthography_rewrite("V1 V1", "V1").', "ta ab ta ob", "tab ta ob"),
        (VOWELS + 'orthography_rewrite("V1V2 ", "V2-V1 ").', "tao", "to-a"),
        ('orthography_rewrite("ab", "x"). orthography_rewrite("abc", "y").', "abc", "xc"),
        ('orthography_rewrite("a", "b"). orthography_rewrite("bc", "d").', "ac", "d"),
        ('orthography_rewrite(".", "!").', "a.b", "a!b"),
        ('better_collocation("a b", "c"). orthography_rewrite("c", "d").', "a b", "d"),
        ("", "a +b c+ d e+ +f *g*h", "ab cd ef gh"),
    ],
)
def test_rules(rules, words, text):
    assert spell(rules, words) == text


@pytest.mark.parametrize(
    "rules",
    ['orthography_rewrite("a", "aa").', 'macro(r(A, B), orthography_rewrite(A, B)). @r("a", "b"). @r("b", "a").'],
)
def test_rules_that_loop_are_named(rules):
    with pytest.raises(FileError, match=r"test:1: this spelling rule loops"):
        spell(rules, "a")
