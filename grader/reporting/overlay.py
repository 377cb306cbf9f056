"""Where a script's marks stand on its pages, in millimetres on the sheet."""

from grader.layout import Rect
from grader.marked import MarkedScript
from grader.reporting.explanation import outcome_of, score_of
from grader.reporting.notation import Notation
from grader.scripts import PageState, Script, SettledPage
from reports.explanation import Outcome
from reports.student import Stamp
from rubrics.model import GridStep, OptionsStep, Step, VerdictStep

# Rough measures of a printed sheet. They only decide how much of it is shown.
TEXT_LEFT_MM = 17.0
TEXT_RIGHT_MM = 195.0
HEADER_MM = 9.0
LETTER_MM = 1.9
TICK_GAP_MM = 1.8


def own_pages(script: Script) -> list[SettledPage]:
    """The pages known to be this student's. A loose leaf may be a neighbour's until confirmed."""
    return [
        page
        for page in script.pages
        if page.state is PageState.PLACED or (page.state is PageState.EXTRA and page.decided)
    ]


def stamps_on(notation: Notation, marked: MarkedScript, page_id: str) -> tuple[Stamp, ...]:
    """The marks of the answers on one scanned page, to lay over its straightened picture."""
    stamps = []
    for key, mark in marked.marks.marks.items():
        place = marked.script.places.get(key)
        if place is None or place.scan.id != page_id or place.scan.homography is None:
            continue
        outcome, label = outcome_of(mark), score_of(notation, mark)
        if outcome is Outcome.FOLLOW_ON:
            label = f"{notation.words.plain('outcome.follow_on')}: {label}"
        stamps.append(Stamp(_frame(notation.rubric.steps[key], place.rect_mm), outcome, label, key))
    return tuple(stamps)


def with_labels(step: Step | None, rect_mm: Rect) -> Rect:
    """An answer's place, grown to take in the printed words without which ticks say nothing."""
    x, y, width, height = rect_mm
    if isinstance(step, GridStep):
        left = min(x, TEXT_LEFT_MM)
        right = min(x + width + LETTER_MM * len(step.columns[-1].text) / 2, TEXT_RIGHT_MM)
        return left, y - HEADER_MM, max(right, x + width) - left, height + HEADER_MM
    if isinstance(step, OptionsStep | VerdictStep):
        labels = [option.text for option in step.options] if isinstance(step, OptionsStep) else []
        room = LETTER_MM * (2 + max(map(len, ("nein", *labels))))
        return x, y, max(width, min(width + room, TEXT_RIGHT_MM - x)), height
    return rect_mm


def _frame(step: Step, rect_mm: Rect) -> Rect:
    """Round ticks it keeps its distance and runs to the margin, where its tag covers nothing."""
    if not isinstance(step, GridStep | OptionsStep | VerdictStep):
        return rect_mm
    x, y, width, height = rect_mm
    width = max(width + TICK_GAP_MM, TEXT_RIGHT_MM - x)
    return x - TICK_GAP_MM, y - TICK_GAP_MM, width + TICK_GAP_MM, height + 2 * TICK_GAP_MM
