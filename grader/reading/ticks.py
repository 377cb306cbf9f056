"""Reads tick boxes, and tells ink from blank in boxes whose writing is for a person.

They get masks of the handwriting alone: what the empty page has printed there is already gone.
"""

import math

import cv2
import numpy as np

from grader.evidence import Alternative, Reading
from grader.reading.crop import Grey

INK = "x"

_SURE = 1e-5  # no reading is more certain than this


def read_tick(inside: Grey, faint: Grey, beside: Grey, px_per_mm: float) -> Reading:
    """`INK` for a cross or tick; blank for an empty box, and for a filled one: a tick taken back.

    `inside` and `faint` hold the clear and all ink within the outline, `beside` the clear ink in
    the margin round it. What a person might read either way comes out near one half.
    """
    side_mm = math.sqrt(inside.size) / px_per_mm
    length, around = stroke_mm(inside, px_per_mm, 0.8), stroke_mm(beside, px_per_mm)
    marked = max(_above(length, 1.5, 0.13), 0.5 * _above(stroke_mm(faint, px_per_mm), 2.2, 0.15))
    covered = cv2.countNonZero(inside) / inside.size
    gaps_closed = cv2.morphologyEx(inside, cv2.MORPH_CLOSE, _disc(0.35 * px_per_mm))
    solid = cv2.countNonZero(gaps_closed) / inside.size

    # A cross has two strokes and leaves four corners of paper. More is a scribble or a blot.
    scribbled = max(_above(length / side_mm, 4.1, 0.12), _above(solid, 0.72, 0.016))
    filled = min(_above(covered, 0.66, 0.02), _above(solid, 0.86, 0.012))
    # A ring round a box, or a cross that missed it, may choose the box or bring a tick back.
    circled = _above(around / side_mm, 4.0, 0.2)
    missed = _above(around, 5.0, 0.4)
    unclear = max(scribbled, circled, float(_runs_through(beside, len(inside))))
    in_a_marked_box = (1 - filled) * (1 - unclear / 2) + filled * circled / 2
    return _reading(marked * in_a_marked_box + (1 - marked) * missed / 2)


def read_small_tick(clear: Grey, faint: Grey, near: Grey, px_per_mm: float) -> Reading:
    """For a box hardly wider than a few strokes, in which the print cannot be masked out.

    `clear` and `faint` hold all that is dark up to the outline, print included, and `near` the
    handwriting in and round the box. A fat cross cannot be told from a filling here.
    """
    covered = _least_cover(clear, px_per_mm)
    marked = _above(covered, 0.1, 0.01) * (1 - _above(covered, 0.88, 0.012))
    touched = max(
        _above(_least_cover(faint, px_per_mm), 0.06, 0.004),
        _above(stroke_mm(near, px_per_mm), 1.5, 0.1),
    )
    return _reading(marked + (1 - marked) * touched / 2)


def _least_cover(box: Grey, px_per_mm: float) -> float:
    """The dark share of the box's middle half, wherever within a third of a millimetre that is."""
    height, width = box.shape
    cover = cv2.blur(box, (max(1, width // 2), max(1, height // 2)))
    slack = round(px_per_mm / 3)
    rows, columns = (slice(max(0, n // 2 - slack), n // 2 + slack + 1) for n in (height, width))
    return float(cover[rows, columns].min()) / 255


def has_ink(handwriting: Grey, px_per_mm: float, least_mm: float) -> bool:
    return stroke_mm(handwriting, px_per_mm, enough=least_mm) >= least_mm


def stroke_mm(
    mask: Grey, px_per_mm: float, speck_mm: float = 1.2, enough: float = math.inf
) -> float:
    """The length of line in a mask, whatever the pen's width. Specks are not counted."""
    if not mask.size or not cv2.countNonZero(mask):
        return 0.0
    # A pencil line breaks into dots in a 1-bit scan; joined up, they are no specks.
    joined = cv2.morphologyEx(mask, cv2.MORPH_CLOSE, np.ones((3, 3), np.uint8))
    length = 0.0
    for outline in cv2.findContours(joined, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        if max(cv2.boundingRect(outline)[2:]) >= speck_mm * px_per_mm:
            length += cv2.arcLength(outline, closed=True) / 2 / px_per_mm
            if length >= enough:
                break
    return length


def _runs_through(beside: Grey, inner_side: int) -> bool:
    """Whether a line comes from beyond one side and leaves by the other, as a streak does."""
    edge = (len(beside) - inner_side) // 2
    middle = slice(edge, -edge)
    return any(mask[0, middle].any() and mask[-1, middle].any() for mask in (beside, beside.T))


def _disc(radius: float) -> cv2.typing.MatLike:
    return cv2.getStructuringElement(cv2.MORPH_ELLIPSE, (2 * round(radius) + 1,) * 2)


def _above(value: float, limit: float, softness: float) -> float:
    return (1 + math.tanh((value - limit) / softness / 2)) / 2


def _reading(ticked: float) -> Reading:
    ticked = round(min(max(ticked, _SURE), 1 - _SURE), 6)
    both = (Alternative(INK, ticked), Alternative("", round(1 - ticked, 6)))
    return Reading(both if ticked >= 0.5 else both[::-1])
