import pytest

from aff import Translator

TRANSLATOR = Translator()


def read(text):
    return TRANSLATOR.translate(text, "en", "en")


@pytest.mark.parametrize(
    "text",
    [
        "Does the pain spread to the left arm?",
        "Is the pain sharp or dull?",
        "Is the pain accompanied by blurred vision?",
        "Does bright light make the headache worse?",
        "Is the cough getting worse?",
        "Does the cough get worse at night?",
        "How long have you had the rash?",
        "I have been smoking for 20 years.",
        "I have had a fever since yesterday.",
        "Have you ever had surgery?",
        "Do you have headaches twice a week?",
        "Who do you live with?",
        "What did your father die of?",
        "Do you know whether it is an infection?",
        "I met someone who has the flu.",
        "I have a cough but no fever.",
        "I am allergic to cats.",
        "Nothing helps.",
        "You do not have to wait.",
        "Take 2.5 milligrams three times a day for ten days.",
        "Could you send it to me?",
        "It started on May third, 2019.",
        "You have asthma, right?",
    ],
)
def test_a_sentence_in_plain_wording_comes_back_unchanged(text):
    assert read(text).text == text


@pytest.mark.parametrize(
    ("spoken", "plain"),
    [
        ("My knee hurts.", "I have pain in my knee."),
        ("Is your cough caused by dust?", "Does dust cause your cough?"),
        ("Is the nausea followed by a rash?", "Does the nausea precede a rash?"),
        ("Is the frequency of the attacks increasing?", "Do the attacks occur more often?"),
        ("Is it a throbbing pain?", "Is the pain throbbing?"),
        ("Where does it hurt?", "Where is the pain?"),
        ("OK, so, um, have you, have you got a rash, sir?", "Do you have a rash?"),
        ("Any rash at all?", "Do you have a rash?"),
        ("Can you tell me when it started?", "When did it start?"),
        ("Vape?", "Do you vape?"),
        ("I'm dizzy", "I have dizziness."),
        ("no i do n't", "No."),
        ("I haven't got any nausea", "I have no nausea."),
        ("Are you allergic to any drugs?", "Are you allergic to any medicines?"),
        ("I smoke two packs in a week.", "I smoke 2 packs per week."),
        ("It hurts in my right upper arm.", "I have pain in the upper part of my right arm."),
        ("I take vitamin B12 and I have type 2 diabetes.", "I take vitamin B12. I have type two diabetes."),
    ],
)
def test_paraphrases_have_one_meaning(spoken, plain):
    assert read(spoken).interlingua == read(plain).interlingua is not None


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("No chest pain.", "No, chest pain."),
        ("You must not drive.", "You do not have to drive."),
        ("I have pain in the other knee.", "I have other knee pain."),
        ("The pain is in the left side of the leg.", "The pain is in the side of the left leg."),
        ("Take one tablet three times a day.", "Take one tablet every three days."),
        ("I have had the cough for a week.", "I had the cough for a week."),
        ("Do you feel dizzy?", "Do you have vertigo?"),
        ("I take Advil.", "I take ibuprofen."),
        ("You smoke.", "You smoke?"),
    ],
)
def test_different_meanings_stay_apart(one, other):
    assert None is not read(one).interlingua != read(other).interlingua is not None


@pytest.mark.parametrize(
    "text",
    [
        "Take two, no, three tablets.",
        "I am seven, twenty seven.",
        "I have pain in my left arm, in my right arm.",
        "I don't have a fever and a cough.",
        "It started just after lunch.",
        "I often don't sleep.",
        "Lie down on your abdomen.",
    ],
)
def test_corrections_and_unclear_scope_are_refused(text):
    assert read(text).status == "refused"


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("I think it was weekly.", None),
        ("I think my operation was a month ago.", "I think that my surgery was one month ago."),
        ("I'm, I live alone.", None),
        ("Was this your first time?", None),
        ("My father does.", None),
        ("And this was your first visit?", "Was this your first visit?"),
        ("Are you living at home?", "Do you live at home?"),
        ("Do you take it for your asthma and allergies?", "Do you take it for your asthma and your allergies?"),
        ("See, I had a cough.", "I had a cough."),
        ("I am fine with that.", "OK."),
        ("It spreads up my arm.", None),
    ],
)
def test_a_sentence_is_not_cut_into_a_short_answer_or_another_idiom(text, meant):
    assert read(text).text == meant


@pytest.mark.parametrize(
    ("one", "other"),
    [("I feel feverish.", "I have a fever."), ("I have hyperlipidemia.", "I have high cholesterol.")],
)
def test_near_synonyms_that_a_clinician_keeps_apart(one, other):
    assert None is not read(one).interlingua != read(other).interlingua is not None


def test_a_word_with_two_senses_offers_the_other():
    assert [other.text for other in read("Does your stomach hurt?").alternatives] == ["Do you have any abdominal pain?"]
