"""Rubrics and pages for the tests of free-form work."""

import os

import numpy as np
import pytest

from grader.layout import Box, BoxKind, PageLayout
from grader.reading.text_models import FOLDER_SETTING, model_folder
from grader.simulation import Hand, fill_in
from grader.working.finder import Finder
from rubrics.loader import parse_rubric

PX_PER_MM = 8
BEAM = """
language: de
tasks:
  - id: beam
    given: {F: 2000 N, l: 0.25 m, d: 30 mm}
    steps:
      M: {formula: F*l, unit: Nm, points: 1, label: Biegemoment}
      W: {formula: pi*d^3/32, unit: mm^3, points: 1}
      sigma: {formula: M/W, unit: MPa, points: 2, label: Biegespannung}
"""
# The moment is wrong, and the stress follows from it.
WORKING = "M = F·l = 600 Nm\nW = π d³/32 = 2651 mm³\nσ = M/W = 226,3 MPa\n"
STATUSES = {"beam.M": "wrong", "beam.W": "correct", "beam.sigma": "follow_on"}


def readings(text, rubric=BEAM, unsure=()):
    answers = Finder(parse_rubric(rubric)).answers(text, unsure)
    return {box: answer.reading for box, answer in answers.items()}


def found(text, rubric=BEAM):
    """By step name, the text that is sure, or else the doubt."""
    return {
        box.partition(".")[2]: reading.doubt or reading.text
        for box, reading in readings(text, rubric).items()
    }


def statuses(results):
    return {
        student.id: {key: answer.status for key, answer in student.answers.items()}
        for student in results.students
    }


def need(is_there, what):
    if not is_there:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")


def switch_on_text_models(monkeypatch):
    monkeypatch.delenv(FOLDER_SETTING)
    need(model_folder(), "the extra [text]")
    return model_folder()


def handwritten(text, size_mm=(210, 297), seed=3):
    width, height = size_mm
    page = np.full((height * PX_PER_MM, width * PX_PER_MM), 255, np.uint8)
    lines = text.splitlines()
    top = 0 if height < 100 else 30
    boxes = [
        Box(str(n), BoxKind.WORDS, (10, top + 14 * n, width - 20, 14)) for n in range(len(lines))
    ]
    layout = PageLayout(1, 1, size_mm, tuple(boxes))
    fill_in(page, layout, {str(n): line for n, line in enumerate(lines)}, Hand(seed))
    return page
