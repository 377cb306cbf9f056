"""Group pages without codes into sheets, by the order in which they were scanned."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.evidence import Page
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
    new = [
        p for p in pages if p.code and p.code.sheet == UNGROUPED and not p.note.startswith(_LEFT)
    ]
    grouped = list(group_pages(new, len(printing.sheets[1].pages), last + 1))
    if grouped:
        store.save_printing(_with_sheets(printing, max(last, *(_sheet(p) for p in grouped))))
        store.add_pages(grouped)


def group_pages(pages: Sequence[Page], pages_per_sheet: int, first_sheet: int) -> Iterator[Page]:
    """A run of every page in order is one student's. Of any other, only the cover is placed."""
    pile = sorted(pages, key=scan_order)
    whole = list(range(_COVER, pages_per_sheet + 1))
    backwards = all([_number(page) for page in run] == whole for run in _runs(pile[::-1]))
    if backwards and pages_per_sheet > 1:
        pile.reverse()
    # Two pages a sheet, scanned from the back, would pair each cover with a neighbour's page.
    unclear = (
        bool(pile) and pages_per_sheet == 2 and _number(pile[0]) != _COVER == _number(pile[-1])
    )
    sheet = first_sheet - 1
    for run in _runs(pile):
        numbers = [_number(page) for page in run]
        has_cover = numbers[0] == _COVER
        sheet += has_cover
        for page in run:
            assert page.code
            if _number(page) == _COVER or (numbers == whole and not unclear):
                yield replace(page, code=replace(page.code, sheet=sheet))
            else:
                yield replace(page, note=_note(page, numbers, sheet if has_cover else None))


def _runs(pile: Sequence[Page]) -> list[list[Page]]:
    runs: list[list[Page]] = []
    for page in pile:
        if not runs or _number(page) == _COVER:
            runs.append([])
        runs[-1].append(page)
    return runs


def _note(page: Page, numbers: Sequence[int], sheet: int | None) -> str:
    order = ", ".join(map(str, numbers[:20])) + (", …" if len(numbers) > 20 else "")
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


def _sheet(page: Page) -> int:
    return page.code.sheet if page.code else UNGROUPED
