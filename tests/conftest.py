"""Settings and fixtures that all the tests share."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from aff.grammar.compiler import compile_grammar
from aff.grammar.machines import Tables
from aff.grammar.preferences import read_preferences
from aff.limits import Budget
from aff.notation.loader import Loader
from aff.notation.reader import read_term
from aff.notation.source import Source
from aff.notation.terms import show
from aff.standalone import Standalone
from aff.text.spelling import Speller
from aff.transfer.bags import bag_from_term, flatten, show_bag
from aff.transfer.engine import Transfer
from aff.transfer.rules import compile_rules

ROOT = Path(__file__).resolve().parent.parent
_MODULES = {"aff": "toolbox", "aff-translate": "translate", "aff-lint": "lint"}

settings.register_profile("ci", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck))
settings.register_profile("long", settings.get_profile("ci"), derandomize=False, max_examples=3000)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "ci"))


@pytest.fixture(scope="session", autouse=True)
def _cache_folder(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("AFF_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        patch.delenv("AFF_DEBUG", raising=False)
        yield


def _items(source):
    return Loader().load([Source("test", source) if isinstance(source, str) else source])


class Grammar:
    """A grammar, from its text or its path, that takes and gives strings."""

    def __init__(self, source):
        items = _items(source)
        self.machines = Standalone(Tables.of(compile_grammar(items)), Speller(items), read_preferences(items))

    def _parses(self, sentence):
        return list(self.machines.parser.parse(self.machines.lattice_of_line(sentence), Budget()).parses())

    def nested(self, sentence):
        return [show(parse.value) for parse in self._parses(sentence)]

    def bags(self, sentence):
        bags = [flatten(parse.value) for parse in self._parses(sentence)]
        return [None if bag is None else show_bag(bag) for bag in bags]

    def accepted(self, *sentences):
        return [sentence for sentence in sentences if self._parses(sentence)]

    def generate(self, bag, **settings):
        found = self.machines.generator(frozenset(settings.items())).generate(bag_from_term(read_term(bag)), Budget())
        return list(dict.fromkeys(map(self.machines.text, found.sentences(self.machines.preferences, beam=64))))


class Rules:
    """Transfer rules, from their text or their path, that take and give strings."""

    def __init__(self, source):
        self.rules = compile_rules(_items(source))

    def all(self, bag, reverse=False):
        results = Transfer(self.rules[reverse]).results(bag_from_term(read_term(bag)), Budget())
        return [show_bag(result.bag) for result in results]

    def best(self, bag, reverse=False):
        return next(iter(self.all(bag, reverse)), None)

    def untranslated(self, bag):
        return show_bag(Transfer(self.rules.forward).untranslated(bag_from_term(read_term(bag)), Budget()))


@pytest.fixture(scope="session")
def grammar_of():
    return Grammar


@pytest.fixture(scope="session")
def rules_of():
    return Rules


@pytest.fixture(scope="session")
def data():
    return ROOT / "tests" / "data"


@pytest.fixture
def toy_pack(data, tmp_path):
    """A copy of the toy pack, which a test may change."""
    return shutil.copytree(data / "toy", tmp_path / "toy")


@pytest.fixture(scope="session")
def command_line():
    """The arguments that start one of the commands from this checkout."""

    def arguments(name, *rest):
        find = f"import sys; sys.path.insert(0, {str(ROOT)!r}); from aff.cli.{_MODULES[name]} import main"
        return [sys.executable, "-c", f"{find}; sys.exit(main())", *map(str, rest)]

    return arguments


@pytest.fixture(scope="session")
def run_command(command_line):
    """Runs a command as a user would, and checks that it does not crash."""

    def run(*arguments, stdin=b"", env=None, cwd=None):
        given = stdin.encode() if isinstance(stdin, str) else stdin
        done = subprocess.run(
            command_line(*arguments), input=given, capture_output=True, env=os.environ | (env or {}), cwd=cwd
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert "Traceback" not in done.stderr
        assert "internal error" not in done.stderr
        return done

    return run


@pytest.fixture(scope="session")
def needs_program():
    """Skips a test whose system package is missing. In CI, where none may be, it fails."""

    def check(name, is_there=None):
        if not (shutil.which(name) if is_there is None else is_there):
            (pytest.fail if os.environ.get("AFF_CI") else pytest.skip)(f"{name} is not installed")

    return check
