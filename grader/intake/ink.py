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

_BLACK = 24  # below this is only noise


def flatten(grey: Grey, px_per_mm: float, widest_ink_mm: float) -> Grey:
    """Make the paper white. Whatever is wider than `widest_ink_mm` counts as shadow."""
    factor = max(1, min(round(px_per_mm / 2), *grey.shape))
    window = np.ones((round(widest_ink_mm * px_per_mm / factor) | 1,) * 2, np.uint8)
    lifted = cast(Grey, np.maximum(grey, np.full_like(grey, _BLACK)))
    paper = cv2.morphologyEx(shrink(lifted, factor), cv2.MORPH_CLOSE, window)
    paper = cv2.resize(paper, grey.shape[::-1], interpolation=cv2.INTER_LINEAR)
    return cast(Grey, cv2.divide(lifted, paper, scale=255))


def darker_than(flat: Grey, level: int) -> Mask:
    return cast(Mask, cv2.threshold(flat, level - 1, 255, cv2.THRESH_BINARY_INV)[1])


def widen(mask: Mask, pixels: int) -> Mask:
    return cast(Mask, cv2.dilate(mask, np.ones((2 * pixels + 1,) * 2, np.uint8)))
