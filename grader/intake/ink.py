"""Telling ink from paper under uneven light."""

from typing import cast

import cv2
import numpy as np

from grader.intake.pictures import shrink
from grader.reading.crop import Grey

Mask = Grey  # 255 where it holds, else 0

# Levels of a flattened picture, whose paper is 255.
CLEAR_INK = 190
FAINT_INK = 215

_DIMMEST_PAPER = 90  # anything darker is not brightened further, or its noise would be ink


def flatten(grey: Grey, px_per_mm: float, widest_ink_mm: float) -> Grey:
    """Make the paper white. Whatever is wider than `widest_ink_mm` counts as shadow."""
    factor = max(1, min(round(px_per_mm / 4), *grey.shape))
    window = np.ones((round(widest_ink_mm * px_per_mm / factor) | 1,) * 2, np.uint8)
    coarse = cv2.morphologyEx(shrink(grey, factor), cv2.MORPH_CLOSE, window)
    paper = cv2.resize(coarse, grey.shape[::-1], interpolation=cv2.INTER_LINEAR)
    if coarse.min() < _DIMMEST_PAPER:
        lift = cv2.subtract(np.full_like(paper, _DIMMEST_PAPER), paper)
        grey, paper = cast(Grey, cv2.add(grey, lift)), cv2.add(paper, lift)
    return cast(Grey, cv2.divide(grey, paper, scale=255))


def darker_than(flat: Grey, level: int) -> Mask:
    return cast(Mask, cv2.threshold(flat, level - 1, 255, cv2.THRESH_BINARY_INV)[1])


def widen(mask: Mask, pixels: int) -> Mask:
    return cast(Mask, cv2.dilate(mask, np.ones((2 * pixels + 1,) * 2, np.uint8)))
