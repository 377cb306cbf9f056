"""How likely each thing is that a box may say, given the ink and the student's earlier values.

The reader weighs the ink alone and takes every number to be as likely as any other. Students
write what follows from their values far more often than any one wrong number, so Bayes' rule
multiplies each of the reader's probabilities by a weight. This only ever decides whether a person
is asked: the mark is always that of the reader's best reading.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from grader.evidence import Reading
from grader.marking.calculation import Calculation
from grader.marking.graph import Node
from grader.marking.matching import Taken, matches
from grader.marking.model import Status, UnitVerdict, Value
from grader.marking.own_values import Judgement, Working
from rubrics.model import ChoiceStep, NumberStep, VerdictStep

# How much likelier students are to write a text than a wrong number that looks much the same.
TO_THE_DIGIT = 200.0  # what follows from their values, rounded
NEAR = 40.0  # within tolerance of that
ASIDE = 15.0  # some other target: a miscopy, another path, a known mistake
RIGHT_CHOICE = 30.0
RIGHT_VERDICT = 10.0
BLANK = 2.0
NOT_A_NUMBER = 0.3
BAD_UNIT = 0.05  # multiplies the others

# The chance that a text which the reader did not list is one certain text, by the number of
# symbols in which that differs from the best reading.
UNLISTED_SHARE = (0.1, 0.1, 0.02, 0.004)
UNLISTED_SHARE_OF_FEW = 0.2  # the same for a verdict or a choice
OVERCONFIDENCE = 1e-4  # added to what the reader leaves unlisted


class Chance(NamedTuple):
    weight: float
    judgement: Judgement


class Odds(NamedTuple):
    """The best reading first. Weights are proportional to probabilities."""

    chances: list[Chance]
    other: float  # of some wrong text that is not listed

    @property
    def total(self) -> float:
        return sum(chance.weight for chance in self.chances) + self.other


def unlisted(reading: Reading) -> float:
    if reading.confidence >= 1:
        return 0.0
    return max(0.0, 1 - sum(each.probability for each in reading.alternatives)) + OVERCONFIDENCE


def odds_of(calculation: Calculation, working: Working, node: Node, best: Judgement) -> Odds:
    reading = calculation.answer(node.key).reading
    due = working.follow(node)
    target = working.reference[node.key] if due.trail.refusal else due.value
    chances = [Chance(reading.confidence * weight_of(node, best, target), best)]
    for alternative in reading.alternatives[1:]:
        judgement = calculation.judge(working, node, alternative.text)
        chances.append(
            Chance(alternative.probability * weight_of(node, judgement, target), judgement)
        )
    other = unlisted(reading)
    if other and best.mark.status is not Status.PENDING and best.mark.points != node.step.points:
        repaired = calculation.judge(working, node, _spelt(node, target))
        share = _share_of_unlisted(node, best, target)
        chances.append(Chance(other * share * weight_of(node, repaired, target), repaired))
    return Odds(chances, other)


def weight_of(node: Node, judgement: Judgement, target: Value) -> float:
    mark, entry, taken = judgement
    step = node.step
    if entry is None:
        return BLANK if mark.status is Status.BLANK else NOT_A_NUMBER
    if isinstance(step, VerdictStep):
        return RIGHT_VERDICT if entry.written.value == target else 1.0
    if mark.status is Status.WRONG:
        weight = 1.0
    elif isinstance(step, ChoiceStep) or taken is None:
        weight = RIGHT_CHOICE
    elif not matches(step, taken, float(target)):
        weight = ASIDE
    else:
        gap = min(abs(abs(taken.value) - abs(float(each))) for each in (target, entry.unrounded))
        weight = TO_THE_DIGIT if gap <= taken.figure.place * taken.unit.factor else NEAR
    return weight if mark.unit is UnitVerdict.OK else weight * BAD_UNIT


def _spelt(node: Node, target: Value) -> str:
    step = node.step
    if isinstance(step, VerdictStep):
        return "yes" if target else "no"
    if step.unit is None:
        return str(target)
    return f"{step.unit.from_si(float(target)):.11e} {step.unit.text}"


def _share_of_unlisted(node: Node, best: Judgement, target: Value) -> float:
    if not isinstance(node.step, NumberStep):
        return UNLISTED_SHARE_OF_FEW
    if best.taken is None:
        return UNLISTED_SHARE[2]  # a box read as blank says nothing about what it might hold
    edits = _edits(node.step, best.mark.text, best.taken, float(target))
    return UNLISTED_SHARE[min(edits, len(UNLISTED_SHARE) - 1)]


def _edits(step: NumberStep, text: str, taken: Taken, target: float) -> int:
    """How many symbols would have to be misread for the box to hold the target after all."""
    if taken.verdict is not UnitVerdict.OK and matches(step, taken, target):
        return 1
    term = text.rpartition("=")[2].removesuffix(taken.spelling)
    written = re.sub(r"[^-\d.^]", "", re.sub(r"[·x]10\^|[eE]", "^", term).replace(",", "."))
    number = taken.unit.from_si(target)
    prefixes = (1e3, 1e-3) if any(step.unit.dimension) else ()
    return min(
        Levenshtein.distance(written, spelling) + (scale != 1)
        for scale in (1, *prefixes)
        for spelling in _spellings(number * scale, taken.figure.digits)
    )


def _spellings(number: float, digits: int) -> Iterator[str]:
    if not number or not math.isfinite(number):
        yield "0"
        return
    power = math.floor(math.log10(abs(number)))
    for count in range(max(digits - 1, 2), min(max(digits, 2), 15) + 2):
        yield f"{number:.{max(0, count - 1 - power)}f}"
        yield f"{number:.{count - 1}e}".partition("e")[0] + f"^{power}"
    yield str(round(number))
