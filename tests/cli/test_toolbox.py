"""`aff parse`, `transfer`, `generate` and `sample`, as subprocesses."""

import json
import os

import pytest

BAG = ["null=[action,grasp]", "obj=[colour,red]", "obj=[thing,block]"]


def records(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


@pytest.fixture
def figure(data):
    return data / "figure2.regulus"


def test_parse(run_command, figure):
    done = run_command("aff", "parse", "--grammar", figure, "--json", stdin="Grasp the red block.\n\ngrasp it\nthe\n")
    good, blank, unknown, unparsed = records(done)
    assert good["source"] == "Grasp the red block."
    assert good["parses"] == [{"nested": "[[action,grasp],[tag,obj,[[colour,red],[thing,block]]]]", "aff": BAG}]
    assert blank["parses"] == unknown["parses"] == unparsed["parses"] == []
    assert (unknown["unknown_words"], done.returncode) == (["it"], 1)


def test_several_files_and_another_top(run_command, figure, tmp_path):
    (tmp_path / "more.regulus").write_text("noun:[sem=[[thing, café]]] --> café.", "utf-8")
    options = ["--grammar", figure, "--grammar", tmp_path / "more.regulus", "--top", "np"]
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    assert run_command("aff", "parse", *options, "the café", env=ascii_only).stdout == "[null=[thing,café]]\n"
    assert run_command("aff", "generate", *options, "[null=[thing,café]]").stdout == "the café\n"


@pytest.mark.skipif(not os.path.exists("/dev/stdin"), reason="needs /dev/stdin")
def test_a_grammar_may_come_from_a_pipe(run_command):
    done = run_command("aff", "parse", "--grammar", "/dev/stdin", "w", stdin="s:[sem=[[a,1]]] --> w.")
    assert done.stdout == "[null=[a,1]]\n"


def test_generate_reads_bags_and_goes_on_after_bad_ones(run_command, figure):
    bag = f"[{', '.join(BAG)}]"
    lines = [bag, "[a", "a", "[thing, block]", "[X]", "[[clause,[a]]]", "[a]. [b].", "[" * 300, "[]", bag + "."]
    done = run_command("aff", "generate", "--grammar", figure, "--json", stdin="\n".join(lines))
    first, *bad, last = records(done)
    assert first["sentences"] == last["sentences"] == ["grasp the red block"]
    assert [(record["sentences"], bool(record["error"])) for record in bad] == [([], True)] * 8


def test_transfer(run_command, tmp_path):
    (tmp_path / "words.pl").write_text("bidirectional_transfer_lexicon([a,1], [b,'X y']).")
    (tmp_path / "tags.pl").write_text("tag_transfer_rule(t, u).")
    options = ["transfer", "--rules", tmp_path / "words.pl", "--rules", tmp_path / "tags.pl"]
    good, bad = records(run_command("aff", *options, "--json", stdin="[t=[a,1], v=[a,1]].\n[t=[a,1],t=[c,1]]\n"))
    assert (good["aff"], good["untranslated"]) == (["u=[b,'X y']", "_=[b,'X y']"], [])
    assert (bad["aff"], bad["untranslated"]) == (None, ["t=[c,1]"])
    assert run_command("aff", *options, "--reverse", "[[b,'X y']]").stdout == "[_=[a,1]]\n"


def test_the_stages_work_on_a_language_of_a_pack(run_command, data):
    options, bag = ["--pack", data / "toy", "--lang", "French"], "[null=[mood,ask],null=[tablets,22]]\n"
    assert run_command("aff", "parse", *options, stdin="22 comprimés ?").stdout == bag
    assert run_command("aff", "transfer", *options, stdin=bag).stdout == bag
    assert run_command("aff", "generate", *options, stdin=bag).stdout == "22 comprimés ?\n"


def test_samples_repeat_with_their_seed_and_translate(run_command, data):
    options = ["sample", "--pack", data / "toy", "--lang", "en", "-n", "5", "--seed", "3"]
    first, second = (run_command("aff", *options, env={"PYTHONHASHSEED": seed}).stdout for seed in "12")
    assert (first, first.count("\n")) == (second, 5)
    done = run_command("aff-translate", "--pack", data / "toy", "--src", "en", "--tgt", "fr,ja,ar", stdin=first)
    assert done.returncode == 0


@pytest.mark.parametrize(
    ("content", "more", "message"),
    [
        (b"s:[] --> a b.", [], "g.regulus:1:12: error E001"),
        (b"% nothing", [], "no rules"),
        (bytes(range(128)), [], "error E001"),
        (bytes(range(256)), [], "is not UTF-8"),
        (None, [], "cannot read"),
        (b"noun:[] --> a.", ["--top", "nuon"], "did you mean 'noun'"),
    ],
)
def test_a_bad_grammar_is_a_failure(run_command, tmp_path, content, more, message):
    if content:
        (tmp_path / "g.regulus").write_bytes(content)
    done = run_command("aff", "parse", "--grammar", tmp_path / "g.regulus", *more, "a")
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize("arguments", [[], ["parse"], ["sample", "--lang", "en", "-n", "0"]])
def test_bad_usage(run_command, arguments):
    done = run_command("aff", *arguments)
    assert (done.returncode, done.stderr[:6]) == (2, "usage:")
