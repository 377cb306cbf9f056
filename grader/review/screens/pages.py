"""Pages that the program could not place, and pages that are not there."""

from collections import Counter
from collections.abc import Sequence
from typing import Annotated, Literal

from pydantic import Field

from grader.decisions import NotHandedIn, Placement
from grader.evidence import Finding
from grader.intake.batch import read_as_placed
from grader.review import views
from grader.review.pictures import whole_page
from grader.review.refusal import RefusalError
from grader.review.state import State
from grader.review.views import Json
from grader.review.web import Call, Form, Name, Number, get, post
from grader.scripts import PageState, SettledPage, paper_key

COPIES = range(1, 27)  # of one photocopied sheet
PAGES_AT_ONCE = 18
_ASIDE = (PageState.BLANK, PageState.DUPLICATE, PageState.DISCARDED)

Copy = Annotated[int, Field(ge=COPIES[0], le=COPIES[-1])]


class PlacedPage(Form):
    id: Name
    decision: Number | None  # the one that the person saw standing
    state: Literal["placed", "extra", "blank", "discarded"]
    sheet: Number | None = None
    page: Number | None = None
    sheet_copy: Copy = 1


class Placing(Form):
    pages: Annotated[list[PlacedPage], Field(min_length=1, max_length=1000)]


class MissingPage(Form):
    script: Name
    page: Number


class OfSheet(Form):
    sheet: Number


class Aside(Form):
    state: PageState
    start: Number = 0


def loose_ends(call: Call) -> Json:
    state = call.desk.state()
    ends, states = state.loose_ends, Counter(page.state for page in state.marked.pile.pages)
    return {
        "unknown": [page_view(state, page) for page in ends.unknown],
        "conflicts": [
            {"sheet": sheet, "pages": [page_view(state, page) for page in pages]}
            for sheet, pages in ends.conflicts.items()
        ],
        "extra": [page_view(state, page) for page in ends.extra],
        "missing": [views.who(script) | {"page": page} for script, page in ends.missing],
        "unnamed": [views.who(script) for script in ends.unnamed],
        "aside": {page_state: states[page_state] for page_state in _ASIDE if states[page_state]},
    }


def page_view(state: State, page: SettledPage) -> Json:
    scan = page.scan
    is_ours = scan.code and scan.finding is not Finding.OTHER_EXAM
    return {
        "id": scan.id,
        "file": scan.file,
        "index": scan.index,
        "state": page.state,
        "finding": scan.finding,
        "note": scan.note,
        "sheet": page.sheet,
        "page": page.page or (scan.code.page if scan.code and is_ours else None),
        "copy": page.copy,
        "decided": page.decided,
        "decision": state.standing(Placement(scan.id, "blank").subject),
        "after": state.sheet_before.get(scan.id),
        "picture": whole_page(state, page),
    }


def sheet(call: Call, form: OfSheet) -> Json:
    """What a sheet has so far, to compare the handwriting with."""
    state = call.desk.state()
    printed = state.printing.sheets.get(form.sheet) if state.printing else None
    scripts = (script for script in state.marked.pile.scripts if script.sheet == form.sheet)
    return {
        "page_count": len(printed.pages) if printed else 0,
        "scripts": [
            views.who(script)
            | {
                "copy": next(n for n in COPIES if paper_key(form.sheet, n) == script.key),
                "missing": script.missing_pages,
                "pages": [page_view(state, page) for page in script.pages if page.page],
            }
            for script in scripts
        ],
    }


def set_aside(call: Call, form: Aside) -> Json:
    state = call.desk.state()
    pages = [page for page in state.marked.pile.pages if page.state is form.state]
    shown = pages[form.start : form.start + PAGES_AT_ONCE]
    return {"total": len(pages), "pages": [page_view(state, page) for page in shown]}


def place(call: Call, form: Placing) -> Json:
    """`unread` counts the placed pages whose boxes could not be found: a person reads those."""
    desk = call.desk
    with desk.deciding() as state:
        placements = [_placement(state, page) for page in form.pages]
        _refuse_double(placements)
        seen = [(each, page.decision) for each, page in zip(placements, form.pages, strict=True)]
        decisions = desk.exam.decide(seen, call.person.name)
    with desk.pdfium:
        unread = sum(not _read(call, state, each) for each in placements if each.state == "placed")
    return {
        "decisions": [decision.id for decision in decisions],
        "unread": unread,
    }


def not_handed_in(call: Call, form: MissingPage) -> Json:
    with call.desk.deciding() as state:
        if form.page not in state.script(form.script).script.missing_pages:
            raise RefusalError("stale")
        ruling = NotHandedIn(form.script, form.page)
        return {"decisions": call.desk.decide(state, [ruling], call.person.name)}


def _placement(state: State, given: PlacedPage) -> Placement:
    scan = state.page(given.id).scan
    if given.state in ("blank", "discarded"):
        return Placement(given.id, given.state)
    number = given.sheet or 0
    if state.printing is None or number not in state.printing.sheets:
        raise RefusalError("no_sheet", 400, sheet=number)
    if scan.image is None:
        raise RefusalError("no_picture", 400)
    if given.state == "extra":
        # Otherwise the leaf would count as settled, and be in nobody's script.
        if paper_key(number, given.sheet_copy) not in state.marked.by_key:
            raise RefusalError("no_script", 400, sheet=number)
        return Placement(given.id, "extra", number, None, given.sheet_copy)
    if state.printing.layout(number, given.page or 0) is None:
        raise RefusalError("no_page", 400, count=len(state.printing.sheets[number].pages))
    return Placement(given.id, "placed", number, given.page, given.sheet_copy)


def _read(call: Call, state: State, placement: Placement) -> bool:
    scan = read_as_placed(state.page(placement.page_id).scan, placement, call.desk.exam.store)
    assert state.printing and placement.sheet and placement.page
    layout = state.printing.layout(placement.sheet, placement.page)
    boxes = layout.boxes if layout else ()
    return not boxes or any(box.key in scan.readings for box in boxes)


def _refuse_double(placements: Sequence[Placement]) -> None:
    places = Counter((p.sheet, p.page, p.copy) for p in placements if p.state == "placed")
    for (_, page, _), count in places.items():
        if count > 1:
            raise RefusalError("page_twice", 400, page=page)


ROUTES = [
    get("/api/pages", loose_ends),
    get("/api/pages/aside", set_aside),
    get("/api/sheet", sheet),
    post("/api/place", place),
    post("/api/not-handed-in", not_handed_in),
]
