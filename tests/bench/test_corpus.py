import pytest

from aff import AffError
from aff.bench.corpus import read_corpus
from aff.engine import Engine
from aff.pack import Pack


@pytest.fixture(scope="module")
def read(data):
    engine = Engine(Pack(data / "toy"))

    def read(text, src=None, encoding="utf-8"):
        corpus = read_corpus(text.encode(encoding), "corpus", engine, src)
        return corpus.language, [(sentence.text, sentence.times) for sentence in corpus.sentences]

    return read


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("non, mal\n\nmal à la côte\nnon, mal", "utf-8"),
        ("count\tsource\tfr\n2\tx\tnon, mal\n1\tx\tmal à la côte\n", "utf-8-sig"),
        ('Ward 3;;\r\n;;\r\nCOUNT;French;\r\n2.0;"non, mal";\r\n;mal à la côte;\r\n0;mal;\r\n', "utf-16"),
        ('en,fr\n,"non, mal"\n,mal à la côte\npain,\n,"non,\nmal"', "cp1252"),
        ('text\r"non, mal"\r mal  à la côte \rnon, mal', "utf-8"),
    ],
)
def test_forms_of_one_corpus(read, text, encoding):
    assert read(text, "fr", encoding) == ("fr", [("non, mal", 2), ("mal à la côte", 1)])


def test_the_language_comes_from_the_header_or_the_sentences(read):
    assert read("count\tja\ten\n1\t痛いです\tpain")[0] == "ja"
    assert read("count;fr\n1;mal à la côte", encoding="cp1252") == ("fr", [("mal à la côte", 1)])
    assert read("mal au genou\npas mal")[0] == "fr"


def test_a_sentence_is_not_taken_for_a_header_or_a_quotation(read):
    assert read("French, please\npain", "en")[1] == [("French, please", 1), ("pain", 1)]
    assert read('count\ten\n1\t"pain\n1\tno pain"')[1] == [('"pain', 1), ('no pain"', 1)]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\n \n", "has no sentences"),
        ("count\ten\nmany\tpain", "corpus:2: the count 'many'"),
        ("count\ten\n1.000\tpain", "corpus:2: the count '1.000'"),
        ("count,en\n1,no, pain", "corpus:2: the row has more cells"),
        ("count\tfr\n1\tmal", "no column is named en"),
        ("2\tpain\n1\tno pain", "no header"),
    ],
)
def test_what_cannot_be_read(read, text, message):
    with pytest.raises(AffError, match=message):
        read(text, "en")
