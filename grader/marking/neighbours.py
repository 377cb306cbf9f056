"""Wrong answers that are right on another student's variant. For the lecturer only."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from grader.marking.model import Mark, ScriptMarks, Status
from grader.marking.notation import parse_number
from grader.scripts import Script
from rubrics.model import NumberStep, Rubric

# Among hundreds of variants any number is right on one. So a match is only told if chance would
# give it less often than this, and it counts for more on a sheet that was handed out nearby.
MOST_BY_CHANCE = 0.01
NEARBY_SHEETS = 2


@dataclass(frozen=True, slots=True)
class NeighbourHint:
    script: str
    steps: tuple[str, ...]  # its wrong answers that are right on the other variant
    others: tuple[str, ...]  # the scripts that have that variant, the nearest sheet first


def neighbour_hints(
    rubric: Rubric, marked: Sequence[tuple[Script, ScriptMarks]]
) -> list[NeighbourHint]:
    steps = [step for step in rubric.asked if isinstance(step, NumberStep) and not step.exact]
    if not rubric.varies:
        return []
    references = {
        step.key: sorted(
            (float(marks.marks[step.key].reason.reference or 0), index)
            for index, (_, marks) in enumerate(marked)
        )
        for step in steps
    }
    variants = len({tuple(script.givens.values()) for script, _ in marked})
    hints = []
    for script, marks in marked:
        shared: defaultdict[int, dict[str, float]] = defaultdict(dict)
        for step in steps:
            for index, chance in _right_for(marks.marks[step.key], references[step.key]):
                shared[index][step.key] = chance
        telling = []
        for index, chances in shared.items():
            other = marked[index][0]
            distance = abs(script.sheet - other.sheet) if script.sheet and other.sheet else math.inf
            tried = min(variants, 2 * NEARBY_SHEETS) if distance <= NEARBY_SHEETS else variants
            if tried * math.prod(chances.values()) < MOST_BY_CHANCE:
                telling.append((-len(chances), distance, other.key, tuple(chances)))
        if telling:
            telling.sort()
            most = telling[0][3]
            others = tuple(key for _, _, key, found in telling if found == most)
            hints.append(NeighbourHint(script.key, most, others))
    return hints


def _right_for(mark: Mark, references: list[tuple[float, int]]) -> Iterator[tuple[int, float]]:
    """The scripts whose reference rounds to this answer, and the chance of that for each."""
    read_as = mark.reason.read_as
    if mark.status is not Status.WRONG or mark.reason.hint or not (read_as and read_as.value):
        return
    written = parse_number(mark.text, ".,")
    figures = written.figures if written else ()
    for figure in (each for each in figures if each.number and each.number == read_as.number):
        value, chance = float(read_as.value), max(figure.place / abs(figure.number), 1e-4)
        low, high = value - abs(value) * chance / 2, value + abs(value) * chance / 2
        found = references[
            bisect_left(references, (low,)) : bisect_right(references, (high, math.inf))
        ]
        yield from ((index, chance) for _, index in found)
