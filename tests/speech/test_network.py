import io
from collections import Counter
from xml.etree import ElementTree

import pocketsphinx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from aff import FileError
from aff.pack import Pack
from aff.speech.graphs import exact_graph
from aff.speech.ngrams import Model
from aff.speech.pronunciation import Pronunciations
from aff.speech.settings import Speech, dictionary_files
from aff.speech.usage import END, START, count_usage, read_usage, runs, write_usage

sentences = st.lists(st.lists(st.sampled_from("abc"), min_size=1, max_size=4).map(tuple), min_size=1, max_size=8)


def paths(graph, state=0):
    for word, to, chance in graph[state]:
        yield from [((), chance)] if to is None else (((word, *rest), chance * more) for rest, more in paths(graph, to))


@given(sentences)
def test_an_exact_graph_has_just_its_sentences_and_no_spare_state(given_):
    graph = exact_graph(given_)
    assert dict(paths(graph)) == pytest.approx(dict.fromkeys(given_, 1 / len(set(given_))))
    assert len({frozenset(words for words, _ in paths(graph, state)) for state in range(len(graph))}) == len(graph)


@given(sentences)
def test_after_any_history_the_chances_sum_to_one(given_):
    tokens = [*"abc", END]
    model = Model.of(Counter(run for words in given_ for run in runs(words)), {}, dict.fromkeys(tokens, 0.2))
    for history in [(), (START,), *((one, other) for one in (START, *"abc") for other in "abc")]:
        assert sum(model.chance(history, token) for token in tokens) == pytest.approx(1)


def test_usage_keeps_no_run_of_three_words_that_one_sentence_alone_has(tmp_path):
    usage = count_usage({"clinician": ["Do you smoke?", "Do you drink?"], "patient": ["I don't."]})
    assert (usage["clinician"][START, "do", "you"], usage["clinician"]["do", "you", "smoke"]) == (2, 0)
    write_usage(usage, text := io.StringIO())
    (tmp_path / "usage.tsv").write_text(text.getvalue())
    assert read_usage(tmp_path / "usage.tsv") == usage
    (tmp_path / "usage.tsv").write_text(text.getvalue().replace("format 1", "format 2"))
    with pytest.raises(FileError, match="not in a format"):
        read_usage(tmp_path / "usage.tsv")


def test_every_medicine_is_in_the_network_with_a_listed_pronunciation(translator):
    listener, pack = translator._pipeline.listener("en"), Pack()
    pronunciations = Pronunciations(dictionary_files(pack, "en"), Speech.of(pack, "en"))
    model = listener.network.model("clinician", {}, listener.network.vocabulary(pronunciations))
    drugs = [name for key, name in listener.engine.interlingua.grammar.concepts if key == "drug" and name.isalpha()]
    assert len(drugs) > 200
    assert [name for name in drugs if not (pronunciations.known(name) and model.chance_of_word((), name))] == []
    assert pronunciations.of("zorkamycin")[0].startswith("Z AO R K")


def test_a_corpus_is_exported_as_an_exact_grammar(run_command, tmp_path):
    (tmp_path / "en.txt").write_text("Do you smoke?\nDo you have a fever?\nDo you zork?\n")
    done = run_command(
        "aff", "export", tmp_path / "en.txt", "--lang", "en", "--tgt", "fr", "--output", tmp_path / "g.jsgf"
    )
    assert "line 3: left out" in done.stderr
    grammar = pocketsphinx.Jsgf(str(tmp_path / "g.jsgf"))
    graph = grammar.build_fsg(grammar.get_rule("aff.s0"), pocketsphinx.LogMath(), 1)
    assert [graph.accept(text) for text in ("do you smoke", "do you have a fever", "do you have")] == [
        True,
        True,
        False,
    ]


def test_the_whole_network_is_exported_as_srgs(run_command):
    root = ElementTree.fromstring(run_command("aff", "export", "--lang", "en", "--format", "srgs").stdout)
    rules = {f"#{rule.get('id')}" for rule in root}
    assert {own.get("uri") for own in root.iterfind(".//{*}ruleref")} - {None} <= rules
    assert {"warfarin", "fever", "don't"} <= {item.text for item in root.iterfind(".//{*}item")}
