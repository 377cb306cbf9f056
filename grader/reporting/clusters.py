"""Wrong answers that agree with each other, and answers that only just miss.

Both point at the rubric as much as at the class: published model solutions do contain slips.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from statistics import median

import numpy as np

from grader.marked import MarkedClass
from grader.marking.model import Mark, Status
from rubrics.model import NumberStep

# Two students who round the same number to three digits are at most this far apart.
AGREEMENT = 0.012
FEWEST_IN_CLUSTER = 2
MOST_CLUSTERS = 8
NEAR_MISS_TOLERANCES = 3


@dataclass(frozen=True, slots=True)
class Shot:
    """A student's number beside the value that it was compared with, both in SI."""

    script: str
    value: float
    target: float  # follows from the student's givens and earlier values
    status: Status
    text: str

    @property
    def ratio(self) -> float | None:
        return self.value / self.target if self.target else None


@dataclass(frozen=True, slots=True)
class Cluster:
    """Students who gave the same wrong answer to a step."""

    step: str
    scripts: tuple[str, ...]
    text: str  # as most of them wrote it
    factor: float | None = None  # each wrote this multiple of their own target
    value: float | None = None  # each wrote this value, in SI


@dataclass(frozen=True, slots=True)
class NearMisses:
    step: str
    scripts: tuple[str, ...]
    tolerance: float  # the relative tolerance that would take them all in


def shots_at(marked: MarkedClass, step: str) -> list[Shot]:
    """Every settled number given for a step. Variants can be compared by `ratio`."""
    definition = marked.rubric.steps[step]
    either_sign = isinstance(definition, NumberStep) and definition.either_sign
    shots = []
    for script in marked.scripts:
        mark = script.marks.marks[step]
        read, target = mark.reason.read_as, _target(mark)
        if mark.points is None or read is None or isinstance(read.value, bool | str):
            continue
        if target is not None:
            value, target = (abs(read.value), abs(target)) if either_sign else (read.value, target)
            shots.append(Shot(script.script.key, value, target, mark.status, mark.text))
    return shots


def find_clusters(marked: MarkedClass, step: str) -> list[Cluster]:
    """Largest first. Known mistakes and marks that a person gave are left out."""
    if isinstance(marked.rubric.steps[step], NumberStep):
        clusters = list(_equal_numbers(step, _wrong_shots(marked, step)))
    else:
        clusters = list(_equal_texts(marked, step))
    return sorted(clusters, key=lambda cluster: -len(cluster.scripts))[:MOST_CLUSTERS]


def find_near_misses(marked: MarkedClass, step: str) -> NearMisses | None:
    """Wrong numbers within a few tolerances of their target."""
    definition = marked.rubric.steps[step]
    if not isinstance(definition, NumberStep) or definition.exact:
        return None
    near = {
        shot.script: abs(shot.ratio - 1)
        for shot in _wrong_shots(marked, step)
        if shot.ratio is not None
        and 1 < abs(shot.value - shot.target) / _width(definition, shot) <= NEAR_MISS_TOLERANCES
    }
    return NearMisses(step, tuple(near), max(near.values())) if near else None


def _width(step: NumberStep, shot: Shot) -> float:
    return step.tolerance.width(shot.target) or float("inf")


def _target(mark: Mark) -> float | None:
    """A known mistake is measured against the reference, not against itself."""
    target = mark.reason.target
    value = target.value if target and target.mistake is None else mark.reason.reference
    return None if value is None or isinstance(value, bool | str) else value


def _wrong_shots(marked: MarkedClass, step: str) -> list[Shot]:
    return [
        shot
        for shot in shots_at(marked, step)
        if shot.status is Status.WRONG and not marked.by_key[shot.script].marks.marks[step].decided
    ]


def _equal_numbers(step: str, shots: list[Shot]) -> Iterator[Cluster]:
    """The same slip gives the same multiple of the target, whatever a sheet's givens."""
    for _ in range(MOST_CLUSTERS):
        by_ratio = _densest([(shot.ratio, shot) for shot in shots if shot.ratio])
        by_value = _densest([(shot.value, shot) for shot in shots])
        members = max(by_ratio, by_value, key=len)
        if len(members) < FEWEST_IN_CLUSTER:
            return
        scripts = {shot.script for shot in members}
        yield Cluster(
            step,
            tuple(shot.script for shot in shots if shot.script in scripts),
            Counter(shot.text for shot in members).most_common(1)[0][0],
            _common([shot.ratio or 0.0 for shot in members]) or None,
            _common([shot.value for shot in members]),
        )
        shots = [shot for shot in shots if shot.script not in scripts]


def _densest(placed: list[tuple[float, Shot]]) -> list[Shot]:
    if not placed:
        return []
    placed.sort(key=lambda entry: entry[0])
    places = np.array([place for place, _ in placed])
    ends = np.searchsorted(places, places + AGREEMENT * np.abs(places), side="right")
    start = int(np.argmax(ends - np.arange(len(places))))
    return [shot for _, shot in placed[start : ends[start]]]


def _common(numbers: Sequence[float]) -> float | None:
    """The number that they all agree on, if any."""
    lowest = min(numbers)
    return median(numbers) if max(numbers) <= lowest + AGREEMENT * abs(lowest) else None


def _equal_texts(marked: MarkedClass, step: str) -> Iterator[Cluster]:
    groups: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for script in marked.scripts:
        mark = script.marks.marks[step]
        if mark.status in (Status.WRONG, Status.PARTIAL) and mark.text and not mark.decided:
            groups["".join(mark.text.split())].append((script.script.key, mark.text))
    for members in groups.values():
        if len(members) >= FEWEST_IN_CLUSTER:
            yield Cluster(step, tuple(script for script, _ in members), members[0][1])
