"""A coarse map of the handwriting in each box. It tells a second scan from a second paper.

Maps are stored and compared with those of later scans. A change of their cells is therefore a
change of the work folder's format: boxes of unlike shape are not compared, so two papers
would pass as one.
"""

import struct
import zlib
from collections.abc import Iterable, Iterator

import cv2
import numpy as np
from numpy.typing import NDArray

from grader.intake.cutting import Cut
from grader.intake.ink import Mask, darker_than, flatten, widen
from grader.intake.pictures import shrink
from grader.layout import BoxKind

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
    for cells in map(_cells, cuts):
        parts += [_SHAPE.pack(*cells.shape), np.packbits(cells).tobytes()]
    return zlib.compress(b"".join(parts), 1)


def _cells(cut: Cut) -> NDArray[np.bool_]:
    if not cut.found or min(cut.box.rect_mm[2:]) < 3:
        return np.zeros((0, 0), bool)
    if cut.box.kind in (BoxKind.RESULT, BoxKind.DESIGNATION, BoxKind.DIGIT):
        # Nothing else needs these flattened, so it is done at half the size.
        flat = flatten(shrink(cut.interior(cut.image), 2), cut.empty.px_per_mm / 2, 2)
        return shrink(darker_than(flat, _INK), _PIXELS_PER_CELL // 2) > 40
    if cut.any_ink is None:
        return np.zeros([side // _PIXELS_PER_CELL for side in cut.interior(cut.image).shape], bool)
    return shrink(cut.interior(cut.handwriting(_INK)), _PIXELS_PER_CELL) > 40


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
