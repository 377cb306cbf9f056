"""List, check and save the boxes on the lecturer's own paper, for the box editor."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from grader.decisions import Placement
from grader.evidence import Finding, Page
from grader.geometry import bottom, overlap, right
from grader.intake import pictures
from grader.intake.jobs import page_reader
from grader.layout import STUDENT_BOX, Box, BoxKind, PageLayout, Printing, Rect
from grader.own_paper.frames import SMALLEST_MM, find_frames
from grader.own_paper.identity_boxes import NAME_BOX
from grader.own_paper.rendering import render
from grader.own_paper.source import SourcePage, SourcePdf
from grader.own_paper.working_room import with_working_room
from grader.progress import Progress, no_progress
from grader.sheets.layout_file import write_layout
from grader.sheets.places import NeededBox, needed_boxes, tick_labels
from grader.store import Store
from rubrics.model import Rubric
from solutions.errors import InputError

BLANK_FILE = "blank.pdf"
MOST_DIGITS = 20
_LOWEST_WRITING_MM = 6.0
_MOST_OVERLAP = 0.3
_ALIGNABLE = (Finding.ALIGNED, Finding.POORLY_ALIGNED)


@dataclass(frozen=True, slots=True)
class BoxFault:
    message: str
    key: str  # of the box
    blocks_saving: bool = False


def is_own_paper(printing: Printing | None) -> bool:
    return printing is not None and printing.settings.get("source") == "own"


def list_boxes(store: Store) -> tuple[PageLayout, ...]:
    """The pages of the paper. Room for working is left out: it follows from the other boxes."""
    return tuple(
        replace(page, boxes=tuple(box for box in page.boxes if box.kind is not BoxKind.WORKING))
        for page in _own_printing(store).sheets[1].pages
    )


def assignable_boxes(rubric: Rubric) -> list[NeededBox]:
    """All that a drawn rectangle can stand for, in the order of the exam."""
    return [
        NeededBox(NAME_BOX, BoxKind.NAME),
        *(NeededBox(f"{STUDENT_BOX}.{n + 1}", BoxKind.DIGIT) for n in range(rubric.student_digits)),
        *(box for step in rubric.asked for box in needed_boxes(step, rubric.language)),
    ]


def found_frames(store: Store) -> list[list[Rect]]:
    """For each page, the printed boxes and lines that a rectangle may snap to."""
    pages = tuple(SourcePage(page.size_mm, ()) for page in list_boxes(store))
    contents = find_frames(SourcePdf(_blank_pdf(store), pages))
    return [[frame.rect_mm for frame in content.frames] for content in contents]


def page_png(store: Store, page: int, px_per_mm: float = 6) -> bytes:
    if not 1 <= page <= len(list_boxes(store)):
        raise InputError(f"The paper has no page {page}.")
    return pictures.to_png(render(_blank_pdf(store), page, px_per_mm))


def check_boxes(rubric: Rubric, pages: Sequence[PageLayout]) -> list[BoxFault]:
    known = {box.key: box.kind for box in assignable_boxes(rubric)}
    known |= {f"{STUDENT_BOX}.{n + 1}": BoxKind.DIGIT for n in range(MOST_DIGITS)}
    faults: list[BoxFault] = []
    seen: dict[str, int] = {}  # the page of each box
    for page in pages:
        boxes = [box for box in page.boxes if box.kind is not BoxKind.WORKING]
        sound = []
        for box in boxes:
            if fault := _fault(box, page, known.get(box.key), box.key in seen):
                faults.append(BoxFault(f"Page {page.page}: {box.key} {fault}", box.key, True))
            else:
                sound.append(box)
            seen[box.key] = page.page
        faults += _crowding(page.page, sound)
    return faults + list(_gaps(rubric, seen))


def save_boxes(
    rubric: Rubric, store: Store, pages: Sequence[PageLayout], progress: Progress = no_progress
) -> int:
    """Give every sheet these boxes, and read again each scan of a page on which they changed.

    Returns the number of those scans. Of `pages`, only `page` and `boxes` count.
    """
    with store.exclusive():
        before = _own_printing(store)
        old = before.sheets[1].pages
        drawn = {page.page: page.boxes for page in pages}
        if drawn.keys() != {page.page for page in old}:
            raise InputError(f"The paper has pages 1 to {len(old)}. Give the boxes of each.")
        new = [replace(page, boxes=drawn[page.page]) for page in old]
        if faults := [p.message for p in check_boxes(rubric, new) if p.blocks_saving]:
            raise InputError("\n".join([*faults, "Nothing was saved."]))
        new = [replace(page, boxes=with_working_room(page.boxes, page.size_mm)) for page in new]
        labels = tick_labels(rubric)
        sheets = {
            number: replace(
                sheet, pages=tuple(replace(p, sheet=number) for p in new), labels=labels
            )
            for number, sheet in before.sheets.items()
        }
        printing = replace(before, sheets=sheets)
        changed = {page.page for page, was in zip(new, old, strict=True) if page != was}
        scans = _read_again(store, printing, changed, progress)
        store.save_printing(printing, scans)
        write_layout(printing, store.folder)
    return len(scans)


def _own_printing(store: Store) -> Printing:
    printing = store.printing()
    if printing is None or not is_own_paper(printing):
        raise InputError(
            f"{store.folder}: boxes can be edited only on your own paper. "
            "Give it with `grader sheets RUBRIC --from exam.pdf`."
        )
    return printing


def _blank_pdf(store: Store) -> bytes:
    path = store.folder / BLANK_FILE
    if not path.is_file():
        raise InputError(f"{path} is gone. Run the same `grader sheets --from` command again.")
    return path.read_bytes()


def _fault(box: Box, page: PageLayout, kind: BoxKind | None, repeated: bool) -> str | None:
    rect, (width, height) = box.rect_mm, page.size_mm
    if kind is None:
        return "is not asked in the rubric. Give the box to a step, or delete it."
    if kind is not box.kind:
        return f"must be a {kind} box. Assign it again."
    if repeated:
        return "has two boxes. Delete one."
    if not all(map(math.isfinite, rect)) or min(rect[2:]) < SMALLEST_MM:
        return f"is smaller than {SMALLEST_MM} mm. Draw it larger."
    if min(rect[:2]) < 0 or right(rect) > width or bottom(rect) > height:
        return "reaches over the edge of the page. Move it."
    return None


def _crowding(page: int, boxes: Sequence[Box]) -> Iterator[BoxFault]:
    for one, other in combinations(boxes, 2):
        if overlap(one.rect_mm, other.rect_mm) > _MOST_OVERLAP:
            message = f"Page {page}: {one.key} and {other.key} overlap. Move one of them."
            yield BoxFault(message, other.key, blocks_saving=True)
    for box in boxes:
        if box.kind in (BoxKind.RESULT, BoxKind.DIGIT) and box.rect_mm[3] < _LOWEST_WRITING_MM:
            yield BoxFault(
                f"Page {page}: {box.key} is under {_LOWEST_WRITING_MM:g} mm high, so handwriting "
                "will cross it and more answers will go to a person.",
                box.key,
            )


def _gaps(rubric: Rubric, pages: dict[str, int]) -> Iterator[BoxFault]:
    """`pages` has the page of each box, by key."""
    digits = [f"{STUDENT_BOX}.{n + 1}" for n in range(MOST_DIGITS)]
    drawn = [key for key in digits if key in pages]
    groups = {STUDENT_BOX: digits[: digits.index(drawn[-1]) + 1]} if drawn else {}
    for step in rubric.asked:
        for box in needed_boxes(step, rubric.language):
            groups.setdefault(box.id, []).append(box.key)
    for box_id, keys in groups.items():
        absent = [key for key in keys if key not in pages]
        if absent == keys:
            message = f"{box_id} has no box, so a person must read it. Draw one in `grader review`."
            yield BoxFault(message, keys[0])
        elif absent:  # a tick there would be lost in silence
            message = f"{box_id} lacks {', '.join(absent)}. Draw all of its boxes, or none."
            yield BoxFault(message, absent[0], blocks_saving=True)
        elif len({pages[key] for key in keys}) > 1:
            yield BoxFault(f"The boxes of {box_id} must be on one page.", keys[0], True)


def _read_again(
    store: Store, printing: Printing, pages: set[int], progress: Progress
) -> list[Page]:
    rulings = (decision.ruling for decision in store.decisions().values())
    placed = {r.page_id: r for r in rulings if isinstance(r, Placement) and r.state == "placed"}
    scans = []
    for scan in store.pages():
        where = placed.get(scan.id, scan.code)
        if where and where.page in pages and scan.homography and scan.finding in _ALIGNABLE:
            scans.append((scan, printing.layout(where.sheet or 1, where.page)))
    if not scans:
        return []
    reader = page_reader(printing, store.folder, store.images)
    read = []
    for done, (scan, layout) in enumerate(scans, 1):
        if layout:
            again = reader.read_as(pictures.load(store.images, scan), scan, layout)
            # The note on a page that was read is about whose it is, which has not changed.
            read.append(replace(again, note=scan.note) if again.finding is scan.finding else again)
        progress(done, len(scans))
    return read
