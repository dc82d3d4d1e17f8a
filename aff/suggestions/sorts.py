"""The interlingua's sorts and concepts as a thesaurus, arranged by `interlingua/thesaurus.toml`."""

from pathlib import Path

from aff.analogy.channel import WordClass
from aff.analogy.thesaurus import Node, Thesaurus
from aff.errors import FileError
from aff.interlingua import Interlingua
from aff.notation.terms import Term, variables
from aff.pack import read_toml

NUMBER = "number"


class Sorts:
    """A concept's node is its group, its key and its value. A key that is in no group is a group of its own."""

    def __init__(self, interlingua: Interlingua, path: Path) -> None:
        given = read_toml(path) if path.exists() else {}
        tables = {name: _by_key(given.get(name, {}), name, path) for name in ("groups", "classes", "guards")}
        self._groups, self._classes, self._guards = tables.values()
        self.beside = {key: host for host, key in _by_key(given.get("beside", {}), "beside", path).items()}
        self.fixed = {key for key, name in self._classes.items() if name == "frame"}
        self.persons = list(_by_key(given.get("persons", {}), "persons", path))
        declared = [concept for concept in interlingua.grammar.concepts if not variables(concept)]
        self._nodes = {concept: self._node(*concept) for concept in declared if len(concept) == 2}
        self.thesaurus = Thesaurus([*self._nodes.values(), *map(self.number, range(10))])

    def node(self, concept: Term) -> Node | None:
        return self._nodes.get(concept)

    def number(self, value: object) -> Node:
        return self._node(NUMBER, value)

    def word_class(self, node: Node) -> WordClass:
        name = self._classes.get(node[1], "strong")
        return "function" if name == "function" else "light" if name == "light" else "strong"

    def guard(self, node: Node) -> str:
        return NUMBER if node[1] == NUMBER else self._guards.get(node[1], "")

    def _node(self, key: str, value: Term) -> Node:
        return self._groups.get(key, key), key, str(value)


def _by_key(table: object, name: str, path: Path) -> dict[str, str]:
    if not isinstance(table, dict) or not all(isinstance(keys, list) for keys in table.values()):
        raise FileError(f"{path}: each entry of [{name}] should be a list of the interlingua's keys")
    return {str(key): label for label, keys in table.items() for key in keys}
