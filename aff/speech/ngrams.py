"""A class trigram model with back-off, smoothed by absolute discounting."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from aff.speech.usage import END, START, Run

_DISCOUNT = 0.75


@dataclass
class Model:
    """A token is a word, or the name of a class in brackets."""

    members: dict[str, dict[str, float]]  # of each class, with their probabilities in it
    chances: dict[Run, float]  # of a run's last token after the others
    back_off: dict[Run, float]

    @staticmethod
    def of(counts: Mapping[Run, float], members: dict[str, dict[str, float]], floor: Mapping[str, float]) -> "Model":
        """`floor` gives every token a count of its own. Counts may be fractions, and are discounted in proportion."""
        following: dict[Run, Counter[str]] = defaultdict(Counter)
        alone: dict[str, float] = defaultdict(float, floor)
        for run, count in counts.items():
            following[run[:-1]][run[-1]] += count  # type: ignore[assignment]
            if len(run) == 2:  # after Kneser and Ney: a token is as likely as the tokens before it are various
                alone[run[-1]] += min(1, count)
        total = sum(alone.values())
        model = Model(members, {(token,): count / total for token, count in alone.items()} | {(START,): 1e-30}, {})
        for history in sorted(following, key=len):
            seen = following[history]
            if history not in model.chances:
                continue
            # Runs that were too rare to keep are in the history's own count, and their share goes to the back-off.
            total = max(sum(seen.values()), counts.get(history, 0))
            kept = {token: (count - _DISCOUNT * min(1, count)) / total for token, count in seen.items()}
            model.back_off[history] = spare = 1 - sum(kept.values())
            for token, share in kept.items():
                model.chances[*history, token] = share + spare * model.chance(history[1:], token)
        return model

    def chance(self, history: Run, token: str) -> float:
        if (*history, token) in self.chances or not history:
            return self.chances.get((*history, token), 0)
        return self.back_off.get(history, 1) * self.chance(history[1:], token)

    @cached_property
    def _tokens(self) -> dict[str, str]:
        return {word: name for name, members in self.members.items() for word in members}

    def chance_of_word(self, history: Run, word: str) -> float:
        *before, token = (self._tokens.get(own, own) for own in (*history, word))
        return self.chance(tuple(before), token) * (self.members[token][word] if token in self.members else 1)

    def words(self) -> Iterator[str]:
        for token, *longer in self.chances:
            if not longer and token not in (START, END):
                yield from self.members.get(token, [token])

    def arpa(self) -> Iterator[str]:
        orders = [sorted(run for run in self.chances if len(run) == size) for size in (1, 2, 3)]
        yield "\\data\\"
        yield from (f"ngram {size}={len(own)}" for size, own in enumerate(orders, 1))
        for size, own in enumerate(orders, 1):
            yield f"\n\\{size}-grams:"
            for run in own:
                back_off = f" {math.log10(self.back_off.get(run, 1)):.4f}" * (size < len(orders))
                yield f"{math.log10(self.chances[run]):.4f} {' '.join(run)}{back_off}"
        yield "\n\\end\\"
