import pytest

from rubrics.loader import parse_rubric
from rubrics.variants import draw_givens, solve
from solutions.errors import InputError
from support.rubric_text import one_task, refusal

RANGE = "{a: {from: 1, to: 9, step: 1}, b: 5}"


def drawn(steps, given=RANGE, tail=""):
    rubric = parse_rubric(one_task(steps, given, tail))
    return [draw_givens(rubric, sheet)["t.a"] for sheet in range(1, 81)]


def test_draws_never_change():
    assert "".join(drawn("x: {formula: a, points: 1}")[:12]) == "224625196389"


def test_the_seed_changes_the_draws_and_another_task_does_not():
    steps = "x: {formula: a, points: 1}"
    other = f"  - {{id: u, given: {RANGE}, require: a > 8, steps: {{{steps}}}}}"
    assert drawn(steps, tail=other) == drawn(steps) != drawn(steps, tail="seed: resit")


def test_a_range_is_exact_in_the_unit_that_it_starts_in():
    given = "{a: {from: 0.1 kN, to: 350 N, step: 100 N}}"
    assert set(drawn("x: {formula: a/a, points: 1}", given)) == {"0.1 kN", "0.2 kN", "0.3 kN"}


@pytest.mark.parametrize(
    ("steps", "tail", "left"),
    [
        ("x: {formula: sqrt(a-4), points: 1}", "", "456789"),
        ("x: {candidates: [6], rule: x >= a, points: 1}", "", "123456"),
        ("y: {formula: a, tolerance: 20%}\nx: {formula: y >= b, points: 1}", "", "1234789"),
        ("x: {formula: a, points: 1, plausible: [2, 6]}", "", "23456"),
        ("x: {formula: a, points: 1}", "    require: a <= b", "12345"),
        ("y: {formula: b}\nx: {formula: y >= 5, points: 1}", "", "123456789"),
        (
            "x: {formula: a, points: 1}",
            "  - {id: u, steps: {z: {formula: ln(7-t.x), points: 1}}}",
            "123456",
        ),
    ],
)
def test_unfair_draws_are_rejected(steps, tail, left):
    assert set(drawn(steps, tail=tail)) == set(left)


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("{from: 1, to: 9}", "needs three quantities"),
        ("{from: 9, to: 1, step: 1}", "range is empty"),
        ("{from: 0, to: 1e99, step: 1e-99}", "Take a larger `step`"),
        ("{one_of: [1 N, 2 mm]}", "2 mm is a length"),
        ("42CrMo4", "write {text: 42CrMo4}"),
    ],
)
def test_faulty_givens(given, message):
    assert message in refusal(one_task("x: {formula: 1, points: 1}", f"{{a: {given}}}"))


def test_ranges_without_a_usable_draw_are_told_at_once():
    text = one_task("x: {formula: a, points: 1}", RANGE, "    require: a > 10")
    assert "Most often, a > 10 does not hold" in refusal(text)


def test_what_was_printed_counts_over_the_rubric():
    given = "{F: 1 N, size: {text: '6306'}}"
    rubric = parse_rubric(one_task("x: {formula: 2*F, unit: N, points: 1}", given))
    assert solve(rubric, {"t.F": "3 kN", "t.gone": "1"})["t.x"] == 6000
    assert solve(rubric, draw_givens(rubric, 1) | {"t.size": "'6207'"})["t.size"] == "6207"
    with pytest.raises(InputError, match="was printed as 3 mm"):
        solve(rubric, {"t.F": "3 mm"})
