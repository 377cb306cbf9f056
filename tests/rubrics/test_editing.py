import difflib
import json
from pathlib import Path

import pytest

from rubrics.editing import (
    AcceptAnswer,
    AddMistake,
    AddSynonym,
    SetBoundary,
    SetItemPoints,
    SetStep,
    edit_rubric,
)
from solutions.errors import InputError

TEXT = """\
# Winter term
grades: german   # as agreed
tasks:
- id: a
  given: {h: 2 m, t: 1 h}
  steps:
    x: {formula: 2*t, unit: h, points: 1}  # doubled
    y:
      formula: h
      unit: m
      points: 1   # was 2
      tolerance:
      # told in the lecture
      text: >-
        How high?

    words:
      points: 1
      items:
      - pin   # or bolt
      - [key, feather key]
    sketch: {checklist: [line, zero], points: 2}
    pick: {options: [u, v], answer: u, points: 2, reason: stiff}
    name: {designation: M8, points: 1}
- id: g
  use: gearbox-shaft-diameter
  steps: {d_out: 2}
"""
USE = "tasks:\n  - id: g\n    use: gearbox-shaft-diameter  # library\n"


def edited(*edits, text=TEXT):
    return edit_rubric(text, Path("exam.yaml"), edits)


def new_lines(*edits, text=TEXT):
    changes = difflib.ndiff(text.splitlines(), edited(*edits, text=text).text.splitlines())
    return [line[2:] for line in changes if line.startswith("+")]


@pytest.mark.parametrize(
    ("edit", "lines"),
    [
        (
            SetStep("a.x", "tolerance", "2%, 1 min"),
            ["    x: {formula: 2*t, unit: h, points: 1, tolerance: [2%, 1 min]}  # doubled"],
        ),
        (SetStep("a.y", "points", "1.5"), ["      points: 1.5   # was 2"]),
        (SetStep("a.y", "tolerance", "3%"), ["      tolerance: 3%"]),
        (SetStep("a.y", "follow_on", "50%"), ["      follow_on: 50%"]),
        (SetStep("g.d_out", "points", "3"), ["  steps: {d_out: 3}"]),
        (
            SetStep("g.d_out", "unit_penalty", "0%"),
            ["  steps: {d_out: {points: 2, unit_penalty: 0%}}"],
        ),
        (
            SetBoundary("4.0", "45%"),
            ["grades: {scale: german, boundaries: {4.0: 45%}}   # as agreed"],
        ),
        (AddSynonym("a.words", "pin", "dowel"), ["      - [pin, dowel]   # or bolt"]),
        (AcceptAnswer("a.words", "spline"), ["      - spline", "      count: 2"]),
        (
            AcceptAnswer("a.name", "M 8x1"),
            ["    name: {designation: M8, points: 1, also: [M 8x1]}"],
        ),
    ],
)
def test_only_the_lines_concerned_change(edit, lines):
    assert new_lines(edit) == lines


def test_windows_line_ends_stay():
    text = edited(SetStep("a.y", "digits", "3"), text=TEXT.replace("\n", "\r\n")).text
    assert text.count("\r\n") == text.count("\n") == TEXT.count("\n") + 1


@pytest.mark.parametrize("says", ["a, b: {c} # d", 'it\'s "so"\nunit: kg', "null", "*x", "1,5"])
def test_a_tutors_words_stay_words(says):
    edits = [AddMistake(step, "3,5 h", says, "50%") for step in ("a.x", "a.x")]
    first, second = edited(*edits).rubric.steps["a.x"].mistakes
    assert first == second
    assert (first.says, first.points, first.formula.evaluate({})) == (says, 0.5, 3.5 * 3600)


@pytest.mark.parametrize(
    "steps",
    ["", "    steps: [d_ratio, d_out]\n", "    steps:\n    - d_ratio # first\n    - d_out\n"],
)
def test_a_used_problem_keeps_what_it_asked(steps):
    before = edited(text=USE + steps).rubric
    after = edited(AcceptAnswer("g.d_out", "41 mm"), AddMistake("g.d_out", "1 m"), text=USE + steps)
    assert [(s.key, s.points) for s in after.rubric.asked] == [
        (s.key, s.points) for s in before.asked
    ]
    assert len(after.rubric.steps["g.d_out"].mistakes) == len(before.steps["g.d_out"].mistakes) + 1
    assert after.text.count("#") == (USE + steps).count("#")


def test_items_of_a_problem_are_changed_in_the_rubric(tmp_path):
    (tmp_path / "own.yaml").write_text("steps: {q: {items: [u, v], points: 1}}", encoding="utf-8")
    text = "tasks: [{id: t, use: own.yaml}]"
    rubric = edit_rubric(text, tmp_path / "exam.yaml", [AddSynonym("t.q", "v", "w")]).rubric
    assert [item.synonyms for item in rubric.steps["t.q"].answer_key.items] == [(), ("w",)]


def test_one_items_points_leave_the_others_alone():
    step = edited(SetItemPoints("a.sketch", "zero", "0.5")).rubric.steps["a.sketch"]
    assert ([item.points for item in step.items], step.points) == ([1, 0.5], 1.5)


def test_a_further_item_changes_no_shares():
    rubric = edited(AcceptAnswer("a.words", "spline"), AcceptAnswer("a.pick", "short")).rubric
    assert [item.points for item in rubric.steps["a.words"].answer_key.items] == [0.5] * 3
    assert [item.points for item in rubric.steps["a.pick"].reason.items] == [1, 1]


@pytest.mark.parametrize("grades", ["pass_fail", "{pass: 50%}", "{scale: letters, pass: 70%}"])
def test_the_pass_mark_moves_with_its_grade(grades):
    text = TEXT.replace("german", grades)
    lowest = [grade for grade in edited(text=text).rubric.grades.grades if grade.passed][-1]
    assert edited(SetBoundary(lowest.name, "6.5"), text=text).rubric.grades.pass_mark == 6.5


def test_an_alias_is_written_out_and_its_anchor_left_alone():
    text = "tasks:\n- id: t\n  steps:\n    a: &same {formula: 1, points: 1}\n    b: *same\n"
    rubric = edited(SetStep("t.b", "points", "2"), text=text).rubric
    assert [step.points for step in rubric.asked] == [1, 2]
    with pytest.raises(InputError, match="share this entry"):
        edited(SetStep("t.a", "points", "2"), text=text)


def test_json_stays_json():
    text = json.dumps(
        {"tasks": [{"id": "g", "use": "gearbox-shaft-diameter", "steps": {"d_out": 1}}]}
    )
    saved = json.loads(edited(SetStep("g.d_out", "tolerance", "2%"), text=text).text)
    assert saved["tasks"][0]["steps"]["d_out"]["tolerance"] == "2%"


@pytest.mark.parametrize(
    "edit",
    [
        SetStep("a.x", "tolerance", "1 N"),
        SetStep("a.gone", "points", "1"),
        SetBoundary("1.0", "10%"),
        AddSynonym("a.x", "pin", "dowel"),
        AddSynonym("a.words", "gone", "dowel"),
        SetItemPoints("a.sketch", "zero", "many"),
        AddMistake("a.x", '__import__("os")'),
    ],
)
def test_an_edit_that_would_break_the_rubric_is_refused(edit):
    with pytest.raises(InputError, match=r"^exam\.yaml"):
        edited(edit)
