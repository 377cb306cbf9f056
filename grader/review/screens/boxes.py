"""The box editor for the lecturer's own paper."""

from typing import Annotated

from pydantic import Field
from starlette.responses import Response

from grader.layout import STUDENT_BOX, Box, BoxKind, PageLayout
from grader.own_paper import editing
from grader.review.queues import step_of
from grader.review.refusal import RefusalError
from grader.review.state import State
from grader.review.views import Json, step_title
from grader.review.web import Call, Form, Name, Number, get, post
from grader.sheets.places import NeededBox

MOST_BOXES = 5000


class Drawn(Form):
    key: Name
    page: Number
    rect: tuple[float, float, float, float]


class Drawing(Form):
    version: Name  # of the boxes that the examiner started from
    boxes: Annotated[list[Drawn], Field(max_length=MOST_BOXES)]


class OfPage(Form):
    page: Number


def boxes(call: Call) -> Json:
    state, store = call.desk.state(), call.desk.exam.store
    pages = editing.list_boxes(store)
    with call.desk.pdfium:
        found = editing.found_frames(store)
    return {
        "version": _version(pages),
        "pages": [
            {"page": page.page, "size": page.size_mm, "frames": frames}
            for page, frames in zip(pages, found, strict=True)
        ],
        "boxes": [
            {"key": box.key, "page": page.page, "rect": box.rect_mm}
            for page in pages
            for box in page.boxes
        ],
        "needed": [_needed(state, box) for box in _assignable(state, pages).values()],
    }


def paper(call: Call, form: OfPage) -> Response:
    with call.desk.pdfium:
        return Response(editing.page_png(call.desk.exam.store, form.page), media_type="image/png")


def check(call: Call, form: Drawing) -> Json:
    state = call.desk.state()
    problems = editing.check_boxes(state.rubric, _layouts(call, state, form))
    return {
        "problems": [
            {"key": each.key, "message": each.message, "blocks": each.blocks_saving}
            for each in problems
        ]
    }


def save(call: Call, form: Drawing) -> Json:
    desk = call.desk
    with desk.job() as progress:
        state = desk.state()
        pages = _layouts(call, state, form)
        return {"read_again": editing.save_boxes(state.rubric, desk.exam.store, pages, progress)}


def _version(pages: tuple[PageLayout, ...]) -> str:
    return str(hash(pages))


def _assignable(state: State, pages: tuple[PageLayout, ...]) -> dict[str, NeededBox]:
    """With the boxes that the paper has beyond the rubric's, so that they can be deleted."""
    needed = {box.key: box for box in editing.assignable_boxes(state.rubric)}
    for box in (box for page in pages for box in page.boxes):
        needed.setdefault(box.key, NeededBox(box.id, box.kind, box.value))
    return needed


def _needed(state: State, box: NeededBox) -> Json:
    step = step_of(state.rubric, box.id)
    return {
        "key": box.key,
        "kind": box.kind,
        "title": step_title(state.notation, step.key) if step else [box.id],
        "label": box.id.removeprefix(f"{STUDENT_BOX}.") if box.kind is BoxKind.DIGIT else box.label,
    }


def _layouts(call: Call, state: State, form: Drawing) -> list[PageLayout]:
    pages = editing.list_boxes(call.desk.exam.store)
    known, numbers = _assignable(state, pages), {page.page for page in pages}
    if form.version != _version(pages):
        raise RefusalError("stale")
    if any(box.key not in known or box.page not in numbers for box in form.boxes):
        raise RefusalError("stale")
    drawn: dict[int, list[Box]] = {number: [] for number in numbers}
    for box in form.boxes:
        needed = known[box.key]
        drawn[box.page].append(Box(needed.id, needed.kind, box.rect, needed.value))
    return [PageLayout(1, page.page, page.size_mm, tuple(drawn[page.page])) for page in pages]


ROUTES = [
    get("/api/boxes", boxes, examiner=True),
    post("/api/boxes/check", check, examiner=True),
    post("/api/boxes/save", save, examiner=True),
    get("/paper/{page}", paper, examiner=True),
]
