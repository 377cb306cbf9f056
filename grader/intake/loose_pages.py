"""Judges a page without our marks: is it blank, written on, or a printed form?"""

from typing import cast

import cv2
import numpy as np

from grader.evidence import Finding
from grader.intake import show_through
from grader.intake.ink import Mask, darker_than, flatten, widen
from grader.intake.locating import shrink_factor
from grader.intake.pictures import shrink
from grader.intake.rings import Points
from grader.reading.crop import Grey
from grader.reading.ticks import has_ink

_INK = 208
_PENCIL = 224
_WRITING_MM = 9.0  # of line; "x = 5" has about 25
_EDGE_MM = 3.0
_PUNCHED_MM = 22.0  # holes and staples keep this near an edge


def is_empty(grey: Grey) -> bool:
    """Quickly true for most blank backs; `judge` also sees through holes, folds and staples."""
    small, scale = _small(grey)
    return _can_be_judged(small) and not has_ink(_ink(small, scale), scale, _WRITING_MM)


def judge(grey: Grey) -> Finding:
    small, scale = _small(grey)
    if not _can_be_judged(small):
        return Finding.NO_CODE
    if depth := show_through.on_back(grey):
        small = show_through.lighten(small, scale, 10, depth)
    ink = _ink(small, scale) & ~_blots(small, scale)
    outlines = cv2.findContours(widen(ink, 1), cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]
    if any(_is_printed_box(outline, ink, scale) for outline in outlines):
        return Finding.NO_CODE
    for outline in outlines:
        if _is_damage(outline, ink, scale):
            cv2.drawContours(ink, [outline], 0, (0,), 5)
    return Finding.WRITING if has_ink(ink, scale, _WRITING_MM) else Finding.BLANK


def _small(grey: Grey) -> tuple[Grey, float]:
    """With its pixels per millimetre."""
    small = shrink(grey, min(shrink_factor(grey), *grey.shape))
    return small, max(small.shape) / 297


def _can_be_judged(small: Grey) -> bool:
    return bool(min(small.shape) >= 400 and (small[::16, ::16] > 50).mean() > 0.1)


def _ink(small: Grey, scale: float) -> Mask:
    """Only thin, sharp lines count: show-through is blurred, and shadows are wide."""
    flat = flatten(small, scale, 1.5)
    ink = darker_than(flat, _INK)
    # Away from the edges, with their shadows and the other side's marks, light pencil counts too.
    grain = 255 - int(np.median(flat[::16, ::16]))
    middle = (slice(round(_PUNCHED_MM * scale), -round(_PUNCHED_MM * scale)),) * 2
    ink[middle] = darker_than(flat[middle], max(_INK, min(_PENCIL, 255 - 5 * grain)))
    edge = max(1, round(_EDGE_MM * scale))
    ink[:edge] = ink[-edge:] = ink[:, :edge] = ink[:, -edge:] = 0
    return ink


def _blots(small: Grey, scale: float) -> Mask:
    """Holes punched in the paper, as a scanner with a black lid shows them, with their rims."""
    dark = darker_than(flatten(small, scale, 10), _INK)
    core = cv2.erode(dark, np.ones((round(3 * scale) | 1,) * 2, np.uint8))
    return widen(cast(Mask, core), round(3.5 * scale))


def _is_printed_box(outline: cv2.typing.MatLike, ink: Mask, scale: float) -> bool:
    """The inside or outside of a ruled frame, but not the edge of the paper itself."""
    if max(cv2.boundingRect(outline)[2:]) < 40 * scale:
        return False
    short, long = sorted(cv2.minAreaRect(outline)[1])
    filled = cv2.contourArea(outline) > 0.94 * short * long
    return filled and short > 8 * scale and short * long < 0.6 * ink.size


def _is_damage(outline: cv2.typing.MatLike, ink: Mask, scale: float) -> bool:
    """A fold, an edge of the paper, a staple or cut corner, or the rim of a punched hole."""
    (x, y), sides, _ = cv2.minAreaRect(outline)
    short, long = sorted(side / scale for side in sides)
    height, width = ink.shape
    inward = (min(x, width - x) / scale, min(y, height - y) / scale)
    if long > 150:
        return bool(short < 4 or len(cv2.approxPolyDP(outline, 1.5 * scale, closed=True)) <= 10)
    if max(inward) < _PUNCHED_MM and (short < 3 or long < 6):
        return True
    if min(inward) > _PUNCHED_MM or not 3.5 < long < 9.5:
        return False
    return _is_arc(np.asarray(outline, np.float64).reshape(-1, 2) / scale)


def _is_arc(points: Points) -> bool:
    """Whether all points lie near one circle of a punch's size."""
    design = np.column_stack([2 * points, np.ones(len(points))])
    centre = np.linalg.lstsq(design, (points**2).sum(axis=1), rcond=None)[0][:2]
    radii = np.hypot(*(points - centre).T)
    return bool(1.8 < radii.mean() < 4.8 and radii.std() < 0.55)
