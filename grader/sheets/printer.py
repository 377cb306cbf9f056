"""Issue sheets, and keep faith with those that may already be on paper."""

import base64
import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.evidence import Student, student_key
from grader.files import write_atomically
from grader.layout import ADDED_SHEETS_FILES, SHEETS_FILE, Printing, Sheet
from grader.page_marks import MAX_SHEETS
from grader.progress import Progress, no_progress
from grader.sheets.layout_file import write_layout
from grader.sheets.paper import PAPER_SIZES, Paper, set_paper
from grader.sheets.places import tick_labels
from grader.sheets.stamping import join_pdfs, stamp_sheets
from grader.store import Store
from rubrics.model import Rubric
from rubrics.variants import draw_givens
from solutions.errors import InputError

_EXAM_ID_LENGTH = 6
_VARIANTS_IN_EXAM_ID = 25


@dataclass(frozen=True, slots=True)
class PrintOrder:
    students: int = 0  # sheets in all, counting those printed before and those with names
    roster: Sequence[Student] = ()  # each gets a sheet with their name, unless they have one
    paper: str | None = None  # a key of PAPER_SIZES; None: as before, or A4
    two_sided: bool | None = None  # None: as before, or one-sided
    start_over: bool = False  # give up the sheets made so far


@dataclass(frozen=True, slots=True)
class Printed:
    printing: Printing
    pdf: Path  # every sheet ever made
    added: range  # the numbers of the new sheets
    added_pdf: Path | None  # the new sheets alone, if there were others before
    two_sided: bool
    notices: tuple[str, ...] = ()


def print_sheets(
    rubric: Rubric, store: Store, order: PrintOrder, progress: Progress = no_progress
) -> Printed:
    """Set the exam from its rubric, write sheets.pdf and layout.json, and record the printing."""
    with store.exclusive():
        earlier = earlier_printing(store, order)
        size = order.paper or (earlier.settings.get("paper", "a4") if earlier else "a4")
        two_sided = is_two_sided(order, earlier)
        paper = set_paper(rubric, PAPER_SIZES[size], two_sided=two_sided)
        return issue_sheets(rubric, store, order, earlier, paper, {"paper": size}, progress)


def earlier_printing(store: Store, order: PrintOrder) -> Printing | None:
    """The printing that this order adds to."""
    if not order.start_over:
        return store.printing()
    if store.page_ids() and store.printing():
        raise InputError(
            f"{store.folder}: scans have been taken in, so its sheets cannot be given up. "
            "For a new exam, name a new folder with --work."
        )
    return None


def is_two_sided(order: PrintOrder, earlier: Printing | None) -> bool:
    if order.two_sided is None:
        return earlier is not None and earlier.settings.get("sides") == "2"
    return order.two_sided


def issue_sheets(
    rubric: Rubric,
    store: Store,
    order: PrintOrder,
    earlier: Printing | None,
    paper: Paper,
    settings: Mapping[str, str],
    progress: Progress,
) -> Printed:
    """Make the copies of `paper` that the order asks for. The caller holds the store's lock."""
    two_sided = is_two_sided(order, earlier)
    settings = {**settings, "sides": "2" if two_sided else "1", "content": paper.digest}
    if earlier:
        refuse_change(rubric, store, earlier, settings)
    old = list(earlier.sheets.values()) if earlier else []
    new = _new_sheets(rubric, paper, order, old)
    exam = earlier.exam if earlier else _exam_id(rubric, paper, new, store.printing())
    printing = Printing(exam, {sheet.number: sheet for sheet in old + new}, settings)
    students = _students(printing, order.roster or store.roster())

    parts: dict[bool, list[bytes]] = {False: [], True: []}  # by whether they are new
    done = 0
    for is_new, sheets in ((False, old), (True, new)):
        for count, pdf in stamp_sheets(paper, exam, sheets, students, rubric.language):
            parts[is_new].append(pdf)
            progress(done := done + count, len(printing.sheets))

    added, added_pdf = range(len(old) + 1, len(printing.sheets) + 1), None
    if not earlier:
        for stale in store.folder.glob(ADDED_SHEETS_FILES):
            stale.unlink()
    elif new:
        added_pdf = store.folder / f"sheets-{added[0]}-{added[-1]}.pdf"
        write_atomically(added_pdf, join_pdfs(parts[True]))
    if order.roster:
        store.save_roster(order.roster)
    store.save_printing(printing)
    write_atomically(store.folder / SHEETS_FILE, join_pdfs(parts[False] + parts[True]))
    write_layout(printing, store.folder)
    return Printed(printing, store.folder / SHEETS_FILE, added, added_pdf, two_sided)


def refuse_change(
    rubric: Rubric, store: Store, earlier: Printing, settings: Mapping[str, str]
) -> None:
    before = earlier.settings
    if any(before.get(name) != value for name, value in settings.items() if name != "content"):
        cause = f"they were made with other options ({_options(before)})"
    elif changed := _changed_given(rubric, earlier):
        cause = f"the given {changed} has changed since"
    elif before.get("content") != settings["content"]:
        cause = "a text, a figure, the points or a box on them has changed since"
    else:
        return
    way_out = (
        "Scans of them have been taken in; `grader grade` needs no new sheets after an edit. "
        "To add sheets, undo the change first; for a new exam, name a new folder with --work."
        if store.page_ids()
        else "To add sheets, undo the change. If none is on paper yet, or you throw that paper "
        "away, run again with --start-over."
    )
    raise InputError(
        f"{store.folder}: {len(earlier.sheets)} sheets exist, and {cause}. "
        f"Nothing was written. {way_out}"
    )


def _options(settings: Mapping[str, str]) -> str:
    flags = {
        f"--paper {settings.get('paper')}": "paper" in settings,
        "--from PDF": settings.get("source") == "own",
        "--no-codes": settings.get("codes") == "none",
        "--shrink": settings.get("shrink") == "yes",
        "--cover": settings.get("cover") == "yes",
        "--two-sided": settings.get("sides") == "2",
    }
    return " ".join(flag for flag, given in flags.items() if given)


def _changed_given(rubric: Rubric, earlier: Printing) -> str | None:
    for sheet in earlier.sheets.values():
        for key, text in draw_givens(rubric, sheet.number).items():
            if sheet.givens.get(key, text) != text:
                return key
    return None


def _new_sheets(rubric: Rubric, paper: Paper, order: PrintOrder, old: list[Sheet]) -> list[Sheet]:
    served = {student_key(sheet.student) for sheet in old if sheet.student}
    named = [student.id for student in order.roster if student_key(student.id) not in served]
    total = max(order.students, len(old) + len(named))
    if total == 0:
        raise InputError("Say how many sheets you need with --students N, or give --roster FILE.")
    if total > MAX_SHEETS:
        raise InputError(
            f"{total} sheets are asked for, and an exam can have {MAX_SHEETS}. "
            "Split the class between two work folders with --work."
        )
    labels = tick_labels(rubric)
    owners = dict(enumerate(named, len(old) + 1))
    return [
        Sheet(
            number,
            tuple(replace(page, sheet=number) for page in paper.pages),
            draw_givens(rubric, number) if paper.shows_givens else {},
            owners.get(number),
            labels,
        )
        for number in range(len(old) + 1, total + 1)
    ]


def _students(printing: Printing, roster: Sequence[Student]) -> dict[int, Student]:
    """Whose name each sheet bears. One who has left the class list keeps their number."""
    listed = {student_key(student.id): student for student in roster}
    return {
        number: replace(listed.get(student_key(sheet.student), Student("")), id=sheet.student)
        for number, sheet in printing.sheets.items()
        if sheet.student
    }


def _exam_id(rubric: Rubric, paper: Paper, sheets: list[Sheet], given_up: Printing | None) -> str:
    """From what is printed, so that a lost work folder can be made again from the rubric."""
    variants = [dict(draw_givens(rubric, n)) for n in range(1, _VARIANTS_IN_EXAM_ID + 1)]
    content = repr((paper.digest, variants, [s.student for s in sheets if s.student]))
    while True:
        digest = hashlib.sha256(content.encode("utf-8")).digest()
        exam = base64.b32encode(digest).decode("ascii")[:_EXAM_ID_LENGTH]
        if given_up is None or exam != given_up.exam:
            return exam
        content += exam
