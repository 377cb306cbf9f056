"""Simulated crops of printed boxes, as intake hands them to the reader."""

import cv2
import numpy as np

from grader.reading.crop import Crop
from grader.simulation.hand import Hand

MM = 8
MARGIN = 4
FINE = 3  # drawn larger and scaled down, for lines thinner than a pixel


class Box:
    """Places are in millimetres from the top left corner of the outline."""

    def __init__(self, width=80, height=15, seed=1, misaligned=0.3):
        self.hand, self.size, self.offset = Hand(seed), (width, height), MARGIN + misaligned
        shape = [(side + 2 * MARGIN) * MM * FINE for side in (height, width)]
        self.canvas = np.full(shape, 255, np.uint8)
        self.line([(0, 0), (width, 0), (width, height), (0, height), (0, 0)], pen=0.2, shade=0.8)

    def line(self, points, pen=0.4, shade=0.8):
        path = ((np.asarray(points, float) + self.offset) * MM * FINE).astype(np.int32)
        path = np.vstack([path, path[-1:]])
        cv2.polylines(self.canvas, [path], False, 255 * (1 - shade), round(pen * MM * FINE))
        return self

    def write(self, text, x=8, baseline=10, digit_mm=5, shade=0.8, struck=False):
        strokes = [stroke + np.array([x, baseline]) for stroke in self.hand.write(text, digit_mm)]
        for stroke in strokes:
            self.line(stroke, shade=shade)
        right = max(stroke[:, 0].max() for stroke in strokes)
        for share in (0.4, 0.6) if struck else ():
            y = baseline - share * digit_mm
            self.line([(x - 0.5, y + 0.3), (right + 0.5, y - 0.3)], shade=shade)
        return self

    def crop(self, scan="grey"):
        image = cv2.resize(
            self.canvas, None, fx=1 / FINE, fy=1 / FINE, interpolation=cv2.INTER_AREA
        )
        light = np.linspace(0.45, 0.9, image.shape[1]) if scan == "shadow" else 0.95
        noise = np.random.default_rng(0).normal(0, 3, image.shape)
        grey = (cv2.GaussianBlur(image, (0, 0), 0.6) * light + noise).clip(0, 255)
        if scan == "1-bit":
            grey = (grey > 150) * 255
        width, height = self.size
        return Crop(grey.astype(np.uint8), MM, (MARGIN * MM, MARGIN * MM, width * MM, height * MM))
