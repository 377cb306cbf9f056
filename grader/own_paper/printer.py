"""Make the lecturer's PDF the exam's paper."""

from dataclasses import replace

from grader.files import write_atomically
from grader.layout import SHEETS_FILE, Printing, Sheet
from grader.own_paper.blank import Blank, OwnPaper, make_blank
from grader.own_paper.editing import BLANK_FILE, check_boxes
from grader.progress import Progress, no_progress
from grader.sheets.layout_file import write_layout
from grader.sheets.paper import Paper
from grader.sheets.places import tick_labels
from grader.sheets.printer import (
    Printed,
    PrintOrder,
    earlier_printing,
    is_two_sided,
    issue_sheets,
    refuse_change,
)
from grader.store import Store
from rubrics.model import Rubric
from solutions.errors import InputError

__all__ = ["OwnPaper", "print_own_paper"]


def print_own_paper(
    rubric: Rubric, store: Store, order: PrintOrder, own: OwnPaper, progress: Progress = no_progress
) -> Printed:
    """Stamp sheets, or only register a paper without codes. Boxes that were saved before stay."""
    _refuse_options(rubric, order, own)
    settings = {
        "source": "own",
        "codes": "yes" if own.codes else "none",
        "shrink": "yes" if own.shrink else "no",
        "cover": "yes" if own.cover else "no",
    }
    with store.exclusive():
        earlier = earlier_printing(store, order)
        blank = make_blank(rubric, own, is_two_sided(order, earlier))
        paper = blank.paper
        if earlier and earlier.settings.get("content") == paper.digest:
            paper = replace(paper, pages=earlier.sheets[1].pages)
        if own.codes:
            printed = issue_sheets(rubric, store, order, earlier, paper, settings, progress)
        else:
            printed = _register(rubric, store, order, earlier, paper, settings)
        write_atomically(store.folder / BLANK_FILE, paper.pdf)
    faults = [fault.message for fault in check_boxes(rubric, paper.pages)]
    guesses = [] if earlier else _guesses(blank)
    return replace(printed, notices=(*blank.notices, *guesses, *faults))


def _refuse_options(rubric: Rubric, order: PrintOrder, own: OwnPaper) -> None:
    if varying := [key for key, given in rubric.givens.items() if given.variants]:
        raise InputError(
            f"{rubric.path}: {varying[0]} differs from sheet to sheet, but {own.path} is the same "
            "for everyone. Give it the one value that the paper has."
        )
    if order.paper:
        raise InputError(f"{own.path} has its own paper size. Leave out --paper.")
    if not own.codes and (own.cover or own.shrink or order.two_sided):
        raise InputError(
            "With --no-codes the paper is taken as it was written on. "
            "Leave out --cover, --shrink and --two-sided."
        )


def _register(
    rubric: Rubric,
    store: Store,
    order: PrintOrder,
    earlier: Printing | None,
    paper: Paper,
    settings: dict[str, str],
) -> Printed:
    """One sheet stands for the blank exam. Each cover that is scanned adds another."""
    settings = {**settings, "content": paper.digest}
    if earlier:
        refuse_change(rubric, store, earlier, settings)
    pages = tuple(replace(page, sheet=1) for page in paper.pages)
    first = Sheet(1, pages, {}, labels=tick_labels(rubric))
    printing = earlier or Printing(paper.digest[:6].upper(), {1: first}, settings)
    if order.roster:
        store.save_roster(order.roster)
    store.save_printing(printing)
    write_atomically(store.folder / SHEETS_FILE, paper.pdf)
    write_layout(printing, store.folder)
    return Printed(printing, store.folder / SHEETS_FILE, range(0), None, two_sided=False)


def _guesses(blank: Blank) -> list[str]:
    guessed = [tie.needed[0].id for tie in blank.ties if tie.guessed]
    if not guessed:
        return []
    return [
        f"No label says clearly where {', '.join(guessed)} is answered, so the order of the boxes "
        "decided. Check them in `grader review`."
    ]
