"""The tick boxes of one step, joined into one answer such as `a; c`."""

import heapq
from collections import Counter
from collections.abc import Mapping

from grader.evidence import Alternative, Reading

MOST_ALTERNATIVES = 12
LEAST_PROBABILITY = 1e-6


def join_ticks(readings: Mapping[str, Reading]) -> Reading:
    """The likeliest sets of ticked values, from the reading of each value's box."""
    likeliest: list[tuple[float, tuple[str, ...]]] = [(1.0, ())]
    for value, reading in readings.items():
        grown = (
            (probability * box.probability, (*ticked, value) if box.text else ticked)
            for probability, ticked in likeliest
            for box in reading.alternatives
        )
        likeliest = heapq.nlargest(MOST_ALTERNATIVES, grown)
    alternatives = tuple(
        Alternative("; ".join(ticked), probability)
        for probability, ticked in likeliest
        if probability >= LEAST_PROBABILITY
    )
    return Reading(alternatives, next((r.doubt for r in readings.values() if r.doubt), None))


def moved_ticks(printed: Mapping[str, str], current: Mapping[str, str]) -> dict[str, str]:
    """The value that a printed tick box has now, where the rubric has reordered its options.

    Both arguments give labels by `Box.key`. A label that was only reworded keeps its place.
    """
    found = {key: (key.partition("=")[0], label) for key, label in current.items()}
    counts = Counter(found.values())
    values = {what: key.partition("=")[2] for key, what in found.items() if counts[what] == 1}
    return {
        key: value
        for key, label in printed.items()
        if current.get(key) != label and (value := values.get((key.partition("=")[0], label)))
    }
