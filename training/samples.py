"""Labelled pictures of what turns up in a result box: values, corrections, words and doodles."""

from dataclasses import dataclass
from random import Random

import numpy as np

from grader.reading.alphabet import DOODLE, GAP, STRUCK
from grader.reading.crop import Crop, Grey
from grader.reading.strip import Ink
from training import texts
from training.doodles import doodle
from training.paper import Scanner
from training.shapes import FORMS, Stroke, curve
from training.sources import Collected
from training.writer import EM, Line, Writer


@dataclass(frozen=True, slots=True)
class Sample:
    image: Grey
    fill: float  # a digit's height as a share of the image's
    label: str  # in the network's alphabet


class Samples:
    """An endless supply. `invents` adds forms drawn in code to those of real writers."""

    def __init__(self, collected: Collected, seed: int, *, invents: bool = True) -> None:
        self.collected, self.invents = collected, invents
        self.rng = Random(seed)
        self.scanner = Scanner(self.rng)
        self.writable = {*collected.pens, *collected.scans, *FORMS, *" ^_.·"}

    def draw(self) -> Sample:
        writer = Writer(self.collected, self.rng, invents=self.invents)
        line, label = self._content(writer)
        ink = line.ink(writer.pen) if label else np.zeros((EM, 2 * EM), np.float32)
        bare = not any(char.isalpha() for char in label)
        dirty = self.rng.random() < (0.5 if bare else 0.15)

        def neighbour() -> Ink:
            return writer.write(texts.figures(self.rng.randint(1, 3), self.rng)).ink(writer.pen)

        return Sample(*self.scanner.scan(ink, neighbour, dirty=dirty), label)

    def draw_boxed(self) -> tuple[Crop, str]:
        """A plain value in a printed box, as on most sheets, and its label."""
        writer = Writer(self.collected, self.rng, invents=self.invents)
        writer.take_care()
        kinds = [texts.result, texts.result, texts.number]
        while not set(text := self.rng.choice(kinds)(self.rng)) <= self.writable:
            continue
        return self.scanner.scan_box(writer.write(text).ink(writer.pen)), _label(text)

    def _content(self, writer: Writer) -> tuple[Line, str]:
        rng, kind = self.rng, self.rng.random()
        if kind < 0.005:
            return Line(), ""
        if kind < 0.022:
            return Line(self._doodle()), DOODLE
        if kind < 0.065 and self.collected.lines:
            return self._whole_number()
        if kind < 0.115:
            return self._corrected(writer)
        if kind < 0.125:
            return self._two_lines(writer)
        if kind < 0.137:
            first, second = texts.number(rng), texts.number(rng)
            line = writer.write(first)
            line.add(writer.write(second), line.x + EM * rng.uniform(1.3, 2.5), rng.gauss(0, 4))
            return line, _label(first) + GAP + _label(second)
        while not set(text := texts.any_text(rng)) <= self.writable:
            continue
        line = writer.write(text)
        if rng.random() < 0.07:
            self._underline(line)
        return line, _label(text)

    def _whole_number(self) -> tuple[Line, str]:
        label, strokes = self.rng.choice(self.collected.lines)
        scale = EM * 1.15 / max(float(np.ptp(np.concatenate(strokes)[:, 1])), 1)
        return Line([stroke * scale for stroke in strokes]), label

    def _corrected(self, writer: Writer) -> tuple[Line, str]:
        rng, kind = self.rng, self.rng.random()
        text = texts.number(rng)
        if rng.random() < 0.35 and set(longer := texts.result(rng)) <= self.writable:
            text = longer
        if kind < 0.15:  # one character blotted out within the value
            at = rng.randrange(2) * text[0].isdigit()
            before, wrong, after = text[:at], texts.figures(1, rng), text[at:]
        elif kind < 0.35:
            before, wrong, after = "", rng.choice([text, texts.figures(1, rng)]), ""
        elif kind < 0.45:
            before, wrong, after = text, texts.number(rng), ""
        else:
            before, wrong, after = "", texts.number(rng)[:6].rstrip("^"), text
        line, struck = Line(), writer.write(wrong)
        struck.strokes += self._strike(struck, blot=len(wrong) == 1)
        for part in (writer.write(before), struck, writer.write(after)):
            gap = EM * rng.uniform(0.15, 0.3 if kind < 0.15 else 1.0)
            line.add(part, line.x + gap, rng.gauss(0, 3))
        return line, _label(before) + STRUCK + _label(after)

    def _two_lines(self, writer: Writer) -> tuple[Line, str]:
        """A correction above or below what it replaces, or two values left standing."""
        rng, text = self.rng, texts.number(self.rng)
        line, other, corrects = writer.write(text), writer.write(texts.number(rng)), rng.random()
        if corrects < 0.6:
            other.strokes += self._strike(other, blot=False)
        line.add(other, rng.gauss(0, EM), rng.choice([-EM, EM]) * rng.uniform(1.05, 1.5))
        return line, _label(text) if corrects < 0.6 else GAP

    def _strike(self, line: Line, *, blot: bool) -> list[Stroke]:
        rng, (left, top, right, bottom) = self.rng, line.bounds()
        kind = rng.uniform(0.7, 1) if blot else rng.random()
        paths: list[list[tuple[float, float]]]
        if kind < 0.6:
            paths = [
                [(x + rng.gauss(0, 0.02), rng.uniform(0.27, 0.73)) for x in (-0.03, 1.03)]
                for _ in range(rng.choice([1, 1, 2, 2, 3]))
            ]
        elif kind < 0.78:
            rising, falling = [(-0.05, 0.95), (1.05, 0.05)], [(-0.05, 0.05), (1.05, 0.95)]
            paths = [rising, falling][: 2 if blot else rng.randint(1, 2)]
        elif kind < 0.9:
            turns = max(6, int((right - left) / rng.uniform(4, 10)))
            paths = [[(n / (turns - 1), n % 2 + rng.gauss(0, 0.12)) for n in range(turns)]]
        else:
            turns = rng.randint(5, 8)
            paths = [[(n % 2, (n + rng.random()) / turns) for n in range(turns)]]
        size, corner = (max(right - left, EM / 2), bottom - top), (left, top)
        return [curve((np.array(path) * size + corner).astype(np.float32)) for path in paths]

    def _underline(self, line: Line) -> None:
        rng, (left, _, right, bottom) = self.rng, line.bounds()
        y = max(bottom + rng.uniform(-8, 7), 4)
        for _ in range(rng.randint(1, 2)):
            xs = np.linspace(left + rng.uniform(-8, 8), right + rng.uniform(-8, 8), 3)
            points = [(x, y + rng.gauss(0, 1.3)) for x in xs]
            line.strokes.append(curve(np.array(points, np.float32)))
            y += rng.uniform(4, 8)

    def _doodle(self) -> list[Stroke]:
        if self.rng.random() < 0.15 and DOODLE in self.collected.pens:
            return Writer(self.collected, self.rng).write(DOODLE * self.rng.randint(1, 3)).strokes
        return [stroke * EM for stroke in doodle(self.rng)]


def _label(text: str) -> str:
    return text.replace(" ", "").replace("_", "")
