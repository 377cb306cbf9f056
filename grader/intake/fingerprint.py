"""A coarse map of the handwriting in each box. It tells a second scan from a second paper."""

import struct
import zlib
from collections.abc import Iterable, Iterator

import cv2
import numpy as np

from grader.intake.cutting import Cut
from grader.intake.ink import Mask, widen
from grader.intake.pictures import shrink

_INK = 205
_PIXELS_PER_CELL = 4  # half a millimetre in a small box, a whole one in a large box
_SHAPE = struct.Struct("<HH")
_NOISE_CELLS = 8
# The share of a box's ink that may lack a counterpart: in both scans, or in one (a lost pencil).
_STRAY_IN_BOTH = 0.1
_STRAY_IN_ONE = 0.5
_TELLING_CELLS = 150


def fingerprint(cuts: Iterable[Cut]) -> bytes:
    parts = []
    for cut in cuts:
        ink = cut.inside(cut.handwriting(_INK), 0.75 if cut.found else 1000)
        if min(ink.shape) < _PIXELS_PER_CELL:
            parts.append(_SHAPE.pack(0, 0))
            continue
        cells = shrink(ink, _PIXELS_PER_CELL) > 40
        parts += [_SHAPE.pack(*cells.shape), np.packbits(cells).tobytes()]
    return zlib.compress(b"".join(parts))


def differ(first: bytes, second: bytes) -> bool:
    """Whether some box holds other handwriting. Boxes that either scan lacks are passed over."""
    for one, other in zip(_boxes(first), _boxes(second), strict=False):
        if one.size and one.shape == other.shape:
            less, more = sorted((_stray(one, other), _stray(other, one)))
            if less > _STRAY_IN_BOTH or more > _STRAY_IN_ONE:
                return True
    return False


def is_telling(mark: bytes) -> bool:
    """False for so little writing, such as one cross, that two students' may well be alike."""
    return sum(cv2.countNonZero(box) for box in _boxes(mark) if box.size) >= _TELLING_CELLS


def _stray(ink: Mask, other: Mask) -> float:
    alone = cv2.countNonZero(ink & ~widen(other, 1))
    return alone / cv2.countNonZero(ink) if alone >= _NOISE_CELLS else 0


def _boxes(mark: bytes) -> Iterator[Mask]:
    data, start = zlib.decompress(mark) if mark else b"", 0
    while start < len(data):
        height, width = _SHAPE.unpack_from(data, start)
        start, length = start + _SHAPE.size, -(-height * width // 8)
        bits = np.unpackbits(np.frombuffer(data[start : start + length], np.uint8))
        yield bits[: height * width].reshape(height, width) * np.uint8(255)
        start += length
