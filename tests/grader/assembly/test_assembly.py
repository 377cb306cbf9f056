"""From stored evidence and decisions to marks, with readings made up in place of scans."""

import json
from dataclasses import replace
from fractions import Fraction

import pytest

import grader
from grader.assembly.ticks import join_ticks
from grader.decisions import Naming, NotHandedIn, Override, Placement, Release, Transcription
from grader.evidence import Alternative, Doubt, Finding, Page, PageCode, Reading
from grader.exam import Exam
from grader.layout import Box, BoxKind, PageLayout, Printing, Sheet
from grader.marked import Change
from grader.store import ANY, Store
from grader.summary import loose_ends
from rubrics.loader import parse_rubric
from support.typed_class import ANSWERS, ROSTER, write_csv, write_rubric
from support.typed_class import RUBRIC as TYPED_RUBRIC

RUBRIC = """
title: Assembly
tasks:
  - id: t
    given: {F: 2000 N, l: 0.25 m}
    steps:
      M: {formula: F*l, unit: Nm, points: 1}
      pick: {options: [steel, wood], answer: steel, points: 1}
"""
RECT = (10, 10, 5, 5)
COVER = (Box("student.1", BoxKind.DIGIT, RECT),)
TASK = (
    Box("t.M", BoxKind.RESULT, RECT),
    Box("room", BoxKind.WORKING, RECT, serves=("t.M",)),
    *(Box("t.pick", BoxKind.TICK, RECT, value) for value in "ab"),
)
SHEET = Sheet(
    1,
    (PageLayout(1, 1, (210, 297), COVER), PageLayout(1, 2, (210, 297), TASK)),
    {"t.F": "2000 N", "t.l": "0.25 m"},
    labels={"t.pick=a": "steel", "t.pick=b": "wood"},
)


def scan(name, page, texts):
    readings = {key: Reading.certain(text) for key, text in texts.items()}
    code = PageCode("X", 1, page)
    return Page(name, name, name, 1, "0" * 32 + ".jpg", Finding.ALIGNED, code, None, readings)


def task_page(name="task", moment="500 Nm", room=""):
    return scan(name, 2, {"t.M": moment, "room": room, "t.pick=a": "x", "t.pick=b": ""})


@pytest.fixture
def exam(tmp_path):
    with Exam(parse_rubric(RUBRIC), Store(tmp_path)) as opened:
        opened.store.save_printing(Printing("X", {1: SHEET}))
        opened.store.add_pages([scan("cover", 1, {"student.1": "7"})])
        yield opened


def points(exam, rubric=None):
    [script] = exam.mark(rubric and parse_rubric(rubric)).scripts
    return [mark.points for mark in script.marks.marks.values()]


def decide(exam, ruling):
    return exam.decide([(ruling, ANY)], "tutor")[0]


def test_a_missing_page_is_pending_until_a_person_says_that_there_is_none(exam):
    assert points(exam) == [None, None]
    assert "Missing: sheet 1, page 2" in next(loose_ends(exam.mark(), exam.store.printing()))
    decide(exam, NotHandedIn("sheet-1", 2))
    assert points(exam) == [0, 0]
    exam.store.add_pages([task_page()])
    assert points(exam) == [1, 1]


@pytest.mark.parametrize(("room", "expected"), [("", 0), ("x", None)])
def test_a_blank_box_goes_to_a_person_only_with_working_beside_it(exam, room, expected):
    exam.store.add_pages([task_page(moment="", room=room)])
    assert points(exam)[0] == expected


def test_a_page_that_was_not_read_is_not_blank(exam):
    exam.store.add_pages([replace(task_page(), finding=Finding.POORLY_ALIGNED, readings={})])
    assert points(exam) == [None, None]


def test_sheets_are_marked_on_what_was_printed(exam):
    exam.store.add_pages([task_page()])
    edited = RUBRIC.replace("2000 N", "3000 N").replace("[steel, wood]", "[wood, steel]")
    edited += "      new: {formula: 2*M, unit: Nm, points: 1}\n"
    assert points(exam, edited) == [1, 1, None]
    notices = "\n".join(exam.mark(parse_rubric(edited)).pile.notices)
    for expected in ("t.F was printed as 2000 N", "no box for t.new", "options of t.pick"):
        assert expected in notices
    assert exam.mark(parse_rubric(RUBRIC.replace("2000 N", "2 kN"))).pile.notices == ()


def test_decisions_count_at_once_and_can_be_undone(exam):
    exam.store.add_pages([task_page(moment="600 Nm")])
    assert points(exam) == [0, 1]
    decision = decide(exam, Transcription("sheet-1", "t.M", "500 Nm"))
    assert points(exam) == [1, 1]
    exam.store.undo(decision.id, "tutor")
    assert points(exam) == [0, 1]


def test_what_was_read_on_a_replaced_page_is_flagged_and_no_longer_counts(exam):
    exam.store.add_pages([task_page(moment="600 Nm")])
    decide(exam, Transcription("sheet-1", "t.M", "500 Nm"))
    exam.store.add_pages([task_page("other paper", moment="700 Nm")])
    decide(exam, Placement("task", "discarded"))
    [flag] = exam.mark().flagged
    assert (flag.change, flag.applied, points(exam)) == (Change.EVIDENCE, False, [0, 1])


def test_a_second_scan_of_the_same_paper_keeps_its_decisions(exam):
    exam.store.add_pages([task_page("b", moment="600 Nm")])
    decide(exam, Transcription("sheet-1", "t.M", "500 Nm"))
    exam.store.add_pages([task_page("a", moment="600 Nm")])
    assert exam.mark().scripts[0].script.evidence["t.M"] == "a"
    assert (points(exam), exam.mark().flagged) == ([1, 1], [])


def test_an_override_is_flagged_by_a_new_formula_but_not_by_a_new_tolerance(exam):
    exam.store.add_pages([task_page(moment="600 Nm")])
    decide(exam, Override("sheet-1", "t.M", Fraction(1, 2), "the approach is right"))
    assert not exam.mark(
        parse_rubric(RUBRIC.replace("unit: Nm", "unit: Nm, tolerance: 5%"))
    ).flagged
    [flag] = exam.mark(parse_rubric(RUBRIC.replace("F*l", "2*F*l"))).flagged
    assert (flag.change, flag.applied) == (Change.STEP, True)


def test_a_loose_leaf_waits_again_when_its_sheet_is_dropped(exam):
    exam.store.add_pages([Page("leaf", "leaf", "leaf", 1, None, Finding.WRITING)])
    decide(exam, Placement("leaf", "extra", sheet=1))
    assert exam.mark().open_pages == []
    decide(exam, Naming("sheet-1", None))
    assert [page.scan.id for page in exam.mark().open_pages] == ["leaf"]


def test_a_release_holds_only_while_the_results_stay_the_same(exam):
    exam.store.add_pages([task_page()])
    decide(exam, Release(exam.mark().digest))
    decide(exam, Transcription("sheet-1", "t.M", "0,5 kNm"))
    assert exam.mark().released
    decide(exam, Naming("sheet-1", "8"))
    assert not exam.mark().released


def test_ticks_are_joined_with_their_probabilities():
    unsure = Reading((Alternative("", 0.75), Alternative("x", 0.25)))
    joined = join_ticks({"a": Reading.certain("x"), "b": unsure})
    assert joined.alternatives == (Alternative("a", 0.75), Alternative("a; b", 0.25))
    assert join_ticks({"a": Reading(doubt=Doubt.FAINT)}).doubt is Doubt.FAINT


def moment_of(results):
    return results.students[0].answers["beam.M"]


def test_a_table_corrects_itself_but_does_not_overrule_another(tmp_path):
    rubric, header = write_rubric(tmp_path), ["student", "beam.M"]

    def take_in(name, text):
        return grader.grade(rubric, write_csv(tmp_path / name, [header, ["1", text]]))

    assert moment_of(take_in("a.csv", "600 Nm")).status == "wrong"
    assert moment_of(take_in("a.csv", "500 Nm")).status == "correct"
    assert moment_of(take_in("b.csv", "")).status == "correct"
    results = take_in("c.csv", "700 Nm")
    assert moment_of(results).status == "pending"
    assert "c.csv: student 1 has '700 Nm' for beam.M, but '500 Nm' in a.csv" in results.notices[0]


def test_typed_work_is_not_marked_on_guessed_givens(tmp_path):
    varying = TYPED_RUBRIC.replace("F: 2000 N", "F: {from: 1000 N, to: 1900 N, step: 100 N}")
    rubric = write_rubric(tmp_path, varying)
    results = grader.grade(rubric, write_csv(tmp_path / "a.csv", ANSWERS[:2]))
    assert moment_of(results).why == "variant_unknown"
    sheets = write_csv(tmp_path / "sheets.csv", [["student", "sheet"], ["123456", "3"]])
    assert moment_of(grader.grade(rubric, sheets)).status == "wrong"


def test_a_bad_file_does_not_stop_the_others(tmp_path):
    rubric = write_rubric(tmp_path)
    (tmp_path / "scan.pdf").write_bytes(b"no scan")
    results = grader.grade(rubric, tmp_path / "scan.pdf", write_csv(tmp_path / "a.csv", ANSWERS))
    assert len(results.failures) == 1
    written = json.loads((tmp_path / "exam/results.json").read_text(encoding="utf-8"))
    assert [student["points"] for student in written["students"]] == [4, 3, 0.5, 0]


def test_a_bonus_that_is_no_number_is_refused(tmp_path):
    roster = write_csv(tmp_path / "list.csv", [ROSTER[0], [*ROSTER[1][:-1], "viel"]])
    with pytest.raises(grader.InputError, match="student 0123456, column Bonus: 'viel'"):
        grader.grade(write_rubric(tmp_path), roster=roster)


def test_a_what_if_does_not_mark_on_guessed_givens_either(tmp_path):
    text = """
    tasks:
      - id: beam
        given: {F: 2000 N, l: {one_of: [0.25 m, 0.5 m]}}
        steps: {M: {formula: 'F*"0.25 m"', unit: Nm, points: 1}}
    """
    rubric = write_rubric(tmp_path, text)
    grader.grade(rubric, write_csv(tmp_path / "a.csv", [["student", "beam.M"], ["1", "1000 Nm"]]))
    with Exam.open(rubric) as exam:
        assert exam.mark().pending == 0
        assert exam.mark(parse_rubric(text.replace('"0.25 m"', "l"))).pending == 1


def test_steps_that_no_table_holds_are_named_also_after_an_edit(tmp_path):
    rubric = write_rubric(tmp_path)
    first = write_csv(tmp_path / "a.csv", [["student", "beam.M"], ["1", "500 Nm"]])
    [notice] = grader.grade(rubric, first).notices
    assert "no column for beam.sigma, beam.holds" in notice
    rest = [["student", "beam.sigma", "beam.holds"], ["1", "188,6 MPa", "ja"]]
    assert grader.grade(rubric, write_csv(tmp_path / "b.csv", rest)).notices == ()
    write_rubric(tmp_path, TYPED_RUBRIC.replace("holds:", "safe:"))
    [notice] = grader.grade(rubric).notices
    assert "no column for beam.safe, which counts as blank for 1 student" in notice
