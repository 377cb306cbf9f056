"""Reads which page this is: from either code, from the two together, or from the printed number."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import cast

import cv2
import numpy as np
import zxingcpp
from numpy.typing import NDArray

from grader import page_marks as marks
from grader.evidence import PageCode
from grader.geometry import grown
from grader.intake.pictures import Homography, warp
from grader.intake.rings import Points, Pose, affine, rect_corners
from grader.layout import Rect
from grader.reading.crop import Grey

_PX_PER_MM = 8
_SLACK_MM = 3.0
_NUMBER_PX_PER_MM = 10
_NUMBER_SLACK_MM = 0.8
_PX_PER_MODULE = 4


@dataclass(frozen=True, slots=True)
class Sighting:
    code: PageCode
    corners: Points  # clockwise from the symbol's own top left, in pixels


def search_codes(grey: Grey) -> list[Sighting]:
    """Our codes anywhere in an image. This is slow on a whole page."""
    return [seen for seen in _decode(grey, try_downscale=True) if not _is_mirrored(grey, seen)]


def mirrored_codes(grey: Grey) -> list[Sighting]:
    """Those of the other side of the paper."""
    return [seen for seen in _decode(grey, try_downscale=True) if _is_mirrored(grey, seen)]


def codes_in_place(grey: Grey, pose: Pose) -> set[PageCode]:
    """The codes that stand upright where this pose has them."""
    found = set()
    for rect in marks.code_rects(pose.size_mm):
        part = warp(grey, pose.homography, grown(rect, _SLACK_MM), _PX_PER_MM)
        for sighting in _decode(part):
            if np.abs(sighting.corners[0] / _PX_PER_MM - _SLACK_MM).max() < _SLACK_MM:
                found.add(sighting.code)
    return found


def restore_code(grey: Grey, pose: Pose) -> PageCode | None:
    """Read codes too faint or too spoilt to be found, by looking where each module must be."""
    first, second = (_modules(grey, pose.homography, r) for r in marks.code_rects(pose.size_mm))
    fixed, pattern = _fixed_modules()
    # A pen only darkens and a weak toner only lightens, so the two codes can mend each other.
    for modules in (first, second, np.maximum(first, second), np.minimum(first, second)):
        light = np.where(fixed, ~pattern, modules > 0.5)
        symbol = np.pad(light, 4, constant_values=True).repeat(3, 0).repeat(3, 1)
        for sighting in _decode(symbol.astype(np.uint8) * np.uint8(255)):
            return sighting.code
    return None


def read_number(grey: Grey, pose: Pose, exam: str) -> PageCode | None:
    """The printed sheet number, if its check digits say that it is right and of this exam."""
    rect = grown(marks.number_rect(pose.size_mm), _NUMBER_SLACK_MM)
    strip = warp(grey, pose.homography, rect, _NUMBER_PX_PER_MM)
    pitch = round(marks.GLYPH_PITCH_MM * _NUMBER_PX_PER_MM)
    width = pitch + round(2 * _NUMBER_SLACK_MM * _NUMBER_PX_PER_MM)
    scores = np.array(
        [
            [
                cv2.matchTemplate(strip[:, left : left + width], glyph, cv2.TM_CCOEFF_NORMED).max()
                for glyph in _digit_glyphs()
            ]
            for left in (n * pitch for n, sign in enumerate(marks.NUMBER_PATTERN) if sign == "0")
        ]
    )
    if np.median(scores.max(axis=1)) < 0.6:
        return None
    for digits in _likely_digits(scores):
        code = PageCode(exam, int(digits[:4]), int(digits[4:6]))
        if marks.printed_number(code).replace("-", "") == digits:
            return code
    return None


def _likely_digits(scores: NDArray[np.float32]) -> Iterator[str]:
    """The best reading, then two more. Each has one chance in 10,000 of passing falsely."""
    runner_up, best = np.argsort(scores, axis=1)[:, -2:].T
    yield "".join(map(str, best))
    places = np.arange(len(scores))
    for place in np.argsort(scores[places, best] - scores[places, runner_up])[:2]:
        yield "".join(map(str, np.where(places == place, runner_up, best)))


def _decode(grey: Grey, try_downscale: bool = False) -> Iterator[Sighting]:
    for symbol in zxingcpp.read_barcodes(
        grey,
        zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode),
        try_rotate=False,  # the search for QR codes finds every rotation without it
        try_downscale=try_downscale,
        try_invert=False,
    ):
        at = symbol.position
        ring = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
        corners = np.array([(corner.x, corner.y) for corner in ring], np.float64)
        if code := marks.parse_payload(symbol.text):
            yield Sighting(code, corners)


def _is_mirrored(grey: Grey, sighting: Sighting) -> bool:
    """The decoder reads a mirrored code as well, and does not tell."""
    square = (0, 0, marks.CODE_SIDE_MM, marks.CODE_SIDE_MM)
    seen = _modules(grey, affine(rect_corners(square), sighting.corners - 0.5), square)
    dark = marks.code_modules(sighting.code)
    return bool(seen[dark.T].mean() < seen[dark].mean())


def _modules(grey: Grey, homography: Homography, rect: Rect) -> NDArray[np.float64]:
    """The brightness in the middle of each module, from 0 for ink to 1 for paper."""
    count, step = marks.CODE_MODULES, _PX_PER_MODULE
    part = warp(grey, homography, rect, count * step / marks.CODE_SIDE_MM)
    middles = part.reshape(count, step, count, step)[:, 1:-1, :, 1:-1].mean(axis=(1, 3))
    ink, paper = np.percentile(middles, [25, 90])
    return np.asarray((middles - ink) / max(paper - ink, 1))


@cache
def _fixed_modules() -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """Which modules are alike in every symbol (corner marks and timing), and a symbol."""
    fixed = np.zeros((marks.CODE_MODULES,) * 2, bool)
    fixed[:8, :8] = fixed[:8, -8:] = fixed[-8:, :8] = fixed[6] = fixed[:, 6] = True
    return fixed, marks.code_modules(PageCode("222222", 1, 1))


@cache
def _digit_glyphs() -> list[Grey]:
    fine = 4 * _NUMBER_PX_PER_MM
    shape = (round(marks.number_rect((0, 0))[3] * fine), round(marks.GLYPH_PITCH_MM * fine))
    glyphs = []
    for digit in "0123456789":
        cell = np.full(shape, 255, np.uint8)
        strokes = [np.multiply(line, fine).astype(np.int32) for line in marks.glyph_strokes(digit)]
        cv2.polylines(cell, strokes, False, (0,), round(marks.GLYPH_PEN_MM * fine))
        small = cv2.resize(cell, None, fx=0.25, fy=0.25, interpolation=cv2.INTER_AREA)
        glyphs.append(cast(Grey, cv2.GaussianBlur(small, (0, 0), 0.8)))
    return glyphs
