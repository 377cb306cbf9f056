from fractions import Fraction

import pytest

from grader.marking.model import Origin
from support.marking import answers_of, ink, marked, marker_for

# Each step: what was written, its status and its points.
CASES = {
    "all right": {
        "beam.M": ("500 Nm", "correct", 1),
        "beam.W": ("2650,7 mm³", "correct", 1),
        "beam.sigma": ("188,6 N/mm²", "correct", 2),
        "beam.holds": ("ja", "correct", 0.5),
    },
    "one slip costs once": {
        "beam.M": ("600 Nm", "wrong", 0),
        "beam.sigma": ("226,3 MPa", "follow_on", 2),
        "beam.S": ("0,88", "follow_on", 1),
        "beam.holds": ("nein", "follow_on", 0.5),
    },
    "a second slip costs again": {
        "beam.M": ("600 Nm", "wrong", 0),
        "beam.sigma": ("250 MPa", "wrong", 0),
        "beam.S": ("0,8", "follow_on", 1),
    },
    "through a blank step": {"beam.M": ("600 Nm", "wrong", 0), "beam.S": ("0,884", "follow_on", 1)},
    "one miscopied, one really wrong": {
        "beam.M": ("600 Nm", "wrong", 0),
        "beam.W": ("6250 mm^3", "wrong", 0),
        "beam.sigma": ("226,4 MPa", "follow_on", 2),
    },
    "the same behind a blank step": {
        "beam.M": ("600 Nm", "wrong", 0),
        "beam.W": ("6250 mm^3", "wrong", 0),
        "beam.S": ("0,884", "follow_on", 1),
    },
    "a follow-on value miscopied": {
        "beam.M": ("600 Nm", "wrong", 0),
        "beam.sigma": ("22,63 MPa", "wrong", 0),
        "beam.S": ("0,884", "follow_on", 1),
    },
    "miscopied beside a coarsely rounded value": {
        "beam.M": ("50 Nm", "wrong", 0),
        "beam.W": ("2,7 cm^3", "correct", 1),
        "beam.sigma": ("185,2 MPa", "correct", 2),
    },
    "rounded when written, unrounded when used": {
        "beam.M": ("600 Nm", "wrong", 0),
        "beam.W": ("2,7 cm^3", "correct", 1),
        "beam.sigma": ("226,35 MPa", "follow_on", 2),
    },
    "a known mistake on own values": {
        "beam.M": ("600 Nm", "wrong", 0),
        "beam.sigma": ("113,2 MPa", "mistake", 0.5),
        "beam.S": ("1,77", "follow_on", 1),
        "beam.holds": ("ja", "correct", 0.5),
    },
    "a wrong unit, used as written": {
        "beam.M": ("500 Nmm", "correct", 0.5),
        "beam.sigma": ("0,1886 MPa", "follow_on", 2),
    },
    "a wrong value in a wrong unit, used in the right one": {
        "beam.M": ("600 Nmm", "wrong", 0),
        "beam.sigma": ("226,4 MPa", "follow_on", 2),
    },
    "a wrong value that can be read two ways": {
        "beam.W": ("3.000 mm^3", "wrong", 0),
        "beam.sigma": ("166,7 MPa", "follow_on", 2),
    },
    "across tasks, at the step's share": {
        "shaft.B": ("2000 N", "wrong", 0),
        "bearing.P": ("3600 N", "follow_on", 1),
        "bearing.L_h": ("6757 h", "follow_on", 1),
    },
    "the fallback value": {"bearing.L_h": ("3460 h", "correct", 2)},
    "the fallback value, copied into the box": {
        "bearing.P": ("4500 N", "wrong", 0),
        "bearing.L_h": ("3460 h", "correct", 2),
    },
    "the other sign, carried on or dropped": {
        "shaft.B": ("2000 N", "wrong", 0),
        "shaft.A": ("-3000 N", "follow_on", 1),
        "bearing.P": ("3600 N", "follow_on", 1),
    },
    "another path": {"key.L_min": ("8,94 mm", "correct", 1), "key.L": ("9 mm", "correct", 1)},
    "another path in a blank step": {"key.L": ("9 mm", "correct", 1)},
    "a size from an own value": {
        "key.L_min": ("21,46 mm", "wrong", 0),
        "key.L": ("22 mm", "follow_on", 1),
        "key.size": ("25 mm", "follow_on", 1),
        "key.hub": ("30 mm", "follow_on", 1),
    },
    "a wrong choice is used later": {
        "key.size": ("16 mm", "wrong", 0),
        "key.hub": ("21 mm", "follow_on", 1),
    },
    "a choice without its unit": {"key.size": ("12", "correct", 0.5)},
    "temperatures": {"hub.rise": ("100 °C", "wrong", 0), "hub.theta": ("393,15 K", "follow_on", 1)},
    "a verdict against own numbers": {
        "beam.S": ("0,88", "wrong", 0),
        "beam.holds": ("ja", "wrong", 0),
    },
    "a verdict on numbers further back": {
        "beam.M": ("600 Nm", "wrong", 0),
        "beam.holds": ("hält nicht", "follow_on", 0.5),
    },
    "a verdict with no numbers": {
        "beam.sigma": ("-", "blank", 0),
        "beam.holds": ("ja", "wrong", 0),
    },
    "a verdict from a zero": {"beam.S": ("0", "wrong", 0), "beam.holds": ("nein", "wrong", 0)},
    "both verdicts": {"beam.S": ("1,06", "correct", 1), "beam.holds": ("yes; no", "wrong", 0)},
}


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_status_and_points(case):
    marks = marker_for().mark({}, answers_of({key: row[0] for key, row in case.items()})).marks
    assert {key: (marks[key].status, marks[key].points) for key in case} == {
        key: (status, Fraction(points)) for key, (_, status, points) in case.items()
    }


@pytest.mark.parametrize(
    ("task", "texts", "limit", "source"),
    [
        ("beam", {"M": "0 Nm", "sigma": "0 MPa"}, "zero", "beam.M"),
        ("beam", {"W": "0 mm^3", "S": "0"}, "zero", "beam.W"),
        ("shaft", {"B": "1 N", "A": "4999 N"}, "implausible", "shaft.B"),
        ("hub", {"gamma": "400 MPa", "rest": "264,6 MPa"}, "not_finite", "hub.rest"),
    ],
)
def test_limits_on_follow_on_credit_are_given_as_the_reason(task, texts, limit, source):
    mark = marked(task, **texts)[list(texts)[-1]]
    refusal = mark.reason.refusal
    assert (mark.status, refusal.limit, refusal.step) == ("wrong", limit, source)


def test_the_reason_holds_the_own_values_and_the_first_error():
    reason = marked("beam", M="600 Nm", W="2651 mm^3", S="0,884")["S"].reason
    assert (reason.rule, reason.roots, reason.match) == ("own_values", ("beam.M",), "tolerance")
    assert reason.reference == pytest.approx(1.0603, rel=1e-4)
    assert reason.target.inputs == pytest.approx(
        {"beam.sigma_allow": 2e8, "beam.sigma": 600 / 2651e-9}
    )
    assert [(own.step, own.origin, own.correct) for own in reason.target.own_values] == [
        ("beam.M", Origin.WRITTEN, False),
        ("beam.W", Origin.WRITTEN, True),
        ("beam.sigma", Origin.RECOMPUTED, False),
    ]


def test_a_wrong_answer_is_shown_what_follows_from_the_own_values():
    assert marked("beam", M="600 Nm", sigma="1 MPa")["sigma"].reason.target.value == pytest.approx(
        226.35e6, rel=1e-4
    )


def test_printed_givens_replace_those_of_the_rubric():
    marks = marker_for().mark({"beam.F": "2400 N"}, answers_of({"beam.M": "600 Nm"})).marks
    assert marks["beam.M"].status == "correct"


DIFFERENCE = """
tasks:
  - id: t
    given: {x: 100}
    steps:
      a: {formula: x, points: 1}
      b: {formula: a*1.23456, points: 1}
      c: {formula: b*1.0111, points: 1}
      d: {formula: c-b, points: 1}
"""


@pytest.mark.parametrize("difference", ["3,00", "2,74"])
def test_a_small_difference_follows_from_rounded_or_from_unrounded_values(difference):
    assert (
        marked("t", DIFFERENCE, a="200", b="247", c="250", d=difference)["d"].status == "follow_on"
    )


CLOSE = (
    "tasks: [{id: t, steps: {S: {formula: 0.996, points: 1}, ok: {formula: S >= 1, points: 1}}}]"
)


@pytest.mark.parametrize(
    ("written", "verdict", "status"),
    [
        ("1,0", "ja", "follow_on"),
        ("1,0", "nein", "correct"),  # by the value that they rounded
        ("1,004", "nein", "wrong"),
    ],
)
def test_a_verdict_near_its_limit(written, verdict, status):
    assert marked("t", CLOSE, S=written, ok=verdict)["ok"].status == status


def test_the_far_reading_of_a_comma_supports_no_verdict():
    rubric = CLOSE.replace("S >= 1", "S >= 2")
    assert marked("t", rubric, S=ink("1,500", 1.0), ok="ja")["ok"].status == "wrong"


FITS = """
tasks:
  - id: t
    given: {U: 30 µm}
    steps:
      need: {formula: U, unit: µm, points: 1}
      fit:
        candidates: [H7/r6, H7/s6, H7/u6]
        rule: '(fit == "H7/u6") or (fit == "H7/s6" and need <= "40 µm") or need <= "20 µm"'
        points: 1
      most: {formula: '"86 µm" if fit == "H7/u6" else "59 µm"', unit: µm, points: 1}
"""


@pytest.mark.parametrize(
    ("need", "fit", "status"),
    [
        ("30 µm", "H7 / s6", "correct"),
        ("30 µm", "⌀50 H7/u6", "correct"),
        ("30 µm", "H7/r6", "wrong"),
        ("30 µm", "H7/S6", "wrong"),
        ("15 µm", "H7r6", "follow_on"),
        ("30 µm", "eine Presspassung", "pending"),
        ("30 µm", "H7/r6 oder H7/s6", "pending"),
    ],
)
def test_a_choice_is_judged_by_its_rule(need, fit, status):
    assert marked("t", FITS, need=need, fit=fit)["fit"].status == status


def test_look_ups_use_the_choice_of_the_student():
    assert marked("t", FITS, fit="H7/u6", most="86 µm")["most"].status == "correct"


@pytest.mark.parametrize(
    ("text", "status"),
    [
        *(
            (text, "correct")
            for text in ("Ja", "yes", "OK", "erfüllt", "Bauteil hält.", "ja, da S > 1")
        ),
        *((text, "wrong") for text in ("NEIN", "nicht OK", "hält nicht", "no (S < 1)")),
        *((text, "pending") for text in ("vielleicht", "ja?", "ja, aber knapp", "1,14 > 1")),
    ],
)
def test_words_for_a_verdict(text, status):
    assert marked("beam", S="1,06", holds=text)["holds"].status == status
