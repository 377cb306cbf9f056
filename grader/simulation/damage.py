"""What scanners and phones do to a page."""

from functools import cache

import cv2
import numpy as np

from grader.reading.crop import Grey

_GRAIN_SIDE = 512
_GRAIN_MEAN = 8
_TABLE_SHADE = 90


def office_scan(page: Grey, rng: np.random.Generator, upside_down: bool = False) -> Grey:
    """A sheet feeder: a little askew, shifted, shrunk, soft and grainy."""
    height, width = page.shape
    angle = rng.uniform(-1.5, 1.5) + 180 * upside_down
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), angle, rng.uniform(0.96, 1.0))
    matrix[:, 2] += rng.uniform(-0.008, 0.008, 2) * width
    fed = cv2.warpAffine(page, matrix, (width, height), borderValue=255)
    soft = cv2.GaussianBlur(fed, (3, 3), 0.6)
    return _with_grain(np.asarray(soft, np.uint8), rng.uniform(0.9, 0.98), rng)


def phone_photo(page: Grey, rng: np.random.Generator) -> Grey:
    """The page on a table, in perspective and uneven light."""
    height, width = page.shape
    margin = round(0.12 * width)
    corners = np.array([[0, 0], [width, 0], [width, height], [0, height]], np.float32)
    seen = (corners + margin * rng.uniform(0.5, 1.5, (4, 2))).astype(np.float32)
    size = (width + 2 * margin, height + 2 * margin)
    matrix = cv2.getPerspectiveTransform(corners, seen)
    photo = cv2.warpPerspective(page, matrix, size, borderValue=_TABLE_SHADE)
    light = cv2.resize(rng.integers(150, 245, (3, 3), np.uint8), size)
    lit = cv2.GaussianBlur(cv2.multiply(photo, light, scale=1 / 255), (5, 5), 0.9)
    return _with_grain(np.asarray(lit, np.uint8), 1.0, rng)


def black_and_white(scan: Grey) -> Grey:
    """A scanner's 1-bit mode."""
    return np.where(scan > 170, np.uint8(255), np.uint8(0))


def _with_grain(page: Grey, brightness: float, rng: np.random.Generator) -> Grey:
    height, width = page.shape
    tile = np.roll(_grain(), rng.integers(_GRAIN_SIDE, size=2), axis=(0, 1))
    grain = np.tile(tile, (height // _GRAIN_SIDE + 1, width // _GRAIN_SIDE + 1))[:height, :width]
    return np.asarray(cv2.addWeighted(page, brightness, grain, 1, -_GRAIN_MEAN), np.uint8)


@cache
def _grain() -> Grey:
    noise = np.random.default_rng(0).normal(_GRAIN_MEAN, 2.5, (_GRAIN_SIDE, _GRAIN_SIDE))
    return noise.clip(0, 2 * _GRAIN_MEAN).round().astype(np.uint8)
