"""Removes the lines that dirt on a feeder's glass draws from one end of a page to the other.

Left in, such a line is a 1 in every box that it crosses.
"""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.intake.rings import Points
from grader.reading.crop import Grey

_SAMPLES = 64
_IN_MARGINS = [0, 3, -4, -1]  # of those, the ones that print seldom reaches
_CONTRAST = 22
_LEAST_HITS = 0.78  # print and writing hide a streak in some rows
_WIDEST_MM = 3.0
_BLINDING_MM = 0.7
_STEEPEST = 0.06  # a scanner that straightens the page tilts the streak
_MOST_STREAKS = 12  # more are ruled paper


@dataclass(frozen=True, slots=True)
class Mended:
    grey: Grey
    # Middle lines of streaks so wide and dark that a decimal comma could be lost under them.
    blind_lines: tuple[tuple[complex, complex], ...] = ()

    def is_blind_in(self, corners: Points) -> bool:
        points = corners @ [1, 1j]
        sides = (((points - start) / (end - start)).imag for start, end in self.blind_lines)
        return any(side.min() < 0 < side.max() for side in sides)


def mend_streaks(grey: Grey) -> Mended:
    px_per_mm = max(grey.shape) / 297
    reach = max(2, round(_WIDEST_MM / 2 * px_per_mm))
    if min(grey.shape) < 4 * _SAMPLES:
        return Mended(grey)
    down, across = _streaks(grey, reach), _streaks(grey.T, reach)
    if not down and not across:
        return Mended(grey)
    mended, blind = grey.copy(), []
    for start, slope in down:
        if _mend(mended, start, slope, reach) > _BLINDING_MM * px_per_mm:
            blind.append((complex(start, 0), complex(start + slope, 1)))
    for start, slope in across:
        if _mend(mended.T, start, slope, reach) > _BLINDING_MM * px_per_mm:
            blind.append((complex(0, start), complex(1, start + slope)))
    return Mended(mended, tuple(blind))


def _streaks(grey: Grey, reach: int) -> list[tuple[float, float]]:
    """Lines from top to bottom, as the x at the top and the x gained per row."""
    height, width = grey.shape
    rows = np.linspace(0.025 * height, 0.975 * height, _SAMPLES).astype(int)
    if np.count_nonzero(_thin_lines(grey[rows[_IN_MARGINS]], reach).any(axis=1)) < 3:
        return []
    dark = _thin_lines(grey[rows], reach)
    # A streak crosses every row, so the emptiest rows name the few places for a tilted one.
    third, counts = _SAMPLES // 3, np.count_nonzero(dark, axis=1)
    counts[counts == 0] = width
    top, bottom = int(counts[:third].argmin()), _SAMPLES - third + int(counts[-third:].argmin())
    plumb = _middles(dark.mean(axis=0) > _LEAST_HITS)
    starts, ends = (
        [x for x in _middles(dark[row]) if all(abs(x - other) > reach for other in plumb)]
        for row in (top, bottom)
    )
    lines = [(start, 0.0) for start in plumb]
    if max(len(starts), len(ends)) <= 3 * _MOST_STREAKS:
        slopes = ((x, (end - x) / (rows[bottom] - rows[top])) for x in starts for end in ends)
        lines += [(x - slope * rows[top], slope) for x, slope in slopes if abs(slope) < _STEEPEST]
    near = cv2.dilate(dark.astype(np.uint8), np.ones((1, 5), np.uint8))
    found = []
    for start, slope in lines:
        columns = np.rint(start + slope * rows).astype(int).clip(0, width - 1)
        hits = near[np.arange(_SAMPLES), columns]
        # A printed frame ends at the margins; a streak does not.
        if hits.mean() > _LEAST_HITS and hits[[0, 1, -2, -1]].sum() > 2:
            found.append((float(start), float(slope)))
    return found if len(found) <= _MOST_STREAKS else []


def _thin_lines(rows: Grey, reach: int) -> NDArray[np.bool_]:
    window, edge = np.ones((1, 2 * reach + 1), np.uint8), rows.shape[1] // 50
    depth = cv2.morphologyEx(np.ascontiguousarray(rows), cv2.MORPH_BLACKHAT, window)
    depth[:, :edge] = depth[:, -edge:] = 0  # the edges of the paper
    return np.asarray(depth > _CONTRAST)


def _middles(dark: NDArray[np.bool_]) -> list[float]:
    edges = np.flatnonzero(np.diff(dark, prepend=False, append=False))
    return [float(middle) for middle in (edges[::2] + edges[1::2] - 1) / 2]


def _mend(grey: Grey, start: float, slope: float, reach: int) -> int:
    """Fill the streak with the lighter of its two banks, so that strokes across it stay whole.

    Ink that is darker than the streak stays. Gives the width in which no ink could have shown.
    """
    height, width = grey.shape
    rows = np.arange(height)[:, None]
    offsets = np.arange(-reach - 2, reach + 3)
    columns = (np.rint(start + slope * rows).astype(int) + offsets).clip(0, width - 1)
    band = grey[rows, columns]
    usual = np.percentile(band[::4], 25, axis=0)
    spoilt = np.flatnonzero(usual[1:-1] < usual.max() - _CONTRAST / 3) + 1
    if not len(spoilt):
        return 0
    left, right = spoilt[0], spoilt[-1] + 1
    streak, banks = band[:, left:right], np.maximum(band[:, left - 1], band[:, right])[:, None]
    is_ink = streak < usual.min() - 2 * _CONTRAST
    grey[rows, columns[:, left:right]] = np.where(is_ink, streak, np.maximum(streak, banks))
    return int(np.count_nonzero(usual < 0.75 * usual.max()))
