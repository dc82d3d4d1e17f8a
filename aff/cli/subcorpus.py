"""`aff subcorpus`: keep one sentence for each kind of parse tree in a corpus."""

import argparse

from aff.cli import corpora, display, shell, stage


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("file", metavar="FILE", help=corpora.FILE_HELP)
    corpora.add_options(parser, translating=False)
    add("--min", type=shell.count, default=1, metavar="N", help="leave out classes with fewer than N members")
    add("--generalise", action="append", default=[], metavar="CAT", help="count all phrases of the category as alike")
    add("--phrases", metavar="CAT", help="class the phrases of the category, in place of the sentences")
    add("--output", metavar="FILE", help="write to a file")


def run(options: argparse.Namespace) -> int:
    from aff.bench.subcorpus import classify

    engine = corpora.engine(options)
    corpus = corpora.read(options.file, engine, options)
    language = engine.language(corpus.language)
    for symbol in filter(None, (*options.generalise, options.phrases)):
        stage.check_category(symbol, language)
    sentences = display.with_progress(corpus.sentences, "Parsing", len(corpus.sentences))
    classes = classify(sentences, language, options.generalise, options.phrases)
    ranked = classes.ranked(options.min)
    with shell.output(options.output) as stream:
        stream.write(f"count\t{corpus.language}\tclass\n")
        stream.writelines(shell.printable(f"{own.times}\t{own.example}\t{' '.join(own.shape)}\n") for own in ranked)
    members = f"{sum(own.times for own in ranked):,} {'phrases' if options.phrases else 'sentences'}"
    shell.warn(f"{len(ranked):,} classes stand for {members}; {classes.parsed:,} of {corpus.size:,} sentences parsed")
    return shell.OK
