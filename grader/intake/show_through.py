"""Measures how much of the other side shows through the paper, and takes that much away.

The other side's page code is the gauge. It is solid black, so no writing can show through darker.
"""

from functools import cache
from typing import cast

import cv2
import numpy as np

from grader import page_marks as marks
from grader.evidence import PageCode
from grader.geometry import grown
from grader.intake.codes import mirrored_codes
from grader.intake.ink import flatten
from grader.intake.pictures import Homography, warp
from grader.intake.rings import affine, rect_corners
from grader.reading.crop import Grey

# Shares of the paper's brightness. More than the most is no show-through, but ink.
_LEAST = 0.045
_MOST = 0.36
_GAUGE_ROWS = 8  # those of the corner marks, which are alike in every code
_SLACK_MM = 2.5  # printers do not set front and back exactly on each other
_PX_PER_MODULE = 2
_PX_PER_MM = _PX_PER_MODULE * marks.CODE_MODULES / marks.CODE_SIDE_MM


def on_printed_page(grey: Grey, homography: Homography, size_mm: marks.Size) -> float:
    """0 unless the lower code of the back is seen in the lower right corner."""
    x, y, side, _ = marks.code_rects(size_mm)[1]
    rect = (size_mm[0] - x - side, y, side, side * _GAUGE_ROWS / marks.CODE_MODULES)
    patch = warp(grey, homography, grown(rect, _SLACK_MM), _PX_PER_MM)
    depth = _depth(patch)
    if depth and cv2.matchTemplate(patch, _gauge(), cv2.TM_CCOEFF_NORMED).max() > 0.45:
        return depth
    return 0


def on_back(grey: Grey) -> float:
    square = (0, 0, marks.CODE_SIDE_MM, marks.CODE_SIDE_MM)
    codes = (affine(rect_corners(square), seen.corners) for seen in mirrored_codes(grey))
    depths = [_depth(warp(grey, code, grown(square, 1), _PX_PER_MM)) for code in codes]
    return max(depths, default=0)


def lighten(grey: Grey, px_per_mm: float, widest_ink_mm: float, depth: float) -> Grey:
    """Whatever is no darker than `depth` becomes white paper."""
    flat = flatten(grey, px_per_mm, widest_ink_mm)
    return cast(Grey, cv2.convertScaleAbs(flat, alpha=1 / (1 - depth)))


def _depth(patch: Grey) -> float:
    levels = np.sort(patch, axis=None)
    darkest, paper = float(levels[len(levels) // 100]), float(levels[len(levels) * 9 // 10])
    depth = 1 - darkest / max(paper, 1)
    return depth + 0.02 if _LEAST < depth < _MOST else 0


@cache
def _gauge() -> Grey:
    dark = marks.code_modules(PageCode("222222", 1, 1))[:_GAUGE_ROWS]
    levels = np.where(dark, 0, 255).astype(np.uint8)
    levels[:, _GAUGE_ROWS:-_GAUGE_ROWS] = 128  # data, which differs
    fine = levels.repeat(_PX_PER_MODULE, 0).repeat(_PX_PER_MODULE, 1)
    return cast(Grey, cv2.GaussianBlur(fine, (0, 0), 0.8))
