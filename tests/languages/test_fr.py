"""French, construction by construction: what is said, what is understood, and what is refused."""

import pytest

from aff import Translator


@pytest.fixture(scope="module")
def translator():
    return Translator()


def plain(text):
    """The text with the apostrophe and the space that a keyboard has."""
    return text.replace("\u2019", "'").replace("\u202f", " ")


def meaning(translator, text, language="fr"):
    result = translator.translate(text, language, "fr")
    assert result.error is None, result.error
    return result.interlingua


WORDING = {
    "inversion": [
        ("Do you cough?", "Toussez-vous ?"),
        ("Does the pain spread to the jaw?", "La douleur irradie-t-elle vers la mâchoire ?"),
        ("Is there blood in the urine?", "Y a-t-il du sang dans les urines ?"),
        ("Can I drive?", "Est-ce que je peux conduire ?"),
        ("Did the cough start on Monday?", "La toux a-t-elle commencé lundi ?"),
    ],
    "question words": [
        ("How long does the nausea last?", "Combien de temps durent les nausées ?"),
        ("What is your address?", "Quelle est votre adresse ?"),
        ("What are you allergic to?", "À quoi êtes-vous allergique ?"),
        ("What relieves the cramps?", "Qu'est-ce qui soulage les crampes ?"),
        ("What else did you eat?", "Qu'avez-vous mangé d'autre ?"),
    ],
    "elision and contraction": [
        ("I have pain in my left hip.", "J'ai mal à la hanche gauche."),
        ("I have pain in my right shoulder.", "J'ai mal à l'épaule droite."),
        ("I went to the hospital.", "Je suis allé à l'hôpital."),
        ("My ear is swollen.", "Mon oreille est enflée."),
        ("Take this antibiotic.", "Prenez cet antibiotique."),
        ("I am allergic to peanuts and latex.", "Je suis allergique aux arachides et au latex."),
        ("You must stop taking it.", "Vous devez arrêter de le prendre."),
    ],
    "articles": [
        ("I drink milk.", "Je bois du lait."),
        ("I do not drink milk.", "Je ne bois pas de lait."),
        ("I have a dry cough.", "J'ai une toux sèche."),
        ("I have a high fever.", "J'ai une forte fièvre."),
        ("You need rest.", "Vous avez besoin de repos."),
        ("I did not lose weight.", "Je n'ai pas perdu de poids."),
    ],
    "negation": [
        ("I have never fainted.", "Je ne me suis jamais évanoui."),
        ("I do not cough anymore.", "Je ne tousse plus."),
        ("I did not eat anything.", "Je n'ai rien mangé."),
        ("Nothing helps.", "Rien n'aide."),
        ("I do not have chills or cramps.", "Je n'ai pas de frissons ni de crampes."),
        ("Do not eat or drink.", "Ne mangez pas et ne buvez pas."),
        ("You do not have to wait.", "Vous n'avez pas besoin d'attendre."),
        ("You must not drive.", "Vous ne devez pas conduire."),
    ],
    "participles": [
        ("My daughter fell.", "Ma fille est tombée."),
        ("She broke her wrist.", "Elle s'est cassé le poignet."),
        ("Which vitamins did you take?", "Quelles vitamines avez-vous prises ?"),
    ],
    "tense and mood": [
        ("The cramps were severe.", "Les crampes étaient fortes."),
        ("I used to swim.", "Je nageais avant."),
        ("I have had a cough for six days.", "J'ai de la toux depuis six jours."),
        ("I will call you tomorrow.", "Je vais vous appeler demain."),
        ("I do not think that it is contagious.", "Je ne pense pas que ce soit contagieux."),
    ],
    "directives": [
        ("Lie down.", "Allongez-vous."),
        ("Do not lie down.", "Ne vous allongez pas."),
        ("Take it after you eat.", "Prenez-le après avoir mangé."),
        (
            "Take four drops twice a day after meals for six days.",
            "Prenez quatre gouttes deux fois par jour après les repas pendant six jours.",
        ),
        ("I just started sneezing.", "Je viens de commencer à éternuer."),
        ("Could you sit up?", "Pourriez-vous vous redresser ?"),
        ("Call me if you vomit.", "Si vous vomissez, appelez-moi."),
    ],
    "articles that the interlingua leaves open": [
        ("How long has he had eczema?", "Depuis combien de temps a-t-il de l'eczéma ?"),
        ("Continue the ibuprofen.", "Continuez l'ibuprofène."),
        ("He was hospitalized for bronchitis.", "Il a été hospitalisé pour une bronchite."),
        ("I play golf.", "Je joue au golf."),
        ("I lost my voice.", "J'ai perdu la voix."),
        ("No pain in my elbow.", "Pas de douleur au coude."),
        ("Tell me about your shoulder.", "Parlez-moi de votre épaule."),
        ("She has blood pressure problems.", "Elle a des problèmes de tension artérielle."),
    ],
    "number": [
        ("Does she have seizures?", "A-t-elle des crises convulsives ?"),
        ("I have frequent infections.", "J'ai des infections fréquentes."),
        ("He has muscle pain.", "Il a des douleurs musculaires."),
    ],
    "pronouns": [
        ("This is very unusual.", "C'est très inhabituel."),
        ("What did you buy for this?", "Qu'avez-vous acheté pour cela ?"),
        ("Read this.", "Lisez ceci."),
        ("Do not press on it.", "N'appuyez pas dessus."),
        ("The nurse told me about it.", "L'infirmière m'en a parlé."),
        ("We visited her.", "Nous lui avons rendu visite."),
        ("Did you eat eggs or anything?", "Avez-vous mangé des œufs ou quoi que ce soit ?"),
        ("Did you drink anything else?", "Avez-vous bu autre chose ?"),
        ("She does not have pain anywhere.", "Elle n'a mal nulle part."),
    ],
    "adverbs": [
        ("Could you walk more?", "Pourriez-vous marcher davantage ?"),
        ("He was not able to sleep much.", "Il n'a pas pu beaucoup dormir."),
        ("Is he swallowing OK?", "Avale-t-il correctement ?"),
        ("I do not usually snore.", "Je ne ronfle généralement pas."),
        ("She traveled somewhere.", "Elle a voyagé quelque part."),
        ("He is here for a blood test.", "Il est ici pour une prise de sang."),
        ("Does she take any regular medications?", "Prend-elle des médicaments de façon régulière ?"),
    ],
    "verbs": [
        ("Do you cough or sneeze?", "Toussez-vous ou éternuez-vous ?"),
        ("Does he use cocaine?", "Consomme-t-il de la cocaïne ?"),
        ("I was prescribed a cream.", "On m'a prescrit une crème."),
        ("The ankle looks red.", "La cheville semble rouge."),
        ("She had dinner.", "Elle a pris le dîner."),
        ("My aunt had a fall.", "Ma tante a fait une chute."),
        ("When was your last mammogram?", "De quand date votre dernière mammographie ?"),
        ("We did not know it.", "Nous ne le savions pas."),
        ("The rash is itchy.", "L'éruption cutanée gratte."),
        ("Is your sister okay?", "Votre sœur va-t-elle bien ?"),
        ("Are you okay today?", "Est-ce que ça va aujourd'hui ?"),
    ],
    "short answers": [
        ("Five weeks.", "Cinq semaines."),
        ("Fourteen hours.", "Pendant 14 heures."),
    ],
    "aspect": [
        ("My uncle had asthma.", "Mon oncle avait de l'asthme."),
        ("He was sixty when he had a stroke.", "Il avait 60 ans quand il a eu un AVC."),
        ("She has had migraines since she was twelve.", "Elle a des migraines depuis l'âge de 12 ans."),
    ],
    "nouns and adjectives": [
        ("The bleeding is severe.", "Les saignements sont importants."),
        ("Does she have any food allergies?", "A-t-elle des allergies alimentaires ?"),
        ("It has been under control.", "C'est sous contrôle."),
        ("He has a toothache.", "Il a un mal de dents."),
    ],
}


@pytest.mark.parametrize(
    ("english", "french"), [pytest.param(*pair, id=f"{kind}: {pair[0]}") for kind in WORDING for pair in WORDING[kind]]
)
def test_wording(translator, english, french):
    assert plain(translator.translate(english, "en", "fr").text) == french


def test_typography(translator):
    assert translator.translate("Did you buy aspirin?", "en", "fr").text == (
        "Avez-vous acheté de l\u2019aspirine\u202f?"
    )


@pytest.mark.parametrize(
    ("english", "role", "masculine", "feminine"),
    [
        ("I fell.", "speaker_gender", "Je suis tombé.", "Je suis tombée."),
        ("I am a pharmacist.", "speaker_gender", "Je suis pharmacien.", "Je suis pharmacienne."),
        ("Do you live alone?", "listener_gender", "Vivez-vous seul ?", "Vivez-vous seule ?"),
        ("I examined you.", "listener_gender", "Je vous ai examiné.", "Je vous ai examinée."),
        ("Walk alone.", "listener_gender", "Marchez seul.", "Marchez seule."),
    ],
)
def test_gender(translator, english, role, masculine, feminine):
    said = [plain(translator.translate(english, "en", "fr", **{role: gender}).text) for gender in "mf"]
    assert said == [masculine, feminine]


@pytest.mark.parametrize(
    ("english", "written", "spoken"),
    [
        ("Take 21 drops.", "21 gouttes", "vingt et une gouttes"),
        ("Take 75 mg.", "75 milligrammes", "soixante-quinze milligrammes"),
        ("Take 80 mg.", "80 milligrammes", "quatre-vingts milligrammes"),
        ("Take 91 mg.", "91 milligrammes", "quatre-vingt-onze milligrammes"),
        ("Take 200 mg.", "200 milligrammes", "deux cents milligrammes"),
        ("Take 1250 mg.", "1250 milligrammes", "mille deux cent cinquante milligrammes"),
        ("Take 1.5 mg.", "1,5 milligramme", "un virgule cinq milligramme"),
    ],
)
def test_numbers(translator, english, written, spoken):
    result = translator.translate(english, "en", "fr")
    assert (result.text, result.spoken) == (f"Prenez {written}.", f"Prenez {spoken}.")
    assert meaning(translator, result.spoken) == result.interlingua


@pytest.mark.parametrize(
    ("english", "variants"),
    [
        ("Do you snore?", ["Ronflez-vous ?", "est-ce que vous ronflez", "euh, donc, vous ronflez ?", "tu ronfles ?"]),
        ("Does the pain come back?", ["La douleur, elle revient ?", "Elle revient, la douleur ?"]),
        ("What did you drink?", ["Qu'est-ce que vous avez bu ?", "vous avez bu quoi", "Qu'avez-vous bu ?"]),
        ("I do not sneeze.", ["Je n'éternue pas.", "j'eternue pas", "Bah, j'éternue pas, docteur."]),
        ("I have knee pain.", ["J'ai mal au genou.", "Mon genou me fait mal.", "J'ai une douleur dans le genou."]),
        ("My mouth is dry.", ["Ma bouche est sèche.", "J'ai la bouche sèche."]),
        ("The rash went away.", ["L'éruption est partie.", "l'eruption est parti", "L'éruption a disparu."]),
        (
            "I have had hiccups for two days.",
            ["J'ai le hoquet depuis deux jours.", "Ça fait 2 jours que j'ai le hoquet."],
        ),
        ("Do not run.", ["Ne courez pas.", "Il ne faut pas courir."]),
        ("Yes, I cough.", ["Oui, je tousse.", "Si, je tousse."]),
        ("I gained three kilograms.", ["J'ai pris trois kilos.", "J'ai grossi de 3 kg."]),
        ("I cannot swim anymore.", ["Je ne peux plus nager.", "je peux plus nager"]),
        ("I am not married anymore.", ["je suis plus marié"]),
        ("You must sleep more.", ["Vous devez dormir plus."]),
        ("Does she take any medications?", ["Prend-elle un traitement ?"]),
        ("Does it spread to the neck?", ["Ça part dans le cou ?"]),
        ("I have dull pain there.", ["J'ai une douleur sourde, là."]),
    ],
)
def test_spoken_french_means_the_same(translator, english, variants):
    assert {meaning(translator, text) for text in variants} == {meaning(translator, english, "en")}


@pytest.mark.parametrize(
    ("french", "english", "alternatives"),
    [
        ("vous ronflez", "Do you snore?", ["Vous ronflez."]),
        ("Vous ronflez.", "You snore.", []),
        ("vous devez marcher", "You must walk.", []),
        ("vous dormirez mieux", "You will sleep better.", []),
        ("je ronfle", "I snore.", []),
    ],
)
def test_a_bare_sentence_about_the_listener_is_first_a_question(translator, french, english, alternatives):
    result = translator.translate(french, "fr", "en")
    assert (result.text, [other.back_translation for other in result.alternatives]) == (english, alternatives)


def test_elle_after_a_symptom_is_the_symptom(translator):
    assert "she" not in translator.translate("La toux diminue, mais elle est encore là.", "fr", "en").text


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Ne buvez plus de café.", "Buvez plus de café."),
        ("Ne prenez que de l'insuline.", "Ne prenez pas d'insuline."),
        ("Je ne mange toujours pas.", "Je ne mange pas toujours."),
        ("Ça fait plus mal qu'hier.", "Ça ne fait plus mal."),
        ("Non, de la toux.", "Pas de toux."),
        ("Je tousse depuis deux jours.", "J'ai toussé il y a deux jours."),
        ("Ma femme tousse.", "Une femme tousse."),
        ("J'ai de la tension.", "J'ai une tension basse."),
    ],
)
def test_different_meanings_stay_apart(translator, one, other):
    assert meaning(translator, one) != meaning(translator, other)


@pytest.mark.parametrize(
    "text",
    [
        "Prenez 2.500 mg.",
        "Prenez quatre, non, cinq gélules.",
        "Prenez quatre, cinq gélules.",
        "J'ai mal au pied gauche, au pied droit.",
        "Quelqu'un ne tousse pas.",
        "Souvent je ne mange pas.",
        "Je ne tousse.",
        "J'ai plus mal.",
        "Je tousse plus.",
        "J'ai plus de nausées.",
        "Ça fait plus mal quand je tousse.",
        "Vous aviez dormi avant ?",
    ],
)
def test_what_is_unclear_is_refused(translator, text):
    assert translator.translate(text, "fr", "en").status == "refused"
