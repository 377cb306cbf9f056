"""Pictures of the blank paper."""

import hashlib

import numpy as np
import pypdfium2 as pdfium

from grader.reading.crop import Grey

MM_PER_POINT = 25.4 / 72


def render(pdf: bytes, page: int, px_per_mm: float) -> Grey:
    """Pages count from 1."""
    with pdfium.PdfDocument(pdf) as document:
        bitmap = document[page - 1].render(scale=px_per_mm * MM_PER_POINT, grayscale=True)
        return np.array(bitmap.to_numpy(), dtype=np.uint8)


def look_digest(pdf: bytes, page_count: int) -> str:
    """Stays the same when a PDF is made again with nothing but a new date in it."""
    digest = hashlib.sha256()
    for page in range(1, page_count + 1):
        digest.update(np.packbits(render(pdf, page, 4) < 160).tobytes())
    return digest.hexdigest()
