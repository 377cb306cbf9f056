"""Gives each step the result that fits it best, and says how sure that is.

The clearest ties are made first. They then tell what the student's symbols and numbers stand
for, and where in the text the steps between them must be, and all is weighed again.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from grader.evidence import Doubt
from grader.working.clues import SAME_NAME, Clues, Sight, fits_dimension, name_likeness
from grader.working.profiles import CHOSEN, Profile, content_words
from grader.working.results import Result
from grader.working.symbols import Symbol

SURE = 3.5
MARGIN = 1.5  # by which a sure tie beats every other way to explain the text
WORTH_OFFERING = 0.5
MOST_CANDIDATES = 4
_ROUNDS = 4
_HOPELESS = -3.5  # before formula and order, which cannot lift it to a suggestion

_Scores = dict[str, dict[int, float]]  # by step, then by result


@dataclass(frozen=True, slots=True)
class Tie:
    candidates: tuple[Result, ...]  # the likeliest first
    doubt: Doubt | None


def tie_results(clues: Clues, found: Sequence[Result]) -> dict[str, Tie]:
    """For every step that has a number, asked or not."""
    results = _without_repeats([each for each in found if not clues.restates_given(each)])
    fixed = _fixed_scores(clues, results)
    scores: _Scores = {}
    tied: dict[str, int] = {}
    for _ in range(_ROUNDS):
        anchors = {key: n for key, n in tied.items() if scores[key][n] >= SURE - 1}
        scores = _scores(clues, results, fixed, anchors)
        tied, before = _assign(scores), tied
        if tied == before:
            break
    judge = _Judge(results, scores, tied)
    return {step.key: judge.tie(step) for step in clues.steps}


def _without_repeats(results: Sequence[Result]) -> list[Result]:
    """A result that is stated again, as in a summary, is one result."""
    kept: list[Result] = []
    by_symbol: dict[Symbol | None, list[int]] = defaultdict(list)
    for result in sorted(results, key=lambda each: each.aside):
        same = (
            n
            for n in (by_symbol[result.symbol][-20:] if result.symbol else ())
            if kept[n].value.agrees_with(result.value)
            and (result.aside or kept[n].bound == result.bound)
            and (result.aside or not _are_two_workings(kept[n], result))
        )
        if (n := next(same, None)) is None:
            by_symbol[result.symbol].append(len(kept))
            kept.append(result)
        elif not result.aside:
            fuller = max(kept[n], result, key=lambda each: (each.value.has_unit, each.marked))
            kept[n] = replace(fuller, derivation=kept[n].derivation | result.derivation)
    return sorted(kept, key=lambda each: each.start)


def _are_two_workings(one: Result, other: Result) -> bool:
    elsewhere = (one.task, one.part) != (other.task, other.part)
    both_calculate = one.derivation.calculates and other.derivation.calculates
    return _is_chosen(other) or (elsewhere and both_calculate)


def _is_chosen(result: Result) -> bool:
    derivation = result.derivation
    return not derivation.calculates and CHOSEN in content_words(derivation.words[-3:])


def _fixed_scores(clues: Clues, results: Sequence[Result]) -> _Scores:
    tasks = {profile.task for profile in clues.profiles.values()}
    written = {result.task for result in results} - {None}
    numbered = len(tasks) > 1 and written <= set(range(1, max(tasks) + 1))
    chosen = [_is_chosen(result) for result in results]
    scores: _Scores = {}
    for step in clues.steps:
        scores[step.key] = {}
        for n, result in enumerate(results):
            if result.aside and name_likeness(step, result.symbol) < SAME_NAME:
                continue
            score = clues.by_name(step, result) + clues.by_unit(step, result)
            score += clues.by_words(step, result) + 0.3 * result.marked - 3.0 * result.aside
            score -= 0.7 * (not step.asked) + 4.0 * (result.bound if step.is_pick else chosen[n])
            if numbered and result.task:
                score += 0.5 if step.task == result.task else -5.0
            if score > _HOPELESS:
                scores[step.key][n] = score
    return scores


def _scores(
    clues: Clues, results: Sequence[Result], fixed: _Scores, anchors: Mapping[str, int]
) -> _Scores:
    sight = Sight(clues, {key: results[n] for key, n in anchors.items()})
    order = [
        (place, anchors[step.key])
        for place, step in enumerate(clues.steps)
        if step.key in anchors and not results[anchors[step.key]].aside
    ]
    parts = [(clues.profiles[key].part, results[n].part) for key, n in anchors.items()]
    agree = [ours == theirs for ours, theirs in parts if ours and theirs]
    trust_in_parts = (sum(agree) + 1) / (len(agree) + 2)
    scores = {}
    for place, step in enumerate(clues.steps):
        split = bisect_left(order, (place, -1))
        earlier = [n for _, n in order[max(0, split - 3) : split]]
        later = [n for other, n in order[split : split + 4] if other != place][:3]
        scores[step.key] = {
            n: score
            + clues.by_formula(step, results[n].derivation, sight)
            + _by_part(step, results[n], trust_in_parts)
            + clues.by_use(step, results[n], sight)
            + (0.0 if results[n].aside else _by_order(n, earlier, later))
            for n, score in fixed[step.key].items()
        }
    return scores


def _by_part(step: Profile, result: Result, trust: float) -> float:
    """Some writers letter their parts as the rubric does, and others lose count."""
    if not (step.part and result.part):
        return 0.0
    return 0.9 * trust if step.part == result.part else -2.2 * trust**2


def _by_order(n: int, earlier: Sequence[int], later: Sequence[int]) -> float:
    """From where the results of the steps just before and after stand."""
    if not (earlier or later):
        return 0.0
    in_order = sum(other <= n for other in earlier) + sum(other >= n for other in later)
    share = in_order / (len(earlier) + len(later))
    adjoins = (n - 1 in earlier[-1:]) + (n + 1 in later[:1])
    return max(-1.0, 4.0 * share - 3.0) + 0.45 * adjoins


def _assign(scores: _Scores) -> dict[str, int]:
    """Best pairs first, then any exchange of two results that suits both steps better."""
    pairs = sorted(
        (-score, place, n, key)
        for place, (key, row) in enumerate(scores.items())
        for n, score in row.items()
        if score >= WORTH_OFFERING
    )
    tied: dict[str, int] = {}
    taken = set()
    for _, _, n, key in pairs:
        if key not in tied and n not in taken:
            tied[key] = n
            taken.add(n)
    for one, other in combinations(tied, 2):
        if _gain_by_exchange(scores, tied, one, other) > 0:
            tied[one], tied[other] = tied[other], tied[one]
    return tied


def _gain_by_exchange(scores: _Scores, tied: Mapping[str, int], one: str, other: str) -> float:
    ours, theirs = tied[one], tied[other]
    if theirs not in scores[one] or ours not in scores[other]:
        return -SURE
    return scores[one][theirs] + scores[other][ours] - scores[one][ours] - scores[other][theirs]


class _Judge:
    def __init__(self, results: Sequence[Result], scores: _Scores, tied: Mapping[str, int]) -> None:
        self._results, self._scores, self._tied = results, scores, tied
        self._owners = {n: key for key, n in tied.items()}

    def tie(self, step: Profile) -> Tie:
        row = self._scores[step.key]
        likely = (n for n in row if row[n] > 0 and not self._is_anothers(n, row[n] + MARGIN))
        ranked = sorted(likely, key=row.__getitem__, reverse=True)
        own = self._tied.get(step.key)
        if own is None:
            return Tie(self._distinct(ranked), Doubt.NOT_FOUND)
        others = [n for n in row if not self._agree(n, own)]
        if seconds := [n for n in others if self._says_it_again(step, own, n)]:
            latest_first = sorted([own, *seconds], reverse=True)
            return Tie(self._distinct(latest_first), Doubt.TWO_VALUES)
        result = self._results[own]
        # A number is put into a formula in whatever unit suits, and often without it.
        bare = result.aside and result.value.measure != step.measure and step.unit.text
        is_whole = not (bare or result.runs_on)
        if row[own] >= SURE and is_whole and self._margin(step.key, own, others) >= MARGIN:
            return Tie((result,), None)
        return Tie(self._distinct([own, *ranked]), Doubt.SUGGESTED)

    def _is_anothers(self, n: int, least_score: float) -> bool:
        return n in self._owners and self._scores[self._owners[n]][n] >= least_score

    def _agree(self, one: int, other: int) -> bool:
        return self._results[one].value.agrees_with(self._results[other].value)

    def _says_it_again(self, step: Profile, own: int, n: int) -> bool:
        """Whether another value goes by this step's name, and no other step accounts for it."""
        ours, theirs = self._results[own], self._results[n]
        if theirs.symbol is None or self._is_anothers(n, SURE):
            return False
        if (theirs.aside and not ours.aside) or (_is_chosen(theirs) and not step.is_pick):
            return False
        named_alike = theirs.symbol == ours.symbol or name_likeness(step, theirs.symbol) == 1
        measured_alike = fits_dimension(step, theirs) or not fits_dimension(step, ours)
        in_this_task = ours.task == theirs.task or self._scores[step.key][n] >= SURE
        return named_alike and measured_alike and in_this_task

    def _margin(self, key: str, own: int, others: Sequence[int]) -> float:
        scores, score = self._scores, self._scores[key][own]
        margins = [score]
        for n in others:
            if owner := self._owners.get(n):
                margins.append(-_gain_by_exchange(scores, self._tied, key, owner))
            else:
                # One that would be sure by itself must be beaten more clearly.
                margins.append(score - scores[key][n] - 0.7 * (scores[key][n] > SURE + 2))
        margins += (
            score - row[own]
            for other, row in scores.items()
            if other not in self._tied and own in row
        )
        return min(margins)

    def _distinct(self, numbers: Iterable[int]) -> tuple[Result, ...]:
        by_text: dict[str, Result] = {}
        for n in numbers:
            by_text.setdefault(self._results[n].text, self._results[n])
        return tuple(by_text.values())[:MOST_CANDIDATES]
