"""`aff phrases`: write the domain's example sentences afresh in every language, from the first that each has."""

import argparse
from collections import defaultdict

from aff.bench.sampled import sampled_phrases
from aff.cli import display, shell
from aff.engine import Engine, gender_settings
from aff.pack import Pack
from aff.phrases import FOLDER, SAMPLED, read_phrases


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
        phrases += list(sampled_phrases(engine, first, options.sample.split(","), phrases))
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
