"""The process that holds Kaldi's decoder. It answers pickled requests from `kaldi.py`, and imports nothing of aff."""

import os
import pickle
import sys
from collections.abc import Iterable
from functools import partial
from pathlib import Path
from typing import Any

Graph = list[list[tuple[str | None, int | None, float]]]
_ANSWERS = "answers"


class Decoder:
    def __init__(self) -> None:
        self.rules: dict[str, Any] = {}
        self.answers: Graph | None = None

    def load(self, words: dict[str, list[str]], others: Iterable[str]) -> set[str]:
        """Adds the words that the model lacks, and gives all of those asked for that it now has.

        They are added with their phones, and never through `add_word`, which may look them up on the web.
        """
        import kaldi_active_grammar as kaldi
        from kaldi_active_grammar.model import Lexicon

        def lines(name: str) -> list[list[str]]:
            paths = list(Path("model").rglob(name))[:1]
            return [line.split() for path in paths for line in path.read_text("utf-8").splitlines() if line.strip()]

        lexicon = Lexicon(fields[0] for fields in lines("phones.txt"))
        entries = [[word, *phones] for word, _, *phones in lines("lexiconp_disambig.base.txt")]
        own = lines("user_lexicon.txt")
        known = {entry[0] for entry in (*entries, *own)}
        sounds = {tuple(p for p in Lexicon.make_position_independent(e[1:]) if p[0] != "#") for e in (*entries, *own)}
        for word in (word for word in words if word not in known):
            # The decoder gives a word one number, and cannot tell apart two added words that sound the same.
            options = (tuple(lexicon.phones_cmu_to_xsampa(phones.split())) for phones in words[word])
            if phones := next((p for p in options if p not in sounds and lexicon.phone_set.issuperset(p)), None):
                sounds.add(phones)
                own.append([word, *phones])
        Path("model", "user_lexicon.txt").write_text("".join(" ".join(entry) + "\n" for entry in own), "utf-8")
        kaldi.disable_donation_message()
        self.compiler = kaldi.Compiler("model", cache_fsts=False)
        self.decoder = self.compiler.init_decoder()
        self.new_rule = partial(kaldi.KaldiRule, self.compiler)
        return {word for word in (*words, *others) if word in self.compiler.lexicon_words and word[0] != "<"}

    def compile(self, graphs: dict[str, Graph]) -> None:
        for name, graph in graphs.items():
            self.rules[name] = _fill(self.new_rule(name), graph).load()

    def hear(self, samples: bytes, active: list[str], answers: Graph | None) -> tuple[str | None, str]:
        if answers and answers != self.answers:
            if rule := self.rules.get(_ANSWERS):
                with rule.reload():
                    _fill(rule, answers)
            else:
                self.compile({_ANSWERS: answers})
            self.answers = answers
        self.decoder.decode(
            samples, True, [name in active or (name == _ANSWERS and bool(answers)) for name in self.rules]
        )
        rule, words, _ = self.compiler.parse_output(self.decoder.get_output()[0])
        return rule and rule.name, " ".join(words)


def _fill(rule: Any, graph: Graph) -> Any:
    fst = rule.fst
    states = [fst.add_state(initial=not at) for at in range(len(graph))]
    end = fst.add_state(final=True)
    for state, steps in zip(states, graph, strict=True):
        for word, to, chance in steps:
            # A step back to the unigrams gets a symbol of its own, or the graph could not be determinised.
            label = word or (fst.eps if to is None else fst.eps_disambig)
            fst.add_arc(state, end if to is None else states[to], label, word or fst.eps, chance)
    return rule.compile()


def main() -> None:
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # the library prints
    decoder = Decoder()
    while sys.stdin.buffer.peek(1):  # type: ignore[union-attr]
        name, *arguments = pickle.load(sys.stdin.buffer)
        try:
            reply: tuple[str | None, object] = None, getattr(decoder, name)(*arguments)
        except Exception as error:
            reply = f"{type(error).__name__}: {error}", None
        pickle.dump(reply, replies)
        replies.flush()


if __name__ == "__main__":
    main()
