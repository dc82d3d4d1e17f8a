"""The checks bite: each fault, planted in a copy of the pack's English and French, is caught."""

import shutil
from functools import partial

import pytest

from aff.pack import shipped_root
from aff.testing import Subject, properties
from aff.testing.suite import cases_of, failures
from aff.transfer.bags import leaves


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    root = tmp_path_factory.mktemp("pack")
    for folder in ("interlingua", "grammars", "rules"):
        shutil.copytree(shipped_root() / folder, root / folder, ignore=shutil.ignore_patterns("ar", "ja"))
    return root


@pytest.fixture(scope="module")
def sound(copy):
    subject = Subject(copy)
    subject.engine.load("en", "fr")
    return subject


@pytest.fixture
def plant(copy, sound):
    """Changes a file for one test, and gives the pack as it then is."""
    before = {}

    def plant(name, old, new):
        text = before.setdefault(copy / name, (copy / name).read_text("utf-8"))
        assert old in text
        (copy / name).write_text(text.replace(old, new), "utf-8")
        return Subject(copy)

    yield plant
    for path, text in before.items():
        path.write_text(text, "utf-8")


def caught(sound, faulty, code, meanings):
    """The evidence from those meanings that return unchanged without the fault."""
    cases = cases_of(meanings)
    before, after = (failures(cases, partial(properties.returns_unchanged, own, code)) for own in (sound, faulty))
    return [why for case, why in after.items() if case not in before]


def having(meanings, test):
    return [meaning for meaning in meanings if any(map(test, leaves(meaning.bag)))][:10]


def test_a_deleted_rule(sound, plant):
    faulty = plant("rules/shared.pl", "degree, side]", "degree]")
    evidence = caught(sound, faulty, "en", having(sound.constructions, lambda element: element.value[0] == "side"))
    assert any("no rule translates" in why for why in evidence)


def test_swapped_tags(sound, plant):
    same = "bidirectional_tag_transfer_rule(T, T)."
    swapped = "reverse_tag_transfer_rule(before, after).  reverse_tag_transfer_rule(after, before)."
    faulty = plant("rules/en/concepts.pl", same, f"{swapped}  {same}")
    evidence = caught(sound, faulty, "en", having(sound.constructions, lambda e: e.tag in ("before", "after")))
    assert any("did not read back" in why for why in evidence)


def test_a_wrong_gender(copy, sound, plant, run_command, tmp_path):
    """A grammar agrees with its own mistake, so no round trip shows it. A sentence that was judged does."""
    (corpus := tmp_path / "en.txt").write_text("Do you have a cough?")
    regress = partial(run_command, "aff", "regress", "--pack", copy, corpus)
    assert regress("--accept").returncode == 0
    plant("grammars/fr/clinic/symptoms.regulus", "de_la(toux)", "du(toux)")
    done = regress()
    assert done.returncode == 1
    assert "du toux" in done.stdout
