"""The French of air travel queries: what the preferences choose, and what the grammar never offers."""

import pytest

from aff import Translator
from aff.bench.candidates import Candidates
from aff.engine import Engine
from aff.pack import Pack


@pytest.fixture(scope="module")
def translator():
    return Translator(domain="flights")


@pytest.fixture(scope="module")
def candidates():
    offered = Candidates(Engine(Pack(None, "flights")), "en", "fr", frozenset())
    return lambda text: [plain(own.text) for own in offered.best(text, 30)]


def plain(text):
    """The text with the apostrophe and the space that a keyboard has."""
    return text.replace("\u2019", "'").replace("\u202f", " ")


WORDING = {
    "on": [
        ("Fly to Boston on Delta.", "Aller à Boston avec Delta."),
        ("Information on ground transportation.", "Des renseignements sur les transports terrestres."),
        ("A meal on that flight.", "Un repas à bord de ce vol."),
        ("The aircraft that is used on this flight.", "L'avion qu'on utilise pour ce vol."),
        ("Leave on Monday.", "Partir le lundi."),
    ],
    "articles": [
        ("Flights on Monday.", "Les vols le lundi."),
        ("Flights without a stop.", "Les vols sans escale."),
        ("Is there transportation in Boston?", "Y a-t-il des transports à Boston ?"),
        ("Are there other flights?", "Y a-t-il d'autres vols ?"),
        ("Show me the arrivals and departures.", "Montrez-moi les arrivées et les départs."),
    ],
    "names": [
        ("CO one three three.", "Le vol CO 133."),
        ("Show me the airports in Florida.", "Montrez-moi les aéroports en Floride."),
        ("Show me the airports in Texas.", "Montrez-moi les aéroports au Texas."),
        ("What is fare code QW?", "Qu'est-ce que le code tarifaire QW ?"),
    ],
    "compounds": [
        ("Show me the Eastern morning flights.", "Montrez-moi les vols Eastern du matin."),
        ("I need fare information.", "J'ai besoin de renseignements sur les tarifs."),
        ("Show me the Tampa airport.", "Montrez-moi l'aéroport de Tampa."),
    ],
    "hours": [
        ("Does it leave after five pm?", "Part-il après dix-sept heures ?"),
        ("Does it arrive at 9:21 am?", "Arrive-t-il à neuf heures vingt et une du matin ?"),
    ],
    "agreement": [
        (
            "Flights from Boston to Atlanta leaving before noon.",
            "Les vols de Boston à Atlanta qui partent avant midi.",
        ),
        ("Show me the cheapest rental cars.", "Montrez-moi les voitures de location les moins chères."),
    ],
    "order": [
        (
            "Show me the flights after 6 pm on Friday on Eastern to Tacoma from Tampa.",
            "Montrez-moi les vols de Tampa à Tacoma avec Eastern le vendredi après dix-huit heures.",
        ),
    ],
    "questions": [
        ("Does that flight serve meals?", "Ce vol sert-il des repas ?"),
        ("What does QW mean?", "Que signifie QW ?"),
        ("Tell me when these flights arrive in Boston.", "Dites-moi quand ces vols arrivent à Boston."),
        ("Tell me what the cheapest fares are.", "Dites-moi quels sont les tarifs les moins chers."),
        ("Tell me if there is a flight.", "Dites-moi s'il y a un vol."),
    ],
}

STARRED = [
    ("Does it leave after five pm?", "Il part-il après dix-sept heures ?"),
    ("Does that flight serve meals?", "Sert ce vol des repas ?"),
    ("Tell me what the cheapest fares are.", "Dites-moi quels les tarifs les moins chers sont."),
    ("Is there transportation in Boston?", "Y a-t-il les transports à Boston ?"),
]


@pytest.mark.parametrize(("english", "french"), [pair for pairs in WORDING.values() for pair in pairs])
def test_the_preferred_wording(translator, english, french):
    result = translator.translate(english, "en", "fr")
    assert result.error is None, result.error
    assert plain(result.text) == french


@pytest.mark.parametrize(("english", "starred"), STARRED)
def test_a_starred_form_is_never_a_candidate(candidates, english, starred):
    offered = candidates(english)
    assert offered
    assert starred not in offered


def test_the_rules_leave_the_preposition_to_the_preferences(candidates):
    wanted = {f"Un repas {preposition} ce vol." for preposition in ("avec", "sur", "à bord de", "pour")}
    assert set(candidates("A meal on that flight.")) == wanted
