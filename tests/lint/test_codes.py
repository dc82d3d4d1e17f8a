"""Each code, from the smallest text that earns it. `«` marks the place that must be reported."""

import re
from pathlib import Path

import pytest

from aff.lint.codes import CODES
from aff.lint.run import lint_files, lint_pack

ROOT = Path(__file__).resolve().parents[2]
DECLARED = """
feature_value_space(numbers, [[sg, pl]]).  feature(num, numbers).
feature_value_space(cases, [[nom, acc]]).  feature(case, cases).
category(s, [sem]).  category(n, [sem, num, case]).  top_level_category(s).
s:[sem=N] --> n:[sem=N].
n:[sem=[[part, knee]], num=sg] --> knee.
"""
GRAMMARS = [
    ("E001", "n:[sem=[] «num=sg] --> hip."),
    ("E002", "«" + "[" * 300 + "]" * 300 + "."),
    ("E003", "@«nuon(hip)."),
    ("E004", "macro(again, @again).  @«again."),
    ("E005", "«categroy(v, [sem])."),
    ("E006", "«n:[] --> @inflect(hip, [y-ies])."),
    ("E007", "include(«missing)."),
    ("E010", "«nn:[] --> hip."),
    ("E011", "n:[«nun=sg] --> hip."),
    ("E012", "n:[num=«sgg] --> hip."),
    ("E013", "feature(«num, cases)."),
    ("E014", "feature(gender, «genders)."),
    ("E015", "n:[«sg] --> hip."),
    ("E016", "s:[«num=sg] --> hip."),
    ("E017", "s:[sem=N] --> the, n:[sem=N, num=«X, case=X]."),
    ("W001", "n:[] --> hip.  % «allow W103"),
    ("W001", "n:[] --> hip.  % «allow W999: no such code"),
    ("W001", "n:[] --> hip.  % «allow E012: errors stop a grammar from loading"),
    ("W101", "n:[«num=sg/\\pl] --> hip."),
    ("W101", "«n:[sem=N, num=X, num=sg] --> the, n:[sem=N, num=X, num=pl]."),
    ("W102", 'read_as("kneecap", "«patella").'),
    ("W103", "n:[num=«Num] --> hip."),
    ("W103", "macro(noun(Word), (n:[num=«Num] --> Word)).  @noun(hip).  @noun(rib)."),
    ("W103", "macro(noun(Word, Num), (n:[num=Num] --> Word)).  @noun(hip, «Sg)."),
    ("W104", "s:[sem=[[act, ask]]] --> what, «n:[sem=N]."),
    ("W104", "s:[sem=[[act, ask]]] --> what, «n:[num=sg]."),
    ("W104", "parse_only((s:[sem=[[act, ask]]] --> what, «n:[]))."),
    ("W105", "category(v, [sem]).  «v:[] --> bend.  v:[] --> lift."),
    ("W105", "category(d, [num]).  s:[] --> d:[num=sg].  d:[num=sg] --> this.  «d:[num=pl] --> these."),
    ("W106", "s:[sem=N] --> two, «n:[sem=N, num=pl]."),
    ("W106", "category(v, [sem]).  s:[sem=concat(V, N)] --> ?«v:[sem=V], the, n:[sem=N]."),
    ("W107", "«n:[sem=N] --> n:[sem=N]."),
    ("W107", "«n:[sem=N] --> well, n:[sem=N]."),
    ("W107", "category(m, [sem]).  m:[sem=N] --> n:[sem=N].\n«n:[sem=N] --> m:[sem=N]."),
    ("W108", "«n:[num=sg, sem=[[part, knee]]] --> knee."),
    ("W108", "«parse_only((s:[sem=Other] --> n:[sem=Other]))."),
    ("W108", "macro(a(X), X).  «macro(a(Y), Y)."),
    ("W109", "n:[] --> «膝."),
    ("W109", "s:[sem=N] --> «ركبة, n:[sem=N]."),
    ("W110", "n:[] --> «e\u0301paule."),
]
RULES = [
    ("E020", "«transfer_rul([[a, b]], [])."),
    ("E021", "transfer_rule([[a, b]], []) :- «contxt([c, d])."),
    ("E022", "transfer_rule([[a, b]], [tr(«p)])."),
    ("E023", "transfer_rule([[a, _]], [[b, «Y]])."),
    ("E023", "transfer_rule([[a, b]], [[b, «Y]]) :- \\+ context([c, Y])."),
    ("E023", "tag_transfer_rule(obj, «Tag)."),
    ("W103", "transfer_rule([«Tag=[a, b]], [[c, d]])."),
    ("W201", "transfer_rule([[a, «X]], [[b, c]])."),
    ("W201", "transfer_rule([[a, b], tr(«p, [c, _])], [[d, e]])."),
    ("W202", "transfer_rule([[a, X], [c, d]], [[e, X]]).\n«transfer_rule([[c, d], [a, Y]], [[e, Y]])."),
    ("W202", "tag_transfer_rule(a, b).\n«role_transfer_rule(a, b)."),
    ("W203", "transfer_lexicon([a, X], [b, X]).\n«transfer_lexicon([a, c], [d, e])."),
    ("W203", "transfer_rule([[a, b]], [[c, d]]).\n«transfer_rule([obj=[a, b]], [[e, f]])."),
    ("W203", "tag_transfer_rule(T, T).\n«tag_transfer_rule(subj, obj)."),
    ("W204", "transfer_lexicon([a, b], [c, d]).\n«transfer_lexicon([a, b], [e, f])."),
    ("W204", "tag_transfer_rule(subj, subj).\n«tag_transfer_rule(subj, obj)."),
    ("W205", "«transfer_rule([[a, b]], []) :- context([c, d]), \\+ context([c, _])."),
    ("W205", "«transfer_rule([[a, b]], []) :- \\+ (context([c, d]) ; context([a, b]))."),
    ("W205", "«transfer_rule([[a, b]], []) :- number(two)."),
    ("W205", "«transfer_rule([[a, b]], []) :- global_context(surgery)."),
    ("W205", "«transfer_rule([[a, b]], []) :- role_context([a, b])."),
]
PACK = {
    "interlingua/clinic/all.regulus": """
        s:[sem=[[tag, obj, N]]] --> n:[sem=N].
        macro(part(Name), interlingua_constant([part, Name], "A part")).
        macro(part(Name), (n:[sem=[[part, Name]]] --> Name)).
        @part(knee).
    """,
    "interlingua/paraphrases.pl": "",
    "grammars/xx/language.toml": 'name = "Test"',
    "grammars/xx/clinic/all.regulus": "s:[sem=[[tag, obj, N]]] --> n:[sem=N].\nn:[sem=[[part, knee]]] --> genou.",
    "rules/xx/all.pl": "bidirectional_transfer_lexicon([part, X], [part, X]).\n"
    "bidirectional_tag_transfer_rule(obj, obj).",
}
IL, PARAPHRASES, TOML, WORDS, PL = PACK
HIP = {IL: "@part(hip).", WORDS: "n:[sem=[[part, hip]]] --> hanche."}
SPEECH, DICT = (TOML.replace("language.toml", name) for name in ("speech.toml", "pronunciations.dict"))
PACK |= {SPEECH: 'voice = "en"', DICT: ""}
PACKS = [
    ("W002", {WORDS: "% «allow W103: there is no such variable"}),
    ("W111", {WORDS: "parse_only((n:[sem=[[part, knee]]] --> «zork)).", SPEECH: 'phones = {n = "N"}', DICT: "genou N"}),
    ("W205", {PL: "«transfer_rule([[part, knee]], []) :- context([part, kne])."}),
    ("W205", {PL: "transfer_rule([[part, knee]], []) :- context(obj=[part, knee]) ; context([part, «kne])."}),
    ("W206", {WORDS: "s:[sem=[[tag, «in, N]]] --> dans, n:[sem=N]."}),
    ("W206", {WORDS: "«s:[sem=[[part, knee]]] --> voici."}),
    ("W206", {IL: "«s:[sem=[[tag, T, N]]] --> p:[sem=T], n:[sem=N].  p:[sem=on] --> on."}),
    ("W207", {PL: "transfer_lexicon([partie, «rotule], [part, knee])."}),
    ("W208", {PL: "reverse_transfer_lexicon([partie, «rotule], [part, knee]) :- context(obj=_)."}),
    ("W301", {IL: "n:[sem=[[part, «hip]]] --> hip.", WORDS: HIP[WORDS]}),
    ("W301", {PL: "reverse_transfer_rule([[part, knee]], [[part, knee], [part, «kne]])."}),
    ("W301", {WORDS: "unmarked([count, «plural])."}),
    ("W302", {IL: 'interlingua_constant([part, «hip], "The hip").'}),
    ("W303", {WORDS: "n:[sem=[[part, «kne]]] --> rotule."}),
    ("W303", {WORDS: "n:[sem=[[joint, «knee]]] --> rotule."}),
    ("W304", {IL: "@part(«hip)."}),
    ("W304", {IL: "@part(«hip).", WORDS: "parse_only((n:[sem=[[part, hip]]] --> hanche))."}),
    ("W305", {IL: "@part(«hip).", WORDS: "n:[sem=[[os, a]]] --> bassin.",
              PL: "reverse_transfer_lexicon([os, a], [part, hip]).  transfer_lexicon([os, a], [part, knee])."}),
    ("W306", {IL: "@part(hip).", WORDS: "n:[sem=[[part, «hip]]] --> genou."}),
]  # fmt: skip


def write(path, text):
    """Writes the file, and gives the place of the mark if it has one."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text.replace("«", ""), "utf-8")
    before, mark, _ = text.partition("«")
    return [(str(path), before.count("\n") + 1, len(before.rpartition("\n")[2]) + 1)] if mark else []


def reported(findings):
    return [(p.code, p.location.file, p.location.line, p.location.column) for p in findings.problems]


def write_pack(root, additions):
    return [at for name, text in PACK.items() for at in write(root / name, f"{text}\n{additions.get(name, '')}")]


@pytest.mark.parametrize(("code", "text"), GRAMMARS)
def test_a_fault_in_a_grammar(code, text, tmp_path):
    (at,) = write(tmp_path / "g.regulus", DECLARED + text)
    assert reported(lint_files([tmp_path / "g.regulus"])) == [(code, *at)]


@pytest.mark.parametrize(("code", "text"), RULES)
def test_a_fault_in_rules(code, text, tmp_path):
    (at,) = write(tmp_path / "r.pl", text)
    assert reported(lint_files([tmp_path / "r.pl"])) == [(code, *at)]


@pytest.mark.parametrize(("code", "additions"), PACKS)
def test_a_fault_in_a_pack(code, additions, tmp_path):
    (at,) = write_pack(tmp_path, additions)
    assert reported(lint_pack(tmp_path)) == [(code, *at)]


def test_every_code_has_a_test_an_entry_in_the_docs_and_a_place_in_the_table():
    in_source = {
        code for path in (ROOT / "aff").rglob("*.py") for code in re.findall(r'"([EW]\d{3})"', path.read_text("utf-8"))
    }
    in_docs = re.findall(r"^\| ([EW]\d{3}) \|", (ROOT / "docs" / "lint.md").read_text("utf-8"), re.MULTILINE)
    assert {code for code, _ in GRAMMARS + RULES + PACKS} == set(in_docs) == in_source == set(CODES)


@pytest.mark.parametrize(
    "text",
    [
        "n:[num=_Any] --> hip.",
        "macro(agreeing(A), (s:[sem=concat(X, Y)] --> n:[sem=X, num=A], n:[sem=Y, num=A])).  @agreeing(Num).",
        "macro(noun(Word, Plural), (n:[] --> Word)).  @noun(hip, hips).",
        "s:[sem=[[act, ask]]] --> what, n:[sem=_].",
        "category(tag, [sem]).  parse_only((tag:[] --> not, n:[])).  s:[sem=N] --> n:[sem=N], tag:[].",
        "parse_only((s:[sem=S] --> well, s:[sem=S])).",
        "n:[sem=N, case=acc] --> to, n:[sem=N, case=nom].",
        "n:[sem=[[degree, very]|N]] --> very, n:[sem=N].",
        "only_for(speaker=f, (n:[] --> a)).  only_for(speaker=m, (n:[] --> a)).",
        "n:[] --> 膝/ひざ.  n:[] --> رُكْبَة.  n:[] --> 'ال+'.  parse_only((n:[] --> 肩)).",
        "n:[] --> ر.  n:[] --> آذ.",
        "n:[num=Num] --> hip.  % allow W103: a reason",
    ],
)
def test_a_sound_grammar(text, tmp_path):
    write(tmp_path / "g.regulus", DECLARED + text)
    assert lint_files([tmp_path / "g.regulus"]).problems == []


@pytest.mark.parametrize(
    "text",
    [
        "transfer_rule([[a, _]], []).  transfer_rule([[b, c]], [[b, c], subj=[d, e]]).",
        "transfer_rule([T=[a, b], T=[c, d]], [[e, f]]).  transfer_rule([[g, h]], [T=[i, j], T=[k, l], _=[m, n]]).",
        "transfer_rule([[a, b]], [[c, P]]) :- context(subj=[d, P]).",
        "transfer_lexicon([a, c], [d, e]).  transfer_lexicon([a, X], [b, X]).",
        "transfer_lexicon([a, b], [c, d]).  transfer_lexicon([a, b], [e, f]) :- context([g, h]).",
        "bidirectional_transfer_lexicon([a, b], [c, d]).  bidirectional_transfer_lexicon([a, synonym], [c, d]).",
        "transfer_rule([T=[a, b]], []) :- context([c, _]), \\+ context(T=[c, _]).",
        "transfer_rule([[a, X]], [[b, X]]) :- context([c, d]), \\+ context([c, X]).",
        "reverse_transfer_rule([], [[a, b]]) :- global_context(listener=f).",
        "bidirectional_transfer_rule([[a, b], tr(p, [c, _])], [[d, e], obj=tr(p)]).",
    ],
)
def test_sound_rules(text, tmp_path):
    write(tmp_path / "r.pl", text)
    assert lint_files([tmp_path / "r.pl"]).problems == []


@pytest.mark.parametrize(
    "additions",
    [
        {},
        HIP,
        {IL: "@part(hip).", WORDS: "n:[sem=[[part, hip]]] --> genou.  said_alike([[part, hip], [part, knee]])."},
        {IL: "@part(hip).", WORDS: "unmarked([part, hip]).", PL: "reverse_transfer_rule([], [[part, hip]])."},
        {
            PARAPHRASES: "interlingua_constant([part, kneecap]).  transfer_lexicon([part, kneecap], [part, knee]).",
            WORDS: "parse_only((n:[sem=[[part, kneecap]]] --> rotule)).",
        },
        {PL: "reverse_transfer_rule([], [[part, knee]])."},
        # The copy comes first but is no concept, so the second rule has its turn.
        {WORDS: "parse_only((n:[sem=[[part, cap]]] --> rotule)).", PL: "transfer_lexicon([part, cap], [part, knee])."},
    ],
)
def test_a_sound_pack(additions, tmp_path):
    write_pack(tmp_path, additions)
    assert lint_pack(tmp_path).problems == []


def test_checking_goes_on_after_errors_and_does_not_report_what_follows_from_them(tmp_path):
    words = "n:[sem=[[part, hip]] --> hanche.\nmacro(noun(W), (n:[] --> W).\n@noun(a).\n@noun(b).\nn:[sem=X] --> c."
    write_pack(tmp_path, {IL: "@part(hip).", WORDS: words})
    assert [(p.code, p.location.line) for p in lint_pack(tmp_path).problems] == [("E001", 3), ("E001", 4), ("W103", 7)]


def test_a_changed_file_is_not_answered_from_the_cache(tmp_path):
    write_pack(tmp_path, {IL: "@part(hip)."})
    assert [problem.code for problem in lint_pack(tmp_path).problems] == ["W304"]
    write_pack(tmp_path, HIP)
    assert lint_pack(tmp_path).problems == []


def test_rules_with_the_same_input_are_choices_where_transfer_is_open(tmp_path):
    rules = "transfer_lexicon([os, a], [part, knee]).  transfer_lexicon([os, a], [part, hip])."
    write_pack(tmp_path, HIP | {WORDS: f"{HIP[WORDS]}  parse_only((n:[sem=[[os, a]]] --> os)).", PL: rules})
    assert [problem.code for problem in lint_pack(tmp_path).problems] == ["W204"]
    (tmp_path / "interlingua" / "clinic" / "domain.toml").write_text("open_transfer = true")
    assert lint_pack(tmp_path).problems == []


def test_advice_names_the_nearest_concept(tmp_path):
    write_pack(tmp_path, {WORDS: "n:[sem=[[part, kne]]] --> rotule."})
    assert [problem.advice for problem in lint_pack(tmp_path).problems] == ["did you mean 'knee'?"]


def test_latin_letters_are_no_spoken_form_in_japanese(tmp_path):
    write_pack(tmp_path, {TOML: 'script = "japanese"'})
    assert [problem.message for problem in lint_pack(tmp_path).problems] == ["'genou' has no spoken form"]
