from fractions import Fraction

import pytest

from support.marking import mark_of

FORCE = """formula: '"1643.59 N"', unit: N"""


@pytest.mark.parametrize(
    ("step", "matching", "missing"),
    [
        ("formula: 1", ["1,01", "0,99"], ["1,011", "0,989"]),
        ("""formula: '"12.4 kN"', unit: kN, tolerance: 0.1 kN""", ["12500 N"], ["12,51 kN"]),
        ("""formula: '"20 N"', unit: N, tolerance: [1%, 1 N]""", ["21 N"], ["21,1 N"]),
        ("""formula: '"2 kN"', unit: N, tolerance: [1%, 1 N]""", ["2020 N"], ["2021 N"]),
        (FORCE, ["1600 N", "1,6 kN", "16·10^2 N"], ["1600,0 N", "1,60 kN", "2000 N", "1700 N"]),
        (FORCE + ", digits: 3", ["1640 N"], ["1600 N"]),
        ("""formula: '"1960 N"', unit: N""", ["2000 N", "2,0 kN"], ["2 kN"]),
        ("formula: 4/3", ["1,3"], ["1", "1,30", "1,4"]),
        ("formula: 1.25", ["1,2", "1,3"], []),
        ("formula: 0.04", ["0,040", "0,04"], ["0,0", "0"]),
        ("""formula: '"0.1 mm"+"0.2 mm"', unit: mm, exact: true""", ["300 µm"], ["0,301 mm"]),
        ("formula: 10.73, exact: true", ["10,73"], ["11", "10,7"]),
        (FORCE + ", either_sign: true", ["-1643 N", "-1,6 kN"], ["-1700 N"]),
        (FORCE, [], ["-1643 N"]),
        ("""formula: '"3e-14 N"', unit: N""", ["0", "-0 N", "0,0 kN"], ["0,001 N"]),
        ("""formula: '"0 N"', unit: N, tolerance: 1 N""", ["-1 N"], ["5 N"]),
        ("""formula: '"5e-12 m^4"', unit: m^4""", ["5 mm^4"], ["0"]),
        ("""formula: '"200 °C"', unit: °C""", ["202 °C", "475,15 K"], ["203 °C", "476,2 K"]),
        ("""formula: '"180 ΔK"', unit: ΔK""", ["180 K", "180 °C"], ["453,15 K"]),
        (
            """formula: '"1500 1/min"', unit: 1/min""",
            ["25 1/s", "157 rad/s"],
            ["157 1/s", "25 rad/s"],
        ),
    ],
)
def test_tolerance_and_rounding(step, matching, missing):
    assert [text for text in matching if mark_of(step, text).points != 1] == []
    assert [text for text in missing if mark_of(step, text).status != "wrong"] == []


@pytest.mark.parametrize(
    ("value", "text", "verdict"),
    [
        ("500 Nm", "500", "missing"),
        ("500 Nm", "500 [-]", "missing"),
        ("500 Nm", "500 Nmm", "wrong"),
        ("500 Nm", "500 µm", "wrong"),
        ("127 MPa", "127 N/mm", "wrong"),
        ("201.7 °C", "201,7 K", "wrong"),
        ("10.47 °", "10,47 %", "wrong"),
        ("54 %", "54", "missing"),
        ("1.06", "1,06 mm", "wrong"),
        ("0 N", "0 mm", "wrong"),
    ],
)
def test_a_bad_unit_keeps_the_status_and_costs_half(value, text, verdict):
    unit = value.partition(" ")[2]
    mark = mark_of(f"""formula: '"{value}"'""" + f", unit: '{unit}'" * bool(unit), text)
    assert (mark.status, mark.unit, mark.points) == ("correct", verdict, Fraction(1, 2))
    assert mark.reason.unit_penalty == Fraction(1, 2)


def test_a_bare_number_is_judged_in_the_unit_of_the_step_alone():
    assert mark_of(FORCE, "1,64").status == "wrong"


def test_the_penalty_is_a_share_of_what_was_earned():
    step = FORCE + """, unit_penalty: 25%, mistakes: [{formula: '"800 N"', points: 0.5}]"""
    mark = mark_of(step, "800")
    assert (mark.status, mark.points) == ("mistake", Fraction(3, 8))
