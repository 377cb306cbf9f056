"""Puts ink on simulated paper and through a simulated scanner."""

from collections.abc import Callable
from random import Random

import cv2
import numpy as np

from grader.reading.crop import Crop, Grey
from grader.reading.strip import Ink
from training.writer import EM


class Scanner:
    def __init__(self, rng: Random) -> None:
        self.rng = rng
        self.noise = np.random.default_rng(rng.getrandbits(32))

    def scan(
        self, writing: Ink, neighbour: Callable[[], Ink], *, dirty: bool
    ) -> tuple[Grey, float]:
        """The writing, cut out as the reader might, and the share of it that a digit fills."""
        ink = self._pen(self._cut(self._warp(writing), dirty, neighbour), dirty)
        shade = self.rng.uniform(0.18 if dirty else 0.4, 0.95)
        page = (1 - ink * shade) * (1 - self._printing(ink.shape, shade, dirty))
        if dirty:
            page *= 1 + self._field(ink.shape, self.rng.uniform(8, 40)) * 0.05 * shade
        return self._digitise(page.astype(np.float32), shade, dirty), EM / ink.shape[0]

    def scan_box(self, writing: Ink) -> Crop:
        """The writing in a printed box, from an office scanner."""
        rng, mm = self.rng, EM // 5
        ink = np.pad(writing, 6 * mm) * rng.uniform(0.55, 0.92)
        x, y, width, height = 4 * mm, 4 * mm, ink.shape[1] - 8 * mm, ink.shape[0] - 8 * mm
        cv2.rectangle(ink, (x, y), (x + width, y + height), 0.7, 2)
        page = cv2.GaussianBlur(1 - ink, (0, 0), rng.uniform(0.5, 1)) * rng.uniform(220, 250)
        grey = np.clip(page + self._field(page.shape, 1) * 3, 0, 255).astype(np.uint8)
        return Crop(grey, mm, (x, y, width, height))

    def _field(self, shape: tuple[int, ...], grain: float) -> Ink:
        """Smooth noise of about unit size, in patches `grain` pixels wide."""
        height, width = shape
        size = int(height / grain) + 2, int(width / grain) + 2
        coarse = self.noise.standard_normal(size, np.float32)
        return np.asarray(cv2.resize(coarse, (width, height), interpolation=cv2.INTER_CUBIC))

    def _warp(self, ink: Ink) -> Ink:
        rng = self.rng
        slant = rng.uniform(0.3, 0.7) if rng.random() < 0.1 else rng.gauss(0.07, 0.14)
        rise = rng.gauss(0, min(0.06, 7 / ink.shape[1]))
        across, down = int(abs(slant) * ink.shape[0] / 2), int(abs(rise) * ink.shape[1] / 2)
        ink = np.pad(ink, ((down + 4, down + 4), (across + 4, across + 4)))
        y, x = np.indices(ink.shape, np.float32)
        wobble, grain = rng.uniform(0.3, 1.5), rng.uniform(16, 30)
        from_x = x + slant * (y - ink.shape[0] / 2) + self._field(ink.shape, grain) * wobble
        from_y = y + rise * (x - ink.shape[1] / 2) + self._field(ink.shape, grain) * wobble
        warped = np.asarray(cv2.remap(ink, from_x, from_y, cv2.INTER_LINEAR), np.float32)
        left, top, width, height = cv2.boundingRect((warped > 0.2).astype(np.uint8))
        return warped[top : top + height, left : left + width] if width else warped

    def _cut(self, ink: Ink, dirty: bool, neighbour: Callable[[], Ink]) -> Ink:
        rng = self.rng
        loose = rng.random() < (0.45 if dirty else 0.1)
        reach = max(ink.shape[0], EM) * (0.42 if loose else 0.11)
        top, bottom, left, right = (round(rng.uniform(0, reach)) for _ in range(4))
        short = max(0, EM * 2 // 3 - ink.shape[0]) // 2
        ink = np.pad(ink, ((top + short, bottom + short), (left + 1, right + 1)))
        if dirty and rng.random() < 0.12:
            cut = rng.randint(1, 5)
            return ink[top + cut :] if rng.random() < 0.5 else ink[: -bottom - cut]
        if loose and rng.random() < 0.4:
            turns = rng.randrange(4)
            edge, bit = np.rot90(ink, turns), np.rot90(neighbour(), turns)
            depth = min([top, right, bottom, left][turns] + 1, rng.randint(4, 13), len(bit))
            start = rng.randrange(max(1, edge.shape[1] - bit.shape[1] // 2))
            area = edge[:depth, start : start + bit.shape[1]]
            np.maximum(area, bit[-depth:, : area.shape[1]], out=area)
        return ink

    def _pen(self, ink: Ink, dirty: bool) -> Ink:
        rng = self.rng
        if rng.random() < (0.2 if dirty else 0.06):  # a blunt pencil or a felt pen
            spread = cv2.GaussianBlur(ink, (0, 0), rng.uniform(0.9, 1.9))
            ink = np.minimum(spread * rng.uniform(1.3, 2.4), 1, dtype=np.float32)
        pressure = self._field(ink.shape, rng.uniform(7, 35)) * rng.uniform(0, 0.2 + 0.06 * dirty)
        ink = ink * np.clip(0.88 + pressure, 0.38, 1)
        if rng.random() < (0.55 if dirty else 0.15):
            grain = self._field(ink.shape, rng.uniform(1, 2.8)) * rng.uniform(0.1, 0.35)
            ink = ink * np.clip(0.85 + grain, 0, 1.1)
        return np.asarray(ink, np.float32)

    def _printing(self, shape: tuple[int, ...], shade: float, dirty: bool) -> Ink:
        """Rules, squares, guilloches, frames and dust: as dark as ink only near an edge."""
        rng, (height, width) = self.rng, shape
        marks = np.zeros(shape, np.float32)
        y, x = np.indices(shape, np.float32)
        if dirty and rng.random() < 0.4:
            for _ in range(rng.randint(1, 2)):
                angle, period = rng.choice([0, rng.uniform(0, np.pi)]), rng.uniform(3, 13)
                phase = y * np.cos(angle) + x * np.sin(angle)
                phase += self._field(shape, 70) * rng.uniform(0, 7)
                waves = (0.5 + 0.5 * np.sin(phase * 2 * np.pi / period)) ** rng.choice([1, 3, 6])
                marks += waves * shade * rng.uniform(0.06, 0.3)
        elif dirty and rng.random() < 0.3:
            period, strength = rng.uniform(25, 55), shade * rng.uniform(0.1, 0.42)
            for axis in (y, x)[: rng.randint(1, 2)]:
                distance = np.abs((axis + rng.uniform(0, period)) % period - 2)
                marks = np.maximum(marks, np.clip(1.3 - distance, 0, 1) * strength)
        for chance, low, high in ((0.45, 0.74, 1.0), (0.1, 0.0, 0.14)):
            if rng.random() < (chance if dirty else chance / 6):
                row = height * rng.uniform(low, high) + (x - width / 2) * rng.gauss(0, 0.01)
                rule = np.clip(rng.uniform(0.9, 2.1) - np.abs(y - row), 0, 1)
                if rng.random() < 0.45:
                    rule *= np.sin(x * rng.uniform(0.5, 1.3)) > rng.uniform(-0.5, 0.2)
                marks = np.maximum(marks, rule * min(0.9, shade * rng.uniform(0.3, 1.8)))
        if dirty and rng.random() < 0.15:
            column = rng.choice([rng.uniform(0, 3), width - rng.uniform(1, 4)])
            rule = np.clip(rng.uniform(1, 2.5) - np.abs(x - column), 0, 1)
            marks = np.maximum(marks, rule * rng.uniform(0.2, 0.9))
        for _ in range(rng.choice([0, 0, 0, 2, 6]) if dirty else rng.random() < 0.1):
            speck = marks[rng.randrange(height) :, rng.randrange(width) :]
            speck[: rng.randint(1, 2), : rng.randint(1, 2)] = shade * rng.uniform(0.2, 0.8)
        return np.clip(marks, 0, 0.95)

    def _digitise(self, page: Ink, shade: float, dirty: bool) -> Grey:
        rng = self.rng
        scale = rng.uniform(0.55, 1.0)
        blur = rng.uniform(0.4, 1.5 if dirty else 1.15)
        image = cv2.resize(cv2.GaussianBlur(page, (0, 0), blur), None, fx=scale, fy=scale)
        noise = rng.uniform(0, 0.075 * shade if dirty else 0.015)
        image = image + self._field(image.shape, rng.choice([1, 1, 1.6])) * noise
        if not dirty and rng.random() < 0.17:
            threshold = 1 - (1 - np.quantile(image, 0.02)) * rng.uniform(0.3, 0.75)
            bilevel = (image > min(threshold, 0.85)).astype(np.float32)
            image = cv2.GaussianBlur(bilevel, (0, 0), 0.5)
        grey = np.clip(image * rng.uniform(130, 245), 0, 255).astype(np.uint8)
        if rng.random() < 0.4:
            _, data = cv2.imencode(".jpg", grey, [cv2.IMWRITE_JPEG_QUALITY, rng.randint(45, 90)])
            return np.asarray(cv2.imdecode(data, cv2.IMREAD_GRAYSCALE), np.uint8)
        return np.asarray(grey, np.uint8)
