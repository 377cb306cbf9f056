"""Removes the lines that dirt on a feeder's glass draws from one end of a page to the other.

Left in, such a line is a 1 in every box that it crosses.
"""

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.reading.crop import Grey

_SAMPLES = 64
_IN_MARGINS = [0, 3, -4, -1]  # of those, the ones that print seldom reaches
_CONTRAST = 22
_STEEPEST = 0.06  # a scanner that straightens the page tilts the streak
_MOST_STREAKS = 12  # more are ruled paper


def without_streaks(grey: Grey) -> Grey:
    """The image itself if it has none."""
    reach = max(2, round(max(grey.shape) / 297 * 0.9))  # 0.9 mm to each side
    if min(grey.shape) < 4 * _SAMPLES:
        return grey
    down, across = _streaks(grey, reach), _streaks(grey.T, reach)
    if not down and not across:
        return grey
    mended = grey.copy()
    for image, streaks in ((mended, down), (mended.T, across)):
        for start, slope in streaks:
            _mend(image, start, slope, reach)
    return mended


def _streaks(grey: Grey, reach: int) -> list[tuple[float, float]]:
    """Lines from top to bottom, as the x at the top and the x gained per row."""
    height, width = grey.shape
    rows = np.linspace(0.025 * height, 0.975 * height, _SAMPLES).astype(int)
    if np.count_nonzero(_thin_lines(grey[rows[_IN_MARGINS]], reach).any(axis=1)) < 3:
        return []
    dark = _thin_lines(grey[rows], reach)
    # A streak crosses every row, so the emptiest rows name the few places where one can be.
    third, counts = _SAMPLES // 3, np.count_nonzero(dark, axis=1)
    counts[counts == 0] = width
    top, bottom = int(counts[:third].argmin()), _SAMPLES - third + int(counts[-third:].argmin())
    starts, ends = _middles(dark[top]), _middles(dark[bottom])
    if max(len(starts), len(ends)) > 3 * _MOST_STREAKS:
        return []
    near = cv2.dilate(dark.astype(np.uint8), np.ones((1, 5), np.uint8))
    found = []
    for start in starts:
        for slope in ((end - start) / (rows[bottom] - rows[top]) for end in ends):
            columns = np.rint(start + slope * (rows - rows[top])).astype(int).clip(0, width - 1)
            hits = near[np.arange(_SAMPLES), columns]
            # A printed frame ends at the margins; a streak does not.
            if abs(slope) < _STEEPEST and hits.mean() > 0.88 and hits[[0, 1, -2, -1]].sum() > 1:
                found.append((float(start - slope * rows[top]), float(slope)))
    return found if len(found) <= _MOST_STREAKS else []


def _thin_lines(rows: Grey, reach: int) -> NDArray[np.bool_]:
    window, edge = np.ones((1, 2 * reach + 1), np.uint8), rows.shape[1] // 50
    depth = cv2.morphologyEx(np.ascontiguousarray(rows), cv2.MORPH_BLACKHAT, window)
    depth[:, :edge] = depth[:, -edge:] = 0  # the edges of the paper
    return np.asarray(depth > _CONTRAST)


def _middles(dark: NDArray[np.bool_]) -> list[float]:
    edges = np.flatnonzero(np.diff(dark, prepend=False, append=False))
    return [float(middle) for middle in (edges[::2] + edges[1::2] - 1) / 2]


def _mend(grey: Grey, start: float, slope: float, reach: int) -> None:
    """Fill the streak with the lighter of its two banks, so that strokes across it stay whole."""
    height, width = grey.shape
    rows = np.arange(height)[:, None]
    offsets = np.arange(-reach - 2, reach + 3)
    columns = (np.rint(start + slope * rows).astype(int) + offsets).clip(0, width - 1)
    band = grey[rows, columns]
    usual = np.percentile(band[::4], 25, axis=0)
    spoilt = np.flatnonzero(usual[1:-1] < usual.max() - _CONTRAST / 3) + 1
    if len(spoilt):
        left, right = spoilt[0], spoilt[-1] + 1
        banks = np.maximum(band[:, left - 1], band[:, right])[:, None]
        grey[rows, columns[:, left:right]] = np.maximum(band[:, left:right], banks)
