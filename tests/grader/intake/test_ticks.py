"""Marks in a tick box, drawn on a page and scanned."""

import cv2
import numpy as np
import pytest

from grader.simulation import black_and_white
from support.pile import MM, fed, paper

BOX = np.array([110, 160]), 6
CROSS = [[(0.1, 0.1), (0.9, 0.9)], [(0.9, 0.1), (0.1, 0.9)]]
FILL = [[(n % 2, n / 20) for n in range(21)]]
RING = [[(0.5 + 0.76 * np.cos(a), 0.5 + 0.76 * np.sin(a)) for a in np.linspace(0, 6.3, 30)]]
MARKS = {
    "cross": (CROSS, {}, "x"),
    "cross in felt pen": (CROSS, {"pen_mm": 0.8}, "x"),
    "cross in pencil": (CROSS, {"shade": 140}, "x"),
    "large cross": ([[(-0.3, -0.3), (1.3, 1.3)], [(1.3, -0.3), (-0.3, 1.3)]], {}, "x"),
    "tick": ([[(0.15, 0.5), (0.4, 0.85), (1.2, -0.3)]], {}, "x"),
    "filled": (CROSS + FILL, {"pen_mm": 0.5}, ""),
    "resting pen": ([[(0.5, 0.5), (0.52, 0.5)]], {}, ""),
    "scribbled over": ([*CROSS, [(n % 2, n / 6) for n in range(7)]], {}, None),
    "filled and circled": (FILL + RING, {"pen_mm": 0.5}, None),
    "crossed by a long line": ([[(0.5, -2), (0.55, 3)]], {}, None),
    "circled": (RING, {}, None),
}


def marked(strokes, pen_mm=0.35, shade=40):
    image = paper(answers={})
    lines = [((np.array(line) * BOX[1] + BOX[0]) * MM).astype(np.int32) for line in strokes]
    return cv2.polylines(image, lines, False, shade, round(pen_mm * MM) - 1, cv2.LINE_AA)


@pytest.mark.parametrize("name", MARKS)
def test_a_mark_is_read_or_left_to_a_person(read, name):
    strokes, pen, meaning = MARKS[name]
    scan = fed(marked(strokes, **pen))
    for image in (scan, black_and_white(scan)):
        reading = read(image).readings["t.holds=yes"]
        if meaning is None:
            assert reading.confidence < 0.8
        else:
            assert (reading.text, reading.confidence > 0.999) == (meaning, True)


@pytest.mark.parametrize(("answer", "meanings"), [("a", ["x"]), ("", [""]), ("~a~", ["x", ""])])
def test_a_box_as_small_as_a_letter(read, answer, meanings):
    scan = fed(paper(answers={"t.small": answer}))
    for image in (scan, black_and_white(scan)):
        alternatives = read(image).readings["t.small=a"].alternatives
        assert {each.text for each in alternatives if each.probability > 0.01} == set(meanings)


def test_a_very_faint_cross_is_not_called_blank(read):
    assert (
        read(fed(marked(CROSS, shade=195))).readings["t.holds=yes"].alternatives[-1].probability
        > 0.2
    )
