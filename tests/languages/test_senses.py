"""Words and constructions with two senses: the right one is said, or the sentence is refused.

The expected values are model-labelled.
"""

import pytest

from aff import Translator

TRANSLATOR = Translator()


@pytest.mark.parametrize(
    ("src", "tgt", "text", "meant"),
    [
        ("en", "en", "The biopsy came back negative.", "The biopsy was negative."),
        ("en", "en", "The rash came back.", "The rash came back."),
        ("en", "fr", "Have you had the vaccine?", "Avez-vous reçu le vaccin ?"),
        ("en", "fr", "I had a cigarette yesterday.", "J’ai fumé une cigarette hier."),
        ("en", "fr", "Bout a day ago.", "Il y a environ un jour."),
        ("en", "fr", "Do you have problems with your balance?", "Avez-vous des problèmes avec votre équilibre ?"),
        ("en", "ja", "Take your medicines except Prozac.", "プロザックを除いて薬を飲んでください。"),
        ("en", "fr", "Do you cough more often than usual?", "Toussez-vous plus souvent que d’habitude ?"),
        ("en", "ja", "Do you cough more often than usual?", "いつもより頻繁に咳をしていますか。"),
        ("en", "ar", "Do you cough more often than usual?", "هل تسعل بوتيرة أعلى من المعتاد؟"),
        ("en", "fr", "Is your son active?", "Votre fils est-il actif physiquement ?"),
        ("en", "en", "I'll sometimes drink wine.", "I sometimes drink wine."),
        ("en", "en", "I'll take it tomorrow.", "I will take it tomorrow."),
        ("en", "en", "Are you getting both?", "Do you have both?"),
        ("en", "fr", "I have stinging in my eye.", "J’ai des picotements cuisants au niveau de l’œil."),
        ("en", "en", "They are red.", "It is red."),
        ("en", "ja", "I didn't realize it.", "それを知りませんでした。"),
        ("en", "en", "I realized that it was infected.", "I noticed that it was infected."),
        ("en", "ja", "Did you take every dose?", "毎回の薬を飲みましたか。"),
        ("en", "ja", "Is there something that caused the rash?", "発疹を引き起こしたものはありますか。"),
        (
            "en",
            "en",
            "Any mucus in your stool or any cramps?",
            "Do you have any mucus in your stool? Or do you have any cramps?",
        ),
        ("en", "en", "Is it all the time?", "Is it constant?"),
        ("en", "en", "I have been sick for two days.", "I have been sick for two days."),
        ("en", "ja", "The left one is worse.", "左側はよりひどいです。"),
        ("en", "ja", "Thirty and forty.", "30と40です。"),
        ("en", "ja", "Avoid exertion.", "体に負担のかかる動作を避けてください。"),
        ("en", "en", "Did you call them?", "Did you call them?"),
        ("en", "en", "So what do you do?", "What is your job?"),
        ("en", "en", "Do you cough these days?", "Have you been coughing recently?"),
        ("en", "en", "Any pus in your urine that you have noticed?", "Have you noticed any pus in your urine?"),
        ("en", "ja", "Do you remember that you fell yesterday?", "昨日転んだことを覚えていますか。"),
        ("en", "ja", "Since when do you know that you have gout?", "痛風があることをいつから知っていますか。"),
        ("en", "ja", "Where did you have the colonoscopy?", "どこで大腸内視鏡検査を受けましたか。"),
        ("en", "ja", "Do you have knee problems?", "膝に問題はありますか。"),
        ("en", "ja", "Any problems with your left one?", "左側に問題はありますか。"),
        ("en", "ja", "Did you have problems with it?", "そのことで問題はありましたか。"),
        ("en", "ja", "Wait for me.", "待ってください。"),
        ("en", "ja", "I can walk tomorrow.", "私は明日歩けます。"),
        ("en", "ja", "You can walk tomorrow.", "あなたは明日歩けます。"),
        ("en", "ja", "All over my back.", "背中全体です。"),
        ("en", "ja", "Is it dull?", "痛みは鈍いですか。"),
        ("en", "ja", "How severe is the cough?", "咳はどの程度ですか。"),
        ("en", "ar", "No nausea.", "ليس هناك غثيان."),
        ("en", "ar", "Do you vape?", "هل تستخدم السجائر الإلكترونية؟"),
        ("en", "en", "Have you tried using a cream?", "Have you tried a cream?"),
        ("en", "en", "I tried to take the tablet.", "I tried to take the tablet."),
        ("en", "en", "Are you someone who faints?", "Do you faint?"),
        ("en", "ar", "Any change?", "هل هناك أي تغير؟"),
        ("en", "en", "If it is necessary, yes.", "Yes, if it is necessary."),
        ("en", "en", "What is your address again?", "What is your address?"),
        ("en", "en", "I have pain in my right arm and neck.", "I have pain in my right arm and my neck."),
        ("en", "en", "Did the cream make a difference?", "Did the cream help?"),
        ("en", "en", "Is he running a temperature?", "Does he have a fever?"),
        ("en", "en", "Do you have pain on exertion?", "Do you have any pain during exertion?"),
        ("en", "en", "Would you mind standing up?", "Could you stand up?"),
        ("en", "en", "Is your appetite back to normal?", "Is your appetite normal again?"),
        ("en", "en", "How is work?", "How is your job?"),
        ("en", "en", "Do you remember having any nausea?", "Do you remember whether you felt nauseous?"),
        ("fr", "en", "Je me sens mal.", "I feel unwell."),
        ("fr", "en", "c'est dans le genou gauche ou le genou droit", "Is it in the left knee or the right knee?"),
        ("fr", "en", "ça vous est déjà arrivé", "Has it ever happened?"),
        ("fr", "en", "Faites une échographie.", "Have an ultrasound."),
        ("fr", "en", "Vers le bas, vers la hanche.", "To the hip."),
        ("fr", "en", "Crachez-vous le matin ?", "Do you cough up phlegm in the morning?"),
        ("fr", "en", "J'ai la même toux.", "I have the same cough."),
        ("fr", "en", "Le dos me gratte.", "My back is itchy."),
        ("fr", "en", "J'ai une douleur sourde.", "I have a dull pain."),
        ("fr", "en", "Je tousse donc je ne dors pas.", "I cough. That is why I do not sleep."),
        ("ja", "en", "左のこめかみが痛いです。", "I have pain in my left temple."),
        ("en", "ja", "Any shivering or chills?", "震えや寒気はありますか。"),
        ("en", "ja", "She did not do that either.", "彼女はそれもやりませんでした。"),
        ("en", "ar", "It is annoying when it starts.", "إنه مزعج عندما يبدأ."),
        ("en", "en", "How are your waterworks?", "How is your urination?"),
    ],
)
def test_the_sense_that_was_meant_is_said(src, tgt, text, meant):
    assert TRANSLATOR.translate(text, src, tgt, suggest=False).text == meant


@pytest.mark.parametrize(
    ("src", "text"),
    [
        ("en", "I have knee."),
        ("en", "Could you move back?"),
        ("en", "Sorry, I missed that one."),
        ("en", "He lost it."),
        ("en", "What about smoke?"),
        ("en", "I was sick twice."),
        ("en", "I have not been sick today."),
        ("en", "Is he in therapy?"),
        ("en", "There were some drinks."),
        ("en", "Does he smoke or eat?"),
        ("en", "I drive with all of this."),
        ("en", "Describe the rash that you tried."),
        ("en", "It is not hard and swollen."),
        ("fr", "Je devais prendre un comprimé hier."),
        ("ja", "明日歩けます。"),
    ],
)
def test_what_has_two_senses_or_none_is_refused(src, text):
    tgt = "fr" if src == "en" else "en"
    assert TRANSLATOR.translate(text, src, tgt, suggest=False).status == "refused"
