from fractions import Fraction

import pytest

from rubrics.loader import parse_rubric
from solutions.errors import InputError
from support.rubric_text import one_task


def scale(grades):
    return parse_rubric(one_task("x: {formula: 1, points: 60}", tail=f"grades: {grades}")).grades


@pytest.mark.parametrize(
    ("grades", "points", "name", "passed"),
    [
        ("german", "29.75", "5.0", False),
        ("german", "30", "4.0", True),
        ("german", "56.9", "1.3", True),
        ("german", "57", "1.0", True),
        ("{scale: german, pass: 24, top: 51}", "27", "3.7", True),
        ("{scale: german, boundaries: {'1,0': 56}}", "56", "1.0", True),
        ("letters", "36", "D", True),
        ("{scale: letters, pass: 70%}", "36", "D", False),
        ("pass_fail", "-1", "nicht bestanden", False),
        ("{pass: 40%}", "24", "bestanden", True),
        ("{boundaries: {ok: 20, good: 75%}, fail: poor}", "44.5", "ok", True),
        ("{boundaries: {1.0: 50, 4.0: 30, 5.0: 0}}", "29", "5.0", False),
    ],
)
def test_grades(grades, points, name, passed):
    grade = scale(grades).grade_for(Fraction(points))
    assert (grade.name, grade.passed) == (name, passed)


def test_a_bonus_is_capped_and_need_not_pass_anyone():
    german = scale("{scale: german, bonus: {column: Bonus, cap: 5%, can_pass: false}}")
    assert german.grade_for(Fraction(29), Fraction(9)).shown("de") == "5,0"
    assert german.grade_for(Fraction(30), Fraction(9)).shown("de") == "3,7"


@pytest.mark.parametrize(
    ("grades", "message"),
    [
        ("{boundaries: {A: 90}}", "add the % sign"),
        ("{scale: german, boundaries: {1.3: 99%}}", "1.0 must start above 1.3"),
        ("{scale: letters, boundaries: {E: 50%}}", "has no grade E"),
        ("french", "Write 'german'"),
    ],
)
def test_faulty_scales(grades, message):
    with pytest.raises(InputError, match=f"exam.yaml:6: .*{message}"):
        scale(grades)
