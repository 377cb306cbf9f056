"""Judges a page without our marks: is it blank, written on, or a printed form?"""

import cv2
import numpy as np

from grader.evidence import Finding
from grader.intake.ink import Mask, darker_than, flatten, widen
from grader.intake.locating import shrink_factor
from grader.intake.pictures import shrink
from grader.reading.crop import Grey
from grader.reading.ticks import has_ink

_INK = 208
_WRITING_MM = 9.0  # of line; "x = 5" has about 25
_EDGE_MM = 3.0
_PUNCHED_MM = 22.0  # holes and staples keep this near an edge


def judge(grey: Grey) -> Finding:
    small = shrink(grey, min(shrink_factor(grey), *grey.shape))
    scale = max(small.shape) / 297
    if min(small.shape) < 100 or np.percentile(small[::8, ::8], 90) < 50:
        return Finding.NO_CODE  # too small or too dark to call it blank
    # Only thin, sharp lines survive this: show-through is blurred, shadows and holes are wide.
    flat = flatten(small, scale, 1.5)
    ink = darker_than(flat, _INK)
    edge = round(_EDGE_MM * scale)
    ink[:edge] = ink[-edge:] = ink[:, :edge] = ink[:, -edge:] = 0
    if not has_ink(ink, scale, _WRITING_MM):
        return Finding.BLANK
    outlines = cv2.findContours(widen(ink, 1), cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]
    if any(_is_printed_box(outline, ink, scale) for outline in outlines):
        return Finding.NO_CODE
    for outline in outlines:
        if _is_damage(outline, ink, scale):
            cv2.drawContours(ink, [outline], 0, (0,), 5)
    return Finding.WRITING if has_ink(ink, scale, _WRITING_MM) else Finding.BLANK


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
    return _is_arc(outline.reshape(-1, 2) / scale)


def _is_arc(points: np.ndarray) -> bool:
    """Whether all points lie near one circle of a punch's size."""
    design = np.column_stack([2 * points, np.ones(len(points))])
    centre = np.linalg.lstsq(design, (points**2).sum(axis=1), rcond=None)[0][:2]
    radii = np.hypot(*(points - centre).T)
    return bool(1.8 < radii.mean() < 4.8 and radii.std() < 0.55)
