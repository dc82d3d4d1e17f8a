"""The parser and the generator against a naive reference, on small random grammars.

The reference shares no code with the engine. It tries every value for every variable and lists every phrase up
to a size. Recursion always adds a noun, so each size has finitely many phrases.
"""

from collections import defaultdict
from itertools import product
from typing import NamedTuple

from hypothesis import assume, given, settings
from hypothesis import strategies as st

PHRASES = ["s", "t", "u"]
VALUES = {"x": "x", "y": "y", "_": "xy", r"(x\/y)": "xy", r"(\(x))": "y"}
MOST = 4  # words in a sentence; a bag has fewer elements


class Category(NamedTuple):
    symbol: str
    f: str
    g: str
    optional: bool = False


class Rule(NamedTuple):
    mother: Category
    body: list  # words and categories
    sem: list  # daughters by position, elements, and (kind, label, inner ...) around them


def random_grammar(random):
    def category(symbol, optional=False):
        return Category(symbol, *random.choices([*VALUES, "A", "B"], [2, 2, 4, 1, 1, 5, 2], k=2), optional)

    rules = [Rule(category("n"), [random.choice("ab")], [["n", name]]) for name in random.choices("ab", k=3)]
    for level in [0, 1, 2, *random.choices(range(3), k=random.randint(1, 3))]:
        recursive = len(rules) > 5 and random.random() < 0.7
        symbols = random.choices(PHRASES if recursive else ["n", *PHRASES[level + 1 :]], k=random.randint(level < 1, 2))
        body = [category(symbol, random.random() < 0.3) for symbol in symbols] + ["w"] * (random.random() < 0.3)
        shape = random.choice(["plain", "plain", "tag", "preposition", "clause", "conj"])
        nouns = [
            category("n") for _ in range(2 if shape == "conj" else recursive or shape in ("clause", "preposition"))
        ]
        body += nouns + [Category("p", "_", "_")] * (shape == "preposition")
        random.shuffle(body)
        own = [at for at, part in enumerate(body) if any(part is noun for noun in nouns)]
        rest = [at for at, part in enumerate(body) if part != "w" and part.symbol != "p" and at not in own]
        cut = random.randint(0, len(rest))
        inside, outside = own[:1] + rest[:cut], rest[cut:] + [["m", "c"]] * (random.random() < 0.2)
        label = next((at for at, part in enumerate(body) if part[0] == "p"), random.choice(["in", "of"]))
        wrapped = {"plain": inside, "clause": [("clause", None, inside)], "conj": [("conj", "or", inside, own[1:])]}
        rules.append(Rule(category(PHRASES[level]), body, wrapped.get(shape, [("tag", label, inside)]) + outside))
    return [*rules, *(Rule(Category("p", "_", "_"), [word], word) for word in ("in", "on"))]


def written(rules):
    def part(item):
        if isinstance(item, int):
            return f"S{item}"
        if isinstance(item, list):
            return f"[[{', '.join(item)}]]"
        kind, label, *inner = item
        labels = [] if label is None else [label if isinstance(label, str) else part(label)]
        return f"[[{', '.join([kind, *labels, *map(semantics, inner)])}]]"

    def semantics(items):
        return items if isinstance(items, str) else f"concat({', '.join(['[]', *map(part, items)])})"

    def category(c, sem):
        return f"{'?' * c.optional}{c.symbol}:[sem={sem}, f={c.f}, g={c.g}]"

    lines = ["feature_value_space(v, [[x, y]]). feature(f, v). feature(g, v). top_level_category(s)."]
    lines += [f"category({symbol}, [sem, f, g])." for symbol in (*PHRASES, "n", "p")]
    for mother, body, sem in rules:
        daughters = [d if isinstance(d, str) else category(d, f"S{at}") for at, d in enumerate(body)]
        lines.append(f"{category(mother, semantics(sem))} --> {', '.join(daughters) or '[]'}.")
    return "\n".join(lines)


def evaluate(items, daughters):
    if isinstance(items, str):
        return items
    result = ()
    for item in items:
        if isinstance(item, int):
            result += daughters[item]
        elif isinstance(item, list):
            result += (tuple(item),)
        else:
            kind, label, *inner = item
            labels = () if label is None else (label if isinstance(label, str) else daughters[label],)
            result += ((kind, *labels, *(evaluate(own, daughters) for own in inner)),)
    return result


def sentences(rules):
    """Every (words, semantics) of the top category, or None if there are too many to list."""
    phrases = defaultdict(set)
    while True:
        before = sum(map(len, phrases.values()))
        for (mother, body, sem), a, b in product(rules, "xy", "xy"):
            allowed = VALUES | {"A": a, "B": b}
            partial = [((), ())]
            for part in body:
                if isinstance(part, str):
                    options = {((part,), None)}
                else:
                    cells = product([part.symbol], allowed[part.f], allowed[part.g])
                    options = set().union(*(phrases[cell] for cell in cells), [((), ())] * part.optional)
                partial = [(w + more, (*d, s)) for w, d in partial for more, s in options if len(w + more) <= MOST]
            made = {(words, evaluate(sem, daughters)) for words, daughters in partial}
            for cell in product([mother.symbol], allowed[mother.f], allowed[mother.g]):
                phrases[cell] |= made
            if len(made) > 400:
                return None
        if sum(map(len, phrases.values())) == before:
            return set().union(*(phrases[cell] for cell in product("s", "xy", "xy")))


def text(term):
    return term if isinstance(term, str) else f"[{','.join(map(text, term))}]"


def elements(items, tag):
    for kind, *rest in items:
        if kind == "tag":
            yield from elements(rest[1], rest[0])
        elif kind == "clause":
            yield f"{tag}=[clause,{bag(rest[0])}]"
        elif kind == "conj":
            yield f"[conj,{rest[0]},{bag(rest[1], tag)},{bag(rest[2], tag)}]"
        else:
            yield f"{tag}={text((kind, *rest))}"


def bag(items, tag="null"):
    return text(sorted(elements(items, tag)))


@settings(max_examples=settings.default.max_examples * 3 // 2)
@given(st.randoms(use_true_random=True))
def test_the_parser_and_generator_agree_with_the_reference(grammar_of, random):
    rules = random_grammar(random)
    expected = sentences(rules)
    assume(expected)
    source = written(rules)
    grammar = grammar_of(source)
    meanings, wordings = defaultdict(set), defaultdict(set)
    for words, sem in expected:
        meanings[" ".join(words)].add(text(sem))
        wordings[bag(sem)].add(" ".join(words))

    noise = [" ".join(random.choices(["a", "b", "w", "in"], k=random.randint(0, MOST))) for _ in range(10)]
    for sentence in random.sample(sorted(meanings), min(10, len(meanings))) + noise:
        assert sorted(grammar.nested(sentence)) == sorted(meanings[sentence]), f"{sentence}\n{source}"

    real = random.sample(sorted(wordings), min(4, len(wordings)))
    altered = [own.replace(*random.sample(["null=", "in=", "of="], 2), 1).replace("n,a", "n,b", 1) for own in real]
    for own in real:
        short = {sentence for sentence in grammar.generate(own) if len(sentence.split()) <= MOST}
        assert short == wordings[own], f"{own}\n{source}"
    for own in altered:
        for sentence in grammar.generate(own)[:5]:
            assert any(sorted(found) == sorted(own) for found in grammar.bags(sentence)), f"{own}\n{source}"
