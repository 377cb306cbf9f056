"""Seeded properties of marking, over every library problem."""

import json
from dataclasses import replace
from functools import cache
from random import Random

import pytest

from grader.marking.marker import Marker
from grader.simulation.students import simulate_answers
from rubrics.loader import parse_rubric
from rubrics.model import NumberStep, Tolerance, VerdictStep
from rubrics.variants import solve
from solutions.catalogue import problem_files
from solutions.errors import OutOfRangeError
from solutions.formulas import parse_expression
from solutions.units import parse_unit
from support.marking import CALCULATIONS, answers_of, ink

every_problem = pytest.mark.parametrize("problem", sorted(problem_files()))
OTHER_UNITS = [
    parse_unit(text)
    for text in (
        "kN",
        "N",
        "m",
        "µm",
        "cm^2",
        "cm^3",
        "m^4",
        "Nmm",
        "kNm",
        "GPa",
        "bar",
        "kW",
        "Hz",
        "min",
        "K",
        "rad",
        "m/N",
        "kN/mm",
    )
]


@cache
def asking_all(problem):
    """The problem with a point for each calculated step."""
    task = {"id": "t", "use": problem}
    names = [step.name for step in parse_rubric(json.dumps({"tasks": [task]})).computed]
    return parse_rubric(json.dumps({"tasks": [task | {"steps": dict.fromkeys(names, 1)}]}))


def with_steps(rubric, change):
    steps = {key: change(step) for key, step in rubric.steps.items()}
    tasks = (
        replace(task, steps=tuple(steps[each.key] for each in task.steps)) for task in rubric.tasks
    )
    return replace(rubric, steps=steps, tasks=tuple(tasks))


def sit(rubric, rng, slips, digits):
    """What a student writes who slips by these factors and carries on with rounded results."""
    own, texts = solve(rubric), {}
    for step in rubric.computed:
        try:
            value = step.compute(own)
        except OutOfRangeError:
            break
        if isinstance(step, VerdictStep):
            texts[step.key] = "ja" if value else "nein"
        elif step.unit is None:
            texts[step.key] = value
        else:
            rounds = isinstance(step, NumberStep) and not step.exact
            count = max(step.digits, rng.choice(digits)) if rounds else 12
            number = f"{step.unit.from_si(value) * slips.get(step.key, 1):.{count - 1}e}"
            texts[step.key], value = f"{number} {step.unit.text}", step.unit.to_si(float(number))
        own[step.key] = value
    return texts, own


def numbers_of(rubric):
    return [step for step in rubric.computed if isinstance(step, NumberStep)]


@every_problem
def test_one_slip_loses_one_step_unless_a_limit_applies(problem):
    rubric, rng = asking_all(problem), Random(problem)
    marker = Marker(rubric)
    for step in numbers_of(rubric):
        for factor in (rng.choice([0.5, 2, 10, 0.001, -1]), rng.uniform(0.6, 1.5)):
            texts, _ = sit(rubric, rng, {step.key: factor}, (3, 3, 4, 5))
            marks = marker.mark({}, answers_of(texts)).marks
            lost = {
                key for key in texts if marks[key].points != 1 and not marks[key].reason.refusal
            }
            assert lost <= {step.key}, (step.key, factor, {key: texts[key] for key in lost})


@every_problem
def test_the_unit_of_an_answer_changes_nothing(problem):
    rubric, rng = asking_all(problem), Random(problem)
    marker, numbers = Marker(rubric), numbers_of(rubric)
    for _ in range(5):
        slips = {step.key: rng.uniform(0.4, 1.8) for step in numbers if rng.random() < 0.2}
        texts, own = sit(rubric, rng, slips, (6,))
        converted = dict(texts)
        for step in (step for step in numbers if step.key in texts):
            like = (step.unit.dimension, step.unit.is_angle)
            units = [unit for unit in OTHER_UNITS if (unit.dimension, unit.is_angle) == like]
            unit = rng.choice(units or [step.unit])
            converted[step.key] = f"{unit.from_si(own[step.key]):.11e} {unit.text}"
        one, other = (marker.mark({}, answers_of(each)).marks for each in (texts, converted))
        for key, mark in one.items():
            assert (mark.status, mark.points) == (other[key].status, other[key].points), key


def widened(rubric, relative):
    def widen(step):
        if not isinstance(step, NumberStep):
            return step
        return replace(step, tolerance=Tolerance(relative, step.tolerance.absolute))

    return with_steps(rubric, widen)


@every_problem
def test_a_wider_tolerance_never_lowers_a_total(problem):
    rubric, rng = asking_all(problem), Random(problem)
    markers = [Marker(widened(rubric, relative)) for relative in (0.001, 0.01, 0.05, 0.3)]
    for _ in range(6):
        answers = answers_of(simulate_answers(rubric, {}, rng, slip_rate=0.3))
        totals = [marker.mark({}, answers).points for marker in markers]
        assert totals == sorted(totals)


def doubtful(text, rng):
    if rng.random() < 0.03:
        return "?"
    doubt = 10 ** rng.uniform(-4, -0.5)
    return ink(text, 1 - doubt, text.replace(rng.choice("123456789"), "7", 1), doubt / 2)


@pytest.mark.parametrize("seed", range(12))
def test_marking_again_after_tuning_gives_what_marking_afresh_does(seed):
    rubric, rng = parse_rubric(CALCULATIONS), Random(seed)
    marker, markings = Marker(rubric), []
    for _ in range(8):
        texts = simulate_answers(rubric, {}, rng, slip_rate=0.35)
        answers = answers_of({key: doubtful(text, rng) for key, text in texts.items()})
        markings.append((answers, marker.work_through({}, answers, {}, {})))
    for change in (
        {"tolerance": Tolerance(0.6)},
        {"tolerance": Tolerance(1e-6), "digits": 6},
        {"points": rubric.points},
        {"follow_on": rubric.points / 100},
        {"plausible": (0, 1e-3)},
        {"also": (parse_expression("0.0107"),), "mistakes": ()},
        {},
    ):
        chosen = rng.choice([step for step in numbers_of(rubric) if step.asked])
        tuned = {chosen.key: replace(chosen, **change)}
        other = Marker(with_steps(rubric, lambda step, tuned=tuned: tuned.get(step.key, step)))
        for answers, marking in markings:
            assert other.remark(marking).marks == other.mark({}, answers)


@every_problem
def test_no_point_is_taken_away_that_an_unread_box_could_bring(problem):
    rubric, rng = asking_all(problem), Random(problem)
    marker = Marker(rubric)
    for _ in range(6):
        texts = simulate_answers(rubric, {}, rng, slip_rate=0.3)
        unread = dict.fromkeys(rng.sample(sorted(texts), 1 + len(texts) // 10), "?")
        before = marker.mark({}, answers_of(texts | unread)).marks
        after = marker.mark({}, answers_of(texts)).marks
        assert [
            key for key, mark in before.items() if mark.points not in (None, 1, after[key].points)
        ] == []
