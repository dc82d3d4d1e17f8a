"""Says how a line was translated, stage by stage, or why it was refused."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice

from aff.grammar.features import State
from aff.grammar.forest import Derivation, Edge
from aff.grammar.machines import Machines
from aff.grammar.model import Settings, is_word_symbol
from aff.grammar.parser import Chart
from aff.interlingua import Interlingua
from aff.limits import Budget, LimitError
from aff.notation.source import Origin
from aff.notation.terms import show
from aff.stages import RefusedError
from aff.transfer.bags import Bag, leaves, show_bag, show_element
from aff.translator import Trace

_CLASHES = 4


@dataclass
class Step:
    """One line of an explanation, with the rule behind it and the lines under it."""

    text: str
    origin: str | None = None
    steps: list["Step"] = field(default_factory=list)


def explain(trace: Trace, interlingua: Interlingua, settings: Settings) -> list[Step]:
    steps = []
    for reading, *_ in trace.readings:
        normal = " ".join(show_bag(meaning.bag) for meaning in reading.meanings)
        steps += [
            Step("parse", None, [tree(reading.parse)]),
            Step(f"source AFF: {show_bag(reading.bag)}"),
            Step(f"transfer: {show_bag(reading.transferred.bag)}", None, _rules(reading.transferred.rules)),
            Step(f"interlingua: {normal}", None, _rules(reading.normalised)),
            Step(f"gloss: {' | '.join(meaning.gloss for meaning in reading.meanings)}"),
        ]
    for text, derivation, transferred in trace.renderings:
        steps += [
            Step(f"target AFF: {show_bag(transferred.bag)}", None, _rules(transferred.rules)),
            Step("generate", None, [tree(derivation)]),
            Step(f"verified: {text}"),
        ]
    if failure := trace.failure:
        steps.append(Step(f"refused at {failure.refusal.stage}: {failure.refusal.message}"))
        with suppress(LimitError, RecursionError):
            steps[-1].steps = list(_reasons(failure, interlingua, settings))
    return steps


def tree(derivation: Derivation) -> Step:
    rule, symbol = derivation.rule, derivation.edge.category.symbol
    if is_word_symbol(symbol):
        return Step(words_of(derivation))
    label = f"{symbol}: {words_of(derivation)}" if rule.words else symbol
    return Step(label, str(rule.origin) if rule.origin.line else None, list(map(tree, derivation.daughters)))


def words_of(derivation: Derivation) -> str:
    return " ".join(word.written for part in derivation.walk() for word in part.rule.words)


def _rules(origins: Iterable[Origin]) -> list[Step]:
    return [Step("rule", str(origin)) for origin in dict.fromkeys(origins)]


def _reasons(failure: RefusedError, interlingua: Interlingua, settings: Settings) -> Iterator[Step]:
    language, stage = failure.language, failure.refusal.stage
    if language and failure.lattice and stage == "parse":
        chart = language.parser.parse(failure.lattice, Budget(), filtered=False)
        found = [
            Step(f"{d.edge.category.symbol}: {words_of(d)}", str(d.rule.origin)) for d in longest_constituents(chart)
        ]
        yield Step("longest constituents", None, found)
        if clashes := list(islice(_clashes(chart), _CLASHES)):
            yield Step("features that clashed", None, clashes)
    for bag in failure.bags[:2]:
        if stage == "interlingua":
            yield Step(f"not well formed: {show_bag(bag)}", None, list(_unsaid(bag, interlingua, frozenset())))
        elif stage == "generate" and language:
            yield Step(f"target AFF: {show_bag(bag)}", None, list(_unsaid(bag, language, settings)))
        else:
            yield Step(f"AFF: {show_bag(bag)}")
    yield from (Step(f"'{text}' read back as: {meaning}") for text, meaning in failure.rejected[:3])


def longest_constituents(chart: Chart) -> list[Derivation]:
    """The fewest constituents that together span the sentence."""
    best: dict[int, list[Edge]] = {0: []}
    for end, edges in enumerate(chart.edges):
        # Of the edges over one span, the last one found is the highest in the tree.
        options = [[*best[start], edge] for (start, _), edge in reversed(edges.items()) if start in best]
        options += [best[start] for start in range(end) if start in best and not options and start == end - 1]
        if options:
            best[end] = min(options, key=len)
    found = [next(chart.derivations([edge], beam=1), None) for edge in best.get(len(chart.edges) - 1, [])]
    return [derivation for derivation in found if derivation]


def _clashes(chart: Chart) -> Iterator[Step]:
    """Rules that found a daughter of the right category with the wrong features, the widest first."""
    unifier, near = chart.parser.unifier, []
    for end, edges in enumerate(chart.edges):
        for (start, category), edge in edges.items():
            for active in chart.waiting[start].get(category.symbol, ()):
                mother = active.state.plan.mother.symbol
                made = any(at == active.start and other.symbol == mother for at, other in edges)
                if not made and not unifier.step(active.state, category):
                    left = len(active.state.plan.daughters) - active.state.dot
                    near.append((left > 1, active.start - end, active.state, edge))
    seen: set[tuple[Origin, str]] = set()
    for _, _, state, edge in sorted(near, key=lambda entry: entry[:2]):
        if (step := _clash(chart, state, edge)) and (state.plan.label.origin, step.text) not in seen:
            seen.add((state.plan.label.origin, step.text))
            yield step


def _clash(chart: Chart, state: State, edge: Edge) -> Step | None:
    clash, derivation = chart.parser.unifier.clash(state, edge.category), next(chart.derivations([edge], beam=1), None)
    if not clash or not derivation:
        return None
    (feature, _, space), wanted, found = clash
    text = f"{state.plan.mother.symbol} needs {state.wants} with {feature}={space.describe(wanted)}"
    return Step(f"{text}, but '{words_of(derivation)}' has {space.describe(found)}", str(state.plan.label.origin))


def _unsaid(bag: Bag, machines: Machines, settings: Settings) -> Iterator[Step]:
    realisations = machines.generator(settings).generate(bag, Budget())
    goal = realisations.goal
    covers = [
        (edge.value[0], edge) for (_, kind), edges in realisations.edges.items() if kind == "bag" for edge in edges
    ]
    said = 0
    for mask, _ in covers:
        said |= mask
    missing = [e for e in leaves(bag) if not any(bit & said for bit, _, _ in goal.places[e.value])]
    if missing:
        yield Step(f"no word or rule gives: {', '.join(map(show_element, missing))}")
    mask, edge = max(reversed(covers), key=lambda cover: cover[0].bit_count(), default=(0, None))
    if edge and not missing:
        tagged = [(tag, value) for value, own in goal.places.items() for bit, tag, _ in own if bit & goal.whole & ~mask]
        left = ", ".join(f"{show(tag or '_')}={show(value)}" for tag, value in tagged) or "the rest"
        yield Step(f"the largest phrase is {edge.category.symbol}, which could not be joined to {left}")
