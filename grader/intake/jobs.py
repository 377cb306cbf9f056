"""The work that one process does: decode the pages that it is given, and read them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from grader.evidence import Finding, Page
from grader.intake.image_files import ImageFile
from grader.intake.pdf import PdfFile
from grader.intake.sources import Kind, Source
from grader.layout import SHEETS_FILE, Box, Printing, Sheet
from grader.store.images import ImageFolder
from solutions.errors import InputError

if TYPE_CHECKING:
    from grader.intake.page_reader import PageReader

# PDFium keeps all that it has read until the file is closed, so a long one is opened anew.
_BYTES_PER_OPENING = 60 * 10**6


@dataclass(frozen=True, slots=True)
class ScanInFile:
    source: Source
    index: int
    second_try: bool = False

    @property
    def id(self) -> str:
        return f"{self.source.digest[:16]}-{self.index:05}"

    def unread(self, note: str = "") -> Page:
        source = self.source
        return Page(
            self.id, source.digest, source.name, self.index, None, Finding.UNREADABLE, note=note
        )


def open_scans(source: Source) -> PdfFile | ImageFile:
    return PdfFile(source.path) if source.kind is Kind.PDF else ImageFile(source.path)


def page_reader(printing: Printing, work: Path, images: ImageFolder) -> "PageReader":
    from grader.intake.page_reader import PageReader  # a process that only deals out needs none

    return PageReader(printing, work / SHEETS_FILE, images)


class Job:
    def __init__(self, printing: Printing, work: Path, images: ImageFolder) -> None:
        self._reader = page_reader(printing, work, images)
        self._images = images
        self._open: tuple[Source, PdfFile | ImageFile] | None = None
        self._pages_until_reopening = 0.0

    def __call__(self, scans: Sequence[ScanInFile]) -> list[Page]:
        return [page for scan in scans for page in self._read(scan)]

    def close(self) -> None:
        if self._open:
            self._open[1].close()
        self._open = None

    def _read(self, scan: ScanInFile) -> list[Page]:
        try:
            decoded = self._file(scan.source).scan(scan.index)
        except InputError as error:
            self.close()
            return [scan.unread(str(error))]
        try:
            return self._reader.read(decoded, scan.unread())
        except (OSError, InputError):
            raise
        except Exception as error:  # noqa: BLE001  # a fault of ours on one page must not stop all
            note = f"grader failed on this page ({error!r}). Please report that, and scan it again."
            return [replace(scan.unread(note), image=self._images.put(*decoded.encoded()))]

    def _file(self, source: Source) -> PdfFile | ImageFile:
        if self._open is None or self._open[0] != source or self._pages_until_reopening <= 0:
            self.close()
            file = open_scans(source)
            self._open, self._pages_until_reopening = (source, file), math.inf
            if isinstance(file, PdfFile):
                self._pages_until_reopening = _BYTES_PER_OPENING * file.count() / file.size
        self._pages_until_reopening -= 1
        return self._open[1]


def without_givens(printing: Printing) -> Printing:
    """All that a worker needs, with equal boxes shared so that 2,000 sheets stay small."""
    shared: dict[object, tuple[Box, ...]] = {}
    sheets = {
        number: Sheet(
            number,
            tuple(replace(p, boxes=shared.setdefault(p.boxes, p.boxes)) for p in sheet.pages),
            {},
            sheet.student,
        )
        for number, sheet in printing.sheets.items()
    }
    return replace(printing, sheets=sheets)
