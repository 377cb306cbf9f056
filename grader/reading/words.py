"""Reads handwritten words as they stand. It has no dictionary and never sees the key."""

import heapq
import string
from collections import defaultdict
from collections.abc import Sequence
from typing import cast

import cv2
import numpy as np

from grader.evidence import Alternative, Doubt, Reading
from grader.reading.crop import Grey
from grader.reading.lines import Line, darkened, find_rows
from grader.reading.search import search
from grader.reading.text_models import TextModels

UNREAD = "…"
MOST_ALTERNATIVES = 8
_ALPHABET = "\0 " + string.ascii_letters + string.digits + "äöüÄÖÜßé.,;:-/()+=<>%°?"
_STRETCHES = (1.0, 0.8, 1.25)
_ENOUGH = 0.95  # at which one view will do
_SEARCH_PX_PER_MM = 4.5
_INK = 140
_STRAY_INK = 0.04  # the share that may lie in no line
_STROKE_MM = 9.0  # longer than the bar of any letter


class WordReader:
    def __init__(self, models: TextModels) -> None:
        self._models = models

    def read(self, flat: Grey, px_per_mm: float) -> Reading:
        """Of a box whose paper has been made white and whose print is gone."""
        flat = darkened(flat)
        rows = find_rows(self._models, flat, min(1.0, _SEARCH_PX_PER_MM / px_per_mm))
        likeliest = [(1.0, "")]
        for row in rows:
            for place, line in enumerate(row):
                texts = self._texts(line.cut(flat))
                grown = (
                    (before * chance, (text + (" " if place else "\n") + more).strip())
                    for before, text in likeliest
                    for more, chance in texts
                )
                likeliest = heapq.nlargest(MOST_ALTERNATIVES, grown)
        if not any(map(str.isalnum, likeliest[0][1])):
            return Reading((Alternative(UNREAD, 0.0),), Doubt.WORDS)
        alternatives = tuple(Alternative(text, min(chance, 0.999)) for chance, text in likeliest)
        lines = [line for row in rows for line in row]
        ink = (flat < _INK).astype(np.uint8)
        more_than_words = _has_stray_ink(ink, lines) or _has_stroke(ink, px_per_mm)
        return Reading(alternatives, Doubt.WORDS if more_than_words else None)

    def _texts(self, picture: Grey) -> list[tuple[str, float]]:
        """Those that differ only in letter case are one, in its likeliest spelling."""
        chances: dict[str, float] = defaultdict(float)
        spellings: dict[str, str] = {}
        views = 0
        for stretch in _STRETCHES:
            found = search(self._models.columns(picture, _ALPHABET, stretch), _ALPHABET, 24)
            views += 1
            for text in sorted(found, key=found.__getitem__, reverse=True):
                tidy = " ".join(text.split())
                chances[spellings.setdefault(tidy.lower(), tidy)] += found[text]
            if max(chances.values()) / views >= _ENOUGH:
                break
        best = heapq.nlargest(MOST_ALTERNATIVES, chances, key=chances.__getitem__)
        return [(text, chances[text] / views) for text in best]


def _has_stray_ink(ink: Grey, lines: Sequence[Line]) -> bool:
    """An arrow, a sketch, or a word that was not found."""
    outside = ink.copy()
    for line in lines:
        cv2.fillConvexPoly(outside, np.round(line.corners()).astype(np.int32), (0,))
    return cv2.countNonZero(outside) > _STRAY_INK * cv2.countNonZero(ink)


def _has_stroke(ink: Grey, px_per_mm: float) -> bool:
    """Whether a word may be crossed out, which the network would read as if it were not."""
    length, reach = round(_STROKE_MM * px_per_mm), round(0.9 * px_per_mm)
    wide = cast(Grey, cv2.dilate(ink, np.ones((2, 1), np.uint8)))
    strokes = cv2.HoughLinesP(wide, 1, np.pi / 180, length, None, length, 1)
    for x1, y1, x2, y2 in () if strokes is None else strokes.reshape(-1, 4):
        if abs(y2 - y1) < abs(x2 - x1):
            xs, ys = np.linspace((x1, y1), (x2, y2), 100).round().astype(int).T
            above, below = (ink[(ys + way).clip(0, len(ink) - 1), xs] for way in (-reach, reach))
            if min(above.mean(), below.mean()) > 0.1:  # an underline has nothing below it
                return True
    return False
