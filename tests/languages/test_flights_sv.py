"""Air travel queries from English into Swedish: what the grammar settles, and what the trained preferences choose."""

import pytest

from aff import Translator


@pytest.fixture(scope="module")
def translator():
    return Translator(domain="flights")


WORDING = {
    "relative clauses": [
        ("Flights going to Boston", "Flygningar som går till Boston."),
        ("Show me the flights arriving at Logan", "Visa de flygningar som anländer till Logan."),
        ("List the cities that Lufthansa serves", "Lista de städer som Lufthansa trafikerar."),
    ],
    "gender and definiteness": [
        ("I need a cheap ticket", "Jag behöver en billig biljett."),
        ("I need the early train", "Jag behöver det tidiga tåget."),
        ("Show me your cheapest ticket", "Visa er billigaste biljett."),
        ("What is the next train", "Vilket är nästa tåg?"),
        ("Are the trains cheap", "Är tågen billiga?"),
    ],
    "word order": [
        ("Where does flight 21 stop", "Var mellanlandar flygning 21?"),
        ("Which airport does it leave", "Vilken flygplats avgår den från?"),
        ("Tell me when the flights arrive", "Berätta när flygningarna anländer."),
        ("I want to know if there is a flight to Tampa", "Jag vill veta om det finns en flygning till Tampa."),
        ("Flights on Friday to Tampa from Miami", "Flygningar från Miami till Tampa på fredag."),
    ],
    "verbs that depend on their subject or object": [
        ("I want to go to Tampa", "Jag vill åka till Tampa."),
        ("Which flights serve Denver", "Vilka flygningar trafikerar Denver?"),
        ("Which flights serve lunch", "Vilka flygningar serverar lunch?"),
    ],
    "dates and times": [
        ("I want to leave at 5:30 pm", "Jag vill åka klockan 17:30."),
        ("I want to leave at 12:30 am", "Jag vill åka klockan 00:30."),
        ("Does it leave after five", "Avgår den efter klockan 5?"),
        ("I need a ticket to Orlando on March third", "Jag behöver en biljett till Orlando den 3 mars."),
        ("I want to come on the twelfth", "Jag vill komma den tolfte."),
    ],
    "numbers": [
        ("Show me the flights with less than three stops", "Visa flygningarna med mindre än tre mellanlandningar."),
        ("Show me the fares over 1000 dollars", "Visa biljettpriserna över 1000 dollar."),
    ],
    "compounds": [
        ("List the evening flights to Tampa", "Lista kvällsflygningarna till Tampa."),
        ("I need a one way ticket to Tacoma", "Jag behöver en enkelbiljett till Tacoma."),
        ("I need a DC10 aircraft", "Jag behöver ett flygplan av typen DC10."),
        ("Show me flight CO 133", "Visa flygning CO 133."),
    ],
    "prepositions, in sentences that were not trained on": [
        ("I need a flight to Miami on Northwest", "Jag behöver en flygning till Miami med Northwest."),
        ("Is there a snack on flight 77", "Finns det ett mellanmål på flygning 77?"),
        ("I need information on the fares", "Jag behöver information om biljettpriserna."),
        ("I need a list of flights to Miami", "Jag behöver en lista över flygningar till Miami."),
        ("Is there a bus at Dulles", "Finns det en buss på Dulles?"),
        ("I want to leave in the afternoon", "Jag vill åka på eftermiddagen."),
    ],
}


@pytest.mark.parametrize(("english", "swedish"), [pair for pairs in WORDING.values() for pair in pairs])
def test_wording(translator, english, swedish):
    assert translator.translate(english, "en", "sv").text == swedish
