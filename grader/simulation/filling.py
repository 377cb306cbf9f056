"""Write a student's answers on a printed page."""

import re
from collections.abc import Mapping

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.layout import Box, BoxKind, PageLayout, Rect
from grader.reading.crop import Grey
from grader.simulation.hand import Hand, Stroke

SCRAWL = "~?"  # as an answer: something that nobody can read
_STRUCK = re.compile(r"~([^~]+)~")
_SUPERSAMPLING = 2
_SUBPIXEL_BITS = 3


def fill_in(page: Grey, layout: PageLayout, answers: Mapping[str, str], hand: Hand) -> None:
    """Write `answers`, by box id, on `page` in place.

    Ticks are given by their values (`yes`, `a; c`). What stands between tildes is taken back:
    `~600 Nm~ 500 Nm` has the first value crossed out, and `~a~; b` has the first box filled in.
    Any text for a drawing gives a sketch. Words and working may have several lines.
    """
    px_per_mm = page.shape[1] / layout.size_mm[0]
    for box in layout.boxes:
        if text := answers.get(box.id, "").strip():
            _ink(page, _strokes(box, text, hand), hand, px_per_mm)


def _strokes(box: Box, text: str, hand: Hand) -> list[Stroke]:
    rect = box.rect_mm
    match box.kind:
        case BoxKind.TICK:
            ticked = [value.strip() for value in text.split(";")]
            if f"~{box.value}~" in ticked:
                return _filled_square(rect, hand)
            return _cross(rect, hand) if box.value in ticked else []
        case BoxKind.DRAWING:
            return _sketch(rect, hand)
        case BoxKind.WORDS | BoxKind.WORKING:
            return _lines(rect, text.splitlines(), hand)
        case _:
            return _placed(_scrawl(hand) if text == SCRAWL else _corrected(text, hand), rect, hand)


def _corrected(text: str, hand: Hand) -> list[Stroke]:
    strokes: list[Stroke] = []
    x = 0.0
    for position, piece in enumerate(_STRUCK.split(text)):
        if not (written := hand.write(piece.strip())):
            continue
        width = np.vstack(written)[:, 0].max()
        for _ in range(hand.rng.integers(1, 3) if position % 2 else 0):
            heights = -hand.digit_mm * hand.rng.uniform(0.3, 0.65, 3)
            written.append(hand.curve(np.column_stack([(-1, width / 2, width + 1), heights])))
        strokes += [stroke + np.array([x, 0]) for stroke in written]
        x += width + hand.digit_mm
    return strokes


def _placed(strokes: list[Stroke], rect: Rect, hand: Hand) -> list[Stroke]:
    """Somewhere in the rectangle, and smaller if need be."""
    if not strokes:
        return []
    points = np.vstack(strokes)
    corner, room = np.array(rect[:2]), np.array(rect[2:])
    extent = np.maximum(np.ptp(points, axis=0), 1e-6)
    scale = min(1.0, *(room * (0.92, 0.8) / extent))
    offset = corner + (room - extent * scale) * hand.rng.uniform((0.2, 0.35), (0.6, 0.7))
    return [(stroke - points.min(axis=0)) * scale + offset for stroke in strokes]


def _lines(rect: Rect, lines: list[str], hand: Hand) -> list[Stroke]:
    x, y, width, height = rect
    pitch = min(8.5, (height - 2) / len(lines))
    strokes: list[Stroke] = []
    for row, line in enumerate(lines):
        if written := hand.write(line, min(hand.digit_mm * 0.75, pitch * 0.55)):
            scale = min(1.0, (width - 6) / np.vstack(written)[:, 0].max())
            start = np.array([x + hand.rng.uniform(2, 4), y + 1 + pitch * (row + 0.72)])
            strokes += [stroke * scale + start for stroke in written]
    return strokes


def _in_rect(rect: Rect, shares: list[tuple[float, float]]) -> NDArray[np.float64]:
    return np.asarray(np.multiply(shares, rect[2:]) + rect[:2], np.float64)


def _cross(rect: Rect, hand: Hand) -> list[Stroke]:
    near = hand.rng.uniform(-0.05, 0.2)
    far = 1 - near
    return [
        hand.curve(_in_rect(rect, [(start, near), (0.5, 0.5), (end, far)]))
        for start, end in ((near, far), (far, near))
    ]


def _filled_square(rect: Rect, hand: Hand) -> list[Stroke]:
    turns = round(3 * rect[3] / hand.pen_mm)
    zigzag = [(0.03 + 0.94 * (turn % 2), 0.02 + 0.96 * turn / turns) for turn in range(turns + 1)]
    return [_in_rect(rect, zigzag) + hand.rng.normal(0, 0.1, (turns + 1, 2))]


def _scrawl(hand: Hand) -> list[Stroke]:
    """Numbers written over one another."""
    numbers = hand.rng.integers(100, 1000, 3)
    return [stroke for number in numbers for stroke in hand.write(f"{number},{number % 7}")]


def _sketch(rect: Rect, hand: Hand) -> list[Stroke]:
    """Two axes, and a hatched line that rises to a peak."""
    peak_x, peak_y = hand.rng.uniform((0.3, 0.25), (0.6, 0.5))
    lines = [
        [(0.12, 0.15), (0.12, 0.85)],
        [(0.1, 0.8), (0.85, 0.8)],
        [(0.12, 0.8), (peak_x, peak_y)],
        [(peak_x, peak_y), (0.78, 0.8)],
    ]
    for x in np.arange(0.18, 0.75, 0.06):
        lines.append([(x, 0.8), (x, np.interp(x, (0.12, peak_x, 0.78), (0.8, peak_y, 0.8)))])
    ends = (_in_rect(rect, line) for line in lines)
    return [hand.curve(np.linspace(start, end, 4)) for start, end in ends]


def _ink(page: Grey, strokes: list[Stroke], hand: Hand, px_per_mm: float) -> None:
    if not strokes:
        return
    points = np.vstack(strokes) * px_per_mm
    left, top = np.maximum(points.min(axis=0) - px_per_mm, 0).astype(int)
    right, bottom = (points.max(axis=0) + px_per_mm).astype(int)
    paper = page[top:bottom, left:right]
    ink = np.zeros(np.multiply(paper.shape, _SUPERSAMPLING), np.uint8)
    pen = max(1, round(hand.pen_mm * px_per_mm * _SUPERSAMPLING) - 1)
    for stroke in strokes:
        path = (stroke * px_per_mm - (left, top)) * _SUPERSAMPLING * 2**_SUBPIXEL_BITS
        pressure = 255 * hand.rng.uniform(0.9, 1.0)
        cv2.polylines(
            ink, [path.astype(np.int32)], False, pressure, pen, cv2.LINE_AA, _SUBPIXEL_BITS
        )
    cover = cv2.resize(ink, paper.shape[::-1], interpolation=cv2.INTER_AREA)
    paper[:] = paper * (1 - cover.astype(np.float32) * (hand.darkness / 255))
