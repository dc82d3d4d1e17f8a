"""What users have stored still opens whole. The samples are frozen: a new format gets a new folder."""

from pathlib import Path

from aff import Translator
from aff.preferences.weights import Weights

ONE = Path(__file__).parent / "format1"


def test_a_pack_with_its_judgements(run_command):
    assert Translator(ONE / "pack").translate("pain in the knee", "en", "fr").text == "Mal au genou."
    done = run_command("aff", "regress", "--pack", ONE / "pack", "--tgt", "fr", "--strict")
    assert (done.returncode, done.stdout) == (0, "1 pairs: 1 good, 0 ok, 0 bad, 0 unjudged, 0 refused. 0 changed.\n")


def test_a_glossary():
    translator = Translator(glossary=ONE / "glossary.csv")
    assert "Zorvatex" in translator.translate("Do you take Zorvatex?", "en", "fr").text
    assert "glabelle" in translator.translate("I have pain in my glabella.", "en", "fr").text


def test_examples():
    translator = Translator(domain="travel", examples=ONE / "examples.tsv")
    assert translator.translate("The zeppelin is late.", "en", "ja", robust=True).text == "飛行船が遅れています。"


def test_weights():
    weights = Weights.read(ONE / "weights.tsv")
    assert weights.metrics["rules"] == 0.5
    assert weights.of("fr").rule("[prep,on] > [prep,avec]") == 2
    assert weights.of("fr").triple(("event:go", "sur", "airline:delta")) == -2
