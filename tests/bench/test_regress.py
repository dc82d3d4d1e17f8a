import subprocess

import pytest


@pytest.fixture
def folder(toy_pack):
    (toy_pack / "regression").mkdir()
    (toy_pack / "regression" / "en.txt").write_text("pain in the knee\npain in the rib\npain in the hip\n")
    return toy_pack / "regression"


@pytest.fixture
def regress(run_command, toy_pack, folder):
    return lambda *options, stdin="": run_command(
        "aff", "regress", "--pack", toy_pack, "--tgt", "fr", *options, stdin=stdin
    )


def change(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_nothing_is_recorded_until_it_is_accepted(regress, folder):
    assert regress().returncode == 1
    assert [path.name for path in folder.iterdir()] == ["en.txt"]
    assert regress("--accept").returncode == 0
    assert (folder / "en.output.tsv").read_text("utf-8").splitlines()[2:] == [
        "fr\tpain in the knee\texact\tMal au genou.",
        "fr\tpain in the rib\texact\tMal à la côte.",
        "fr\tpain in the hip\trefused at words",
    ]
    done = regress()
    assert (done.returncode, done.stdout) == (0, "3 pairs: 0 good, 0 ok, 0 bad, 2 unjudged, 1 refused. 0 changed.\n")


def test_a_change_of_translation_or_of_failing_stage_is_reported(regress, toy_pack):
    regress("--accept", "--judge", "ann", stdin="g\ng\n")
    change(toy_pack / "grammars/fr/clinic/all.regulus", "le, genou", "la, rotule")
    change(toy_pack / "grammars/en/clinic/all.regulus", "--> soul", "--> hip")
    done = regress()
    assert done.returncode == 1
    assert [line for line in done.stdout.splitlines() if line.startswith("  ")] == [
        "  - Mal au genou.  (good)",
        "  + Mal à la rotule.  (unjudged)",
        "  - refused at words",
        "  + refused at interlingua",
    ]


def test_only_new_pairs_are_asked_about_and_old_judgements_return(regress, toy_pack):
    words = toy_pack / "grammars/fr/clinic/all.regulus"
    assert regress("--accept", "--judge", "ann", stdin="what?\ngood\nO\n").stdout.count("\nfr: ") == 2
    change(words, "le, genou", "la, rotule")
    done = regress("--accept", "--strict", "--judge", "bob", stdin="b\n")
    assert (done.stdout.count("\nfr: "), done.returncode) == (1, 1)
    assert "judged bad: pain in the knee -> Mal à la rotule." in done.stdout
    change(words, "la, rotule", "le, genou")
    done = regress("--accept", "--strict", "--judge", "bob")
    assert (done.stdout.count("\nfr: "), done.returncode) == (0, 0)


def test_a_killed_run_keeps_every_answer(command_line, toy_pack, folder):
    arguments = command_line("aff", "regress", "--pack", toy_pack, "--tgt", "fr", "--judge", "ann")
    with subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdin.write(b"g\n")
        process.stdin.flush()
        next(line for line in process.stdout if line.startswith("fr: Mal à".encode()))
        process.kill()
    saved = (folder / "en.judgements.tsv").read_text("utf-8").splitlines()
    assert saved[2:] == ["fr\tpain in the knee\tMal au genou.\tgood\tann"]


def test_other_targets_keep_their_records(regress, folder):
    regress("--accept")
    regress("--accept", "--tgt", "ja")
    assert regress().returncode == regress("--tgt", "ja").returncode == 0


def test_judgements_that_an_editor_has_saved_are_read_and_added_to(regress, folder):
    regress("--accept", "--judge", "ann", stdin="g\nq\n")
    path = folder / "en.judgements.tsv"
    path.write_bytes(path.read_text("utf-8").rstrip().replace("\n", "\r\n").encode("utf-16"))
    regress("--judge", "ann", stdin="o\n")
    assert "1 good, 1 ok" in regress().stdout


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format 1", "format 2", "not in a format"),
        ("\tgood", "\tgod", ":3: 'god'"),
        ("\tgood\tann", "", ":3: expected"),
    ],
)
def test_a_damaged_file_is_named_and_left_alone(regress, folder, old, new, message):
    regress("--judge", "ann", stdin="g\n")
    change(path := folder / "en.judgements.tsv", old, new)
    before = path.read_bytes()
    done = regress("--accept", "--judge", "ann", stdin="g\n")
    assert (done.returncode, path.read_bytes()) == (2, before)
    assert message in done.stderr
