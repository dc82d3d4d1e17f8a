"""`aff-translate` as a subprocess, on the toy pack."""

import json
import os
import select
import subprocess
from contextlib import suppress

import pytest

KEYS = {
    "source", "src", "tgt", "status", "text", "spoken", "latin", "back_translation", "interlingua", "alternatives",
    "suggestions", "error",
}  # fmt: skip
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs a POSIX system")


@pytest.fixture
def options(data):
    """Later options take the place of these."""
    return ["aff-translate", "--pack", data / "toy", "--src", "en", "--tgt", "fr"]


@pytest.fixture
def translate(run_command, options):
    return lambda *more, **how: run_command(*options, *more, **how)


def test_an_exact_translation(translate):
    done = translate("--src", "EN", "--tgt", "fr-CA,Japanese", "Pain in", "the knee?")
    assert (done.returncode, done.stdout, done.stderr) == (0, "Mal au genou ?\n膝が痛いですか？\n", "")


def test_a_refused_line_is_empty_and_the_others_go_on(translate):
    done = translate(stdin=f"pain\nfever \x1b[2J\n\n{'a' * 30_000}\nno pain")
    assert (done.returncode, done.stdout) == (1, "Mal.\n\n\n\nPas mal.\n")
    assert "line 2: refused at words" in done.stderr
    assert "line 4: refused at limit" in done.stderr
    assert "\x1b" not in done.stderr


@pytest.mark.parametrize(("stdin", "stdout"), [("", ""), (" \n\n", "\n\n")])
def test_blank_lines_are_no_failure(translate, stdin, stdout):
    done = translate(stdin=stdin)
    assert (done.returncode, done.stdout) == (0, stdout)


def test_every_record_has_every_key(translate):
    done = translate("--json", "--tgt", "fr,ja", stdin="pain in the flank\n\nfever\nno pain\npain in the soul\n")
    records = [json.loads(line) for line in done.stdout.splitlines()]
    assert all(record.keys() >= KEYS for record in records)
    outcomes = [record["error"]["stage"] if record["error"] else record["status"] for record in records]
    assert outcomes == ["exact"] * 2 + ["empty"] * 2 + ["words"] * 2 + ["exact", "generate"] + ["interlingua"] * 2
    assert [record["tgt"] for record in records] == ["fr", "ja"] * 5
    assert records[4]["error"]["unknown_words"] == ["fever"]
    (other,) = records[0]["alternatives"]
    assert {records[0]["text"], other["text"]} == {"Mal à la côte.", "Mal au côté."}


def test_the_source_language_is_detected(translate):
    done = translate("--src", "auto", "--json", stdin="mal au genou\n痛いです\nألم\npain\nxyzzy")
    assert [json.loads(line)["src"] for line in done.stdout.splitlines()] == ["fr", "ja", "ar", "en", None]


def test_explain_names_stages_and_rules(translate):
    done = translate("--explain", stdin="pain\npain the knee\n")
    for words in ("source AFF", "interlingua", "verified: Mal.", "all.regulus:1", "same.pl:2", "longest constituents"):
        assert words in done.stdout


@pytest.mark.parametrize("coercion", [{}, {"PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}])
def test_the_c_locale(translate, coercion):
    env = {"LC_ALL": "C"} | coercion
    assert translate("--src", "ja", "肩が痛いです", env=env).stdout == "Mal à l'épaule.\n"
    assert "'頭'" in translate("--src", "ja", stdin="頭が痛いです", env=env).stderr


@pytest.mark.parametrize(("encoding", "more"), [("utf-16", []), ("cp1252", []), ("cp850", ["--encoding", "cp850"])])
def test_input_and_output_may_be_the_same_file(translate, tmp_path, encoding, more):
    file = tmp_path / "lines.txt"
    file.write_bytes("Mal à l'épaule\r\nmal au côté\r\n".encode(encoding))
    done = translate("--src", "fr", "--tgt", "en", "--input", file, "--output", file, *more)
    assert (done.returncode, done.stdout, file.read_bytes()) == (0, "", b"Pain in the shoulder.\nPain in the side.\n")
    assert list(tmp_path.iterdir()) == [file]


def test_a_failure_leaves_the_output_file_as_it_was(translate, tmp_path):
    (tmp_path / "out").write_text("kept")
    done = translate("--input", tmp_path / "gone", "--output", tmp_path / "out")
    assert (done.returncode, (tmp_path / "out").read_text()) == (2, "kept")


def test_jobs_keep_the_order(translate):
    lines = "".join(f"pain\n{number} tablets\nword{number}\n" for number in range(80))
    alone, together = (translate("--json", "--jobs", jobs, stdin=lines) for jobs in (1, 2))
    assert (together.stdout, together.stdout.count("\n")) == (alone.stdout, 240)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--tgt", "frnch", "a"], "did you mean 'french'"), (["--tgt", "auto", "a"], "unknown language"),
        (["--jobs", "0"], "1 or more"), (["--speaker-gender", "x"], "invalid choice"),
        (["--encoding", "x"], "encoding"),
        (["--domain", "x"], "no domain"), (["--pack", "."], "not a pack"), (["--input", "."], "cannot read"),
        (["--output", "gone/out", "pain"], "cannot write"), (["--input", "a", "a"], "only one of"),
    ],
)  # fmt: skip
def test_bad_usage(translate, tmp_path, arguments, message):
    done = translate(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [("language.toml", "scrpt = 1", "did you mean 'script'"), ("language.toml", "name =", "language.toml"),
     ("extra.regulus", "a b.", "extra.regulus:1:3")],
)  # fmt: skip
def test_a_broken_pack(translate, toy_pack, name, text, message):
    (toy_pack / "grammars" / "fr" / name).write_text(text)
    done = translate("--pack", toy_pack, "pain")
    assert done.returncode == 2
    assert message in done.stderr


@posix_only
@pytest.mark.parametrize("jobs", [1, 2])
def test_a_reader_that_stops_early(command_line, options, tmp_path, jobs):
    (tmp_path / "lines").write_text("pain\n" * 20_000)
    command = command_line(*options, "--json", "--jobs", jobs, "--input", tmp_path / "lines")
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert b"Mal." in process.stdout.readline()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@posix_only
@pytest.mark.parametrize("redirection", [">&-", "2>&-", "<&-"])
def test_closed_streams(command_line, options, redirection):
    command = ["sh", "-c", f'"$@" {redirection}', "sh", *command_line(*options, "pain")]
    done = subprocess.run(command, capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


@posix_only
def test_the_prompt(command_line, options):
    ours, theirs = os.openpty()
    env = os.environ | {"TERM": "xterm", "NO_COLOR": "1"}
    process = subprocess.Popen(command_line(*options), stdin=theirs, stdout=theirs, stderr=theirs, env=env)
    os.close(theirs)

    def answer(keys):
        os.write(ours, keys)
        screen = b""
        with suppress(OSError):
            while b"en> " not in screen.partition(b"\n")[2] and select.select([ours], [], [], 60)[0]:
                screen += os.read(ours, 4096)
        return screen.decode()

    try:
        assert "Ctrl-D" in answer(b"")
        assert "Mal au genou." in answer(b"pain in the knee\n")
        assert "refused" in answer(b"[bold]fever\n")
        os.write(ours, b"\x04")
        assert process.wait(60) == 0
    finally:
        process.kill()
        os.close(ours)
