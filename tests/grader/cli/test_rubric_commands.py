import pytest

from rubrics.loader import load_rubric
from rubrics.starters import example_files
from rubrics.variants import draw_givens


def test_init_then_check(run, tmp_path):
    assert run("init", tmp_path / "new")[0] == 0
    code, said = run("check", tmp_path / "new/exam.yaml", "--pdf", tmp_path / "solution.pdf")
    assert code == 0
    assert "σ = M / W = 500 Nm / 2651 mm³ = 188.6 MPa" in said
    assert (tmp_path / "solution.pdf").read_bytes().startswith(b"%PDF")
    assert not (tmp_path / "new/exam").exists()


def test_init_overwrites_nothing(run, tmp_path):
    (tmp_path / "exam.yaml").write_text("mine", encoding="utf-8")
    assert run("init", tmp_path)[0] == 2
    assert (tmp_path / "exam.yaml").read_text(encoding="utf-8") == "mine"


@pytest.mark.parametrize("name", example_files())
def test_an_example_is_copied_with_all_that_it_needs(run, tmp_path, name):
    assert run("init", tmp_path, "--example", name)[0] == 0
    assert load_rubric(tmp_path / "exam.yaml").points == load_rubric(example_files()[name]).points


def test_check_shows_a_sheet_as_it_was_printed(run, tmp_path):
    run("init", tmp_path)
    exam = tmp_path / "exam.yaml"
    printed = draw_givens(load_rubric(exam), 1)["beam.F"]
    run("sheets", exam, "--students", 1)
    text = exam.read_text(encoding="utf-8")
    exam.write_text(text.replace("1500 N, to: 2500", "3000 N, to: 4000"), encoding="utf-8")
    assert f"F = {printed}" in run("check", exam, "--sheet", 1)[1]


def test_a_faulty_rubric_exits_with_2(run, tmp_path):
    (tmp_path / "exam.yaml").write_text("titel: x\ntasks: [{id: t}]", encoding="utf-8")
    code, said = run("check", tmp_path / "exam.yaml")
    assert (code, said) == (2, "exam.yaml:1: there is no key 'titel' here. Did you mean title?\n")


def test_problems(run):
    assert "gearbox-shaft-diameter" in run("problems")[1]
    assert "= 40 mm" in run("problems", "gearbox-shaft-diameter")[1]
    assert run("problems", "nothing-like-it")[0] == 2
