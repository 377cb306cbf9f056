"""Looks round an answer that was left blank: the student may have written it beside the box."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from grader.evidence import Reading
from grader.intake.empty_pages import FREE_PX_PER_MM, EmptyPage
from grader.intake.ink import CLEAR_INK, darker_than, flatten
from grader.intake.pictures import Homography, warp
from grader.intake.rings import rect_corners
from grader.layout import Box
from grader.reading.crop import Grey
from grader.reading.ticks import has_ink

_REACH_MM = np.array([24, 12])  # to the sides, and up and down
_ANSWER_MM = 10.0  # of line: about two digits


def blank_answers(boxes: Sequence[Box], readings: Mapping[str, Reading]) -> Iterator[list[Box]]:
    """The boxes of each answer in which nothing stands."""
    answers: dict[str, list[Box]] = {}
    for box in boxes:
        if box.holds_answer:
            answers.setdefault(box.id, []).append(box)
    for own in answers.values():
        if not any(readings[box.key].text or readings[box.key].doubt for box in own):
            yield own


def is_written_beside(
    grey: Grey, homography: Homography, boxes: Sequence[Box], page: EmptyPage, show_through: float
) -> bool:
    if page.free is None:
        return False
    scale = FREE_PX_PER_MM
    corners = np.vstack([rect_corners(box.rect_mm) for box in boxes])
    left, top = ((corners.min(axis=0) - _REACH_MM) * scale).astype(int).clip(0).tolist()
    right, bottom = ((corners.max(axis=0) + _REACH_MM) * scale).astype(int).tolist()
    free = page.free[top:bottom, left:right]
    height, width = free.shape
    part = warp(grey, homography, (left / scale, top / scale, width / scale, height / scale), scale)
    level = min(CLEAR_INK, round(255 * (1 - show_through)))
    return has_ink(darker_than(flatten(part, scale, 2), level) & free, scale, _ANSWER_MM)
