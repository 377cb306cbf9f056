"""A simulated writer, who turns text into pen strokes."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

import numpy as np
from numpy.typing import NDArray

from grader.simulation.glyphs import FORMS
from solutions.units import lowered

Stroke = NDArray[np.float64]  # points in millimetres, x to the right and y downwards

_SAME_SHAPE = str.maketrans("μ\u2126−–⋅∙Ø∅\u202f\xa0", "µΩ--··⌀⌀  ")
_PIECE = re.compile(r"\^([-+]?\d+)|_(\w+)|(.)", re.DOTALL)
_POINTS_PER_CURVE = 6


class Hand:
    """One writer, with their own letter forms, slant, size and pen.

    `^` raises the signed digits that follow it and `_` lowers the word that follows it.
    """

    def __init__(self, seed: int) -> None:
        self._seed = seed
        self.rng = rng = np.random.default_rng(seed)
        self.digit_mm = rng.uniform(4.0, 5.8)
        self.pen_mm = rng.uniform(0.3, 0.5)
        self.darkness = rng.uniform(0.68, 0.92)
        self._slant = rng.uniform(-0.08, 0.26)
        self._width = rng.uniform(0.88, 1.15)
        self._gap = rng.uniform(1.5, 2.6)
        self._tremor = rng.uniform(0.1, 0.22)

    def write(self, text: str, digit_mm: float | None = None) -> list[Stroke]:
        """One line that starts at x = 0, with its baseline near y = 0."""
        strokes, x, drift = [], 0.0, self.rng.normal(0, 0.012)
        for character, size, rise in _characters(text):
            if character.isspace():
                x += self.rng.uniform(2.6, 4.2)
                continue
            glyph = self._glyph(character, size)
            left = min(stroke[:, 0].min() for stroke in glyph)
            right = max(stroke[:, 0].max() for stroke in glyph)
            offset = (x - left, rise + drift * x + self.rng.normal(0, 0.25))
            strokes += [stroke + offset for stroke in glyph]
            x += right - left + size * self._gap * self.rng.uniform(0.8, 1.25)
        to_mm = np.array([[1, 0], [self._slant, -1]]) * (digit_mm or self.digit_mm) / 10
        return [stroke @ to_mm for stroke in strokes]

    def curve(self, points: NDArray[np.float64], tremor_mm: float = 0.25) -> Stroke:
        """A freehand line through these points."""
        return _spline(points + self.rng.normal(0, tremor_mm, points.shape))

    def _glyph(self, character: str, size: float) -> list[Stroke]:
        forms = FORMS[character]
        habit = np.random.default_rng([self._seed, ord(character)])
        form = forms[habit.integers(len(forms))]
        bend = habit.normal(0, 0.22, (2, 4)) + self.rng.normal(0, self._tremor, (2, 4))
        scale = size * self.rng.uniform(0.93, 1.07, 2) * (self._width, 1)
        return [(stroke + _waves(stroke) @ bend.T) * scale for stroke in _strokes(form)]


def _characters(text: str) -> Iterator[tuple[str, float, float]]:
    """Each character with its size and its height above the baseline."""
    text = re.sub("[⁰¹²³⁴-⁹⁻⁺]+", lambda power: "^" + lowered(power[0]), text)
    for raised, index, plain in _PIECE.findall(text.translate(_SAME_SHAPE)):
        size, rise = (0.58, 6.6) if raised else (0.6, -2.4) if index else (1.0, 0.0)
        for character in raised or index or plain:
            if character not in FORMS and not character.isspace():
                unaccented = unicodedata.normalize("NFD", character)[0]
                character = unaccented if unaccented in FORMS else "?"
            yield character, size, rise


def _waves(stroke: Stroke) -> NDArray[np.float64]:
    """Smooth functions of place, so that strokes which meet still meet after bending."""
    return np.hstack([np.sin(stroke * 0.45), np.cos(stroke * 0.6)])


@cache
def _strokes(form: str) -> tuple[Stroke, ...]:
    strokes = []
    for path in form.split("|"):
        curves: list[Stroke] = []
        for part in path.split(";"):
            points = np.array([point.split(",") for point in part.split()], dtype=float)
            curves.append(_spline(np.vstack([curves[-1][-1], points]) if curves else points))
        strokes.append(np.vstack(curves))
    return tuple(strokes)


def _spline(points: Stroke) -> Stroke:
    """The Catmull-Rom curve through the points."""
    if len(points) == 1:
        return points
    padded = np.vstack([2 * points[0] - points[1], points, 2 * points[-1] - points[-2]])
    before, start, end, after = (padded[n : n + len(points) - 1, None] for n in range(4))
    t = np.linspace(0, 1, _POINTS_PER_CURVE, endpoint=False)[:, None]
    curve = start + t / 2 * (
        (end - before)
        + t * (2 * before - 5 * start + 4 * end - after)
        + t**2 * (3 * (start - end) + after - before)
    )
    return np.vstack([curve.reshape(-1, 2), points[-1]])
