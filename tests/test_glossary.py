import pickle

import pytest

from aff import FileError, Translator, UsageError
from aff.glossary_sheet import Name, Sheet
from aff.pack import Pack

KINDS = "macro(glossary_kind('body part'), part).  macro(glossary(Sort, C), (part:[sem=[[Sort, C]]] --> C))."
MACROS = {
    "en": "macro(glossary(Sort, C, Word, _), (part:[sem=[[Sort, C]]] --> Word)).",
    "fr": """macro(article(m), le).  macro(article(none), le).  macro(article(f), la).
             macro(glossary(Sort, C, Word, Gender), (part:[sem=[[Sort, C]]] --> (@article(Gender)), Word)).""",
}
HEADER = "kind,en,fr,fr gender,ja,ja reading\n"


@pytest.fixture
def pack(toy_pack):
    (toy_pack / "interlingua" / "clinic" / "glossary.regulus").write_text(KINDS)
    for code in ("en", "fr", "ja", "ar"):
        (toy_pack / "grammars" / code / "clinic" / "glossary.regulus").write_text(MACROS.get(code, MACROS["en"]))
    return toy_pack


@pytest.fixture
def save(tmp_path):
    def save(text, encoding="utf-8"):
        (tmp_path / "words.csv").write_bytes(text.encode(encoding))
        return tmp_path / "words.csv"

    return save


@pytest.fixture
def translator(pack, save):
    return lambda rows: Translator(pack, glossary=save(HEADER + rows))


def test_a_row_is_a_word_in_each_language(translator):
    with_hip = pickle.loads(pickle.dumps(translator("body part,hip,hanche,f,腰,こし")))
    french, japanese = with_hip.translate_into("pain in the hip", "en", ["fr", "ja"])
    assert (french.text, japanese.text, japanese.spoken) == ("Mal à la hanche.", "腰が痛いです。", "こしがいたいです。")
    assert with_hip.translate("腰が痛いです", "ja", "en").text == "Pain in the hip."


@pytest.mark.parametrize("name", ["Hip", "o'hip", "hip 25", "sem", "true", "X", "B12-hip"])
def test_a_name_is_never_read_as_notation(translator, name):
    assert translator(f"body part,{name},hanche").translate("mal au hanche", "fr", "en").text == f"Pain in the {name}."


def test_a_missing_language_is_a_refusal(translator, caplog):
    assert translator("body part,hip,hanche,f,-").translate("pain in the hip", "en", "ja").status == "refused"
    assert "line 2: no Japanese name" in caplog.text


@pytest.mark.parametrize("name", ["knee", "KNEE", "no pain", "um"])
def test_an_existing_word_keeps_its_meaning(translator, caplog, name):
    clashing = translator(f"body part,{name},hanche")
    result = clashing.translate("um no pain in the knee", "en", "fr")
    assert (result.text, result.alternatives) == ("Pas mal au genou.", ())
    assert clashing.translate("mal au hanche", "fr", "en").status == "refused"
    assert f"line 2: '{name}' is left out" in caplog.text


def test_a_name_with_two_meanings_is_left_out(translator, caplog):
    twice = translator("body part,hip,bassin\nbody part,pelvis,Bassin\nbody part,toe,orteil\nbody part,toe,orteil")
    assert twice.translate("mal au bassin", "fr", "en").status == "refused"
    assert twice.translate("mal au orteil", "fr", "en").text == "Pain in the toe."
    assert "line 3: 'Bassin' is left out, as it is on line 2 too" in caplog.text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("kind,en,fr,fr_gender\nbody part,pad,pulpe dépolie,f", "utf-8-sig"),
        (
            "Ward 3, May\r\n;;;\r\nKIND;English;French;Gender\r\n;;;\r\nBody_Part; pad ;pulpe dépolie;Fém.",
            "cp1252",
        ),
        ('Gender (fr)\tnotes\tfr-CA\tType\tEN\nF\t"a\tb\nc"\t"pulpe\ndépolie"\tbody part\tpad\t\t\n', "utf-16"),
        ("sep=;\rkind;en;fr;gender\rbody part;pad®;pulpe dépolie;feminine\r", "mac_roman"),
        ("kind,en,fr,gender\nbody part,pad,pulpe\xa0de\u0301polie,f\nkind,en,fr,gender", "utf-8"),
    ],
)
def test_forms_in_which_a_spreadsheet_is_saved(pack, save, text, encoding):
    (entry,) = Sheet(save(text, encoding), Pack(pack)).entries
    assert entry.names == {"en": Name("pad", "", "none"), "fr": Name("pulpe dépolie", "", "f")}


@pytest.mark.parametrize(
    ("code", "name", "encoding"), [("ja", "腰骨", "cp932"), ("ja", "腰骨", "euc_jp"), ("ar", "ورك", "cp1256")]
)
def test_the_code_page_is_told_from_the_scripts_of_the_columns(pack, save, code, name, encoding):
    (entry,) = Sheet(save(f"kind,en,{code}\nbody part,hip,{name}", encoding), Pack(pack)).entries
    assert entry.names[code].word == name


def test_a_code_page_that_cannot_be_told_can_be_named(pack, save):
    path = save("kind,en\nbody part,бедро", "cp1251")
    with pytest.raises(FileError, match="cannot be told"):
        Sheet(path, Pack(pack))
    assert Sheet(path, Pack(pack), "cp1251").entries[0].names["en"].word == "бедро"


def test_an_arabic_reading_only_adds_vowels(pack, save):
    assert Sheet(save("kind,ar,ar reading\nbody part,ورك,وَرِك"), Pack(pack)).entries[0].names["ar"].reading == "وَرِك"
    with pytest.raises(FileError, match=r"line 2: .* has other letters"):
        Sheet(save("kind,ar,ar reading\nbody part,ورك,كَتِف"), Pack(pack))


def test_a_reading_with_no_language_goes_with_its_script(pack, save):
    (entry,) = Sheet(save("kind,en,ja,ar,reading\nbody part,hip,腰,ورك,こし"), Pack(pack)).entries
    assert {code: name.reading for code, name in entry.names.items()} == {"en": "", "ja": "こし", "ar": ""}


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("body prt,hip", "did you mean 'body part'"),
        (",hip", "the kind is missing"),
        ("body part,,", "no name"),
        ("body part,hip,hanche,x", "neither m nor f"),
        ("body part,hip,hanche,f,??", "were lost"),
        ("body part,hip,N/A", "has '/'"),
        ("body part,no. 5", "has '.'"),
        ("body part,hip+", "has '\\+'"),
        ("body part,a'). include(b", "has '\\)'"),
        ("body part,12", "no letters"),
        ("body part,hip,a,m,b,c,d", "more cells"),
    ],
)
def test_every_unusable_row_is_named_by_its_line(translator, row, message):
    with pytest.raises(FileError, match=f"words.csv, line 4: .*{message}.*\n.*line 5: "):
        translator(f"body part,toe\n\n{row}\n{row}")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no header"),
        ("body part,hip,hanche", "no header"),
        ("PK\3\4", "is a workbook"),
        ("kind,en,English\n", "repeats"),
        ("kind,en,fr,ar,gender\n", "which language"),
    ],
)
def test_an_unusable_file(pack, save, text, message):
    with pytest.raises(FileError, match=message):
        Translator(pack, glossary=save(text))


def test_a_pack_with_no_glossary_macros(data, save):
    with pytest.raises(UsageError, match="takes no glossary"):
        Translator(data / "toy", glossary=save(HEADER))


def test_the_command_warns_and_follows_changes_to_the_file(run_command, pack, save):
    for word in ("bassin", "coxa"):
        glossary = save(f"{HEADER}body part,hip,{word}\nbody part,rib,os")
        options = ["--pack", pack, "--glossary", glossary, "--src", "en", "--tgt", "fr"]
        done = run_command("aff-translate", *options, "pain in the hip")
        assert (done.returncode, done.stdout) == (0, f"Mal au {word}.\n")
        assert "line 3: 'rib' is left out" in done.stderr


def test_the_shipped_languages_take_every_kind_and_the_example_in_the_docs(save, data, caplog):
    page = (data.parents[1] / "docs" / "glossary.md").read_text("utf-8")
    text = page.partition("```csv\n")[2].partition("```")[0]
    kinds = {sort: kind for kind, sort in Sheet(save(text), Pack()).kinds.items()}.values()
    for kind, letter, kana, arabic in zip(
        kinds, "bdfgkmnprstv", "バダガカマナパラサタザハ", "بدفجكمنقرستز", strict=False
    ):
        text += f"{kind},zor{letter}ak,zor{letter}ine,f,ゾル{kana}ク,,زور{arabic}اخ,\n"
    translator = Translator(glossary=save(text))
    questions = [f"What about the {row.split(',')[1]}?" for row in text.splitlines()[3:]]
    for question in ["Are you allergic to Zorvatex?", "Do you have pain in your glabella?", *questions]:
        for result in translator.translate_into(question, "en", translator.languages):
            assert result.status == "exact", (question, result)
            assert translator.translate(result.text, result.tgt, "en").interlingua.count("glossary:") == 1
    assert (len(questions), caplog.text) == (len(kinds), "")
