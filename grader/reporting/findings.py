"""Signs that the fault lies with the rubric and not with the class."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean

from grader.marked import MarkedClass, MarkedScript
from grader.marking.model import Status, UnitVerdict
from grader.reporting import questions
from grader.reporting.clusters import Cluster, NearMisses, find_near_misses
from grader.reporting.fairness import VariedGiven
from grader.reporting.notation import Notation
from grader.reporting.statistics import ClassStatistics, StepStatistics
from reports.overview import Finding
from reports.text import Text, paragraph, plain
from rubrics.model import (
    ChecklistStep,
    ComputedStep,
    DesignationStep,
    FormulaStep,
    ListStep,
    NumberStep,
    Step,
    VerdictStep,
)

# "Many" is at least this many students, and at least a share of those who answered.
FEWEST = 3
CLUSTER_SHARE = 0.15
NEAR_MISS_SHARE = 0.1
WRONG_UNIT_SHARE = 0.3
HARDLY_ANYONE_SHARE = 0.1
HARDLY_ANYONE_OF = 8
# A negative correlation counts when it is this many standard errors from zero.
INVERSE_BEYOND_CHANCE = 2.6


def find_faults(
    notation: Notation,
    marked: MarkedClass,
    statistics: ClassStatistics,
    clusters: Mapping[str, Sequence[Cluster]],
    variants: Sequence[VariedGiven],
) -> tuple[Finding, ...]:
    """Urgent ones first, then in the order of the sheet."""
    findings = [
        finding
        for step in marked.rubric.asked
        if not step.void
        for finding in _StepCheck(notation, marked, step, statistics.steps[step.key]).findings(
            clusters[step.key]
        )
    ]
    findings += [_unequal(notation, varied) for varied in variants if varied.unequal]
    return tuple(sorted(findings, key=lambda finding: not finding.urgent))


def cluster_text(notation: Notation, marked: MarkedClass, cluster: Cluster) -> str:
    """A cluster's answer as a reader knows it: ticks by their options' words."""
    step = marked.rubric.steps[cluster.step]
    mark = marked.by_key[cluster.scripts[0]].marks.marks[cluster.step]
    if isinstance(step, VerdictStep) and mark.reason.read_as:
        return plain(notation.value(step.key, mark.reason.read_as.value))
    if isinstance(step, ComputedStep):
        return cluster.text
    return plain(questions.answer(notation, step, mark)).replace("\n", "; ")


@dataclass(frozen=True)
class _StepCheck:
    notation: Notation
    marked: MarkedClass
    step: Step
    statistics: StepStatistics

    @property
    def _right(self) -> int:
        return self.statistics.count(Status.CORRECT, Status.FOLLOW_ON)

    def findings(self, clusters: Sequence[Cluster]) -> Iterator[Finding]:
        misses = find_near_misses(self.marked, self.step.key)
        near = (
            [self._near(misses)]
            if misses and self._are_many(len(misses.scripts), NEAR_MISS_SHARE)
            else []
        )
        told = set(misses.scripts) if misses and near else set()
        shared = [
            self._agreement(cluster)
            for cluster in clusters
            if self._is_telling(cluster) and not told.issuperset(cluster.scripts)
        ]
        yield from (*shared, *near, *self._wrong_units())
        if not (shared or near):
            yield from self._hardly_anyone()
            yield from self._inverse()

    def _are_many(self, count: int, share: float) -> bool:
        return count >= max(FEWEST, share * self.statistics.answered)

    def _is_telling(self, cluster: Cluster) -> bool:
        """Among a few options, wrong answers agree by chance: they must outnumber the right."""
        size = len(cluster.scripts)
        is_open = isinstance(self.step, NumberStep | DesignationStep | FormulaStep)
        return self._are_many(size, CLUSTER_SHARE) and (is_open or size > self._right)

    def _agreement(self, cluster: Cluster) -> Finding:
        words, size = self.notation.words, len(cluster.scripts)
        sentences = [
            words.text(
                "finding.cluster_factor" if cluster.factor else "finding.cluster_text",
                count=size,
                answered=self.statistics.answered,
                factor=self.notation.number(cluster.factor or 0, 3),
                text=cluster_text(self.notation, self.marked, cluster),
            ),
            words.text("finding.right", count=self._right),
        ]
        if self._did_well_elsewhere(cluster):
            sentences.append(words.text("finding.stronger"))
        sentences.append(words.text("finding.check_solution"))
        if isinstance(self.step, NumberStep):
            sentences.append(words.text("finding.cluster_advice"))
        return self._finding("cluster", sentences, urgent=size >= self._right)

    def _did_well_elsewhere(self, cluster: Cluster) -> bool:
        def elsewhere(script: MarkedScript) -> float:
            return float(script.marks.points - (script.marks.marks[cluster.step].points or 0))

        members = set(cluster.scripts)
        inside = [elsewhere(s) for s in self.marked.scripts if s.script.key in members]
        outside = [elsewhere(s) for s in self.marked.scripts if s.script.key not in members]
        return (
            bool(outside) and fmean(inside) >= fmean(outside) and len(self.marked.rubric.asked) > 1
        )

    def _near(self, misses: NearMisses) -> Finding:
        words, count = self.notation.words, len(misses.scripts)
        tolerance = self.notation.percent(math.ceil(misses.tolerance * 1000) / 1000, 4)
        sentences = [
            words.text(
                "finding.near", count=count, answered=self.statistics.answered, tolerance=tolerance
            ),
            words.text("finding.near_advice"),
        ]
        return self._finding("near", sentences, urgent=count >= self._right)

    def _wrong_units(self) -> Iterator[Finding]:
        marks = (script.marks.marks[self.step.key] for script in self.marked.scripts)
        count = sum(m.unit is UnitVerdict.WRONG and m.status is not Status.WRONG for m in marks)
        if self._are_many(count, WRONG_UNIT_SHARE):
            answered = self.statistics.answered
            sentence = self.notation.words.text("finding.unit", count=count, answered=answered)
            yield self._finding("unit", [sentence])

    def _hardly_anyone(self) -> Iterator[Finding]:
        words, answered = self.notation.words, self.statistics.answered
        if isinstance(self.step, ChecklistStep | ListStep) or self.statistics.count(Status.PARTIAL):
            return
        if answered >= HARDLY_ANYONE_OF and self._right <= HARDLY_ANYONE_SHARE * answered:
            sentences = [
                words.text("finding.answered", count=answered),
                words.text("finding.right", count=self._right),
                words.text("finding.check_solution"),
            ]
            yield self._finding("nobody", sentences, urgent=True)

    def _inverse(self) -> Iterator[Finding]:
        words, correlation = self.notation.words, self.statistics.discrimination
        if correlation and correlation * self.statistics.answered**0.5 < -INVERSE_BEYOND_CHANCE:
            sentence = words.text(
                "finding.inverse", discrimination=self.notation.fixed(correlation)
            )
            yield self._finding("inverse", [sentence, words.text("finding.check_solution")])

    def _finding(self, kind: str, sentences: Sequence[Text], *, urgent: bool = False) -> Finding:
        name = self.notation.step_title(self.step)
        title = self.notation.words.text(f"finding.{kind}_title", step=name)
        return Finding(title, paragraph(sentences), self.step.place, urgent)


def _unequal(notation: Notation, varied: VariedGiven) -> Finding:
    worst, *_, best = sorted(varied.groups, key=lambda group: group.share)
    sentence = notation.words.text(
        "finding.variants",
        worst=notation.printed(worst.text),
        best=notation.printed(best.text),
        low=notation.percent(worst.share, 2),
        high=notation.percent(best.share, 2),
    )
    title = notation.words.text("finding.variants_title", given=notation.name(varied.given))
    place = notation.rubric.task(varied.given.partition(".")[0]).place
    return Finding(title, sentence, place)
