"""Open the lecturer's PDF and turn it into plain, upright pages."""

import ctypes
import io
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import pypdfium2.raw as pdfium_c

from grader import page_marks
from grader.geometry import between
from grader.layout import Rect
from grader.own_paper.rendering import MM_PER_POINT
from grader.page_marks import MAX_PAGES, Size
from reports.typesetter import TypesettingError, typeset
from solutions.errors import InputError

MAX_BYTES = 100_000_000
SIDES_MM = (140, 450)  # A5 to A3
_DEVICE_STEPS = 100_000


@dataclass(frozen=True, slots=True)
class FormField:
    name: str
    rect_mm: Rect


@dataclass(frozen=True, slots=True)
class SourcePage:
    size_mm: Size
    fields: tuple[FormField, ...]


@dataclass(frozen=True, slots=True)
class SourcePdf:
    pdf: bytes  # with no rotation flag, crop box or form left in it
    pages: tuple[SourcePage, ...]


def open_source(path: Path, *, shrink: bool = False) -> SourcePdf:
    """With `shrink`, each page is made small enough to leave the page marks free."""
    flat = io.BytesIO()
    with _open(path) as document:
        document.init_forms()
        pages = [_flatten(path, page) for page in document]
        document.save(flat, flags=pdfium_c.FPDF_REMOVE_SECURITY)
    areas = [_free_area(page.size_mm) if shrink else (0, 0, *page.size_mm) for page in pages]
    placed = [{"size_mm": p.size_mm, "area_mm": a} for p, a in zip(pages, areas, strict=True)]
    try:
        upright = typeset("sheet/source.typ.j2", {"pages": placed}, {"source.pdf": flat.getvalue()})
    except TypesettingError as error:
        raise InputError(
            f"{path}: its pages cannot be copied ({error}). Print it to a new PDF and give that."
        ) from error
    return SourcePdf(upright.pdf, tuple(map(_moved, pages, areas)))


def _open(path: Path) -> pdfium.PdfDocument:
    if not path.is_file():
        raise InputError(f"{path}: there is no such file. Give the blank exam as a PDF.")
    if path.stat().st_size > MAX_BYTES:
        raise InputError(
            f"{path}: a blank exam can have {MAX_BYTES // 10**6} MB at most. "
            "Export it with smaller pictures."
        )
    try:
        document = pdfium.PdfDocument(path.read_bytes())
    except pdfium.PdfiumError as error:
        if error.err_code == pdfium_c.FPDF_ERR_PASSWORD:
            raise InputError(f"{path}: it has a password. Save a copy without one.") from error
        raise InputError(
            f"{path}: this is no PDF, or a damaged one. Export the blank exam as a PDF."
        ) from error
    if len(document) >= MAX_PAGES:
        raise InputError(
            f"{path}: it has {len(document)} pages, and an exam must have fewer than {MAX_PAGES}. "
            "Give one blank exam, not the whole pile."
        )
    return document


def _flatten(path: Path, page: pdfium.PdfPage) -> SourcePage:
    width, height = (round(side * MM_PER_POINT, 1) for side in page.get_size())
    if not SIDES_MM[0] <= min(width, height) <= max(width, height) <= SIDES_MM[1]:
        raise InputError(
            f"{path}: a page measures {width:.0f} × {height:.0f} mm. "
            "Export it on paper from A5 to A3."
        )
    fields = []
    for index in range(pdfium_c.FPDFPage_GetAnnotCount(page)):
        annotation = pdfium_c.FPDFPage_GetAnnot(page, index)
        if pdfium_c.FPDFAnnot_GetSubtype(annotation) == pdfium_c.FPDF_ANNOT_WIDGET:
            fields.append(_form_field(page, annotation, (width, height)))
        pdfium_c.FPDFPage_CloseAnnot(annotation)
    pdfium_c.FPDFPage_Flatten(page, pdfium_c.FLAT_PRINT)
    return SourcePage((width, height), tuple(fields))


def _form_field(page: pdfium.PdfPage, annotation: object, size_mm: Size) -> FormField:
    name = (ctypes.c_ushort * 256)()
    pdfium_c.FPDFAnnot_GetStringValue(annotation, b"T", name, ctypes.sizeof(name))
    rect = pdfium_c.FS_RECTF()
    pdfium_c.FPDFAnnot_GetRect(annotation, rect)
    device = pdfium.PdfPosConv(page, (0, 0, _DEVICE_STEPS, _DEVICE_STEPS, 0))
    corners = [device.to_bitmap(rect.left, rect.top), device.to_bitmap(rect.right, rect.bottom)]
    (left, top), (right, bottom) = (np.sort(corners, axis=0) / _DEVICE_STEPS * size_mm).tolist()
    text = bytes(name).decode("utf-16-le", errors="replace").partition("\0")[0]
    return FormField(text, (left, top, right - left, bottom - top))


def _free_area(size_mm: Size) -> Rect:
    width, height = size_mm
    scale = min(
        1 - 2 * page_marks.FREE_SIDE_MM / width,
        1 - (page_marks.FREE_TOP_MM + page_marks.FREE_BOTTOM_MM) / height,
    )
    return ((1 - scale) * width / 2, (1 - scale) * height / 2, scale * width, scale * height)


def _moved(page: SourcePage, area: Rect) -> SourcePage:
    left, top, scale = area[0], area[1], area[2] / page.size_mm[0]
    fields = []
    for field in page.fields:
        x, y, width, height = (side * scale for side in field.rect_mm)
        x, y = left + x, top + y
        fields.append(FormField(field.name, between(x, y, x + width, y + height)))
    return SourcePage(page.size_mm, tuple(fields))
