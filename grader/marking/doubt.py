"""Ask only when it matters: how likely is it that a box says something that changes points?

Each box in turn is supposed to say each other thing that it may say, and the steps after it are
judged again. They are also its witnesses: a supposition under which the next step no longer
follows loses weight, and one under which a wrong step comes right gains it.
"""

import heapq
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from grader.evidence import Reading
from grader.marking import odds
from grader.marking.calculation import Calculation
from grader.marking.graph import Node
from grader.marking.model import Cause, Mark, Pending, Status
from grader.marking.odds import Odds, odds_of, unlisted, weight_of
from grader.marking.own_values import Judgement, Working

DEFAULT_RISK = 0.02

# Two boxes in one handwriting are misread together more often than by chance, so later steps can
# only shift the odds so far.
MOST_SUPPORT = 200.0
LEAST_SUPPORT = 0.02
# The chance that an unlisted text in one box is the very one from which a later box follows.
FOLLOWS_UNLISTED = 0.02
_NEGLIGIBLE = 0.02  # as a share of the risk allowed


class _Supposition(NamedTuple):
    weight: float
    changes: dict[str, float]  # by step: the chance that its points differ if this is true


class Doubts:
    """The risks in one student's calculation, which was judged on the best readings."""

    def __init__(
        self,
        calculation: Calculation,
        working: Working,
        judgements: Mapping[str, Judgement],
        waiting: Mapping[str, object],
        allowed: float,
    ) -> None:
        self._calculation = calculation
        self._working = working
        self._judgements = judgements
        self._waiting = waiting
        self._allowed = allowed
        self._odds: dict[str, Odds] = {}

    def pending(self) -> dict[str, Pending]:
        """The steps whose points are too likely to be wrong, with the boxes to blame."""
        risks: defaultdict[str, dict[str, float]] = defaultdict(dict)
        for box in self._judgements:
            node = self._working.nodes[box]
            if self._worth_weighing(node):
                for step, risk in self._risks_from(node).items():
                    risks[step][box] = risk
        pending = {}
        for step, by_box in risks.items():
            if (risk := min(1.0, sum(by_box.values()))) > self._allowed:
                least = min(self._allowed, max(by_box.values()))
                boxes = tuple(box for box in by_box if by_box[box] >= least)
                pending[step] = Pending(Cause.UNSURE_READING, boxes, risk=risk)
        return pending

    def _worth_weighing(self, node: Node) -> bool:
        """A best reading that earns full points is rarely a misreading; this spares the work."""
        confidence = self._calculation.answer(node.key).reading.confidence
        best = self._judgements[node.key]
        if confidence >= 1 or best.mark.points is None:
            return False
        if best.mark.points < node.step.points or any(
            map(self._lost_points, self._witnesses(node))
        ):
            return True
        rival = max(odds.TO_THE_DIGIT * odds.BAD_UNIT, odds.BLANK)
        weight = weight_of(node, best, self._working.follow(node).value)
        return (1 - confidence) * rival > confidence * weight * self._allowed / 2

    def _risks_from(self, node: Node) -> dict[str, float]:
        base = self._odds_of(node)
        best, *others = base.chances
        negligible = base.total * self._allowed * _NEGLIGIBLE
        may_gain = any(self._lost_points(witness) for witness in self._witnesses(node))
        suppositions = [self._something_else(node, base.other)]
        for weight, judgement in others:
            changes = {node.key: float(judgement.mark.points != best.judgement.mark.points)}
            if weight * (MOST_SUPPORT if may_gain else 1) > negligible:
                weight *= self._suppose(node, judgement, changes)
            suppositions.append(_Supposition(weight, changes))
        total = best.weight + sum(supposition.weight for supposition in suppositions)
        risks: defaultdict[str, float] = defaultdict(float)
        for weight, changes in suppositions:
            for step, chance in changes.items():
                risks[step] += weight / total * chance
        return risks

    def _suppose(self, node: Node, judgement: Judgement, changes: dict[str, float]) -> float:
        """Judges later steps as if the box said this. Fills `changes`; gives their support."""
        working = self._working.copy()
        self._calculation.hand_on(working, node, judgement)
        support = 1.0
        for later in self._affected(working, node):
            if not later.asked or later.key not in self._working.entries:
                working.recompute(later, unread=later.key in working.trails[later.key].unread)
                continue
            again = self._calculation.settle(working, later)
            if later.key in self._waiting:
                continue
            before, after = self._odds_of(later), odds_of(self._calculation, working, later, again)
            points = self._judgements[later.key].mark.points
            changes[later.key] = max(0.0, _differs(after, points) - _differs(before, points))
            support *= after.total / before.total
        return min(max(support, LEAST_SUPPORT), MOST_SUPPORT)

    def _affected(self, working: Working, node: Node) -> Iterator[Node]:
        """The steps with a changed source, in order. The caller updates each in `working`."""
        queue, seen = [(node.order, node)], {node}
        while queue:
            _, current = heapq.heappop(queue)
            if current is not node:
                yield current
            if _handed_on(working, current.key) != _handed_on(self._working, current.key):
                for user in current.users:
                    if user not in seen:
                        seen.add(user)
                        heapq.heappush(queue, (user.order, user))

    def _something_else(self, node: Node, weight: float) -> _Supposition:
        """The box holds a wrong value that the reader did not list."""
        changes = {node.key: float(bool(self._judgements[node.key].mark.points))}
        support = 1.0
        for witness in self._witnesses(node):
            if self._judgements[witness.key].mark.status is Status.WRONG:
                follows = FOLLOWS_UNLISTED * odds.TO_THE_DIGIT if witness.is_number else 0.0
                changes[witness.key] = follows / (1 + follows)
                support *= 1 + follows
            elif witness.is_number:
                support *= self._support_lost(node, witness, changes)
        return _Supposition(weight * min(max(support, LEAST_SUPPORT), MOST_SUPPORT), changes)

    def _support_lost(self, node: Node, witness: Node, changes: dict[str, float]) -> float:
        """A step that follows from this box's value would not follow from another."""
        judgement = self._judgements[witness.key]
        target = judgement.mark.reason.target
        if not (target and any(own.step == node.key for own in target.own_values)):
            return 1.0
        still_follows = FOLLOWS_UNLISTED * odds.NEAR
        changes[witness.key] = 1 / (1 + still_follows)
        weight = weight_of(witness, judgement, self._working.follow(witness).value)
        return min(1.0, (1 + still_follows) / weight)

    def _witnesses(self, node: Node) -> list[Node]:
        """The nearest written steps that follow from `node`."""
        found, unvisited, seen = [], [node], {node}
        while unvisited:
            for user in unvisited.pop().users:
                if user not in seen:
                    seen.add(user)
                    if user.key not in self._working.entries:
                        unvisited.append(user)
                    elif user.key not in self._waiting:
                        found.append(user)
        return found

    def _lost_points(self, node: Node) -> bool:
        return self._judgements[node.key].mark.points != node.step.points

    def _odds_of(self, node: Node) -> Odds:
        if node.key not in self._odds:
            best = self._judgements[node.key]
            self._odds[node.key] = odds_of(self._calculation, self._working, node, best)
        return self._odds[node.key]


def _handed_on(working: Working, key: str) -> tuple[object, ...]:
    entry, trail = working.entries.get(key), working.trails[key]
    others = [other.value for other in entry.others] if entry else None
    return working.values[key], bool(trail.roots), bool(trail.own_values), trail.refusal, others


def _differs(chances: Odds, points: Fraction | None) -> float:
    differing = sum(weight for weight, each in chances.chances if each.mark.points != points)
    return (differing + (chances.other if points else 0.0)) / chances.total


def risk_in_question(
    reading: Reading, mark: Mark, judge: Callable[[str], Mark], right: float
) -> float:
    """The same for a box that no later step depends on.

    `right` says how much likelier students are to give the right answer than one wrong answer.
    """
    if reading.confidence >= 1:
        return 0.0

    def weight(points: Fraction | None) -> float:
        return 1 + (right - 1) * float((points or 0) / mark.max_points)

    total = reading.confidence * weight(mark.points)
    differing = unlisted(reading)
    if mark.points != mark.max_points:
        differing *= 1 + right * odds.UNLISTED_SHARE_OF_FEW
    total += differing
    for alternative in reading.alternatives[1:]:
        points = judge(alternative.text).points
        chance = alternative.probability * weight(points)
        total += chance
        differing += chance if points != mark.points else 0.0
    return differing / total
