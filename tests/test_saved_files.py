"""Each kind of file, as editors and spreadsheets save it, gives what clean UTF-8 gives."""

import csv
import io
from collections import Counter

import pytest

from aff import FileError, Translator
from aff.bench.corpus import read_corpus
from aff.bench.regression import Outcome, Records, Task
from aff.engine import Engine
from aff.examples.pairs import read_examples
from aff.pack import Pack
from aff.phrases import read_phrases
from aff.preferences.weights import Weights
from aff.speech.usage import read_usage
from aff.text.decoding import read_lines, read_source

SHOULDER = {"fr": "Mal à l'épaule.", "ja": "肩が痛いです。", "ar": "ألم في كتفك."}
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"]
SAVINGS = [
    *((code, encoding) for code in SHOULDER for encoding in UNICODE),
    ("fr", "cp1252"), ("ja", "shift_jis"), ("ja", "euc_jp"), ("ar", "cp1256"),
]  # fmt: skip
in_each_encoding = pytest.mark.parametrize(("code", "encoding"), SAVINGS)
in_each_dialect = pytest.mark.parametrize(
    "dialect",
    [{"delimiter": own, "quoting": how} for own in "\t;," for how in (csv.QUOTE_MINIMAL, csv.QUOTE_ALL)],
    ids=lambda own: f"{own['delimiter']!r}-{own['quoting']}",
)


@pytest.fixture(scope="module")
def pack(data):
    return Pack(data / "toy")


def layouts(text):
    """With each kind of line end; with blank lines and no final line end."""
    yield from (text.replace("\n", end) for end in ("\n", "\r\n", "\r"))
    yield "\n" + text.replace("\n", "\n\n").rstrip("\n")


def saved(path, text, encoding):
    for layout in layouts(text):
        path.write_bytes(layout.encode(encoding))
        yield path


def from_a_spreadsheet(path, heading, rows, dialect):
    """With a title, the columns in another order and case, a column of notes, and every row filled out."""
    header, *rest = ([*row, *[""] * (len(rows[0]) - len(row))][::-1] for row in rows)
    table = [["Ward 3"], [heading], [], [*map(str.title, header), "Notes"], *([*row, "seen"] for row in rest)]
    csv.writer(text := io.StringIO(), **dialect).writerows(row + [""] * (len(header) + 1 - len(row)) for row in table)
    path.write_bytes(text.getvalue().encode("cp1252"))
    return path


@in_each_encoding
def test_lines(pack, code, encoding):
    for text in layouts(f"{SHOULDER[code]}\n" * 2):
        lines = read_lines(io.BytesIO(text.encode(encoding)), "input", pack.languages[code].encodings)
        assert list(filter(None, lines)) == [SHOULDER[code]] * 2


@pytest.mark.parametrize(("code", "encoding"), SAVINGS[-4:])
def test_the_commands_know_the_code_pages_of_the_source(run_command, pack, code, encoding):
    line, toy = SHOULDER[code].encode(encoding), ("--pack", pack.root)
    done = run_command("aff-translate", *toy, "--src", code, "--tgt", "en", stdin=line)
    assert done.stdout == "Pain in the shoulder.\n"
    assert "[part,shoulder]" in run_command("aff", "parse", *toy, "--lang", code, stdin=line).stdout


@pytest.mark.parametrize("command", ["aff-translate --src fr --tgt en", "aff parse --lang fr"])
def test_the_flag_that_an_error_names_mends_it(run_command, pack, command):
    arguments, line = (*command.split(), "--pack", pack.root), "mal à l'épaule".encode("mac_roman") + b"\x81"
    assert "--encoding" in run_command(*arguments, stdin=line).stderr
    assert "shoulder" in run_command(*arguments, "--encoding", "mac_roman", stdin=line[:-1]).stdout


@in_each_encoding
def test_examples(pack, tmp_path, code, encoding):
    for path in saved(tmp_path / "own.tsv", f"en\t{code}\tprior\nPain.\t{SHOULDER[code]}\t2,5E-01\n", encoding):
        (example,) = read_examples(path, pack)
        assert (example.texts, example.prior) == ({"en": "Pain.", code: SHOULDER[code]}, 0.25)


def test_an_empty_column_does_not_choose_the_code_page(pack, tmp_path):
    (path := tmp_path / "own.tsv").write_bytes("en\tfr\tja\tar\nBe ready.\tÊtre décidée.\n".encode("cp1252"))
    assert read_examples(path, pack)[0].texts["fr"] == "Être décidée."


def test_a_named_encoding_leaves_utf_8_files_alone(pack, tmp_path):
    (path := tmp_path / "own.tsv").write_text("en\tfr\nSide.\tCôté.\n", "utf-8")
    assert read_examples(path, pack, "cp1252")[0].texts["fr"] == "Côté."


def test_examples_that_could_be_in_two_code_pages(pack, tmp_path):
    (path := tmp_path / "own.tsv").write_bytes("en\tja\tar\nSick\t\tمريض\n".encode("cp1256"))
    with pytest.raises(FileError, match=r"could be .*euc_jp or cp1256.*--encoding"):
        read_examples(path, pack)
    assert read_examples(path, pack, "cp1256")[0].texts["ar"] == "مريض"


@in_each_encoding
def test_corpora(pack, code, encoding):
    def read(text, src):
        corpus = read_corpus(text.encode(encoding), "corpus", Engine(pack), src)
        return [sentence[:2] for sentence in corpus.sentences]

    for text in layouts(f"count;en;{code}\n2E+00;Pain.;{SHOULDER[code]}\n"):
        assert (read(text, code), read(text, None)) == ([(SHOULDER[code], 2)], [("Pain.", 2)])
    for text in layouts(f"{SHOULDER[code]}\n" * 2):
        assert read(text, code) == [(SHOULDER[code], 2)]


@in_each_encoding
def test_phrases(toy_pack, code, encoding):
    (folder := toy_pack / "interlingua" / "clinic" / "phrases").mkdir()
    for _ in saved(folder / "pain.tsv", f"en\t{code}\nPain.\t{SHOULDER[code]}\n", encoding):
        assert read_phrases(Pack(toy_pack)) == [("pain", {"en": "Pain.", code: SHOULDER[code]})]


@in_each_encoding
def test_judgements(pack, tmp_path, code, encoding):
    text = (
        f"# aff regress, format 1\ntarget\tsource\ttranslation\tverdict\tjudge\n{code}\tPain.\t{SHOULDER[code]}\tok\n"
    )
    for _ in saved(tmp_path / "en.judgements.tsv", text, encoding):
        Records(tmp_path / "en.txt", pack, "en").judge(Task("en", "Pain."), Outcome("exact", "Pain."), "good", "Zoë")
        verdicts = Records(tmp_path / "en.txt", pack, "en").verdicts
        assert verdicts == {(code, "Pain."): {SHOULDER[code]: "ok"}, ("en", "Pain."): {"Pain.": "good"}}


def test_a_judgement_with_decomposed_accents_still_counts(pack, tmp_path):
    text = "# aff regress, format 1\ntarget,source,translation,verdict\nfr,Side.,Co\u0302te\u0301.,bad\n"
    (tmp_path / "en.judgements.tsv").write_text(text, "utf-8")
    assert Records(tmp_path / "en.txt", pack, "en").verdict(Task("fr", "Side."), Outcome("exact", "Côté.")) == "bad"


@in_each_dialect
def test_judgements_from_a_spreadsheet_are_added_to_in_its_own_form(pack, tmp_path, dialect):
    rows = [["target", "source", "translation", "verdict", "judge"], ["FR", 'no, "pain"; ow', "Côté.", "Good"]]
    path = from_a_spreadsheet(tmp_path / "en.judgements.tsv", "# aff regress, format 1", rows, dialect)
    Records(tmp_path / "en.txt", pack, "en").judge(Task("ja", '"a, b; c"'), Outcome("exact", "肩"), "bad", "ann")
    verdicts = Records(tmp_path / "en.txt", pack, "en").verdicts
    assert verdicts == {("fr", 'no, "pain"; ow'): {"Côté.": "good"}, ("ja", '"a, b; c"'): {"肩": "bad"}}
    assert "seen" in path.read_text("utf-8")


@in_each_dialect
@pytest.mark.parametrize("weight", ["-0.0125", "-0,0125", "-1.25E-02"])
def test_weights_from_a_spreadsheet(tmp_path, dialect, weight):
    rows = [
        ["language", "kind", "content", "good", "bad"],
        ["*", "metric", "order", weight],
        ["fr", "rule", "[prep,on] > [prep,à]", "6.0", "0"],
    ]
    weights = Weights.read(from_a_spreadsheet(tmp_path / "weights.tsv", "# aff weights, format 1", rows, dialect))
    assert (weights.metrics["order"], weights.of("fr").rule("[prep,on] > [prep,à]")) == (-0.0125, 2)


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1252"])
def test_weights(tmp_path, encoding):
    text = "# aff weights, format 1\nlanguage\tkind\tcontent\tgood\tbad\nfr\trule\tà\t6\t0\n"
    for path in saved(tmp_path / "weights.tsv", text, encoding):
        assert Weights.read(path).of("fr").rule("à") == 2


def test_a_count_that_may_have_thousands_is_not_guessed(tmp_path):
    path = tmp_path / "weights.tsv"
    path.write_text("# aff weights; format 1\nlanguage;kind;content;good;bad\nfr;rule;a;1.000;0\n")
    with pytest.raises(FileError, match=r"weights.tsv:3: "):
        Weights.read(path)


@in_each_dialect
def test_usage_from_a_spreadsheet(tmp_path, dialect):
    rows = [["words", "clinician", "patient"], ["<s> do", "12", "0"], ["? café", "1", "2"]]
    usage = read_usage(from_a_spreadsheet(tmp_path / "usage.tsv", "# aff usage, format 1", rows, dialect))
    assert usage == {"clinician": Counter({("<s>", "do"): 12, ("?", "café"): 1}), "patient": {("?", "café"): 2}}


@in_each_encoding
def test_grammars_rules_and_settings(toy_pack, code, encoding):
    (rules := toy_pack / "rules" / code / "words.pl").write_text(f"global_context('{SHOULDER[code][:3]}').\n", "utf-8")
    for path in (rules, *(own for own in (toy_pack / "grammars" / code).rglob("*") if own.is_file())):
        text = path.read_text("utf-8")
        path.write_bytes(text.replace("\n", "\r").encode(encoding))
        assert read_source(path) == text
    assert Translator(toy_pack).translate(SHOULDER[code], code, "en").text == "Pain in the shoulder."


@pytest.mark.parametrize(("code", "encoding"), SAVINGS[-3:])
def test_a_rule_file_of_no_known_language_is_not_misread_as_latin(tmp_path, code, encoding):
    (path := tmp_path / "loose.pl").write_bytes(f"a('{SHOULDER[code]}').".encode(encoding))
    with pytest.raises(FileError, match=r"loose.pl is not UTF-8; save it as UTF-8$"):
        read_source(path)


def test_one_stray_byte_in_utf_8_is_named_by_its_line(pack, tmp_path):
    (path := tmp_path / "fr.txt").write_bytes("mal au côté\nmal à l'épaule\n".encode() + b"mal \xe0 la cote\n")
    with pytest.raises(FileError, match=r"fr.txt:3: this line is not UTF-8"):
        read_source(path)
    with pytest.raises(FileError, match=r"fr.txt:3: this line is not UTF-8"):
        read_corpus(path.read_bytes(), "fr.txt", Engine(pack), "fr")
