"""Clears the dots that a scanner's 1-bit mode makes of dust, and of paper that is not white."""

from typing import cast

import cv2
import numpy as np

from grader.intake.scan import is_bilevel
from grader.reading.crop import Grey

# The share of all pixels that are lone black ones.
_SPECKLED = 0.0002
_DITHERED = 0.015


def without_speckle(grey: Grey) -> Grey:
    """The image itself if it is grey or clean."""
    if len(grey) < 64 or not is_bilevel(grey[::64]):
        return grey
    rows = np.arange(1, len(grey) - 1, 32)
    above, middle, below = (grey[rows + step] for step in (-1, 0, 1))
    lone = ~middle[:, 1:-1] & middle[:, :-2] & middle[:, 2:] & above[:, 1:-1] & below[:, 1:-1]
    share = np.count_nonzero(lone) / max(lone.size, 1)
    if share > _DITHERED:
        return cast(Grey, cv2.GaussianBlur(grey, (0, 0), max(grey.shape) / 1800))
    if share > _SPECKLED:
        nearly_alone = cv2.compare(cv2.blur(grey, (5, 5)), np.full_like(grey, 230), cv2.CMP_GT)
        return cast(Grey, cv2.bitwise_or(grey, nearly_alone))
    return grey
