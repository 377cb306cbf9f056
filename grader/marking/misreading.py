"""How far a reading is from a value, in symbols that would have to be misread."""

import math
import re
from collections.abc import Iterator

from rapidfuzz.distance import Levenshtein

from grader.marking.matching import Taken, matches
from grader.marking.model import UnitVerdict
from rubrics.model import NumberStep

_MOST_DIGITS = 15


def misread_symbols(
    step: NumberStep, text: str, ways: list[Taken], value: float, known_digits: int
) -> int:
    """The fewest for any usual spelling of `value`. Only its `known_digits` are compared."""
    if any(way.verdict is not UnitVerdict.OK and matches(step, way, value) for way in ways):
        return 1
    taken = ways[0]
    term = text.rpartition("=")[2].removesuffix(taken.spelling)
    written = re.sub(r"[^-\d.^]", "", re.sub(r"[·x]10\^|[eE]", "^", term).replace(",", "."))
    written = _masked(written, known_digits)
    number = taken.unit.from_si(value)
    other_prefixes = (1e3, 1e-3) if any(step.unit.dimension) else ()
    return min(
        Levenshtein.distance(written, _masked(spelling, known_digits)) + (scale != 1)
        for scale in (1, *other_prefixes)
        for spelling in _spellings(number * scale, taken.figure.digits)
    )


def _spellings(number: float, digits: int) -> Iterator[str]:
    """With as many digits as were read, one fewer and one more."""
    if not number or not math.isfinite(number):
        yield "0"
        return
    power = math.floor(math.log10(abs(number)))
    for count in range(max(digits - 1, 2), min(max(digits, 2), _MOST_DIGITS) + 2):
        yield f"{number:.{max(0, count - 1 - power)}f}"
        yield f"{number:.{count - 1}e}".partition("e")[0] + f"^{power}"
    yield str(round(number))


def _masked(spelling: str, digits: int) -> str:
    if len(spelling) <= digits:
        return spelling
    unknown = rf"^(-?[0.]*[1-9](?:\.?\d){{{digits - 1}}})([\d.]*)"
    return re.sub(unknown, lambda found: found[1] + re.sub(r"\d", "x", found[2]), spelling)
