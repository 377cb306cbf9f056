"""Pictures of scanned pages: what a screen needs to show one, and the route that cuts it."""

from collections.abc import Iterator
from typing import Annotated
from urllib.parse import quote, urlencode

from pydantic import Field
from starlette.responses import Response

from grader import page_marks
from grader.evidence import Finding
from grader.geometry import grown, on_page
from grader.intake import pictures
from grader.layout import A4_MM, BoxKind, PageLayout, Rect
from grader.reading.crop import Grey
from grader.review.state import State
from grader.review.views import Json
from grader.review.web import Call, Form, Name, get
from grader.scripts import SettledPage

PAGE_PX_PER_MM = 6.0
MOST_PX_PER_MM = 12.0
CROP_PX = 1500
_TELLING_BOXES = (BoxKind.NAME, BoxKind.DIGIT)
_COVER_MARGIN_MM = 3.0
_COVER_GREY = 215

Millimetres = Annotated[float, Field(ge=0, le=1500)]


class Cut(Form):
    page: Name
    x: Millimetres = 0
    y: Millimetres = 0
    width: Millimetres = 0  # 0 for the whole page
    height: Millimetres = 0
    blind: bool = False  # with the student's name and number covered


def layout_of(state: State, page: SettledPage) -> PageLayout | None:
    return state.printing.layout(page.sheet or 0, page.page or 0) if state.printing else None


def whole_page(
    state: State, page: SettledPage, *, blind: bool = False, focus: Rect | None = None
) -> Json | None:
    """`rect` is what the picture shows and `focus` what matters in it, both in millimetres."""
    if page.scan.image is None:
        return None
    rect = (0, 0, *_size_of(state, page)) if page.scan.homography else None
    return {"url": _url(page, blind), "rect": rect, "focus": focus if rect else None}


def part_of_page(
    state: State, page: SettledPage, rect: Rect, *, blind: bool = False, focus: Rect | None = None
) -> Json | None:
    """Of a page whose alignment cannot be trusted, the whole."""
    if page.scan.finding is not Finding.ALIGNED or page.scan.homography is None:
        return whole_page(state, page, blind=blind)
    sides = on_page(rect, _size_of(state, page))
    shown = dict(zip(("x", "y", "width", "height"), (round(s, 1) for s in sides), strict=True))
    return {"url": _url(page, blind, **shown), "rect": list(shown.values()), "focus": focus}


def identity_rects(layout: PageLayout) -> list[Rect]:
    return [box.rect_mm for box in layout.boxes if box.kind in _TELLING_BOXES]


def picture(call: Call, form: Cut) -> Response:
    state = call.desk.state()
    page = state.page(form.page)
    scan, size = page.scan, _size_of(state, page)
    grey = pictures.load(call.desk.exam.store.images, scan)
    if form.width and form.height and scan.homography:
        rect = form.x, form.y, form.width, form.height
        px_per_mm = min(MOST_PX_PER_MM, CROP_PX / max(form.width, form.height))
        shown = pictures.cut(grey, scan, rect, px_per_mm)
    else:
        rect, px_per_mm = (0, 0, *size), PAGE_PX_PER_MM
        shown = pictures.straighten(grey, scan, size, px_per_mm)
    if form.blind and scan.homography:
        for telling in _telling_rects(state, page):
            _cover(shown, rect, px_per_mm, telling)
    return Response(pictures.to_jpeg(shown), media_type="image/jpeg")


def _url(page: SettledPage, blind: bool, **rect: float) -> str:
    query = urlencode({**rect, **({"blind": 1} if blind else {})})
    return f"/pictures/{quote(page.scan.id, safe='')}?{query}"


def _size_of(state: State, page: SettledPage) -> tuple[float, float]:
    if layout := layout_of(state, page):
        return layout.size_mm
    sheets = state.printing.sheets.values() if state.printing else ()
    return next((sheet.pages[0].size_mm for sheet in sheets), A4_MM)


def _telling_rects(state: State, page: SettledPage) -> Iterator[Rect]:
    if state.printing and (layout := layout_of(state, page)):
        yield from (grown(rect, _COVER_MARGIN_MM) for rect in identity_rects(layout))
        if state.printing.sheets[layout.sheet].student:
            yield page_marks.header_rect(layout.size_mm)


def _cover(shown: Grey, shown_mm: Rect, px_per_mm: float, rect: Rect) -> None:
    x, y = rect[0] - shown_mm[0], rect[1] - shown_mm[1]
    edges = x, y, x + rect[2], y + rect[3]
    left, top, right, bottom = (max(0, round(edge * px_per_mm)) for edge in edges)
    shown[top:bottom, left:right] = _COVER_GREY


ROUTES = [get("/pictures/{page}", picture)]
