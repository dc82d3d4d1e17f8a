from pathlib import Path

import pytest

from aff.speech.choice import Candidate, _Merged, choices
from aff.text.sentences import Sentence

REGRESSION = Path(__file__).parents[2] / "regression"


@pytest.mark.parametrize("code", ["en", "fr", "ja", "ar"])
def test_every_arc_of_merged_hypotheses_leads_forward(translator, code):
    language = translator._pipeline.engine.language(code)
    lines = [line for line in (REGRESSION / f"{code}.txt").read_text("utf-8").splitlines() if line[:1] not in "#"]
    lines += {"en": ["Did you vomit this morning?"]}.get(code, [])
    sentences = [sentence for line in sorted(lines) for sentence in language.sentences(line)]
    checked = 0
    for at in range(len(sentences)):
        merged = _Merged(language)
        for sentence in sentences[at : at + 3]:
            merged.add(Candidate(sentence, 0.0, pauses=True), 1.0)
        assert [arc for arc in merged.arcs if arc[0] >= arc[1]] == []
        checked += len(merged.arcs)
    assert checked


def test_a_pause_may_come_before_words_that_are_read_as_several(translator):
    engine = translator._pipeline.engine
    heard = [Candidate(Sentence("did you vomit this morning", "?"), 0.0, pauses=True)]
    assert choices(heard, 2.0, engine.language("en"), engine.interlingua)[0].text == "Did you vomit this morning?"
