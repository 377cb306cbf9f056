"""Where the rubric of today differs from what was printed or typed."""

from collections.abc import Collection, Iterator, Sequence

from grader.assembly.paper import Form
from grader.layout import Printing
from grader.phrases import counted, some_of
from grader.scripts import Script
from rubrics.model import Given, Rubric
from solutions.errors import NotationError
from solutions.quantities import parse_quantity


def edits_since_printing(rubric: Rubric, printing: Printing, form: Form) -> Iterator[str]:
    sheets = list(printing.sheets.values())
    if not sheets:
        return
    for key, given in rubric.givens.items():
        printed = sorted({sheet.givens[key] for sheet in sheets if key in sheet.givens})
        if others := _not_offered(given, printed):
            yield (
                f"{rubric.path.name}: {key} was printed as {some_of(others)}, which the rubric no "
                "longer gives. Each sheet is marked on what was printed on it. If students were "
                "told another value, give it a new name in the rubric."
            )
    boxes = [box for page in sheets[0].pages for box in page.boxes]
    if absent := form.ticked.keys() - {box.id for box in boxes if form.fits(box)}:
        advice = "If a step or task was renamed, give it its printed name again."
        if len(absent) == len(form.ticked):
            advice = f"Is this the work folder of another exam? {advice}"
        yield (
            f"{rubric.path.name}: the printed sheets have no box for {some_of(sorted(absent))}, so "
            f"those answers are pending. {advice}"
        )
    labels = sheets[0].labels
    edited = {key.partition("=")[0] for key in labels if labels[key] != form.labels.get(key)}
    if edited := edited & form.ticked.keys():
        yield (
            f"{rubric.path.name}: the options of {some_of(sorted(edited))} are not as printed. "
            "Ticks follow an option that moved, and stay with one that was reworded. Check that "
            "each still means what the students read."
        )


def steps_without_column(typed: Collection[Script], form: Form) -> Iterator[str]:
    """Told on every run: a step that was renamed or given points later has no column either."""
    if absent := [box for box in form.ticked if any(box not in s.answers for s in typed)]:
        lacking = sum(not script.answers.keys() >= form.ticked.keys() for script in typed)
        yield (
            f"The typed tables have no column for {some_of(absent)}, which counts as blank for "
            f"{counted(lacking, 'student')}. If a table holds those answers, take it in again."
        )


def _not_offered(given: Given, printed: Sequence[str]) -> list[str]:
    offered = {_value(text) for text in given.variants or (given.text,)}
    return [text for text in printed if _value(text) not in offered]


def _value(text: str) -> str:
    try:
        return f"{parse_quantity(text).si:.12g}"
    except NotationError:
        return text
