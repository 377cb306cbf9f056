"""The examples that `grader init` copies."""

from random import Random

import pytest

from grader.marking.marker import Marker
from grader.simulation import simulate_answers
from rubrics.loader import load_rubric
from rubrics.model import ChecklistStep
from rubrics.starters import example_files
from rubrics.variants import draw_givens
from support.marking import answers_of


@pytest.mark.parametrize("name", example_files())
def test_a_student_without_slips_earns_all_that_no_person_has_to_mark(name):
    rubric = load_rubric(example_files()[name])
    assert rubric.notices == ()
    marker, sheets = Marker(rubric), [draw_givens(rubric, sheet) for sheet in (1, 2, 3)]
    assert (sheets[0] != sheets[1]) == rubric.varies
    automatic = [step for step in rubric.asked if not isinstance(step, ChecklistStep)]
    for seed, givens in enumerate(sheets):
        answers = simulate_answers(rubric, givens, Random(seed), slip_rate=0)
        marks = marker.mark(givens, answers_of(answers)).marks
        short = [marks[step.key] for step in automatic if marks[step.key].points != step.points]
        assert [(mark.step, mark.text, mark.status) for mark in short] == []
