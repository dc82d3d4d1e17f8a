"""`aff coverage`, `subcorpus` and `export` on the toy pack."""

import csv
import io
import json
from xml.etree import ElementTree

import pytest

from aff.bench.phrasebook import as_text

COUNTED = """count\ten
5\tpain in the knee
2\tpain in the rib
3\tpain in the hip
1\tdull pain in the hip
2\tpain knee
1\tpain in the soul
4\tno pain
"""


@pytest.fixture
def aff(run_command, data, tmp_path):
    def run(command, corpus, *options):
        (tmp_path / "corpus.tsv").write_text(corpus, "utf-8")
        return run_command("aff", command, "corpus.tsv", "--pack", data / "toy", *options, cwd=tmp_path)

    return run


def test_coverage_weighs_sentences_and_ranks_what_is_missing(aff):
    record = json.loads(aff("coverage", COUNTED, "--json").stdout)
    assert (record["sentences"], record["translated"]) == (18, 7)
    assert record["by_target"] == {"ar": 7, "fr": 11, "ja": 7}
    assert record["by_stage"] == {"words": 4, "parse": 2, "interlingua": 1, "generate": 4}
    assert [(gap["name"], gap["sentences"], gap["alone"]) for gap in record["words"]] == [("hip", 4, 3), ("dull", 1, 0)]
    assert [(gap["name"], gap["sentences"]) for gap in record["constructions"]] == [
        ("ar: no word for null=[polarity,no]", 4),
        ('"pain" + part', 2),
        ("no concept [part,soul]", 1),
    ]


def test_coverage_for_people(aff):
    lines = [
        " ".join(line.split()) for line in aff("coverage", COUNTED, "--tgt", "fr", "--top", "1").stdout.split("\n")
    ]
    assert lines[:3] == ["18 sentences in en", "11 61.1% translated into fr", "4 22.2% refused at words"]
    assert "4 3 hip pain in the hip" in lines
    assert not any("dull" in line for line in lines)


def rows_of(done):
    return [line.split("\t")[:2] for line in done.stdout.splitlines()[1:]]


def test_a_subcorpus_has_one_sentence_for_each_class_and_is_a_corpus(aff):
    done = aff("subcorpus", COUNTED)
    assert rows_of(done) == [["8", "pain in the knee"], ["4", "no pain"]]
    assert "12 of 18 sentences parsed" in done.stderr
    assert json.loads(aff("coverage", done.stdout, "--json").stdout)["sentences"] == 12


def test_classes_can_be_widened_dropped_or_made_of_phrases(aff):
    assert rows_of(aff("subcorpus", COUNTED, "--generalise", "body")) == [["12", "pain in the knee"]]
    assert rows_of(aff("subcorpus", COUNTED, "--min", "5")) == [["8", "pain in the knee"]]
    assert rows_of(aff("subcorpus", COUNTED, "--phrases", "part")) == [["8", "Knee"]]
    assert "did you mean 'body'" in aff("subcorpus", COUNTED, "--generalise", "bodi").stderr


def test_tmx(aff, tmp_path):
    done = aff("export", 'en\n"pain" in the knee\npain in the <hip>', "--tgt", "fr,ja", "--output", "book.tmx")
    assert done.returncode == 1
    assert done.stderr.startswith("line 3: left out")
    root = ElementTree.parse(tmp_path / "book.tmx").getroot()
    assert (root.get("version"), root.find("header").get("srclang")) == ("1.4", "en")
    found = {next(iter(variant.attrib.values())): variant.findtext("seg") for variant in root.iter("tuv")}
    assert found == {"en": '"pain" in the knee', "fr": "Mal au genou.", "ja": "膝が痛いです。"}


def test_csv_opens_in_a_spreadsheet_as_text(aff):
    done = aff("export", "en\n- pain in the knee", "--tgt", "fr,ja")
    assert done.stdout.startswith("\ufeff")
    (row,) = csv.DictReader(io.StringIO(done.stdout[1:]))
    assert list(row) == ["en", "fr", "ja", "ja spoken", "ja latin", "understood as"]
    assert (row["en"], row["ja spoken"]) == ("'- pain in the knee", "ひざがいたいです。")


@pytest.mark.parametrize("cell", ["=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t1", "＝1"])
def test_formulas_stay_text(cell):
    assert as_text(cell) == "'" + cell


def test_phrases_are_written_in_every_language(run_command, toy_pack):
    (path := toy_pack / "interlingua" / "clinic" / "phrases" / "pain.tsv").parent.mkdir()
    path.write_text("en\n" + "Pain in the knee.\n" * 8, "utf-8")
    assert run_command("aff", "phrases", "--pack", toy_pack, "--sample", "part").returncode == 0
    header, first, *_ = (line.split("\t") for line in path.read_text("utf-8").splitlines())
    assert dict(zip(header, first, strict=True))["fr"] == "Mal au genou."
    assert "Pain in the shoulder.\t" in path.with_name("sampled.tsv").read_text("utf-8")
