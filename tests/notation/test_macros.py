import pytest

from aff import NotationError
from aff.notation.loader import Loader
from aff.notation.source import Source
from aff.notation.terms import show


def expanded(text):
    return [show(item.term) for item in Loader().load([Source("test", text)])]


@pytest.mark.parametrize(
    ("text", "items"),
    [
        ("f([@m, g(@m)]). macro(m, a).", ["f([a,g(a)])"]),
        ("macro(m(X), f(X)). @m(a).", ["f(a)"]),
        ("macro(m(a), 1). macro(m(b), 2). macro(m(_), 3). f(@m(a)).", ["f(1)", "f(3)"]),
        ("macro(m, 1). macro(m, 2). f(@m, @m).", ["f(1,1)", "f(1,2)", "f(2,1)", "f(2,2)"]),
        ("macro(m(a), 1). macro(m(b), 2). f(X, @m(X)).", ["f(a,1)", "f(b,2)"]),
        ("default_macro(m(_), 0). macro(m(a), 1). f(@m(a), @m(b)).", ["f(1,0)"]),
        ("default_macro(m, 1). default_macro(m, 2). f(@m).", ["f(1)", "f(2)"]),
        ("macro(inner, a). macro(m(a), yes). default_macro(m(_), no). f(@m(@inner)).", ["f(yes)"]),
        ("macro(two, 1). macro(two, 2). macro(m(X), g(X, X)). @m(@two).", ["g(1,1)", "g(2,2)"]),
        ("macro(m([]), []). macro(m([H|T]), [g(H) | @m(T)]). f(@m([a, b])).", ["f([g(a),g(b)])"]),
        ("macro(call(M), @M). macro(m, a). f(@call(m)).", ["f(a)"]),
        ("macro(m, a). macro(m(_), b). f(@m, @m(1)).", ["f(a,b)"]),
        ("f(@join(walk, e, d)).", ["f(walked)"]),
        ("f(@join(痛/いた, い)).", ["f(痛い/いたい)"]),
        ("macro(s(W), @inflect(W, [y-ies, ''-s])). f(@s(body), @s(arm)).", ["f(bodies,arms)"]),
        ("f(@inflect(飲む/のむ, [く-き, む-み])).", ["f(飲み/のみ)"]),
        ("macro(join(_, _), mine). f(@join(a, b)).", ["f(mine)"]),
    ],
)
def test_expansion(text, items):
    assert expanded(text) == items


def test_each_call_has_its_own_variables():
    (item,) = Loader().load([Source("test", "macro(m, [X, X]). f(@m, @m).")])
    first, second = item.term.args
    assert first[0] is first[1] is not second[0]


@pytest.mark.parametrize(
    ("text", "code", "words"),
    [
        ("macro(noun, a). @nuon.", "E003", "did you mean 'noun'"),
        ("macro(m(a), 1). @m(b).", "E003", "no macro matches"),
        ("macro(m(a), 1). @m(a, b).", "E003", "takes 1"),
        ("macro(a, @b). macro(b, @a). @a.", "E004", "without end"),
        ("macro(m(X), @m(f(X))). @m(a).", "E004", "without end"),
        ("macro(m(X, X), X). f(@m(Y, g(Y))).", "E002", "limit"),
        ("macro(3, a).", "E005", "head"),
        ("f(@inflect(arm, [y-ies])).", "E006", "none of the endings"),
        ("f(@join(a, [b])).", "E006", "not a word"),
    ],
)
def test_errors(text, code, words):
    with pytest.raises(NotationError, match=words) as caught:
        expanded(text)
    assert caught.value.problem.code == code
