from fractions import Fraction

import pytest

from grader.decisions import Checklist
from grader.evidence import Doubt
from grader.marking import algebra
from solutions.formulas import parse_expression
from support.marking import answers_of, ink, mark_of, marker_for, one_step

SINGLE = "options: [f6, S7, r6, g4], answer: r6"
MULTIPLE = "options: [Löten, Nieten, 'Kleben, kalt', Klemmen], answer: [Löten, 'Kleben, kalt']"
TABLE = """columns: [Versatz, Schalten, Sicherheit],
    rows: {Ratsche: [Schalten, Sicherheit], Bogenzahn: [Versatz]}"""
MATCHING = "match: {Öl: RWDR, Fett: [Filzring, RWDR]}, options: [Filzring, RWDR, O-Ring]"
LIST = """count: 2, wrong: [{text: Schweißen, says: Stoffschluss.}], items: [Passfeder,
    [Bolzen, Stift], Rillenkugellager, gute Dämpfung, kein Ausschlagen, Formschluss, elastisch]"""
FORMULA = "expression: [F/(2*a*h), F/(2*a*(h-2*a))], mistakes: [{formula: F/(a*h), points: 0.5}]"
PENDING = None


@pytest.mark.parametrize(
    ("step", "points_by_text"),
    [
        (
            SINGLE,
            {"c": 1, "C)": 1, "r6": 1, "c) r6": 1, "a": 0, "a; c": 0, "R6": PENDING, "e": PENDING},
        ),
        ("options: [Ja, Nein], answer: Nein", {"no": 1, "nein": 1, "b": 1, "ja": 0}),
        ("options: [b, a], answer: a", {"a": PENDING}),
        (MULTIPLE, {"a; c": 1, "a, c": 1, "ac": 1, "a und c": 1, "loeten; Kleben, kalt": 1}),
        (MULTIPLE, {"a": 0.5, "a; b; c": 0.5, "a; b": 0, "a; b; c; d": 0, "a; Leimen": PENDING}),
        (MULTIPLE + ", partial: false", {"a; c": 1, "a": 0}),
        (TABLE, {"1b; 1c; 2a": 1, "1bc 2a": 1, "1: b, c; 2: a": 1, "1b, 1c, 2a": 1, "1b; 2a": 0.5}),
        (TABLE, {"Ratsche: Schalten, Sicherheit; Bogenzahn: Versatz": 1, "2 Versatz": 0.5}),
        (TABLE, {"1a; 1b; 1c": 0, "3a": PENDING, "1d": PENDING}),
        (TABLE + ", partial: false", {"1b; 1c; 2a": 1, "2a": 0}),
        (MATCHING, {"1b; 2a": 1, "1b; 2b": 1, "Öl = RWDR\nFett = O-Ring": 0.5, "1a; 1b": 0}),
        ("designation: H7/s6", {"H7 / s6": 1, "H7s6": 1, "50 H7/s6": 1, "h7/S6": 0, "H7/r6": 0}),
        ("designation: H7/s6", {"H7": PENDING, "Presspassung": PENDING, "H7/s6, H7/r6": PENDING}),
        ("designation: '6306'", {"FAG 6306": 1, "63 06": 1, "6206": 0, "6306-2RS": PENDING}),
        ("designation: M12x1.5", {"m 12 × 1,5": 1, "M12X1.5": 1, "M10x1,5": 0, "M12": PENDING}),
        ("designation: ISO 14 - 8 × 46 f7 × 50", {"ISO 14-8x46f7x50": 1, "8x46f7x50": PENDING}),
        (
            LIST,
            {
                "Passfeder, Bolzen": 1,
                "1. passfedern\n2. Stifte": 1,
                "Pasfeder und gute Daempfung": 1,
            },
        ),
        (
            LIST,
            {"Bolzen, Stift": 0.5, "Rillenkugelager; die Pass-Feder": 1, "kein Ausschlagen": 0.5},
        ),
        (LIST, {"Passfeder, Bolzen, Formschluss": 1, "Passfeder, Bolzen, Niet": 1}),
        (LIST, {"Schweissen": 0, "Schweißen, Bolzen": 0.5, "Bolzen / Passfeder": 1}),
        (FORMULA, {"τ = F/(2ah)": 1, "0,5·F/a/h": 1, "F/(2ah − 4a²)": 1, "F/A = F : (h·2·a)": 1}),
        (FORMULA, {"F/(a h)": 0.5, "F/(4ah)": 0, "2*F*a*h": 0, "F/2ah": PENDING, "F/A": PENDING}),
        (
            FORMULA,
            {"F/A mit A = 2ah": PENDING, "F/(2a": PENDING, "9^9^9": PENDING, "F > a": PENDING},
        ),
        ("expression: pi*d^2/4", {"π(d/2)²": 1, "¼πd²": 1, "0.785 d^2": PENDING, "pi d^2": 0}),
        ("expression: sqrt(sigma_b^2+3*tau^2)", {"√(3τ² + σ_b²)": 1, "(σb^2+3τ^2)^0.5": 1}),
        ("expression: sin(2*x)", {"2 sin(x) cos(x)": 1, "2 sin(x)": 0}),
        ("expression: x", {"x*(1+1e-300)^(10^300)": PENDING, '__import__("os")': PENDING}),
    ],
)
def test_points(step, points_by_text):
    assert {text: mark_of(step, text).points for text in points_by_text} == points_by_text


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Bolzen, Niet", "outside_key"),
        ("Bolzen, Kraftschluss", "near_miss"),
        ("Rollenkugellager", "near_miss"),
        ("plastisch", "near_miss"),
        ("unelastisch", "near_miss"),
        ("Ausschlagen", "near_miss"),
        ("nicht elastisch", "negation"),
        ("Bolzen, Passfeder, keine gute Dämpfung", "negation"),
        ("Stoffschlüssig: Löten, Bolzen, Passfeder", "near_miss"),
    ],
)
def test_words_that_do_not_clearly_match_go_to_a_person(text, cause):
    assert mark_of(LIST, text).reason.pending.cause == cause


def test_a_pending_list_offers_what_did_match_and_names_what_did_not():
    reason = mark_of(LIST, "Bolzen, Niet").reason
    assert [item.written for item in reason.items if item.met] == ["Bolzen"]
    assert reason.pending.phrases == ("Niet",)


def test_a_known_wrong_term_brings_its_remark():
    assert mark_of(LIST, "Schweißen").reason.remarks == ("Stoffschluss.",)


@pytest.mark.parametrize(
    "step", [SINGLE, TABLE, LIST, FORMULA, "designation: M12", "checklist: [A, B]"]
)
def test_every_kind_is_blank_when_empty_and_pending_when_in_doubt(step):
    assert mark_of(step, "-").status == "blank"
    assert mark_of(step, ink(doubt=Doubt.WORDS)).status == "pending"


def test_ticks_are_only_taken_when_sure_enough():
    assert mark_of(SINGLE, ink("c", 0.98, "", 0.02)).points == 1
    assert mark_of(SINGLE, ink("", 0.98, "c", 0.02)).status == "pending"
    assert mark_of(SINGLE, ink("a; c", 0.999)).reason.pending.doubt == "two_values"
    assert mark_of(SINGLE, ink("a; c", 1.0)).status == "wrong"  # as a person read it


def with_checklist(step, texts, *items):
    marker = marker_for(one_step(step))
    checklists = {"t.x": Checklist("s", "t.x", items, "See me.")} if items else {}
    return marker.mark({}, answers_of(texts), checklists).marks["t.x"]


def test_a_tick_and_its_reason_are_marked_separately():
    step = SINGLE + ", reason: {items: [{id: small, text: Kleinbuchstabe}]}"
    assert with_checklist(step, {"t.x": "c", "t.x.reason": "Kleinbuchstabe"}).points == 1
    assert with_checklist(step, {"t.x": "c"}).points == 0.5
    assert with_checklist(step, {"t.x": "a", "t.x.reason": "Kleinbuchstabe"}).points == 0.5
    unclear = {"t.x": "c", "t.x.reason": "r ist klein"}
    assert with_checklist(step, unclear).reason.pending.boxes == ("t.x.reason",)
    assert with_checklist(step, unclear, "small").points == 1


def test_a_person_marks_a_sketch_against_the_checklist():
    step = """checklist: [{id: a, text: A, points: 0.75}, {id: b, text: B, points: 0.75},
        {id: untidy, text: C, points: -0.25}]"""
    drawn = {"t.x": ink(doubt=Doubt.DRAWING)}
    assert with_checklist(step, drawn).reason.pending.cause == "by_hand"
    assert with_checklist(step, drawn, "a", "b").points == 1
    assert with_checklist(step, drawn, "a", "b", "untidy").points == Fraction(3, 4)
    mark = with_checklist(step, drawn, "untidy")
    assert (mark.points, mark.decided, mark.reason.comment) == (0, True, "See me.")


def test_a_proof_that_runs_out_of_time_decides_nothing(monkeypatch):
    answer, key = parse_expression("(p+q)^9/(p^2+2*p*q+q^2)"), parse_expression("(p+q)^7")
    monkeypatch.setattr(algebra, "TIME_LIMIT_S", 0.0)
    assert algebra.equal.__wrapped__(answer, key) is None
    monkeypatch.undo()
    assert algebra.equal.__wrapped__(answer, key)
