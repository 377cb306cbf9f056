"""The pages of a PDF as images, and whether a PDF is a scan at all."""

import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import pypdfium2 as pdfium
from pypdfium2 import raw

from grader.intake.codes import search_codes
from grader.intake.scan import Scan, check_size, decode_jpeg
from grader.reading.crop import Grey
from solutions.errors import InputError

POINTS_PER_MM = 72 / 25.4
# The long side of a rendered page, in pixels: from A4 at 200 dpi to A3 at 300 dpi.
_FEWEST_PIXELS = 2339
_MOST_PIXELS = 5000
_SAMPLED_PAGES = 4
_DAMAGED_PAGE = "this page is damaged. Scan it again."

# PDFium may not be called from two threads at once, not even for different files.
PDFIUM_LOCK = threading.RLock()


class PdfFile:
    def __init__(self, path: Path) -> None:
        try:
            with PDFIUM_LOCK:
                self._document = pdfium.PdfDocument(path)
        except (pdfium.PdfiumError, OSError) as error:
            if getattr(error, "err_code", None) in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY):
                raise InputError("this PDF needs a password. Save it without one.") from error
            raise InputError(
                "this is no PDF, or it is damaged or cut short. Copy or scan it again."
            ) from error
        self.size = path.stat().st_size
        with path.open("rb") as file:
            file.seek(max(0, self.size - 4096))
            self.cut_short = b"%%EOF" not in file.read()

    def close(self) -> None:
        with PDFIUM_LOCK:
            self._document.close()

    def count(self) -> int:
        with PDFIUM_LOCK:
            return len(self._document)

    def keywords(self) -> str:
        with PDFIUM_LOCK:
            return str(self._document.get_metadata_value("Keywords"))

    def scan(self, index: int) -> Scan:
        with self._page(index) as page:
            objects = list(page.get_objects())
            images = [item for item in objects if item.type == raw.FPDF_PAGEOBJ_IMAGE]
            for image in images:
                check_size(*image.get_px_size())
            if scan := _embedded_jpeg(page, objects):
                return scan
            grey = _render(page, _pixels_per_point(page, images))
            # PDFium draws nothing for what it cannot decode, and that must not pass as blank.
            if grey.min() == grey.max():
                if self.cut_short:
                    raise InputError(_DAMAGED_PAGE)
                for image in images:
                    image.get_bitmap()
            return Scan(grey)

    def render(self, index: int, px_per_mm: float) -> Grey:
        with self._page(index) as page:
            return _render(page, px_per_mm / POINTS_PER_MM)

    def is_typed(self, index: int) -> bool:
        """Whether a page shows real text, as against a picture with or without an OCR layer."""
        with self._page(index) as page:
            objects = list(page.get_objects())
            images = (item for item in objects if item.type == raw.FPDF_PAGEOBJ_IMAGE)
            if any(_share_of_page(page, image) > 0.6 for image in images):
                return False
            return any(item.type == raw.FPDF_PAGEOBJ_TEXT and _shows(item) for item in objects)

    @contextmanager
    def _page(self, index: int) -> Iterator[Any]:
        try:
            with PDFIUM_LOCK, closing(self._document[index - 1]) as page:
                yield page
        except pdfium.PdfiumError as error:
            raise InputError(_DAMAGED_PAGE) from error


def is_scan(path: Path) -> bool:
    """False for typed work. Our sheets filled in on a tablet are scans, and so is a broken file."""
    try:
        with closing(PdfFile(path)) as pdf:
            typed = [pdf.is_typed(index) for index in _sample(pdf)]
    except InputError:
        return True
    return not any(typed) or holds_our_pages(path)


def holds_our_pages(path: Path) -> bool:
    """Whether one of a few pages, from the start and from all through, carries a page code."""
    try:
        with closing(PdfFile(path)) as pdf:
            return any(search_codes(pdf.scan(index).grey) for index in _sample(pdf))
    except InputError:
        return False


def _sample(pdf: PdfFile) -> list[int]:
    count = pdf.count()
    spread = range(1, count + 1, max(1, count // _SAMPLED_PAGES) | 1)  # odd: fronts and backs
    return sorted({*range(1, min(count, _SAMPLED_PAGES) + 1), *spread})


def _shows(item: Any) -> bool:
    if item.type == raw.FPDF_PAGEOBJ_TEXT:
        return bool(raw.FPDFTextObj_GetTextRenderMode(item) != raw.FPDF_TEXTRENDERMODE_INVISIBLE)
    return bool(item.type != raw.FPDF_PAGEOBJ_FORM)  # a form's contents are listed after it


def _share_of_page(page: Any, image: Any) -> float:
    matrix = image.get_matrix()
    width, height = page.get_size()
    return float(abs(matrix.a * matrix.d - matrix.b * matrix.c) / (width * height))


def _embedded_jpeg(page: Any, objects: list[Any]) -> Scan | None:
    """The page's JPEG as it is, if that is all there is to see."""
    shown = [item for item in objects if _shows(item)]
    if len(shown) != 1 or raw.FPDFPage_GetAnnotCount(page):
        return None
    image = shown[0]
    if image.type != raw.FPDF_PAGEOBJ_IMAGE or image.level:
        return None
    if image.get_filters(skip_simple=True) != ["DCTDecode"]:
        return None
    matrix, (width, height) = image.get_matrix(), image.get_px_size()
    across, up = complex(matrix.a, matrix.b) / width, complex(matrix.c, matrix.d) / height
    mirrored_or_stretched = abs(up - 1j * across) > 0.1 * abs(across)
    if mirrored_or_stretched or _share_of_page(page, image) > 1.2:  # a page may show one half
        return None
    turns = page.get_rotation() // 90 - round(np.angle(across, deg=True) / 90)
    scan = decode_jpeg(bytes(image.get_data(decode_simple=True)), turns)
    # A dark image may be stored inverted, which only rendering undoes.
    return scan if scan and scan.grey[::32, ::32].mean() > 80 else None


def _pixels_per_point(page: Any, images: list[Any]) -> float:
    """That of the finest large image, so that a 1-bit scan comes out dot for dot."""
    long_side = max(page.get_size())
    finest = min(long_side * 200 / 72, _MOST_PIXELS)
    for image in images:
        if (share := _share_of_page(page, image)) > 0.25 and not image.level:
            pixels = np.prod(image.get_px_size()) / share
            finest = max(finest, np.sqrt(pixels * long_side / min(page.get_size())))
    while finest > _MOST_PIXELS:
        finest /= 2
    # PDFium rounds the size up, and one pixel too many would blur every line.
    return float((max(round(finest), _FEWEST_PIXELS) - 0.01) / long_side)


def _render(page: Any, scale: float) -> Grey:
    with closing(page.render(scale=scale, grayscale=True)) as bitmap:
        return np.array(bitmap.to_numpy(), np.uint8).reshape(bitmap.height, bitmap.width)
