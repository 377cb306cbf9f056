"""The library's problems on machine elements: their published results, variants and choices."""

import json

import pytest

from grader.marking.model import Status
from rubrics.library import problem_rubric
from rubrics.model import NumberStep
from rubrics.variants import draw_givens, solve
from solutions.cases import case_that_applies
from solutions.typeset import typeset_formula
from support.marking import marked

# In the unit of each step.
RESULTS = {
    "ball-bearing-life": {"bearing": "6306", "e": 0.364897, "P_eq": 6623.62, "L_10h": 1627.28},
    "bolt-cylinder-cover": {"Phi": 0.193184, "M_A": 17638.8, "sigma_v": 623.417, "bolt_ok": False},
    "bolt-vessel-flange": {"f_Z": 9.5, "F_Mmax": 83475.3, "p_head": 423.041, "M_A": 462.807},
    "joint-bolt-friction-grip": {"R_e": 640, "F_Q": 1929.6},
    "joint-bolted-cover": {"Phi": 0.256579, "F_V": 13147.8},
    "joint-parallel-key": {"l_key_new": 86, "l_hub": 95, "hub_too_long": True, "keys_needed": 3},
    "joint-taper-fit": {"F_a": 23820.9, "l_min": 19.7766},
    "press-fit-axial": {"S_hub": 1.66667, "F_ax": 1643.45},
    "press-fit-hub": {"fit": "H6/s6", "S_slip": 3.47363, "sigma_v": 216.825, "theta_join": 201.667},
    "shaft-groove-fkm": {"a_SK": 0.321472, "K_R": 1.01087, "a_AK": 1.14215, "fatigue_ok": False},
    "shaft-shoulder-fkm": {"a_SK": 0.537412, "S_WKb": 90.606, "T_WKt": 76.7689, "a_AK": 0.996008},
    "spline-shaft": {"L_min": 10.7175, "L": 11, "designation": "ISO 14 - 8 x 46 f7 x 50"},
}


def statuses(problem, **texts):
    rubric = json.dumps({"tasks": [{"id": "t", "use": problem, "steps": list(texts)}]})
    return [mark.status for mark in marked("t", rubric, **texts).values()]


@pytest.mark.parametrize("problem", RESULTS)
def test_it_gives_the_reference_results(problem):
    rubric = problem_rubric(problem)
    values = solve(rubric)
    for name, expected in RESULTS[problem].items():
        step, value = rubric.steps[f"task.{name}"], values[f"task.{name}"]
        if isinstance(step, NumberStep):
            assert step.unit.from_si(value) == pytest.approx(expected, rel=1e-5), name
        else:
            assert value == expected, name


@pytest.mark.parametrize("problem", RESULTS)
def test_200_variants_are_valid_and_mostly_differ(problem):
    rubric = problem_rubric(problem, vary=True)
    sheets = [draw_givens(rubric, sheet) for sheet in range(1, 201)]
    assert len({tuple(solve(rubric, givens).values()) for givens in sheets}) > 90


@pytest.mark.parametrize("problem", RESULTS)
def test_every_mistake_gives_another_value_and_says_why_in_both_languages(problem):
    german, english = problem_rubric(problem, "de"), problem_rubric(problem, "en")
    values = solve(german)
    for step in (step for step in german.computed if isinstance(step, NumberStep)):
        for mistake, translated in zip(
            step.mistakes, english.steps[step.key].mistakes, strict=True
        ):
            assert mistake.formula.evaluate(values) != pytest.approx(values[step.key], rel=0.01)
            assert mistake.says and translated.says not in ("", mistake.says)


@pytest.mark.parametrize("problem", ["shaft-shoulder-fkm", "bolt-cylinder-cover"])
def test_a_report_shows_only_the_case_that_was_computed(problem):
    rubric = problem_rubric(problem)
    values = solve(rubric)
    for step in (step for step in rubric.computed if isinstance(step, NumberStep)):
        shown = case_that_applies(step.formula, values)
        assert shown.evaluate(values) == pytest.approx(values[step.key])
        assert "else" not in typeset_formula(shown, "en").plain


def test_another_fit_that_suits_is_right_and_so_are_its_deviations():
    texts = {"fit": "H7/t6", "U_max": "70 µm", "U_min": "29 µm"}
    assert statuses("press-fit-hub", **texts) == [Status.CORRECT] * 3


def test_a_fit_that_is_too_tight_is_wrong_but_carries_on():
    assert statuses("press-fit-hub", fit="H7/x6", U_max="113 µm") == [
        Status.WRONG,
        Status.FOLLOW_ON,
    ]


def test_a_shaft_basis_fit_is_not_what_was_asked():
    assert statuses("press-fit-hub", fit="T7/h6") == [Status.WRONG]


def test_ratings_are_looked_up_for_the_students_bearing():
    texts = {"bearing": "FAG 6206", "C_0r": "11,3 kN"}
    assert statuses("ball-bearing-life", **texts) == [Status.WRONG, Status.FOLLOW_ON]


def test_the_designation_follows_the_students_profile():
    texts = {"profile": "8×52×58", "designation": "ISO 14 - 8 × 52 f7 × 58"}
    assert statuses("spline-shaft", **texts) == [Status.WRONG, Status.FOLLOW_ON]


def test_the_endurable_amplitude_is_right_without_rounding_too():
    texts = {"S_AKb": "76,7 MPa", "a_AK": "0,974"}
    assert statuses("shaft-shoulder-fkm", **texts) == [Status.CORRECT] * 2
