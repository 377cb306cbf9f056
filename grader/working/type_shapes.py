"""The shapes in a scanned line: whether they are type, and which are indices and powers."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple, cast

import cv2
import numpy as np

from grader.reading.crop import Grey

_ENLARGED = 1.45
_MOST_COMPARED = 500
_TWIN = 0.9
_INK = 195  # light, so that hairlines hold a letter together


@dataclass(frozen=True, slots=True)
class Piece:
    """Where an index or a power stands in the new picture."""

    sign: str  # `_` or `^`
    left: int
    right: int


class _Blot(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


def is_type(lines: Sequence[Grey], px_per_mm: float) -> bool:
    """A short text has few doubles, so there its small size must speak for it."""
    twins = _share_of_twins(lines)
    height_mm = float(np.median([_blots(line)[2] for line in lines])) / px_per_mm
    return twins >= 0.6 or (twins >= 0.25 and height_mm < 3.4)


def _share_of_twins(lines: Sequence[Grey]) -> float:
    """The share of letters that have an exact double. Type has many, and the neatest hand few."""
    letters = [(line, blot) for line in lines for blot in _blots(line)[1]][:_MOST_COMPARED]
    if len(letters) < 2:
        return 0.0
    sizes = np.array([(b.right - b.left, b.bottom - b.top) for _, b in letters])
    cuts = (line[b.top : b.bottom, b.left : b.right] for line, b in letters)
    shapes = [cv2.resize(cut, (20, 24), interpolation=cv2.INTER_AREA).ravel() for cut in cuts]
    with np.errstate(invalid="ignore", divide="ignore"):  # a solid bar has no shape
        alike = (np.corrcoef(shapes) > _TWIN) & (abs(sizes[:, None] - sizes).max(axis=2) <= 1)
    np.fill_diagonal(alike, False)
    return float(alike.any(axis=1).mean())


def _blots(line: Grey) -> tuple[list[_Blot], list[_Blot], float]:
    """All of them from the left, those as tall as a letter, and the height of a tall letter."""
    _, _, stats, _ = cv2.connectedComponentsWithStats((line < _INK).astype(np.uint8))
    blots = sorted(_Blot(x, y, x + w, y + h) for x, y, w, h, area in stats[1:].tolist() if area > 8)
    blots = [blot for blot in blots if blot.top > 0 and blot.bottom < len(line)]
    tallest = float(np.percentile([b.bottom - b.top for b in blots], 85)) if blots else 0.0
    letters = [blot for blot in blots if blot.bottom - blot.top > 0.6 * tallest]
    return blots, letters, tallest


def set_level(line: Grey) -> tuple[Grey, list[Piece]]:
    blots, letters, tallest = _blots(line)
    if len(letters) < 3:
        return line, []
    baseline = float(np.median([blot.bottom for blot in letters]))
    standing = [baseline - b.top for b in letters if abs(b.bottom - baseline) < 0.1 * tallest]
    capital = float(np.percentile(standing or [tallest], 85))
    parts, pieces, done = [], [], 0
    gap = np.full((len(line), round(0.8 * capital)), 255, np.uint8)
    for sign, run in groupby(_signed(blots, baseline, capital), key=lambda each: each[0]):
        script = [blot for _, blot in run]
        left, right = max(done, script[0].left - 2), max(blot.right for blot in script) + 3
        if sign and right > left and any(b.bottom - b.top > 0.35 * capital for b in script):
            parts += [line[:, done:left], gap]
            start = sum(part.shape[1] for part in parts)
            parts += [_on_baseline(line[:, left:right], script, baseline), gap]
            pieces.append(Piece(sign, start, start + parts[-2].shape[1]))
            done = right
    return np.hstack([*parts, line[:, done:]]), pieces


def _signed(blots: Sequence[_Blot], baseline: float, capital: float) -> list[tuple[str, _Blot]]:
    signed: list[tuple[str, _Blot]] = []
    for index, blot in enumerate(blots):
        top, bottom = ((baseline - side) / capital for side in (blot.top, blot.bottom))
        width, height = (blot.right - blot.left) / capital, top - bottom
        before, last = signed[-1] if signed else ("", blot)
        adjoins = index > 0 and blot.left - last.right < 0.35 * capital
        around = (*blots[max(0, index - 2) : index], *blots[index + 1 : index + 3])
        over_another = any(b.left < (blot.left + blot.right) / 2 < b.right for b in around)
        is_degree = 0.85 < width / height < 1.2 and height < 0.55
        if adjoins and bottom > 0.3 and not over_another and not is_degree:
            is_minus = width > 2 * height and bottom > 0.55
            sign = "^" if (height > 0.4 and top > 0.95) or is_minus else ""
        elif adjoins and before == "_" and ((bottom < -0.1 and top < 0.62) or over_another):
            sign = "_"
        else:
            is_comma = width < 0.28 and top < 0.3
            sign = "_" if adjoins and bottom < -0.1 and 0 < top < 0.58 and not is_comma else ""
        signed.append((sign, blot))
    return signed


def _on_baseline(picture: Grey, script: Sequence[_Blot], baseline: float) -> Grey:
    tall = max(blot.bottom - blot.top for blot in script)
    own = min(blot.bottom for blot in script if blot.bottom - blot.top > 0.55 * tall)
    alone = np.full_like(picture, 255)
    rows = slice(max(0, min(b.top for b in script) - 2), max(b.bottom for b in script) + 2)
    alone[rows] = picture[rows]
    matrix = np.array([[_ENLARGED, 0, 0], [0, _ENLARGED, baseline - _ENLARGED * own]])
    size = (round(picture.shape[1] * _ENLARGED), len(picture))
    return cast(Grey, cv2.warpAffine(alone, matrix, size, borderValue=(255,)))
