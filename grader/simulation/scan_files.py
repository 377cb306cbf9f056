"""Save simulated scans as scanners and phones do."""

import io
from collections.abc import Iterable
from pathlib import Path

import PIL.Image
import pypdfium2 as pdfium

from grader.reading.crop import Grey
from grader.simulation.damage import black_and_white

DPI = 200
_JPEG_QUALITY = 75


def write_scan(path: Path, pages: Iterable[Grey], dpi: int = DPI) -> Path:
    """The suffix picks the format: a PDF of JPEGs, a 1-bit TIFF, or one page as JPEG or PNG."""
    path.parent.mkdir(parents=True, exist_ok=True)
    match path.suffix.lower():
        case ".pdf":
            _write_pdf(path, pages, dpi)
        case ".tif" | ".tiff":
            first, *rest = (PIL.Image.fromarray(black_and_white(page) > 0) for page in pages)
            first.save(
                path, save_all=True, append_images=rest, compression="group4", dpi=(dpi, dpi)
            )
        case _:
            [page] = pages
            PIL.Image.fromarray(page).save(path, quality=_JPEG_QUALITY, dpi=(dpi, dpi))
    return path


def _write_pdf(path: Path, pages: Iterable[Grey], dpi: int) -> None:
    with pdfium.PdfDocument.new() as document:
        for page in pages:
            # Setting a page's content takes PDFium a walk over the whole document that it is in.
            with pdfium.PdfDocument.new() as single:
                _add_picture(single, page, dpi)
                document.import_pages(single)
        document.save(path)


def _add_picture(document: pdfium.PdfDocument, page: Grey, dpi: int) -> None:
    jpeg = io.BytesIO()
    PIL.Image.fromarray(page).save(jpeg, "JPEG", quality=_JPEG_QUALITY)
    size = [side * 72 / dpi for side in page.shape[::-1]]
    picture, sheet = pdfium.PdfImage.new(document), document.new_page(*size)
    picture.load_jpeg(jpeg, inline=True)
    picture.set_matrix(pdfium.PdfMatrix().scale(*size))
    sheet.insert_obj(picture)
    sheet.gen_content()
    sheet.close()
