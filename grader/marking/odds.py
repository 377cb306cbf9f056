"""How likely each thing is that a box may say, given the ink and the student's earlier values.

The reader weighs the ink alone and takes every number to be as likely as any other. Students
write what follows from their values far more often than any one wrong number, so Bayes' rule
multiplies each of the reader's probabilities by a weight. This only ever decides whether a person
is asked: the mark is always that of the reader's best reading.
"""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from grader.evidence import Alternative, Reading
from grader.marking.calculation import Calculation
from grader.marking.graph import Node
from grader.marking.marks import ZERO
from grader.marking.matching import Taken, matches
from grader.marking.misreading import misread_symbols
from grader.marking.model import Status, UnitVerdict
from grader.marking.own_values import UNTOUCHED, Carried, Judgement, Working
from rubrics.model import NumberStep, VerdictStep
from solutions.formulas import Value
from solutions.units import Unit, find_unit, parse_unit

# How much likelier students are to write a text than a wrong number that looks much the same.
TO_THE_DIGIT = 200.0  # what follows from their values, rounded
NEAR = 40.0  # within tolerance of that
ASIDE = 15.0  # some other target: a miscopy, another path, a known mistake
RIGHT_CHOICE = 30.0
RIGHT_VERDICT = 10.0
RIGHT_WORDS = 300.0  # misread letters seldom spell a word of the key
BLANK = 2.0
NOT_A_NUMBER = 0.3
# These multiply the others.
NO_UNIT = 0.04
WRONG_PREFIX = 0.04  # Nmm for Nm
WRONG_POWER = 0.007  # N/mm for N/mm²; low, as the reader too overlooks a small raised digit
ODD_UNIT = 0.0005  # watts for newtons

# The chance that a text which the reader did not list is one certain text, by the number of
# symbols in which that differs from the best reading: one, two, or more.
UNLISTED_SHARE = (0.04, 0.015, 0.006)
UNLISTED_SHARE_OF_FEW = 0.2  # the same for a verdict or a choice
# Added to what the reader leaves unlisted. One student's boxes share one handwriting, so where
# the reader is unsure of many, it is also wrong more often about those that it is sure of.
OVERCONFIDENCE = 1e-4
OVERCONFIDENCE_BY_HAND = 0.03
_LIKELY_TOO = 0.2  # of the best reading's probability

Ways = Callable[[Node, str], list[Taken] | None]  # `Calculation.ways`, with a memory


class Chance(NamedTuple):
    """One thing that a box may say."""

    weight: float  # proportional to its probability
    points: Fraction | None
    value: Value | None  # None if it is blank or no value


def unlisted(reading: Reading) -> float:
    if reading.confidence >= 1:
        return 0.0
    return max(0.0, 1 - sum(each.probability for each in reading.alternatives)) + OVERCONFIDENCE


class Odds:
    """Of one box, on the earlier values in `working`."""

    def __init__(self, calculation: Calculation, ways: Ways, working: Working, node: Node) -> None:
        self._ways = ways
        self._calculation, self._working, self._node = calculation, working, node
        self._reading = calculation.answer(node.key).reading
        self._unlisted = unlisted(self._reading)
        if self._unlisted and isinstance(node.step, NumberStep):
            self._unlisted += OVERCONFIDENCE_BY_HAND * calculation.illegibility
        self._reference = working.reference[node.key]
        due = working.follow(node)
        self._due = Carried(self._reference, UNTOUCHED) if due.trail.refusal else due

    @property
    def most_rivalry(self) -> float:
        """The most that all readings which earn less than the best one can weigh together."""
        return (1 - self._reading.confidence + self._unlisted) * TO_THE_DIGIT * NO_UNIT

    def best(self, judgement: Judgement) -> Chance:
        return self._judged(self._reading.confidence, judgement)

    def rivals(self, thorough_above: float) -> list[Chance]:
        """The other readings. Unlikely ones are only held against the two plain targets."""
        return [self._weighed(each, thorough_above) for each in self._reading.alternatives[1:]]

    def listed(self, thorough: bool) -> list[Chance]:
        """The readings that are likely enough to bear on an earlier box."""
        likely = (
            each for each in self._reading.alternatives if each.probability * TO_THE_DIGIT > 0.1
        )
        return [self._weighed(each, 0.0 if thorough else 1.0) for each in likely]

    def repaired(self, closely: bool) -> Chance:
        """The box says just what follows, in a spelling that the reader did not list.

        With `closely` it matters how near that is to what was read, which takes longer.
        """
        node, value = self._node, self._due.value
        if isinstance(node.step, NumberStep):
            weight = TO_THE_DIGIT * (
                self._share(node.step, float(value)) if closely else UNLISTED_SHARE[1]
            )
        else:
            right = RIGHT_VERDICT if isinstance(node.step, VerdictStep) else RIGHT_CHOICE
            weight = right * UNLISTED_SHARE_OF_FEW
        return Chance(self._unlisted * weight, self._points_if_it_follows(), value)

    def holding(self, step: NumberStep, value: float, digits: int) -> Chance:
        """The box says an unlisted wrong value, of which the first `digits` are known."""
        return Chance(self._unlisted * self._share(step, value, digits), ZERO, value)

    def something_else(self) -> Chance:
        return Chance(self._unlisted, ZERO, None)

    def _share(self, step: NumberStep, value: float, known_digits: int = 99) -> float:
        """The chance that the unlisted text is `value`, by how near the likely readings are."""
        shares = []
        for each in self._reading.alternatives:
            likeness = each.probability / (self._reading.confidence or 1)
            if likeness > _LIKELY_TOO and (ways := self._ways(self._node, each.text)):
                edits = misread_symbols(step, each.text, ways, value, known_digits)
                shares.append(
                    likeness * UNLISTED_SHARE[min(max(edits, 1), len(UNLISTED_SHARE)) - 1]
                )
        return max(shares, default=UNLISTED_SHARE[1])

    def _weighed(self, alternative: Alternative, thorough_above: float) -> Chance:
        text, probability, step = alternative.text, alternative.probability, self._node.step
        ways = self._ways(self._node, text) if isinstance(step, NumberStep) else None
        if isinstance(step, NumberStep) and ways:
            weight, points, taken = max(self._plainly(step, way) for way in ways)
            if points or probability <= thorough_above:
                return Chance(probability * weight, points, taken)
        return self._judged(probability, self._calculation.judge(self._working, self._node, text))

    def _plainly(self, step: NumberStep, taken: Taken) -> tuple[float, Fraction, float]:
        due = float(self._due.value)
        follows = matches(step, taken, due)
        if matches(step, taken, float(self._reference)):
            points = step.points
        elif follows:
            points = self._points_if_it_follows()
        else:
            return _unit_weight(taken.verdict, taken.spelling, step.unit), ZERO, taken.value
        to_the_digit = abs(abs(taken.value) - abs(due)) <= taken.figure.place * taken.unit.factor
        weight = ASIDE if not follows else TO_THE_DIGIT if to_the_digit else NEAR
        if taken.verdict is UnitVerdict.OK:
            return weight, points, taken.value
        return (
            weight * _unit_weight(taken.verdict, taken.spelling, step.unit),
            points * (1 - step.unit_penalty),
            taken.value,
        )

    def _judged(self, probability: float, judgement: Judgement) -> Chance:
        mark, entry, taken = judgement
        step = self._node.step
        if entry is None:
            weight = BLANK if mark.status is Status.BLANK else NOT_A_NUMBER
            return Chance(probability * weight, mark.points, None)
        if isinstance(step, VerdictStep):
            weight = RIGHT_VERDICT if entry.written.value == self._due.value else 1.0
        else:
            weight = 1.0 if mark.status is Status.WRONG else ASIDE if taken else RIGHT_CHOICE
        if self._node.unit and mark.reason.read_as:
            weight *= _unit_weight(mark.unit, mark.reason.read_as.unit, self._node.unit)
        if isinstance(step, NumberStep) and taken:
            weight = max(weight, self._plainly(step, taken)[0])
        return Chance(probability * weight, mark.points, entry.written.value)

    def _points_if_it_follows(self) -> Fraction:
        step = self._node.step
        in_full = self._node.follows_in_full or not self._due.trail.roots
        return step.points if in_full else step.points * step.follow_on


def _unit_weight(verdict: UnitVerdict, written: str, expected: Unit) -> float:
    if verdict is not UnitVerdict.WRONG:
        return 1.0 if verdict is UnitVerdict.OK else NO_UNIT
    return _wrong_unit_weight(written, expected.text)


@lru_cache(maxsize=4096)
def _wrong_unit_weight(written: str, expected: str) -> float:
    like = parse_unit(expected)
    unit = find_unit(written, like)
    if unit is None or unit.dimension[1:] != like.dimension[1:]:
        return ODD_UNIT
    return WRONG_PREFIX if unit.dimension == like.dimension else WRONG_POWER
