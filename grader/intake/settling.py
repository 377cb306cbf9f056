"""Gives every scanned page its one state. Pure, and the same in whatever order pages came."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby
from pathlib import PurePosixPath

from grader.decisions import Placement
from grader.evidence import Finding, Page
from grader.intake.fingerprint import differ, is_telling
from grader.intake.identity import is_unwritten
from grader.layout import Printing
from grader.scripts import PageState, SettledPage

_SURE = 0.995
_WITHOUT_PLACE = {Finding.BLANK: PageState.BLANK, Finding.WRITING: PageState.EXTRA}

# Review settles the pile anew after each decision, and the same pairs are compared each time.
_differ = lru_cache(maxsize=2**15)(differ)


@dataclass(slots=True)
class _Paper:
    """The scans of one piece of paper, the best first."""

    scans: list[SettledPage]

    @property
    def copy(self) -> int | None:
        """The copy of the sheet that a person has given it to."""
        return next((scan.copy for scan in self.scans if scan.decided), None)

    def matches(self, other: SettledPage) -> bool:
        if other.decided and self.copy not in (None, other.copy):
            return False
        return not _is_other_paper(self.scans[0].scan, other.scan)


def settle_pages(
    pages: Iterable[Page], placements: Mapping[str, Placement], printing: Printing | None
) -> list[SettledPage]:
    """In the order of the files and of the pages in them."""
    claims = [
        _claim(page, placements.get(page.id), printing) for page in sorted(pages, key=scan_order)
    ]
    if printing:
        unwritten = _unwritten_copies(claims, printing)
        claims = [
            SettledPage(claim.scan, PageState.BLANK) if claim.scan.id in unwritten else claim
            for claim in claims
        ]
    sheets: dict[int | None, dict[int | None, list[SettledPage]]] = defaultdict(dict)
    for claim in claims:
        if claim.state is PageState.PLACED:
            sheets[claim.sheet].setdefault(claim.page, []).append(claim)
    contested = {page.scan.id: page for sheet in sheets.values() for page in _settle_sheet(sheet)}
    return _offer_extras([contested.get(claim.scan.id, claim) for claim in claims])


def scan_order(page: Page) -> tuple[object, ...]:
    """IMG_9 comes before IMG_10."""
    return (_natural(page.file), page.file, page.file_digest, page.index, page.id)


@lru_cache(maxsize=1024)
def _natural(name: str) -> str:
    return re.sub(r"[0-9]+", lambda number: number[0].zfill(20), name.casefold())


def _claim(page: Page, placement: Placement | None, printing: Printing | None) -> SettledPage:
    """What the page would be if there were no others."""
    if placement:
        state = PageState(placement.state)
        return SettledPage(page, state, placement.sheet, placement.page, placement.copy, True)
    code = page.code
    ours = code and printing and code.exam == printing.exam and code.sheet in printing.sheets
    if code and ours and page.finding in (Finding.ALIGNED, Finding.POORLY_ALIGNED):
        return SettledPage(page, PageState.PLACED, code.sheet, code.page)
    return SettledPage(page, _WITHOUT_PLACE.get(page.finding, PageState.UNKNOWN))


def _unwritten_copies(claims: Iterable[SettledPage], printing: Printing) -> set[str]:
    """The pages of a whole, unwritten sheet in one file, if a student has used that sheet.

    The PDF that was printed easily gets among the scans. It must neither contest every page nor
    stand in for a missing one.
    """
    by_sheet: dict[int, dict[str, list[SettledPage]]] = defaultdict(lambda: defaultdict(list))
    for claim in claims:
        if claim.state is PageState.PLACED and claim.sheet and claim.sheet in printing.sheets:
            by_sheet[claim.sheet][claim.scan.file_digest].append(claim)
    unwritten: set[str] = set()
    for number, by_file in by_sheet.items():
        if len(by_file) == 1:
            continue
        sheet = printing.sheets[number]
        empty = [
            pages
            for pages in by_file.values()
            if len(pages) == len(sheet.pages)
            and is_unwritten(sheet, {page.page: page.scan.readings for page in pages})
        ]
        if len(empty) < len(by_file):
            unwritten.update(page.scan.id for pages in empty for page in pages if not page.decided)
    return unwritten


def _settle_sheet(pages: Mapping[int | None, list[SettledPage]]) -> Iterator[SettledPage]:
    copies = {claim.copy for claims in pages.values() for claim in claims if claim.decided} | {1}
    if len(copies) == 1 and all(len(claims) == 1 for claims in pages.values()):
        return
    by_page = [_papers(claims, strict=False) for claims in pages.values()]
    if len(copies) > 1 or any(len(papers) > 1 for papers in by_page):
        # Two students had this sheet, so two scans that show next to nothing may be two papers.
        by_page = [_papers(claims, strict=True) for claims in pages.values()]
    for papers in by_page:
        yield from _settle_page(papers, copies)


def _papers(claims: Sequence[SettledPage], strict: bool) -> list[_Paper]:
    papers: list[_Paper] = []
    for claim in sorted(claims, key=_quality):
        unclear = strict and not is_telling(claim.scan.fingerprint)
        same = (paper for paper in papers if not unclear and paper.matches(claim))
        if paper := next(same, None):
            paper.scans.append(claim)
        else:
            papers.append(_Paper([claim]))
    return papers


def _settle_page(papers: Sequence[_Paper], copies: set[int]) -> Iterator[SettledPage]:
    given = [paper.copy for paper in papers]
    free = sorted(copies - set(given))
    for paper in papers:
        copy = paper.copy
        if copy is None and given.count(None) == len(free) == 1:
            copy = free[0]
        placed = copy is not None and given.count(copy) <= 1
        for rank, claim in enumerate(paper.scans):
            state = PageState.PLACED if placed else PageState.CONFLICT
            yield replace(claim, state=PageState.DUPLICATE if rank else state, copy=copy or 1)


def _quality(claim: SettledPage) -> tuple[object, ...]:
    """Best first: one that was read, then the one a person chose, then the clearest."""
    scan = claim.scan
    doubts = sum(reading.doubt is not None for reading in scan.readings.values())
    clarity = sum(reading.confidence for reading in scan.readings.values())
    return (scan.finding is not Finding.ALIGNED, not claim.decided, doubts, -clarity, scan.id)


def _is_other_paper(one: Page, other: Page) -> bool:
    """A scan that was not read has nothing to differ in, so a good scan takes its place."""
    for key, first in one.readings.items():
        second = other.readings.get(key)
        # An added comma or minus sign is too small for the fingerprint.
        if second and not (first.doubt or second.doubt) and first.text != second.text:
            digits = [re.sub(r"[^-0-9,.]", "", r.text).replace(",", ".") for r in (first, second)]
            if digits[0] != digits[1] and min(first.confidence, second.confidence) >= _SURE:
                return True
    return _differ(one.fingerprint, other.fingerprint)


def _offer_extras(pages: list[SettledPage]) -> list[SettledPage]:
    """A back follows its front through the feeder, and a photo the one taken before it."""
    if not any(page.state is PageState.EXTRA for page in pages):
        return pages
    stacks = {page.scan.file_digest for page in pages if page.scan.index > 1}

    def pile_of(page: SettledPage) -> object:
        scan = page.scan
        return scan.file_digest if scan.file_digest in stacks else PurePosixPath(scan.file).parent

    return [page for _, pile in groupby(pages, pile_of) for page in _offer_in_pile(list(pile))]


def _offer_in_pile(pile: list[SettledPage]) -> Iterator[SettledPage]:
    coded = [page for page in pile if page.page is not None]
    facing = {(page.scan.file_digest, page.scan.index): page for page in coded}
    before = coded[0] if coded else None
    for page in pile:
        if page.page is not None:
            before = page
        elif page.state is PageState.EXTRA and not page.decided:
            owner = facing.get((page.scan.file_digest, page.scan.index), before)
            page = replace(page, sheet=owner.sheet, copy=owner.copy) if owner else page
        yield page
