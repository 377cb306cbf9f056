"""Takes a box's printed outline out of the ink, and keeps the writing that crosses it."""

import cv2
import numpy as np

from grader.reading.strip import Ink

SEARCH_MM = 0.9  # how far the outline may lie from where it should
REACH_MM = 0.65  # from the middle of the outline to clean paper, at most
PIECES = 7


def erase_frame(ink: Ink, frame: tuple[float, float, float, float], px_per_mm: float) -> None:
    x, y, width, height = frame
    for row in (y, y + height):
        _erase_rule(ink, row, x, x + width, px_per_mm)
    for column in (x, x + width):
        _erase_rule(ink.T, column, y, y + height, px_per_mm)


def _erase_rule(ink: Ink, row: float, start: float, end: float, px_per_mm: float) -> None:
    search, reach = round(SEARCH_MM * px_per_mm), max(3, round(REACH_MM * px_per_mm))
    top, left = max(round(row) - search, 0), max(round(start) - search, 0)
    band = ink[top : round(row) + search + 1, left : round(end) + search + 1]
    if band.shape[0] < 3 or band.shape[1] < PIECES:
        return
    columns = np.arange(left, left + band.shape[1])
    rows = top + _course(band) + np.arange(-reach, reach + 1)[:, None]
    rows = rows.clip(0, len(ink) - 1)
    straight = ink[rows, columns]
    # The upper quartile, as a 1-bit scan breaks a fine line into dashes.
    rule = np.sort(straight[:, ::2], axis=1)[:, straight.shape[1] * 3 // 8]
    inked = np.flatnonzero(rule > max(rule.max() * 0.3, 0.02))
    first, last = (inked[0], inked[-1]) if inked.size else (reach, reach)
    first, last = max(first - 1, 1), min(last + 1, 2 * reach - 1)
    above, below = cv2.dilate(straight[[first - 1, last + 1]], np.ones((1, 5), np.uint8))
    crossing = np.minimum(above, below)
    darker = (straight[first : last + 1] - 1.2 * rule.max() - 0.08) * 3
    kept = np.minimum(straight[first : last + 1], np.maximum(crossing, darker).clip(0))
    ink[rows[first : last + 1], columns] = kept


def _course(band: Ink) -> np.ndarray[tuple[int], np.dtype[np.intp]]:
    """The rule's row in each column. Medians, so that writing along it does not bend it."""
    height, width = band.shape
    pieces = cv2.resize(np.ascontiguousarray(band), (PIECES, height), interpolation=cv2.INTER_AREA)
    peaks = cv2.GaussianBlur(pieces, (1, 3), 0).argmax(axis=0).tolist()
    half = PIECES // 2
    slope = sorted((b - a) / half for a, b in zip(peaks, peaks[half:], strict=False))[half // 2]
    slope = slope if abs(slope) * PIECES < height / 2 else 0.0
    offset = sorted(peak - slope * (n + 0.5) for n, peak in enumerate(peaks))[half]
    return np.asarray(np.rint(offset + slope * PIECES / width * np.arange(width)).astype(np.intp))
