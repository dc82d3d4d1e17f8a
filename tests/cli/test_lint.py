import json

import pytest

WARNING = "s:[sem=[[a, b]], num=Num] --> a.\n"


@pytest.fixture
def lint(run_command, tmp_path):
    def run(text, *options):
        (tmp_path / "my grammar.regulus").write_bytes(text.encode() if isinstance(text, str) else text)
        return run_command("aff-lint", "my grammar.regulus", *options, cwd=tmp_path)

    return run


def test_a_problem_has_a_place_a_code_the_line_and_a_caret(lint):
    assert lint(WARNING).stdout.splitlines() == [
        "my grammar.regulus:1:22: warning W103 the variable Num is used only once",
        "    1 | s:[sem=[[a, b]], num=Num] --> a.",
        "      |                      ^^^ write _ if any value will do",
    ]


@pytest.mark.parametrize(
    ("text", "options", "status"),
    [("s:[] --> a.", ["--strict"], 0), (WARNING, [], 0), (WARNING, ["--strict"], 1), ("s:[ --> a.", [], 1)],
)
def test_exit_status(lint, text, options, status):
    assert lint(text, *options).returncode == status


def test_json(lint):
    (record,) = map(json.loads, lint(WARNING, "--json", "--stats").stdout.splitlines())
    expected = {"file": "my grammar.regulus", "line": 1, "column": 22, "severity": "warning", "code": "W103"}
    assert record.items() >= expected.items()
    assert "Num" in record["message"]


def test_sarif(lint):
    log = json.loads(lint(WARNING, "--sarif").stdout)
    (run,) = log["runs"]
    (result,) = run["results"]
    assert (log["version"], result["ruleId"], result["level"]) == ("2.1.0", "W103", "warning")
    assert result["ruleId"] in [rule["id"] for rule in run["tool"]["driver"]["rules"]]
    assert result["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "my%20grammar.regulus"},
        "region": {"startLine": 1, "startColumn": 22, "endColumn": 25},
    }


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8-sig", "utf-16"])
def test_places_do_not_depend_on_the_encoding(lint, encoding):
    assert lint(f"% é\r\n{WARNING}".encode(encoding)).stdout.startswith("my grammar.regulus:2:22: warning W103")


def test_a_file_that_is_not_text_is_an_error(lint):
    assert "E007" in lint(b"\xff\xfe\x00\xd8\x00").stdout


def test_stats_count_the_kinds_of_rule(run_command, tmp_path):
    rules = "bidirectional_transfer_lexicon([a, b], [c, d]).  transfer_rule([obj=[e, f]], [[g, h]], [subj:obj])."
    (tmp_path / "r.pl").write_text(rules)
    rows = [line.split()[-2:] for line in run_command("aff-lint", "--stats", tmp_path / "r.pl").stdout.splitlines()]
    assert rows[1:] == [["2", "50.0%"], ["1", "25.0%"], ["0", "0.0%"], ["1", "25.0%"], ["4", "100.0%"]]


def test_one_language_of_a_pack(run_command, toy_pack):
    assert "Japanese" in run_command("aff-lint", toy_pack).stdout
    assert run_command("aff-lint", toy_pack, "--lang", "French", "--strict").returncode == 0


@pytest.mark.parametrize(("arguments", "message"), [(["nothing.pl"], "no such file"), (["."], "not a pack")])
def test_what_cannot_be_read(run_command, tmp_path, arguments, message):
    done = run_command("aff-lint", *arguments, cwd=tmp_path)
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
