"""Free-form work and free pages, put into a script. What they do not answer is never blank."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from grader.evidence import Answer, Doubt, Page, PrintedText, Reading, TypedWork
from grader.scripts import PageState, Script, SettledPage
from grader.working.finder import Finder

_UNANSWERED = (None, Doubt.NOT_FOUND, Doubt.NO_TEXT_READER, Doubt.WORKING_BESIDE)


def pages_by_file(pages: Iterable[Page]) -> dict[str, list[Page]]:
    by_file = defaultdict(list)
    for page in pages:
        by_file[page.file_digest].append(page)
    return by_file


def working_of(works: Sequence[TypedWork], pages: Mapping[str, Sequence[Page]]) -> PrintedText:
    """All of one student's running text. A file replaces an older one of its name."""
    text, unsure = "", []
    for work in _current(works):
        printed = [page.printed for page in pages.get(work.file_digest, ()) if page.printed]
        for piece in (PrintedText(work.working or ""), *printed):
            if piece.text.strip():
                text += "\n\n" if text else ""
                unsure += [(start + len(text), end + len(text)) for start, end in piece.unsure]
                text += piece.text
    return PrintedText(text, tuple(unsure))


def handed_in(page: Page) -> SettledPage:
    """The name of its file has settled whose it is."""
    return SettledPage(page, PageState.EXTRA, decided=True)


def with_working(
    script: Script,
    works: Sequence[TypedWork],
    pages: Mapping[str, Sequence[Page]],
    boxes: Iterable[str],
) -> Script:
    """A box that the working was never searched for is pending, like one that was not found."""
    free_form = [work for work in works if work.working is not None]
    if not free_form:
        return script
    digests = dict.fromkeys(work.file_digest for work in (*_current(free_form), *free_form))
    own = [page for digest in digests for page in pages.get(digest, ())]
    text = working_of(free_form, pages).text
    unread = not text and any(page.lines is None for page in own)
    pending = Answer(Reading(doubt=Doubt.NO_TEXT_READER if unread else Doubt.NOT_FOUND))
    answers = {**dict.fromkeys(boxes, pending), **script.answers}
    # A decision rests on the files, and outlives a change in what is found in them.
    files = "-".join(work.file_digest[:16] for work in _current(free_form))
    in_tables = {box for work in works if work.working is None for box in work.answers}
    return replace(
        script,
        answers=answers,
        evidence=dict.fromkeys(answers, files) | {box: script.evidence[box] for box in in_tables},
        pages=tuple(map(handed_in, own)),
        working=text or None,
    )


def has_lines(script: Script) -> bool:
    return any(page.state is PageState.EXTRA and page.scan.lines for page in script.pages)


def with_suggestions(script: Script, finder: Finder) -> Script:
    """Offers what stands on a script's free pages for the steps that have no answer."""
    free = (page.scan for page in script.pages if page.state is PageState.EXTRA)
    lines = [line for scan in free for line in scan.lines or ()]
    offers = {
        box: Answer(reading, handwritten=True)
        for box, reading in finder.suggestions(lines).items()
        if (answer := script.answers.get(box))
        and not answer.reading.text
        and answer.reading.doubt in _UNANSWERED
    }
    return replace(script, answers={**script.answers, **offers})


def _current(works: Sequence[TypedWork]) -> list[TypedWork]:
    newest = {work.file: work for work in works if work.working is not None}
    return [newest[file] for file in sorted(newest)]
