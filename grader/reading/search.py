"""Finds the likeliest strings of symbols in the network's output: CTC prefix beam search."""

from collections.abc import Sequence
from heapq import nlargest

import numpy as np
from numpy.typing import NDArray

from grader.reading.alphabet import ALPHABET, INDEX, NOTHING

Columns = NDArray[np.float32]  # (column, symbol) probabilities

LEAST = 2e-6  # of the likeliest string


def likeliest_strings(columns: Columns, width: int) -> dict[str, float]:
    """Up to `width` strings with their probabilities. Points count as commas."""
    columns = columns.copy()
    columns[:, INDEX[","]] += columns[:, INDEX["."]]
    columns[:, INDEX["."]] = 0
    return search(columns, ALPHABET, width)


def search(columns: Columns, alphabet: Sequence[str], width: int) -> dict[str, float]:
    """The same in any alphabet whose first symbol stands for nothing."""
    ranks = np.argsort(-columns[:, 1:], axis=1)[:, :6] + 1
    ranked = np.take_along_axis(columns, ranks, axis=1)
    # A string's probability is kept in two parts: its last symbol has ended, or still goes on.
    beam = {"": (1.0, 0.0)}
    for pause, indices, chances in zip(
        columns[:, 0].tolist(), ranks.tolist(), ranked.tolist(), strict=True
    ):
        choices = [(alphabet[i], p) for i, p in zip(indices, chances, strict=True) if p > LEAST]
        beam = _advance(beam, pause, choices, width)
    return {string: ended + going for string, (ended, going) in beam.items()}


def _advance(
    beam: dict[str, tuple[float, float]], pause: float, choices: list[tuple[str, float]], width: int
) -> dict[str, tuple[float, float]]:
    totals = [ended + going for ended, going in beam.values()]
    floor = max(totals) * LEAST
    if len(beam) == width:
        floor = max(floor, min(totals) * 0.3)
    grown: dict[str, float] = {}
    for (string, (ended, going)), total in zip(beam.items(), totals, strict=True):
        for symbol, chance in choices:
            if total * chance < floor:
                break
            longer = string + symbol
            if string.endswith(symbol):
                grown[string] = grown.get(string, 0.0) + going * chance
                grown[longer] = grown.get(longer, 0.0) + ended * chance
            else:
                grown[longer] = grown.get(longer, 0.0) + total * chance
    after = {s: (total * pause, grown.pop(s, 0.0)) for s, total in zip(beam, totals, strict=True)}
    after.update((string, (0.0, going)) for string, going in grown.items())
    if len(after) <= width:
        return after
    return dict(nlargest(width, after.items(), key=lambda item: item[1][0] + item[1][1]))


def plainest_string(columns: Columns) -> str:
    """The best symbol of each column, with no regard to grammar."""
    best = columns.argmax(axis=1)
    changes = best[np.flatnonzero(np.diff(best, prepend=-1))]
    return "".join(ALPHABET[index] for index in changes).replace(NOTHING, "")
