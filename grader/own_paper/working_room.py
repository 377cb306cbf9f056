"""Where a student would work towards a result, on paper that has no boxes for that."""

from collections.abc import Sequence

from grader.geometry import between, bottom, overlap
from grader.layout import Box, BoxKind
from grader.page_marks import FREE_SIDE_MM, FREE_TOP_MM, Size

_CLEAR_MM = 3.0
_LEAST_MM = 6.0


def with_working_room(boxes: Sequence[Box], size_mm: Size) -> tuple[Box, ...]:
    """Add the room above and left of each result, so that working beside an empty box shows."""
    answers = [box for box in boxes if box.kind is not BoxKind.WORKING]
    working = []
    for box in (box for box in answers if box.kind is BoxKind.RESULT):
        rect = box.rect_mm
        higher = [bottom(b.rect_mm) for b in answers if bottom(b.rect_mm) <= rect[1] + 0.5]
        top = max([FREE_TOP_MM, *higher]) + _CLEAR_MM
        rooms = {
            "working": between(FREE_SIDE_MM, top, size_mm[0] - FREE_SIDE_MM, rect[1] - _CLEAR_MM),
            "working.2": between(FREE_SIDE_MM, rect[1], rect[0] - _CLEAR_MM, bottom(rect)),
        }
        working += [
            Box(f"{box.id}.{name}", BoxKind.WORKING, room, serves=(box.id,))
            for name, room in rooms.items()
            if min(room[2:]) >= _LEAST_MM and not any(overlap(room, b.rect_mm) for b in answers)
        ]
    return (*answers, *working)
