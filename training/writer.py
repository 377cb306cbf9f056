"""A simulated writer: real people's characters, set into a line in one size, slant and pen."""

import re
from dataclasses import dataclass, field
from random import Random

import cv2
import numpy as np

from grader.reading.alphabet import DIGITS, RAISED
from grader.reading.strip import Ink
from training.shapes import FORMS, Stroke, bent, curve, drawn
from training.sources import Collected, Glyph, Glyphs

EM = 40  # pixels per digit height

# Height and bottom above the baseline, in digit heights. For flat signs the first is the width.
PROPORTIONS = {
    **dict.fromkeys("acemnorsuvwxzασπτνωε", (0.62, 0.0)),
    **dict.fromkeys("gpqyµγηρφ", (0.95, -0.33)),
    **dict.fromkeys("/()", (1.2, -0.1)),
    **dict.fromkeys("jfβ", (1.2, -0.25)),
    **dict.fromkeys("=≈", (0.6, 0.25)),
    "i": (0.85, 0.0),
    "+": (0.6, 0.2),
    "-": (0.5, 0.45),
    ",": (0.42, -0.25),
    ".": (0.07, 0.0),
    "·": (0.07, 0.45),
    "°": (0.33, 0.72),
}
FLAT = "-=≈"
# How often a writer's digits come from each source; any other source gets the last figure.
SHARES = {"unipen-characters": 42, "swiss-digits": 24, "emnist-characters": 13, "nsysu-digits": 3}
OTHER_SHARE = 9


@dataclass
class Line:
    """Writing in pixels, with the baseline at y = 0. `x` is where the next character goes."""

    strokes: list[Stroke] = field(default_factory=list)
    scans: list[tuple[float, float, Ink]] = field(default_factory=list)
    x: float = 0.0

    def add(self, other: "Line", x: float, y: float) -> None:
        self.strokes += [stroke + np.array([x, y], np.float32) for stroke in other.strokes]
        self.scans += [(left + x, top + y, ink) for left, top, ink in other.scans]
        self.x = max(self.x, x + other.x)

    def bounds(self) -> tuple[float, float, float, float]:
        corners = [[(x, y), (x + ink.shape[1], y + ink.shape[0])] for x, y, ink in self.scans]
        points = np.concatenate([*self.strokes, *corners])
        (left, top), (right, bottom) = points.min(0), points.max(0)
        return left, top, right, bottom

    def ink(self, pen: int) -> Ink:
        left, top, right, bottom = self.bounds()
        left, top = left - pen - 1, top - pen - 1
        canvas = np.zeros((int(bottom - top) + pen + 3, int(right - left) + pen + 3), np.uint8)
        paths = [(np.vstack([s, s[-1:]]) - (left, top)) * 16 for s in self.strokes]
        cv2.polylines(canvas, [p.astype(np.int32) for p in paths], False, 255, pen, cv2.LINE_AA, 4)
        ink = np.divide(canvas, 255, dtype=np.float32)
        for x, y, scan in self.scans:
            area = ink[int(y - top) :, int(x - left) :][: scan.shape[0], : scan.shape[1]]
            np.maximum(area, scan, out=area)
        return ink


class Writer:
    def __init__(self, collected: Collected, rng: Random, *, invents: bool = True) -> None:
        self.collected, self.rng = collected, rng
        sources = list(collected.writers_of_digits)
        source = rng.choices(sources, [SHARES.get(name, OTHER_SHARE) for name in sources])[0]
        self.own: Glyphs = dict(rng.choice(collected.writers_of_digits[source]))
        scanned = not isinstance(next(iter(self.own.values()))[0], list)
        self.pen = rng.choice([2, 3, 3, 4] if scanned else [1, 2, 2, 2, 3, 3, 3, 4, 4, 5])
        share = rng.choice([0, 0, 0.1, 0.3, 0.8]) if invents else -1
        self.forms = {
            char: rng.randrange(1000)
            for char in FORMS
            if rng.random()
            < share + {"1": 0.25, "2": 0.08, "4": 0.08, "7": 0.1, ",": 0.4, "m": 0.1}.get(char, 0)
        }
        self.gap = rng.uniform(-0.08, 0.06) if rng.random() < 0.17 else rng.uniform(0.05, 0.36)
        self.width = rng.lognormvariate(0, 0.16)
        self.unsteady = rng.uniform(0.3, 1.6)
        self.small_letters = rng.uniform(0.8, 1.25)
        self.dwindles = rng.uniform(0.93, 0.98) if rng.random() < 0.1 else 1.0
        self.zero = rng.uniform(0.55, 0.85) if rng.random() < 0.15 else 1.0
        self.faintest = rng.choice([1, 1, 0.6, 0.25])  # a pen that skips
        self.tucks = rng.choice([0, 0, 0, 0.6])  # squeezes the decimal mark in under the digits
        self.joins = rng.uniform(0.2, 0.9) if rng.random() < 0.18 else 0.0

    def take_care(self) -> None:
        """Drops the habits that only make training hard, and leaves the characters as they are."""
        self.gap, self.unsteady = max(self.gap, 0.05), 0.4
        self.dwindles = self.zero = self.faintest = 1.0
        self.tucks = self.joins = 0.0

    def write(self, text: str) -> Line:
        """`^` raises what follows and `_` lowers it. A slash may become a stacked fraction."""
        parts = re.fullmatch(r"(.*[\d ]|-?)([A-Za-zµ°]+|(?<![\d,.])\d+)/([^ /]+)", text)
        if not parts or re.search(r"[A-Z]\d+/", text) or self.rng.random() > 0.45:
            return self._row(text, 1.0)
        line, size = self._row(parts[1], 1.0), self.rng.uniform(0.6, 0.9)
        above, below = self._row(parts[2], size), self._row(parts[3], size)
        left, width = line.x + self.rng.uniform(0, 0.2) * EM, max(above.x, below.x)
        middle, (up, down) = -EM * self.rng.uniform(0.35, 0.6), self._uniform(2, 8)
        line.add(above, left + (width - above.x) / 2, middle - up - above.bounds()[3])
        line.add(below, left + (width - below.x) / 2, middle + down - below.bounds()[1])
        bar = [(left, middle), (left + width, middle + self.rng.uniform(-3, 3))]
        line.strokes.append(np.array(bar, np.float32))
        return line

    def _uniform(self, low: float, high: float) -> tuple[float, float]:
        return self.rng.uniform(low, high), self.rng.uniform(low, high)

    def _row(self, text: str, scale: float) -> Line:
        rng, line, em = self.rng, Line(), EM * scale
        level, previous, pen_end = "", "", None
        power_size, power_lift = rng.uniform(0.45, 0.8), rng.uniform(0.45, 1.0)
        for char in text:
            em *= self.dwindles if em > 0.72 * EM * scale else 1
            if char in RAISED + "_":
                level = char
                continue
            if char in " =≈" or (level == RAISED and char not in DIGITS + "-"):
                level = ""
            if char == " ":
                line.x, pen_end = line.x + em * rng.uniform(0.1, 0.6), None
                continue
            size, bottom = self._proportions(char)
            if level:
                size *= power_size
                bottom = bottom * power_size + (power_lift if level == RAISED else -0.25)
            glyph = self._glyph(char, size * em)
            if char in ",." and rng.random() < self.tucks:
                line.x -= em * (self.gap / 2 + rng.uniform(0, 0.15))
            bottom += rng.gauss(0, 0.04 * self.unsteady)
            line.add(glyph, line.x, -bottom * em)
            joinable = char.isalnum() and not level
            start, end = self._pen_ends(line, glyph)
            joins = self.joins * (2 if char == previous == "0" or char.islower() else 0.6)
            if joinable and pen_end is not None and rng.random() < joins:
                dip = (pen_end + start) / 2 + (0, rng.uniform(-1, 4))
                line.strokes.append(curve(np.array([pen_end, dip, start], np.float32)))
            pen_end, previous = (end if joinable else None), char
            gap = max(self.gap, 0.04) if char in ",.·-" else self.gap
            if char in ",." and rng.random() < self.tucks:
                gap = rng.uniform(-0.1, 0.05)
            line.x += em * (gap + rng.gauss(0, 0.05 * self.unsteady))
        return line

    def _proportions(self, char: str) -> tuple[float, float]:
        size, bottom = PROPORTIONS.get(char, (1.0, 0.0))
        if char == ",":
            size = self.rng.uniform(0.22, 0.7)
            bottom = self.rng.uniform(0.05, 0.28) - size
        elif char in ".·":
            size = self.rng.uniform(0.04, 0.12) * self.rng.choice([1, 1, 1, 1.8])
            bottom += self.rng.uniform(-0.05, 0.15)
        elif char == "-":
            size = self.rng.uniform(0.3, 0.8)
        elif char.islower() and size < 0.7:
            size *= self.small_letters
        elif char in "79" and self.rng.random() < 0.08:
            size, bottom = 1.25, -0.28
        elif char == "0":
            size, bottom = self.zero, self.rng.uniform(0, 0.7) * (1 - self.zero)
        return size * self.rng.lognormvariate(0, 0.07 * self.unsteady), bottom

    @staticmethod
    def _pen_ends(line: Line, glyph: Line) -> tuple[Stroke, Stroke]:
        """Where the pen went down and came up in the glyph that was last added to the line."""
        if glyph.strokes:
            return line.strokes[-len(glyph.strokes)][0], line.strokes[-1][-1]
        x, y, ink = line.scans[-1]
        row = ink.shape[0] // 8
        inked = np.flatnonzero(ink[row] >= ink[row].max() * 0.7)
        ends = np.array([(x + inked[0], y + row), (x + inked[-1], y + row)], np.float32)
        return ends[0], ends[1]

    def _sample(self, char: str) -> Glyph:
        rng, pens, scans = self.rng, self.collected.pens, self.collected.scans
        if char in ".·" and (rng.random() < 0.5 or "." not in pens):
            return [np.array([self._uniform(0, 1) for _ in range(rng.randint(2, 4))], np.float32)]
        char = "o" if char == "°" and rng.random() < 0.5 else char.replace("·", ".")
        if char in self.forms or (char in FORMS and char not in pens and char not in scans):
            return drawn(char, self.forms.get(char, rng.randrange(1000)), rng)
        if char not in self.own:
            scanned = char in scans and (char not in pens or rng.random() < 0.15)
            self.own[char] = [rng.choice((scans if scanned else pens)[char])]
        return rng.choice(self.own[char])

    def _glyph(self, char: str, size: float) -> Line:
        """The character standing on y = 0."""
        rng, sample = self.rng, self._sample(char)
        width = self.width * rng.lognormvariate(0, 0.08 * self.unsteady)
        if isinstance(sample, list):
            lean, turn = rng.gauss(0, 0.07 * self.unsteady), rng.gauss(0, 0.05 * self.unsteady)
            matrix = np.array([[width, turn], [lean, 1]], np.float32)
            strokes = [stroke @ matrix for stroke in bent(sample, rng, 0.04 * self.unsteady)]
            points = np.concatenate(strokes)
            low, (across, down) = points.min(0), np.ptp(points, axis=0)
            scale = size / max(across if char in FLAT else across / 1.9, down, 1e-3)
            corner = low + np.array([0, down], np.float32)
            return Line([(s - corner) * scale for s in strokes], [], across * scale + self.pen)
        down, across = sample.shape
        scale = (size + self.pen) / max(across if char in FLAT else across / 1.9, down)
        shape = max(2, round(across * scale * width)), max(2, round(down * scale))
        resized = cv2.resize(sample.astype(np.float32), shape, interpolation=cv2.INTER_CUBIC)
        ink = resized / max(float(resized.max()), 1)
        # Small scans have fat strokes once enlarged, and fine ones fade: meet the writer's pen.
        fat = float(np.minimum(ink, 1).mean()) > 0.24
        floor, gain = (0.75 - 0.12 * self.pen, 2.2) if fat else (0.12, 0.8 + 0.35 * self.pen)
        ink = np.clip((ink - floor) * gain, 0, 1).astype(np.float32)
        ink *= rng.uniform(self.faintest, 1)
        return Line([], [(-self.pen / 2, self.pen / 2 - shape[1], ink)], shape[0])
