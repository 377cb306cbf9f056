"""The library's problems: their published results, variants and choices."""

import json
import math

import pytest

from grader.marking.model import Status
from rubrics.library import problem_rubric
from rubrics.model import NumberStep
from rubrics.variants import draw_givens, solve
from solutions.cases import case_that_applies
from solutions.catalogue import problem_files
from solutions.typeset import typeset_formula
from solutions.units import parse_unit
from support.marking import marked

# In the unit of each step.
RESULTS = {
    "ball-bearing-life": {"bearing": "6306", "e": 0.364897, "P_eq": 6623.62, "L_10h": 1627.28},
    "bolt-cylinder-cover": {"Phi": 0.193184, "M_A": 17638.8, "sigma_v": 623.417, "bolt_ok": False},
    "bolt-vessel-flange": {"f_Z": 9.5, "F_Mmax": 83475.3, "p_head": 423.041, "M_A": 462.807},
    "gear-train": {"n_3": 25},
    "gearbox-shaft-diameter": {"d_out": 40},
    "joint-bolt-friction-grip": {"R_e": 640, "F_Q": 1929.6},
    "joint-bolted-cover": {"Phi": 0.256579, "F_V": 13147.8},
    "joint-parallel-key": {"l_key_new": 86, "l_hub": 95, "hub_too_long": True, "keys_needed": 3},
    "joint-rivets": {"T": 226.195, "t_min_steel": 8.37758, "t_alu": 13},
    "joint-soldered-hub": {"l_min": 1.69765, "sensible": False, "l_design": 20},
    "joint-springs-parallel-series": {"W_par": 17.1875, "W_ser": 179.609, "W2_ser": 47.2656},
    "joint-taper-fit": {"F_a": 23820.9, "l_min": 19.7766},
    "joint-welded-bracket": {"W_b": 8753.98, "sigma_v": 21.1283, "sigma_allow": 55.5},
    "multi-plate-clutch": {"x_spring": 9.40265, "T_limit": 1805.31, "t_interval": 43.0887},
    "press-fit-axial": {"S_hub": 1.66667, "F_ax": 1643.45},
    "press-fit-hub": {"fit": "H6/s6", "S_slip": 3.47363, "sigma_v": 216.825, "theta_join": 201.667},
    "shaft-groove-fkm": {"a_SK": 0.321472, "K_R": 1.01087, "a_AK": 1.14215, "fatigue_ok": False},
    "shaft-reactions": {"A_y": 1643.59, "B_y": 3356.41, "M_t": 605},
    "shaft-shoulder-fkm": {"a_SK": 0.537412, "S_WKb": 90.606, "T_WKt": 76.7689, "a_AK": 0.996008},
    "spline-shaft": {"L_min": 10.7175, "L": 11, "designation": "ISO 14 - 8 x 46 f7 x 50"},
    "spring-network": {"factor": 28 / 11},
    "strength-confined-block": {"sigma_lat_conf": -1.60714, "mises_conf": 2.14286},
    "strength-cranked-bar-line-load": {"sigma_v": 166.751},
    "strength-cranked-bar-point-load": {"sigma_v_strain": 175.478, "sigma_v_tresca": 182.211},
    "strength-helical-gear-shaft": {"sigma_v1": 166.134, "sigma_v1_left": 89.6293},
    "strength-i-beam-cantilever": {"tau_max": 59.7826, "sigma_v1": 274.255, "sigma_v2": 233.316},
    "strength-pressure-vessel-torsion": {"sigma_v": 89.3663},
    "strength-pressurised-pipe-thermal": {"S1": 3.36584, "S2": 3.84876, "S3": 0.472733},
    "strength-rectangular-bar": {"alpha": 4.07, "sigma_v": 296.986},
    "strength-stepped-shaft-overhang": {"sigma_vI": 34.3867, "sigma_vII": 130.633},
    "strength-thrust-torsion-shaft": {"d": 260, "S_normal": 3.48381, "S_mises": 2.21548},
    "strength-triaxial-stress-state": {"I3": -890000, "sigma_2": 94.3398, "sigma_v_mises": 191.572},
    "strength-tube-bore-biaxial-bending": {"d_i_max": 94.9089, "d_i": 94},
    "strength-tube-bore-two-levers": {"D_i_max": 42.3394, "D_i": 42},
}
INCH, POUND = 0.0254, 0.45359237 * 9.80665
# What each is in SI, by its definition.
OTHER_UNITS = {
    "inch": INCH,
    "inch^2": INCH**2,
    "lbf": POUND,
    "psi": POUND / INCH**2,
    "lbf*ft": POUND * 12 * INCH,
    "lbf/inch": POUND / INCH,
    "hp": 550 * POUND * 12 * INCH,
    "1/h": 1 / 3600,
    "min": 60,
}

every_problem = pytest.mark.parametrize("problem", problem_files())


def statuses(problem, **texts):
    rubric = json.dumps({"tasks": [{"id": "t", "use": problem, "steps": list(texts)}]})
    return [mark.status for mark in marked("t", rubric, **texts).values()]


@every_problem
def test_it_gives_the_reference_results(problem):
    rubric = problem_rubric(problem)
    values = solve(rubric)
    for name, expected in RESULTS[problem].items():
        step, value = rubric.steps[f"task.{name}"], values[f"task.{name}"]
        if isinstance(value, float):
            assert step.unit.from_si(value) == pytest.approx(expected, rel=1e-5), name
        else:
            assert value == expected, name


@every_problem
def test_200_variants_are_valid_and_mostly_differ(problem):
    rubric = problem_rubric(problem, vary=True)
    sheets = [draw_givens(rubric, sheet) for sheet in range(1, 201)]
    possible = math.prod(len(given.variants) or 1 for given in rubric.givens.values())
    assert len({tuple(solve(rubric, givens).values()) for givens in sheets}) > min(
        90, 0.8 * possible
    )


@every_problem
def test_givens_in_other_units_give_the_same_results(problem):
    rubric = problem_rubric(problem, vary=True)
    units = {parse_unit(unit).dimension: unit for unit in OTHER_UNITS}
    for sheet in range(1, 4):
        values = solve(rubric, draw_givens(rubric, sheet))
        converted = {
            key: f"{values[key] / OTHER_UNITS[unit]!r} {unit}"
            for key, given in rubric.givens.items()
            if given.unit and (unit := units.get(given.unit.dimension))
        }
        assert converted
        assert solve(rubric, draw_givens(rubric, sheet) | converted) == pytest.approx(values)


@every_problem
def test_a_sign_that_is_free_changes_no_later_result(problem):
    """Else a student who muddles signs would be right by their own values."""
    rubric = problem_rubric(problem)
    reference = solve(rubric)
    numbers = [step for step in rubric.computed if isinstance(step, NumberStep)]
    for free in (step for step in numbers if step.either_sign):
        values = reference | {free.key: -reference[free.key]}
        for step in (step for step in numbers if step is not free):
            value = values[step.key] = step.compute(values)
            right = reference[step.key]
            if step.either_sign:
                value, right = abs(value), abs(right)
            assert value == pytest.approx(right), (free.name, step.name)


@every_problem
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


def test_a_plate_follows_from_the_students_own_least_thickness():
    texts = {"t_min_steel": "1,4 mm", "t_steel": "1,5 mm"}
    assert statuses("joint-rivets", **texts) == [Status.MISTAKE, Status.FOLLOW_ON]
    assert statuses("joint-rivets", t_steel="8 mm") == [Status.WRONG]


@pytest.mark.parametrize(
    ("length", "status"),
    [("25 mm", Status.CORRECT), ("2 mm", Status.WRONG), ("5 cm", Status.WRONG)],
)
def test_a_soldered_hub_may_have_any_length_that_guides(length, status):
    assert statuses("joint-soldered-hub", l_design=length) == [status]


def test_a_bore_is_judged_finely_enough_to_tell_a_wrong_method():
    texts = {"d_i_max": "95,9 mm", "d_i": "95 mm"}
    problem = "strength-tube-bore-biaxial-bending"
    assert statuses(problem, **texts) == [Status.MISTAKE, Status.FOLLOW_ON]
    assert statuses(problem, d_i_max="94,9 mm", d_i="95 mm") == [Status.CORRECT, Status.MISTAKE]


def test_a_thrust_taken_as_tension_is_a_mistake():
    texts = {"sigma_ax": "-18,83 MPa", "sigma_1": "100,5 MPa"}
    assert statuses("strength-thrust-torsion-shaft", **texts) == [Status.CORRECT, Status.MISTAKE]
