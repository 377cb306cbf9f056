"""Group pages without codes into sheets, by the order in which they were scanned."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from grader.evidence import Finding, Page
from grader.intake.settling import scan_order
from grader.layout import UNGROUPED, Printing
from grader.store import Store

_COVER = 1
_LEFT = "It is page"  # how the note starts on a page that was left to a person


def group_new_pages(store: Store) -> None:
    """Give each new cover a sheet. Numbers are stored, since decisions will refer to them."""
    printing = store.printing()
    if printing is None or printing.has_codes:
        return
    pages = store.pages()
    last = max((page.code.sheet for page in pages if page.code), default=UNGROUPED)
    grouped = list(group_pages(pages, len(printing.sheets[1].pages), last + 1))
    if grouped:
        count = max(page.code.sheet for page in grouped if page.code)
        store.save_printing(_with_sheets(printing, count), grouped)


def group_pages(pages: Sequence[Page], pages_per_sheet: int, first_sheet: int) -> Iterator[Page]:
    """A run of every page in order is one student's. Of any other, only the cover is placed.

    Gives the pages that had not been looked at yet, with a sheet or with a note for a person.
    """
    written = sorted((page for page in pages if page.finding is not Finding.BLANK), key=scan_order)
    positions = {page.id: position for position, page in enumerate(written)}
    pile = [p for p in written if p.code and not (p.code.sheet or p.note.startswith(_LEFT))]
    whole = list(range(_COVER, pages_per_sheet + 1))
    if pages_per_sheet > 1 and all(list(map(_number, run)) == whole for run in _runs(pile[::-1])):
        pile.reverse()
    # Two pages a sheet, scanned from the back, would pair each cover with a neighbour's page.
    ends = [_number(page) for page in pile[:1] + pile[-1:]]
    maybe_reversed = pages_per_sheet == 2 and ends == whole[::-1]
    sheet = first_sheet - 1
    for run in _runs(pile):
        numbers = list(map(_number, run))
        has_cover = numbers[0] == _COVER
        sheet += has_cover
        # So many unrecognised pages in a row may be one student's end and the next one's start.
        torn = any(
            abs(positions[a.id] - positions[b.id]) > pages_per_sheet for a, b in pairwise(run)
        )
        for page in run:
            assert page.code
            if _number(page) == _COVER or (numbers == whole and not (maybe_reversed or torn)):
                yield replace(page, code=replace(page.code, sheet=sheet))
            else:
                yield replace(page, note=_note(page, numbers, sheet if has_cover else None, torn))


def _runs(pile: Sequence[Page]) -> list[list[Page]]:
    runs: list[list[Page]] = []
    for page in pile:
        if not runs or _number(page) == _COVER:
            runs.append([])
        runs[-1].append(page)
    return runs


def _note(page: Page, numbers: Sequence[int], sheet: int | None, torn: bool) -> str:
    order = ", ".join(map(str, numbers[:20])) + (", …" if len(numbers) > 20 else "")
    order += ", with other leaves between them" if torn else ""
    where = f"From the cover of sheet {sheet} on," if sheet else "With no cover before them,"
    whose = f"{_LEFT} {_number(page)}, but whose? {where} pages came in the order {order}."
    return f"{whose} {page.note}".strip()


def _with_sheets(printing: Printing, count: int) -> Printing:
    blank = printing.sheets[1]
    sheets = {
        number: replace(
            blank, number=number, pages=tuple(replace(p, sheet=number) for p in blank.pages)
        )
        for number in range(1, max(count, len(printing.sheets)) + 1)
    }
    return replace(printing, sheets=sheets)


def _number(page: Page) -> int:
    return page.code.page if page.code else 0
