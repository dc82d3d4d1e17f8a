"""Runs the checks on a pack or on loose files."""

import os
import signal
from collections.abc import Iterable, Sequence
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import cache
from itertools import chain
from pathlib import Path

from aff.cache import cached
from aff.errors import NotationError, Problem, UsageError
from aff.examples.library import Library
from aff.lint.concepts import Concepts
from aff.lint.crossing import Crossing
from aff.lint.grammar import Survey, check_grammar
from aff.lint.reading import Reading
from aff.lint.silencing import apply_silencing
from aff.lint.stats import Stats
from aff.lint.transfer import Ends, RuleChecker
from aff.lint.words import check_pronunciations
from aff.notation.source import Source
from aff.pack import DEFAULT_DOMAIN, Pack, Profile

_WORTH_A_PROCESS = 100_000  # bytes of grammar
_INTERLINGUA = "interlingua"


@dataclass
class Findings:
    problems: list[Problem] = field(default_factory=list)
    stats: Stats = field(default_factory=Stats)
    sources: dict[str, Source] = field(default_factory=dict)

    def add(self, problems: Iterable[Problem], sources: Iterable[Source]) -> None:
        self.problems += problems
        self.sources |= {source.name: source for source in sources}

    def finish(self, complete: bool = True) -> "Findings":
        kept = dict.fromkeys(apply_silencing(self.problems, self.sources.values(), complete))
        self.problems = sorted(kept, key=lambda p: (p.location.file, p.location.line, p.location.column, p.code))
        return self


def lint_files(files: Sequence[Path]) -> Findings:
    """The `.pl` files are one rule set, and the others one grammar."""
    findings = Findings()
    if grammar := [file for file in files if file.suffix.lower() != ".pl"]:
        survey = check_grammar(Reading(grammar))
        findings.add(survey.problems, survey.sources)
        findings.stats.grammars["grammar"] = survey.sizes
    if rules := [file for file in files if file.suffix.lower() == ".pl"]:
        checker = RuleChecker(Reading(rules))
        checker.check(Ends(), Ends())
        findings.add(checker.reading.problems, checker.reading.sources)
        findings.stats.add_rules("rules", checker.rules)
    return findings.finish(complete=False)


def lint_pack(root: Path, domain: str | None = None, languages: Sequence[str] = ()) -> Findings:
    """Every domain and language, unless some are named."""
    domains = [domain] if domain else Pack.domains(root)
    if not domains:
        raise UsageError(f"the pack has no domain: {root / _INTERLINGUA} has no folder in it")
    findings = Findings()
    for name in domains:
        pack = Pack(root, name)
        named = filter(None, map(pack.language if domain or len(domains) == 1 else pack.code_of, languages))
        codes = list(dict.fromkeys(named)) if languages else list(pack.languages)
        before = len(findings.problems)
        if pack.has_grammar:
            _lint_domain(pack, codes, findings, f"{name}/" if name != DEFAULT_DOMAIN and len(domains) > 1 else "")
        if pack.manifest.general:
            # A domain that borrows some general files has no use for all that is in them.
            findings.problems[before:] = [
                own
                for own in findings.problems[before:]
                if own.severity == "error" or name in os.path.relpath(own.location.file, root)
            ]
        _lint_examples(pack, findings)
    return findings.finish(complete=not domain and not languages)


def _lint_examples(pack: Pack, findings: Findings) -> None:
    """Patterns are checked as they are loaded, so the first fault of each direction is reported."""
    library = Library(pack)
    for src, tgt in library.pairs:
        try:
            library.direction(src, tgt)
        except NotationError as error:
            findings.add([error.problem], [])


def _lint_domain(pack: Pack, codes: Sequence[str], findings: Findings, prefix: str) -> None:
    grammars: dict[str, tuple[list[Path], Profile | None]] = {_INTERLINGUA: (pack.interlingua_files(".regulus"), None)}
    grammars |= {code: (pack.grammar_files(code), pack.languages[code]) for code in codes}
    concepts = None
    for name, survey in zip(grammars, _surveys(grammars), strict=True):
        checker = RuleChecker(
            Reading([*pack.rewrite_files(name), *pack.rule_files(name)] if concepts else pack.interlingua_files(".pl"))
        )
        if concepts is None:
            concepts = Concepts(survey, checker)
            problems: Iterable[Problem] = concepts.problems()
            findings.stats.concepts = max(findings.stats.concepts or 0, len(list(concepts.known)))
        else:
            crossing = Crossing(pack.languages[name].name, survey, checker, concepts)
            problems = chain(
                crossing.problems(pack.manifest.open_transfer), check_pronunciations(survey.heard, pack, name)
            )
        findings.add([*survey.problems, *problems], [*survey.sources, *checker.reading.sources])
        findings.stats.grammars[prefix + name] = survey.sizes
        findings.stats.add_rules(prefix + name, checker.rules)


def _surveys(grammars: dict[str, tuple[list[Path], Profile | None]]) -> list[Survey]:
    """Expanding macros is most of the work, so large grammars are read side by side."""
    jobs = [(name, *rest) for name, rest in grammars.items()]
    size = sum(file.stat().st_size for _, files, _ in jobs for file in files if file.is_file())
    workers = min(len(jobs), os.cpu_count() or 1, size // _WORTH_A_PROCESS)
    if workers < 2:
        return [_survey(*job) for job in jobs]
    with ProcessPoolExecutor(workers, initializer=signal.signal, initargs=(signal.SIGINT, signal.SIG_IGN)) as pool:
        return list(pool.map(_survey, *zip(*jobs, strict=True)))


def _survey(name: str, files: Sequence[Path], profile: Profile | None) -> Survey:
    script, salt = profile.script if profile else None, f"{profile!r}{_linter()}"
    return cached(f"{name}.lint", files, lambda loader: check_grammar(Reading(files, loader), script), salt)


@cache
def _linter() -> str:
    """The linter's own source, so that a changed check is never answered from the cache."""
    return "".join(path.read_text("utf-8") for path in sorted(Path(__file__).parent.glob("*.py")))
