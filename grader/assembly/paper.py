"""The script of one printed sheet, from the pages of it that were scanned."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from grader.assembly.ticks import join_ticks, moved_ticks
from grader.evidence import Answer, Doubt, Page, Reading
from grader.geometry import around
from grader.layout import Box, BoxKind, PageLayout, Sheet
from grader.scripts import Identity, PageState, Place, Script, SettledPage
from grader.sheets.places import needed_boxes, tick_labels
from rubrics.model import Rubric

_BLANK = Answer(Reading.certain(""), handwritten=True)


@dataclass(frozen=True, slots=True)
class Form:
    """The boxes that the rubric asks for today, which may differ from those printed."""

    ticked: Mapping[str, bool]  # by box id: whether it is answered with ticks
    labels: Mapping[str, str]

    @classmethod
    def of(cls, rubric: Rubric) -> "Form":
        boxes = (box for step in rubric.asked for box in needed_boxes(step, rubric.language))
        return cls({box.id: box.kind is BoxKind.TICK for box in boxes}, tick_labels(rubric))

    def fits(self, box: Box) -> bool:
        return self.ticked.get(box.id) == (box.kind is BoxKind.TICK)


def paper_script(
    key: str,
    sheet: Sheet,
    identity: Identity,
    pages: Sequence[SettledPage],
    not_handed_in: Collection[int],
    form: Form,
) -> Script:
    placed = {page.page: page for page in pages if page.state is PageState.PLACED}
    disputed = {page.page for page in pages if page.state is PageState.CONFLICT}
    moved = {} if sheet.labels == form.labels else moved_ticks(sheet.labels, form.labels)
    answers = dict.fromkeys(form.ticked, _in_doubt(Doubt.NOT_PRINTED))
    places: dict[str, Place] = {}
    with_working: set[str] = set()
    missing = []
    for layout in sheet.pages:
        boxes = _boxes_by_id(layout)
        asked = [box_id for box_id, group in boxes.items() if form.fits(group[0])]
        if layout.page in placed:
            scan = placed[layout.page].scan
            answers |= {box_id: _answer(scan, boxes[box_id], moved) for box_id in asked}
            places |= {
                box_id: Place(scan, layout.page, around(box.rect_mm for box in group))
                for box_id, group in boxes.items()
                if scan.image
            }
            with_working |= _steps_with_working(scan, layout)
        elif layout.page in disputed:
            answers |= dict.fromkeys(asked, _in_doubt(Doubt.PAGE_CONFLICT))
        elif layout.page in not_handed_in:
            answers |= dict.fromkeys(asked, _BLANK)
        elif layout.boxes:
            answers |= dict.fromkeys(asked, _in_doubt(Doubt.PAGE_MISSING))
            missing.append(layout.page)
    for step in with_working & answers.keys():
        reading = answers[step].reading
        if not reading.text and reading.doubt is None:
            answers[step] = Answer(Reading(reading.alternatives, Doubt.WORKING_BESIDE), True)
    extra = [page for page in pages if page.state is PageState.EXTRA]
    return Script(
        key,
        sheet.number,
        identity,
        sheet.givens,
        answers,
        places,
        (*(placed[layout.page] for layout in sheet.pages if layout.page in placed), *extra),
        tuple(missing),
        evidence={box_id: place.scan.id for box_id, place in places.items()},
    )


def _in_doubt(doubt: Doubt) -> Answer:
    return Answer(Reading(doubt=doubt), handwritten=True)


def _boxes_by_id(layout: PageLayout) -> dict[str, list[Box]]:
    boxes = defaultdict(list)
    for box in layout.boxes:
        if box.holds_answer:
            boxes[box.id].append(box)
    return boxes


def _answer(scan: Page, boxes: Sequence[Box], moved: Mapping[str, str]) -> Answer:
    if any(box.key not in scan.readings for box in boxes):
        return _in_doubt(Doubt.POOR_ALIGNMENT)
    if boxes[0].kind is not BoxKind.TICK:
        return Answer(scan.readings[boxes[0].key], handwritten=True)
    ticks = {moved.get(box.key, box.value or ""): scan.readings[box.key] for box in boxes}
    if len(ticks) < len(boxes):
        # An option has moved into the place of one that the rubric no longer has.
        return _in_doubt(Doubt.NOT_PRINTED)
    return Answer(join_ticks(ticks), handwritten=True)


def _steps_with_working(scan: Page, layout: PageLayout) -> set[str]:
    return {
        step
        for box in layout.boxes
        if box.kind is BoxKind.WORKING and scan.readings.get(box.key, Reading()).text
        for step in box.serves
    }
