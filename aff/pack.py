"""A pack: the folders `grammars`, `interlingua` and `rules`, whose languages and domains are found by convention."""

import tomllib
from dataclasses import dataclass
from functools import cached_property
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Any, NamedTuple

from aff.errors import FileError, UsageError, did_you_mean
from aff.text.decoding import check_encoding, decode_source, read_bytes
from aff.text.numbers import NumberFormat
from aff.text.script import Script

FORMAT = 1
DEFAULT_DOMAIN = "clinic"
REWRITE = ".rewrite.pl"
SCRIPTS = {"latin": "latin.Latin", "japanese": "japanese.Japanese", "arabic": "arabic.Arabic", "plain": "script.Script"}


@dataclass(frozen=True)
class Profile:
    """What a `language.toml` says."""

    code: str
    name: str
    aliases: tuple[str, ...]
    script_name: str
    encodings: tuple[str, ...]
    numbers: NumberFormat

    @property
    def script(self) -> Script:
        module, name = SCRIPTS[self.script_name].split(".")  # each has expressions that take a while to compile
        script: Script = getattr(import_module(f"aff.text.{module}"), name)()
        return script


class Manifest(NamedTuple):
    """What a `domain.toml` says."""

    pairs: list[tuple[str, ...]]  # none if every language translates into every other
    general: dict[str, list[str]]  # by language, the general files that are used, if not all are
    triples: dict[str, list[str]]
    open_transfer: bool


def shipped_root() -> Path:
    """The pack inside the wheel, or in a checkout the one beside the package."""
    package = Path(__file__).resolve().parent
    return package / "shipped" if (package / "shipped").is_dir() else package.parent


class Pack:
    """The files of one domain of a pack."""

    def __init__(self, root: str | PathLike[str] | None = None, domain: str = DEFAULT_DOMAIN) -> None:
        self.root = shipped_root() if root is None else Path(root)
        self.domain = domain
        domains = self.domains(self.root)
        if domain not in domains:
            raise UsageError(f"the pack has no domain '{domain}'; it has: {', '.join(domains) or 'none'}")

    @staticmethod
    def domains(root: Path) -> list[str]:
        for name in ("grammars", "interlingua", "rules"):
            if not (root / name).is_dir():
                raise FileError(f"{root} is not a pack: it has no folder '{name}'")
        manifest = root / "interlingua" / "pack.toml"
        if manifest.exists() and (found := read_toml(manifest).get("format", FORMAT)) != FORMAT:
            raise FileError(f"{manifest}: the pack has format {found!r}, and this version of aff reads format {FORMAT}")
        return sorted(path.name for path in (root / "interlingua").iterdir() if _is_visible(path) and path.is_dir())

    @cached_property
    def languages(self) -> dict[str, Profile]:
        """A language takes part in a domain if it has a folder for it. Examples may be in any language."""
        folders = [
            path
            for path in sorted((self.root / "grammars").iterdir())
            if (path / self.domain).is_dir() or (not self.has_grammar and (path / "language.toml").is_file())
        ]
        return {folder.name: _read_profile(folder / "language.toml") for folder in folders}

    @cached_property
    def _codes(self) -> dict[str, str]:
        return {
            alias.casefold(): code
            for code, profile in self.languages.items()
            for alias in (code, profile.name, *profile.aliases)
        }

    def code_of(self, name: str) -> str | None:
        """The code for `fr`, `FR`, `fr-CA` or `French`."""
        wanted = str(name).strip().casefold().replace("_", "-")
        return self._codes.get(wanted) or (None if " " in wanted else self._codes.get(wanted.partition("-")[0]))

    def language(self, name: str) -> str:
        """As `code_of`, for a name that must be known."""
        if code := self.code_of(name):
            return code
        advice = did_you_mean(str(name).casefold(), self._codes)
        known = ", ".join(self.languages) or "no languages"
        raise UsageError(f"unknown language '{name}'; the {self.domain} domain has: {known}. {advice}".strip(". "))

    def check_pair(self, src: str, tgt: str) -> None:
        """A source may always be said back in its own language."""
        pairs = self.manifest.pairs
        if pairs and not any(one == src and tgt in (src, other) for one, other in pairs):
            known = ", ".join(f"{one} to {other}" for one, other in pairs)
            raise UsageError(f"the {self.domain} domain does not translate from {src} to {tgt}; it has: {known}")

    def targets(self, src: str) -> list[str]:
        pairs = self.manifest.pairs
        return [tgt for one, tgt in pairs if one == src] if pairs else list(self.languages)

    @cached_property
    def manifest(self) -> Manifest:
        return _read_manifest(self.root / "interlingua" / self.domain / "domain.toml")

    @property
    def weights_file(self) -> Path:
        return self.root / "interlingua" / self.domain / "weights.tsv"

    def grammar_files(self, code: str) -> list[Path]:
        return self._files(self.root / "grammars" / code, ".regulus")

    def rule_files(self, code: str) -> list[Path]:
        return [path for path in self._files(self.root / "rules" / code, ".pl") if not path.name.endswith(REWRITE)]

    def rewrite_files(self, code: str) -> list[Path]:
        return self._files(self.root / "rules" / code, REWRITE)

    def interlingua_files(self, suffix: str) -> list[Path]:
        return self._files(self.root / "interlingua", suffix)

    def language_file(self, code: str, name: str) -> Path:
        return self.root / "grammars" / code / name

    def domain_files(self, folder: str, suffix: str) -> list[Path]:
        """Tables that have a column for each language are kept with the domain's interlingua."""
        return list(filter(_is_visible, sorted((self.root / "interlingua" / self.domain / folder).glob(f"*{suffix}"))))

    @cached_property
    def has_grammar(self) -> bool:
        """A domain with examples and no concepts of its own is translated by analogy alone."""
        concepts = (self.root / "interlingua" / self.domain).rglob("*.regulus")
        return any(concepts) or not self.domain_files("examples", ".tsv")

    def _files(self, folder: Path, suffix: str) -> list[Path]:
        """The domain's files, then the general ones, so that among equal rules the domain's comes first."""
        chosen = self.manifest.general.get(folder.name)
        general = [path for path in sorted(folder.glob(f"*{suffix}")) if chosen is None or path.name in chosen]
        found = [*sorted((folder / self.domain).rglob(f"*{suffix}")), *general]
        return list(filter(_is_visible, found))


def _is_visible(path: Path) -> bool:
    return not path.name.startswith((".", "#", "~"))


def read_toml(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(decode_source(read_bytes(path), str(path)))
    except tomllib.TOMLDecodeError as error:
        raise FileError(f"{path}: {error}") from None


def _read_manifest(path: Path) -> Manifest:
    given = read_toml(path) if path.exists() else {}
    defaults: dict[str, Any] = {"pairs": [], "general": {}, "triples": {}, "open_transfer": False}
    for key, value in given.items():
        lists = value.values() if type(value) is dict else [value] if type(value) is list else []
        is_sound = all(type(own) is list and all(type(item) is str for item in own) for own in lists)
        if key not in defaults or type(value) is not type(defaults[key]) or not is_sound:
            raise FileError(f"{path}: '{key}' is not a setting of that form. {did_you_mean(key, defaults)}".strip())
    manifest = Manifest(**defaults | given)
    pairs = [tuple(pair.split("-")) for pair in given.get("pairs", ())]
    if any(len(pair) != 2 for pair in pairs) or manifest.triples.keys() - {"heads", "relations", "determiners"}:
        raise FileError(f"{path}: write a pair as en-fr; [triples] has heads, relations and determiners")
    return manifest._replace(pairs=pairs)


def _read_profile(path: Path) -> Profile:
    code = path.parent.name
    defaults: dict[str, Any] = {
        "name": code, "aliases": [], "script": "latin", "encodings": ["cp1252"],
        "decimal_marks": ["."], "group_marks": [","], "digits_from": 11,
    }  # fmt: skip
    given = read_toml(path)
    for key, value in given.items():
        if key not in defaults:
            raise FileError(f"{path}: unknown setting '{key}'; {did_you_mean(key, defaults, 'remove it')}")
        if type(value) is not type(defaults[key]) or (type(value) is list and not all(type(v) is str for v in value)):
            raise FileError(f"{path}: '{key}' should look like {defaults[key]!r}")
    settings = defaults | given
    if settings["script"] not in SCRIPTS:
        raise FileError(f"{path}: unknown script '{settings['script']}'; use one of {', '.join(SCRIPTS)}")
    if not settings["decimal_marks"]:
        raise FileError(f"{path}: 'decimal_marks' needs at least one mark")
    numbers = NumberFormat(tuple(settings["decimal_marks"]), tuple(settings["group_marks"]), settings["digits_from"])
    encodings = tuple(map(check_encoding, settings["encodings"]))
    return Profile(code, settings["name"], tuple(settings["aliases"]), settings["script"], encodings, numbers)
