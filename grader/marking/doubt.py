"""Ask only when it matters: how likely is it that a box says something that changes points?

Each box in turn is supposed to say each other thing that it may say, and the steps after it are
judged again. They are also its witnesses: a supposition under which the next step no longer
follows loses weight, and one under which a wrong step comes right gains it.
"""

import math
from collections.abc import Callable, Container, Iterator, Mapping
from fractions import Fraction
from functools import cache, partial

from grader.evidence import Reading
from grader.marking import odds
from grader.marking.calculation import Calculation
from grader.marking.graph import Node
from grader.marking.marks import ZERO
from grader.marking.model import Cause, Mark, Origin, Pending, Status, UnitVerdict
from grader.marking.odds import Chance, Odds, unlisted
from grader.marking.own_values import Entry, Judgement, Working
from rubrics.model import NumberStep

DEFAULT_RISK = 0.03

# Two boxes in one handwriting are misread together more often than by chance, so later steps can
# only shift the odds so far.
MOST_SUPPORT = 200.0
LEAST_SUPPORT = 0.005
# The chance that a later box follows just as well from some unlisted text in an earlier one.
STILL_FOLLOWS = 0.02
_NEGLIGIBLE = 0.1  # a share of the risk allowed, below which a supposition is not followed up


Risks = dict[str, float]  # by step: the chance that its points are wrong because of one box


class Doubts:
    """The risks in one student's calculation, which was judged on the best readings."""

    def __init__(
        self,
        calculation: Calculation,
        working: Working,
        judgements: Mapping[str, Judgement],
        waiting: Container[str],
        allowed: float,
    ) -> None:
        self._odds = partial(Odds, calculation, cache(calculation.ways))
        self._working = working
        self._judgements = judgements
        self._waiting = waiting
        self._allowed = allowed
        self._testimonies: dict[str, tuple[float, float]] = {}

    def risks_from(self, node: Node) -> Risks:
        judgement = self._judgements[node.key]
        points = judgement.mark.points
        if points is None:
            return {}
        later = self._working.followers(node)
        witnesses = [each for each in later if self._is_witness(each)]
        against = [each for each in witnesses if self._speaks_against(node, each)]
        most_support = MOST_SUPPORT if against else 1.0
        box = self._odds(self._working, node)
        best = box.best(judgement)
        negligible = best.weight * self._allowed * _NEGLIGIBLE
        if points == node.step.points and box.most_rivalry * most_support < negligible:
            return {}

        rivals = box.rivals(thorough_above=negligible / odds.ASIDE)
        if points != node.step.points:
            rivals.append(box.repaired(closely=True))
        if box.something_else().weight * odds.UNLISTED_SHARE[0] * most_support > negligible:
            rivals += self._implied(node, box, later, against)
        suppositions = []
        for rival in rivals:
            changes, weight = {node.key: float(rival.points != points)}, rival.weight
            if witnesses and rival.value != best.value and weight * most_support > negligible:
                working = self._supposing(node, rival, later)
                support = self._support(working, against, changes, closely=weight > negligible)
                if weight * support > negligible:
                    others = [each for each in witnesses if each not in against]
                    support *= self._support(working, others, changes, closely=False)
                weight *= _bounded(support)
            suppositions.append((weight, changes))
        changes = {node.key: float(bool(points))}
        weight = box.something_else().weight * self._suppose_unlisted(node, witnesses, changes)
        return _risks(best.weight, [*suppositions, (weight, changes)])

    def _supposing(self, node: Node, rival: Chance, later: list[Node]) -> Working:
        working = self._working.copy()
        if rival.value is None:
            working.recompute(node)
        else:
            roots = () if rival.points == node.step.points else (node.key,)
            working.enter(node.key, Entry(working.carry(node, rival.value, roots), rival.value))
        for each in later:
            if each.key not in working.entries:
                working.recompute(each)
        return working

    def _support(
        self, working: Working, witnesses: list[Node], changes: Risks, closely: bool
    ) -> float:
        """How much better their ink fits the values in `working`. Notes what that `changes`."""
        support = 1.0
        for witness in witnesses:
            if witness.key not in self._testimonies:
                self._testimonies[witness.key] = self._testimony(self._working, witness, True)
            fit_before, differed = self._testimonies[witness.key]
            fit, differs = self._testimony(working, witness, closely)
            changes[witness.key] = max(0.0, differs - differed)
            support *= fit / fit_before
        return support

    def _testimony(self, working: Working, witness: Node, closely: bool) -> tuple[float, float]:
        """How well its ink fits these values, and the chance that they give it other points."""
        box = self._odds(working, witness)
        mark = self._judgements[witness.key].mark
        points, target = mark.points, mark.reason.target
        plain = (mark.reason.reference, self._working.follow(witness).value)
        by_mixture = bool(points and target and target.value not in plain)
        chances = [
            *box.listed(thorough=by_mixture),
            box.repaired(closely and not points),
            box.something_else(),
        ]
        total = sum(chance.weight for chance in chances)
        return total, sum(chance.weight for chance in chances if chance.points != points) / total

    def _implied(
        self, node: Node, box: Odds, later: list[Node], witnesses: list[Node]
    ) -> Iterator[Chance]:
        """The values that the box would have to hold for wrong later answers to follow from it."""
        best = self._judgements[node.key]
        for witness in witnesses:
            mark, _, taken = self._judgements[witness.key]
            if isinstance(node.step, NumberStep) and best.taken and taken and not mark.points:
                due = partial(self._due_if, node, later, witness)
                if (value := _inverse(due, taken.value, best.taken.value)) is not None:
                    yield box.holding(node.step, value, max(2, taken.figure.digits - 1))

    def _due_if(self, node: Node, later: list[Node], witness: Node, value: float) -> float:
        return float(self._supposing(node, Chance(0, ZERO, value), later).follow(witness).value)

    def _suppose_unlisted(self, node: Node, witnesses: list[Node], changes: Risks) -> float:
        """The support for any other wrong value: little, if later answers fit the best reading."""
        support = 1.0
        for witness in witnesses:
            judgement = self._judgements[witness.key]
            if isinstance(witness.step, NumberStep) and _follows_from(judgement.mark, node):
                fit = self._odds(self._working, witness).best(judgement).weight
                fit_otherwise = 1 + STILL_FOLLOWS * odds.NEAR
                changes[witness.key] = 1 / fit_otherwise
                support *= fit_otherwise / max(fit, fit_otherwise)
        return _bounded(support)

    def _is_witness(self, node: Node) -> bool:
        return node.key in self._working.entries and node.key not in self._waiting

    def _speaks_against(self, node: Node, witness: Node) -> bool:
        """Whether the later answer might fit another reading of `node` better."""
        mark = self._judgements[witness.key].mark
        if mark.status in (Status.WRONG, Status.MISTAKE) or mark.unit is not UnitVerdict.OK:
            return True
        return self._judgements[node.key].mark.status is Status.WRONG and not _follows_from(
            mark, node
        )


def _follows_from(mark: Mark, node: Node) -> bool:
    target = mark.reason.target
    own_values = target.own_values if target and mark.status is not Status.WRONG else ()
    return any(own.step == node.key and own.origin is not Origin.RECOMPUTED for own in own_values)


def _inverse(function: Callable[[float], float], result: float, start: float) -> float | None:
    """Where `function` gives `result`. Engineering formulas are near enough to power laws."""
    place = start if function(start) * result > 0 else -start
    for _ in range(6):
        here, beside = function(place), function(place * 1.001)
        if here * result <= 0 or here * beside <= 0 or here == beside:
            return None
        if abs(here / result - 1) < 1e-4:
            return place
        power = math.log(beside / here) / math.log(1.001)
        distance = math.log(abs(result)) - math.log(abs(here))
        if abs(distance) > 20 * abs(power):
            return None
        place *= math.exp(distance / power)
    return None


def _risks(weight_of_best: float, suppositions: list[tuple[float, Risks]]) -> Risks:
    total = weight_of_best + sum(weight for weight, _ in suppositions)
    risks: Risks = {}
    for weight, changes in suppositions:
        for step, chance in changes.items():
            risks[step] = risks.get(step, 0.0) + weight / total * chance
    return risks


def _bounded(support: float) -> float:
    return min(max(support, LEAST_SUPPORT), MOST_SUPPORT)


def too_risky(risks: Mapping[str, Risks], allowed: float) -> dict[str, Pending]:
    """From the risks by box: the steps that must be pending, with the boxes to blame."""
    by_step: dict[str, dict[str, float]] = {}
    for box, caused in risks.items():
        for step, risk in caused.items():
            by_step.setdefault(step, {})[box] = risk
    pending = {}
    for step, by_box in by_step.items():
        if (risk := min(1.0, sum(by_box.values()))) > allowed:
            least = min(allowed, max(by_box.values()))
            boxes = tuple(box for box in by_box if by_box[box] >= least)
            pending[step] = Pending(Cause.UNSURE_READING, boxes, risk=risk)
    return pending


def risk_in_question(
    reading: Reading, mark: Mark, judge: Callable[[str], Mark], right: float, allowed: float
) -> float:
    """The same for a box that no later step depends on.

    `right` says how much likelier students are to give the right answer than one wrong answer.
    """
    if (1 - reading.confidence) * right <= allowed * _NEGLIGIBLE:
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
