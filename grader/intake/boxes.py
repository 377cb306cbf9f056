"""Reads the boxes of an aligned page, each in the way of its kind."""

from collections.abc import Sequence
from typing import cast

import cv2
import numpy as np

from grader.evidence import Doubt, Reading
from grader.intake.cutting import Cut
from grader.intake.ink import CLEAR_INK, FAINT_INK, darker_than
from grader.layout import BoxKind
from grader.reading.crop import Crop, Grey
from grader.reading.reader import Reader
from grader.reading.ticks import INK, has_ink, read_small_tick, read_tick

# How much line makes a box written in. Less is dust, or a slip of the pen.
_ANSWER_MM = 1.5
_WORKING_MM = 8.0
_OVER_PRINT_MM = 3.0

_SMALL_TICK_MM = 4.8
_DIGIT_SIDE_MARGIN_MM = 2.0  # more would reach into the next box
_FOR_A_PERSON = {
    BoxKind.WORDS: Doubt.WORDS,
    BoxKind.FORMULA: Doubt.WORDS,
    BoxKind.DRAWING: Doubt.DRAWING,
}


class BoxReader:
    def __init__(self) -> None:
        self._reader = Reader()

    def read(self, cuts: Sequence[Cut]) -> dict[str, Reading]:
        """By `Box.key`."""
        readings = {cut.box.key: reading for cut in cuts if (reading := _without_reader(cut))}
        for kind, read in (
            (BoxKind.RESULT, self._reader.read_results),
            (BoxKind.DIGIT, self._reader.read_digits),
            (BoxKind.DESIGNATION, self._reader.read_designations),
        ):
            left = [cut for cut in cuts if cut.box.kind is kind and cut.box.key not in readings]
            keys = [cut.box.key for cut in left]
            readings.update(zip(keys, read([_crop(cut) for cut in left]), strict=True))
        return readings


def _without_reader(cut: Cut) -> Reading | None:
    kind = cut.box.kind
    if not cut.found:
        return Reading(doubt=Doubt.POOR_ALIGNMENT)
    if kind is BoxKind.TICK:
        return _tick(cut)
    if kind in (BoxKind.WORKING, BoxKind.NAME):
        return Reading.certain(INK if _is_written_in(cut, _WORKING_MM) else "")
    if kind in _FOR_A_PERSON:
        written = _is_written_in(cut, _ANSWER_MM)
        return Reading(doubt=_FOR_A_PERSON[kind]) if written else Reading.certain("")
    if kind is BoxKind.DIGIT and cut.empty.filled_in:
        written = _is_written_in(cut, _OVER_PRINT_MM)
        return Reading(doubt=Doubt.TWO_VALUES) if written else Reading.certain("")
    return None


def _is_written_in(cut: Cut, least_mm: float) -> bool:
    ink = cut.any_ink
    return ink is not None and has_ink(cut.interior(ink), cut.empty.px_per_mm, least_mm)


def _tick(cut: Cut) -> Reading:
    if min(cut.box.rect_mm[2:]) < _SMALL_TICK_MM:
        clear, faint = (cut.inside(darker_than(cut.flat, n), 0) for n in (CLEAR_INK, FAINT_INK))
        near = cut.inside(cut.handwriting(CLEAR_INK), -1.5)
        return read_small_tick(clear, faint, near, cut.empty.px_per_mm)
    if cut.any_ink is None:
        return Reading.certain("")
    clear = cut.handwriting(CLEAR_INK)
    beside = clear.copy()
    cut.inside(beside, -0.75)[:] = 0
    inside = cut.inside(clear, 0.75)
    faint = cut.inside(cut.any_ink, 0.75)
    return read_tick(inside, faint, beside, cut.empty.px_per_mm)


def _crop(cut: Cut) -> Crop:
    image, scale = cut.image, cut.empty.px_per_mm
    if cut.empty.lettering is not None:
        paper = cv2.dilate(image, np.ones((scale + 1, scale + 1), np.uint8))
        image = cast(Grey, cv2.copyTo(paper, cut.empty.lettering, image.copy()))
    trim = cut.margin - round(_DIGIT_SIDE_MARGIN_MM * scale) if cut.box.kind is BoxKind.DIGIT else 0
    _, _, width, height = cut.box.rect_mm
    frame = (cut.margin - trim, cut.margin, width * scale, height * scale)
    return Crop(np.ascontiguousarray(image[:, trim : image.shape[1] - trim]), scale, frame)
