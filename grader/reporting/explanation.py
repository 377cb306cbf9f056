"""A mark's reason put into words. Nothing here judges an answer again."""

from dataclasses import replace

from grader.evidence import WITHOUT_PAGE, Doubt
from grader.marking.model import READING_CAUSES, Cause, Mark, Pending, Rule, Status, UnitVerdict
from grader.reporting import calculations, questions
from grader.reporting.notation import Notation
from grader.reporting.workings import Solution
from reports.explanation import Explanation, Outcome, Working
from reports.text import Text, paragraph
from rubrics.model import ComputedStep, GridStep, Question, Step, VerdictStep, Void

_PAGE_DOUBTS = (*WITHOUT_PAGE, Doubt.POOR_ALIGNMENT)
_UNREAD_KINDS = (Doubt.WORDS, Doubt.DRAWING, Doubt.NO_TEXT_READER)


def explain(notation: Notation, mark: Mark, solution: Solution | None) -> Explanation:
    """Say why a mark is what it is. Without a solution, nothing tells the right answer.

    That rules out hints and known mistakes too: "twice too large" gives the value away.
    """
    step = notation.rubric.steps[mark.step]
    said = Explanation(
        outcome_of(mark),
        _verdict(notation, step, mark),
        _answer(notation, step, mark),
        comment=mark.reason.comment,
    )
    if isinstance(step, ComputedStep):
        said = _with_calculation(said, notation, step, mark, solution)
    else:
        said = _with_question(said, notation, step, mark, solution is not None)
    opening = _regardless_of_kind(notation, step, mark)
    has_erred = mark.status not in (Status.CORRECT, Status.FOLLOW_ON, Status.PENDING)
    advice = notation.sentence(step.feedback) if solution and has_erred and not step.void else ()
    comment = notation.words.text("lesson.comment", comment=said.comment) if said.comment else ()
    return replace(
        said,
        paragraphs=tuple(filter(None, (opening, *said.paragraphs, advice))),
        gist=paragraph([said.gist or opening, advice, comment]),
    )


def outcome_of(mark: Mark) -> Outcome:
    if mark.points is None:
        return Outcome.PENDING
    if mark.points == 0:
        is_blank = mark.status is Status.BLANK or mark.reason.rule is Rule.VOID
        return Outcome.BLANK if is_blank else Outcome.LOST
    if mark.status is Status.FOLLOW_ON and not mark.decided:
        return Outcome.FOLLOW_ON
    return Outcome.FULL if mark.points >= mark.max_points else Outcome.PARTIAL


def score_of(notation: Notation, mark: Mark) -> str:
    bonus = notation.rubric.steps[mark.step].bonus
    return notation.score(mark.points, mark.max_points, bonus=bonus)


def _verdict(notation: Notation, step: Step, mark: Mark) -> str:
    outcome = outcome_of(mark)
    if step.void:
        phrase = "verdict.gift" if step.void is Void.FULL else "verdict.void"
    elif mark.reason.rule is Rule.OVERRIDE:
        phrase = "verdict.override"
    elif mark.reason.rule is Rule.GUESS:
        phrase = "verdict.guess"
    elif mark.status is Status.CORRECT and mark.unit is not UnitVerdict.OK:
        phrase = f"verdict.unit_{mark.unit}"
    elif mark.status is Status.FOLLOW_ON and outcome is Outcome.LOST:
        phrase = "verdict.follow_on_error"
    else:
        phrase = f"outcome.{outcome}"
    return notation.words.plain(phrase)


def _answer(notation: Notation, step: Step, mark: Mark) -> Text:
    pending, read = mark.reason.pending, mark.reason.read_as
    is_guessed = pending is not None and pending.cause in (Cause.DOUBT, Cause.UNSURE_READING)
    if is_guessed or not mark.text.strip():
        return ()
    if isinstance(step, VerdictStep) and read:
        return notation.value(step.key, read.value)
    return (
        (mark.text,) if isinstance(step, ComputedStep) else questions.answer(notation, step, mark)
    )


def _regardless_of_kind(notation: Notation, step: Step, mark: Mark) -> Text:
    words = notation.words
    if step.void:
        return words.text("mark.gift" if step.void is Void.FULL else "mark.void")
    if mark.reason.pending:
        return words.text(_why_pending(mark.reason.pending))
    if mark.reason.rule is Rule.OVERRIDE:
        return words.text("mark.override")
    return words.text("mark.blank") if mark.status is Status.BLANK else ()


def _is_judged(step: Step, mark: Mark) -> bool:
    """Whether the step's own rules gave the points, so that there is more to say."""
    is_settled = mark.points is not None and mark.status is not Status.BLANK
    return is_settled and not step.void and mark.reason.rule is not Rule.OVERRIDE


def _why_pending(pending: Pending) -> str:
    if pending.cause is Cause.WAITING:
        return "pending.waiting"
    if pending.doubt in _PAGE_DOUBTS:
        return "pending.page"
    if pending.doubt is Doubt.WORKING_BESIDE:
        return "pending.working"
    if pending.cause in READING_CAUSES and pending.doubt not in _UNREAD_KINDS:
        return "pending.reading"
    return "pending.person"


def _with_calculation(
    said: Explanation, notation: Notation, step: ComputedStep, mark: Mark, solution: Solution | None
) -> Explanation:
    model = tuple(solution.workings(step)) if solution and not step.void else ()
    if not _is_judged(step, mark):
        return replace(said, workings=model)
    why = gist = paragraph(calculations.in_the_open(notation, step, mark))
    own: tuple[Working, ...] = ()
    if solution:
        why = paragraph([why, *calculations.with_solution(notation, step, mark)])
        gist = paragraph(calculations.in_short(notation, step, mark)) or why
        own = tuple(solution.own_workings(step, mark))
    unit = calculations.about_the_unit(notation, step, mark, solution=solution is not None)
    reading = calculations.about_the_reading(notation, mark)
    paragraphs = why, paragraph(unit), paragraph(reading)
    return replace(said, paragraphs=paragraphs, workings=(*own, *model), gist=gist)


def _with_question(
    said: Explanation, notation: Notation, step: Question, mark: Mark, solution: bool
) -> Explanation:
    judged = _is_judged(step, mark)
    verdict = paragraph(questions.in_the_open(notation, mark)) if judged else ()
    if not solution or step.void or mark.points is None:
        return replace(said, paragraphs=(verdict,), gist=verdict)
    if not judged:
        return replace(said, workings=tuple(questions.model_answers(notation, step)))
    remarks = paragraph(questions.remarks(notation, step, mark))
    items = tuple(questions.item_lines(notation, step, mark))
    needs_model = not items and mark.status is not Status.CORRECT
    return replace(
        said,
        answer=() if isinstance(step, GridStep) else said.answer,  # the lines repeat it
        paragraphs=(
            paragraph([verdict, remarks]),
            paragraph(questions.rules(notation, step, mark)),
        ),
        items=items,
        workings=tuple(questions.model_answers(notation, step)) if needs_model else (),
        gist=paragraph([remarks, *questions.to_go_over(notation, step, mark)]) or verdict,
    )
