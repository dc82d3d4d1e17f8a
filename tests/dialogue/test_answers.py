import pytest

from aff import UsageError
from aff.dialogue.answers import Answers
from aff.dialogue.resolution import Context
from aff.engine import Engine, gender_settings
from aff.pack import Pack

ENGINE = Engine(Pack())
KNEE = [("body", "knee"), ("side", "left")]


@pytest.fixture(scope="module")
def answers():
    return Answers(ENGINE.pack, ENGINE.interlingua)


def after(question):
    return Context.after(ENGINE.translate(question, "en", ["en"], gender_settings())[0][0])


def english(meaning):
    return ENGINE.say(meaning, ENGINE.language("en"), gender_settings()).text


@pytest.mark.parametrize(
    ("question", "expected"),
    [
        ("Do you smoke?", {"yes": "Yes, I smoke.", "no": "No, I do not smoke."}),
        ("Don't you smoke?", {"yes": "Yes, I smoke.", "no": "No, I do not smoke."}),
        (
            "Is the pain sharp or dull?",
            {
                "choice1": "The pain is sharp.",
                "choice2": "The pain is dull.",
                "no": "No, the pain is not sharp or dull.",
            },
        ),
        ("Where is the pain?", {}),
    ],
)
def test_whole_answers(answers, question, expected):
    found = {name: english(meaning) for name, meaning in answers.ready(after(question)).items()}
    assert found == expected | {"unknown": "I do not know."}


@pytest.mark.parametrize(
    ("question", "form", "values", "expected"),
    [
        ("How bad is the pain?", "scale", {"number": 7}, "The pain is seven out of ten."),
        ("Do you smoke?", "scale", {"number": 0}, "The pain is zero out of ten."),
        ("Where is the rash?", "site", {"site": KNEE}, "The rash is in the left knee."),
        ("Do you smoke?", "site", {"site": KNEE}, "I have pain in my left knee."),
        (
            "How long have you had a cough?",
            "duration",
            {"number": 3, "unit": "day"},
            "I have had a cough for three days.",
        ),
        ("When did the pain start?", "ago", {"number": 2, "unit": "week"}, "The pain started two weeks ago."),
        ("How many tablets do you take?", "count", {"number": 2}, "I take two tablets."),
    ],
)
def test_forms_give_full_sentences(answers, question, form, values, expected):
    assert english(answers.fill(form, after(question), **values)) == expected


@pytest.mark.parametrize(
    ("form", "values"), [("scale", {"number": 11}), ("duration", {"number": 1, "unit": "mile"}), ("x", {})]
)
def test_values_are_checked(answers, form, values):
    with pytest.raises(UsageError):
        answers.fill(form, None, **values)
