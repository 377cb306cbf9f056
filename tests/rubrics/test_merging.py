import pytest

from rubrics.library import problem_rubric
from rubrics.loader import parse_rubric
from rubrics.variants import solve
from solutions.errors import InputError
from support.rubric_text import refusal

PROBLEM = """\
title: Lever
figure: lever.svg
given:
  F: {value: 10 N, from: 5 N, to: 20 N, step: 5 N, label: force}
  l: {value: 2 m, one_of: [2 m, 3 m]}
  d: 30 mm
  material: steel
steps:
  M:
    formula: F*l
    unit: Nm
    points: 2
    mistakes: [{formula: F*l/2, points: 1}]
  W: {formula: circle_bending_modulus(d), unit: mm^3}
  sigma: {formula: M/W, unit: MPa, points: 1}
require: [sigma > 0, F > "5 N"]
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "own").mkdir()
    (tmp_path / "own/lever.yaml").write_text(PROBLEM, encoding="utf-8")
    (tmp_path / "own/lever.svg").write_text("<svg/>", encoding="utf-8")
    return tmp_path


def using(folder, more=""):
    return parse_rubric(f"tasks:\n- {{id: t, use: own/lever.yaml, {more}}}", folder / "exam.yaml")


def asked(rubric):
    return {step.name: step.points for step in rubric.asked}


def test_without_steps_the_problem_decides(folder):
    rubric = using(folder)
    assert (asked(rubric), rubric.varies) == ({"M": 2, "sigma": 1}, False)
    assert rubric.tasks[0].figure.path == folder / "own/lever.svg"


def test_steps_picks_what_is_asked(folder):
    assert asked(using(folder, "steps: [W, M]")) == {"M": 2, "W": 1}
    more = "steps: {twice: {formula: 2*M, unit: Nm, points: 1}, sigma: 3}"
    assert list(asked(using(folder, more)).items()) == [("sigma", 3), ("twice", 1)]


def test_what_leads_to_nothing_asked_is_left_off(folder):
    rubric = using(folder, "steps: {M: 1}")
    assert [*rubric.givens, *rubric.steps] == ["t.F", "t.l", "t.material", "t.M"]
    assert "t.d" in using(folder, "steps: {M: 1}, text: A bar of $d$.").givens


def test_a_condition_lapses_with_its_givens(folder):
    rubric = using(folder, "steps: {M: 1}, vary: true")
    assert [condition.names for condition in rubric.tasks[0].require] == [("t.F",)]
    assert "t.d" not in rubric.givens


def test_mistakes_add_up_and_keep_their_share(folder):
    step = using(folder, "steps: {M: {points: 1, mistakes: {formula: 2*F*l}}}").steps["t.M"]
    assert [mistake.points for mistake in step.mistakes] == [0.5, 0]
    assert using(folder, "steps: {M: {mistakes: []}}").steps["t.M"].mistakes == ()


@pytest.mark.parametrize(
    ("more", "varying", "force"),
    [
        ("vary: true", "F l", 10),
        ("vary: [l]", "l", 10),
        ("vary: true, given: {F: 7 N}", "l", 7),
        ("given: {F: {from: 100 N, to: 300 N, step: 100 N}}", "F", 200),
        ("vary: false, given: {F: {one_of: [1 N]}}", "", 10),
    ],
)
def test_ranges(folder, more, varying, force):
    rubric = using(folder, more)
    assert [given.name for given in rubric.givens.values() if given.variants] == varying.split()
    assert (solve(rubric)["t.F"], rubric.givens["t.F"].label) == (force, "force")


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("steps: {sigm: 1}", "exam.yaml:2: .* Did you mean sigma?"),
        ("given: {f: 1 N}", "exam.yaml:2: .* Did you mean F?"),
        ("given: {F: 1 mm}", "exam.yaml:2: in lever.yaml:10: step M: F.l gives an area"),
        ("vary: [d]", "These have one: F, l"),
    ],
)
def test_faults_name_both_files(folder, more, message):
    with pytest.raises(InputError, match=message):
        using(folder, more)


def test_an_unknown_problem():
    assert "Did you mean gearbox-shaft-diameter?" in refusal(
        "tasks: [{id: t, use: gearbox-shaft-diamter}]"
    )


def test_a_problem_file_is_shown_with_all_its_steps_and_its_own_lines(folder):
    path = folder / "own/lever.yaml"
    assert len(problem_rubric(str(path)).steps) == 3
    path.write_text(PROBLEM.replace("M/W", "M/V"), encoding="utf-8")
    with pytest.raises(InputError, match=r"^lever.yaml:15: step sigma: V is no given"):
        problem_rubric(str(path))
