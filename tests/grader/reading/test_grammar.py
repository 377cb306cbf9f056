import pytest

from grader.reading import grammar
from grader.reading.units import CLASSES


@pytest.mark.parametrize(
    ("symbols", "text"),
    [
        ("-20,1MPa", "-20,1 MPa"),
        ("4,993x10^-6mm/N", "4,993·10^-6 mm/N"),
        ("4,993,10^-6", "4,993·10^-6"),
        ("4,993E-6", "4,993e-6"),
        ("10^32", "10^32"),
        ("3·10^41/min", "3·10^4 1/min"),
        ("28/11", "28/11"),
        ("14501/min", "1450 1/min"),
        ("1450/min", "1450 1/min"),
        ("σv=12KN", "12 kN"),
        ("≈7N·m", "7 Nm"),
        ("12mm2", "12 mm^2"),
        ("12N/mm^3", "12 N/mm^3"),
        ("4500,-", "4500"),
        ("0,0824mm=82,4µm", "0,0824 mm = 82,4 µm"),
        ("#46,2kN", "46,2 kN"),
        ("#", ""),
        ("H7/s6", "H7/s6"),
    ],
)
def test_spells_results_as_typed(symbols, text):
    assert grammar.result(symbols).text == text


@pytest.mark.parametrize("symbols", ["12,5 13,7", "125 137", "1,2,3", "-", "?", "12^", "x="])
def test_refuses_what_is_no_result(symbols):
    assert grammar.result(symbols) is None


@pytest.mark.parametrize("odd", ["0125", "12#5", "12·5", "125lb", "(125)"])
def test_odd_spellings_weigh_less(odd):
    assert grammar.result(odd).weight < 0.1 < grammar.result("125").weight


def test_no_value_is_preferred():
    assert {grammar.result(f"{n},{n}MPa").weight for n in range(1, 1000)} == {1}


def test_every_known_unit_is_read_back():
    for unit in (unit for units in CLASSES for unit in units):
        assert grammar.result(f"25{unit}").text == f"25 {unit}"


@pytest.mark.parametrize(
    ("text", "seen", "spelled"),
    [
        ("20,1 MPa", "20.1MPa", "20.1 MPa"),
        ("43,938,3", "43,938,3", "43.938,3"),
        ("43,938,3", "43,938.3", "43,938.3"),
        ("1,234,567", "1.234.567", "1.234.567"),
        ("1,234,567", "1.234,567", "1.234,567"),
    ],
)
def test_puts_back_the_marks_that_were_seen(text, seen, spelled):
    assert grammar.with_marks(text, seen) == spelled


def test_a_digit_box_holds_one_digit():
    assert [grammar.digit(symbols).text for symbols in ("7", "l", "#3", "")] == ["7", "1", "3", ""]
    assert grammar.digit("12") is None
