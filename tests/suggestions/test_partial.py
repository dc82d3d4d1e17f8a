import pytest

from aff import Translator


@pytest.fixture(scope="module")
def rough():
    translator = Translator()
    return lambda text, src="en", tgt="fr": translator.translate(text, src, tgt, robust=True, suggest=False)


def test_the_sound_part_is_given_and_the_gap_is_marked(rough):
    result = rough("I have a headache and zork blip.")
    assert (result.status, result.text, result.gaps) == ("partial", "J’ai mal à la tête. […]", ("and zork blip",))
    assert (result.back_translation, result.interlingua, result.spoken) == ("I have a headache. […]", None, None)


def test_it_is_off_by_default_and_leaves_exact_results_alone(rough):
    assert Translator().translate("I have a headache and zork blip.", "en", "fr").status == "refused"
    assert rough("I have a headache.").status == "exact"


def test_a_part_of_a_question_stays_a_question(rough):
    assert rough("Zork blip you have a fever?").text.endswith("?")


@pytest.mark.parametrize(
    ("src", "said"),
    [
        ("en", "Do not zork take the tablets."),
        ("en", "Don't zork take the tablets."),
        ("en", "Nevr zork take the tablets."),
        ("en", "Unless you zork, take the tablets."),
        ("en", "Take the tablets zork 3 blips."),
        ("en", "Take the tablets. But not zork."),
        ("fr", "Si vous zorquez, prenez les comprimés."),
        ("ja", "ヌポギゾしたら、薬を飲んでください。"),
        ("ar", "إذا زرقطع خذ الدواء كل يوم."),
    ],
)
def test_a_part_is_withheld_if_a_negation_condition_or_number_is_lost(rough, src, said):
    assert rough(said, src, "fr" if src == "en" else "en").status == "refused"


def test_plain_output_is_marked(run_command):
    done = run_command("aff-translate", "--src", "en", "--tgt", "fr", "--robust", "I have a headache and zork blip.")
    assert (done.returncode, done.stdout) == (1, "[partial] J’ai mal à la tête. […]\n")
    assert 'leaves out "and zork blip"' in done.stderr
