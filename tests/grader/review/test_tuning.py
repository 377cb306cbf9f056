import pytest

from support.feedback import typed_exam
from support.review import RIGHT, RUBRIC, Team, mark_of

MOMENTS = ["500 Nm", "510 Nm", "250 Nm", "250 Nm", "0.25 kNm"]
WIDER = {"kind": "tolerance", "step": "beam.M", "value": "2,5%"}


@pytest.fixture
def exam(tmp_path):
    students = {str(n): RIGHT | {"beam.M": moment} for n, moment in enumerate(MOMENTS)}
    with typed_exam(tmp_path, RUBRIC, students) as exam:
        yield exam


@pytest.fixture
def examiner(exam):
    return Team(exam).examiner


def version(examiner):
    return examiner.get("/api/tuning")["version"]


def what_if(examiner, *changes):
    return examiner.post(
        "/api/tuning/what-if", version=version(examiner), changes=changes, step="beam.M"
    )


def save(examiner, *changes):
    examiner.post("/api/tuning/save", version=version(examiner), changes=changes)


def text_of(exam):
    return exam.rubric.path.read_text(encoding="utf-8")


def test_a_what_if_names_who_gains_and_changes_nothing(exam, examiner):
    trial = what_if(examiner, WIDER)
    assert (trial["gainers"], trial["losers"], trial["step"]["band"]) == (
        1,
        0,
        pytest.approx(0.025),
    )
    assert [(c["id"], c["gain"], c["grades"]) for c in trial["changes"]] == [
        ("1", "+2", ["3.3", "2.0"])
    ]
    assert (text_of(exam), mark_of(exam, "typed-1", "beam.M").points) == (RUBRIC, 0)


def test_saving_keeps_comments_and_can_be_undone(exam, examiner):
    save(examiner, WIDER, {"kind": "boundary", "item": "4.0", "value": "40%"})
    assert "# Summer term" in text_of(exam) and "# at the wall" in text_of(exam)
    assert (mark_of(exam, "typed-1", "beam.M").points, exam.rubric.grades.pass_mark) == (2, 4)
    examiner.post("/api/tuning/undo", version=version(examiner))
    assert (text_of(exam), mark_of(exam, "typed-1", "beam.M").points) == (RUBRIC, 0)


@pytest.mark.parametrize(("kind", "status"), [("mistake", "mistake"), ("accept", "correct")])
def test_a_cluster_becomes_a_known_mistake_or_an_accepted_answer(exam, examiner, kind, status):
    [cluster] = what_if(examiner)["step"]["clusters"]
    assert (cluster["count"], cluster["factor"]) == (3, 0.5)
    save(examiner, {"kind": kind, "step": "beam.M", "value": cluster[kind]})
    assert {mark_of(exam, f"typed-{n}", "beam.M").status for n in (2, 3, 4)} == {status}


def test_a_near_miss_suggests_a_tolerance_that_takes_it_in(examiner):
    tolerance = what_if(examiner)["step"]["near"]["tolerance"]
    assert what_if(examiner, WIDER | {"value": tolerance})["gainers"] == 1


@pytest.mark.parametrize("value", ["", "wide", "3 kg", "1%}\ntitle: x", "-1%"])
def test_a_faulty_value_is_refused_with_its_reason(exam, examiner, value):
    body = {"version": version(examiner), "changes": [WIDER | {"value": value}]}
    assert "exam.yaml" in examiner.refusal("/api/tuning/save", **body)["message"]
    assert text_of(exam) == RUBRIC


def test_a_step_can_be_tried_with_no_points(examiner):
    trial = what_if(examiner, {"kind": "points", "step": "beam.M", "value": "0"})
    assert (trial["step"], trial["losers"]) == (None, 1)


def test_an_edit_from_outside_counts_and_is_never_overwritten(exam, examiner):
    seen = version(examiner)
    outside = RUBRIC.replace("unit: Nm, points: 2", "unit: Nm, points: 3")
    exam.rubric.path.write_text(outside, encoding="utf-8")
    refusal = examiner.refusal("/api/tuning/save", version=seen, changes=[WIDER])
    assert (refusal["refused"], text_of(exam)) == ("rubric_changed", outside)
    assert mark_of(exam, "typed-0", "beam.M").points == 3


def test_a_broken_file_is_reported_while_the_last_sound_rubric_goes_on(exam, examiner):
    exam.rubric.path.write_text(RUBRIC.replace("F*l", "F*"), encoding="utf-8")
    assert "exam.yaml:10" in examiner.get("/api/status")["rubric_fault"]
    assert examiner.get("/api/home")["students"] == len(MOMENTS)
    assert examiner.refusal("/api/tuning/save", version=version(examiner), changes=[WIDER])
    exam.rubric.path.write_text(RUBRIC, encoding="utf-8")
    assert examiner.get("/api/status")["rubric_fault"] == ""


def test_an_edit_of_a_problem_file_counts_too(tmp_path):
    problem = tmp_path / "lever.yaml"
    text = "given: {F: 2000 N, l: 0.25 m}\nsteps: {M: {formula: F*l, unit: Nm, points: 1}}\n"
    problem.write_text(text, encoding="utf-8")
    (tmp_path / "own").mkdir()
    rubric = "title: Statics\ntasks: [{id: beam, use: ../lever.yaml}]\n"
    with typed_exam(tmp_path / "own", rubric, {"1": {"beam.M": "1000 Nm"}}) as exam:
        tutor = Team(exam).a
        assert tutor.get("/api/students")["students"][0]["points"] == "0"
        problem.write_text(text.replace("F*l", "2*F*l"), encoding="utf-8")
        assert tutor.get("/api/students")["students"][0]["points"] == "1"
