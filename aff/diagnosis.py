"""Finds where a refused sentence came to grief: in the parser's chart, or in the generator's."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from aff.grammar.features import Slot
from aff.grammar.forest import Derivation, Edge
from aff.grammar.machines import Machines
from aff.grammar.model import Rule, Settings, Word
from aff.grammar.parser import Active, Chart
from aff.limits import Budget
from aff.text.script import GLUE
from aff.text.vocabulary import MARKS
from aff.transfer.bags import Bag, Element, leaves


class Clash(NamedTuple):
    """A rule that found a daughter of the right category with the wrong value of a feature."""

    rule: Rule
    daughter: Derivation
    feature: str
    wanted: str
    found: str


class Misfit(NamedTuple):
    """Why a grammar cannot generate a bag."""

    wordless: Bag = ()  # elements that no word or rule gives
    largest: str | None = None  # otherwise, the category of the largest phrase
    left_over: Bag = ()  # and the elements that it leaves out


def words_of(derivation: Derivation) -> str:
    return " ".join(word.written for word in derivation.words())


def longest_constituents(chart: Chart) -> list[Derivation]:
    """The fewest constituents that together span the words, each under the most specific of its categories."""
    last = _before_final_mark(chart)
    best: dict[int, list[Edge]] = {0: []}
    for end, edges in enumerate(chart.edges[: last + 1]):
        # Of the edges over one span, the first one found is the lowest in the tree.
        options = [[*best[edge.extent[0]], edge] for edge in edges if edge.extent[0] in best]
        if options or end - 1 in best:  # a word that is only part of a longer entry is passed over
            best[end] = min(options, key=len) if options else best[end - 1]
    return [found for edge in best[last] if (found := _best(chart, edge))]


def _before_final_mark(chart: Chart) -> int:
    arcs = chart.lattice.arcs
    marks = [isinstance(word, Word) and word.written.strip(GLUE) in MARKS for _, word, _ in arcs[-2:][0]]
    return len(arcs) - 1 - (bool(marks) and all(marks))


def _best(chart: Chart, edge: Edge) -> Derivation | None:
    return next(chart.derivations([edge], beam=1), None)


def clashes(chart: Chart) -> Iterator[Clash]:
    """One for each rule, starting with the rule that would have covered most of the sentence."""
    unifier, near = chart.parser.unifier, []
    ends: dict[tuple[int, str], set[int]] = {}
    for end, edges in enumerate(chart.edges):
        for edge in edges:
            ends.setdefault((edge.extent[0], edge.category.symbol), set()).add(end)
    for end, edges in enumerate(chart.edges):
        for edge in edges:
            start, category = edge.extent[0], edge.category
            for active in chart.waiting[start].get(category.symbol, ()):
                plan, dot = active.state.plan, active.state.dot
                if not unifier.step(active.state, category):
                    reach = _ends_after(plan.daughters[dot + 1 :], end, ends, chart)
                    if reach := reach - ends.get((active.start, plan.mother.symbol), set()):
                        near.append(((active.start - max(reach), plan.label.parse_only, start - end), active, edge))
    seen = set()
    for _, active, edge in sorted(near, key=lambda entry: entry[0]):
        if active.state.plan.label.origin not in seen and (clash := _clash(chart, active, edge)):
            seen.add(clash.rule.origin)
            yield clash


def _ends_after(daughters: Sequence[Slot], start: int, ends: dict[tuple[int, str], set[int]], chart: Chart) -> set[int]:
    """Where a run of daughters could end, whatever their features."""
    nodes = {start}
    for daughter in daughters:
        stay = nodes if daughter.symbol in chart.parser.empties else set()
        nodes = stay.union(*(ends.get((node, daughter.symbol), ()) for node in nodes))
    return nodes


def _clash(chart: Chart, active: Active, edge: Edge) -> Clash | None:
    clash, daughter = chart.parser.unifier.clash(active.state, edge.category), _best(chart, edge)
    if not clash or not daughter:
        return None
    (feature, _, space), wanted, found = clash
    return Clash(active.state.plan.label, daughter, feature, space.describe(wanted), space.describe(found))


def misfit(bag: Bag, machines: Machines, settings: Settings) -> Misfit:
    generator = machines.generator(settings)
    realisations = generator.generate(bag, Budget(), every_phrase=True)
    goal = realisations.goal
    edges = [edge for (_, kind), own in realisations.edges.items() if kind == "bag" for edge in own]
    given = {value for value, places in goal.places.items() if any(p[0] & e.value[0] for p in places for e in edges)}
    given |= generator.spelt_out()
    if wordless := tuple(element for element in leaves(bag) if element.value not in given):
        return Misfit(wordless)
    tops = machines.grammar.tops
    largest = max(edges, key=lambda e: ((e.value[0] & goal.whole).bit_count(), e.category.symbol in tops), default=None)
    if largest is None:
        return Misfit()
    missing = goal.whole & ~largest.value[0]
    left = [Element(tag, value) for value, places in goal.places.items() for bit, tag, _ in places if bit & missing]
    nested = [element for element in bag if element.value not in goal.places] if missing else []
    return Misfit((), largest.category.symbol, tuple(left or nested))
