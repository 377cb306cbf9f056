"""Ask only when it matters: how likely is it that a box says something that changes points?

Each box in turn is supposed to say each other thing that it may say, and the steps after it are
judged again. They are also its witnesses: a supposition under which the next step no longer
follows loses weight, and one under which a wrong step comes right gains it.
"""

from collections.abc import Callable, Container, Mapping
from fractions import Fraction
from functools import cache, partial

from grader.evidence import Reading
from grader.marking import odds
from grader.marking.calculation import Calculation
from grader.marking.graph import Node
from grader.marking.model import Cause, Mark, Origin, Pending, Status
from grader.marking.odds import Chance, Odds, unlisted
from grader.marking.own_values import Entry, Judgement, Working
from rubrics.model import NumberStep

DEFAULT_RISK = 0.02

# Two boxes in one handwriting are misread together more often than by chance, so later steps can
# only shift the odds so far.
MOST_SUPPORT = 200.0
LEAST_SUPPORT = 0.02
# The chance that an unlisted text in one box is the very one from which a later box follows.
FOLLOWS_UNLISTED = 0.02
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
            rivals.append(box.repaired(judgement))
        suppositions = []
        for rival in rivals:
            changes, weight = {node.key: float(rival.points != points)}, rival.weight
            if witnesses and rival.value != best.value and weight * most_support > negligible:
                working = self._supposing(node, rival, later)
                support = self._support(working, against, changes)
                if weight * support > negligible:
                    others = [each for each in witnesses if each not in against]
                    support *= self._support(working, others, changes)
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

    def _support(self, working: Working, witnesses: list[Node], changes: Risks) -> float:
        """How much better their ink fits the values in `working`. Notes what that `changes`."""
        support = 1.0
        for witness in witnesses:
            if witness.key not in self._testimonies:
                self._testimonies[witness.key] = self._testimony(self._working, witness)
            fit_before, differed = self._testimonies[witness.key]
            fit, differs = self._testimony(working, witness)
            changes[witness.key] = max(0.0, differs - differed)
            support *= fit / fit_before
        return support

    def _testimony(self, working: Working, witness: Node) -> tuple[float, float]:
        """How well its ink fits these values, and the chance that they give it other points."""
        box = self._odds(working, witness)
        points = self._judgements[witness.key].mark.points
        chances = [*box.listed(), box.repaired(), box.something_else()]
        total = sum(chance.weight for chance in chances)
        return total, sum(chance.weight for chance in chances if chance.points != points) / total

    def _suppose_unlisted(self, node: Node, witnesses: list[Node], changes: Risks) -> float:
        """The support for a wrong value that the reader did not list."""
        support = 1.0
        for witness in witnesses:
            judgement = self._judgements[witness.key]
            if not isinstance(witness.step, NumberStep):
                continue
            if judgement.mark.status is Status.WRONG:
                follows = FOLLOWS_UNLISTED * odds.TO_THE_DIGIT
                changes[witness.key] = follows / (1 + follows)
                support *= 1 + follows
            else:
                still_follows = FOLLOWS_UNLISTED * odds.NEAR
                if _follows_from(judgement.mark, node):
                    changes[witness.key] = 1 / (1 + still_follows)
                fit = self._odds(self._working, witness).best(judgement).weight
                support *= (1 + still_follows) / max(fit, 1 + still_follows)
        return _bounded(support)

    def _is_witness(self, node: Node) -> bool:
        return node.key in self._working.entries and node.key not in self._waiting

    def _speaks_against(self, node: Node, witness: Node) -> bool:
        """Whether the later answer might fit another reading of `node` better."""
        mark = self._judgements[witness.key].mark
        if mark.status is Status.WRONG or mark.points != witness.step.points:
            return True
        return self._judgements[node.key].mark.status is Status.WRONG and not _follows_from(
            mark, node
        )


def _follows_from(mark: Mark, node: Node) -> bool:
    own_values = mark.reason.target.own_values if mark.reason.target else ()
    return any(own.step == node.key and own.origin is not Origin.RECOMPUTED for own in own_values)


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
