"""A class's state in a few lines: what is done, and what a person has to look for."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from grader.evidence import Finding
from grader.layout import Printing
from grader.marked import MarkedClass
from grader.phrases import counted, some_of
from grader.scripts import PageState, SettledPage
from solutions.numbers import format_points

MOST_LINES = 20


def standing(marked: MarkedClass) -> Iterator[str]:
    states = Counter(page.state for page in marked.pile.pages)
    if states:
        yield "Pages:     " + ", ".join(f"{states[s]:,} {s}" for s in PageState if states[s])
    unnamed = len(marked.unnamed)
    yield f"Students:  {len(marked.scripts):,}" + (
        f", {unnamed:,} not named yet" if unnamed else ""
    )
    marks = [mark for script in marked.scripts for mark in script.marks.marks.values()]
    if not marks:
        return
    questions = sum(mark.needs_person for mark in marks)
    line = f"Answers:   {len(marks) - marked.pending:,} of {len(marks):,} marked"
    if marked.pending:
        line += f", {questions:,} for a person"
    if waiting := marked.pending - questions:
        line += f", {waiting:,} waiting for those"
    yield line
    if totals := [script.total for script in marked.scripts if not script.marks.pending]:
        mean = float(sum(totals)) / len(totals)
        yield (
            f"Points:    {mean:.1f} of {format_points(marked.rubric.points, 'en')} on average, "
            f"for the {counted(len(totals), 'student')} with nothing pending"
        )


def loose_ends(marked: MarkedClass, printing: Printing | None) -> Iterator[str]:
    missing = [
        f"Missing: sheet {script.sheet}, page {', '.join(map(str, script.missing_pages))}"
        + (f" (student {script.identity.student})" if script.identity.student else "")
        + ". Look for it in the pile and scan it."
        for script in marked.pile.scripts
        if script.missing_pages
    ]
    yield from _first(missing)
    unread = [
        f"Not read: {page.scan.file}, page {page.scan.index} (sheet {page.sheet}, page "
        f"{page.page}). {page.scan.note}"
        for page in marked.pile.pages
        if page.state is PageState.PLACED and page.scan.finding is Finding.POORLY_ALIGNED
    ]
    yield from _first(unread)
    yield from _first(list(_open_pages(marked.open_pages)))
    if printing and marked.pile.pages:
        seen = {page.sheet for page in marked.pile.pages}
        if unseen := [number for number in printing.sheets if number not in seen]:
            yield f"Printed sheets of which no page has come in: {some_of(unseen)}."
    if marked.absent and marked.scripts:
        yield f"On the class list, with no work so far: {some_of(s.id for s in marked.absent)}."
    if flagged := marked.flagged:
        yield f"{counted(len(flagged), 'decision')} to check again, as a page or step has changed."


def _open_pages(pages: list[SettledPage]) -> Iterator[str]:
    conflicts = defaultdict(list)
    for page in pages:
        place = f"{page.scan.file}, page {page.scan.index}"
        if page.state is PageState.CONFLICT:
            conflicts[page.sheet, page.page].append(place)
        elif page.state is PageState.EXTRA:
            offer = f", perhaps of sheet {page.sheet}" if page.sheet else ""
            yield f"Extra: {place} has writing but no code{offer}."
        else:
            yield f"Unknown: {place}. {page.scan.note}".strip()
    for (sheet, number), places in conflicts.items():
        yield f"Conflict: different papers carry sheet {sheet}, page {number}: {'; '.join(places)}."


def _first(lines: list[str]) -> Iterator[str]:
    yield from lines[:MOST_LINES]
    if len(lines) > MOST_LINES:
        yield f"... and {len(lines) - MOST_LINES:,} more like these, all listed in grader review."
