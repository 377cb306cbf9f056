import pytest

from support.feedback import FOLLOW_ON, RIGHT, pdf_text, rubric_text, typed_exam


@pytest.fixture
def rubric(tmp_path):
    with typed_exam(tmp_path, rubric_text(), {"4100001": RIGHT, "4100002": FOLLOW_ON}):
        return tmp_path / "exam.yaml"


def test_report_says_what_it_wrote_and_what_is_next(rubric, run):
    code, said = run("report", rubric)
    assert code == 0
    assert all(part in said for part in ("2 written", "provisional", "Next:", "grader review"))
    work = rubric.with_suffix("")
    for name in ("reports/4100001.html", "reports/4100002.pdf", "overview.html", "results.json"):
        assert (work / name).is_file()
    assert "0 written, 2 unchanged" in run("report", rubric)[1]


@pytest.mark.parametrize("command", ["report", "whatif"])
def test_without_any_work_the_way_out_is_grade(tmp_path, run, command):
    rubric = tmp_path / "exam.yaml"
    rubric.write_text(rubric_text(), encoding="utf-8")
    code, said = run(command, *[rubric] * (2 if command == "whatif" else 1))
    assert code == 2
    assert "grader grade" in said


def test_whatif_compares_and_changes_nothing(rubric, run):
    other = rubric.with_name("other.yaml")
    other.write_text(rubric_text().replace("follow_on: 50%", "follow_on: 100%"), encoding="utf-8")
    code, said = run("whatif", rubric, other)
    assert code == 0
    rows = [" ".join(line.split()) for line in said.splitlines()]
    assert "4100002 9 (3.3) 9.5 (3.0) +0.5" in rows
    assert "beam.S 1 0" in rows
    assert "1 would gain, 0 lose and 1 get another grade" in said
    assert "4100001" not in said
    assert not other.with_suffix("").exists()
    assert not (rubric.with_suffix("") / "results.json").exists()


def test_whatif_refuses_another_exam(rubric, run):
    other = rubric.with_name("other.yaml")
    other.write_text("tasks: [{id: t, steps: {x: {formula: 1+1, points: 1}}}]", encoding="utf-8")
    code, said = run("whatif", rubric, other)
    assert code == 2
    assert "another exam" in said


def test_check_writes_the_model_solution_even_if_students_do_not_get_it(tmp_path, run):
    rubric, pdf = tmp_path / "exam.yaml", tmp_path / "solution.pdf"
    head = "grades: german\nreports: {solution: false}"
    rubric.write_text(rubric_text(head=head), encoding="utf-8")
    assert run("check", rubric, "--pdf", pdf)[0] == 0
    text = pdf_text(pdf)
    for part in ("14.5 points", "188.6", "Press fit", "Peak at the wall", "Tolerance: 1", "13.775"):
        assert part in text


def test_check_does_not_write_a_pdf_over_the_rubric(rubric, run):
    assert run("check", rubric, "--pdf", rubric)[0] == 2
    assert rubric.read_text(encoding="utf-8") == rubric_text()
