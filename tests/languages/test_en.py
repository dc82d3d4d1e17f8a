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
        "I feel feverish.",
        "Do you feel dizzy?",
        "Anything else?",
        "No rash or anything.",
        "Where can I buy a thermometer?",
        "Have you ever been tested for hepatitis?",
        "Do you have any pain anywhere?",
        "I am bleeding from my ear.",
        "I have problems with my left hip.",
        "I drink half a bottle a day.",
        "There is no swelling.",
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
        ("I think my operation was a month ago.", "I think that my surgery was a month ago."),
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


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Can you feel your thumb?", "Can you feel your thumb?"),
        ("Do you feel anything here?", "Do you feel anything here?"),
        ("Do you get cramps?", "Do you sometimes have cramps?"),
        ("How often do you get them?", "How often do you have them?"),
        ("Is your aunt still living?", "Is your aunt still alive?"),
        ("Who's the nurse?", "Who is the nurse?"),
        ("Does anybody vape in the house?", "Does anyone vape at home?"),
        ("Any redness in that area?", "Do you have any redness there?"),
        ("It was back in March.", "It was in March."),
        ("I twisted my knee and I quit.", "I twisted my knee. I quit."),
        ("I cut back on coffee.", "I reduced coffee."),
        ("I hurt my thumb.", "I injured my thumb."),
        ("Your tonsils look fine.", "Your tonsils are fine."),
        ("They stopped a week ago.", "They stopped a week ago."),
        ("I did not quite catch that.", "I did not understand."),
        ("I could be better.", "I am not doing very well."),
        ("Have you had lunch?", "Did you eat lunch?"),
        ("Do you drink to ease the anxiety?", None),
        ("I need something strong.", None),
        ("I am going to see a nurse.", "I will see a nurse."),
        ("Since I was sick, I stayed at home.", None),
        ("I hear voices.", None),
        ("I don't get it.", "I do not understand."),
        ("Bend your elbow like that.", "Bend your elbow like this."),
        ("I feel a little cold.", "I am a little cold."),
        ("My middle finger is numb.", "My middle finger is numb."),
    ],
)
def test_a_word_takes_the_sense_that_its_context_asks_for(text, meant):
    assert read(text).text == meant


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Could I just check your address?", "May I check your address?"),
        ("I just take aspirin.", "I take only aspirin."),
        ("I just quit smoking.", "I have stopped smoking recently."),
        ("Just in the wrist.", "Only in the wrist."),
        ("I just had an X-ray.", None),
        ("I only have swelling in my right foot.", "The swelling is only in the right foot."),
        ("Only my left ear hurts.", "The pain is only in the left ear."),
        ("Are you swallowing OK?", "Do you swallow OK?"),
        ("I will examine your knee okay?", "I will examine your knee. Is that OK?"),
        ("Lie down for me.", "Lie down."),
        ("Call my son for me.", "Call my son for me."),
        ("I can't really hear you.", "I cannot hear you well."),
        ("If I eat at all.", None),
        ("I can't sit still.", None),
    ],
)
def test_a_softener_is_kept_only_where_it_says_something(text, meant):
    assert read(text).text == meant


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("I have swelling, ankle swelling.", None),
        ("I take Advil, Tylenol.", None),
        ("Four, four times a week.", "Four times a week."),
        ("Any fever or temperature?", "Do you have a fever?"),
        ("I have hives, wheezing.", "I have hives and wheezing."),
        ("Well, it's.", None),
    ],
)
def test_a_restart_is_not_a_list(text, meant):
    assert read(text).text == meant


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("My knee swells but doesn't hurt.", "My knee swells. But I do not have any knee pain."),
        ("I don't vape and drink.", None),
        ("Call me if the rash spreads or gets bigger and itches.", None),
        ("No doctor, it is old age.", "No, it is old age."),
        ("I suppose you work?", "You work, right?"),
        ("No, I haven't this week.", "No, not this week."),
        ("And your knee, does it swell?", "What about your knee? Does it swell?"),
        ("Before I go, do you vape?", None),
    ],
)
def test_a_run_on_keeps_its_subject_and_adds_nothing(text, meant):
    assert read(text).text == meant


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("Any knee pain or stiffness?", "Do you have pain or stiffness in your knee?"),
        ("Any back pain or numbness?", "Do you have back pain or numbness?"),
        ("Move your left wrist and elbow.", "Move your left wrist and your left elbow."),
        ("Any recent cough or rash?", "Have you had a cough or a rash recently?"),
        ("Any milk or egg allergies?", "Do you have any allergies to milk or eggs?"),
        ("Any cramps or blood in your stool?", "Do you have any cramps? Or do you have any blood in your stool?"),
        ("I have liver and kidney failure.", None),
        ("I know that my sister has asthma too.", "I know that my sister also has asthma."),
        ("I had to stop working.", "I had to stop working."),
        ("No appetite changes.", "No change in appetite."),
    ],
)
def test_a_modifier_reaches_the_conjuncts_that_it_is_meant_for(text, meant):
    assert read(text).text == meant


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("I have a lot of cramps.", "I have many cramps."),
        ("I have a lot of pain.", "I have severe pain."),
        ("I get nosebleeds a lot.", "I often have nosebleeds."),
        ("The cough has been constant.", "The cough is constant."),
        ("Any fainting?", "Have you had any fainting?"),
        ("Do you know of any allergies?", "Do you know about any allergies?"),
        ("Does it hurt when she runs?", "Does she have pain when she runs?"),
        ("It's been two weeks.", "For two weeks now."),
    ],
)
def test_quantity_time_and_articles_keep_their_meaning(text, meant):
    assert read(text).text == meant
