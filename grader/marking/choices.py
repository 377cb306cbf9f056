"""A student's choice of a fit, size or bearing must satisfy its rule for their own numbers."""

from collections.abc import Iterator
from typing import NamedTuple

from grader.marking.designations import bare_designation, looks_like_designation, same_designation
from grader.marking.graph import Node
from grader.marking.marks import ZERO, pending_mark
from grader.marking.matching import Taken
from grader.marking.mixtures import Mixtures
from grader.marking.model import (
    Cause,
    Mark,
    Pending,
    ReadAs,
    Reason,
    Rule,
    Status,
    Target,
    UnitVerdict,
)
from grader.marking.numbers import read_as
from grader.marking.own_values import UNTOUCHED, Entry, Judgement, Trail, Working
from rubrics.model import ChoiceStep
from solutions.errors import OutOfRangeError
from solutions.formulas import Values


class Pick(NamedTuple):
    """One way to take what was written."""

    choice: float | str
    read_as: ReadAs
    unit: UnitVerdict = UnitVerdict.OK


def sizes(ways: list[Taken]) -> list[Pick]:
    return [Pick(way.value, read_as(way, ways), way.verdict) for way in ways]


def designations(working: Working, node: Node, text: str) -> list[Pick] | None:
    """The designation in the rubric's spelling; None if the text is none."""
    step = node.step
    assert isinstance(step, ChoiceStep)
    picks = working.reference[node.key], working.follow(node).value
    for known in (*step.candidates, *step.also, *picks):
        if isinstance(known, str) and same_designation(text, known, step.match_case):
            return [Pick(known, ReadAs(known))]
    if not looks_like_designation(text, [str(known) for known in (*step.candidates, *picks)]):
        return None
    choice = bare_designation(text)
    return [Pick(choice, ReadAs(choice))]


def judge_choice(working: Working, node: Node, text: str, picks: list[Pick]) -> Judgement:
    judgements = [_judge(working, node, text, pick) for pick in picks]
    return max(judgements, key=lambda judgement: judgement.mark.points or ZERO)


def _judge(working: Working, node: Node, text: str, pick: Pick) -> Judgement:
    step = node.step
    assert isinstance(step, ChoiceStep)
    reference, due = working.reference[node.key], working.follow(node)
    if _allows(step, pick.choice, working.reference) is None:
        pending = Pending(Cause.OUTSIDE_KEY, (node.key,), phrases=(text,))
        return Judgement(pending_mark(step, text, pending, reference))
    allowed = [
        (values, trail)
        for values, trail in _grounds(working, node)
        if trail.refusal is None and _allows(step, pick.choice, values)
    ]
    refusal = None
    if allowed:
        values, trail = min(allowed, key=lambda grounds: bool(grounds[1].roots))
        status = Status.FOLLOW_ON if trail.roots else Status.CORRECT
        rule = Rule.OWN_VALUES if trail.own_values else Rule.REFERENCE
        earned = step.points * (step.follow_on if trail.roots else 1)
    else:
        refusal = due.trail.refusal
        values, trail = (working.reference, UNTOUCHED) if refusal else (working.values, due.trail)
        status, earned = Status.WRONG, ZERO
        rule = Rule.AGAINST_OWN_VALUES if trail.own_values else Rule.NO_MATCH
    value = pick.choice if allowed else reference if refusal else due.value
    inputs = {name: values[name] for name in step.needs} | {node.key: pick.choice}
    penalty = ZERO if pick.unit is UnitVerdict.OK else earned * step.unit_penalty
    target = Target(value, inputs, trail.own_values)
    reason = Reason(
        rule, reference, pick.read_as, target, None, trail.roots, refusal, unit_penalty=penalty
    )
    mark = Mark(node.key, status, earned - penalty, step.points, text, pick.unit, reason)
    written = working.carry(node, pick.choice, trail.roots if allowed else (node.key,))
    return Judgement(mark, Entry(written, pick.choice, due=None if allowed else due))


def _grounds(working: Working, node: Node) -> Iterator[tuple[Values, Trail]]:
    yield working.reference, UNTOUCHED
    mixtures = Mixtures(working, node, miscopies=True)
    for mixture in mixtures:
        mixed = mixtures.working(mixture)
        yield mixed.values, mixed.trail_of(node.needs)


def _allows(step: ChoiceStep, choice: float | str, values: Values) -> bool | None:
    """None if the rule cannot judge it, as for a designation that no table holds."""
    try:
        return step.allows(choice, values)
    except OutOfRangeError:
        return None
