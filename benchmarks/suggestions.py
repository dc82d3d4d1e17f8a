"""`suggestions`: how often a slip is put right, and what suggestions cost as the examples grow."""

import argparse
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice
from random import Random
from statistics import median

import regex

from aff.engine import Request, gender_settings, likeliest
from aff.pack import Pack
from aff.phrases import Phrase, read_phrases
from aff.pipeline import Pipeline
from aff.suggestions.suggester import Suggester
from benchmarks.common import add_corpus_options, cpu_ms, shuffled

_GROWTH = 10


def configure(parser: argparse.ArgumentParser) -> None:
    add_corpus_options(parser, 200)
    parser.add_argument("--src", default="en")
    parser.add_argument("--tgt", default="fr")
    parser.add_argument("--show", action="store_true", help="print the misses, and each refusal with its suggestions")


def run(options: argparse.Namespace) -> int:
    pipeline, random = Pipeline(Pack()), Random(options.seed)
    request = Request(options.src, (options.tgt,))
    bare, sentences = request._replace(suggest=False), shuffled(options, pipeline.engine, options.src)
    spaced = pipeline.pack.languages[options.src].script.spaced
    found, slipped, refused = {"typo": [0, 0], "unknown word": [0, 0]}, list[str](), list[str]()
    for sentence in sentences:
        if len(slipped) >= options.n and (len(refused) >= options.n or not options.corpus):
            break
        if not (meaning := pipeline.translate(sentence, bare)[0][0].interlingua):
            refused.append(sentence)
        elif len(slipped) < options.n:
            kind = ("typo", "unknown word")[len(slipped) % 2]
            text = (with_typo if kind == "typo" else with_unknown_word)(sentence, spaced, random)
            if (result := pipeline.translate(text, request)[0][0]).error:
                meanings = (pipeline.translate(own, bare)[0][0].interlingua for own in result.suggestions[:3])
                found[kind][is_found := meaning in meanings] += 1
                slipped.append(text)
                if options.show and not is_found:
                    print("missed", sentence, text, *result.suggestions, sep="\t")
    for kind, (missed, hits) in found.items():
        print(f"{kind}: the meaning is among the first three for {hits} of {hits + missed}")
    _time(pipeline, (refused or slipped)[: options.n], options, random)
    return 0


def _time(pipeline: Pipeline, lines: Sequence[str], options: argparse.Namespace, random: Random) -> None:
    engine, usual = pipeline.engine, pipeline.suggester(options.src)
    phrases = read_phrases(pipeline.pack)
    more = [*phrases, *islice(_variations(usual, phrases, random), (_GROWTH - 1) * len(phrases))]
    grown = Suggester(engine, usual.language, usual.lexicon.sorts, more)
    targets, settings = [engine.language(options.tgt)], gender_settings()

    def suggest(suggester: Suggester, line: str) -> list[str]:
        offers = suggester.suggest(line, targets, settings, lambda text: likeliest(engine.read(text, usual.language)))
        return [text for text, _ in offers]

    suggest(grown, lines[0])
    times: dict[Suggester, list[float]] = {usual: [], grown: []}
    for at, line in enumerate(lines):
        for suggester in (usual, grown)[:: 1 if at % 2 else -1]:
            times[suggester].append(cpu_ms(partial(suggest, suggester, line)))
        if options.show:
            print("refused", line, *suggest(usual, line)[:3], sep="\t")
    small, large = median(times[usual]), median(times[grown])
    print(f"median for {len(lines)} refusals: {small:.0f} ms with {len(phrases):,} examples")
    print(f"with {len(more):,} examples: {large / small:.2f} times that")


def _variations(suggester: Suggester, phrases: Sequence[Phrase], random: Random) -> Iterator[Phrase]:
    """The examples again, each with one word changed for another of its sort."""
    language, lexicon = suggester.language, suggester.lexicon
    kin: dict[tuple[str, ...], list[str]] = {}
    for node, forms in lexicon.forms.items():
        kin.setdefault(node[:-1], []).append(language.script.bare(next(iter(forms)).written))
    while True:
        phrase = random.choice(phrases)
        sentence = language.sentences(phrase.texts[language.code])[0]
        text, expression = lexicon.read(sentence)
        if words := [word for word in expression.words if word.kind == "strong" and word.nodes[0][:-1] in kin]:
            word = random.choice(words)
            varied = text[: word.start] + random.choice(kin[word.nodes[0][:-1]]) + text[word.end :]
            yield Phrase(phrase.topic, {language.code: language.sentence_of(varied, sentence.mark)})


def with_typo(sentence: str, spaced: bool, random: Random) -> str:
    """One letter dropped, doubled, swapped with the next, or replaced by another of the sentence's own."""
    words = list(regex.finditer(r"\p{L}{4,}" if spaced else r"\p{L}{2,}", sentence))
    if not words:
        return sentence
    word = random.choice(words)
    at = random.randrange(word.start(), word.end() - 1)
    letter, after = sentence[at], sentence[at + 1]
    slip = random.choice([after, letter * 2 + after, after + letter, random.choice(word[0]).lower() + after])
    return sentence[:at] + slip + sentence[at + 2 :]


def with_unknown_word(sentence: str, spaced: bool, random: Random) -> str:
    letters = regex.findall(r"\p{L}", sentence.lower()) if spaced else "ヌポギゾヘモルパ"
    word = "".join(random.choices(letters, k=random.randint(5, 8) if spaced else 4))
    places = [found.end() for found in regex.finditer(" " if spaced else r"[はがをにで](?=\p{Han})", sentence)]
    at = random.choice([0, *places])
    return sentence[:at] + word + " " * spaced + sentence[at:]
