"""Loads public handwriting and parts its writers into those trained on and those held out."""

import gzip
import json
import zlib
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import cv2
import numpy as np

from grader.reading.alphabet import DIGITS, INDEX
from grader.reading.crop import Grey
from training.shapes import Stroke

Glyph = list[Stroke] | Grey  # pen strokes, or a scan with the ink bright
Glyphs = dict[str, list[Glyph]]

HELD_OUT_ONE_IN = 7
SAME_AS = {"×": "x", "ϕ": "φ"}


@dataclass
class Collected:
    """Characters by source and writer. A source that names no writers has the one writer ''."""

    sources: dict[str, dict[str, Glyphs]] = field(default_factory=dict)
    pens: Glyphs = field(default_factory=dict)  # of all writers
    scans: Glyphs = field(default_factory=dict)
    lines: list[tuple[str, list[Stroke]]] = field(default_factory=list)  # written in one go

    @cached_property
    def writers_of_digits(self) -> dict[str, list[Glyphs]]:
        """By source, those who left at least half of the digits."""
        writers = {
            source: [own for own in everyone.values() if len(own.keys() & set(DIGITS)) >= 5]
            for source, everyone in self.sources.items()
        }
        return {source: some for source, some in writers.items() if some}


def collect(folder: Path, *, held_out: bool, without: Collection[str] = ()) -> Collected:
    """One side of the split. `without` holds beginnings of file names, such as `unipen`."""
    found = Collected()
    for path in sorted([*folder.glob("*.npz"), *folder.glob("*.jsonl.gz")]):
        if path.name.startswith(tuple(without)):
            continue
        for number, (label, writer, glyph) in enumerate(_samples(path)):
            if _is_held_out(writer or str(number)) != held_out:
                continue
            label = SAME_AS.get(label, label)
            if label in INDEX:
                writers = found.sources.setdefault(path.name.split(".")[0], {})
                writers.setdefault(writer, {}).setdefault(label, []).append(glyph)
                pool = found.pens if isinstance(glyph, list) else found.scans
                pool.setdefault(label, []).append(glyph)
            elif isinstance(glyph, list) and _is_short_number(label):
                found.lines.append((label.replace(" ", ""), glyph))
    return found


def _is_held_out(writer: str) -> bool:
    person = writer.split(":")[-1]  # one person may appear under several contributors
    return zlib.crc32(person.encode()) % HELD_OUT_ONE_IN == 0


def _is_short_number(label: str) -> bool:
    return 2 <= len(label.replace(" ", "")) <= 12 and set(label) <= set(DIGITS + " ,.-/%=()")


def _samples(path: Path) -> Iterator[tuple[str, str, Glyph]]:
    if path.suffix == ".npz":
        data = np.load(path)
        for image, label, writer in zip(
            data["images"], data["labels"], data["writers"], strict=True
        ):
            x, y, width, height = cv2.boundingRect((image > image.max() * 0.25).astype(np.uint8))
            if max(width, height) >= 8:
                yield str(label), str(writer), image[y : y + height, x : x + width]
        return
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        for sample in map(json.loads, lines):
            strokes = [np.array(stroke, np.float32) for stroke in sample["strokes"] if stroke]
            if strokes:
                yield sample["label"], sample["writer"], strokes
