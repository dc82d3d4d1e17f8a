"""Arabic, construction by construction: what is said, what is understood, and what is refused."""

import pytest

from aff import Translator


@pytest.fixture(scope="module")
def translator():
    return Translator()


def translated(translator, text, source="en", **settings):
    result = translator.translate(text, source, "ar", **settings)
    assert result.error is None, result.error
    return result


WORDING = {
    "verb first": [
        ("Does the pain spread to the jaw?", "هل يمتد الألم إلى الفك؟"),
        ("Did the cough start on Monday?", "هل بدأ السعال يوم الاثنين؟"),
        ("Does your daughter vomit at night?", "هل تتقيأ ابنتك في الليل؟"),
    ],
    "no verb in the present": [
        ("Is the rash itchy?", "هل الطفح الجلدي مثير للحكة؟"),
        ("The fever was mild.", "كانت الحمى خفيفة."),
        ("The pain is not sharp.", "ليس الألم حادًا."),
        ("Is there blood in the phlegm?", "هل هناك دم في البلغم؟"),
    ],
    "having": [
        ("My son has a fever.", "لدى ابني حمى."),
        ("I have asthma.", "أعاني من الربو."),
        ("I have pain in my left knee.", "أشعر بألم في ركبتي اليسرى."),
        ("I am allergic to latex.", "لدي حساسية من اللاتكس."),
        ("I did not have a fever.", "لم يكن لدي حمى."),
    ],
    "negation": [
        ("I do not drive.", "لا أقود."),
        ("I did not sleep.", "لم أنم."),
        ("I will not travel.", "لن أسافر."),
        ("Don't you smoke?", "ألا تدخن؟"),
        ("I do not smoke anymore.", "لم أعد أدخن."),
    ],
    "question words": [
        ("How severe is the nausea?", "ما مدى شدة الغثيان؟"),
        ("How old is your son?", "كم عمر ابنك؟"),
        ("Which antibiotics do you take?", "ما المضادات الحيوية التي تتناولها؟"),
        ("What relieves the cramps?", "ما الذي يخفف التقلصات؟"),
        ("How long have you had diarrhoea?", "منذ متى تعاني من الإسهال؟"),
    ],
    "number": [
        ("Take one capsule.", "تناول كبسولة واحدة."),
        ("Take two capsules.", "تناول كبسولتين."),
        ("Take three capsules.", "تناول ثلاث كبسولات."),
        ("It lasted five days.", "استمر ذلك لمدة خمسة أيام."),
        ("It lasted twenty days.", "استمر ذلك لمدة 20 يومًا."),
        ("It lasted a hundred days.", "استمر ذلك لمدة 100 يوم."),
        ("Take two tablets three times a day for seven days.", "تناول قرصين ثلاث مرات في اليوم لمدة سبعة أيام."),
    ],
    "agreement": [
        ("My knees are swollen.", "ركبتاي متورمتان."),
        ("Your symptoms are mild.", "الأعراض لديك خفيفة."),
        ("Is your right eye red?", "هل عينك اليمنى حمراء؟"),
        ("My sisters are sick.", "أخواتي مريضات."),
    ],
    "construct state": [
        ("Your blood pressure is high.", "ضغط دمك مرتفع."),
        ("The pain is in the left side of the chest.", "الألم في الجانب الأيسر من الصدر."),
        ("What is your mother's name?", "ما اسم والدتك؟"),
    ],
    "spelling at joins": [
        ("Open your mouth and close your eyes.", "افتح فمك وأغلق عينيك."),
        ("Is it in your neck?", "هل هو في الرقبة؟"),
        ("I take my medicine.", "أتناول دوائي."),
        ("I have two brothers.", "لدي أخوان."),
        ("I noticed something.", "لاحظت شيئًا."),
    ],
    "auxiliaries": [
        ("I cannot walk.", "لا يمكنني أن أمشي."),
        ("You must not drive.", "يجب ألا تقود."),
        ("I stopped smoking.", "توقفت عن التدخين."),
        ("Do you still cough?", "هل ما زلت تسعل؟"),
        ("Have you ever fainted?", "هل سبق أن أغمي عليك؟"),
    ],
    "commands": [
        ("Do not eat.", "لا تأكل."),
        ("Could you lie down?", "من فضلك، هل يمكنك أن تستلقي؟"),
        ("Let me examine you.", "دعني أفحصك."),
        ("Hold your breath.", "احبس نفسك."),
    ],
    "clauses": [
        ("Call me if the pain gets worse.", "اتصل بي إذا ازداد الألم سوءًا."),
        ("I think that it is an infection.", "أعتقد أنه عدوى."),
        ("Take it before you sleep.", "تناوله قبل أن تنام."),
        ("This is the medicine that I take.", "هذا هو الدواء الذي أتناوله."),
    ],
    "a pronoun where the verb leaves a doubt": [
        ("She smokes.", "هي تدخن."),
        ("You fell.", "أنت سقطت."),
        ("I fell.", "سقطت."),
    ],
    "any of a kind": [
        ("Are you aware of any heart problems?", "هل تعلم بأي مشاكل في القلب؟"),
        ("Have you ever been diagnosed with any chronic diseases?", "هل سبق أن تلقيت تشخيصًا بأي أمراض مزمنة؟"),
        ("Have you seen any change in her sleep?", "هل لاحظت أي تغير في نومها؟"),
        ("Which diseases does he have?", "ما الأمراض التي يعاني منها؟"),
        ("Any bruises on your legs?", "هل تعاني من كدمات في ساقيك؟"),
        ("What kind of tablet?", "أي نوع من الأقراص؟"),
    ],
    "named in general": [
        ("What about dizziness?", "ماذا عن الدوخة؟"),
        ("Do you have a history of kidney disease?", "هل لديك تاريخ مرضي مع أمراض الكلى؟"),
        ("Does he have a family history of glaucoma?", "هل لديه تاريخ عائلي للإصابة بالجلوكوما؟"),
        ("Any family history of stomach or liver cancer?", "هل لديك تاريخ عائلي للإصابة بالسرطان في المعدة أو الكبد؟"),
        ("Did she have a fever during pregnancy?", "هل كان لديها حمى أثناء الحمل؟"),
        ("What about difficulty swallowing?", "ماذا عن صعوبة البلع؟"),
    ],
    "no article on what is new": [
        ("Is there any constipation?", "هل هناك إمساك؟"),
        ("I have severe drowsiness.", "أشعر بنعاس شديد."),
        ("They found a cyst.", "وجدوا كيسًا."),
        ("When did you first notice the lump?", "متى لاحظت الكتلة لأول مرة؟"),
    ],
    "what a pronoun stands for": [
        ("What does it mean?", "ماذا يعني ذلك؟"),
        ("I will explain it.", "سأشرح ذلك."),
        ("It is doing better.", "الوضع أفضل."),
        ("What made it worse?", "ما الذي زاد من حدته؟"),
        ("Any dizziness with it?", "هل تشعر بدوخة بالتزامن مع ذلك؟"),
        ("Has she had this before?", "هل مرت هي بهذا من قبل؟"),
        ("I take both.", "أتناول كليهما."),
        ("How are you doing with those?", "كيف حالك معها؟"),
        ("How do you feel about those?", "كيف تشعر بشأنها؟"),
        ("Did you see a doctor for those?", "هل راجعت طبيبًا بشأنها؟"),
    ],
    "agreement after can": [
        ("Is there anything that you can eat?", "هل هناك أي شيء يمكنك أن تأكله؟"),
        ("I can swim.", "يمكنني أن أسبح."),
    ],
    "scope": [
        ("Does anyone in your family have eczema?", "هل يعاني أحد في عائلتك من الإكزيما؟"),
        ("Any chronic diseases in the family?", "هل لديك أي أمراض مزمنة في العائلة؟"),
        ("Nobody is sick.", "لا أحد مريض."),
    ],
    "prepositions": [
        ("Put the cream on your arm.", "ضع الكريم على ذراعك."),
        ("Did you see a doctor for the cough?", "هل راجعت طبيبًا بشأن السعال؟"),
        ("Any problems with sweating?", "هل تعاني من أي مشاكل تتعلق بالتعرق؟"),
        ("They treated me for asthma.", "عالجوني من الربو."),
    ],
    "collocations": [
        ("Does he use cocaine?", "هل يتعاطى الكوكايين؟"),
        ("I had an injection.", "تلقيت حقنة."),
        ("The treatment went well.", "سار العلاج جيدًا."),
        ("Did they increase your dose?", "هل زادوا جرعتك؟"),
        ("Can she keep water down?", "هل يمكنها أن تحتفظ بالماء في المعدة؟"),
        ("Is your hearing better?", "هل سمعك أحسن؟"),
        ("Is your son right-handed?", "هل ابنك أيمن اليد؟"),
        ("Are you alone?", "هل أنت بمفردك؟"),
        ("I am quite cold.", "أشعر بالبرد إلى حد ما."),
    ],
    "a pronoun after but": [
        ("But I do not smoke.", "لكنني لا أدخن."),
        ("But you must rest.", "لكن يجب أن تستريح."),
        ("But it is mild.", "لكنه خفيف."),
    ],
    "compounds": [
        ("I saw the urologist.", "راجعت طبيب المسالك البولية."),
        ("I did not take my painkillers.", "لم أتناول مسكنات الألم."),
        ("I take vitamin D.", "أتناول فيتامين د."),
        ("I live with my parents.", "أعيش مع كلا والدي."),
        ("I had two colonoscopies.", "خضعت لتنظيرين للقولون."),
        ("My ankles are worse.", "كاحلاي أسوأ."),
        ("My children are adopted.", "أطفالي متبنون."),
    ],
    "tense and time": [
        ("She was seventy years old.", "كان عمرها 70 سنة."),
        ("Do you still have a fever?", "هل ما زال لديك حمى؟"),
        ("Tell me if you have nausea.", "أخبرني في حال شعرت بالغثيان."),
        ("Do you know if it was normal?", "هل تعرف هل كان ذلك طبيعيًا؟"),
        ("I wanted to ask you something.", "كنت أريد أن أسألك شيئًا."),
        ("Does he work now?", "هل يعمل حاليًا؟"),
        ("Did you vomit in the last two days?", "هل تقيأت خلال اليومين الماضيين؟"),
    ],
    "concepts with no one word": [
        ("Does your aunt have diabetes?", "هل تعاني عمتك أو خالتك من السكري؟"),
        ("Do you have any siblings?", "هل لديك إخوة أو أخوات؟"),
    ],
}

SPOKEN = [
    ("Is the pain in your head?", "هَلِ الْأَلَمُ فِي الرَّأْسِ؟"),
    ("Take 25 mg.", "تَنَاوَلْ خَمْسَةً وَعِشْرِينَ مِلِّيغْرَامًا."),
    ("It is in his chest.", "إِنَّهُ فِي صَدْرِهِ."),
    ("The pain is in the tooth.", "الْأَلَمُ فِي السِّنِّ."),
    ("I have two problems.", "أُعَانِي مِنْ مُشْكِلَتَيْنِ."),
    ("I drink water.", "أَشْرَبُ الْمَاءَ."),
]

# An Arabic sentence, and an English one that means the same.
UNDERSTOOD = {
    "vowels and hamza": [
        ("هَلْ تَشْعُرُ بِالْغَثَيَانِ؟", "Do you have nausea?"),
        ("اشعر بالدوخه", "I have dizziness."),
        ("الالم في الركبه", "The pain is in the knee."),
    ],
    "the person of an unvowelled perfect": [
        ("سقطت أمس.", "I fell yesterday."),
        ("هل سقطت أمس؟", "Did you fall yesterday?"),
        ("هل سَقَطْتُ؟", "Did I fall?"),
        ("قلت إنك تسعل.", "You said that you cough."),
    ],
    "either gender": [
        ("هل تسعلين؟", "Do you cough?"),
        ("افتحي فمك.", "Open your mouth."),
        ("أنا متزوجة.", "I am married."),
    ],
    "word order": [
        ("الألم يمتد إلى الظهر.", "The pain spreads to the back."),
        ("تؤلمني ركبتي اليمنى.", "I have pain in my right knee."),
        ("ابنتي عندها إسهال.", "My daughter has diarrhoea."),
    ],
    "a question word as subject": [
        ("ما الذي يزيد الألم؟", "What makes the pain worse?"),
        ("ماذا يسبب الألم؟", "What causes the pain?"),
        ("ماذا يعني ذلك؟", "What does it mean?"),
    ],
    "since and ago": [
        ("أسعل منذ أسبوع.", "I have been coughing for a week."),
        ("بدأ الطفح منذ أسبوع.", "The rash started a week ago."),
    ],
    "numbers": [
        ("خذ ٢ حبة.", "Take two tablets."),
        ("خذ حبة أو حبتين.", "Take one or two tablets."),
        ("خذ خمسة وعشرين ملغ.", "Take 25 mg."),
    ],
    "verbal nouns": [
        ("لا أستطيع المشي.", "I cannot walk."),
        ("عليك تناول الأسبرين.", "You must take aspirin."),
    ],
    "dialects": [
        ("راسي بيوجعني", "I have a headache."),
        ("وين الوجع؟", "Where is the pain?"),
        ("امتى بدأ الوجع؟", "When did the pain start?"),
        ("مبدخنش", "I do not smoke."),
        ("مش قادر أنام", "I cannot sleep."),
        ("ما عندي سكر", "I do not have diabetes."),
        ("قديش عمرك؟", "How old are you?"),
    ],
}


def rows(table):
    return [pytest.param(*row, id=f"{topic} {at}") for topic, own in table.items() for at, row in enumerate(own)]


@pytest.mark.parametrize(("english", "arabic"), rows(WORDING))
def test_wording(translator, english, arabic):
    assert translated(translator, english).text == arabic


@pytest.mark.parametrize(("english", "spoken"), SPOKEN)
def test_spoken_form_has_its_vowels(translator, english, spoken):
    assert translated(translator, english).spoken == spoken


@pytest.mark.parametrize(
    ("english", "setting", "masculine", "feminine"),
    [
        ("Do you cough?", "listener_gender", "هل تسعل؟", "هل تسعلين؟"),
        ("Do not drive.", "listener_gender", "لا تقد.", "لا تقودي."),
        ("I am married.", "speaker_gender", "أنا متزوج.", "أنا متزوجة."),
        ("I work as a teacher.", "speaker_gender", "أعمل معلمًا.", "أعمل معلمة."),
        ("Are you breastfeeding?", "listener_gender", "هل ترضعين؟", "هل ترضعين؟"),
    ],
)
def test_gender(translator, english, setting, masculine, feminine):
    assert [translated(translator, english, **{setting: gender}).text for gender in "mf"] == [masculine, feminine]


@pytest.mark.parametrize(("arabic", "english"), rows(UNDERSTOOD))
def test_understood(translator, arabic, english):
    assert translated(translator, arabic, "ar").interlingua == translated(translator, english).interlingua


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("لا، ألم في الصدر.", "لا ألم في الصدر."),
        ("يدي اليسرى تؤلمني.", "يدي اليمنى تؤلمني."),
        ("يجب ألا تأكل.", "لا داعي لأن تأكل."),
        ("أشعر بدوخة.", "أشعر بدوار دوراني."),
        ("أدخن ولا أشرب القهوة.", "أدخن أو أشرب القهوة."),
        ("إذا ازداد الألم.", "ازداد الألم."),
        ("تناول قرصين.", "تناول قرصًا."),
    ],
)
def test_kept_apart(translator, one, other):
    assert translated(translator, one, "ar").text != translated(translator, other, "ar").text


@pytest.mark.parametrize(
    "arabic",
    [
        "خذ قرصين، لا، ثلاثة.",  # a correction
        "خذ قرصين، ثلاثة أقراص.",
        "لا يجب أن تأكل.",  # "must not" to some speakers and "need not" to others
        "أصبت بذبحة قلبية.",  # angina to some speakers and a heart attack to others
        "هل تتناول زوربلاتين؟",
        "الرقبة إلى هل يمتد",
    ],
)
def test_refused(translator, arabic):
    assert translator.translate(arabic, "ar", "en").error is not None
