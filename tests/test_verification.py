"""What the notation promises about whole translations, on changed copies of the toy pack."""

from aff import Translator


def add(pack, name, text):
    (pack / name).write_text(text, "utf-8")


def test_an_unmarked_concept_may_be_left_unsaid(toy_pack):
    add(toy_pack, "rules/ja/added.pl", "reverse_transfer_rule([], [[answer, no]]).")
    assert Translator(toy_pack).translate("No, pain", "en", "ja").error.stage == "verify"
    add(toy_pack, "grammars/ja/more.regulus", "unmarked([answer, no]).")
    assert Translator(toy_pack).translate("No, pain", "en", "ja").text == "痛いです。"


def test_open_tags_are_filled_only_where_one_meaning_is_possible(toy_pack):
    add(toy_pack, "rules/en/added.pl", "transfer_rule([[part, X], [symptom, Y]], [_=[part, X], _=[symptom, Y]]).")
    assert Translator(toy_pack).translate("pain in the knee", "en", "fr").text == "Mal au genou."
    add(toy_pack, "interlingua/more.regulus", "body:[sem=[[symptom, pain], [tag, near, P]]] --> near, part:[sem=P].")
    assert Translator(toy_pack).translate("pain in the knee", "en", "fr").error.stage == "interlingua"


def test_a_rival_reading_is_seen_where_the_equal_costs_are_summed_differently(toy_pack):
    """In floating point, 0.1 + 0.2 is more than 0.3."""
    add(toy_pack, "interlingua/more.regulus", "part:[sem=[[part, hip]]] --> hip. part:[sem=[[part, leg]]] --> leg.")
    add(toy_pack, "grammars/en/more.regulus", "part:[sem=[[part, hip]]] --> hip.")
    french = """
        penalty(0.3, (part:[sem=[[part, hip]]] --> la, patte)).
        penalty(0.1, (part:[sem=[[part, leg]]] --> la, leg:[])).
        penalty(0.2, (leg:[] --> patte)).
        penalty(1, (part:[sem=[[part, hip]]] --> la, hanche)).
    """
    add(toy_pack, "grammars/fr/more.regulus", french)
    assert Translator(toy_pack).translate("pain in the hip", "en", "fr").text == "Mal à la hanche."
