"""A yes/no step is judged on the student's own numbers."""

import re
from collections.abc import Iterator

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
    Value,
)
from grader.marking.own_values import Carried, Entry, Judgement, Working
from grader.marking.spelling import fold
from rubrics.model import VerdictStep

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
    reference = working.reference[node.key]
    due = working.follow(node)
    grounds, trail, refusal = working, due.trail, None
    if node.rests_on_asked and not trail.own_values:
        status, rule = Status.WRONG, Rule.GUESS
    else:
        status, rule = Status.WRONG, Rule.AGAINST_OWN_VALUES
        for mixed, (verdict, behind) in _own_verdicts(working, node):
            if verdict != said:
                continue
            if said != reference and behind.refusal:
                rule, refusal = Rule.NO_MATCH, behind.refusal
                continue
            grounds, trail, refusal = mixed, behind, None
            rule = Rule.OWN_VALUES if trail.own_values and trail.finite else Rule.REFERENCE
            if trail.is_fallback:
                rule = Rule.FALLBACK
            correct = said == reference or rule is Rule.FALLBACK
            status = Status.CORRECT if correct else Status.FOLLOW_ON
            break
    if (
        status is Status.WRONG
        and not (trail.own_values and trail.finite)
        and rule is not Rule.GUESS
    ):
        rule, refusal = Rule.NO_MATCH, trail.refusal

    points = ZERO if status is Status.WRONG else step.points
    if status is Status.FOLLOW_ON and trail.roots:  # rounding alone is no error to pay for
        points *= step.follow_on
    values = grounds.values if trail.finite else working.reference
    target = Target(
        due.value if status is Status.WRONG else said,
        {name: values[name] for name in step.needs},
        trail.own_values if trail.finite else (),
    )
    reason = Reason(rule, reference, ReadAs(said), target, None, trail.roots, refusal)
    roots = {Status.CORRECT: (), Status.FOLLOW_ON: trail.roots}.get(status, (node.key,))
    entry = Entry(
        working.carry(node, said, roots), said, due=due if status is Status.WRONG else None
    )
    return Judgement(plain_mark(step, text, status, points, reason), entry)


def _own_verdicts(working: Working, node: Node) -> Iterator[tuple[Working, Carried]]:
    """Miscopies do not count here: with them either verdict would be right."""
    mixtures = Mixtures(working, node, miscopies=False)
    for mixture in mixtures:
        mixed = mixtures.working(mixture)
        verdict = mixed.follow(node)
        if verdict.trail.finite or not mixture:
            yield mixed, verdict
