"""Where a script's marks stand on its pages, in millimetres on the sheet."""

from grader.marked import MarkedScript
from grader.reporting.explanation import outcome_of, score_of
from grader.reporting.notation import Notation
from grader.scripts import PageState, Script, SettledPage
from reports.explanation import Outcome
from reports.student import Stamp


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
        stamps.append(Stamp(place.rect_mm, outcome, label, key))
    return tuple(stamps)
