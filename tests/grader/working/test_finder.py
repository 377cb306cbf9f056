import re

import pytest

from grader.evidence import Doubt
from support.working import BEAM, WORKING, found, readings

ALL = {"M": "600 Nm", "W": "2651 mm^3", "sigma": "226,3 MPa"}
CLUTCH = "tasks: [{id: t, use: multi-plate-clutch}]"
CLUTCH_IN_OTHER_SYMBOLS = """
a) Speeding up takes M_acc = J·ω/t = 40·25.13/2 = 502.7 Nm, so the clutch must carry
M_c = 502.7 + 400 = 902.7 Nm. With a mean radius of (100 + 150)/2 = 125 mm we need
F = M_c/(μ·z·r_m) = 902.7/(0.1·8·0.125) = 9027 N.
Per spring: F_1 = F/6 = 1504.5 N, s = F_1/R = 1504.5/160 = 9.4 mm.
b) M_max = 0.2 · 9027 N · 8 · 0.125 m = 1805.4 Nm
c) Q = J·ω²/2·M_c/(M_c − M_L) = 22685.3 J
d) ΔT = Q/(m·c) = 22685.3/(5·467) = 9.7 K
e) t = Q/(α·A·(150 − 20)) = 43.1 s
"""
TWO_FORCES = """
tasks:
  - id: t
    given: {F: 4400 N, a: 230 mm, b: 160 mm, p: 17 MPa, A: 75 mm^2}
    steps:
      R_A: {formula: F*b/(a+b), unit: N, points: 1}
      F_p: {formula: p*A, unit: N, points: 1}
"""


@pytest.mark.parametrize(
    "text",
    [
        WORKING,
        "Mb = 600 Nm\nWb = 2651 mm^3\nsigma_b = 226,3 MPa",
        "σ = 226,3 MPa mit W = 2651 mm³ und M = 600 Nm",
        "geg.: F = 2000 N, l = 0,25 m, d = 30 mm\n" + WORKING + "Also ist σ = 226 MPa.",
        "Das Biegemoment beträgt 600 Nm.\nπ·30³/32 = 2651 mm³\nBiegespannung: 226,3 MPa",
        r"$T = F l = 600$ Nm, $Z = \frac{\pi d^3}{32} = 2651\ mm^3$, $S = T/Z = 226,3$ MPa",
    ],
)
def test_styles_of_working(text):
    assert found(text) == ALL


def test_a_library_problem_in_other_symbols():
    got = found(CLUTCH_IN_OTHER_SYMBOLS, CLUTCH)
    expected = {"T_K": "902.7 Nm", "F_N": "9027 N", "x_spring": "9.4 mm", "T_limit": "1805.4 Nm"}
    assert expected.items() <= got.items()
    assert not any(isinstance(each, Doubt) for each in got.values())


def test_wrong_values_are_found_as_surely_as_right_ones():
    def garbled(text):
        swap = str.maketrans("123456789", "567891234")
        return re.sub(r"[\d.]+(?= (?:Nm|N|mm|J|K|s)\b)", lambda n: n[0].translate(swap), text)

    right = found(CLUTCH_IN_OTHER_SYMBOLS, CLUTCH)
    assert found(garbled(CLUTCH_IN_OTHER_SYMBOLS), CLUTCH) == {
        name: garbled(text) for name, text in right.items()
    }


def test_the_expected_value_draws_no_result_to_a_step():
    exchanged = found("R_A = 1275 N\nF_p = 1805 N", TWO_FORCES)
    assert exchanged == {"R_A": "1275 N", "F_p": "1805 N"}
    assert isinstance(found("x = 1275 N", TWO_FORCES)["F_p"], Doubt)


def test_the_givens_put_in_tell_steps_of_one_dimension_apart():
    got = found("17 · 75 = 1300 N\n4400 · 160/(230 + 160) = 1900 N", TWO_FORCES)
    assert got == {"R_A": "1900 N", "F_p": "1300 N"}


def test_a_wrong_or_missing_unit_is_handed_on():
    got = found("M = F·l = 600 N\nW = 2651\nσ = 226,3 mpa")
    assert got == {"M": "600 N", "W": "2651", "sigma": "226,3 mpa"}


def test_a_missing_step_is_not_blank_and_takes_no_other_result():
    assert found("M = 600 Nm\nW = 2651 mm³") == ALL | {"sigma": Doubt.NOT_FOUND}
    assert set(found("Keine Zeit mehr.").values()) == {Doubt.NOT_FOUND}


def test_two_values_are_both_offered():
    reading = readings(WORKING + "Korrektur: M = 500 Nm")["beam.M"]
    assert reading.doubt is Doubt.TWO_VALUES
    assert [each.text for each in reading.alternatives] == ["500 Nm", "600 Nm"]


@pytest.mark.parametrize("value", ["500 Nm oder 600 Nm", "500...600 Nm", "2000 N mal 0,25 m"])
def test_a_value_that_runs_on_into_another_is_not_marked(value):
    assert found(f"M = {value}")["M"] is Doubt.SUGGESTED


def test_one_value_in_two_units_is_one_value():
    assert found(WORKING + "M = 6·10^5 Nmm")["M"] == "600 Nm"


def test_a_weak_tie_is_a_suggestion():
    reading = readings("M = 600 Nm\nW = 2651 mm³\nx = 226,3 MPa")["beam.sigma"]
    assert (reading.doubt, reading.text) == (Doubt.SUGGESTED, "226,3 MPa")


def test_tasks_and_parts_tell_equal_symbols_apart():
    rubric = BEAM + BEAM.partition("tasks:\n")[2].replace("beam", "shaft")
    got = readings("Aufgabe 2\nM = 20 Nm\n\nAufgabe 1\nM = 10 Nm", rubric)
    assert [(got[key].text, got[key].doubt) for key in ("beam.M", "shaft.M")] == [
        ("10 Nm", None),
        ("20 Nm", None),
    ]


def test_a_chosen_size_is_not_the_calculated_one():
    rubric = """
tasks:
  - id: t
    given: {F: 2000 N, p: 12 MPa, b: 14 mm}
    steps:
      L_min: {formula: F/(p*b), unit: mm, points: 1}
      L: {formula: 'round_up(L_min, "1 mm")', unit: mm, points: 1}
"""
    got = found("L ≥ F/(p·b) = 11,9 mm\ngewählt: L = 12 mm", rubric)
    assert got == {"L_min": "11,9 mm", "L": "12 mm"}


def test_results_may_be_multiples_of_a_given_of_one_unit():
    got = found(r"R_5 = \frac{6}{11} R", "tasks: [{id: t, use: spring-network}]")
    assert got["R_5"] == "6/11 N/mm"


def test_a_verdict_is_sure_only_under_its_name():
    rubric = BEAM + '      holds: {formula: sigma <= "200 MPa", points: 1}\n'
    assert found(WORKING + "holds: nein", rubric)["holds"] == "no"
    reading = readings(WORKING + "Der Träger hält nicht.", rubric)["beam.holds"]
    assert (reading.doubt, reading.text) == (Doubt.SUGGESTED, "no")
    assert found(WORKING, rubric)["holds"] is Doubt.NOT_FOUND


def test_a_designation_is_found_by_its_build():
    rubric = "tasks: [{id: t, use: press-fit-hub}]"
    assert found("Passung: H7/u6", rubric)["fit"] == "H7/u6"
    reading = readings("e) Ich nehme H8/x8.", rubric)["t.fit"]
    assert (reading.doubt, reading.text) == (Doubt.SUGGESTED, "H8/x8")


def test_what_ocr_may_have_misread_is_not_certain():
    got = readings(WORKING, unsure=[(WORKING.index("600"), WORKING.index(" Nm"))])
    assert got["beam.M"].confidence < 1 == got["beam.W"].confidence
