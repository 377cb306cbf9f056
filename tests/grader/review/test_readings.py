import json
import time

import cv2
import numpy as np
from starlette.testclient import TestClient

from grader.evidence import Doubt, Finding, Page, Reading, Student, TypedWork, WrittenLine
from grader.review import results_writer
from grader.review.leases import LEASE_SECONDS, Leases
from support.feedback import typed_exam
from support.review import RIGHT, RUBRIC, TWO, Team, mark_of, misread, scan_with


def test_a_reading_marks_its_step_and_those_that_follow(exam, team):
    misread(exam, 2, "beam.M", "800 Nm", "600 Nm", doubt=Doubt.ILLEGIBLE)
    assert mark_of(exam, "sheet-2", "beam.sigma").status == "pending"
    [lot] = team.a.lots("readings")
    assert [each["text"] for each in lot["alternatives"]] == ["800 Nm", "600 Nm"]

    team.a.post("/api/transcribe", answer=lot["seen"], text="600 Nm")

    assert mark_of(exam, "sheet-2", "beam.M").status == "wrong"
    assert mark_of(exam, "sheet-2", "beam.sigma").status == "follow_on"
    assert team.a.lots("readings") == []


def test_neither_the_student_nor_the_expected_value_is_sent(exam, team):
    misread(exam, 2, "beam.M", "800 Nm", "600 Nm", doubt=Doubt.ILLEGIBLE)
    [lot] = team.a.lots("readings")
    shown = json.dumps({**lot, "id": "", "seen": ""})
    for secret in (TWO, "Brien", "500", "sheet-2", "points", "status"):
        assert secret not in shown


def test_the_whole_page_has_name_and_number_covered(exam, team):
    misread(exam, 2, "beam.M", doubt=Doubt.ILLEGIBLE)
    [lot] = team.a.lots("readings")
    cover = exam.printing().layout(2, 1)
    x, y, width, height = next(box.rect_mm for box in cover.boxes if box.id == "name")

    def contrast(url):
        page = cv2.imdecode(np.frombuffer(team.a.http.get(url).content, np.uint8), 0)
        scale = page.shape[1] / cover.size_mm[0]
        rows, columns = (
            slice(int(a * scale), int((a + b) * scale)) for a, b in ((y, height), (x, width))
        )
        return np.ptp(page[rows, columns])

    blind = lot["pages"][0]["url"]
    assert contrast(blind) < 10 < 100 < contrast(blind.replace("blind=1", ""))


def test_typed_working_offers_its_results_and_hides_its_writer(tmp_path):
    with typed_exam(tmp_path, RUBRIC, {}, [Student("4100009", "Öztürk")]) as exam:
        working = "Öztürk, 4100009\nX = 2000 N * 0.3 m = 600 Nm"
        exam.store.add_typed_work([TypedWork("4100009", "d", "a.txt", {}, working=working)])
        lot = Team(exam).a.lots("readings")[0]
    shown = json.dumps(lot, ensure_ascii=False)
    assert "4100009" not in shown and "Öztürk" not in shown
    assert [p["value"] for p in lot["working"] if "value" in p and not p["aside"]] == ["600 Nm"]


def test_results_on_a_loose_leaf_are_offered(exam, team):
    misread(exam, 3, "beam.M", doubt=Doubt.NOT_FOUND)
    line = WrittenLine("M = 500 Nm", (0.1, 0.2, 0.3, 0.05), Reading.certain("500 Nm"))
    last = exam.store.pages()[-1]
    leaf = Page("leaf", last.file_digest, last.file, 99, last.image, Finding.WRITING, lines=(line,))
    exam.store.add_pages([leaf])
    [lot] = team.a.lots("readings")
    assert lot["pages"][-1]["results"] == [{"area": list(line.area), "value": "500 Nm"}]


def test_a_blank_box_is_shown_with_the_working_beside_it(exam, team):
    misread(exam, 1, "beam.M", "")
    misread(exam, 1, "beam.M.working", "x")
    [lot] = team.a.lots("readings")
    working = next(
        b for p in exam.printing().sheets[1].pages for b in p.boxes if "beam.M" in b.serves
    )
    assert lot["doubt"] == "working_beside"
    assert lot["picture"]["rect"][0] < working.rect_mm[0]
    team.a.post("/api/transcribe", answer=lot["seen"], text="")
    assert mark_of(exam, "sheet-1", "beam.M").status == "blank"


def test_an_unclear_answer_can_be_settled_to_the_end(exam, team):
    misread(exam, 2, "beam.M", doubt=Doubt.TWO_VALUES)
    [lot] = team.a.lots("readings")
    assert team.a.post("/api/transcribe", answer=lot["seen"], text="?")["by_hand"]
    asked = []
    while lots := team.a.lots("marking"):
        assert lots[0]["step"] not in asked
        asked.append(lots[0]["step"])
        team.a.post("/api/override", answers=[lots[0]["seen"]], points="0")
    assert asked[0] == "beam.M"
    assert exam.mark().pending == 0


def test_two_tutors_are_never_handed_the_same_box(exam, team):
    for sheet in (1, 2, 3):
        misread(exam, sheet, "beam.M", doubt=Doubt.ILLEGIBLE)
    misread(exam, 1, "quiz.fit", doubt=Doubt.ILLEGIBLE)
    first, second = team.a.lots("readings"), team.b.lots("readings")
    assert [lot["step"] for lot in first + second] == ["beam.M"] * 3 + ["quiz.fit"]

    third = team.examiner.post("/api/readings/next", tab="x")
    assert (third["lots"], third["held"]) == ([], {"tutor A": 3, "tutor B": 1})
    team.a.post("/api/leave", tab=team.a.tab)
    assert [lot["id"] for lot in team.examiner.lots("readings")] == [lot["id"] for lot in first]


def test_a_lease_lapses():
    now = [0.0]
    leases = Leases(lambda: now[0])
    assert leases.take("A", "1", "abc", 2) == ["a", "b"]
    assert leases.take("B", "1", "abc", 2) == ["c"]
    now[0] += LEASE_SECONDS + 1
    assert leases.take("B", "1", "abc", 2) == ["a", "b"]


def test_what_is_put_off_comes_last(exam, team):
    misread(exam, 1, "beam.M", doubt=Doubt.ILLEGIBLE)
    misread(exam, 1, "quiz.fit", doubt=Doubt.ILLEGIBLE)
    first, second = (lot["id"] for lot in team.a.lots("readings"))
    assert [lot["id"] for lot in team.a.lots("readings", later=[first])] == [second, first]


def test_a_stale_write_is_refused_and_changes_nothing(exam, team):
    misread(exam, 2, "beam.M", doubt=Doubt.ILLEGIBLE)
    [lot] = team.a.lots("readings")
    team.b.post("/api/transcribe", answer=lot["seen"], text="600 Nm")
    refusal = team.a.refusal("/api/transcribe", answer=lot["seen"], text="500 Nm")
    assert refusal == {"refused": "stale_by", "who": "tutor B"}
    assert mark_of(exam, "sheet-2", "beam.M").text == "600 Nm"


def test_a_reading_of_a_page_that_has_gone_is_refused(exam, team):
    misread(exam, 2, "beam.M", doubt=Doubt.ILLEGIBLE)
    [lot] = team.a.lots("readings")
    page = {"id": scan_with(exam, 2, "beam.M").id, "decision": None, "state": "discarded"}
    team.b.post("/api/place", pages=[page])
    assert team.a.refusal("/api/transcribe", answer=lot["seen"], text="1") == {"refused": "stale"}


def points_in_results(exam):
    path = exam.work / "results.json"
    return (
        path.exists()
        and json.loads(path.read_bytes())["students"][0]["answers"]["beam.M"]["points"]
    )


def test_results_follow_a_decision_and_are_written_on_exit(exam, team, monkeypatch):
    misread(exam, 1, "beam.M", doubt=Doubt.ILLEGIBLE)
    [lot] = team.a.lots("readings")
    monkeypatch.setattr(results_writer, "QUIET_SECONDS", 0.01)
    with TestClient(team.app):
        made = team.a.post("/api/transcribe", answer=lot["seen"], text=RIGHT["beam.M"])
        deadline = time.monotonic() + 30
        while points_in_results(exam) != 2:
            assert time.monotonic() < deadline
            time.sleep(0.01)
        monkeypatch.setattr(results_writer, "QUIET_SECONDS", 600)
        team.a.post("/api/undo", decisions=made["decisions"])
    assert points_in_results(exam) is None
