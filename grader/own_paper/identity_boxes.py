"""Where a student says who they are on the lecturer's paper."""

import re
from collections.abc import Sequence

from grader import page_marks
from grader.geometry import right, same_row
from grader.layout import STUDENT_BOX, Box, BoxKind, Rect
from grader.own_paper.labels import Place, fold
from grader.page_marks import Size
from reports.sheet_wording import WORDING
from reports.typesetter import typeset

NAME_BOX = "name"
_NUMBER_LABEL = re.compile(r"matr|student|candidate|kennziffer|kennnummer|^id")
_NAME_LABEL = re.compile(r"^(nach|familien|last|sur|family|full)?name")
_LEAST_DIGITS = 4
_LABEL_MM = 28.0
_PITCH_MM = 11.0
_GAP_MM = 2.5
_LEFT_FOR_NAME_MM = 35.0


def find_identity(places: Sequence[Place], digits: int) -> dict[int, Box]:
    """The first row of digit boxes and the first place for a name, by position among the places."""
    found: dict[int, Box] = {}
    for start, place in enumerate(places):
        label = fold(place.left or "".join(place.above[-1:]))
        row = _equal_row(places, start)
        if len(row) >= _LEAST_DIGITS and (
            _NUMBER_LABEL.search(label) or (len(row) == digits and _opens_paper(places, start))
        ):
            found = {start + n: _digit(n + 1, rect) for n, rect in enumerate(row)}
            break
    for position, place in enumerate(places):
        label = fold(place.left or "".join(place.above[-1:]))
        if position not in found and place.rect_mm[2] > 30 and _NAME_LABEL.match(label):
            return found | {position: Box(NAME_BOX, BoxKind.NAME, place.rect_mm)}
    return found


def add_number_boxes(
    pdf: bytes, sizes: Sequence[Size], digits: int, language: str
) -> tuple[bytes, list[Box]]:
    """Print digit boxes in the top margin of the first page."""
    x, y, width, height = page_marks.header_rect(sizes[0])
    pitch = min(_PITCH_MM, (width - _LABEL_MM - _LEFT_FOR_NAME_MM) / digits)
    left, box_width = x + _LABEL_MM, round(max(pitch - _GAP_MM, 0.77 * pitch), 2)
    boxes = [
        _digit(n + 1, (round(left + n * pitch, 2), y, box_width, round(height, 2)))
        for n in range(digits)
    ]
    context = {
        "sizes": sizes,
        "label": WORDING[language].student_number,
        "label_mm": (x, y, _LABEL_MM, height),
        "boxes_mm": [box.rect_mm for box in boxes],
    }
    return typeset("sheet/number_boxes.typ.j2", context, {"source.pdf": pdf}).pdf, boxes


def _digit(position: int, rect: Rect) -> Box:
    return Box(f"{STUDENT_BOX}.{position}", BoxKind.DIGIT, rect)


def _opens_paper(places: Sequence[Place], start: int) -> bool:
    """Whether a row starts here, before the first task and with no words of its own."""
    place = places[start]
    continues = start > 0 and len(_equal_row(places, start - 1)) > 1
    return place.page == 1 and not (place.heading or place.left or place.right or continues)


def _equal_row(places: Sequence[Place], start: int) -> list[Rect]:
    row = [places[start].rect_mm]
    for place in places[start + 1 :]:
        rect, last = place.rect_mm, row[-1]
        follows = same_row(rect, last) and -1 < rect[0] - right(last) < 8
        if not (follows and abs(rect[2] - last[2]) < 1 and rect[2] < 20):
            break
        row.append(rect)
    return row
