import json
from math import comb

import pytest

from grader.evidence import Doubt
from grader.review.sampling import upper_bound
from support.feedback import typed_exam
from support.review import RIGHT, RUBRIC, SLIPPED, Team, mark_of, misread

WRITTEN = {"sheet-1": RIGHT, "sheet-2": SLIPPED, "sheet-3": RIGHT}


def check_all(team, **more):
    """Types what the students wrote. Gives the boxes in the order in which they came."""
    order = []
    while lots := team.a.lots("spot-check"):
        seen = lots[0]["seen"]
        script = team.app.state.desk.aliases.key(seen["script"])
        text = WRITTEN[script].get(seen["box"], "")
        assert team.a.post("/api/spot-check/check", answer=seen, text=text, **more)["decisions"]
        order.append((script, seen["box"]))
    return order


@pytest.mark.parametrize("population", [1, 7, 40])
def test_the_bound_is_the_exact_hypergeometric_one(population):
    def chance(wrong, checked, errors):
        ways = (comb(wrong, k) * comb(population - wrong, checked - k) for k in range(errors + 1))
        return 20 * sum(ways) - comb(population, checked)  # above 0 if above 5 %

    for checked in range(population + 1):
        for errors in range(checked + 1):
            likely = [n for n in range(population + 1) if chance(n, checked, errors) > 0]
            ties = [n for n in range(population + 1) if chance(n, checked, errors) == 0]
            assert upper_bound(population, checked, errors) in (max(likely), *ties)


def test_the_check_is_blind(team):
    lots = team.a.lots("spot-check")
    shown = json.dumps([{**lot, "id": "", "seen": ""} for lot in lots])
    assert len(lots) == 3
    for secret in ("alternatives", "500", "188", "6306", "4100", "sheet-", "points"):
        assert secret not in shown


def test_the_sample_is_seeded_shuffled_and_only_of_automatic_marks(exam, team):
    misread(exam, 1, "quiz.sketch", doubt=Doubt.DRAWING)
    again = [lot["picture"] for lot in Team(exam).b.lots("spot-check")]
    assert [lot["picture"] for lot in team.a.lots("spot-check")] == again
    order = check_all(team)
    assert len(set(order)) == 17 and ("sheet-1", "quiz.sketch") not in order
    assert [script for script, _ in order] != sorted(script for script, _ in order)
    found = team.a.get("/api/spot-check")
    assert (found["checked"], found["errors"], found["most_errors"]) == (17, 0, 0)


def test_a_misreading_is_counted_and_corrected(exam, team):
    misread(exam, 2, "beam.M", "500 Nm")
    misread(exam, 2, "beam.sigma", "188.6 MPa")
    misread(exam, 2, "beam.holds=no", "")
    misread(exam, 2, "beam.holds=yes", "x")
    seen = team.a.get("/api/answer", script="sheet-2", box="beam.M")["seen"]

    reply = team.a.post("/api/spot-check/check", answer=seen, text="600 Nm")
    assert (reply, exam.store.log()) == ({"decisions": [], "machine": "500 Nm"}, [])

    check_all(team, confirmed=True)
    found = team.a.get("/api/spot-check")
    assert mark_of(exam, "sheet-2", "beam.M").status == "wrong"
    assert "beam.M" in {error["step"] for error in found["found"]}
    assert found["most_errors"] == found["errors"] == len(found["found"])


def test_boxes_that_were_not_drawn_do_not_lower_the_bound(team):
    drawn = team.a.lots("spot-check")
    seen = drawn[2]["seen"]
    team.a.post("/api/spot-check/check", answer=seen, text="?", confirmed=True)
    found = team.a.get("/api/spot-check")
    assert (found["checked"], found["most_errors"], len(found["found"])) == (0, 18, 1)


def test_only_those_just_under_the_pass_mark_are_listed(tmp_path):
    words = {"quiz.notches": RIGHT["quiz.notches"]}
    students = {
        "1": words | {"beam.M": "500 Nm", "quiz.fit": "6306"},  # 5 of 10 points
        "2": words | {"beam.M": "500 Nm"},
        "3": words,
    }
    text = RUBRIC.replace("grades: german", "grades: {scale: pass_fail, pass: 4.5}")
    with typed_exam(tmp_path, text, students) as exam:
        near = Team(exam).a.get("/api/spot-check")["near_pass"]
    assert [(student["id"], student["short"]) for student in near] == [("2", "0.5")]
