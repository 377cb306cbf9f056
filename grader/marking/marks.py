"""The marks that every kind of step can get, whatever it asks for."""

from dataclasses import replace
from fractions import Fraction

from grader.decisions import Override
from grader.evidence import Answer, Doubt, Reading
from grader.marking.model import Cause, Mark, Pending, Reason, Rule, Status, UnitVerdict
from rubrics.model import Step, Void
from solutions.formulas import Value

ZERO = Fraction(0)


def read_by_machine(answer: Answer) -> bool:
    return answer.handwritten and answer.reading.confidence < 1


def plain_mark(step: Step, text: str, status: Status, points: Fraction, reason: Reason) -> Mark:
    """A mark for an answer that has no unit."""
    return Mark(step.key, status, points, step.points, text, UnitVerdict.OK, reason)


def blank_mark(step: Step, text: str, reference: Value | None = None) -> Mark:
    return plain_mark(step, text, Status.BLANK, ZERO, Reason(Rule.BLANK, reference))


def pending_mark(step: Step, text: str, pending: Pending, reference: Value | None = None) -> Mark:
    reason = Reason(Rule.UNDECIDED, reference, pending=pending)
    return Mark(step.key, Status.PENDING, None, step.points, text, UnitVerdict.OK, reason)


def unparsed_mark(step: Step, text: str, reference: Value | None = None) -> Mark:
    """Text that cannot be parsed is never wrong."""
    return pending_mark(step, text, Pending(Cause.UNPARSED, (step.key,)), reference)


def doubted_mark(step: Step, box: str, reading: Reading, reference: Value | None = None) -> Mark:
    pending = Pending(Cause.DOUBT, (box,), reading.doubt or Doubt.ILLEGIBLE)
    return pending_mark(step, reading.text, pending, reference)


def status_for(points: Fraction, possible: Fraction) -> Status:
    return Status.CORRECT if points >= possible else Status.PARTIAL if points else Status.WRONG


def ruled(step: Step, mark: Mark, override: Override | None) -> Mark:
    """`mark` after what goes before all rules: a void step, then a person's override."""
    if step.void:
        full = step.void is Void.FULL
        points, rule, comment = step.points if full else ZERO, Rule.VOID, ""
        mark = replace(mark, max_points=points)
        status = Status.CORRECT if full else Status.BLANK if mark.points is None else mark.status
    elif override:
        # The step may be worth less now than when the person decided.
        points, rule, comment = min(override.points, step.points), Rule.OVERRIDE, override.reason
        status = mark.status if points == mark.points else status_for(points, step.points)
    else:
        return mark
    reason = mark.reason._replace(rule=rule, pending=None, unit_penalty=ZERO, comment=comment)
    if status is Status.CORRECT:
        reason = reason._replace(hint=None, refusal=None)
    return replace(mark, status=status, points=points, reason=reason)
