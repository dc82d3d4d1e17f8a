from decimal import Decimal

import pytest

from aff.text.numbers import NumberFormat

FRENCH = NumberFormat((",", "."), ("\u202f",))


@pytest.mark.parametrize("number", ["22", "２２", "٢٢", "۲۲", "२२", "๒๒", "𝟐𝟐", "twenty two", "Twenty-two", "22.0"])
def test_digits_of_any_script_and_words(read, number):
    assert read(f"{number} tablets") == "22 tablets."


@pytest.mark.parametrize(
    "number",
    ["2²", "²", "½", "1½", "-2", "−2", "- 2", "2-2", "2–2", "20-2", "2 - 2", "2/2", "2 2", "2:2", "02", "1,5", "2+",
     "<2",
     "2%", "2.2.2", "two two", "twenty, two", "twenty um two", "twenty... two", "twenty- two", "9" * 400],
)  # fmt: skip
def test_what_is_not_plainly_one_number_is_refused(toy, number):
    assert toy.translate(f"{number} tablets", "en", "en").status == "refused"


@pytest.mark.parametrize(
    ("line", "language", "text"),
    [
        ("1.500 tablets", "en", "1.5 tablets."), ("1,500 tablets", "en", "1500 tablets."),
        ("2 tablets", "en", "Two tablets."), ("2tablets", "en", "Two tablets."), ("٢٠ حبة", "ar", "20 tablets."),
        ("١٫٥ tablets", "en", "1.5 tablets."), ("1,500 comprimés", "fr", "1.5 tablets."),
        ("1.5 comprimés", "fr", "1.5 tablets."), ("1 500 comprimés", "fr", "1500 tablets."),
        ("1\u202f500 comprimés", "fr", "1500 tablets."), ("1.500 comprimés", "fr", ("words", "1.500")),
    ],
)  # fmt: skip
def test_each_language_has_its_own_marks(read, line, language, text):
    assert read(line, language) == text


def test_digits_are_written_and_words_spoken(toy):
    result = toy.translate("1.5 tablets", "en", "fr")
    assert (result.text, result.spoken) == ("1,5 comprimés.", "Un et demi comprimés.")


@pytest.mark.parametrize(("number", "text"), [(1500, "1500"), (25000, "25\u202f000"), (Decimal("0.25"), "0,25")])
def test_writing(number, text):
    assert FRENCH.write(number) == text
