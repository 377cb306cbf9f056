"""The overview's tables of steps."""

from collections import Counter
from collections.abc import Mapping, Sequence
from textwrap import shorten

from grader.marked import MarkedClass
from grader.marking.model import Status
from grader.reporting.clusters import Cluster
from grader.reporting.findings import cluster_text
from grader.reporting.notation import Notation
from grader.reporting.statistics import ClassStatistics, StepStatistics
from reports import overview as view
from reports.explanation import Outcome
from reports.text import Text
from rubrics.model import GridStep, NumberStep

WEAK_DISCRIMINATION = 0.2
MOST_ERROR_ROWS = 10
MOST_WRONG_ANSWERS = 2
LONGEST_ANSWER = 60
NONE = "–"

_STATUSES = {
    Outcome.FULL: (Status.CORRECT,),
    Outcome.FOLLOW_ON: (Status.FOLLOW_ON,),
    Outcome.PARTIAL: (Status.PARTIAL,),
    Outcome.LOST: (Status.WRONG, Status.MISTAKE),
    Outcome.BLANK: (Status.BLANK,),
    Outcome.PENDING: (Status.PENDING,),
}


def step_row(
    notation: Notation, marked: MarkedClass, statistics: StepStatistics, clusters: Sequence[Cluster]
) -> view.StepRow:
    step, discrimination = marked.rubric.steps[statistics.step], statistics.discrimination
    counts = {
        outcome: (f"outcome.{outcome}", statistics.count(*statuses))
        for outcome, statuses in _STATUSES.items()
    }
    return view.StepRow(
        title=notation.step_title(step),
        points=notation.points(step.points),
        shares=shares(notation, counts),
        difficulty=NONE if statistics.difficulty is None else notation.fixed(statistics.difficulty),
        discrimination=NONE if discrimination is None else notation.fixed(discrimination),
        is_weak=discrimination is not None and discrimination < WEAK_DISCRIMINATION,
        wrong_answers=_wrong_answers(notation, marked, statistics.step, clusters),
    )


def _wrong_answers(
    notation: Notation, marked: MarkedClass, key: str, clusters: Sequence[Cluster]
) -> tuple[Text, ...]:
    words, step = notation.words, marked.rubric.steps[key]
    if isinstance(step, GridStep):
        return _missed_rows(notation, marked, step)
    found = []
    for cluster in clusters:
        phrase = "overview.times_factor" if cluster.factor else "overview.times_text"
        factor, size = notation.number(cluster.factor or 0, 3), len(cluster.scripts)
        text = shorten(cluster_text(notation, marked, cluster), LONGEST_ANSWER, placeholder=" …")
        found.append((size, words.text(phrase, count=size, factor=factor, text=text)))
    if isinstance(step, NumberStep) and step.mistakes:
        targets = (script.marks.marks[key].reason.target for script in marked.scripts)
        made = Counter(t.mistake for t in targets if t and t.mistake is not None)
        for index, count in made.items():
            mistake = step.mistakes[index]
            what = notation.prose(mistake.says) or (notation.formula(mistake.formula),)
            found.append((count, (f"{count} × ", *what)))
    found.sort(key=lambda entry: -entry[0])
    return tuple(text for _, text in found[:MOST_WRONG_ANSWERS])


def _missed_rows(notation: Notation, marked: MarkedClass, step: GridStep) -> tuple[Text, ...]:
    marks = (script.marks.marks[step.key] for script in marked.scripts)
    missed = Counter(tick.id for mark in marks for tick in mark.reason.ticks if not tick.met)
    rows = {row.id: notation.prose(row.text) for row in step.rows}
    return tuple(
        notation.words.text("overview.times_row", count=count, text=rows[row])
        for row, count in missed.most_common(MOST_WRONG_ANSWERS)
    )


def shares(notation: Notation, counts: Mapping[Outcome, tuple[str, int]]) -> tuple[view.Share, ...]:
    say, total = notation.words.plain, max(1, sum(count for _, count in counts.values()))
    return tuple(
        view.Share(
            outcome, say(phrase), count, say("common.percent", number=round(100 * count / total))
        )
        for outcome, (phrase, count) in counts.items()
    )


def error_rows(notation: Notation, statistics: ClassStatistics) -> tuple[view.ErrorRow, ...]:
    ranked = sorted(statistics.steps.values(), key=lambda step: -step.first_errors)
    return tuple(
        view.ErrorRow(
            notation.step_title(notation.rubric.steps[step.step]), step.first_errors, step.followers
        )
        for step in ranked[:MOST_ERROR_ROWS]
        if step.first_errors
    )
