import pytest

from aff import Translator

TRANSLATOR = Translator(domain="flights")


def read(text):
    return TRANSLATOR.translate(text, "en", "en")


@pytest.mark.parametrize(
    "text",
    [
        "Please list all the cheapest nonstop Delta flights to Tampa.",
        "Which cities does Lufthansa fly to?",
        "Which airline is YX?",
        "Is lunch served on Lufthansa?",
        "Where does the Delta flight 12 stop?",
        "I am looking for a taxi in Tampa.",
        "I would like to find a flight to Burbank.",
        "Is it used on an F28?",
    ],
)
def test_a_plain_sentence_comes_back_unchanged(text):
    assert read(text).text == text


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("Tampa to Burbank on a Friday", "From Tampa to Burbank on Friday."),
        ("I want to fly Tampa to Burbank", "I would like to fly from Tampa to Burbank."),
        ("on Friday I need to get to Tampa", "I need to go to Tampa on Friday."),
        ("on Friday show me fares to Tampa", "Show me fares to Tampa on Friday."),
        ("what does QW stand for", "What does QW mean?"),
        ("which cities are served by Midway", "Which cities does Midway serve?"),
        ("flights to Tampa connecting in Memphis", "Flights to Tampa that have a connection in Memphis."),
        ("flights leaving Tampa arriving Memphis", "Flights that leave Tampa and arrive in Memphis."),
        ("fares to Tampa, Miami or Orlando", "Fares to Tampa or Miami or Orlando."),
        ("a flight to Tampa please on Midway", "A flight to Tampa on Midway."),
        ("a Midway flight first class to Tampa", "A first class Midway flight to Tampa."),
        ("list the Friday evening flights to Tampa", "List the Friday evening flights to Tampa."),
        ("which flights land at Logan", "Which flights land at Logan?"),
        ("how long is the flight to Tampa", "How long does the flight to Tampa last?"),
    ],
)
def test_another_wording_has_the_meaning_of_the_plain_one(text, plain):
    assert read(text).text == plain
    assert read(text).interlingua == read(plain).interlingua


@pytest.mark.parametrize(
    "text",
    [
        "Show me information on flights between Tampa and Miami.",
        "Which meal is served on flight 12 from Tampa to Miami?",
        "Show me the fares for flights from Tampa to Miami.",
        "Show me flights to Tampa with a stop in Miami.",
        "Show me flights from Tampa to the airport that serve lunch.",
    ],
)
def test_a_modifier_stays_with_the_noun_that_it_describes(text):
    # With another attachment, the modifiers would be said in another order, or the verb would agree with another noun.
    assert read(text).text == text


@pytest.mark.parametrize(
    "text", ["Show me the fares to Tampa again.", "How can I get to Tampa?", "Flights to Tampa and back."]
)
def test_what_the_interlingua_cannot_say_is_refused(text):
    assert read(text).error
