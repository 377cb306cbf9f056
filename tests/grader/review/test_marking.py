from fractions import Fraction

import pytest

from grader.evidence import Doubt
from support.feedback import typed_exam
from support.review import RIGHT, RUBRIC, Team, mark_of, misread

WORDS = ["shoulder, keyway", "Shoulder,  Keyway", "shoulder, keyway", "paint"]


@pytest.fixture
def typed(tmp_path):
    students = {str(n): RIGHT | {"quiz.notches": words} for n, words in enumerate(WORDS)}
    with typed_exam(tmp_path, RUBRIC, students) as exam:
        yield exam


def seen_in(lot):
    return [each["seen"] for each in (lot, *lot["equal"])]


def notch_points(exam):
    return [mark_of(exam, f"typed-{n}", "quiz.notches").points for n in range(len(WORDS))]


def test_equal_answers_are_marked_and_undone_together(typed):
    tutor = Team(typed).a
    group, single = tutor.lots("marking")
    assert (len(seen_in(group)), len(seen_in(single))) == (3, 1)
    offered = [item["id"] for item in group["items"] if item["met"]]

    made = tutor.post("/api/checklist", answers=seen_in(group), items=offered, comment="One only")

    assert notch_points(typed) == [1, 1, 1, None]
    assert tutor.lots("marking")[0]["comments"] == ["One only"]
    tutor.post("/api/undo", decisions=made["decisions"])
    assert notch_points(typed) == [None] * 4


def test_one_stale_member_refuses_the_whole_group(typed):
    team = Team(typed)
    group, _ = team.a.lots("marking")
    team.b.post("/api/override", answers=seen_in(group)[2:], points="2")
    refusal = team.a.refusal("/api/checklist", answers=seen_in(group), items=[])
    assert refusal["who"] == "tutor B"
    assert notch_points(typed) == [None, None, 2, None]


def test_a_word_joins_the_key_and_settles_all_who_wrote_it(typed):
    examiner = Team(typed).examiner
    group, _ = examiner.lots("marking")
    change = {"kind": "accept", "step": group["step"], "value": group["phrases"][0]}
    examiner.post("/api/tuning/save", version=group["rubric"], changes=[change])
    assert notch_points(typed) == [2, 2, 2, None]


def test_a_word_that_a_tutor_accepted_is_offered_to_the_examiner(typed):
    team = Team(typed)
    _, single = team.a.lots("marking")
    item = single["items"][2]["id"]
    team.a.post("/api/checklist", answers=seen_in(single), items=[item])
    step = team.examiner.post("/api/tuning/what-if", version="", step="quiz.notches")["step"]
    assert step["accepted"] == [{"text": "paint", "item": item, "count": 1}]


def test_sketches_are_never_grouped_and_follow_their_items_points(exam, team):
    for sheet in (1, 2):
        misread(exam, sheet, "quiz.sketch", doubt=Doubt.DRAWING)
    one, other = team.a.lots("marking")
    team.a.post("/api/checklist", answers=seen_in(one), items=["line"])
    team.a.post("/api/checklist", answers=seen_in(other), items=["peak"])
    change = {"kind": "item_points", "step": "quiz.sketch", "item": "line", "value": "1,5"}
    team.examiner.post("/api/tuning/save", version=one["rubric"], changes=[change])
    points = [mark_of(exam, f"sheet-{sheet}", "quiz.sketch").points for sheet in (1, 2)]
    assert points == [Fraction(3, 2), 1]


@pytest.mark.parametrize(
    ("points", "reason", "code"),
    [
        ("3", "why", "points"),
        ("-1", "why", "points"),
        ("many", "why", "points"),
        ("1", " ", "reason"),
    ],
)
def test_an_override_needs_possible_points_and_a_reason(exam, team, points, reason, code):
    seen = team.a.get("/api/answer", script="sheet-2", box="beam.M")["seen"]
    refusal = team.a.refusal("/api/override", answers=[seen], points=points, reason=reason)
    assert refusal["refused"] == code
    assert exam.store.log() == []


def test_an_override_shows_in_the_students_view_and_can_be_withdrawn(exam, team):
    seen = team.a.get("/api/answer", script="sheet-2", box="beam.M")["seen"]
    team.a.post("/api/override", answers=[seen], points="1/3", reason="Right approach")
    student = team.b.get("/api/student", script="sheet-2")
    step = student["tasks"][0]["steps"][0]
    stamps = {stamp["step"]: stamp for page in student["pages"] for stamp in page["stamps"]}
    assert (step["comment"], stamps["beam.M"]["outcome"]) == ("Right approach", "partial")
    assert mark_of(exam, "sheet-2", "beam.M").points == Fraction(1, 3)
    team.b.post("/api/withdraw", decision=step["decisions"][0]["id"])
    assert mark_of(exam, "sheet-2", "beam.M").points == 0


def test_on_inspection_day_a_withheld_solution_stays_hidden(exam, team):
    exam.rubric.path.write_text(RUBRIC + "reports: {solution: false}\n", encoding="utf-8")

    def workings(inspection):
        student = team.a.get("/api/student", script="sheet-2", inspection=inspection)
        return student["tasks"][0]["steps"][0]["workings"]

    assert workings(False) and not workings(True)
