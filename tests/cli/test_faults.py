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


def test_a_highly_ambiguous_sentence_ends(command_line):
    line = "I have pain" + " and swelling or pain in my arm" * 7
    assert capped(command_line("aff-translate", "--src", "en", "--tgt", "fr"), line).returncode in (0, 1)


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
