"""What `--explain` says about a refusal at each stage."""

import pytest

from aff.engine import Engine, gender_settings
from aff.explain import explain
from aff.pack import Pack

AGREEMENT = """
body:[sem=[[symptom, pain], [tag, in, P]]] --> det:[num=N], part:[sem=P, num=N], hurts.
det:[num=pl] --> these.
part:[sem=[[part, knee]], num=sg] --> kneecap.
body:[sem=[[symptom, pain], [tag, on, P]]] --> pain, on, part:[sem=P].
body:[sem=[[symptom, pain], [quality, dull, very]]] --> dull, pain.
"""


@pytest.fixture
def reasons(toy_pack):
    def lines(step):
        return [step.text, *(text for inner in step.steps for text in lines(inner))]

    def reasons(text, tgt="fr", **additions):
        for code, addition in ({"en": AGREEMENT} | additions).items():
            (toy_pack / "grammars" / code / "clinic" / "more.regulus").write_text(addition, "utf-8")
        engine, settings = Engine(Pack(toy_pack)), gender_settings()
        ((_, trace),) = engine.translate(text, "en", [tgt], settings)
        return lines(explain(trace, engine.interlingua, settings)[-1])

    return reasons


def test_an_unknown_word_gets_the_nearest_known_one(reasons):
    assert reasons("pain in the sholder")[1:] == ["'sholder': did you mean 'shoulder'?"]


def test_the_longest_constituents(reasons):
    assert reasons("pain in the knee rib.")[1:] == ["longest constituents", "body: pain in the knee", "part: rib"]


def test_the_feature_that_clashed(reasons):
    expected = ["features that clashed", "body needs part with num=pl, but 'kneecap' has num=sg"]
    assert reasons("these kneecap hurts")[-2:] == expected


def test_the_elements_that_no_rule_took(reasons):
    assert reasons("dull pain")[0].endswith("no rule translates null=[quality,dull,very]")


def test_the_element_that_is_no_concept(reasons):
    assert "no word or rule gives: in=[part,soul]" in reasons("pain in the soul")


def test_the_element_that_the_interlingua_has_no_place_for(reasons):
    assert "the rest is a sentence, which has no place for: on=[part,knee]" in reasons("pain on knee")


def test_the_element_that_could_not_be_generated(reasons):
    assert reasons("no pain", "ja")[-1] == "no word or rule gives: null=[polarity,no]"


def test_the_wording_that_did_not_read_back(reasons):
    found = reasons("pain in the knee", fr='better_collocation("à le genou", "à la côte").')
    assert found[0].startswith("refused at verify")
    assert found[-1] == "'Mal à la côte.' read back as: [in=[part,rib],null=[mood,tell],null=[symptom,pain]]"
