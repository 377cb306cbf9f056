"""The spot check: a seeded sample of the automatic marks, and what it proves. Pure.

Every box has a fixed place in one random order, and the sample is the start of that order. So it
is the same on every machine, and stays a fair sample when further scans come in.
"""

import hashlib
import heapq
import math
from bisect import bisect_left
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import takewhile
from typing import NamedTuple

from grader.decisions import Ruling, SpotCheck
from grader.marked import MarkedClass, MarkedScript
from grader.review.queues import Lot, OpenBox, Queue
from grader.sheets.places import boxes_of
from rubrics.model import Rubric

CONFIDENCE = 0.95
# With no error found, these put the bound under 5 %, 2 %, 1 %, 0.5 % and 0.1 %.
ROUNDS = (60, 150, 300, 600, 3000)
_AHEAD = 60


class Candidate(NamedTuple):
    rank: bytes
    script: str
    box: str
    step: str


@dataclass(frozen=True, slots=True)
class Sample:
    population: int  # boxes whose mark rests on the machine's reading alone
    checked: int  # from the start of the order, with no gap
    errors: int  # among those
    found: tuple[SpotCheck, ...]  # every error that was found
    lots: Mapping[str, Lot]  # the next to check

    @property
    def goal(self) -> int:
        """Where the round that is under way, or the next one, ends."""
        return min([self.population, *(size for size in ROUNDS if size > self.checked)])

    @property
    def most_errors(self) -> int:
        return upper_bound(self.population, self.checked, self.errors)


def candidates(rubric: Rubric, marked: MarkedScript) -> list[Candidate]:
    script = marked.script
    return [
        _candidate(rubric, script.key, box, key)
        for key, mark in marked.marks.marks.items()
        if mark.points is not None and not mark.decided and not rubric.steps[key].void
        for box in boxes_of(rubric.steps[key])
        if box in script.places
        and box not in script.transcribed
        and script.evidence.get(box) == script.places[box].scan.id
    ]


def sample_of(
    marked: MarkedClass, automatic: Iterable[Candidate], rulings: Iterable[Ruling | None]
) -> Sample:
    checks = {
        (ruling.script, ruling.box): ruling
        for ruling in rulings
        if isinstance(ruling, SpotCheck) and ruling.script in marked.by_key
    }
    # A box that was found wrong has been corrected since, and must still count.
    pool = [each for each in automatic if (each.script, each.box) not in checks]
    pool += (_candidate(marked.rubric, script, box, "") for script, box in checks)
    first = heapq.nsmallest(len(checks) + _AHEAD, pool)
    done = list(takewhile(lambda each: (each.script, each.box) in checks, first))
    upcoming = (
        OpenBox(Queue.SPOT_CHECK, each.script, each.box, each.step) for each in first if each.step
    )
    lots = (Lot(f"{box.queue}/{box.script}/{box.box}", (box,)) for box in upcoming)
    return Sample(
        len(pool),
        len(done),
        sum(not checks[each.script, each.box].agreed for each in done),
        tuple(check for check in checks.values() if not check.agreed),
        {lot.key: lot for lot in lots},
    )


def upper_bound(population: int, checked: int, errors: int) -> int:
    """The most errors in the population that a sample does not rule out at `CONFIDENCE`.

    Exact for drawing without replacement: it inverts the hypergeometric distribution.

    >>> upper_bound(10_000, 300, 0), upper_bound(300, 300, 2)
    (97, 2)
    """

    def is_ruled_out(wrong: int) -> bool:
        right, draws = population - wrong, _log_choose(population, checked)
        chance = sum(
            math.exp(_log_choose(wrong, found) + _log_choose(right, checked - found) - draws)
            for found in range(max(0, checked - right), errors + 1)
        )
        return chance <= 1 - CONFIDENCE

    possible = range(errors, population - (checked - errors) + 1)
    return possible[bisect_left(possible, True, key=is_ruled_out) - 1]


def _log_choose(n: int, k: int) -> float:
    return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)


def _candidate(rubric: Rubric, script: str, box: str, step: str) -> Candidate:
    name = f"{rubric.seed}\n{script}\n{box}".encode(errors="replace")
    return Candidate(hashlib.blake2b(name, digest_size=8).digest(), script, box, step)
