import pytest

WORDS = " ".join(f"n:[sem=[[n, {word}]]] --> {word}." for word in "abc")
PAIR = "s:[sem=[[tag, subj, A], [tag, obj, B]]] --> n:[sem=A], sees, n:[sem=B]. " + WORDS
NUMBERS = """
tens:[sem=20] --> twenty. unit:[sem=2] --> two. unit:[sem=3] --> three.
small:[sem=add(T, U)] --> tens:[sem=T], ?unit:[sem=U] ; unit:[sem=U].
number:[sem=N] --> small:[sem=N].
number:[sem=add(mul(H, 100), N)] --> unit:[sem=H], hundred, ?small:[sem=N].
"""


def test_an_open_tag_fits_any_position(grammar_of):
    grammar = grammar_of(PAIR)
    assert grammar.generate("[_=[n,a],subj=[n,b]]") == ["b sees a"]
    assert sorted(grammar.generate("[[n,a],[n,b]]")) == ["a sees b", "b sees a"]


def test_every_element_is_said_exactly_once(grammar_of):
    grammar = grammar_of("s:[sem=concat(A, B)] --> n:[sem=A], ?s:[sem=B]. " + WORDS)
    assert grammar.generate("[null=[n,a],null=[n,a]]") == ["a a"]
    assert grammar.generate("[null=[n,a],null=[n,z]]") == []


def test_parse_only_is_understood_but_never_generated(grammar_of):
    grammar = grammar_of(PAIR + " parse_only((n:[sem=[[n, a]]] --> ay)). parse_only((s:[sem=S] --> well, s:[sem=S])).")
    (bag,) = grammar.bags("well ay sees b")
    assert grammar.generate(bag) == ["a sees b"]


def test_only_for_follows_the_settings_but_is_always_understood(grammar_of):
    grammar = grammar_of(
        "only_for(speaker=m, (s:[sem=[[a, 1]]] --> he)). only_for(speaker=f, (s:[sem=[[a, 1]]] --> she))."
    )
    assert grammar.generate("[[a,1]]", speaker="f") == ["she"]
    assert grammar.accepted("he", "she") == ["he", "she"]


def test_the_best_sentence_has_least_penalty_then_fewest_words(grammar_of):
    grammar = grammar_of("penalty(1, (s:[sem=[[a, 1]]] --> x)). s:[sem=[[a, 1]]] --> y, y ; z.")
    assert grammar.generate("[[a,1]]") == ["z", "y y", "x"]


@pytest.mark.parametrize(
    ("preferences", "best"),
    [
        ("generation_preference([at, night], 2).", "at night"),
        ("generation_preference([by/p], 1). generation_preference([at/q], 5).", "by night"),
        ("generation_preference(['*start*', night], 1).", "night time"),
        ("generation_preference([night, '*end*'], -1).", "night time"),
        ("generation_preference([by], 2). generation_preference([at], 1.5). generation_preference([at], 1).",
         "at night"),
    ],
)  # fmt: skip
def test_preferences(grammar_of, preferences, best):
    rules = "s:[sem=[[a, 1]]] --> p:[], night ; night, time. p:[] --> by ; at. "
    assert grammar_of(rules + preferences).generate("[[a,1]]")[0] == best


def test_an_exclusive_tag_takes_all_its_elements_at_once(grammar_of):
    rules = """s:[sem=concat([[tag, in, A]], B)] --> in, m:[sem=A], ?s:[sem=B].
        m:[sem=concat(A, B)] --> n:[sem=A], ?n:[sem=B]. """
    bag = "[in=[n,a],in=[n,b]]"
    assert "in a in b" in grammar_of(rules + WORDS).generate(bag)
    assert sorted(grammar_of(rules + WORDS + " exclusive_tags([in]).").generate(bag)) == ["in a b", "in b a"]


def test_words_with_no_meaning_do_not_loop(grammar_of):
    grammar = grammar_of("s:[sem=S] --> um, s:[sem=S] ; s:[sem=S], x:[]. x:[] --> er, ?x:[]. s:[sem=[[a, 1]]] --> w.")
    assert grammar.generate("[[a,1]]") == ["w"]


@pytest.mark.parametrize(
    ("number", "sentences"),
    [(3, ["three"]), (22, ["twenty two"]), (200, ["two hundred"]), (323, ["three hundred twenty three"]), (24, [])],
)
def test_numbers_are_computed(grammar_of, number, sentences):
    assert grammar_of("s:[sem=[[n, N]]] --> number:[sem=N]." + NUMBERS).generate(f"[[n,{number}]]") == sentences


@pytest.mark.parametrize(
    ("rules", "sentence"),
    [
        ("s:[sem=[[n, add(T, U)]]] --> tens:[sem=T], unit:[sem=U]." + NUMBERS, "twenty three"),
        ("s:[sem=[[n, mul(N, 10)]]] --> number:[sem=N], tens." + NUMBERS, "twenty two tens"),
        ("s:[sem=[[n, neg(N)]]] --> minus, number:[sem=N]." + NUMBERS, "minus twenty two"),
        ("s:[sem=[[code, strcat(A, B)]]] --> l:[sem=A], l:[sem=B]. l:[sem=x] --> ex. l:[sem=y] --> why.", "why ex"),
        ("s:[sem=[[k | R]]] --> r:[sem=R]. r:[sem=[a, b]] --> w.", "w"),
        ("s:[sem=[apply, [lambda, x, S], []]] --> t:[sem=S]. t:[sem=[[a, 1]]] --> w.", "w"),
        ("s:[sem=[E, [b, 1]]] --> e:[sem=E]. e:[sem=[a, 1]] --> w.", "w"),
        ("s:[sem=[[a, 1]]] --> p:[sem=on]. p:[sem=on] --> on. p:[sem=in] --> in.", "on"),
        ("s:[sem=[[a, P]]] --> p:[sem=P]. p:[sem=[x, [y, Q]]] --> w, q:[sem=Q]. q:[sem=z] --> z.", "w z"),
        (
            "s:[sem=[[conj, W | L]]] --> c:[sem=W], l:[sem=L]. c:[sem=or] --> either. c:[sem=and] --> both."
            " l:[sem=[A, B]] --> n:[sem=A], n:[sem=B]. l:[sem=[A | L]] --> n:[sem=A], l:[sem=L]. " + WORDS,
            "either c a b",
        ),
        (
            "s:[sem=[apply, [lambda, x, S], [[pronoun, it]]]] --> t:[sem=S]."
            " t:[sem=[[tag, obj, [x]], [v, see]]] --> see.",
            "see",
        ),
        (
            "s:[sem=[apply, [lambda, x, S], concat(A, B)]] --> which, a:[sem=A], n:[sem=B], t:[sem=S]."
            " t:[sem=[[tag, obj, [x]], [v, see]]] --> see. a:[sem=[[colour, red]]] --> red. " + WORDS,
            "which red b see",
        ),
    ],
)
def test_what_is_parsed_is_generated(grammar_of, rules, sentence):
    grammar = grammar_of(rules)
    (bag,) = grammar.bags(sentence)
    assert grammar.generate(bag) == [sentence]
