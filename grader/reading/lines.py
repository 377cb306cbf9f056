"""Finds the lines of writing in a picture, and on a free page reads the result that ends each."""

import re
import string
from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.evidence import Area, WrittenLine
from grader.reading.crop import Crop, Grey
from grader.reading.reader import Reader
from grader.reading.text_models import TextModels

MAX_LINES = 150
_PAGE_PIXELS = 1100  # the long side, for finding lines
_CORE, _SURE_CORE = 0.25, 0.45
_FAINTEST = 225
_GROWTH = 1.7
_ALPHABET = (
    "\0 " + string.ascii_letters + string.digits + "äöüÄÖÜßαβγδεηθλμνπρστφωΔΦ=≈<>≤≥+-·×/().,:√°%²³→"
)


@dataclass(frozen=True, slots=True)
class Line:
    """A rectangle in pixels, which may slope."""

    centre: complex
    direction: complex  # of length 1, to the right
    width: float
    height: float

    def corners(self) -> NDArray[np.float32]:
        offsets = (complex(x * self.width, y * self.height) / 2 for x, y in _CORNERS)
        points = [self.centre + offset * self.direction for offset in offsets]
        return np.array([(point.real, point.imag) for point in points], np.float32)

    def cut(self, grey: Grey) -> Grey:
        width, height = max(2, round(self.width)), max(2, round(self.height))
        upright = np.array([(0, 0), (width, 0), (width, height)], np.float32)
        matrix = cv2.getAffineTransform(self.corners()[:3], upright)
        return cast(Grey, cv2.warpAffine(grey, matrix, (width, height), borderValue=(255,)))

    def from_share(self, share: float) -> "Line":
        """What lies to the right of that share of its width."""
        centre = self.centre + self.direction * self.width * share / 2
        return Line(centre, self.direction, self.width * (1 - share), self.height)


_CORNERS = ((-1, -1), (1, -1), (1, 1), (-1, 1))


def darkened(flat: Grey) -> Grey:
    """Pencil as dark as ink."""
    writing = flat[flat < _FAINTEST]
    darkest = min(float(np.percentile(writing, 10)), _FAINTEST - 40) if writing.size else 0.0
    levels = np.clip((np.arange(256) - darkest) * 255 / (250 - darkest), 0, 255).astype(np.uint8)
    return cast(Grey, cv2.LUT(flat, levels))


def find_rows(models: TextModels, grey: Grey, scale: float) -> list[list[Line]]:
    """From the top, each row with its pieces from the left. `scale` is for the search alone."""
    size = [max(1, round(side * scale)) for side in grey.shape[::-1]]
    chance = models.text_chance(cast(Grey, cv2.resize(grey, size, interpolation=cv2.INTER_AREA)))
    cores = cv2.dilate((chance > _CORE).astype(np.uint8), np.ones((2, 2), np.uint8))
    lines = []
    for outline in cv2.findContours(cores, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        x, y, width, height = cv2.boundingRect(outline)
        if min(width, height) >= 3 and chance[y : y + height, x : x + width].max() > _SURE_CORE:
            lines.append(_grown(outline, scale))
    rows: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: line.centre.real)[:MAX_LINES]:
        row = next((row for row in rows if _goes_on(row[-1], line)), None)
        if row is None:
            rows.append(row := [])
        row.append(line)
    return sorted(rows, key=lambda row: row[0].centre.imag)


def _grown(outline: cv2.typing.MatLike, scale: float) -> Line:
    """The network marks a line's core; the letters reach beyond it by a known share."""
    (x, y), (width, height), degrees = cv2.minAreaRect(outline)
    while abs(degrees) > 45:
        width, height, degrees = height, width, degrees - np.copysign(90, degrees)
    if width < 2 * height:  # too short to tell its slope
        (width, height), degrees = cv2.boundingRect(outline)[2:], 0.0
    margin = _GROWTH * width * height / (width + height)
    direction = complex(np.exp(1j * np.radians(degrees)))
    return Line(
        complex(x, y) / scale, direction, (width + margin) / scale, (height + margin) / scale
    )


def _goes_on(left: Line, right: Line) -> bool:
    end = left.centre + left.direction * left.width / 2
    start = right.centre - right.direction * right.width / 2
    return abs((start - end).imag) < 0.45 * max(left.height, right.height)


class FreePageReader:
    def __init__(self, models: TextModels) -> None:
        self._models = models
        self._reader = Reader()

    def read(self, flat: Grey) -> tuple[WrittenLine, ...]:
        """Of a page whose paper has been made white."""
        flat = darkened(flat)
        rows = find_rows(self._models, flat, min(1.0, _PAGE_PIXELS / max(flat.shape)))
        return tuple(line for row in rows for line in self._read_row(flat, row))

    def _read_row(self, flat: Grey, row: Sequence[Line]) -> list[WrittenLine]:
        """One line for each result in the row, and one for what is left."""
        lines, text = [], ""
        for piece in row:
            letters = self._letters(piece.cut(flat))
            start = _start_of_result(letters, follows_sign=text.rstrip().endswith(("=", "≈")))
            if start is None:
                text += "".join(letter for letter, _ in letters) + " "
                continue
            # The sign is about as wide as half a line is high.
            share = letters[start - 1][1] + 0.3 * piece.height / piece.width if start else 0.0
            tail = piece.from_share(min(share, (share + letters[start][1]) / 2 + 0.01))
            [result] = self._reader.read_results([Crop(tail.cut(flat))])
            text += "".join(letter for letter, _ in letters[:start])
            if re.search(r"\d", result.text):
                lines.append(WrittenLine(f"{text} {result.text}", _area([tail], flat), result))
                text = ""
            else:
                text += "".join(letter for letter, _ in letters[start:]) + " "
        return [*lines, WrittenLine(text.strip(), _area(row, flat))] if text.strip() else lines

    def _letters(self, picture: Grey) -> list[tuple[str, float]]:
        """Each with where it stands, as a share of the width."""
        best = self._models.columns(picture, _ALPHABET).argmax(axis=1)
        changes = np.flatnonzero(np.diff(best, prepend=0))
        return [(_ALPHABET[best[n]], (n + 0.5) / len(best)) for n in changes if best[n]]


def _start_of_result(letters: Sequence[tuple[str, float]], follows_sign: bool) -> int | None:
    text = "".join(letter for letter, _ in letters)
    start = max(text.rfind("="), text.rfind("≈")) + 1
    tail = text[start:]
    is_formula = re.search(r"\d\s*[+/(]\s*\d|√|[·×]\s*(?!10)\d", tail)
    if not (start or follows_sign) or is_formula or not re.search(r"\d", tail[:4]):
        return None
    return start


def _area(lines: Sequence[Line], page: Grey) -> Area:
    points = np.concatenate([line.corners() for line in lines]) / page.shape[::-1]
    (left, top), (right, bottom) = points.min(axis=0).clip(0, 1), points.max(axis=0).clip(0, 1)
    x, y, width, height = (round(float(n), 4) for n in (left, top, right - left, bottom - top))
    return x, y, width, height
