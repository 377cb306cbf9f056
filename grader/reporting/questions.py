"""Marks of the questions that are not calculations: ticks, words, designations and checklists.

`answer` and `in_the_open` never say which parts were right. Everything else gives the key away.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from grader.marking import model as marking
from grader.marking.model import Mark, Status
from grader.reporting.calculations import about_a_mistake
from grader.reporting.notation import Notation
from reports.explanation import ItemLine, Outcome, Working
from reports.text import Text, join
from rubrics.model import (
    ChecklistStep,
    DesignationStep,
    FormulaStep,
    GridStep,
    Item,
    Key,
    ListStep,
    OptionsStep,
    Question,
)

MOST_TO_GO_OVER = 3


def answer(notation: Notation, step: Question, mark: Mark) -> Text:
    """What the student gave, with ticks in their options' words."""
    ticked = {tick.id: tick.written for tick in mark.reason.ticks if tick.written}
    if isinstance(step, OptionsStep) and mark.reason.ticks:
        chosen = [notation.prose(option.text) for option in step.options if option.id in ticked]
        words = mark.text.partition(": ")[2] if step.reason else ""
        reason = notation.words.text("item.reason", text=words) if words else ()
        return join(list(filter(None, [join(chosen, "; "), reason])), "\n")
    if isinstance(step, GridStep) and ticked:
        rows = [
            (*notation.prose(row.text), ": ", *_columns(notation, step, ticked[row.id].split("; ")))
            for row in step.rows
            if row.id in ticked
        ]
        return join(rows, "\n")
    is_only_ink = isinstance(step, ChecklistStep) and mark.text == "x"
    return () if is_only_ink else (mark.text,)


def in_the_open(notation: Notation, mark: Mark) -> Iterator[Text]:
    words = notation.words
    if mark.status is Status.MISTAKE:
        yield about_a_mistake(notation, mark)
    elif mark.status is not Status.CORRECT:
        yield words.text("mark.question_partial" if mark.points else "mark.question_wrong")


def remarks(notation: Notation, step: Question, mark: Mark) -> Iterator[Text]:
    """What the rubric says about this very answer."""
    target = mark.reason.target
    said = list(mark.reason.remarks)
    if isinstance(step, FormulaStep) and target and target.mistake is not None:
        said.append(step.mistakes[target.mistake].says)
    return (notation.sentence(remark) for remark in said if remark)


def rules(notation: Notation, step: Question, mark: Mark) -> Iterator[Text]:
    """How the lines' points become the step's, where they do not simply add up."""
    words, reason, key = notation.words, mark.reason, key_of(step)
    if not all(tick.met for tick in reason.ticks):
        if isinstance(step, GridStep) and not step.partial:
            yield words.text("mark.all_or_nothing")
        elif isinstance(step, OptionsStep) and step.multiple:
            yield words.text("mark.multiple" if step.partial else "mark.all_or_nothing")
        elif isinstance(step, OptionsStep) and sum(bool(t.written) for t in reason.ticks) > 1:
            yield words.text("mark.one_tick")
    if key is None:
        return
    earned = sum(item.points for item in reason.items)
    if key.count < len(key.items):
        yield words.text("mark.best_items", count=key.count)
    if earned > key.points:
        yield words.text("mark.items_capped", points=notation.counted_points(key.points))
    elif earned < 0:
        yield words.text("mark.items_floored")


def item_lines(notation: Notation, step: Question, mark: Mark) -> Iterator[ItemLine]:
    ticks = {tick.id: tick for tick in mark.reason.ticks}
    if isinstance(step, OptionsStep):
        if mark.status is not Status.CORRECT or step.reason:
            yield from _option_lines(notation, step, ticks)
    elif isinstance(step, GridStep):
        yield from _row_lines(notation, step, ticks)
    if key := key_of(step):
        found = {item.id: item for item in mark.reason.items}
        enough = sum(item.met for item in found.values()) >= key.count
        for item in key.items:
            if line := _key_line(notation, step, item, found.get(item.id), enough):
                yield line


def model_answers(notation: Notation, step: Question) -> Iterator[Working]:
    """For a student whose answer has no lines to show the key."""
    yield from right_answers(notation, step)
    if key := key_of(step):
        wanted = [notation.prose(item.text) for item in key.items if item.points > 0]
        label = "working.any_of" if key.count < len(wanted) else "working.all_of"
        yield Working(notation.words.text(label, count=key.count), (join(wanted, "\n"),))


def key_lines(notation: Notation, step: Question) -> Iterator[ItemLine]:
    """A key or checklist as those who mark need it: with every item's points and synonyms."""
    key = key_of(step)
    for item in key.items if key else ():
        outcome = Outcome.FULL if item.points > 0 else Outcome.LOST
        points = notation.signed_points(item.points)
        yield ItemLine(outcome, notation.prose(item.text), (", ".join(item.synonyms),), points)


def right_answers(notation: Notation, step: Question) -> Iterator[Working]:
    words = notation.words
    answers: list[Text] = []
    separator = "\n"
    if isinstance(step, OptionsStep):
        answers = [notation.prose(option.text) for option in step.options if option.right]
        separator = "\n" if step.multiple else words.plain("common.or")
    elif isinstance(step, GridStep):
        answers = [
            (*notation.prose(row.text), ": ", *_right_columns(notation, step, row.right))
            for row in step.rows
        ]
    elif isinstance(step, DesignationStep):
        answers, separator = [(text,) for text in step.accepted], words.plain("common.or")
    elif isinstance(step, FormulaStep):
        answers = [(notation.formula(formula),) for formula in step.accepted]
        separator = words.plain("common.or")
    if answers:
        yield Working(words.text("working.model_answer"), (join(answers, separator),))


def to_go_over(notation: Notation, step: Question, mark: Mark) -> Iterator[Text]:
    """The options, rows or items where points were lost; else the right answer."""
    lost = [line.text for line in item_lines(notation, step, mark) if line.outcome is Outcome.LOST]
    if lost:
        quoted = [notation.words.text("common.quoted", text=text) for text in lost]
        items = notation.words.listing(quoted[:MOST_TO_GO_OVER])
        yield notation.words.text("lesson.missed", items=items)
    elif isinstance(step, DesignationStep | FormulaStep):
        [model] = right_answers(notation, step)
        yield notation.words.text("mark.expected", expected=model.parts[0])


def key_of(step: Question) -> Key | None:
    if isinstance(step, ListStep | ChecklistStep):
        return step.answer_key
    return step.reason if isinstance(step, OptionsStep) else None


def _option_lines(
    notation: Notation, step: OptionsStep, ticks: dict[str, marking.Item]
) -> Iterator[ItemLine]:
    words = notation.words
    has_one = not step.multiple and any(tick.written and tick.met for tick in ticks.values())
    is_faultless = all(tick.met for tick in ticks.values() if tick.written or step.multiple)
    for option in step.options:
        tick = ticks.get(option.id)
        is_ticked = tick is not None and bool(tick.written)
        if is_ticked:
            phrase = "item.ticked_right" if option.right else "item.ticked_wrong"
        elif option.right and not has_one:
            phrase = "item.missed"
        else:
            continue
        is_right = is_ticked and option.right
        says = () if is_right else _says(notation, option.says)
        points = tick.points if tick else Fraction(0)
        if is_right and step.reason and not points and is_faultless:
            points = step.tick_points / sum(bool(each.written) for each in ticks.values())
        yield ItemLine(
            Outcome.FULL if is_right else Outcome.LOST,
            notation.prose(option.text),
            (*words.text(phrase), *says),
            notation.signed_points(points) if points else "",
        )


def _row_lines(
    notation: Notation, step: GridStep, ticks: dict[str, marking.Item]
) -> Iterator[ItemLine]:
    for row in step.rows:
        tick = ticks[row.id]
        phrase = "row_right" if tick.met else "row_wrong" if tick.written else "row_blank"
        remark = notation.words.text(
            f"item.{phrase}",
            given=_columns(notation, step, tick.written.split("; ")),
            right=_right_columns(notation, step, row.right),
        )
        yield ItemLine(
            Outcome.FULL if tick.met else Outcome.LOST,
            notation.prose(row.text),
            remark if tick.met else (*remark, *_says(notation, row.says)),
            notation.signed_points(tick.points) if step.partial else "",
        )


def _key_line(
    notation: Notation, step: Question, item: Item, found: marking.Item | None, enough: bool
) -> ItemLine | None:
    words, text = notation.words, notation.prose(item.text)
    if isinstance(step, OptionsStep):
        text = words.text("item.reason", text=text)
    if found and found.met:
        points = notation.signed_points(found.points)
        if item.points < 0:
            remark = (*words.text("item.deduction"), *_says(notation, item.says))
            return ItemLine(Outcome.LOST, text, remark, points)
        is_reworded = found.written and found.written.casefold() != item.text.casefold()
        remark = words.text("item.named", written=found.written) if is_reworded else ()
        return ItemLine(Outcome.FULL, text, remark, points)
    if item.points <= 0:
        return None
    key = key_of(step)
    if enough or (key and key.count < len(key.items)):
        missed = (*words.text("item.would_count"), *_says(notation, item.says))
        return ItemLine(Outcome.BLANK, text, words.text("item.other_answer") if enough else missed)
    phrase = "item.not_met" if isinstance(step, ChecklistStep) else "item.not_named"
    remark = (*words.text(phrase), *_says(notation, item.says))
    return ItemLine(Outcome.LOST, text, remark, notation.score(Fraction(0), item.points))


def _says(notation: Notation, remark: str) -> Text:
    return (" ", *notation.sentence(remark)) if remark else ()


def _columns(notation: Notation, step: GridStep, ids: Sequence[str], separator: str = ", ") -> Text:
    texts = [notation.prose(column.text) for column in step.columns if column.id in ids]
    return join(texts, separator) or notation.words.text("item.nothing")


def _right_columns(notation: Notation, step: GridStep, ids: Sequence[str]) -> Text:
    return _columns(
        notation, step, ids, notation.words.plain("common.or") if step.matching else ", "
    )
