import re
from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from grader.decisions import Checklist
from grader.evidence import Doubt, Reading
from grader.reporting.notation import Notation
from grader.reporting.student import student_report
from grader.simulation import simulate_answers
from reports.student import student_html, student_pdf
from reports.text import plain
from support.feedback import FOLLOW_ON, RIGHT, WEAK, html_text, marked_class, pdf_text, rubric_of

COUNTING = """
best_of: {count: 1, tasks: [b, c]}
tasks:
  - id: a
    cap: 2
    steps:
      x: {formula: 2+1, points: 1.5}
      y: {formula: 2*x, points: 1}
      gone: {formula: 5*x, points: 1, void: true}
      gift: {formula: 7*x, points: 0.25, void: full}
      extra: {formula: 9*x, points: 0.5, bonus: true}
  - id: b
    steps: {x: {formula: 10+1, points: 2}, y: {formula: 2*x, points: 1}}
  - id: c
    steps: {x: {formula: 20+1, points: 1}, y: {formula: 2*x, points: 2}}
  - id: d
    bonus: true
    steps: {x: {formula: 30+1, points: 1/3}}
"""


def report_of(rubric, answers, released=True, rulings=(), **changes):
    [marked] = marked_class(rubric, [answers], rulings=rulings).scripts
    return student_report(Notation(rubric), replace(marked, **changes), [], released=released)


def number(text):
    sign = -1 if text.startswith("−") else 1
    return sign * sum(map(Fraction, text.lstrip("+−").split()))


def lessons(report):
    return [(" ".join(plain(lesson.title).split()), lesson.cost) for lesson in report.lessons]


def test_caps_dropped_tasks_and_bonus_points_each_have_a_line():
    answers = {"a.x": "3", "a.y": "6", "a.extra": "27", "b.x": "11", "c.x": "21", "d.x": "31"}
    report = report_of(rubric_of(tasks=COUNTING), answers, bonus=Fraction(1))
    assert [(plain(row.label), row.points, row.possible) for row in report.rows] == [
        ("Task 1", "3.25", "2"),
        ("Task 1: upper limit", "−0.75", ""),
        ("Task 2", "2", "3"),
        ("Task 3", "1", "(3)"),
        ("Task 3: not counted", "−1", ""),
        ("Task 4 (bonus)", "1/3", "(1/3)"),
        ("Bonus points earned elsewhere", "+1", ""),
    ]
    assert (report.total.points, report.total.possible) == ("5 5/6", "5")
    assert "earns 2 points at most" in report.tasks[0].note
    assert "only your best counts" in report.tasks[2].note
    assert lessons(report) == [("Task 2", "1 point lost")]


def test_the_points_shown_always_add_up():
    rubric, rng = rubric_of(tasks=COUNTING), Random(3)
    for _ in range(40):
        report = report_of(rubric, simulate_answers(rubric, {}, rng, 0.4))
        assert sum(number(row.points) for row in report.rows) == number(report.total.points)
        earned = {row.anchor: number(row.points) for row in report.rows}
        for task in report.tasks:
            scores = (step.score.partition(" of ")[0] for step in task.steps)
            assert sum(map(number, scores)) == earned[task.anchor]


def test_a_share_just_under_a_boundary_is_not_rounded_up_to_it():
    steps = "a: {formula: 1+1, points: 49.96}, b: {formula: 1+2, points: 50.04}"
    tasks = f"tasks: [{{id: t, steps: {{{steps}}}}}]"
    result = report_of(rubric_of(tasks=tasks), {"t.a": "2"}).result
    assert (result.aside.split()[0], result.grade, result.passed) == ("49.9", "5.0", "not passed")
    assert result.remark == "The pass mark is 50 points."


def test_a_lesson_counts_all_that_its_error_cost():
    answers = FOLLOW_ON | {"pin.d_min": "7.88", "pin.d": "8", "quiz.causes": "thread, shoulder"}
    report = report_of(rubric_of(), answers)
    assert lessons(report) == [
        ("Task 3: Short questions", "2 points lost"),
        ("Task 1.1 Bending moment M", "1.5 points lost"),
        ("Units", "1 point lost"),
    ]
    text = " ".join(plain(report.lessons[1].text).split())
    assert text.startswith("You gave 600 Nm; the solution is M = F · l = 500 Nm.")
    assert text.endswith("The error carries into 3 more steps.")


def test_a_faultless_script_has_no_lessons():
    answers = RIGHT | {"quiz.causes": "thread, shoulder", "quiz.sketch": "x"}
    report = report_of(
        rubric_of(), answers, rulings=[Checklist("0", "quiz.sketch", ("line", "peak"))]
    )
    assert (report.lessons, report.provisional, report.result.grade) == ((), "", "1.0")


def test_a_report_is_provisional_before_release_and_while_anything_is_pending():
    rubric = rubric_of()
    assert "not been released" in report_of(rubric, RIGHT, released=False).provisional
    report = report_of(rubric, RIGHT | {"quiz.fit": Reading(doubt=Doubt.ILLEGIBLE)})
    assert (report.result.grade, report.result.final) == ("", False)
    for text in (html_text(student_html(report, {})), pdf_text(student_pdf(report, {}))):
        assert "Provisional. One answer has not been marked yet" in text
        assert "Total so far" in text


# Values, formulas, hints, units and keys that WEAK and a blank script do not hold themselves.
SECRETS = (
    r"500|188\.6|2651|1\.59|7\.88|94\.3|0\.318|<mfrac>|≥|factor of|distributed|chapter|6306|Nm\b"
    r"|Press fit|by its shape|interference|shoulder|straight line|Peak|tolerance|series"
)


@pytest.mark.parametrize("answers", [WEAK | {"quiz.sketch": "x"}, {}])
def test_a_withheld_solution_leaks_nowhere(answers):
    rulings = [Checklist("0", "quiz.sketch", ("line",))] if answers else []
    shown, withheld = (
        report_of(rubric_of(head=f"reports: {{solution: {flag}}}"), answers, rulings=rulings)
        for flag in ("true", "false")
    )
    assert len(set(re.findall(SECRETS, repr(shown)))) > 10
    assert re.findall(SECRETS, repr(withheld)) == []
    assert withheld.total == shown.total
    assert "not being handed out" in pdf_text(student_pdf(withheld, {}))


def test_withheld_reports_are_the_same_whatever_the_right_answer_is():
    def withheld(formula, unit, options):
        steps = (
            f"x: {{formula: {formula}, unit: {unit}, points: 1}}, "
            f"q: {{options: [u, v, w], answer: {options}, points: 1}}"
        )
        tasks = f"tasks: [{{id: t, given: {{a: 4 m, b: 3 m}}, steps: {{{steps}}}}}]"
        return report_of(
            rubric_of(head="reports: {solution: false}", tasks=tasks), {"t.x": "14 m", "t.q": "a"}
        )

    assert withheld("a+b", "m", "b") == withheld("a*a/b", "mm", "c")


def test_typed_work_of_an_unknown_variant_is_not_shown_another_sheets_solution():
    tasks = (
        "tasks: [{id: t, given: {a: {one_of: [41, 57]}}, steps: {x: {formula: 2*a, points: 1}}}]"
    )
    [task] = report_of(rubric_of(tasks=tasks), {}).tasks
    assert (task.givens, task.steps[0].explanation.workings) == ((), ())
