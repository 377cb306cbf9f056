"""Whether the variants of a task were equally hard."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from grader.marked import MarkedClass
from grader.reporting.statistics import FEWEST_STUDENTS, Floats, points_matrix

# The chance of a false alarm for the whole exam, however many givens vary.
SIGNIFICANCE = 0.05


@dataclass(frozen=True, slots=True)
class VariantGroup:
    text: str  # the given as printed
    students: int
    share: float  # of the task's points, on average


@dataclass(frozen=True, slots=True)
class VariedGiven:
    given: str
    groups: tuple[VariantGroup, ...]
    chance: float | None  # of differences this large between equally hard variants
    unequal: bool = False


def compare_variants(marked: MarkedClass) -> list[VariedGiven]:
    """For each given that differed between sheets, its task's points by the value printed."""
    found = []
    for task in marked.rubric.tasks:
        steps = [step for step in task.asked if not step.void]
        if not steps:
            continue
        possible = float(sum(step.points for step in steps))
        shares = points_matrix(marked, steps).sum(axis=1) / possible
        for given in task.givens:
            groups: dict[str, list[float]] = defaultdict(list)
            for script, share in zip(marked.scripts, shares, strict=True):
                if not math.isnan(share):
                    groups[script.script.givens.get(given.key, given.text)].append(share)
            if len(groups) > 1:
                found.append(_compared(given.key, groups, given.variants))
    tests = sum(varied.chance is not None for varied in found)
    return [
        replace(varied, unequal=varied.chance is not None and varied.chance * tests < SIGNIFICANCE)
        for varied in found
    ]


def _compared(key: str, groups: dict[str, list[float]], order: Sequence[str]) -> VariedGiven:
    place = {text: index for index, text in enumerate(order)}
    texts = sorted(groups, key=lambda text: (place.get(text, len(place)), text))
    return VariedGiven(
        key,
        tuple(VariantGroup(t, len(groups[t]), float(np.mean(groups[t]))) for t in texts),
        _kruskal_wallis([np.array(groups[text]) for text in texts]),
    )


def _kruskal_wallis(groups: Sequence[Floats]) -> float | None:
    """The test's p-value; None where the groups are too small for it to mean anything."""
    sizes = np.array([len(group) for group in groups])
    if sizes.mean() < FEWEST_STUDENTS:
        return None
    _, inverse, ties = np.unique(
        np.concatenate(groups).round(9), return_inverse=True, return_counts=True
    )
    if len(ties) == 1:
        return 1.0
    ranks = (np.cumsum(ties) - (ties - 1) / 2)[inverse]
    ranks -= ranks.mean()
    sums = np.add.reduceat(ranks, np.cumsum(sizes) - sizes)
    statistic = (len(ranks) - 1) * (sums**2 / sizes).sum() / (ranks**2).sum()
    # Wilson and Hilferty: the cube root of a chi-squared variable is close to normal.
    freedom = len(groups) - 1
    spread = 2 / (9 * freedom)
    z = ((statistic / freedom) ** (1 / 3) - 1 + spread) / math.sqrt(spread)
    return math.erfc(z / math.sqrt(2)) / 2
