"""The questions that are not calculations. No later step depends on them."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from grader.decisions import Checklist
from grader.evidence import WITHOUT_PAGE, Answer, Reading
from grader.layout import reason_box
from grader.marking import odds
from grader.marking.algebra import judge_formula
from grader.marking.calculation import NO_ANSWER
from grader.marking.designations import judge_designation
from grader.marking.doubt import risk_in_question
from grader.marking.marks import (
    ZERO,
    blank_mark,
    doubted_mark,
    pending_mark,
    plain_mark,
    status_for,
)
from grader.marking.model import Cause, Mark, Pending, Rule, Status
from grader.marking.notation import is_blank
from grader.marking.ticks import judge_grid, judge_options
from grader.marking.words import judge_words, key_mark
from rubrics.model import (
    ChecklistStep,
    DesignationStep,
    FormulaStep,
    GridStep,
    Key,
    ListStep,
    OptionsStep,
    Question,
)

_RIGHT_TICKS = 4.0  # how much likelier than one wrong set of ticks


def mark_question(
    step: Question, answers: Mapping[str, Answer], checklist: Checklist | None, risk: float
) -> Mark:
    answer = answers.get(step.key, NO_ANSWER)
    read = partial(_read, step, step.key, answer.reading, risk)
    match step:
        case OptionsStep():
            judge = partial(judge_options, step, answer=answer)
            ticks = read(judge, _RIGHT_TICKS)
            if step.reason is None:
                return ticks
            box = reason_box(step.key)
            reason = _words(step, step.reason, box, answers.get(box, NO_ANSWER), checklist, risk)
            return _with_reason(step, ticks, reason)
        case GridStep():
            return read(partial(judge_grid, step, answer=answer), _RIGHT_TICKS)
        case DesignationStep():
            return read(partial(judge_designation, step), odds.RIGHT_CHOICE)
        case FormulaStep():
            return read(partial(judge_formula, step), odds.RIGHT_CHOICE)
        case ListStep():
            return _words(step, step.answer_key, step.key, answer, checklist, risk)
        case ChecklistStep():
            return _by_hand(step, answer.reading, checklist, risk)


def _read(
    step: Question,
    box: str,
    reading: Reading,
    risk: float,
    judge: Callable[[str], Mark],
    right: float,
) -> Mark:
    """The mark of the best reading, unless another reading is too likely to change it."""
    if reading.doubt or not reading.alternatives:
        return doubted_mark(step, box, reading)

    def judged(text: str) -> Mark:
        return blank_mark(step, text) if is_blank(text) else judge(text)

    mark = judged(reading.text)
    if (
        mark.points is not None
        and (chance := risk_in_question(reading, mark, judged, right, risk)) > risk
    ):
        return pending_mark(step, reading.text, Pending(Cause.UNSURE_READING, (box,), risk=chance))
    return mark


def _words(
    step: Question, key: Key, box: str, answer: Answer, checklist: Checklist | None, risk: float
) -> Mark:
    if checklist:
        return _checked(step, key, answer.reading.text, checklist)
    judge = partial(judge_words, step, key, box)
    mark = _read(step, box, answer.reading, risk, judge, odds.RIGHT_WORDS)
    if mark.points is not None or answer.reading.doubt:
        return mark
    # The person who is asked finds the items ticked that some likely reading names.
    offers = [mark, *(judge(each.text) for each in answer.reading.alternatives)]
    fullest = max(offers, key=lambda offer: sum(item.met for item in offer.reason.items))
    return replace(mark, reason=mark.reason._replace(items=fullest.reason.items))


def _by_hand(
    step: ChecklistStep, reading: Reading, checklist: Checklist | None, risk: float
) -> Mark:
    if checklist:
        return _checked(step, step.answer_key, reading.text, checklist)
    if reading.doubt in WITHOUT_PAGE:
        return doubted_mark(step, step.key, reading)
    if not reading.doubt and is_blank(reading.text) and reading.confidence >= 1 - risk:
        return blank_mark(step, reading.text)
    return pending_mark(step, reading.text, Pending(Cause.BY_HAND, (step.key,), reading.doubt))


def _checked(step: Question, key: Key, text: str, checklist: Checklist) -> Mark:
    mark = key_mark(step, key, text, dict.fromkeys(checklist.items, ""), Rule.CHECKLIST)
    return replace(mark, reason=mark.reason._replace(comment=checklist.comment))


def _with_reason(step: OptionsStep, ticks: Mark, reason: Mark) -> Mark:
    """The tick and its reason are marked separately."""
    text = f"{ticks.text}: {reason.text}" if reason.text else ticks.text
    if ticks.status is Status.BLANK and reason.status is Status.BLANK:
        return blank_mark(step, ticks.text)
    rule = Rule.CHECKLIST if reason.decided else Rule.KEY
    both = reason.reason._replace(rule=rule, ticks=ticks.reason.ticks)
    if pending := ticks.reason.pending or reason.reason.pending:
        both = both._replace(rule=Rule.UNDECIDED, pending=pending)
        return replace(pending_mark(step, text, pending), reason=both)
    points = (ticks.points or ZERO) + (reason.points or ZERO)
    return plain_mark(step, text, status_for(points, step.points), points, both)
