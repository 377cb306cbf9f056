"""Opens one file that may be free-form work. This runs in a worker: a PDF can crash or hang."""

import unicodedata
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from grader.evidence import Finding, Page
from grader.intake.codes import search_codes
from grader.intake.jobs import ScanInFile, open_scans
from grader.intake.pdf import PdfFile
from grader.intake.scan import Scan
from grader.intake.sources import Source
from grader.layout import Printing
from grader.store.images import ImageFolder
from grader.tabular import decode_text
from grader.working.pdf_text import page_text
from solutions.errors import InputError

if TYPE_CHECKING:
    from grader.intake.locating import MarkLocator
    from grader.own_paper.recognition import PrintLocator

MAX_PAGES = 100
MAX_CHARACTERS = 300_000


@dataclass(frozen=True, slots=True)
class Document:
    text: str  # what was typed
    pages: tuple[Page, ...] = ()  # those that were scanned, or show a picture


def read_text_file(source: Source) -> Document:
    with source.path.open("rb") as file:
        data = file.read(4 * MAX_CHARACTERS + 4)
    text = decode_text(data)[0]
    if "\0" in text:
        raise InputError("this is no text file. Save the working as PDF or as plain text.")
    return Document(_checked(text))


def _checked(text: str) -> str:
    if len(text) > MAX_CHARACTERS:
        raise InputError(f"working may have {MAX_CHARACTERS:,} characters. Shorten the file.")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


class DocumentReader:
    def __init__(self, printing: Printing | None, sheets_pdf: Path, images: ImageFolder) -> None:
        self._printing, self._sheets_pdf, self._images = printing, sheets_pdf, images

    def __call__(self, source: Source) -> Document | None:
        """None for a file that holds pages of our own sheets."""
        with closing(open_scans(source)) as file:
            if (count := file.count()) > MAX_PAGES:
                if any(self._is_ours(file.scan(index)) for index in range(1, 5)):
                    return None
                raise InputError(f"one student's working may have {MAX_PAGES} pages. Split it.")
            if file.cut_short or not count:
                raise InputError("the file is cut short. Copy or download it again.")
            indices = range(1, count + 1)
            typed = {n for n in indices if isinstance(file, PdfFile) and file.is_typed(n)}
            texts = dict(_typed_pages(source.path, typed)) if typed else {}
            kept = {}
            for index in indices:
                text, has_picture = texts.get(index, ("", True))
                if has_picture or not text or self._printing or index == 1:
                    scan = file.scan(index)
                    if self._is_ours(scan):
                        return None
                    if has_picture or not text:
                        kept[index] = scan.upright().encoded()
        text = _checked("\n".join(text for text, _ in texts.values()))
        pages = (
            replace(ScanInFile(source, n).unread(), image=self._images.put(*encoded))
            for n, encoded in kept.items()
        )
        return Document(text, tuple(replace(page, finding=Finding.WRITING) for page in pages))

    def _is_ours(self, scan: Scan) -> bool:
        locator = self._locator
        if locator and (locator.find(scan.grey) or locator.has_rings(scan.grey)):
            return True
        return bool(search_codes(scan.grey))

    @cached_property
    def _locator(self) -> "MarkLocator | PrintLocator | None":
        from grader.intake.locating import MarkLocator
        from grader.own_paper.recognition import PrintLocator

        if not (printing := self._printing):
            return None
        return (
            MarkLocator(printing)
            if printing.has_codes
            else PrintLocator(printing, self._sheets_pdf)
        )


def _typed_pages(path: Path, typed: set[int]) -> Iterator[tuple[int, tuple[str, bool]]]:
    """The text of each, and whether it also shows what is no text."""
    import pdfplumber

    try:
        with pdfplumber.open(path, pages=sorted(typed)) as pdf:
            for page in pdf.pages:
                drawn = len(page.curves) > 3 or any(
                    min(line["width"], line["height"]) > 10 for line in page.lines
                )
                inked = any(str(each["data"].get("Subtype")) != "/'Link'" for each in page.annots)
                yield page.page_number, (page_text(page), bool(page.images or drawn or inked))
                page.close()
    except Exception as error:  # pdfminer raises anything on a damaged file
        raise InputError("the text of this PDF cannot be read. Save it as PDF again.") from error
