import pytest

from aff import FileError, NotationError, Translator, limits
from aff.limits import LimitError


@pytest.mark.parametrize(
    ("line", "language", "limit"),
    [
        ("pain " * 61, "en", "60 words"),
        ("肩" * 201, "ja", "200 characters"),
        ("Pain. " * 834, "en", "5,000 characters"),
    ],
)
def test_long_input_is_refused_by_name(data, line, language, limit):
    error = Translator(data / "toy").translate(line, language, "fr").error
    assert error.stage == "limit"
    assert limit in error.message


@pytest.mark.parametrize(
    ("line", "language"), [("um " * 59 + "pain", "en"), ("肩" * 195 + "が痛いです", "ja"), ("Pain." + " " * 4995, "en")]
)
def test_input_at_the_limit_is_read(data, line, language):
    error = Translator(data / "toy").translate(line, language, "fr").error
    assert error is None or error.stage == "parse"


def test_work_on_one_sentence_is_limited(grammar_of):
    grammar = grammar_of("s:[sem=[[tag, t, A] | B]] --> s:[sem=A], s:[sem=B]. s:[sem=[[a, 1]]] --> w.")
    with pytest.raises(LimitError, match="steps"):
        grammar.generate(f"[{','.join(['t=[a,1]'] * 30)}]")


def test_file_size(grammar_of, tmp_path):
    with open(tmp_path / "big.regulus", "wb") as file:
        file.truncate(limits.FILE_BYTES + 1)
    with pytest.raises(FileError, match="20 MB"):
        grammar_of(tmp_path / "big.regulus")


@pytest.mark.parametrize(("opening", "closing"), [("[", "]"), ("f(", ")")])
@pytest.mark.parametrize("word", ["a", "@a"])
def test_depth_of_terms(grammar_of, opening, closing, word):
    def rule(depth):
        return f"macro(a, a). s:[sem={opening * depth}{word}{closing * depth}] --> w."

    assert grammar_of(rule(198)).nested("w") == [f"{opening * 198}a{closing * 198}"]
    with pytest.raises(NotationError, match="limit of 200"):
        grammar_of(rule(201))


def doubling(levels):
    return "".join(f"macro(m{n + 1}, (@m{n}, @m{n})). " for n in range(levels)) + f"s:[] --> @m{levels}."


@pytest.mark.parametrize(
    ("text", "limit"),
    [
        ("macro(m, a). macro(m, b). s:[] --> " + ", ".join(["@m"] * 21) + ".", "1,000,000 rules"),
        ("s:[] --> " + ", ".join(["?a"] * 21) + ".", "1,000,000 rules"),
        ("macro(m0, a). macro(m0, b). " + doubling(5), "1,000,000 rules"),
        ("macro(m0, a). " + doubling(40), "5,000 macro calls"),
        (f"macro(d(X), [X, X]). s:[sem={'@d(' * 40}a{')' * 40}] --> w.", "200,000 parts"),
    ],
    ids=["calls", "options", "nested choices", "nested calls", "terms"],
)
def test_rules_that_double(grammar_of, text, limit):
    with pytest.raises(NotationError, match=f"limit of {limit}"):
        grammar_of(text)


def test_many_expansions_within_the_limit_are_kept(grammar_of, monkeypatch):
    text = "macro(m, a). macro(m, b). macro(n(_), @m). s:[] --> " + ", ".join(["@n(_)"] * 10) + "."
    assert len(grammar_of(text).machines.grammar.rules) == 1024
    monkeypatch.setattr(limits, "RULES", 1000)
    with pytest.raises(NotationError, match="limit of 1,000 rules"):
        grammar_of(text)
