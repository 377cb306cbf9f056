"""A yes/no step is judged on the student's own numbers."""

import re

from grader.evidence import Answer, Doubt
from grader.marking.graph import Node
from grader.marking.marks import ZERO, pending_mark, plain_mark, read_by_machine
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
)
from grader.marking.own_values import UNTOUCHED, Entry, Judgement, Trail, Working
from grader.marking.spelling import fold
from rubrics.model import VerdictStep
from solutions.formulas import Value, Values

_HOLDS = (
    r"(?:ok|o k|i o|in ordnung|erfuellt|erbracht|gegeben|haelt(?: stand)?|ausreichend|zulaessig|"
    r"hinreichend|sicher|holds?|safe|satisfied|fulfilled|met|sufficient)(?: dimensioniert)?"
)
_SUBJECT = r"(?:(?:bauteil|nachweis|bedingung|sicherheit|es|it) )?(?:ist |is )?"
_YES = re.compile(rf"ja|j|yes|y|true|wahr|{_SUBJECT}{_HOLDS}")
_NO = re.compile(
    rf"nein|n|no|false|falsch|n i o|"
    rf"{_SUBJECT}(?:(?:nicht|not|does not) {_HOLDS}|haelt nicht(?: stand)?)"
)
_WITH_REASON = re.compile(r"(ja|yes|nein|no)\s*[,:(-]\s*(.+)", re.IGNORECASE)
_SECOND_THOUGHT = re.compile(r"\b(?:ja|yes|nein|no|aber|but|oder|or)\b|\?", re.IGNORECASE)


def parse_verdict(text: str) -> bool | None:
    """`ja`, `nicht erfüllt`, `no, since S < 1` and the like; None if it is not plainly one."""
    explained = _WITH_REASON.fullmatch(text.strip())
    if explained and not _SECOND_THOUGHT.search(explained[2]):
        return explained[1].lower() in ("ja", "yes")
    words = "" if "?" in text else fold(text)
    return True if _YES.fullmatch(words) else False if _NO.fullmatch(words) else None


def both_ticked(step: VerdictStep, text: str, answer: Answer, reference: Value) -> Mark | None:
    """Yes and no together earn nothing, but on paper one of them may have been taken back."""
    if {parse_verdict(part) for part in text.split(";")} != {True, False}:
        return None
    if read_by_machine(answer):
        return pending_mark(
            step, text, Pending(Cause.DOUBT, (step.key,), Doubt.TWO_VALUES), reference
        )
    return plain_mark(step, text, Status.WRONG, ZERO, Reason(Rule.NO_MATCH, reference))


def judge_verdict(working: Working, node: Node, text: str, said: bool) -> Judgement:
    step = node.step
    assert isinstance(step, VerdictStep)
    reference, due = working.reference[node.key], working.follow(node)
    is_guess = node.rests_on_asked and not due.trail.own_values
    grounds = None if is_guess else _grounds(working, node, said)
    values, trail = grounds or (working.values, due.trail)
    refusal = None if grounds else trail.refusal
    if not trail.finite:  # their numbers say nothing, which leaves the reference
        values, trail = working.reference, UNTOUCHED

    roots: tuple[str, ...]
    if grounds is None:
        status, points, roots = Status.WRONG, ZERO, (node.key,)
        contradicts = trail.own_values and due.value != said
        rule = Rule.GUESS if is_guess else Rule.AGAINST_OWN_VALUES if contradicts else Rule.NO_MATCH
    elif said == reference or trail.is_fallback:
        status, points, roots, rule = Status.CORRECT, step.points, (), trail.rule
    else:
        # Without roots it was rounding or another accepted path, and that is no error to pay for.
        points = step.points * step.follow_on if trail.roots else step.points
        status, roots, rule = Status.FOLLOW_ON, trail.roots, trail.rule

    inputs = {name: values[name] for name in step.needs}
    target = Target(said if grounds else due.value, inputs, trail.own_values)
    reason = Reason(rule, reference, ReadAs(said), target, None, trail.roots, refusal)
    entry = Entry(working.carry(node, said, roots), said, due=None if grounds else due)
    return Judgement(plain_mark(step, text, status, points, reason), entry)


def _grounds(working: Working, node: Node, said: bool) -> tuple[Values, Trail] | None:
    """The student's values that give their verdict. With miscopies, either would be right."""
    mixtures = Mixtures(working, node, miscopies=False)
    for mixture in mixtures:
        mixed = mixtures.working(mixture)
        verdict, trail = mixed.follow(node)
        allowed = trail.refusal is None or said == working.reference[node.key]
        if verdict == said and allowed and (trail.finite or not mixture):
            return mixed.values, trail
    return None
