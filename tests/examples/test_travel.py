import pickle

import pytest

from aff import NotationError, Translator, UsageError
from aff.examples import analyser
from aff.examples.library import Library
from aff.pack import Pack


@pytest.fixture(scope="module")
def translator():
    return Translator(domain="travel")


@pytest.fixture(scope="module")
def rough(translator):
    return lambda text: translator.translate(text, "auto", "ja" if text.isascii() else "en", robust=True)


@pytest.fixture(scope="module")
def library():
    return Library(Pack(domain="travel"))


@pytest.mark.parametrize(
    ("phrase", "translation", "example"),
    [
        ("日本語のパンフレット", "The pamphlet in Japanese.", "X の Y = Y in X (英語, パンフレット)"),
        ("レストランの住所", "The address of the restaurant.", "X の Y = Y of X (ホテル, 住所)"),
        ("今日の天気", "The weather for today.", "X の Y = Y for X (明日, 天気)"),
    ],
)
def test_a_pattern_is_translated_like_its_nearest_example(rough, phrase, translation, example):
    result = rough(phrase)
    assert (result.status, result.text) == ("approximate", translation)
    assert example in result.examples


def test_the_papers_misrecognised_sentence_gives_its_correct_part(rough):
    result = rough("He sells though the bus leaves Kyoto at 11 a.m.")
    assert (result.status, result.text, result.gaps) == (
        "partial",
        "[…] バスは午前11時に京都を出ます",
        ("He sells though",),
    )


@pytest.mark.parametrize(
    ("source", "translation"),
    [
        ("奈良に来てください。", "Please come to Nara."),
        ("Where is the zoo?", "動物園はどこですか。"),
        ("I lost my camera.", "カメラをなくしました。"),
        ("I didn't lose my camera.", "カメラをなくしませんでした。"),
        ("Please wake me up at six.", "6時に起こしてください。"),
        ("卵を買いたいのですが。", "I'd like to buy an egg."),
        ("水を買いました。", "I bought water."),
        ("母は京都に住んでいます。", "My mother lives in Kyoto."),
        ("フェリーは何時に出ますか。", "What time does the ferry leave?"),
        ("ありがとうございます。さようなら。", "Thank you. Goodbye."),
    ],
)
def test_sentences_by_analogy(rough, source, translation):
    result = rough(source)
    assert (result.status, result.text) == ("approximate", translation)
    assert result.examples
    assert result.distance is not None


@pytest.mark.parametrize(("source", "kept"), [("Do not open the trunk.", "ない"), ("Please wake me up at 5.", "5")])
def test_an_example_never_overrides_a_negation_or_a_number(rough, source, kept):
    assert kept in rough(source).text


def test_an_unknown_word_is_a_gap_and_is_not_passed_through(rough):
    result = rough("Where is the planetarium?")
    assert (result.status, result.text, result.gaps) == ("partial", "[…]はどこですか。", ("planetarium",))


def test_the_analyser_supplies_loanwords_and_without_it_they_are_gaps(monkeypatch, rough):
    assert rough("ヘリコプターはどこですか。").text == "Where is the helicopter?"
    monkeypatch.setattr(analyser, "_tagger", lambda: None)
    assert rough("ヘリコプターはどこですか。").gaps == ("ヘリコプター",)
    assert rough("動物園はどこですか。").text == "Where is the zoo?"


def test_nothing_is_given_without_robust_or_where_nothing_is_near(translator, rough):
    assert "--robust" in translator.translate("Where is the zoo?", "en", "ja").error.message
    assert rough("Zork blip quux frobnicates!").status == "refused"
    assert rough("hotel " * 61).error.stage == "limit"


def test_a_pair_that_the_domain_lacks_lists_those_it_has(translator):
    with pytest.raises(UsageError, match="it has: en to ja, ja to en"):
        translator.translate("Hello.", "en", "fr", robust=True)


def test_the_size_of_the_domain(library):
    assert len(library.examples) >= 500
    for src, tgt in library.pairs:
        assert len({pattern.text for pattern in library.direction(src, tgt).transfer.patterns}) >= 60


def test_pairs_are_learnt_from_a_users_examples(tmp_path):
    path = tmp_path / "own.tsv"
    path.write_text("en\tja\nWhere is the planetarium?\t天文館はどこですか。\nI ate eel.\t鰻を食べました。\n", "utf-8")
    translator = pickle.loads(pickle.dumps(Translator(domain="travel", examples=path)))
    assert (
        translator.translate("天文館に行きましょう。", "ja", "en", robust=True).text == "Let's go to the planetarium."
    )
    assert translator.translate("I like eel.", "en", "ja", robust=True).text == "鰻が好きです。"


def test_the_same_format_serves_another_pair_and_the_clinic(tmp_path):
    path = tmp_path / "own.tsv"
    rows = ["Fill in the questionnaire.\tRemplissez le formulaire.", "Fill in the booklet.\tRemplissez le livret."]
    path.write_text("\n".join(["English\tfr-FR", *rows, "Lose the booklet.\tPerdez le livret."]), "utf-8")
    for domain in ("clinic", "travel"):
        result = Translator(domain=domain, examples=path).translate("Lose the questionnaire.", "en", "fr", robust=True)
        assert (result.status, result.text) == ("approximate", "Perdez le formulaire.")


@pytest.mark.parametrize(
    ("pattern", "message"),
    [
        ('pattern(np, "X:np of Y:np", "X").', "leaves out Y"),
        ('pattern(np, "X:np", "Z").', "Z is not a variable"),
        ('pattern(np, "X:np.plural", "X").', "'plural' is not a form"),
        ('pattern(np, "X:np", ["X" = ["zork"]]).', "'zork' is not in the thesaurus"),
        ("pattern(np).", "this is not a pattern"),
    ],
)
def test_a_bad_pattern_is_named_by_its_line(toy_pack, pattern, message):
    for name, text in (
        ("interlingua/cafe/examples/a.tsv", "en\tfr\ntea\tthé\n"),
        ("rules/en/cafe/fr/a.patterns", f"\n{pattern}"),
    ):
        (toy_pack / name).parent.mkdir(parents=True)
        (toy_pack / name).write_text(text, "utf-8")
    with pytest.raises(NotationError, match=f"a.patterns:2:.*{message}"):
        Translator(toy_pack, "cafe").translate("tea", "en", "fr", robust=True)
