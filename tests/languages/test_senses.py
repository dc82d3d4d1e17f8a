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
        ("en", "en", "They are red.", "They are red."),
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
        ("en", "ja", "I tried to harm myself.", "自分を傷つけようとしました。"),
        ("en", "ja", "I did not try to harm myself.", "自分を傷つけようとしませんでした。"),
        ("en", "en", "Do you smoke, or do you drink?", "Do you smoke? Or do you drink alcohol?"),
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
        ("en", "fr", "He can't take it any longer.", "Il ne peut plus le supporter."),
        ("en", "fr", "I can't take it with food.", "Je ne peux pas le prendre avec de la nourriture."),
        ("en", "en", "Do you take painkillers like ibuprofen?", "Do you take any painkillers such as ibuprofen?"),
        ("en", "en", "Is there pus in your urine that you've seen?", "Have you noticed any pus in your urine?"),
        ("en", "ja", "It was lovely meeting you.", "お会いできてよかったです。"),
        ("en", "ja", "Pleased to meet you.", "はじめまして。"),
        ("en", "fr", "It was good seeing you.", "Cela m’a fait plaisir de vous revoir."),
        ("en", "fr", "I will put that down.", "Je vais l’écrire."),
        ("en", "fr", "Put your arm down.", "Baissez le bras."),
        ("en", "fr", "Is anyone in your household sick?", "Quelqu’un dans votre foyer est-il malade ?"),
        ("en", "fr", "I am looking for a doctor.", "Je cherche un médecin."),
        ("en", "ar", "What are you looking for?", "عن ماذا تبحث؟"),
        ("en", "ja", "What time did you take the tablet?", "何時に錠剤を飲みましたか。"),
        ("en", "fr", "What time of day is it worse?", "À quel moment de la journée est-ce pire ?"),
        ("fr", "en", "À quelle heure avez-vous mangé ?", "What time did you eat?"),
        ("en", "fr", "Bout a week or two ago.", "Il y a environ une ou deux semaines."),
        ("en", "fr", "I had a bout of diarrhea.", "J’ai eu un épisode de diarrhée."),
        ("en", "fr", "Not in a while.", "Pas depuis quelque temps."),
        ("en", "ja", "No, I haven't in two years.", "いいえ、2年前からありません。"),
        ("en", "ja", "Not since Monday.", "月曜日からありません。"),
        ("en", "en", "Two twice a day.", "Two twice a day."),
        ("en", "ja", "I take two twice a day.", "1日に2回2つ飲んでいます。"),
        ("en", "ja", "I received a vaccine.", "ワクチンの接種を受けました。"),
        ("en", "fr", "Then I wanted to sleep.", "J’ai ensuite voulu dormir."),
        ("en", "fr", "What brought you to the ER?", "Qu’est-ce qui vous amène aux urgences ?"),
        ("en", "ar", "Avoid decongestants.", "تجنب مزيلات الاحتقان."),
        ("en", "ja", "I started to have problems.", "問題を抱え始めました。"),
        ("en", "ja", "Describe the fever that he had.", "彼が経験した熱を詳しく説明してください。"),
        ("en", "ja", "He will be 77.", "彼は77歳になります。"),
        ("fr", "en", "Plutôt le matin.", "Mainly in the morning."),
        ("fr", "en", "vous avez probablement une infection", "You probably have an infection."),
        ("en", "fr", "It hurts when I bend them.", "J’ai mal quand je les plie."),
        ("en", "ar", "I take them every day.", "أتناولها كل يوم."),
        ("fr", "en", "Je les prends le matin.", "I take them in the morning."),
        ("en", "fr", "They are new.", "Ils sont nouveaux."),
        ("en", "fr", "They are cysts.", "Ce sont des kystes."),
        ("en", "ar", "I still have them.", "ما زال لدي ذلك."),
        ("en", "fr", "The lumps are painful.", "Les grosseurs sont douloureuses."),
        ("en", "ar", "Where are the lumps?", "أين الكتل؟"),
        ("en", "fr", "I have a cramp.", "J’ai une crampe."),
        ("en", "fr", "I have cramps.", "J’ai des crampes."),
        ("en", "ar", "I had a side effect.", "عانيت من أثر جانبي."),
        ("en", "fr", "I had a kidney stone.", "J’ai eu un calcul rénal."),
        ("en", "en", "I have bruising.", "I have bruises."),
        ("en", "en", "Any leg cramps or spasms?", "Do you have cramps or spasms in your leg?"),
        ("en", "en", "I have a lot of headaches.", "I have many headaches."),
        ("en", "fr", "I ate an egg.", "J’ai mangé un œuf."),
        ("en", "fr", "I have a problem with my knee.", "J’ai un problème au genou."),
        ("en", "ar", "I have problems with my knee.", "أعاني من مشاكل في الركبة."),
        ("en", "ar", "I have a lot of issues.", "أعاني من العديد من المشاكل."),
        ("ja", "en", "あざはありますか。", "Do you have any bruises?"),
    ],
)
def test_the_sense_that_was_meant_is_said(src, tgt, text, meant):
    assert TRANSLATOR.translate(text, src, tgt, suggest=False).text == meant


@pytest.mark.parametrize(
    ("src", "text"),
    [
        ("en", "I have knee."),
        ("en", "I was not trying to harm myself or anyone else."),
        ("en", "Do not harm yourself or anyone else."),
        ("en", "I do not cough or any fever."),
        ("en", "It hurts, or does it itch?"),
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
        ("en", "I took a penicillin like antibiotic."),
        ("en", "I have a burning like sensation."),
        ("en", "I have blood in my urine that I saw."),
        ("en", "Put it down."),
        ("en", "What time is it?"),
        ("en", "Not in two years."),
        ("en", "I take four- four times a day."),
        ("en", "I smoke three- four times a day."),
        ("en", "Two too many times."),
        ("en", "This is the report from that visit."),
        ("en", "I get a rash."),
        ("en", "I had just eaten."),
        ("fr", "Je venais de vomir."),
        ("fr", "Plutôt 5 à 6."),
        ("fr", "Prenez plutôt du paracétamol."),
    ],
)
def test_what_has_two_senses_or_none_is_refused(src, text):
    tgt = "fr" if src == "en" else "en"
    assert TRANSLATOR.translate(text, src, tgt, suggest=False).status == "refused"


@pytest.mark.parametrize(
    ("src", "tgt", "text", "readings"),
    [
        ("en", "fr", "She can't take it.", ["Elle ne peut pas le prendre.", "Elle ne peut pas le supporter."]),
        (
            "en",
            "fr",
            "We can't take it anymore.",
            ["Nous ne pouvons plus le supporter.", "Nous ne pouvons plus le prendre."],
        ),
        (
            "en",
            "en",
            "No severe pain or swelling.",
            ["No severe pain or swelling.", "No severe pain or severe swelling."],
        ),
        ("en", "ja", "Any new rash or cough?", ["新しい発疹や咳はありますか。", "新しい発疹や新しい咳はありますか。"]),
        (
            "ja",
            "en",
            "ひどい痛みや腫れはありますか。",
            ["Do you have severe pain or swelling?", "Do you have severe pain or severe swelling?"],
        ),
        ("en", "fr", "Four- four times.", ["Quatre fois."]),
    ],
)
def test_each_likely_reading_is_offered(src, tgt, text, readings):
    result = TRANSLATOR.translate(text, src, tgt, suggest=False)
    assert [result.text, *(other.text for other in result.alternatives)] == readings


@pytest.mark.parametrize(
    ("src", "text", "pause"),
    [
        (src, text, pause)
        for src, text in [
            ("en", "I take twenty{} five milligrams."),
            ("en", "I take two hundred{} fifty milligrams."),
            ("en", "I take two{} thousand milligrams."),
            ("en", "I take two{} point five milligrams."),
            ("fr", "Je prends deux cent{} cinquante milligrammes."),
            ("fr", "Je prends deux{} virgule cinq milligrammes."),
        ]
        for pause in (",", "-", "...", " um" if src == "en" else " euh")
    ],
)
def test_a_pause_may_be_a_correction_so_no_number_runs_over_it(src, text, pause):
    assert TRANSLATOR.translate(text.format(""), src, "ja").status == "exact"
    assert TRANSLATOR.translate(text.format(pause), src, "ja", suggest=False).status == "refused"


def test_a_word_that_is_broken_off_is_followed_by_a_pause():
    assert TRANSLATOR.translate("No- I smoke.", "en", "fr").text == "Non, je fume."
    assert TRANSLATOR.translate("No- pain.", "en", "fr").text != TRANSLATOR.translate("No pain.", "en", "fr").text
