"""The marks by which a scanned page is found again: rings, two codes and the sheet number.

Printed paper outlives any version of the program, so nothing here may change without a new
`_VERSION`. All lengths are millimetres from the top left.

    ◎ ·········· header ·········· ▦ ◎      Six rings align the page, and any three will do. The
                                            middle pair sits above the centre, which tells up
    ◎                                ◎      from down, and clear of every punching pattern.
                                            The codes and the number stand in three different
    ◎ ▦ ······ footer ·· 0017-02-4839 ◎     corners, so no one accident takes two of them.
"""

import math
import re
import zlib
from itertools import groupby

import numpy as np
import zxingcpp
from numpy.typing import NDArray

from grader.evidence import PageCode
from grader.geometry import grown
from grader.layout import Rect

Size = tuple[float, float]
Point = tuple[float, float]
Stroke = tuple[Point, ...]

MAX_SHEETS = 9999
MAX_PAGES = 99

# Content keeps this far from the edges, except in `header_rect` and `footer_rect`.
FREE_SIDE_MM = 16.0
FREE_TOP_MM = 21.5
FREE_BOTTOM_MM = 21.5

RING_RADIUS_MM = 2.75
RING_WIDTH_MM = 0.75
DOT_RADIUS_MM = 0.95
_RING_INSET_MM = 10.0
_MIDDLE_RINGS_AT = 0.43  # of the page's height

CODE_MODULES = 21
CODE_SIDE_MM = CODE_MODULES * 0.55
_CODE_INSET_MM = _RING_INSET_MM - RING_RADIUS_MM

GLYPH_PITCH_MM = 2.5
GLYPH_PEN_MM = 0.36
_GLYPH_WIDTH_MM = 1.55
_GLYPH_HEIGHT_MM = 2.8
_NUMBER_HEIGHT_MM = 4.5
NUMBER_PATTERN = "0000-00-0000"

_VERSION = "G1"
_EXAM_LENGTH = 6
_PAYLOAD = re.compile(rf"{_VERSION}([0-9A-Z]{{{_EXAM_LENGTH}}})([0-9]{{4}})([0-9]{{2}})")


def payload(code: PageCode) -> str:
    text = f"{_VERSION}{code.exam}{code.sheet:04}{code.page:02}"
    if parse_payload(text) != code:
        raise ValueError(f"{code} does not fit into a page code")
    return text


def parse_payload(text: str) -> PageCode | None:
    match = _PAYLOAD.fullmatch(text)
    return PageCode(match[1], int(match[2]), int(match[3])) if match else None


def printed_number(code: PageCode) -> str:
    """Sheet, page, and check digits that tie both to the exam."""
    check = zlib.crc32(payload(code).encode("ascii")) % 10_000
    return f"{code.sheet:04}-{code.page:02}-{check:04}"


def ring_centres(size_mm: Size) -> tuple[Point, ...]:
    """Row by row from the top, left before right."""
    width, height = size_mm
    rows = (_RING_INSET_MM, round(height * _MIDDLE_RINGS_AT), height - _RING_INSET_MM)
    return tuple((x, y) for y in rows for x in (_RING_INSET_MM, width - _RING_INSET_MM))


def code_rects(size_mm: Size) -> tuple[Rect, Rect]:
    """Top right and bottom left."""
    width, height = size_mm
    side = CODE_SIDE_MM
    return (
        (width - FREE_SIDE_MM - side, _CODE_INSET_MM, side, side),
        (FREE_SIDE_MM, height - _CODE_INSET_MM - side, side, side),
    )


def number_rect(size_mm: Size) -> Rect:
    width, height = size_mm
    length = len(NUMBER_PATTERN) * GLYPH_PITCH_MM
    top = height - _RING_INSET_MM - _NUMBER_HEIGHT_MM / 2
    return (width - FREE_SIDE_MM - length, top, length, _NUMBER_HEIGHT_MM)


def header_rect(size_mm: Size) -> Rect:
    """The part of the top margin that is free for a running title."""
    right = code_rects(size_mm)[0][0] - 4
    return (FREE_SIDE_MM, _CODE_INSET_MM, right - FREE_SIDE_MM, CODE_SIDE_MM)


def footer_rect(size_mm: Size) -> Rect:
    """The part of the bottom margin that is free for a running footer."""
    x, y, side, _ = code_rects(size_mm)[1]
    left = x + side + 4
    return (left, y, number_rect(size_mm)[0] - 4 - left, side)


def marked_rects(size_mm: Size) -> tuple[Rect, ...]:
    """Everything that the overlay covers, with the clear space that each mark needs."""
    r = RING_RADIUS_MM
    rings = ((x - r, y - r, 2 * r, 2 * r) for x, y in ring_centres(size_mm))
    inked = (*rings, *code_rects(size_mm), number_rect(size_mm))
    return tuple(grown(rect, 1.5) for rect in inked)


def code_modules(code: PageCode) -> NDArray[np.bool_]:
    """The QR symbol, dark modules true. A quarter of it may be lost."""
    symbol = zxingcpp.create_barcode(payload(code), zxingcpp.BarcodeFormat.QRCode, ec_level="Q")
    return np.asarray(zxingcpp.write_barcode_to_image(symbol, add_quiet_zones=False)) < 128


def _arc(x: float, y: float, radius_x: float, radius_y: float, start: int, end: int) -> Stroke:
    angles = np.radians(np.linspace(start, end, abs(end - start) // 20 + 2))
    return tuple((x + radius_x * math.cos(a), y - radius_y * math.sin(a)) for a in angles)


# Technical lettering in a unit square. Drawn here, not set in a font, so that intake knows the
# exact shape of every digit that it has to read back.
_SIX = _arc(0.8, 0.66, 0.8, 0.66, 95, 180) + _arc(0.5, 0.69, 0.5, 0.31, 180, -180)
_GLYPHS: dict[str, tuple[Stroke, ...]] = {
    "0": ((*_arc(0.5, 0.3, 0.5, 0.3, 0, 180), *_arc(0.5, 0.7, 0.5, 0.3, 180, 360), (1, 0.3)),),
    "1": (((0.15, 0.24), (0.65, 0), (0.65, 1)),),
    "2": ((*_arc(0.5, 0.26, 0.47, 0.26, 165, -30), (0, 1), (1, 1)),),
    "3": (((0.05, 0), (0.95, 0), *_arc(0.48, 0.7, 0.52, 0.3, 100, -155)),),
    "4": (((0.5, 0), (0, 0.76), (1, 0.76)), ((0.76, 0.48), (0.76, 1))),
    "5": (((0.9, 0), (0.14, 0), *_arc(0.47, 0.68, 0.53, 0.32, 138, -150)),),
    "6": (_SIX,),
    "7": (((0, 0), (1, 0), (0.32, 1)),),
    "8": (_arc(0.5, 0.225, 0.42, 0.225, 0, 360), _arc(0.5, 0.725, 0.5, 0.275, 0, 360)),
    "9": (tuple((1 - x, 1 - y) for x, y in _SIX),),
    "-": (((0.2, 0.55), (0.8, 0.55)),),
}


def glyph_strokes(character: str) -> tuple[Stroke, ...]:
    """One character of the printed number, from the top left of its cell."""
    left = (GLYPH_PITCH_MM - _GLYPH_WIDTH_MM) / 2
    top = (_NUMBER_HEIGHT_MM - _GLYPH_HEIGHT_MM) / 2
    return tuple(
        tuple((left + x * _GLYPH_WIDTH_MM, top + y * _GLYPH_HEIGHT_MM) for x, y in stroke)
        for stroke in _GLYPHS[character]
    )


def overlay_svg(code: PageCode, size_mm: Size) -> str:
    """All marks of one page, on a transparent ground of the page's size."""
    width, height = size_mm
    rings = "".join(
        f'<circle cx="{x:g}" cy="{y:g}" r="{RING_RADIUS_MM - RING_WIDTH_MM / 2:g}" fill="none" '
        f'stroke="#000" stroke-width="{RING_WIDTH_MM:g}"/>'
        f'<circle cx="{x:g}" cy="{y:g}" r="{DOT_RADIUS_MM:g}"/>'
        for x, y in ring_centres(size_mm)
    )
    modules = _modules_path(code_modules(code))
    codes = "".join(
        f'<path transform="translate({x:g} {y:g}) scale({side / CODE_MODULES:g})" d="{modules}"/>'
        for x, y, side, _ in code_rects(size_mm)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:g}mm" height="{height:g}mm" '
        f'viewBox="0 0 {width:g} {height:g}">{rings}{codes}'
        f'<path fill="none" stroke="#000" stroke-width="{GLYPH_PEN_MM:g}" stroke-linecap="round" '
        f'stroke-linejoin="round" d="{_number_path(code, size_mm)}"/></svg>'
    )


def _modules_path(modules: NDArray[np.bool_]) -> str:
    runs = []
    for y, row in enumerate(modules.tolist()):
        x = 0
        for dark, run in groupby(row):
            length = len(list(run))
            if dark:
                runs.append(f"M{x} {y}h{length}v1h-{length}z")
            x += length
    return "".join(runs)


def _number_path(code: PageCode, size_mm: Size) -> str:
    left, top, _, _ = number_rect(size_mm)
    return "".join(
        "M" + "L".join(f"{left + n * GLYPH_PITCH_MM + x:.2f} {top + y:.2f}" for x, y in stroke)
        for n, character in enumerate(printed_number(code))
        for stroke in glyph_strokes(character)
    )
