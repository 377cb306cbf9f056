"""Checks an alignment against the printed outlines of the boxes, and corrects it box by box.

The rings align a page as a whole. An outline corrects what curled paper leaves, and one that is
not there shows that the page is not where, or not what, it seemed.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from grader.geometry import grown
from grader.intake.ink import FAINT_INK, flatten
from grader.intake.pictures import Homography, warp
from grader.intake.rings import Points, project
from grader.layout import Rect
from grader.reading.crop import Grey

Sides = tuple[bool, bool, bool, bool]  # top, bottom, left, right

_PROBES_ALONG = np.linspace(0.05, 0.95, 10)
_PROBES_ACROSS_MM = np.array([-0.2, 0, 0.2, -0.9, 0.9])  # three on the line, two on the paper
_SEARCH_PX_PER_MM = 8
_SEARCH_MM = 2.5
_LINE_LEEWAY_MM = 0.6
_LEAST_LINE = 0.55  # the share of a side that must be there


@dataclass(frozen=True, slots=True)
class Probes:
    """Points on and beside every ruled side, to check all boxes of a page at one go."""

    points: Points
    boxes: tuple[int, ...]  # for each side

    @classmethod
    def of(cls, rects: Sequence[Rect], ruled: Sequence[Sides]) -> "Probes":
        points, boxes = [], []
        for n, ((x, y, width, height), sides) in enumerate(zip(rects, ruled, strict=True)):
            starts = (complex(x, y), complex(x, y + height), complex(x, y), complex(x + width, y))
            runs = (width, width, 1j * height, 1j * height)
            for start, run, is_ruled in zip(starts, runs, sides, strict=True):
                if is_ruled and run:
                    across = 1j * run / abs(run) * _PROBES_ACROSS_MM
                    points.append(start + run * _PROBES_ALONG[:, None] + across)
                    boxes.append(n)
        flat = np.array(points, complex).ravel()
        return cls(np.column_stack([flat.real, flat.imag]), tuple(boxes))

    def out_of_place(self, grey: Grey, homography: Homography) -> set[int]:
        """The boxes with a side that is not exactly where the homography puts it."""
        x, y = np.rint(project(homography, self.points)).astype(np.intp).T
        levels = grey[y.clip(0, len(grey) - 1), x.clip(0, grey.shape[1] - 1)]
        levels = levels.reshape(len(self.boxes), len(_PROBES_ALONG), len(_PROBES_ACROSS_MM))
        line = np.minimum(np.minimum(levels[..., 0], levels[..., 1]), levels[..., 2])
        on_line = line < 0.8 * np.maximum(levels[..., 3], levels[..., 4])
        return {self.boxes[side] for side in np.flatnonzero(on_line.mean(axis=1) < 0.75).tolist()}


def search_outline(
    grey: Grey, homography: Homography, rect: Rect, ruled: Sides
) -> tuple[float, float] | None:
    """How many millimetres right and down of its place an outline lies, if it is near."""
    scale, edge_mm = _SEARCH_PX_PER_MM, _SEARCH_MM + 1
    _, _, width, height = rect
    # A tick box may be filled solid, which must not be taken for shadow.
    widest_ink_mm = max(width, height) + 3 if max(width, height) < 9 else 3
    flat = flatten(warp(grey, homography, grown(rect, edge_mm), scale), scale, widest_ink_mm)
    edge = round(edge_mm * scale)
    columns, rows = ((edge, edge + round(length * scale)) for length in (width, height))
    down = _find_lines(flat, rows, columns, ruled[:2])
    if down is None:
        return None
    right = _find_lines(flat.T, columns, (rows[0] + down, rows[1] + down), ruled[2:])
    return None if right is None else (right / scale, down / scale)


def _find_lines(
    flat: Grey, rows: tuple[int, int], span: tuple[int, int], ruled: tuple[bool, ...]
) -> int | None:
    """How far two opposite, level sides lie below their rows."""
    search = round(_SEARCH_MM * _SEARCH_PX_PER_MM)
    leeway = round(_LINE_LEEWAY_MM * _SEARCH_PX_PER_MM)
    bands = [
        flat[row - search - leeway : row + search + leeway + 1, slice(*span)]
        for row, is_ruled in zip(rows, ruled, strict=True)
        if is_ruled
    ]
    if not bands or span[0] >= span[1]:
        return 0
    darkness = [255 - cv2.reduce(band, 1, cv2.REDUCE_AVG, dtype=cv2.CV_32F)[:, 0] for band in bands]
    lines = np.array([np.convolve(side, [1, 1], "same")[leeway:-leeway] for side in darkness])
    # Both sides must agree, or an underlined result would pull the box towards it.
    score = lines.min(axis=0) + 0.2 * lines.sum(axis=0)
    best = int(np.argmax(score * (1 - 0.25 / search * np.abs(np.arange(-search, search + 1)))))
    shown = (band[best : best + 2 * leeway + 1].min(axis=0) < FAINT_INK for band in bands)
    return best - search if all(side.mean() >= _LEAST_LINE for side in shown) else None
