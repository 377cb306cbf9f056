"""Which student a handwritten number means, given what each digit may be and who is enrolled."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from grader.evidence import Reading

Chances = NDArray[np.float64]  # boxes x symbols

_SYMBOLS = "0123456789 "
_BLANK = 10
_FLOOR = 1e-6  # no reader is surer than this

# Before the number is read: the chance that the writer is not on the list, and the part of that
# in which the number is one digit off a listed one (a slip, or a student enrolled the same day).
_NOT_LISTED = 0.02
_ONE_DIGIT_OFF = 0.25
# The list may choose between digits that the ink allows. It may not overrule the ink.
_LEAST_AGAINST_BEST = 0.01
_LEGIBLE = 0.2
_OFFERED = 3


@dataclass(frozen=True, slots=True)
class Match:
    student: str
    probability: float  # 0 if the ink does not allow this number, however near it is
    runners_up: tuple[str, ...]


def chances_of(digits: Sequence[Reading]) -> Chances:
    chances = np.zeros((len(digits), len(_SYMBOLS)))
    for row, reading in zip(chances, digits, strict=True):
        for alternative in reading.alternatives:
            if len(alternative.text) <= 1 and (symbol := alternative.text or " ") in _SYMBOLS:
                row[_SYMBOLS.index(symbol)] += alternative.probability
        if reading.doubt:
            row *= 0.5
    unlisted = np.maximum(1 - chances.sum(axis=1, keepdims=True), 0)
    return np.asarray(chances + unlisted / len(_SYMBOLS) + _FLOOR)


def likeliest(chances: Chances) -> tuple[str, float]:
    """The number with a space for each empty box, and its probability."""
    text = "".join(_SYMBOLS[symbol] for symbol in chances.argmax(axis=1))
    return text, float(chances.max(axis=1).prod())


class Enrolment:
    """The listed numbers in all the ways that they can be written into a row of boxes."""

    def __init__(self, students: Sequence[str], boxes: int) -> None:
        ways = [(student, way) for student in students for way in _spellings(student, boxes)]
        self._students = [student for student, _ in ways]
        self._symbols = np.array(
            [[_SYMBOLS.index(symbol) for symbol in way] for _, way in ways], np.intp
        ).reshape(len(ways), boxes)
        self._uses = np.eye(len(_SYMBOLS))[self._symbols].reshape(-1, boxes * len(_SYMBOLS))
        # Numbers of one university look alike, so an unlisted one will look like these too.
        counts = self._uses.sum(axis=0).reshape(boxes, -1) + 1 + 0.01 * len(ways)
        self._usual = counts / counts.sum(axis=1, keepdims=True)

    def match(self, chances: Chances) -> Match | None:
        if not self._students:
            return None
        likelihoods = np.exp(self._uses @ np.log(chances).ravel())
        count = min(_OFFERED, len(likelihoods))
        top = np.argpartition(-likelihoods, count - 1)[:count]
        best, *others = sorted(top.tolist(), key=lambda way: (-likelihoods[way], way))
        own = chances[np.arange(len(chances)), self._symbols[best]]

        each = 1 / len(likelihoods)
        listed = (1 - _NOT_LISTED) * each * likelihoods.sum()
        one_off = each * likelihoods[best] * np.mean((chances.sum(axis=1) - own) / own) / 10
        anyone = (chances * self._usual).sum(axis=1).prod()
        unlisted = _NOT_LISTED * (_ONE_DIGIT_OFF * one_off + (1 - _ONE_DIGIT_OFF) * anyone)
        probability = (1 - _NOT_LISTED) * each * likelihoods[best] / (listed + unlisted)
        clearest = chances.max(axis=1)
        allowed = (own >= _LEAST_AGAINST_BEST * clearest).all() and clearest.min() >= _LEGIBLE
        near = (
            self._students[way] for way in others if likelihoods[way] > 1e-4 * likelihoods[best]
        )
        return Match(self._students[best], float(probability) * bool(allowed), tuple(near))


def _spellings(student: str, boxes: int) -> list[str]:
    """With or without leading zeros, from the left or from the right. Letters have no box."""
    digits = re.sub(r"[^0-9]", "", student)
    bare = digits.lstrip("0") or digits[:1]
    if not bare or len(bare) > boxes:
        return []
    forms = {form for form in (digits, bare, bare.zfill(boxes)) if len(form) <= boxes}
    return sorted({way for form in forms for way in (form.ljust(boxes), form.rjust(boxes))})
