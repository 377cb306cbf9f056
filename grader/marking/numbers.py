"""The status of a number: correct, follow-on, a known mistake or wrong, in this order."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from grader.marking.graph import Node
from grader.marking.hints import Hints
from grader.marking.marks import ZERO
from grader.marking.matching import Taken, matches
from grader.marking.mixtures import Mixture, Mixtures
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
        if not self.trail.own_values:
            return Rule.REFERENCE if self.also is None else Rule.ALSO
        if any(own.origin is Origin.FALLBACK for own in self.trail.own_values):
            return Rule.OWN_VALUES if self.trail.roots else Rule.FALLBACK
        return Rule.OWN_VALUES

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
    reference = _Aim(float(working.reference[node.key]), step.formula, working.reference, UNTOUCHED)
    own = reference
    if due.trail.own_values and due.trail.refusal is None:
        own = _Aim(float(due.value), step.formula, working.values, due.trail)
    hit = _plain_hit(step, node, ways[0], reference, own) or _best_hit(step, node, ways, working)
    if hit:
        return _credit(step, node, text, ways, working, hit, due)
    return _wrong(step, node, text, ways, working, own, due, hints)


def _plain_hit(
    step: NumberStep, node: Node, taken: Taken, reference: _Aim, own: _Aim
) -> _Hit | None:
    """Most answers end here, where no search could find them a better mark."""
    if taken.verdict is not UnitVerdict.OK:
        return None
    if match := matches(step, taken, reference.value):
        return _Hit(taken, reference, match)
    if own.trail.roots and (step.also or node.rests_on_fallback or step.follow_on != 1):
        return None
    match = matches(step, taken, own.value)
    return _Hit(taken, own, match) if match else None


def _best_hit(step: NumberStep, node: Node, ways: list[Taken], working: Working) -> _Hit | None:
    hits: list[_Hit | None] = [None] * len(ways)
    for aim in _aims(step, node, ways, working):
        for index, taken in enumerate(ways):
            match, so_far = matches(step, taken, aim.value), hits[index]
            if match and (so_far is None or _rank(step, aim) < _rank(step, so_far.aim)):
                hits[index] = _Hit(taken, aim, match)
        first = hits[0]
        if first and first.aim.status is Status.CORRECT and ways[0].verdict is UnitVerdict.OK:
            return first
    found = [hit for hit in hits if hit]
    if len(found) < 2:
        return found[0] if found else None
    return min(found, key=lambda hit: (-_points(step, hit)[0], _rank(step, hit.aim)))


def _rank(step: NumberStep, aim: _Aim) -> tuple[int, Fraction]:
    return _ORDER[aim.status], ZERO if aim.mistake is None else -step.mistakes[aim.mistake].points


def _aims(step: NumberStep, node: Node, ways: list[Taken], working: Working) -> Iterator[_Aim]:
    """Every target that the answer matches and from which credit may come."""
    formulas: list[tuple[Formula, int | None, int | None]] = [(step.formula, None, None)]
    formulas += ((formula, index, None) for index, formula in enumerate(step.also))
    formulas += ((each.formula, None, index) for index, each in enumerate(step.mistakes))

    def matched(values: Values) -> Iterator[_Aim]:
        for formula, also, mistake in formulas:
            value = attempt(formula.evaluate, values)
            if value is not None:
                for taken in ways:
                    if matches(step, taken, float(value)):
                        yield _Aim(float(value), formula, values, UNTOUCHED, also, mistake)
                        break

    yield from matched(working.reference)
    if not node.sources:
        return
    mixtures = Mixtures(working, node, miscopies=True)
    as_written: Mixture = {}
    for mixture in (as_written, *mixtures):
        values = mixtures.values(mixture) if mixture else working.values
        for aim in matched(values) if values else ():
            trail = (mixtures.working(mixture) if mixture else working).trail_of(aim.formula.names)
            if trail.refusal is None:
                yield aim._replace(trail=trail)


def _points(step: NumberStep, hit: _Hit) -> tuple[Fraction, Fraction]:
    """What the answer gets, and what its unit cost."""
    if hit.aim.mistake is not None:
        earned = step.mistakes[hit.aim.mistake].points
    elif hit.aim.trail.roots and step.follow_on != 1:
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
    points, penalty = _points(step, hit)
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
    entry = Entry(written, unrounded, others, due if status is Status.MISTAKE else None)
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
    own: _Aim,
    due: Carried,
    hints: Hints | None,
) -> Judgement:
    """With no match to say how it was meant, the answer counts as it comes nearest."""
    taken = nearest = ways[0]
    if len(ways) > 1:
        by_distance = sorted(ways, key=lambda way: _distance(way.value, own.value))
        nearest = by_distance[0]
        taken = next(way for way in by_distance if way.unit is ways[0].unit)
    roots = (node.key,)
    others = tuple(
        working.carry(node, way.value, roots)
        for way in ways
        if way is not taken and (way is nearest or way.unit is taken.unit)
    )
    reference = working.reference[node.key]
    hint = None
    if hints:
        hint = hints.explain(step, taken, own.value, own.values)
        if hint is None and own.trail.roots:
            hint = hints.explain(step, taken, float(reference), working.reference)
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
    written = working.carry(node, taken.value, roots)
    return Judgement(mark, Entry(written, taken.value, others, due), taken)


def _distance(value: float, target: float) -> float:
    return abs(math.log(abs(value)) - math.log(abs(target))) if value and target else 0.0


def read_as(taken: Taken, ways: list[Taken]) -> ReadAs:
    other = None
    for way in ways:
        if way.figure is not taken.figure:
            other = way.figure.number
    return ReadAs(taken.value, taken.figure.number, taken.spelling, other)
