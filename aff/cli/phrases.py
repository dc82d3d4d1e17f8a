"""`aff phrases`: write the domain's example sentences afresh in every language, from the first that each has."""

import argparse
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from random import Random

from aff.cli import display, shell
from aff.engine import Engine, gender_settings
from aff.grammar.sampler import SamplingError
from aff.pack import Pack
from aff.phrases import FOLDER, SAMPLED, Phrase, read_phrases
from aff.sampling import sample_meaning
from aff.stages import RefusedError
from aff.transfer.bags import Bag, Element, leaves
from aff.transfer.rules import key_of

_DRAWS = 60  # for one concept
_USUAL = 8  # occurrences among the written sentences


def configure(parser: argparse.ArgumentParser) -> None:
    shell.add_pack_options(parser)
    add = parser.add_argument
    add("--src", metavar="L", help="the language that the others follow (default: each file's first)")
    add("--sample", metavar="KEY[,KEY]", help="also draw a short sentence for each concept with such a key")


def run(options: argparse.Namespace) -> int:
    engine, settings = Engine(Pack(options.pack, options.domain)), gender_settings()
    pack, phrases = engine.pack, read_phrases(engine.pack)
    src = pack.language(options.src) if options.src else None
    if options.sample:
        first = src or next((next(iter(own.texts)) for own in phrases), next(iter(pack.languages)))
        phrases = [own for own in phrases if own.topic != SAMPLED]
        phrases += list(_sampled(engine, first, options.sample, phrases))
    topics: dict[str, list[dict[str, str]]] = defaultdict(list)
    status = shell.OK
    for topic, texts in display.with_progress(phrases, "Translating", len(phrases)):
        code = src or next(code for code, text in texts.items() if text)
        others = [own for own in pack.languages if own != code]
        translations = [own for own, _ in engine.translate(texts.get(code, ""), code, others, settings)]
        if error := next((own.error for own in translations if own.error), None):
            if topic == SAMPLED:
                continue
            shell.warn(f"{topic}: {texts.get(code)}: refused at {error.stage}: {error.message}")
            status = shell.SHORTFALL
        topics[topic].append({code: texts.get(code, "")} | {own.tgt: own.text or "" for own in translations})
    for topic, rows in topics.items():
        path = pack.root / "interlingua" / pack.domain / FOLDER / f"{topic}.tsv"
        path.parent.mkdir(exist_ok=True)
        with shell.output(str(path)) as stream:
            for cells in [list(rows[0]), *([row[code] for code in rows[0]] for row in rows)]:
                stream.write("\t".join(cells).rstrip() + "\n")
    return status


def _sampled(engine: Engine, code: str, keys: str, written: Sequence[Phrase]) -> Iterator[Phrase]:
    """Most of what a grammar allows is never said, so a draw is kept only if it is like a written sentence."""
    interlingua, language, random = engine.interlingua, engine.language(code), Random(0)
    seen: Counter[Element] = Counter()
    frames = set()
    for phrase in written:
        with suppress(RefusedError):
            bag = engine.read(phrase.texts.get(code, ""), language)[0][0].meanings[0].bag
            seen.update(leaves(bag))
            frames.add(_frame(bag))
    known = {value for _, value in seen}
    for rule in interlingua.grammar.rules:
        concept = rule.sem[0] if rule.words and type(rule.sem) is tuple and len(rule.sem) == 1 else None
        if type(concept) is not tuple or concept[0] not in keys.split(",") or concept in known:
            continue
        with suppress(SamplingError, RefusedError):
            drawn = (sample_meaning(interlingua, random, rule) for _ in range(_DRAWS))
            for meaning in (own for own in drawn if _frame(own.bag) in frames):
                if all(seen[element] >= _USUAL or element.value == concept for element in leaves(meaning.bag)):
                    yield Phrase(SAMPLED, {code: engine.say(meaning, language, gender_settings()).text})
                    break


def _frame(bag: Bag) -> tuple[str, ...]:
    """The tags and keys of a meaning."""
    return tuple(sorted(f"{tag}={key_of(value)}" for tag, value in leaves(bag)))
