"""Hostile input and a hostile machine."""

import os
import resource
import subprocess
import time

import pytest

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs a POSIX system")
_MEMORY, _SECONDS = 1 << 30, 60


@pytest.fixture
def toy(command_line, data):
    return command_line("aff-translate", "--pack", data / "toy", "--src", "en", "--tgt", "fr")


def capped(arguments, stdin, file_size=resource.RLIM_INFINITY):
    def limit():
        resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY, _MEMORY))
        resource.setrlimit(resource.RLIMIT_CPU, (_SECONDS, _SECONDS))
        resource.setrlimit(resource.RLIMIT_FSIZE, (file_size, file_size))

    done = subprocess.run(arguments, input=stdin, capture_output=True, text=True, preexec_fn=limit)
    assert "Traceback" not in done.stderr and "internal error" not in done.stderr
    return done


def test_a_line_of_ten_megabytes_is_refused_and_the_next_is_translated(toy):
    done = capped(toy, "pain " * 2_000_000 + "\npain in the knee\n")
    assert (done.returncode, done.stdout) == (1, "\nMal au genou.\n")
    assert "limit" in done.stderr


def test_a_highly_ambiguous_sentence_is_refused_and_the_next_is_translated(toy, toy_pack, command_line):
    (toy_pack / "grammars" / "en" / "pairs.regulus").write_text(
        "body:[sem=[[clause, A], [clause, B]]] --> body:[sem=A], body:[sem=B]."
    )
    parse = command_line("aff", "parse", "--pack", toy_pack, "--lang", "en")
    assert len(capped(parse, "pain " * 6).stdout.splitlines()) >= 42  # a Catalan number, as is 10^32 for 60 words
    done = capped([*toy, "--pack", toy_pack], "pain " * 60 + "\npain in the knee\n")
    assert (done.returncode, done.stdout) == (1, "\nMal au genou.\n")
    assert "line 1: refused at" in done.stderr


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("".join(f"macro(m{n + 1}, (@m{n}, @m{n})). " for n in range(60)) + "macro(m0, a). s:[] --> @m60.", "limit"),
        ("macro(m, a). macro(m, b). s:[] --> " + ", ".join(["@m"] * 60) + ".", "limit of 1,000,000 rules"),
        ("s:[sem=" + "[" * 100_000 + "]" * 100_000 + "] --> a.", "limit of 200"),
        ("% " + "a" * 20_000_000, "limit of 20 MB"),
        ("include(other).", "cycle"),
        ('orthography_rewrite("genou", "genou genou").', "this spelling rule loops"),
    ],
    ids=["doubling calls", "doubling rules", "depth", "size", "include cycle", "spelling loop"],
)
def test_a_grammar_that_would_never_end_is_named(toy, toy_pack, text, message):
    (toy_pack / "grammars" / "fr" / "extra.regulus").write_text(text)
    (toy_pack / "grammars" / "fr" / "other.regulus").write_text("include(extra)." * ("include" in text))
    done = capped([*toy, "--pack", toy_pack], "pain in the knee\n")
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr and ".regulus" in done.stderr


def test_a_full_disk_under_the_cache_costs_time_only(toy, tmp_path, monkeypatch):
    monkeypatch.setenv("AFF_CACHE_DIR", str(tmp_path))
    done = capped(toy, "pain in the knee\n", file_size=100)
    assert (done.returncode, done.stdout, done.stderr) == (0, "Mal au genou.\n", "")
    assert [path for path in tmp_path.rglob("*") if path.is_file()] == []


def test_a_full_disk_leaves_the_output_file_as_it_was(toy, tmp_path):
    (output := tmp_path / "out.txt").write_text("before")
    done = capped([*toy, "--output", output], "pain in the knee\n" * 200, file_size=100)
    assert done.returncode == 2
    assert (output.read_text(), list(tmp_path.iterdir())) == ("before", [output])


def test_a_kill_leaves_the_output_file_as_it_was(toy, tmp_path):
    (output := tmp_path / "out.txt").write_text("before")
    with subprocess.Popen([*toy, "--output", output], stdin=subprocess.PIPE) as process:
        while not any(own != output and own.stat().st_size for own in tmp_path.iterdir()):
            process.stdin.write(b"pain in the knee\n" * 100)
            process.stdin.flush()
            time.sleep(0.05)
        process.kill()
    assert output.read_text() == "before"


def test_two_first_runs_at_once(toy, tmp_path):
    environment = os.environ | {"AFF_CACHE_DIR": str(tmp_path)}

    def start():
        return subprocess.Popen([*toy, "pain in the knee"], stdout=subprocess.PIPE, text=True, env=environment)

    for processes in (lambda: [start(), start()], lambda: [start()]):
        assert {own.communicate()[0] for own in processes()} == {"Mal au genou.\n"}


def test_the_output_does_not_vary_with_the_hash_seed(run_command):
    lines = "Do you have pain or swelling in your knee?\nI hurt my arm.\nDo you take warfrin for the headache?\n"
    arguments = ("aff-translate", "--src", "en", "--tgt", "fr,ja,ar", "--json")
    outputs = {run_command(*arguments, stdin=lines, env={"PYTHONHASHSEED": seed}).stdout for seed in "12"}
    assert [len(own.splitlines()) for own in outputs] == [9]


def test_what_is_compiled_does_not_vary_with_the_hash_seed(run_command, data, tmp_path):
    arguments = ("aff-translate", "--pack", data / "toy", "--src", "en", "--tgt", "fr,ja,ar", "--json", "--explain")
    settings = ({"PYTHONHASHSEED": seed, "AFF_CACHE_DIR": str(tmp_path / seed)} for seed in "123")
    outputs = {run_command(*arguments, stdin="pain in the flank\npain the knee\n", env=own).stdout for own in settings}
    assert [len(own.splitlines()) for own in outputs] == [6]
