"""Reads what needs an optional program: print, words in boxes, and lines on free pages.

It works from the stored pictures, so a program that is installed later catches up on all of them.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from grader.evidence import Doubt, Finding, Page, Reading
from grader.exam import Exam
from grader.intake import pictures
from grader.intake.ink import flatten
from grader.intake.jobs import without_givens
from grader.intake.workers import WorkerLostError, Workers, usable_cores
from grader.layout import SHEETS_FILE, Box, BoxKind, PageLayout, Printing
from grader.phrases import counted
from grader.progress import Progress
from grader.reading import text_models
from grader.reading.crop import Grey
from grader.store.images import ImageFolder
from grader.working import tesseract
from solutions.errors import InputError

if TYPE_CHECKING:
    from grader.intake.empty_pages import EmptyPages
    from grader.reading.lines import FreePageReader
    from grader.reading.words import WordReader

PATIENCE_SECONDS = 180
_UNREAD = Reading(doubt=Doubt.WORDS)
_PAGES_PER_WRITE = 16


@dataclass(frozen=True, slots=True)
class _Task:
    page: Page
    layout: PageLayout | None = None  # of a page with boxes for words
    may_be_print: bool = False


def read_texts(exam: Exam, jobs: int | None, progress: Progress) -> list[str]:
    """Gives notices of what could not be read."""
    models, has_tesseract = text_models.model_folder(), tesseract.is_installed()
    tasks = [t for t in _tasks(exam) if models or (t.may_be_print and has_tesseract)]
    notices = list(_work_through(exam, tasks, models, jobs, progress)) if tasks else []
    left = list(_tasks(exam))
    if not has_tesseract and (scans := sum(task.may_be_print for task in left)):
        notices.append(
            f"Scanned working, {counted(scans, 'page')}: to have print read, install Tesseract "
            f"({tesseract.HOW_TO_INSTALL}) and run grade again."
        )
    if left and not models:
        boxes = sum(len(_unread_boxes(task.page, task.layout)) for task in left)
        free = sum(task.layout is None for task in left)
        amounts = {counted(boxes, "answer") + " in words": boxes, counted(free, "free page"): free}
        notices.append(
            f"Handwriting left to a person: {' and '.join(t for t, n in amounts.items() if n)}. "
            f"To have it read, run {text_models.HOW_TO_INSTALL} and then grade again."
        )
    return notices


def _tasks(exam: Exam) -> Iterator[_Task]:
    printing, evidence = exam.printing(), exam.evidence()
    handed_in = {work.file_digest for work in evidence.typed if work.working is not None}
    for settled in exam.pile().pages:
        page = settled.scan
        if not page.image or settled.state in ("duplicate", "discarded", "blank"):
            continue
        if page.finding is Finding.WRITING:
            may_be_print = page.file_digest in handed_in and page.printed is None
            if may_be_print or (page.lines is None and not (page.printed and page.printed.text)):
                yield _Task(page, may_be_print=may_be_print)
        elif printing and page.homography and _UNREAD in page.readings.values():
            layout = printing.layout(settled.sheet or 0, settled.page or 0)
            if _unread_boxes(page, layout):
                yield _Task(page, layout)


def _unread_boxes(page: Page, layout: PageLayout | None) -> list[Box]:
    boxes = layout.boxes if layout else ()
    return [b for b in boxes if b.kind is BoxKind.WORDS and page.readings.get(b.key) == _UNREAD]


def _work_through(
    exam: Exam, tasks: Sequence[_Task], models: Path | None, jobs: int | None, progress: Progress
) -> Iterator[str]:
    printing, store = exam.printing(), exam.store
    setup = partial(
        _TextReader,
        printing and without_givens(printing),
        exam.work / SHEETS_FILE,
        store.images,
        models,
        exam.rubric.language,
    )
    read: list[Page] = []
    troubles: dict[str, Page] = {}
    with Workers(min(jobs or usable_cores(), len(tasks)), setup, PATIENCE_SECONDS) as workers:
        futures = [workers.submit(task) for task in tasks]
        for done, (task, future) in enumerate(zip(tasks, futures, strict=True), 1):
            try:
                read.append(future.result())
            except WorkerLostError as lost:
                troubles.setdefault(f"the process that read it {lost}.", task.page)
            except Exception as error:  # noqa: BLE001  # one page must not stop the marking
                cause = str(error) if isinstance(error, InputError) else repr(error)
                troubles.setdefault(cause, task.page)
            if read and (len(read) == _PAGES_PER_WRITE or done == len(tasks)):
                store.add_pages(read)
                read.clear()
            progress(done, len(tasks))
    for cause, page in troubles.items():
        yield f"{page.file}, page {page.index}: its text was not read: {cause}"


@dataclass
class _TextReader:
    printing: Printing | None
    sheets_pdf: Path
    images: ImageFolder
    models: Path | None
    language: str

    def __call__(self, task: _Task) -> Page:
        page, grey = task.page, pictures.load(self.images, task.page)
        if task.layout:
            return replace(page, readings={**page.readings, **self._words(grey, page, task.layout)})
        if task.may_be_print and tesseract.is_installed():
            page = replace(page, printed=tesseract.read_print(grey, self.language))
        if self.models and page.lines is None and not (page.printed and page.printed.text):
            flat = flatten(grey, max(grey.shape) / 297, 3)
            page = replace(page, lines=self._free_page_reader.read(flat))
        return page

    def _words(self, grey: Grey, page: Page, layout: PageLayout) -> dict[str, Reading]:
        from grader.intake import show_through
        from grader.intake.cutting import cut_boxes
        from grader.intake.speckle import without_speckle

        grey, homography = without_speckle(grey), np.reshape(page.homography or (), (3, 3))
        depth = show_through.on_printed_page(grey, homography, layout.size_mm)
        unread, readings = _unread_boxes(page, layout), {}
        for cut in cut_boxes(grey, homography, self._empty_pages.page(layout), depth):
            if cut.box in unread:
                writing = np.where(cut.empty.unprinted, cut.flat, 255).astype(np.uint8)
                readings[cut.box.key] = self._word_reader.read(writing, cut.empty.px_per_mm)
        return readings

    @cached_property
    def _empty_pages(self) -> "EmptyPages":
        from grader.intake.empty_pages import EmptyPages

        assert self.printing is not None
        return EmptyPages(self.printing, self.sheets_pdf)

    @cached_property
    def _networks(self) -> text_models.TextModels:
        assert self.models is not None
        return text_models.TextModels(self.models)

    @cached_property
    def _word_reader(self) -> "WordReader":
        from grader.reading.words import WordReader

        return WordReader(self._networks)

    @cached_property
    def _free_page_reader(self) -> "FreePageReader":
        from grader.reading.lines import FreePageReader

        return FreePageReader(self._networks)
