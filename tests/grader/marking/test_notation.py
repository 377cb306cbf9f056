import pytest

from grader.evidence import Answer, Reading
from support.marking import ink, mark_of

SPELLINGS = {
    "1643.59 N": [
        "1643,59 N",
        "1643.59N",
        "１６４３，５９ N",
        "1,64359 kN",
        "1,64359 KN",
        "1 643,59 N",
        "1\u202f643.59 N",
    ],
    "43938.3 N": ["43.938,3 N", "43,938.3 N", "43 938,3 N", "43'938.3 N", "43’938,3 [N]"],
    "13141 N": ["13.141 N", "13 141 N", "13141,- N", "13141 N.", "F = 13141 N", "ca. 13141 N"],
    "22.051 mm": ["22.051 mm", "22,051 mm", "⌀ 22,051 mm", "d ≈ 22,051mm", "(22,051 mm)"],
    "1241 Nm": ["1.241.000 Nmm", "1,241,000 Nmm", "1,241·10³ Nm", "1,241 x 10^3 Nm", "1241 N m"],
    "0.000012 mm": ["0,000 012 mm", "12e-6 mm", "1,2E-05 mm", "12 · 10^{-6} mm", "12*10**-6 mm"],
    "0.823 mm": [",823 mm", ".823 mm", "+823 µm", "823 μm", "823 um", "0,823 mm = 823 µm"],
    "-92.9 MPa": ["−92,9 MPa", "– 92,9 MPa", "-92,9 N/mm²", "-92,9 N mm⁻²", "-92.9 · Mpa"],
    "4.993e-6 mm/N": ["4,993·10^-6 mm/N", "4,993 * 10^(-6) mm/N", "(4.993 · 10^-6) mm/N"],
    "1000 Nm": ["10^6 Nmm", "10⁶ Nmm", "M = F·l = 2000 N · 0,5 m = 1 kNm", "~~900~~ 1000 Nm"],
    "1500 1/min": ["1500 1/min", "1500 U/min", "1 500/min", "25 1/s", "25 Hz", "1.500 min^-1"],
    "125 1/min": ["125 1/min"],
    "10.47 °": ["10,47°", "10,47 Grad", "0,18274 rad"],
    "2.545455": ["28/11", "2 6/11", "i = 28 / 11", "2,545455 [-]"],
    "0.5": ["50 %", "½", "1/2", "500 ‰"],
    "54 %": ["54%", "0,54"],
}


def step_worth(value):
    unit = value.partition(" ")[2]
    return f"""formula: '"{value}"', tolerance: 0.01%, digits: 6""" + (
        f", unit: '{unit}'" * bool(unit)
    )


@pytest.mark.parametrize(
    ("value", "text"), [(value, text) for value, texts in SPELLINGS.items() for text in texts]
)
def test_each_spelling_earns_the_point(value, text):
    assert mark_of(step_worth(value), text).points == 1


@pytest.mark.parametrize("text", ["", "  ", "-", "–", "---", "~~500 N~~"])
def test_nothing_a_dash_or_crossed_out_is_blank(text):
    assert mark_of(step_worth("500 N"), text).status == "blank"


@pytest.mark.parametrize(
    "text",
    [
        "siehe Rückseite",
        "500 N oder 600 N",
        "F = 600 N oder F = 500 N",
        "A = 600 N, B = 500 N",
        "600 N <= 500 N",
        "±500 N",
        "500 Äpfel",
        "250 + 250 N",
        "2·250 N",
        "5,0,0 N",
        "50 0 N",
        "500 1",
        "500 N 2 N",
        "500 N ?",
        "F =",
        "1/0 N",
        "1e999 N",
        "9" * 400,
        "nan",
        "#WERT!",
    ],
)
def test_what_cannot_be_parsed_is_pending(text):
    mark = mark_of(step_worth("500 N"), text)
    assert (mark.status, mark.points, mark.reason.pending.cause) == ("pending", None, "unparsed")


@pytest.mark.parametrize(
    ("language", "text", "status"),
    [
        ("de", "9.027", "correct"),
        ("de", "9,027", "wrong"),
        ("en", "9,027", "correct"),
        ("en", "9.027", "wrong"),
    ],
)
def test_only_the_foreign_mark_may_group_thousands(language, text, status):
    assert mark_of(step_worth("9027 N"), f"{text} N", f"language: {language}").status == status


def test_the_mark_says_which_way_it_was_read():
    read_as = mark_of(step_worth("9027 N"), "9.027 N").reason.read_as
    assert (read_as.number, read_as.other_number) == (9027, 9.027)


@pytest.mark.parametrize("text", ["9,027 N", "9.027 N", "9,027,0 N"])
def test_in_handwriting_comma_and_point_are_alike(text):
    assert mark_of(step_worth("9027 N"), ink(text, 1.0)).points == 1


def test_a_mantissa_is_not_grouped():
    assert mark_of(step_worth("4.993e-6"), "4.993e-9").status == "wrong"


def test_a_stored_number_has_a_decimal_point_and_may_have_lost_its_zeros():
    def stored(text):
        return Answer(Reading.certain(text), stored_as_number=True)

    assert mark_of("formula: 9027", stored("9.027")).status == "wrong"
    assert mark_of("formula: 2.04", stored("2")).status == "correct"
    assert mark_of("formula: 2.4", stored("2")).status == "wrong"
