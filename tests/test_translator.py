import itertools
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from aff import Translator

TRANSLATOR = Translator()
ONE_MEANING = {
    "en": "Does the pain spread to your back?",
    "fr": "La douleur irradie-t-elle dans le dos ?",
    "ja": "痛みは背中に広がりますか。",
    "ar": "هل يمتد الألم إلى الظهر؟",
}


@pytest.mark.parametrize(("src", "tgt"), list(itertools.permutations(ONE_MEANING, 2)))
def test_every_direction_keeps_the_meaning(src, tgt):
    there = TRANSLATOR.translate(ONE_MEANING[src], src, tgt)
    assert there.status == "exact"
    assert there.interlingua == TRANSLATOR.translate(ONE_MEANING[tgt], tgt, src).interlingua
    assert there.interlingua == TRANSLATOR.translate(there.text, tgt, src).interlingua


@pytest.mark.parametrize("src", ONE_MEANING)
def test_the_source_language_is_detected(src):
    assert TRANSLATOR.translate(ONE_MEANING[src], "auto", "en").src == src


def test_threads_and_a_pickled_copy_get_what_one_thread_gets():
    def translate(translator, tgt):
        return translator.translate("I have had a dull pain in my left hip for two days.", "en", tgt)

    shared = pickle.loads(pickle.dumps(TRANSLATOR))
    targets = ["fr", "ja"] * 4
    with ThreadPoolExecutor(4) as pool:
        together = list(pool.map(translate, [shared] * len(targets), targets))
    assert together == [translate(TRANSLATOR, tgt) for tgt in targets]
    assert together[0].status == "exact"


def test_threads_that_switch_often_over_different_sentences(data):
    parts = ("knee", "shoulder", "rib", "flank", "soul")
    tasks = [(f"{no}pain in the {part}", "en", tgt) for no in ("", "no ") for part in parts for tgt in ONE_MEANING]
    alone, shared, interval = Translator(data / "toy"), Translator(data / "toy"), sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(8) as pool:
            together = list(pool.map(shared.translate, *zip(*tasks, strict=True)))
    finally:
        sys.setswitchinterval(interval)
    assert together == [alone.translate(*task) for task in tasks]
    assert {own.status for own in together} == {"exact", "refused"}
