from fractions import Fraction

from grader.decisions import Override
from support.marking import answers_of, marker_for

RUBRIC = """
best_of: {count: 1, tasks: [one, other]}
tasks:
  - id: capped
    cap: 3
    steps:
      a: {formula: 1, points: 2}
      b: {formula: 2, points: 2}
      extra: {formula: 3, points: 1, bonus: true}
  - id: units
    unit_penalty_once: true
    steps:
      a: {formula: '"1 N"', unit: N, points: 1}
      b: {formula: '"2 N"', unit: N, points: 1}
      c: {formula: '"3 N"', unit: N, points: 1}
  - id: one
    steps: {a: {formula: 1, points: 1/3}, b: {formula: 2, points: 2/3}}
  - id: other
    steps:
      a: {formula: 1, points: 0.1}
      b: {formula: 2, points: 0.2}
      c: {formula: 3, points: 0.7}
  - id: void
    steps:
      dropped: {formula: 1, points: 1, void: true}
      after: {formula: 2*dropped, points: 1}
"""


def total(texts, rubric=RUBRIC, **decisions):
    return marker_for(rubric).mark({}, answers_of(texts), **decisions)


def test_a_cap_holds_back_all_but_bonus_points():
    task = total({"capped.a": "1", "capped.b": "2", "capped.extra": "3"}).tasks["capped"]
    assert (task.earned, task.points, task.max_points) == (5, 4, 3)


def test_the_unit_penalty_is_charged_once_to_an_answer_that_earned_something():
    marks = total({"units.a": "7", "units.b": "2", "units.c": "3 mm"}).marks
    assert [marks[f"units.{name}"].points for name in "abc"] == [0, Fraction(1, 2), 1]
    assert (marks["units.c"].unit, marks["units.c"].reason.unit_penalty) == ("wrong", 0)


def test_only_the_best_tasks_count_and_sums_are_exact():
    marks = total({"one.a": "1", "other.a": "1", "other.b": "2"})
    assert marks.points == Fraction(1, 3)
    assert (marks.tasks["other"].points, marks.tasks["other"].counted) == (Fraction(3, 10), False)


def test_a_void_step_earns_nothing_and_still_hands_on_its_value():
    marks = total({"void.dropped": "4", "void.after": "8"}).marks
    assert (marks["void.dropped"].points, marks["void.dropped"].max_points) == (0, 0)
    assert marks["void.after"].status == "follow_on"
    assert total({"void.dropped": "?"}).pending == 0


def test_a_void_step_may_give_everyone_its_points():
    assert total({}, RUBRIC.replace("void: true", "void: full")).points == 1


def test_an_override_stands_and_a_value_accepted_by_it_is_no_error():
    override = Override("s", "bearing.P", Fraction(1), "read from another table")
    answers = answers_of({"P": "3600 N", "L_h": "6757 h"}, "bearing")
    marks = marker_for().mark({}, answers, overrides={"bearing.P": override}).marks
    accepted = marks["bearing.P"]
    assert (accepted.status, accepted.decided, accepted.reason.comment) == (
        "correct",
        True,
        override.reason,
    )
    assert marks["bearing.L_h"].points == 2


def test_an_override_settles_a_pending_answer():
    override = Override("s", "capped.a", Fraction(1, 2), "on the back")
    marks = total({"capped.a": "?"}, overrides={"capped.a": override})
    assert (marks.marks["capped.a"].status, marks.points, marks.pending) == ("partial", 0.5, 0)
