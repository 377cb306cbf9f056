"""The same class under two rubrics: who gains, who loses and how the grades move."""

from collections import Counter
from dataclasses import dataclass
from fractions import Fraction

from grader.marked import MarkedClass, MarkedScript
from grader.reporting.statistics import Totals, class_totals


@dataclass(frozen=True, slots=True)
class ScriptChange:
    before: MarkedScript
    after: MarkedScript
    steps: tuple[str, ...]  # whose points differ
    # Other marks are pending than before, so the totals cannot be compared yet.
    undecided: bool

    @property
    def gain(self) -> Fraction:
        return self.after.total - self.before.total

    @property
    def regraded(self) -> bool:
        before, after = self.before.grade, self.after.grade
        return before is not None and after is not None and before.name != after.name

    @property
    def now_passes(self) -> bool:
        before, after = self.before.grade, self.after.grade
        return before is not None and after is not None and after.passed and not before.passed

    @property
    def now_fails(self) -> bool:
        before, after = self.before.grade, self.after.grade
        return before is not None and after is not None and before.passed and not after.passed


@dataclass(frozen=True, slots=True)
class StepChange:
    step: str
    gainers: int
    losers: int


@dataclass(frozen=True, slots=True)
class Comparison:
    before: Totals
    after: Totals
    changes: tuple[ScriptChange, ...]  # of the scripts that differ at all, greatest gain first
    steps: tuple[StepChange, ...]

    @property
    def gainers(self) -> list[ScriptChange]:
        return [change for change in self.changes if not change.undecided and change.gain > 0]

    @property
    def losers(self) -> list[ScriptChange]:
        return [change for change in self.changes if not change.undecided and change.gain < 0]

    @property
    def regraded(self) -> list[ScriptChange]:
        return [change for change in self.changes if change.regraded]

    @property
    def undecided(self) -> list[ScriptChange]:
        return [change for change in self.changes if change.undecided]


def compare(before: MarkedClass, after: MarkedClass) -> Comparison:
    """A step that only one of the rubrics asks counts as 0 in the other."""
    keys = list(dict.fromkeys(step.key for side in (after, before) for step in side.rubric.asked))
    gainers: Counter[str] = Counter()
    losers: Counter[str] = Counter()
    changes = []
    for old in before.scripts:
        new = after.by_key.get(old.script.key)
        if new is None:
            continue
        steps, undecided = [], False
        for key in keys:
            was, now = _points(old, key), _points(new, key)
            if was is now or was == now:
                continue
            steps.append(key)
            if was is None or now is None:
                undecided = True
            else:
                (gainers if now > was else losers)[key] += 1
        change = ScriptChange(old, new, tuple(steps), undecided)
        if steps or change.gain or change.regraded or change.now_passes or change.now_fails:
            changes.append(change)
    changes.sort(key=lambda change: -float(change.gain))
    moved = (StepChange(k, gainers[k], losers[k]) for k in keys if gainers[k] or losers[k])
    return Comparison(class_totals(before), class_totals(after), tuple(changes), tuple(moved))


def _points(script: MarkedScript, key: str) -> Fraction | None:
    mark = script.marks.marks.get(key)
    return mark.points if mark else Fraction(0)
