"""Single and multiple choice, tick tables and matching. Typed answers may be in words."""

import re
from collections.abc import Sequence
from fractions import Fraction

from grader.evidence import Answer, Doubt
from grader.marking.marks import ZERO, pending_mark, read_by_machine, status_for, unparsed_mark
from grader.marking.model import Cause, Item, Mark, Pending, Reason, Rule, UnitVerdict
from grader.marking.notation import tidy
from grader.marking.spelling import fold_letters
from grader.marking.verdicts import parse_verdict
from rubrics.model import Column, GridStep, Option, OptionsStep, Row

_LONGEST_TEXT = 5000
_SEPARATORS = (r"[;\n]", r"[;\n,]", r"[;\n,/+&]| und | and ", r"[;\s,/+&]+|\bund\b|\band\b")
_CELLS = re.compile(r"(\d+)[ .:)=>→-]*([a-z](?:[ ,+/]*[a-z])*)[ ,]*")

_Labelled = Option | Column | Row


def judge_options(step: OptionsStep, text: str, answer: Answer) -> Mark:
    """The ticks alone."""
    ticked = _chosen(text, step.options, answer.handwritten)
    if ticked is None:
        return unparsed_mark(step, text)
    right = {option.id for option in step.options if option.right}
    if step.multiple and step.partial and right:
        share = Fraction(max(0, len(ticked & right) - len(ticked - right)), len(right))
    elif step.multiple:
        share = Fraction(ticked == right)
    elif len(ticked) > 1 and read_by_machine(answer):  # one of them may have been taken back
        return pending_mark(step, text, Pending(Cause.DOUBT, (step.key,), Doubt.TWO_VALUES))
    else:
        share = Fraction(bool(ticked) and ticked <= right)
    each = step.tick_points / len(right) if step.multiple and step.partial and right else ZERO
    ticks = tuple(
        Item(option.id, option.right, each if option.right else -each, option.id)
        if option.id in ticked
        else Item(option.id, not option.right, ZERO)
        for option in step.options
    )
    return _tick_mark(step, text, step.tick_points * share, step.tick_points, ticks)


def judge_grid(step: GridStep, text: str, answer: Answer) -> Mark:
    ticked = _cells(step, text, answer.handwritten)
    if ticked is None:
        return unparsed_mark(step, text)
    if (
        step.matching
        and read_by_machine(answer)
        and any(len(columns) > 1 for columns in ticked.values())
    ):
        return pending_mark(step, text, Pending(Cause.DOUBT, (step.key,), Doubt.TWO_VALUES))

    def met(row: Row) -> bool:
        columns = ticked[row.id]
        return (
            bool(columns) and columns <= set(row.right)
            if step.matching
            else columns == set(row.right)
        )

    earns = step.partial or all(map(met, step.rows))
    share = step.points / len(step.rows) if earns else ZERO
    ticks = tuple(
        Item(row.id, met(row), share if met(row) else ZERO, "; ".join(sorted(ticked[row.id])))
        for row in step.rows
    )
    return _tick_mark(step, text, sum((row.points for row in ticks), ZERO), step.points, ticks)


def _tick_mark(
    step: OptionsStep | GridStep,
    text: str,
    points: Fraction,
    most: Fraction,
    ticks: tuple[Item, ...],
) -> Mark:
    reason = Reason(Rule.KEY, ticks=ticks)
    return Mark(step.key, status_for(points, most), points, most, text, UnitVerdict.OK, reason)


def _cells(step: GridStep, text: str, ids_only: bool) -> dict[str, set[str]] | None:
    """The ticked columns of each row, from `1a; 2b`, `1: a, c` or `Ratsche: Winkelversatz`."""
    if len(text) > _LONGEST_TEXT:
        return None
    ticked: dict[str, set[str]] = {row.id: set() for row in step.rows}
    column_ids = {column.id for column in step.columns}
    for part in filter(None, map(tidy, re.split(r"[;\n]", text))):
        cells = [(row, set(re.findall("[a-z]", ids))) for row, ids in _CELLS.findall(part.lower())]
        plain = not _CELLS.sub("", part.lower()) and all(
            row in ticked and columns <= column_ids for row, columns in cells
        )
        if not (plain and ids_only):
            worded = _worded_row(step, part)
            if not (worded or plain):
                return None
            cells = [worded] if worded else cells
        for row, columns in cells:
            ticked[row] |= columns
    return ticked


def _worded_row(step: GridStep, part: str) -> tuple[str, set[str]] | None:
    for cut in re.finditer(r" ?(?:->|=>|[:=→]| - ) ?|(?<=\d)[.)]? ", part):
        row = _labelled(part[: cut.start()], step.rows, ids_only=False)
        rest = part[cut.end() :]
        columns = set() if rest in ("", "-") else _chosen(rest, step.columns, ids_only=False)
        if row and columns is not None:
            return row, columns
    return None


def _chosen(text: str, options: Sequence[_Labelled], ids_only: bool) -> set[str] | None:
    """The ids that `text` names, cut ever finer, since an option's words may hold a comma."""
    if len(text) > _LONGEST_TEXT:
        return None
    if whole := _labelled(text, options, ids_only):
        return {whole}
    for separator in _SEPARATORS:
        parts = filter(str.strip, re.split(separator, text))
        ids = [_labelled(part, options, ids_only) for part in parts]
        if all(ids):
            return set(filter(None, ids))
    letters = tidy(text).lower()
    run_together = list(letters) == sorted(set(letters) & {option.id for option in options})
    return set(letters) if run_together and len(letters) > 1 else None


def _labelled(text: str, options: Sequence[_Labelled], ids_only: bool) -> str | None:
    """The id of the one option that `text` stands for."""
    text = tidy(text)
    letter = text.strip("().: ").lower()
    by_id = {option.id for option in options if option.id == letter}
    if ids_only:
        return next(iter(by_id), None)
    as_spelt = {
        option.id
        for option in options
        if text in (tidy(option.text), *(f"{option.id}{mark} {option.text}" for mark in ").:"))
    }
    by_words = as_spelt or {option.id for option in options if _same_words(text, option.text)}
    found = by_id if text in by_id and not as_spelt else by_id | by_words
    return found.pop() if len(found) == 1 else None


def _same_words(written: str, option: str) -> bool:
    if re.search(r"\d", option):  # S7 is not s7
        return written.replace(" ", "").replace(",", ".") == option.replace(" ", "").replace(
            ",", "."
        )
    if option.lower() in ("ja", "nein", "yes", "no"):
        return parse_verdict(written) == parse_verdict(option)
    return fold_letters(written).rstrip(".") == fold_letters(tidy(option)).rstrip(".")
