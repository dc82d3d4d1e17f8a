import pytest

from aff.text.arabic import Arabic


@pytest.mark.parametrize(
    "line",
    [
        "هل ألم في كتفك؟", "هَلْ أَلَمٌ فِي كَتِفِكَ؟", "هَلْ أَلَمٌ فِي كَتِفِكِ؟", "هل الم فى كتفك", "هل ألـــم في كتـفك ?",
        "\u200fهل \u202bألم\u202c في كتفك؟\u200e", "هل ا\u0654لم في كتفك؟", "ﻫﻞ ﺃﻟﻢ ﻓﻲ ﻛﺘﻔﻚ؟", "هل ألم فی کتفک؟",
        "هل وألم في كتفك؟", "هل و ألم في كتفك؟",
    ],
)  # fmt: skip
def test_ways_of_typing_one_sentence(read, line):
    assert read(line, "ar") == "Pain in the shoulder?"


def test_only_clitics_join(read):
    assert read("ألم فيكتفك", "ar") == ("words", "فيكتفك")
    assert read("ألم في كتف ك", "ar") == ("words", "ك")


@pytest.mark.parametrize(("gender", "spoken", "latin"), [("m", "كَتِفِكَ", "katifika"), ("f", "كَتِفِكِ", "katifiki")])
def test_vowels_are_kept_for_the_voice_only(toy, gender, spoken, latin):
    result = toy.translate("pain in the shoulder?", "en", "ar", listener_gender=gender)
    assert result.text == "هل ألم في كتفك؟"
    assert (result.spoken, result.latin) == (f"هَلْ أَلَمٌ فِي {spoken}؟", f"Hal alamun fī {latin}?")


@pytest.mark.parametrize(
    ("vowelled", "latin"),
    [("الصُّدَاعُ", "Aṣ-ṣudāʿu"), ("الْأَلَمُ", "Al-alamu"), ("بِالْأَلَمِ", "Bil-alami"), ("حَبَّة", "Ḥabba"),
     ("يَوْمًا", "Yawman"), ("عِشْرُونَ", "ʿIshrūna"), ("مَتَى", "Matā"), ("رَأْس", "Raʾs")],
)  # fmt: skip
def test_romanisation(vowelled, latin):
    assert Arabic().romanise(vowelled, "") == latin


def test_the_ending_an_is_written_before_its_alif():
    assert Arabic().written("يَوْمًا حَبَّةً .") == "يومًا حبة."
