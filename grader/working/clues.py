"""How much speaks for a result being that of a step. Scores add up like log odds.

Numbers are only ever compared with the givens and with the student's other numbers.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import lru_cache

from rapidfuzz.distance import Indel

from grader.working.profiles import SHAPES, Profile, content_words
from grader.working.results import Derivation, Result
from grader.working.symbols import Symbol, likeness
from grader.working.terms import digits_of
from solutions.graph import reachable

SAME_NAME = 0.88
_MENTIONED = 0.7  # how alike a symbol in a formula must be to count
_WEIGHT_BY_DIGITS = (0.0, 0.35, 0.8)  # many things are 2, and few are 2651


def name_likeness(profile: Profile, symbol: Symbol | None) -> float:
    if symbol is None:
        return 0.0
    return max(trust * likeness(symbol, name) for name, trust in profile.names)


def fits_dimension(profile: Profile, result: Result) -> bool:
    return result.value.measure in (None, profile.measure)


class Clues:
    """Of one rubric."""

    def __init__(self, profiles: Mapping[str, Profile]) -> None:
        self.profiles = profiles
        self.steps = [profile for profile in profiles.values() if not profile.is_given]
        self._peers = Counter((step.task, step.measure) for step in self.steps)
        self._spread = Counter((step.task, word) for step in self.steps for word in step.words)
        self._needs = {key: profile.inputs for key, profile in profiles.items()}
        self._ancestors: dict[str, frozenset[str]] = {}
        self.named = lru_cache(maxsize=8192)(self._named)

    def by_name(self, step: Profile, result: Result) -> float:
        if result.symbol is None:
            return -0.5 if result.stated else -1.5
        named = self.named(result.symbol)
        own = named.get(step.key, 0.0)
        is_anothers = any(
            alike >= SAME_NAME and alike > own + 0.05 and self._is_rival(key, step, result)
            for key, alike in named.items()
        )
        return 7.5 * own**2 - 1.5 - 2.0 * is_anothers

    def by_unit(self, step: Profile, result: Result) -> float:
        value = result.value
        if not fits_dimension(step, result):
            return -2.5
        if value.unit is None and (value.has_unit or step.unit.text not in ("", "%")):
            return -0.7
        alone = 1.2 / self._peers[step.task, step.measure]
        if value.unit is None:
            return 0.8 + alone / 2
        alike = value.unit.factor == step.unit.factor
        return 1.0 + alone + 0.3 * alike - 1.0 * (value.unit.offset != step.unit.offset)

    def by_words(self, step: Profile, result: Result) -> float:
        if not (step.words and result.derivation.words):
            return 0.0
        written = _written_words(result.derivation.words)
        weights = [self._spread[step.task, word] ** -0.5 for word in step.words]
        met = sum(w * _word_in(word, written) for word, w in zip(step.words, weights, strict=True))
        return 4.5 * met / max(sum(weights), 0.9) * (1.0 if len(written) <= 8 else 0.7)

    def by_formula(self, step: Profile, derivation: Derivation, sight: "Sight") -> float:
        if step.is_pick:
            return -2.5 if len(derivation.symbols) + len(derivation.numbers) > 2 else 0.5
        if not (derivation.calculates and step.inputs):
            return 0.0
        mentions, operands = sight.mentions(derivation)
        inputs = [key for key in step.inputs if key in self.profiles]
        if not inputs:
            return 0.0
        used = sum(self._used(key, mentions, depth=2) for key in inputs) / len(inputs)
        ancestors = self._ancestors_of(step.key)
        explained = weight = 0.0
        for keys, digits, worth in operands:
            weight += worth
            if not keys.isdisjoint(inputs) or digits in step.numbers:
                explained += worth
            elif not keys.isdisjoint(ancestors):
                explained += 0.65 * worth
        precision = explained / weight if weight else 0.0
        overlap = 2 * used * precision / (used + precision) if used else 0.0
        ours, theirs = set(step.shape), derivation.shape & SHAPES
        shape = (len(ours & theirs) + 0.7) / (len(ours | theirs) + 0.7)
        return min(1.0, 0.4 + weight / 4) * (5.5 * overlap + 2.0 * shape - 2.5)

    def by_use(self, step: Profile, result: Result, sight: "Sight") -> float:
        """Whether the student goes on with it where the rubric goes on with this step."""
        uses = [use for use in sight.uses_of(step.key) if use is not result]
        if not uses:
            return 0.0
        digits = {each for each in _digits_in(result) if len(each) > 1}
        by_symbol = any(result.symbol in use.derivation.symbols for use in uses)
        by_number = any(not digits.isdisjoint(use.derivation.numbers) for use in uses)
        return 1.6 * (by_symbol or by_number) + 0.6 * (by_symbol and by_number)

    def restates_given(self, result: Result) -> bool:
        """Whether it only copies a given from the task."""
        named = self.named(result.symbol) if result.symbol else {}
        as_step = max((named.get(step.key, 0.0) for step in self.steps), default=0.0)
        return not result.derivation.calculates and any(
            given.is_given
            and fits_dimension(given, result)
            and (result.symbol is None or named.get(key, 0.0) > as_step)
            and not set(given.numbers).isdisjoint(_digits_in(result))
            for key, given in self.profiles.items()
            if result.stated or result.value.unit
        )

    def _named(self, symbol: Symbol) -> dict[str, float]:
        alike = {key: name_likeness(profile, symbol) for key, profile in self.profiles.items()}
        return {key: value for key, value in alike.items() if value > 0.25}

    def _is_rival(self, key: str, step: Profile, result: Result) -> bool:
        other = self.profiles[key]
        return other.task == step.task and fits_dimension(other, result)

    def _used(self, key: str, mentions: Mapping[str, float], depth: int) -> float:
        """An input also counts as used where its own formula was written out in its place."""
        direct = mentions.get(key, 0.0)
        inputs = self.profiles[key].inputs if key in self.profiles else ()
        if direct > 0.8 or not (depth and inputs):
            return direct
        within = sum(self._used(each, mentions, depth - 1) for each in inputs) / len(inputs)
        return max(direct, 0.8 * within)

    def _ancestors_of(self, key: str) -> frozenset[str]:
        if key not in self._ancestors:
            self._ancestors[key] = frozenset(reachable(self._needs, self._needs.get(key, ())))
        return self._ancestors[key]


_Operand = tuple[frozenset[str], str, float]  # what it may be, its digits, and how telling it is


class Sight:
    """What the symbols and numbers of one piece of working stand for, given the ties so far."""

    def __init__(self, clues: Clues, tied: Mapping[str, Result]) -> None:
        self._clues = clues
        self._tied = tied
        self._uses: dict[str, list[Result]] = {}
        for key, result in tied.items():
            for source in clues.profiles[key].inputs:
                self._uses.setdefault(source, []).append(result)
        self._numbers = [
            (digits, key)
            for key, profile in clues.profiles.items()
            if profile.is_given
            for digits in profile.numbers
        ] + [(digits, key) for key, result in tied.items() for digits in _digits_in(result)]
        self._by_digits: dict[str, frozenset[str]] = {}
        self._known: dict[Derivation, tuple[dict[str, float], list[_Operand]]] = {}

    def uses_of(self, key: str) -> list[Result]:
        return self._uses.get(key, [])

    def mentions(self, derivation: Derivation) -> tuple[dict[str, float], list[_Operand]]:
        """How surely each given and step goes into a derivation, and each thing that does."""
        if derivation not in self._known:
            mentions: dict[str, float] = {}
            operands: list[_Operand] = []
            for symbol in derivation.symbols:
                meant = self._meant_by(symbol)
                operands.append((frozenset(meant), "", 1.0 if meant else 0.5))
                _raise_to(mentions, meant.items())
            for digits in derivation.numbers:
                keys = self._with_digits(digits)
                worth = _WEIGHT_BY_DIGITS[len(digits)] if len(digits) < 3 else 1.0
                operands.append((keys, digits, worth))
                _raise_to(mentions, ((key, max(worth, 0.6)) for key in keys))
            self._known[derivation] = mentions, operands
        return self._known[derivation]

    def _meant_by(self, symbol: Symbol) -> dict[str, float]:
        named = self._clues.named(symbol) | {
            key: alike
            for key, result in self._tied.items()
            if result.symbol and (alike := likeness(symbol, result.symbol)) >= SAME_NAME
        }
        best = max(named.values(), default=0.0)
        return {key: alike for key, alike in named.items() if alike >= max(_MENTIONED, best - 0.1)}

    def _with_digits(self, digits: str) -> frozenset[str]:
        if digits not in self._by_digits:
            self._by_digits[digits] = frozenset(
                key for other, key in self._numbers if _same_digits(digits, other)
            )
        return self._by_digits[digits]


def _raise_to(strengths: dict[str, float], more: Iterable[tuple[str, float]]) -> None:
    for key, strength in more:
        strengths[key] = max(strength, strengths.get(key, 0.0))


def _digits_in(result: Result) -> set[str]:
    return {digits_of(number) for number, _ in result.value.figures}


def _same_digits(one: str, other: str) -> bool:
    """Whether the shorter is the longer, rounded."""
    shorter = min(len(one), len(other))
    if one == other or shorter < 3 or one[0] != other[0]:
        return one == other
    return abs(float(f"0.{one}") - float(f"0.{other}")) <= 0.6 * 10.0**-shorter


@lru_cache(maxsize=1024)
def _written_words(words: tuple[str, ...]) -> tuple[str, ...]:
    return content_words(words)


@lru_cache(maxsize=2**16)
def _word_in(word: str, written: tuple[str, ...]) -> float:
    """German joins words, so one that holds the other counts for most of it."""

    def alike(other: str) -> float:
        if Indel.normalized_similarity(word, other) >= 0.88:
            return 1.0
        shorter, longer = sorted((word, other), key=len)
        return 0.6 if len(shorter) >= 5 and shorter.rstrip("en") in longer else 0.0

    return max(map(alike, written), default=0.0)
