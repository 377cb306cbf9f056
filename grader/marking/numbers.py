"""The status of a number: correct, follow-on, a known mistake or wrong, in this order."""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice
from typing import NamedTuple

from grader.marking.graph import Node
from grader.marking.hints import Hints
from grader.marking.marks import ZERO
from grader.marking.matching import Taken, matches
from grader.marking.mixtures import Mixtures
from grader.marking.model import (
    Mark,
    Match,
    Origin,
    ReadAs,
    Reason,
    Rule,
    Status,
    Target,
    UnitVerdict,
)
from grader.marking.own_values import (
    UNTOUCHED,
    Carried,
    Entry,
    Judgement,
    Trail,
    Working,
    attempt,
)
from rubrics.model import NumberStep
from solutions.formulas import Formula, Values

_ROUNDING_REACH = 0.15  # relative: how far from a target rounding can have led a student
_ORDER = {Status.CORRECT: 0, Status.FOLLOW_ON: 1, Status.MISTAKE: 2}


class _Aim(NamedTuple):
    """A value that the answer may match."""

    value: float
    formula: Formula
    values: Values
    trail: Trail
    also: int | None = None
    mistake: int | None = None

    @property
    def status(self) -> Status:
        if self.mistake is not None:
            return Status.MISTAKE
        return Status.FOLLOW_ON if self.trail.roots else Status.CORRECT

    @property
    def rule(self) -> Rule:
        if self.mistake is not None:
            return Rule.MISTAKE
        return self.trail.rule if self.also is None or self.trail.own_values else Rule.ALSO

    @property
    def target(self) -> Target:
        inputs = {name: self.values[name] for name in self.formula.names}
        return Target(self.value, inputs, self.trail.own_values, self.also, self.mistake)


class _Hit(NamedTuple):
    taken: Taken
    aim: _Aim
    match: Match


def judge_number(
    working: Working, node: Node, text: str, ways: list[Taken], hints: Hints | None
) -> Judgement:
    """Of the `ways` to take what was written, the better mark stands."""
    step = node.step
    assert isinstance(step, NumberStep)
    due = working.follow(node)
    hit = _plain_hit(step, node, ways[0], working, due) or _best_hit(step, node, ways, working)
    if hit:
        return _credit(step, node, text, ways, working, hit, due)
    return _wrong(step, node, text, ways, working, due, hints)


def _plain_hit(
    step: NumberStep, node: Node, taken: Taken, working: Working, due: Carried
) -> _Hit | None:
    """Most answers end here, where no search could find them a better mark."""
    if taken.verdict is not UnitVerdict.OK:
        return None
    reference = float(working.reference[node.key])
    if match := matches(step, taken, reference):
        return _Hit(taken, _Aim(reference, step.formula, working.reference, UNTOUCHED), match)
    value, trail = float(due.value), due.trail
    may_do_better = step.also or node.rests_on_fallback or not node.follows_in_full
    if trail.refusal or (trail.roots and may_do_better):
        return None
    match = matches(step, taken, value)
    return _Hit(taken, _Aim(value, step.formula, working.values, trail), match) if match else None


def _best_hit(step: NumberStep, node: Node, ways: list[Taken], working: Working) -> _Hit | None:
    """For each way to take the number the first status that applies, and of those the best."""
    first: dict[int, _Hit] = {}
    for hit in _hits(step, node, ways, working):
        if hit.aim.status is Status.CORRECT and hit.taken.verdict is UnitVerdict.OK:
            return hit
        way = ways.index(hit.taken)
        if way not in first or _rank(step, hit.aim) < _rank(step, first[way].aim):
            first[way] = hit
    return min(
        (first[way] for way in sorted(first)),
        key=lambda hit: (-_points(step, node, hit)[0], _rank(step, hit.aim)),
        default=None,
    )


def _rank(step: NumberStep, aim: _Aim) -> tuple[int, Fraction]:
    return _ORDER[aim.status], ZERO if aim.mistake is None else -step.mistakes[aim.mistake].points


def _hits(step: NumberStep, node: Node, ways: list[Taken], working: Working) -> Iterator[_Hit]:
    """Every match from which credit may come, on the reference values and on the student's."""
    yield from _compare(step, node, ways, working.reference)[0]
    if not node.sources:
        return
    mixtures = Mixtures(working, node, miscopies=True)
    for departure in mixtures.departures():
        hits, near = _compare(step, node, ways, mixtures.values(departure))
        found = [(departure, hit) for hit in hits]
        # A difference of near-equal values magnifies rounding freely, so one is always tried.
        if near or not departure:
            for mixture in islice(mixtures.less_rounded(departure), None if near else 1):
                hits, _ = _compare(step, node, ways, mixtures.values(mixture))
                found += ((mixture, hit) for hit in hits)
        for mixture, hit in found:
            trail = mixtures.working(mixture).trail_behind(hit.aim.formula)
            if trail.refusal is None:
                yield hit._replace(aim=hit.aim._replace(trail=trail))


def _compare(
    step: NumberStep, node: Node, ways: list[Taken], values: Values | None
) -> tuple[list[_Hit], bool]:
    """The matches on these values, and whether other rounding might give one."""
    hits, near = [], False
    for formula, also, mistake in node.formulas:
        if values is None or (result := attempt(formula.evaluate, values)) is None:
            continue
        target = float(result)
        for taken in ways:
            near = near or abs(abs(taken.value) - abs(target)) < _ROUNDING_REACH * abs(target)
            if match := matches(step, taken, target):
                aim = _Aim(target, formula, values, UNTOUCHED, also, mistake)
                hits.append(_Hit(taken, aim, match))
    return hits, near


def _points(step: NumberStep, node: Node, hit: _Hit) -> tuple[Fraction, Fraction]:
    """What the answer gets, and what its unit cost."""
    if hit.aim.mistake is not None:
        earned = step.mistakes[hit.aim.mistake].points
    elif hit.aim.trail.roots and not node.follows_in_full:
        earned = step.points * step.follow_on
    else:
        earned = step.points
    if hit.taken.verdict is UnitVerdict.OK:
        return earned, ZERO
    penalty = earned * step.unit_penalty
    return earned - penalty, penalty


def _credit(
    step: NumberStep,
    node: Node,
    text: str,
    ways: list[Taken],
    working: Working,
    hit: _Hit,
    due: Carried,
) -> Judgement:
    taken, aim, match = hit
    status = aim.status
    points, penalty = _points(step, node, hit)
    roots = aim.trail.roots
    reason = Reason(
        aim.rule,
        working.reference[node.key],
        read_as(taken, ways),
        aim.target,
        match,
        roots,
        unit_penalty=penalty,
    )
    mark = Mark(node.key, status, points, step.points, text, taken.verdict, reason)
    if status is Status.MISTAKE:
        roots = (*roots, node.key)
    unrounded = _unrounded(step, working, hit) if node.needs else aim.value
    others: tuple[Carried, ...] = ()
    if taken.verdict is UnitVerdict.WRONG:
        others = tuple(
            working.carry(node, way.value, (node.key,), Origin.AS_WRITTEN)
            for way in ways
            if way.verdict is UnitVerdict.OK and way.figure is taken.figure
        )
    written = working.carry(node, taken.value, roots)
    missed = due if status is Status.MISTAKE else None
    entry = Entry(written, unrounded, others, missed, taken.figure.place * taken.unit.factor)
    return Judgement(mark, entry, taken)


def _unrounded(step: NumberStep, working: Working, hit: _Hit) -> float:
    """The value of a student who writes rounded results but never clears the calculator."""
    value = attempt(hit.aim.formula.evaluate, working.unrounded)
    if value is None or value == hit.aim.value or not matches(step, hit.taken, float(value)):
        return hit.aim.value
    return float(value)


def _wrong(
    step: NumberStep,
    node: Node,
    text: str,
    ways: list[Taken],
    working: Working,
    due: Carried,
    hints: Hints | None,
) -> Judgement:
    """With no match to say how it was meant, the answer counts as it comes nearest."""
    reference = float(working.reference[node.key])
    own = _Aim(float(due.value), step.formula, working.values, due.trail)
    if due.trail.refusal:
        own = _Aim(reference, step.formula, working.reference, UNTOUCHED)
    taken = nearest = ways[0]
    if len(ways) > 1:
        by_distance = sorted(ways, key=lambda way: _distance(way.value, own.value))
        nearest = by_distance[0]
        taken = next(way for way in by_distance if way.unit is ways[0].unit)
    roots = (node.key,)
    origin = Origin.WRITTEN if nearest is taken else Origin.AS_WRITTEN
    others = tuple(
        working.carry(node, way.value, roots, origin)
        for way in ways
        if way is not nearest and way.unit is taken.unit
    )
    hint = hints.explain(step, taken, own.value, own.values) if hints else None
    reason = Reason(
        Rule.NO_MATCH,
        reference,
        read_as(taken, ways),
        own.target,
        None,
        own.trail.roots,
        due.trail.refusal,
        hint,
    )
    mark = Mark(node.key, Status.WRONG, ZERO, step.points, text, taken.verdict, reason)
    written = working.carry(node, nearest.value, roots)
    return Judgement(mark, Entry(written, nearest.value, others, due), taken)


def _distance(value: float, target: float) -> float:
    return abs(math.log(abs(value)) - math.log(abs(target))) if value and target else 0.0


def read_as(taken: Taken, ways: list[Taken]) -> ReadAs:
    other = None
    for way in ways:
        if way.figure is not taken.figure:
            other = way.figure.number
    return ReadAs(taken.value, taken.figure.number, taken.spelling, other)
