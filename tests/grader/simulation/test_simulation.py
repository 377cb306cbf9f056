from random import Random

import numpy as np
import pytest

from grader.layout import Box, BoxKind, PageLayout
from grader.marking.model import Status
from grader.reading.alphabet import ALPHABET, NOTHING, RAISED, STRUCK
from grader.simulation import Hand, fill_in, simulate_answers
from grader.simulation.glyphs import FORMS
from rubrics.loader import load_rubric
from rubrics.model import ChecklistStep
from rubrics.variants import draw_givens
from support.paper import DEMO_RUBRIC, typed_marks

RUBRIC = load_rubric(DEMO_RUBRIC)
MM = 8


def written(boxes, answers, seed=1):
    page = np.full((60 * MM, 100 * MM), 255, np.uint8)
    fill_in(page, PageLayout(1, 1, (100, 60), tuple(boxes)), answers, Hand(seed))
    return page < 180


def test_there_are_strokes_for_all_that_the_reader_knows():
    assert set(ALPHABET) - {NOTHING, RAISED, STRUCK, " "} <= FORMS.keys()
    assert all(np.isfinite(stroke).all() for stroke in Hand(1).write("".join(FORMS) + "é中"))


def test_a_seed_is_one_writer():
    box, answer = [Box("x", BoxKind.RESULT, (10, 10, 74, 14))], {"x": "12,5 kN"}
    assert (written(box, answer) == written(box, answer)).all()
    assert (written(box, answer) != written(box, answer, seed=2)).any()


@pytest.mark.parametrize("kind", [BoxKind.RESULT, BoxKind.WORDS, BoxKind.DRAWING])
def test_long_writing_stays_in_its_box(kind):
    ink = written([Box("x", kind, (10, 10, 74, 20))], {"x": "~1234,5 MPa~ 4,993·10^-6 N/mm²"})
    assert ink[10 * MM : 30 * MM, 10 * MM : 84 * MM].sum() == ink.sum() > 0


def test_ticks_are_crossed_filled_in_or_left():
    boxes = [Box("x", BoxKind.TICK, (10 + 20 * n, 10, 6, 6), v) for n, v in enumerate("abc")]
    ink = written(boxes, {"x": "a; ~b~"})
    crossed, filled, left = (ink[80:128, x : x + 48].mean() for x in (80, 240, 400))
    assert left == 0
    assert 0.05 < crossed < 0.4
    assert filled > 0.9


@pytest.mark.parametrize("sheet", range(1, 6))
def test_a_student_without_slips_earns_every_point(sheet):
    givens = draw_givens(RUBRIC, sheet)
    marks = typed_marks(RUBRIC, simulate_answers(RUBRIC, givens, Random(sheet), 0), givens)
    automatic = [step for step in RUBRIC.asked if not isinstance(step, ChecklistStep)]
    assert {s.key: marks[s.key].points for s in automatic} == {s.key: s.points for s in automatic}


def test_a_class_shows_slips_that_are_carried_forward_and_blanks():
    rng = Random(1)
    scripts = [typed_marks(RUBRIC, simulate_answers(RUBRIC, {}, rng, 0.3)) for _ in range(10)]
    statuses = {mark.status for marks in scripts for mark in marks.values()}
    assert {Status.CORRECT, Status.WRONG, Status.FOLLOW_ON, Status.BLANK} <= statuses
