from unicodedata import normalize

import pytest


@pytest.mark.parametrize(
    "line",
    [
        "Mal à l'épaule ?", "MAL À L'ÉPAULE ?", "mal à l’épaule??", "Mal à lʼépaule\u202f?", "mal a l'epaule?!",
        "Mal\u00a0à\tl' épaule\u00a0?", normalize("NFD", "Mal à l'épaule ?"), "« Mal à l'épaule ? »",
        "\ufeffMal à l'é\u00adpaule\u200b ？", "ＭＡＬ à l'épaule ?",
    ],
)  # fmt: skip
def test_ways_of_typing_one_sentence(read, line):
    assert read(line, "fr") == "Pain in the shoulder?"


def test_accents_that_were_typed_tell_words_apart(read):
    assert read("mal à la côte", "fr") == read("mal a la cote", "fr") == "Pain in the rib."
    assert read("mal au côté", "fr") == read("mal au cote", "fr") == "Pain in the side."
    assert read("mal à la côté", "fr") == ("parse",)


@pytest.mark.parametrize("line", ["it's sore", "IT’S SORE!", "It is sore...", "it is sore at p.m."])
def test_read_as_and_final_marks(read, line):
    assert read(line) == "Pain."


@pytest.mark.parametrize(
    ("line", "text"),
    [("pain in the shoulder?", "Mal à l'épaule ?"), ("no, pain in the knee", "Non, mal au genou.")],
)
def test_output_is_spelt_with_capitals_clitics_and_no_silent_marks(toy, line, text):
    result = toy.translate(line, "en", "fr")
    assert (result.text, result.spoken, result.latin) == (text, text, text)


@pytest.mark.parametrize(
    ("line", "unknown"),
    [("pain in the Elbow", ["Elbow"]), ("pains in the kneecap", ["pains", "kneecap"]), ("pain 😀", ["😀"]),
     ("nopain", ["nopain"]), ("pain\x00", ["\x00"]), ("pain \udcff", ["\udcff"])],
)  # fmt: skip
def test_unknown_words_are_named_as_typed(read, line, unknown):
    assert read(line) == ("words", *unknown)
