"""Turns a piece of a scan into the strip that the network reads. Training uses the same code."""

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.reading.crop import Grey

Ink = NDArray[np.float32]  # 0 is paper, 1 is black

HEIGHT = 32
STRIDE = 4  # columns of a strip per output of the network
SQUEEZE = 0.8  # handwriting is wide, and every column costs time
USUAL_FILL = 0.68
MARGIN = 4
MAX_WIDTH = 640
MIN_CONTRAST = 0.06


def ink_of(image: Grey) -> Ink:
    """How much darker each pixel is than the paper around it, whatever the shade and light."""
    height, width = image.shape
    step = max(1, round(height / 20))
    small = cv2.resize(cv2.blur(image, (step, step)), (-(-width // step), -(-height // step)))
    paper = cv2.blur(cv2.morphologyEx(small, cv2.MORPH_CLOSE, np.ones((7, 7), np.uint8)), (5, 5))
    light = cv2.resize(np.maximum(paper, 1), (width, height))
    return np.asarray(1 - cv2.divide(image, light, dtype=cv2.CV_32F), np.float32)


def stretch_for(fill: float) -> float:
    """Digits that fill little of the height, as beside a stacked unit, still need their columns."""
    return min(max(USUAL_FILL / fill, 1.0), 1.6)


def strip_of(ink: Ink, stretch: float = 1.0) -> NDArray[np.float32]:
    """The ink at the network's height and full contrast: paper is 1 and ink is -1."""
    height, width = ink.shape
    columns = min(max(round(width * HEIGHT / height * SQUEEZE * stretch), STRIDE), MAX_WIDTH)
    method = cv2.INTER_AREA if height > HEIGHT else cv2.INTER_LINEAR
    small = cv2.resize(ink, (columns, HEIGHT), interpolation=method)
    levels = np.sort(small, axis=None)
    paper, darkest = levels[int(0.4 * levels.size)], levels[int(0.99 * levels.size)]
    scaled = np.clip((small - paper) / max(darkest - paper, MIN_CONTRAST), -0.1, 1.1)
    strip = np.ones((HEIGHT, -(-columns // STRIDE) * STRIDE + 2 * MARGIN), np.float32)
    strip[:, MARGIN : MARGIN + columns] -= 2 * scaled
    return strip
