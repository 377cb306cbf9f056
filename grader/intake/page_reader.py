"""From one decoded scan to the evidence of the pages in it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from grader.evidence import Doubt, Finding, Page, PageCode, Reading
from grader.intake import loose_pages, show_through
from grader.intake.boxes import BoxReader
from grader.intake.cutting import Cut, cut_boxes
from grader.intake.empty_pages import EmptyPages
from grader.intake.fingerprint import fingerprint
from grader.intake.locating import Located, MarkLocator
from grader.intake.pictures import Homography, resolution
from grader.intake.rings import project, rect_corners
from grader.intake.scan import Scan
from grader.intake.speckle import without_speckle
from grader.intake.streaks import Mended, mend_streaks
from grader.intake.surroundings import blank_answers, is_written_beside
from grader.layout import Box, BoxKind, PageLayout, Printing
from grader.own_paper.recognition import PrintLocator
from grader.reading.crop import Grey
from grader.store.images import ImageFolder

LEAST_DPI = 100
_NEED_EVERY_STROKE = (BoxKind.RESULT, BoxKind.DESIGNATION, BoxKind.DIGIT)


class PageReader:
    def __init__(self, printing: Printing, sheets_pdf: Path, images: ImageFolder) -> None:
        self._printing = printing
        self._images = images
        self._locator: MarkLocator | PrintLocator = (
            MarkLocator(printing) if printing.has_codes else PrintLocator(printing, sheets_pdf)
        )
        self._empty_pages = EmptyPages(printing, sheets_pdf)
        self._boxes = BoxReader()

    def read(self, scan: Scan, entry: Page) -> list[Page]:
        """Fill in `entry`, which says where the scan came from. A booklet's scan gives two."""
        mended = mend_streaks(without_speckle(scan.grey))
        grey = mended.grey
        found = self._locator.find_quickly(grey)
        if not found and loose_pages.is_empty(grey):
            return [self._keep_loose(scan, Finding.BLANK, entry)]
        found = found or self._locator.find(grey)
        if not found:
            return [self._read_loose(scan, grey, entry)]
        aligned = all(located.homography is not None for located in found)
        entry = replace(
            entry, image=self._images.put(*(scan if aligned else scan.upright()).encoded())
        )
        pages = [self._read_located(mended, located, entry) for located in found]
        if not aligned:
            pages = [replace(page, homography=None) for page in pages]
        elif len(found) == 1 and (half := _other_half(grey, found[0])):
            pages.append(self._read_loose(Scan(scan.grey[half]), grey[half], entry))
        return [replace(p, id=f"{p.id}-{n}") if n > 1 else p for n, p in enumerate(pages, 1)]

    def read_as(self, grey: Grey, entry: Page, layout: PageLayout) -> Page:
        """Read a stored page as the one that `layout` describes, whatever its codes say."""
        mended = mend_streaks(without_speckle(grey))
        code = PageCode(self._printing.exam, layout.sheet, layout.page)
        guesses: Iterable[Located] = self._locator.guesses(mended.grey, code, layout.size_mm)
        if entry.homography:
            homography = np.reshape(entry.homography, (3, 3))
            trusted = entry.finding is Finding.ALIGNED
            guesses = [Located(code, homography, layout.size_mm, exact=trusted)]
        for located in guesses:
            page = self._read_boxes(mended, located, layout, entry)
            if page.finding is Finding.ALIGNED:
                return page
        return _not_read(entry, f"its boxes are not those of page {layout.page}")

    def _read_loose(self, scan: Scan, grey: Grey, entry: Page) -> Page:
        finding = loose_pages.judge(grey)
        if finding is Finding.WRITING and self._locator.has_rings(grey):
            finding = Finding.NO_CODE
        return self._keep_loose(scan, finding, entry)

    def _keep_loose(self, scan: Scan, finding: Finding, entry: Page) -> Page:
        note = "No code or sheet number could be read on it." if finding is Finding.NO_CODE else ""
        image = self._images.put(*scan.upright().encoded())
        return replace(entry, image=image, finding=finding, note=note)

    def _read_located(self, mended: Mended, located: Located, entry: Page) -> Page:
        code = located.code
        entry = replace(entry, code=code, homography=_stored(located))
        layout = self._printing.layout(code.sheet or 1, code.page)  # ungrouped pages are all alike
        if code.exam != self._printing.exam:
            note = f"It is page {code.page} of sheet {code.sheet} of another exam ({code.exam})."
            return replace(entry, finding=Finding.OTHER_EXAM, note=note)
        if layout is None:
            note = f"Sheet {code.sheet} of this exam was printed from another work folder."
            return replace(entry, finding=Finding.OTHER_EXAM, note=note)
        return self._read_boxes(mended, located, layout, entry)

    def _read_boxes(
        self, mended: Mended, located: Located, layout: PageLayout, entry: Page
    ) -> Page:
        if located.flaw or located.homography is None:
            return _not_read(entry, located.flaw)
        if resolution(located.homography) * 25.4 < 0.9 * LEAST_DPI:  # feeders shrink a little
            return _not_read(entry, f"it has less than {LEAST_DPI} dpi")
        grey, homography = mended.grey, located.homography
        depth = show_through.on_printed_page(grey, homography, layout.size_mm)
        cuts = cut_boxes(grey, homography, self._empty_pages.page(layout), depth)
        if not _confirm_alignment(cuts, located):
            return _not_read(entry, "its boxes are not where they were printed")
        readings = self._boxes.read(cuts)
        for box in _under_blind_streak(mended, homography, layout):
            if readings[box.key].text:
                readings[box.key] = replace(readings[box.key], doubt=Doubt.ILLEGIBLE)
        for box in self._answered_beside(grey, homography, layout, readings, depth):
            readings[box.key] = replace(readings[box.key], doubt=Doubt.WORKING_BESIDE)
        return replace(
            entry,
            finding=Finding.ALIGNED,
            homography=_stored(located),
            readings=readings,
            fingerprint=fingerprint(cuts),
            note="",
        )

    def _answered_beside(
        self,
        grey: Grey,
        homography: Homography,
        layout: PageLayout,
        readings: Mapping[str, Reading],
        depth: float,
    ) -> list[Box]:
        answers = list(blank_answers(layout.boxes, readings))
        # What looks like writing may be this sheet's own givens, so its very page decides.
        for look_up in (self._empty_pages.page, self._empty_pages.very_page):
            if answers:
                page = look_up(layout)
                answers = [
                    a for a in answers if is_written_beside(grey, homography, a, page, depth)
                ]
        return [box for boxes in answers for box in boxes]


def _under_blind_streak(mended: Mended, homography: Homography, layout: PageLayout) -> list[Box]:
    return [
        box
        for box in (layout.boxes if mended.blind_lines else ())
        if box.kind in _NEED_EVERY_STROKE
        and mended.is_blind_in(project(homography, rect_corners(box.rect_mm)))
    ]


def _confirm_alignment(cuts: list[Cut], located: Located) -> bool:
    """On a page that its rings vouch for, a missing outline is that one box's trouble."""
    ruled = [cut for cut in cuts if any(cut.empty.sides)]
    lost = sum(not cut.found for cut in ruled)
    if located.exact:
        return 2 * lost <= len(ruled)
    return not cuts or (bool(ruled) and not lost)


def _not_read(entry: Page, flaw: str) -> Page:
    note = f"It was not read because {flaw}. Scan it again, flat and whole."
    return replace(entry, finding=Finding.POORLY_ALIGNED, readings={}, fingerprint=b"", note=note)


def _stored(located: Located) -> tuple[float, ...] | None:
    return None if located.homography is None else tuple(located.homography.ravel().tolist())


def _other_half(grey: Grey, located: Located) -> tuple[slice, slice] | None:
    """Where the facing page is, if the one found fills one half of the scan."""
    corners = located.corners()
    if corners is None:
        return None
    axis = int(grey.shape[0] > grey.shape[1])  # of x and y, the longer
    length, breadth = max(grey.shape), min(grey.shape)
    start, end = corners[:, axis].min() / length, corners[:, axis].max() / length
    if np.ptp(corners[:, 1 - axis]) < 0.88 * breadth or (start < 0.46 and end > 0.54):
        return None
    # The rings next to the fold are 7 mm from it, so the cut may not go further than the edge.
    half = slice(round(end * length), None) if start < 0.46 else slice(round(start * length))
    return (half, slice(None)) if axis else (slice(None), half)
