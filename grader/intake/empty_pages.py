"""What the printer put in and round each box, so that it is not taken for handwriting."""

from collections.abc import Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np

from grader.evidence import PageCode
from grader.geometry import grown
from grader.intake.codes import search_codes
from grader.intake.ink import Mask, darker_than, widen
from grader.intake.outlines import Probes, Sides
from grader.intake.pdf import PdfFile
from grader.intake.pictures import shrink, warp
from grader.intake.rings import Points, rect_corners
from grader.layout import Box, BoxKind, PageLayout, Printing
from grader.reading.crop import Grey
from solutions.errors import InputError

FREE_PX_PER_MM = 4
_RENDERED_PX_PER_MM = 8
_KEPT_PAGES = 40
_LEEWAY_MM = 0.5  # for ink that spreads and alignment that is not perfect
_OVERRUN_MM = 3.0
_PUNCHED_MM = 16.0

# Pixels per millimetre, and the margin in millimetres, at which each kind of box is cut out.
_CUTS = {
    BoxKind.RESULT: (8, 4.0),
    BoxKind.DESIGNATION: (8, 4.0),
    BoxKind.DIGIT: (8, 4.0),
    BoxKind.TICK: (8, 2.0),
}
_CUT_OF_OTHERS = (4, 1.0)


@dataclass(frozen=True, slots=True)
class EmptyBox:
    px_per_mm: int
    margin_mm: float
    unprinted: Mask  # of the box with its margin
    lettering: Mask | None  # the print that is no box's outline, if there is any
    sides: Sides  # ruled darkly enough to be found in any scan
    filled_in: bool  # something is printed inside, as the digits of a sheet with a name are


@dataclass(frozen=True, slots=True)
class EmptyPage:
    boxes: tuple[tuple[Box, EmptyBox], ...]
    corners: Points  # four for each box
    probes: Probes
    free: Mask | None  # the paper that is neither printed nor any box's; None if that is unknown


class EmptyPages:
    def __init__(self, printing: Printing, sheets_pdf: Path) -> None:
        self._printing = printing
        self._sheets_pdf = sheets_pdf
        sheets = (printing.sheets[number] for number in sorted(printing.sheets))
        order = ((page.sheet, page.page) for sheet in sheets for page in sheet.pages)
        self._indices = {place: index for index, place in enumerate(order, 1)}
        self._kept: dict[object, EmptyPage] = {}

    def page(self, layout: PageLayout) -> EmptyPage:
        """That page of any sheet with the same boxes. Its givens may be others."""
        has_number = any(box.kind is BoxKind.DIGIT for box in layout.boxes)
        student = self._printing.sheets[layout.sheet].student if has_number else None
        alike = (layout.page, layout.boxes, student)
        self._kept[alike] = page = self._kept.pop(alike, None) or self.very_page(layout)
        if len(self._kept) > _KEPT_PAGES:
            del self._kept[next(iter(self._kept))]
        return page

    def very_page(self, layout: PageLayout) -> EmptyPage:
        outlines, picture = _draw_outlines(layout, layout.boxes), self._render(layout)
        free = None if picture is None else _free_paper(layout, picture)
        if picture is None:
            picture = _draw_outlines(layout, [box for box in layout.boxes if box.kind in _CUTS])
        empty = [_empty_box(box, picture, outlines) for box in layout.boxes]
        rects = [box.rect_mm for box in layout.boxes]
        return EmptyPage(
            tuple(zip(layout.boxes, empty, strict=True)),
            np.array([rect_corners(rect) for rect in rects]).reshape(-1, 2),
            Probes.of(rects, [box.sides for box in empty]),
            free,
        )

    def _render(self, layout: PageLayout) -> Grey | None:
        """None if sheets.pdf is gone or was replaced. Print in a box then goes to a person."""
        with suppress(InputError), closing(PdfFile(self._sheets_pdf)) as pdf:
            if not self._printing.has_codes:
                return pdf.render(layout.page, _RENDERED_PX_PER_MM)
            picture = pdf.render(self._indices[layout.sheet, layout.page], _RENDERED_PX_PER_MM)
            expected = PageCode(self._printing.exam, layout.sheet, layout.page)
            corner = picture[: 25 * _RENDERED_PX_PER_MM, -35 * _RENDERED_PX_PER_MM :]
            if all(sighting.code == expected for sighting in search_codes(corner)):
                return picture
        return None


def _draw_outlines(layout: PageLayout, boxes: Sequence[Box]) -> Grey:
    scale = _RENDERED_PX_PER_MM
    picture = np.full([round(side * scale) for side in layout.size_mm[::-1]], 255, np.uint8)
    for x, y, width, height in (box.rect_mm for box in boxes):
        corners = [(int(a * scale), int(b * scale)) for a, b in ((x, y), (x + width, y + height))]
        cv2.rectangle(picture, corners[0], corners[1], (0,), 2)
    return picture


def _free_paper(layout: PageLayout, picture: Grey) -> Mask:
    scale = FREE_PX_PER_MM
    printed = darker_than(shrink(picture, _RENDERED_PX_PER_MM // scale), 235)
    free = ~widen(printed, scale)
    for box in layout.boxes:
        # Writing that runs over an outline is still that box's.
        x, y, width, height = (round(side * scale) for side in grown(box.rect_mm, _OVERRUN_MM))
        free[max(y, 0) : y + height, max(x, 0) : x + width] = 0
    edge = round(_PUNCHED_MM * scale)
    free[:edge] = free[-edge:] = free[:, :edge] = free[:, -edge:] = 0
    return free


def _empty_box(box: Box, picture: Grey, outlines: Grey) -> EmptyBox:
    px_per_mm, margin_mm = _CUTS.get(box.kind, _CUT_OF_OTHERS)
    scale = _RENDERED_PX_PER_MM
    flat = np.array([[scale, 0, -0.5], [0, scale, -0.5], [0, 0, 1]])
    rect = grown(box.rect_mm, margin_mm)
    part, ruled = (warp(image, flat, rect, px_per_mm) for image in (picture, outlines))
    leeway, margin = round(_LEEWAY_MM * px_per_mm), round(margin_mm * px_per_mm)
    ink = darker_than(part, 235)
    lettering = ink & ~widen(darker_than(ruled, 235), leeway + 1)
    dark = widen(darker_than(part, 150), leeway) > 0
    inner = slice(margin, -margin)
    edges = (dark[margin, inner], dark[-margin, inner], dark[inner, margin], dark[inner, -margin])
    top, bottom, left, right = (bool(edge.size and edge.mean() > 0.9) for edge in edges)
    return EmptyBox(
        px_per_mm,
        margin_mm,
        ~widen(ink, leeway),
        widen(lettering, leeway // 2) if lettering.any() else None,
        (top, bottom, left, right),
        bool(lettering[inner, inner].any()),
    )
