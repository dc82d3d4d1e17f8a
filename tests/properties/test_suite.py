"""Each property fails on a toy pack that breaks it, and known failures are kept apart from new ones."""

import pytest

from aff.testing import PackProperties, Subject


@pytest.fixture
def suite(toy_pack, tmp_path, monkeypatch):
    monkeypatch.delenv("AFF_RECORD_FAILURES", raising=False)

    class Suite(PackProperties):
        known_failures = tmp_path / "known.tsv"

        def is_vital(self, concept):
            return concept[0] == "part"

    def run(name, *changes):
        path = toy_pack / "grammars/en/clinic/all.regulus"
        for old, new in changes:
            assert old in path.read_text()
            path.write_text(path.read_text().replace(old, new))
        getattr(Suite(), name)(Subject(toy_pack), "en")
        return True

    return run


@pytest.mark.parametrize(
    ("name", "old", "new", "evidence"),
    [
        ("test_meanings_return_unchanged", "--> no.", "--> no, '+?'.", "refused at"),
        ("test_sampled_sentences_parse_back", 'keep_pause("no").', 'better_collocation("in", "on").', "does not parse"),
        ("test_every_word_can_be_typed", "--> rib.", "--> 'rib,'.", "rib,"),
        ("test_different_meanings_are_said_differently", "--> knee.", "--> rib.", "also says"),
        ("test_polarity_numbers_units_and_sides_survive", "part:[sem=[[part, knee]]] --> knee.",
         "penalty(1, (part:[sem=[[part, knee]]] --> rib)).", "is understood as"),
    ],
)  # fmt: skip
def test_a_property_holds_until_it_is_broken(suite, name, old, new, evidence):
    assert suite(name)
    with pytest.raises(AssertionError, match=evidence):
        suite(name, (old, new))


def test_concepts_that_are_declared_alike_may_be_said_alike(suite):
    alike = "--> rib.  said_alike([[part, knee], [part, rib]])."
    assert suite("test_different_meanings_are_said_differently", ("--> knee.", alike))


def test_a_known_failure_is_expected_and_a_new_one_is_not(suite, monkeypatch):
    name = "test_meanings_return_unchanged"
    with monkeypatch.context() as patch, pytest.raises(pytest.xfail.Exception):
        patch.setenv("AFF_RECORD_FAILURES", "1")
        suite(name, ("not:[sem=[[polarity, no]]] --> no.", ""))
    with pytest.raises(pytest.xfail.Exception, match="known to fail"):
        suite(name)
    with pytest.raises(AssertionError, match="tablets"):
        suite(name, ("number:[sem=N], tablets.", "number:[sem=N], tablets, '+?'."))
