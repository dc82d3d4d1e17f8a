"""A grammar's declarations: value spaces, features and categories, declared or inferred."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import prod

from aff.errors import Report, did_you_mean
from aff.grammar.features import Layout, Space
from aff.limits import deeper
from aff.notation.loader import reporting
from aff.notation.source import Item
from aff.notation.terms import Compound, Partial, Term, Var, is_compound, is_number, parts, show, subterms
from aff.notation.unify import unify

SEMANTIC_FEATURES = ("sem", "gsem")
_CELLS = 100_000
ARITIES = {
    "feature_value_space": (2,), "feature": (2,), "category": (2,), "top_level_category": (1,),
    "lexical_feature_default": (2,), "specialises": (3,), "ignore_specialises": (3,),
    "feature_value_space_substitution": (3,), "ignore_feature": (1,), "feature_instantiation_schedule": (1,),
    "external_grammar": (2,), "numeral_category": (1,), "exclusive_tags": (1,), "interlingua_constant": (1, 2),
    "said_alike": (1,), "better_collocation": (2,), "orthography_rewrite": (2,), "letter_class": (2,),
    "read_as": (2,), "keep_pause": (1,), "filler": (1,), "unmarked": (1,), "generation_preference": (2,),
}  # fmt: skip


def spliced(term: Term, item: Item) -> list[Term]:
    """The members of a list, with the lists inside it spliced in."""
    members: list[Term] = []
    if isinstance(term, Partial):
        if not isinstance(term.tail, Var):
            members.append(term.tail)
        term = term.items
    if type(term) is not tuple:
        raise item.error("E005", f"{show(term)} is not a list", "put it in square brackets", term)
    for member in term:
        if isinstance(member, (tuple, Partial)):
            members += spliced(member, item)
        else:
            members.append(member)
    return members


class Declarations:
    def __init__(self, items: Sequence[Item], report: Report) -> None:
        self.report = report
        self.rules: list[Item] = []
        self._items: dict[str, list[Item]] = defaultdict(list)
        for item in items:
            with reporting(item, report):
                self._sort(item)
        self.ignored = {feature for (feature,) in self.arguments("ignore_feature")}
        self.inferred = not self._items["category"]
        self.spaces = self._read_spaces()
        self.features = self._read_features()
        self.layouts = self._infer_categories() if self.inferred else self._read_categories()
        self._values: dict[tuple[Term, Term], int] = {}
        self.defaults: dict[str, int] = {}
        for item in self._items["lexical_feature_default"]:
            with reporting(item, report):
                feature, value = item.term.args
                if feature not in self.ignored:
                    self.defaults[feature] = self.value(value, self.space_of(feature, item), feature, item)

    def items(self, name: str) -> list[Item]:
        return self._items[name]

    def arguments(self, name: str) -> list[tuple[Term, ...]]:
        return [item.term.args for item in self._items[name]]

    def layout(self, symbol: Term, item: Item) -> Layout:
        if symbol not in self.layouts:
            advice = did_you_mean(symbol, self.layouts, f"declare it with category({show(symbol)}, [sem])")
            raise item.error("E010", f"'{symbol}' is not a declared category", advice, symbol)
        return self.layouts[symbol]

    def space_of(self, feature: Term, item: Item) -> Space:
        if feature not in self.features:
            known = [*self.features, *SEMANTIC_FEATURES]
            advice = did_you_mean(feature, known, f"declare it with feature({show(feature)}, Space)")
            raise item.error("E011", f"'{feature}' is not a declared feature", advice, feature)
        return self.features[feature]

    def value(self, term: Term, space: Space, feature: Term, item: Item) -> int:
        """The set of cells that a value names."""
        cells = self._values.get((space.name, term))
        if cells is None:
            cells = self._values[space.name, term] = self._value(term, space, feature, item, ())
        return cells

    def _value(self, term: Term, space: Space, feature: Term, item: Item, via: tuple[Term, ...]) -> int:
        def inner(part: Term) -> int:
            deeper(len(via))
            return self._value(part, space, feature, item, (*via, term))

        match term:
            case Var() if not via:
                return space.everything
            case Compound("\\/", (left, right)):
                return inner(left) | inner(right)
            case Compound("/\\", (left, right)):
                return inner(left) & inner(right)
            case Compound("\\", (negated,)):
                return space.everything ^ inner(negated)
        if term not in via:
            for old, new, name in self.arguments("feature_value_space_substitution"):
                if (old, name) == (term, space.name):
                    return inner(new)
        dropped = self.arguments("ignore_specialises")
        links = [link for link in self.arguments("specialises") if link[1:] == (term, space.name)]
        below = [link[0] for link in links if not any(unify(link, pattern, {}) for pattern in dropped)]
        if term not in space.cells and not links:
            if via and (term, via[-1], space.name) in self.arguments("specialises"):
                return 0
            advice = did_you_mean(term, space.cells, f"use one of {', '.join(map(show, space.cells))}"[:120])
            name = term if isinstance(term, str) else show(term)
            raise item.error("E012", f"'{name}' is not a value of {feature}", advice, term)
        cells = space.cells.get(term, 0)
        for sub in below:
            cells |= 0 if sub in via else inner(sub)
        return cells

    def _sort(self, item: Item) -> None:
        term = item.term
        if is_compound(term, "-->", 2):
            self.rules.append(item)
        elif isinstance(term, Compound) and len(term.args) in ARITIES.get(term.name, ()):
            self._items[term.name].append(item)
        else:
            name = term.name if isinstance(term, Compound) else show(term)
            advice = f"it takes {ARITIES[name][0]} arguments" if name in ARITIES else ""
            known = [*ARITIES, "macro", "default_macro", "include", "parse_only", "labelled_item", "ignore_item"]
            advice = advice or did_you_mean(name, known, "a rule has the form mother:[...] --> daughters")
            raise item.error("E005", f"{show(term)[:60]} is neither a rule nor a declaration", advice, term)

    def _read_spaces(self) -> dict[Term, Space]:
        shapes: dict[Term, list[dict[Term, None]]] = {}
        for item in self._items["feature_value_space"]:
            with reporting(item, self.report):
                name, written = item.term.args
                if type(written) is not tuple or not written or not all(type(d) is tuple for d in written):
                    raise item.error("E005", "a value space is a list of lists", "write [[sg, pl], [1, 2, 3]]", name)
                before = shapes.get(name, [{} for _ in written])
                if len(before) != len(written):
                    raise item.error("E013", f"'{name}' was declared with {len(before)} dimensions", culprit=name)
                shape = [old | dict.fromkeys(spliced(new, item)) for old, new in zip(before, written, strict=True)]
                if prod(map(len, shape)) > _CELLS:
                    raise item.error("E002", f"'{name}' has more than the limit of {_CELLS:,} cells", "split it", name)
                shapes[name] = shape
        for old, new, name in self.arguments("feature_value_space_substitution"):
            shape = shapes.get(name, [])
            if isinstance(new, str | int) and not any(new in dimension for dimension in shape):
                shape[:] = [{new if atom == old else atom: None for atom in dimension} for dimension in shape]
        return {name: Space(name, [list(d) or [None] for d in shape]) for name, shape in shapes.items()}

    def _read_features(self) -> dict[str, Space]:
        features: dict[str, Space] = {}
        for item in self._items["feature"]:
            feature, name = item.term.args
            if feature in self.ignored or feature in SEMANTIC_FEATURES:
                continue
            with reporting(item, self.report):
                if name not in self.spaces:
                    advice = did_you_mean(name, self.spaces, "declare it with feature_value_space")
                    raise item.error("E014", f"'{name}' is not a declared value space", advice, name)
                if features.setdefault(feature, self.spaces[name]).name != name:
                    raise item.error("E013", f"'{feature}' was declared with another value space", culprit=feature)
        return features

    def _read_categories(self) -> dict[str, Layout]:
        members: dict[str, dict[str, Space]] = {}
        for item in self._items["category"]:
            with reporting(item, self.report):
                symbol, written = item.term.args
                if not isinstance(symbol, str):
                    raise item.error("E005", f"{show(symbol)} cannot name a category", "use an atom", symbol)
                own = members.setdefault(symbol, {})
                for feature in spliced(written, item):
                    with reporting(item, self.report):
                        if feature not in self.ignored and feature not in SEMANTIC_FEATURES:
                            own[feature] = self.space_of(feature, item)
        return {symbol: Layout(symbol, features.items()) for symbol, features in members.items()}

    def _infer_categories(self) -> dict[str, Layout]:
        """Each category has the features that it is used with. Undeclared features share one space."""
        members: dict[str, dict[str, None]] = defaultdict(dict)
        atoms: dict[Term, None] = {"*other*": None}
        for item in self.rules:
            with reporting(item, self.report):
                mother = item.term.args[0]
                if isinstance(mother, str):
                    members[mother] |= {}
                for symbol, pairs in (part.args for part in _categories(item.term)):
                    members[symbol] |= {}
                    for feature, value in (pair.args for pair in spliced(pairs, item) if is_compound(pair, "=", 2)):
                        if feature not in SEMANTIC_FEATURES and feature not in self.ignored:
                            members[symbol][feature] = None
                            atoms |= {a: None for a in subterms(value) if isinstance(a, str) or is_number(a)}
        shared = Space("*inferred*", [list(atoms)])
        for features in members.values():
            for feature in features:
                self.features.setdefault(feature, shared)
        return {symbol: Layout(symbol, [(f, self.features[f]) for f in own]) for symbol, own in members.items()}


def _categories(term: Term) -> Iterator[Compound]:
    stack = [term]
    while stack:
        term = stack.pop()
        if not is_compound(term, ":", 2):
            stack += reversed(parts(term))
        elif isinstance(term.args[0], str):
            yield term
