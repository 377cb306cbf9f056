import pytest

from grader.marking.neighbours import neighbour_hints
from grader.scripts import Identity, NamedBy, Script
from support.marking import answers_of, marked, marker_for

RUBRIC = """
tasks:
  - id: t
    given: {d: 30 mm, r: 7 mm, F: 1234 N, alpha: 20°, s: 130 MPa, tau: 50 MPa}
    steps:
      W: {formula: pi*d^3/32, unit: mm^3, points: 1}
      A: {formula: pi*r^2, unit: mm^2, points: 1}
      F_x: {formula: F*sin(alpha), unit: N, points: 1}
      v: {formula: sqrt(s^2+3*tau^2), unit: MPa, points: 1}
      k: {formula: log10(d/r), points: 1}
      twice: {formula: 2*F_x, unit: N, points: 1}
"""


@pytest.mark.parametrize(
    ("step", "text", "slip"),
    [
        ("W", "265,1 mm^3", "power_of_ten"),
        ("W", "2,651 mm^3", "unit_not_converted"),
        ("W", "-2651 mm^3", "sign"),
        ("W", "331,3 mm^3", "radius_for_diameter"),
        ("A", "615,8 mm^2", "diameter_for_radius"),
        ("W", "5301 mm^3", "factor_2"),
        ("W", "843,8 mm^3", "factor_pi"),
        ("F_x", "2652 N", "factor_2_pi"),
        ("F_x", "7,034 N", "factor_60"),
        ("F_x", "1127 N", "degrees_for_radians"),
        ("k", "1,455", "ln_for_log10"),
        ("A", "21,99 mm^2", "lost_square"),
        ("v", "24400 MPa", "lost_root"),
        ("W", "2561 mm^3", "swapped_digits"),
        ("k", "0,6", "too_few_digits"),
        ("W", "1777 mm^3", None),
    ],
)
def test_one_simple_slip_is_named_and_earns_nothing(step, text, slip):
    mark = marked("t", RUBRIC, **{step: text})[step]
    assert (mark.status, mark.points, mark.reason.hint and mark.reason.hint.slip) == (
        "wrong",
        0,
        slip,
    )


def test_a_slip_is_found_on_the_own_values():
    assert marked("t", RUBRIC, F_x="500 N", twice="-1000 N")["twice"].reason.hint.slip == "sign"


VARIANTS = """
tasks:
  - id: t
    given: {F: {from: 1000 N, to: 2000 N, step: 1 N}}
    steps:
      A: {formula: F*0.377, unit: N, points: 1}
      B: {formula: F*1.913, unit: N, points: 1}
"""


def neighbours_of_the_first(texts):
    marker = marker_for(VARIANTS)
    scripts = [
        Script(
            f"s{n}",
            n,
            Identity(None, NamedBy.BLANK),
            {"t.F": f"{1000 + 37 * n % 1000} N"},
            {} if n > 1 else answers_of(texts, "t"),
        )
        for n in range(1, 101)
    ]
    marked_scripts = [(script, marker.mark(script.givens, script.answers)) for script in scripts]
    return [
        (hint.script, hint.steps, hint.others)
        for hint in neighbour_hints(marker.rubric, marked_scripts)
    ]


def test_answers_from_another_variant_are_told_to_the_lecturer():
    assert neighbours_of_the_first({"A": "404,9 N"}) == [("s1", ("t.A",), ("s2",))]
    assert neighbours_of_the_first({"A": "697 N", "B": "3539 N"}) == [
        ("s1", ("t.A", "t.B"), ("s50",))
    ]


def test_a_match_that_chance_explains_accuses_nobody():
    assert neighbours_of_the_first({"A": "697 N"}) == []
