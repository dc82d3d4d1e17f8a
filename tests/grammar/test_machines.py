from pathlib import Path

from aff import Translator
from aff.engine import Engine
from aff.grammar import machines
from aff.pack import Pack

LINES = (Path(__file__).resolve().parents[2] / "regression" / "en.txt").read_text("utf-8").splitlines()[:20]


def test_dropping_the_memo_changes_no_result(monkeypatch):
    def records():
        translator = Translator()
        return [translator.translate(line, "en", "ar", suggest=False).to_dict() for line in LINES]

    roomy = records()
    monkeypatch.setattr(machines, "REMEMBERED", 5_000)
    assert records() == roomy
    assert any(record["status"] == "exact" for record in roomy)


def test_the_largest_memo_is_dropped_when_all_of_them_together_are_full(monkeypatch):
    monkeypatch.setattr(machines, "_LOADED", machines.WeakSet())
    _, (small, large) = Engine(Pack()).load("en", "fr")
    before = small.parser, large.parser
    large.parser.unifier.remembered = int(0.7 * machines.REMEMBERED)
    assert (small.parser, large.parser) == before
    small.parser.unifier.remembered = int(0.4 * machines.REMEMBERED)
    assert small.parser is before[0]
    assert large.parser is not before[1]
