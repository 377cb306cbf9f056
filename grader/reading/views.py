"""Several ways to show one piece of writing to the network. They err in different places."""

from collections.abc import Iterator

import cv2
import numpy as np

from grader.reading.locating import Writing
from grader.reading.strip import Ink, stretch_for, strip_of

# Margin as a share of the height, stretch, and slant. The first is the usual one.
VIEWS = ((0.04, 1.0, 0.0), (0.02, 1.3, 0.12), (0.1, 1.15, -0.1))


def views_of(writing: Writing) -> Iterator[Ink]:
    extent = writing.extent
    for share, stretch, slant in VIEWS:
        margin = round(share * extent.height) + 1
        # A dash alone must not be blown up to the height of a digit.
        above = max(margin, (len(writing.ink) // 6 - extent.height) // 2)
        aside = margin + round(abs(slant) * extent.height / 2)
        ink = writing.ink[
            max(extent.top - above, 0) : extent.bottom + above,
            max(extent.left - aside, 0) : extent.right + aside,
        ]
        strip = strip_of(_leant(ink, slant), stretch * stretch_for(writing.digit_height / len(ink)))
        yield strip if writing.loose else _evened(strip)
    if writing.loose and extent.height > 0.4 * len(writing.ink):
        yield strip_of(writing.ink, stretch_for(writing.digit_height / len(writing.ink)))


def _evened(strip: Ink) -> Ink:
    """Darkens light characters among dark ones, which the network would take for background."""
    ink = (1 - strip) / 2
    darkest = cv2.dilate(ink.max(axis=0, keepdims=True), np.ones((1, 7), np.uint8))
    gain = cv2.blur(np.asarray(0.9 / np.clip(darkest, 0.3, 0.9), np.float32), (3, 1))
    return np.asarray(1 - 2 * np.minimum(ink * gain, 1.1), np.float32)


def _leant(ink: Ink, slant: float) -> Ink:
    if not slant:
        return ink
    height, width = ink.shape
    matrix = np.array([[1, slant, -slant * height / 2], [0, 1, 0]])
    return np.asarray(cv2.warpAffine(ink, matrix, (width, height), borderMode=cv2.BORDER_REPLICATE))
