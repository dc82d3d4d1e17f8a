"""One feature grammar, written out for aff and for NLTK, and the time that each takes to find every parse."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from random import Random

import regex

from aff.limits import Budget
from aff.standalone import Standalone
from benchmarks.common import cpu_ms

_FEATURES = {
    "num": "sg, pl",
    "case": "subj, obj",
    "frame": "intransitive, transitive, clausal",
    "sort": "person, thing",
}
_SYNTAX = """
s -> np[num=N,case=subj,sort=S] vp[num=N,sort=S]
s -> s conj s
vp[num=N,sort=S] -> v[num=N,sort=S,frame=intransitive]
vp[num=N,sort=S] -> v[num=N,sort=S,frame=transitive] np[case=obj]
vp[num=N,sort=S] -> v[num=N,sort=S,frame=clausal] s
vp[num=N,sort=S] -> vp[num=N,sort=S] pp
pp -> p np[case=obj]
np[num=N,sort=S] -> det[num=N] nbar[num=N,sort=S]
np[num=pl,sort=S] -> nbar[num=pl,sort=S]
np[num=pl,case=C,sort=S] -> np[case=C,sort=S] conj np[case=C,sort=S]
nbar[num=N,sort=S] -> n[num=N,sort=S]
nbar[num=N,sort=S] -> adj nbar[num=N,sort=S]
nbar[num=N,sort=S] -> nbar[num=N,sort=S] pp
"""
_WORDS = 14  # of each class
_CLASSES = {
    "conj": "conj",
    "p": "p",
    "adj": "adj",
    "a": "det[num=sg]",
    "some": "det[num=pl]",
    "he": "np[num=sg,case=subj,sort=person]",
    "him": "np[num=sg,case=obj,sort=person]",
    "nurse": "n[num=sg,sort=person]",
    "nurses": "n[num=pl,sort=person]",
    "pill": "n[num=sg,sort=thing]",
    "pills": "n[num=pl,sort=thing]",
    "works": "v[num=sg,frame=intransitive]",
    "work": "v[num=pl,frame=intransitive]",
    "takes": "v[num=sg,frame=transitive,sort=person]",
    "take": "v[num=pl,frame=transitive,sort=person]",
    "says": "v[num=sg,frame=clausal,sort=person]",
}
_SENTENCES = (
    "a adj nurse takes some pills p him",
    "he says some nurses take a adj pill p a nurse p pills",
    "a nurse conj he take pills conj some adj pills work",
    "some adj nurses p a pill take him p some adj adj pills",
    "him takes a pills",
)


def _rules() -> Iterator[str]:
    yield from _SYNTAX.strip().splitlines()
    yield from (f"{category} -> '{word}{n}'" for word, category in _CLASSES.items() for n in range(_WORDS))


def _as_regulus() -> str:
    uses: dict[str, set[str]] = {}
    for name, features in regex.findall(r"(?<!['\w])([a-z]+)(?:\[(.*?)\])?", "\n".join(_rules())):
        uses.setdefault(name, {"sem"}).update(regex.findall(r"(\w+)=", features))
    lines = [
        f"feature_value_space({name}s, [[{values}]]). feature({name}, {name}s)." for name, values in _FEATURES.items()
    ]
    lines += [f"category({name}, [{', '.join(sorted(own))}])." for name, own in uses.items()]
    lines += ["top_level_category(top). category(top, [gsem]). top:[gsem=S] --> s:[sem=S]."]
    for at, rule in enumerate(_rules()):
        head, _, *body = rule.split()
        # The semantics is the tree, since aff gives one parse for each meaning.
        parts = [f"D{n}" for n, own in enumerate(body) if not own.startswith("'")]
        sems = [f"[{', '.join([f'r{at}', *parts])}]", *(f"D{n}" for n in range(len(body)))]
        head, *body = (
            regex.sub(r"^([a-z]+)(?:\[(.*)\])?$", rf"\1:[\2,sem={sem}]", own).replace("[,", "[")
            for own, sem in zip([head, *body], sems, strict=True)
        )
        lines.append(f"{head} --> {', '.join(body)}.")
    return "\n".join(lines)


def report() -> None:
    from nltk.grammar import FeatureGrammar
    from nltk.parse import FeatureChartParser

    rules, random = list(_rules()), Random(1)
    peer = FeatureChartParser(FeatureGrammar.fromstring(regex.sub(r"=([A-Z])", r"=?\1", "\n".join(rules))))
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "peer.regulus")).write_text(_as_regulus(), "utf-8")
        own = Standalone.load([path])
    sentences = [[f"{word}{random.randrange(_WORDS)}" for word in text.split()] for text in _SENTENCES * 10]
    ours, theirs = list[int](), list[int]()

    def count(words: list[str]) -> int:
        return sum(1 for _ in own.parser.parse(own.lattice_of_line(" ".join(words)), Budget()).parses(beam=1000))

    time = cpu_ms(lambda: ours.extend(map(count, sentences)))
    peer_time = cpu_ms(lambda: theirs.extend(len(list(peer.parse(words))) for words in sentences))
    counts = f"{sum(ours):,} parses each" if ours == theirs else f"DIFFERENT counts: {ours[:5]} and {theirs[:5]}"
    print(f"parsing with {len(rules)} rules: {peer_time / time:.1f} times as fast as NLTK, with {counts}")
