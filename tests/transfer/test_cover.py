"""Transfer against brute force."""

from collections import Counter
from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

from aff.limits import Budget
from aff.transfer.cover import exact_covers


@given(st.lists(st.integers(1, 31), max_size=9), st.sampled_from([7, 15, 31]))
def test_exact_covers_are_all_found_once_and_the_greedy_one_is_first(pieces, whole):
    pieces = [piece & whole for piece in pieces if piece & whole]
    subsets = [chosen for size in range(6) for chosen in combinations(range(len(pieces)), size)]
    bits = [1 << at for at in range(whole.bit_length())]
    expected = [own for own in subsets if all(sum(bool(pieces[at] & bit) for at in own) == 1 for bit in bits)]
    found = list(exact_covers(pieces, whole, Budget()))
    assert sorted(found) == sorted(expected)
    assert found[:1] == sorted(expected)[:1]


def translations(bag, rules):
    """Every way to share the (tag, letter) pairs out among the rules, as the sorted (rule, tag) pairs that result."""
    if not bag:
        return {()}
    found = set()
    for number, left in enumerate(rules):
        for others in combinations(range(1, len(bag)), len(left) - 1):
            taken = [bag[at] for at in (0, *others)]
            if Counter(letter for _, letter in taken) == Counter(left):
                tags = {tag for tag, _ in taken}
                output = f"{tags.pop() if len(tags) == 1 else '_'}=[r,{number}]"
                rest = [element for at, element in enumerate(bag) if at and at not in others]
                found |= {tuple(sorted((output, *more))) for more in translations(rest, rules)}
    return found


def members(bag):
    return tuple(sorted(bag[1:-1].replace("],", "] ").split()))


letters = st.sampled_from("abc")


@given(
    st.lists(st.lists(letters, min_size=1, max_size=3), min_size=3, max_size=8),
    st.lists(st.tuples(st.sampled_from("tu"), letters), min_size=1, max_size=5),
)
def test_transfer_finds_every_exact_cover_whatever_the_order_of_the_bag(rules_of, lefts, bag):
    text = [f"transfer_rule([{','.join(f'[k,{x}]' for x in left)}], [[r,{n}]])." for n, left in enumerate(lefts)]
    rules = rules_of(" ".join(["tag_transfer_rule(T, T).", *text]))
    forwards, backwards = (f"[{','.join(f'{tag}=[k,{x}]' for tag, x in own)}]" for own in (bag, bag[::-1]))
    found = list(map(members, rules.all(forwards)))
    assert sorted(found) == sorted(translations(bag, lefts))
    assert list(map(members, rules.all(backwards)))[:1] == found[:1]
    assert (rules.untranslated(forwards) == "[]") == bool(found)
