import pytest

from aff import Translator, UsageError
from aff.pack import Pack

PARTS = ["knee", "rib", "side", "shoulder"]


@pytest.fixture
def command(run_command, toy_pack):
    """For a pack whose French can say "mal" or "douleur", and says the first unless it is taught otherwise."""
    with open(toy_pack / "grammars/fr/clinic/all.regulus", "a", encoding="utf-8") as file:
        file.write("body:[sem=concat([[symptom, ache]], [[tag, in, Part]])] --> douleur, à, part:[sem=Part].\n")
    (toy_pack / "rules/fr/words.pl").write_text("bidirectional_transfer_rule([[symptom, ache]], [[symptom, pain]]).")
    (toy_pack / "regression").mkdir()
    (toy_pack / "regression" / "en.txt").write_text("".join(f"pain in the {part}\n" for part in PARTS[:3]))
    return lambda name, *rest, stdin="": run_command("aff", name, "--pack", toy_pack, "--tgt", "fr", *rest, stdin=stdin)


def said(pack):
    return Translator(pack).translate("pain in the shoulder", "en", "fr").text


def test_judging_and_training_change_the_wording_of_a_new_sentence(command, toy_pack):
    before = said(toy_pack)
    asked = command("regress", "--accept", "--judge", "test", stdin="b\ng\n" * 3).stdout
    assert "Mal au genou." in asked and "Douleur au genou." in asked
    assert "fr: 3 of 3 sentences have an acceptable candidate" in command("train", "--dry-run").stdout
    assert said(toy_pack) == before
    assert command("train").returncode == 0
    assert {before, said(toy_pack)} == {"Mal à l'épaule.", "Douleur à l'épaule."}
    # The weights name what a rule does, not where it is.
    trained, rules = said(toy_pack), toy_pack / "rules/fr/words.pl"
    rules.with_name("zz.pl").write_text("\n\n" + rules.read_text())
    rules.unlink()
    assert said(toy_pack) == trained


def test_training_needs_two_candidates_that_were_judged_differently(command, toy_pack):
    command("regress", "--judge", "test", stdin="g\n" * 6)
    done = command("train")
    assert done.returncode == 2 and "judged differently" in done.stderr
    assert not Pack(toy_pack).weights_file.exists()


def test_a_pair_that_the_domain_lacks_lists_those_that_it_has():
    with pytest.raises(UsageError, match="it has: en to fr, en to sv"):
        Translator(domain="flights").translate("vols", "fr", "en")
