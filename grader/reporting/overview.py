"""The lecturer's overview as a view model."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from grader.evidence import student_key
from grader.marked import MarkedClass, MarkedScript
from grader.marking.model import Status
from grader.reporting.clusters import Cluster, find_clusters
from grader.reporting.fairness import VariedGiven, compare_variants
from grader.reporting.findings import cluster_text, find_faults
from grader.reporting.notation import Notation
from grader.reporting.statistics import (
    ClassStatistics,
    Effort,
    Reliability,
    StepStatistics,
    Totals,
    class_statistics,
)
from reports import overview as view
from reports.explanation import Outcome
from reports.text import Text
from rubrics.model import NumberStep

WEAK_DISCRIMINATION = 0.2
MOST_COLUMNS = 14
MOST_ERROR_ROWS = 10
MOST_WRONG_ANSWERS = 2
JUST_UNDER = Fraction(1, 20)  # of the possible points
NONE = "–"

_STATUSES = {
    Outcome.FULL: (Status.CORRECT,),
    Outcome.FOLLOW_ON: (Status.FOLLOW_ON,),
    Outcome.PARTIAL: (Status.PARTIAL,),
    Outcome.LOST: (Status.WRONG, Status.MISTAKE),
    Outcome.BLANK: (Status.BLANK,),
    Outcome.PENDING: (Status.PENDING,),
}


def class_overview(marked: MarkedClass, links: Mapping[str, str]) -> view.Overview:
    """`links` holds the address of each script's report."""
    rubric, notation = marked.rubric, Notation(marked.rubric)
    statistics, variants = class_statistics(marked), compare_variants(marked)
    clusters = {step.key: find_clusters(marked, step.key) for step in rubric.asked}
    rows = {
        key: _step_row(notation, marked, step, clusters[key])
        for key, step in statistics.steps.items()
    }
    return view.Overview(
        language=rubric.language,
        title=rubric.title,
        course=notation.course(),
        figures=tuple(_figures(notation, statistics)),
        notices=tuple(_notices(notation, marked)),
        findings=find_faults(notation, marked, statistics, clusters, variants),
        no_findings=notation.words.plain("overview.no_findings"),
        plots=tuple(_plots(notation, statistics.totals)),
        tasks=tuple(
            view.TaskRows(notation.task_title(task), tuple(rows[step.key] for step in task.asked))
            for task in rubric.tasks
            if task.asked
        ),
        errors=_errors(notation, statistics),
        reliability=tuple(_reliability(notation, statistics.reliability)),
        variants=tuple(_variant_plot(notation, varied) for varied in variants),
        effort=_effort(notation, statistics.effort),
        students=tuple(_students(notation, marked, links)),
    )


def _figures(notation: Notation, statistics: ClassStatistics) -> Iterator[view.Figure]:
    say, totals, effort = notation.words.plain, statistics.totals, statistics.effort
    final = len(totals.points)
    complete = say("overview.complete", count=final) if final < statistics.scripts else ""
    yield view.Figure(say("overview.scripts"), str(statistics.scripts), complete)
    if totals.mean is not None and totals.median is not None:
        possible = say("overview.out_of", possible=notation.points(notation.rubric.points))
        yield view.Figure(say("overview.mean"), notation.fixed(totals.mean, 1), possible)
        yield view.Figure(say("overview.median"), notation.points(totals.median))
    if totals.deviation is not None:
        yield view.Figure(say("overview.deviation"), notation.fixed(totals.deviation, 1))
    if totals.pass_rate is not None:
        rate = notation.percent_reached(Fraction(totals.passed, final))
        passed = say("common.score", points=totals.passed, possible=final)
        yield view.Figure(say("overview.pass_rate"), rate, passed)
    if effort.total:
        automatic = notation.percent_reached(Fraction(effort.automatic, effort.total))
        yield view.Figure(say("overview.automatic"), automatic)


def _notices(notation: Notation, marked: MarkedClass) -> Iterator[str]:
    say = notation.words.plain
    if not marked.released:
        yield say("overview.provisional")
    counts = {
        "unnamed": len(marked.unnamed),
        "open_pages": len(marked.open_pages),
        "flagged": len(marked.flagged),
        "pending": marked.pending,
    }
    yield from (say(f"overview.{what}", count=count) for what, count in counts.items() if count)
    if marked.pending:
        yield say("overview.only_complete")


def _plots(notation: Notation, totals: Totals) -> Iterator[view.ColumnPlot]:
    if not totals.points:
        return
    yield _histogram(notation, totals.points)
    if totals.grades:
        columns = tuple(
            view.Column(grade.shown(notation.language), *((n, 0) if grade.passed else (0, n)))
            for grade, n in reversed(list(totals.grades.items()))
        )
        yield view.ColumnPlot(notation.words.plain("overview.grades_plot"), columns, False)


def _histogram(notation: Notation, totals: Sequence[Fraction]) -> view.ColumnPlot:
    say, scale = notation.words.plain, notation.rubric.grades
    top = max(notation.rubric.points, totals[-1], Fraction(1))
    widths = (Fraction(step * 10**power, 10) for power in range(12) for step in (1, 2, 5))
    width = next(width for width in widths if top / width <= MOST_COLUMNS)
    count = math.floor(top / width) + 1
    pass_mark = scale.pass_mark if scale else Fraction(0)
    filled = Counter((max(0, total // width), total >= pass_mark) for total in totals)
    columns = tuple(
        view.Column(notation.points(index * width), filled[index, True], filled[index, False])
        for index in range(count)
    )
    line = (
        float(pass_mark / (count * width)),
        say("overview.pass_mark", points=notation.points(pass_mark)),
    )
    return view.ColumnPlot(say("overview.points_plot"), columns, True, line if scale else None)


def _step_row(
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
        shares=_shares(notation, counts),
        difficulty=NONE if statistics.difficulty is None else notation.fixed(statistics.difficulty),
        discrimination=NONE if discrimination is None else notation.fixed(discrimination),
        is_weak=discrimination is not None and discrimination < WEAK_DISCRIMINATION,
        wrong_answers=_wrong_answers(notation, marked, statistics.step, clusters),
    )


def _wrong_answers(
    notation: Notation, marked: MarkedClass, key: str, clusters: Sequence[Cluster]
) -> tuple[Text, ...]:
    words, step = notation.words, marked.rubric.steps[key]
    found = []
    for cluster in clusters:
        phrase = "overview.times_factor" if cluster.factor else "overview.times_text"
        factor, size = notation.number(cluster.factor or 0, 3), len(cluster.scripts)
        text = cluster_text(notation, marked, cluster)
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


def _shares(
    notation: Notation, counts: Mapping[Outcome, tuple[str, int]]
) -> tuple[view.Share, ...]:
    say, total = notation.words.plain, max(1, sum(count for _, count in counts.values()))
    return tuple(
        view.Share(
            outcome, say(phrase), count, say("common.percent", number=round(100 * count / total))
        )
        for outcome, (phrase, count) in counts.items()
    )


def _errors(notation: Notation, statistics: ClassStatistics) -> tuple[view.ErrorRow, ...]:
    ranked = sorted(statistics.steps.values(), key=lambda step: -step.first_errors)
    return tuple(
        view.ErrorRow(
            notation.step_title(notation.rubric.steps[step.step]), step.first_errors, step.followers
        )
        for step in ranked[:MOST_ERROR_ROWS]
        if step.first_errors
    )


def _reliability(notation: Notation, reliability: Reliability) -> Iterator[view.Figure]:
    say = notation.words.plain
    if reliability.by_step is not None:
        yield view.Figure(say("overview.alpha_steps"), notation.fixed(reliability.by_step))
    if reliability.by_task is not None:
        yield view.Figure(say("overview.alpha_tasks"), notation.fixed(reliability.by_task))
    if reliability.standard_error is not None:
        error = notation.fixed(reliability.standard_error, 1)
        yield view.Figure(say("overview.standard_error"), error, say("overview.in_points"))


def _variant_plot(notation: Notation, varied: VariedGiven) -> view.VariantPlot:
    say, dots = notation.words.plain, []
    for group in varied.groups:
        text, share = notation.printed(group.text).plain, notation.percent(group.share, 2)
        description = say("overview.variant_dot", text=text, share=share, count=group.students)
        dots.append(view.VariantDot(text, group.share, group.students, description))
    verdict = say("overview.variants_few")
    if varied.chance is not None:
        is_tiny = varied.chance < 0.001
        chance = f"{'<' if is_tiny else '='} {notation.fixed(max(varied.chance, 0.001), 3)}"
        phrase = "overview.variants_unequal" if varied.unequal else "overview.variants_equal"
        verdict = say(phrase, chance=chance)
    return view.VariantPlot(notation.name(varied.given), tuple(dots), verdict, varied.unequal)


def _effort(notation: Notation, effort: Effort) -> tuple[view.Share, ...]:
    counts = {
        Outcome.FULL: ("overview.effort_automatic", effort.automatic),
        Outcome.FOLLOW_ON: ("overview.effort_read", effort.read_by_person),
        Outcome.PARTIAL: ("overview.effort_marked", effort.marked_by_person),
        Outcome.PENDING: ("overview.effort_pending", effort.pending),
    }
    return _shares(notation, counts)


def _students(
    notation: Notation, marked: MarkedClass, links: Mapping[str, str]
) -> Iterator[view.StudentRow]:
    say = notation.words.plain
    for entry in sorted(marked.scripts, key=lambda entry: entry.script.identity.student or "~"):
        script = entry.script
        yield view.StudentRow(
            script.identity.student or say("report.sheet", sheet=script.sheet or ""),
            script.student.name if script.student else "",
            links.get(script.key, ""),
            notation.points(entry.total),
            entry.grade.shown(notation.language) if entry.grade else "",
            _remark(notation, entry),
        )
    present = {student_key(script.identity.student or "") for script in marked.pile.scripts}
    for student in marked.pile.roster:
        if student_key(student.id) not in present:
            yield view.StudentRow(student.id, student.name, "", NONE, "", say("overview.absent"))


def _remark(notation: Notation, entry: MarkedScript) -> str:
    say, scale = notation.words.plain, notation.rubric.grades
    if entry.marks.pending:
        return say("overview.student_pending", count=entry.marks.pending)
    short = scale.pass_mark - entry.total if scale else Fraction(0)
    if 0 < short <= JUST_UNDER * notation.rubric.points:
        return say("overview.just_under", points=notation.counted_points(short))
    return ""
