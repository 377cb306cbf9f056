from dataclasses import replace

from grader.evidence import Doubt
from support.review import RUBRIC, mark_of, misread, scan_with


def override(visitor, points):
    seen = visitor.get("/api/answer", script="sheet-2", box="beam.M")["seen"]
    return visitor.post("/api/override", answers=[seen], points=points, reason="Approach")


def release(examiner, **more):
    return examiner.post("/api/release", digest=examiner.get("/api/sign-off")["digest"], **more)


def test_a_release_holds_until_points_change(exam, team):
    made = release(team.examiner)
    assert exam.mark().released
    assert team.a.refusal("/api/undo", **made)["refused"] == "examiner_only"
    override(team.a, "1")
    shown = team.examiner.get("/api/sign-off")
    assert (shown["released"], shown["release"]["who"]) == (False, "examiner")


def test_only_the_results_that_the_examiner_saw_are_released(exam, team):
    digest = team.examiner.get("/api/sign-off")["digest"]
    override(team.a, "1")
    assert team.examiner.refusal("/api/release", digest=digest)["refused"] == "results_changed"


def test_nothing_is_released_while_the_rubric_has_a_fault(exam, team):
    exam.rubric.path.write_text(RUBRIC.replace("F*l", "F*"), encoding="utf-8")
    digest = team.examiner.get("/api/sign-off")["digest"]
    assert team.examiner.refusal("/api/release", digest=digest)["refused"] == "rubric_fault"


def test_a_release_with_open_answers_must_be_asked_for(exam, team):
    misread(exam, 1, "beam.M", doubt=Doubt.ILLEGIBLE)
    digest = team.examiner.get("/api/sign-off")["digest"]
    assert team.examiner.refusal("/api/release", digest=digest)["refused"] == "still_open"
    release(team.examiner, despite_open=True)
    assert exam.mark().released


def test_the_log_says_who_replaced_what_and_undoes_in_turn(exam, team):
    first, second = override(team.a, "1"), override(team.b, "2")
    latest, earlier = team.a.get("/api/log")["lines"]
    assert (latest["who"], latest["said"]["points"], latest["replaced"]["points"]) == (
        "tutor B",
        "2",
        "1",
    )
    assert (latest["latest"], earlier["latest"]) == (True, False)
    assert [line["id"] for line in team.a.get("/api/log", who="tutor A")["lines"]] == first[
        "decisions"
    ]

    assert team.a.refusal("/api/undo", **first)["who"] == "tutor B"
    team.a.post("/api/undo", **second)
    assert mark_of(exam, "sheet-2", "beam.M").points == 1
    team.a.post("/api/undo", **first)
    assert mark_of(exam, "sheet-2", "beam.M").points == 0


def test_a_changed_step_flags_a_decision_until_it_is_confirmed(exam, team):
    override(team.a, "1")
    exam.rubric.path.write_text(RUBRIC.replace("F*l", "2*F*l"), encoding="utf-8")
    [flag] = team.a.get("/api/log")["flagged"]
    assert (flag["change"], flag["applied"]) == ("step", True)
    team.b.post("/api/confirm", decision=flag["id"])
    assert team.a.get("/api/status")["to_do"]["log"] == 0


def test_a_replaced_page_flags_what_was_read_on_it(exam, team):
    seen = team.a.get("/api/answer", script="sheet-2", box="beam.M")["seen"]
    team.a.post("/api/transcribe", answer=seen, text="500 Nm")
    scan = scan_with(exam, 2, "beam.M")
    team.a.post("/api/place", pages=[{"id": scan.id, "decision": None, "state": "discarded"}])
    exam.store.add_pages([replace(scan, id="again", file="again.pdf")])
    [flag] = team.a.get("/api/log")["flagged"]
    assert (flag["change"], flag["applied"]) == ("evidence", False)
    assert mark_of(exam, "sheet-2", "beam.M").text == "600 Nm"
    team.a.post("/api/withdraw", decision=flag["id"])
    assert team.a.get("/api/log")["flagged"] == []
