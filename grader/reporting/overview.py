"""The lecturer's overview as a view model."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from grader.marked import MarkedClass, MarkedScript
from grader.marking.neighbours import neighbour_hints
from grader.reporting.clusters import find_clusters
from grader.reporting.fairness import VariedGiven, compare_variants
from grader.reporting.findings import find_faults
from grader.reporting.notation import Notation
from grader.reporting.overview_results import key_figures, result_plots
from grader.reporting.overview_steps import NONE, error_rows, shares, step_row
from grader.reporting.statistics import (
    JUST_UNDER,
    Effort,
    Reliability,
    class_statistics,
)
from grader.scripts import Script
from reports import overview as view
from reports.explanation import Outcome
from reports.text import Text

MOST_NAMED = 3


def class_overview(marked: MarkedClass, links: Mapping[str, str]) -> view.Overview:
    """`links` holds the address of each script's report."""
    rubric, notation = marked.rubric, Notation(marked.rubric)
    statistics, variants = class_statistics(marked), compare_variants(marked)
    clusters = {step.key: find_clusters(marked, step.key) for step in rubric.asked}
    rows = {
        key: step_row(notation, marked, step, clusters[key])
        for key, step in statistics.steps.items()
    }
    return view.Overview(
        language=rubric.language,
        title=rubric.title,
        course=notation.course(),
        figures=tuple(key_figures(notation, marked, statistics)),
        notices=tuple(_notices(notation, marked)),
        findings=find_faults(notation, marked, statistics, clusters, variants),
        no_findings=notation.words.plain("overview.no_findings"),
        plots=tuple(result_plots(notation, marked, statistics.totals)),
        tasks=tuple(
            view.TaskRows(notation.task_title(task), tuple(rows[step.key] for step in task.asked))
            for task in rubric.tasks
            if task.asked
        ),
        errors=error_rows(notation, statistics),
        reliability=tuple(_reliability(notation, statistics.reliability)),
        variants=tuple(_variant_plot(notation, varied) for varied in variants),
        neighbours=tuple(_neighbours(notation, marked)),
        effort=_effort(notation, statistics.effort),
        students=tuple(_students(notation, marked, links)),
    )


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
        yield say("overview.lower_bounds")


def _reliability(notation: Notation, reliability: Reliability) -> Iterator[view.KeyFigure]:
    say = notation.words.plain
    if reliability.by_step is not None:
        yield view.KeyFigure(say("overview.alpha_steps"), notation.fixed(reliability.by_step))
    if reliability.by_task is not None:
        yield view.KeyFigure(say("overview.alpha_tasks"), notation.fixed(reliability.by_task))
    if reliability.standard_error is not None:
        error = notation.fixed(reliability.standard_error, 1)
        yield view.KeyFigure(say("overview.standard_error"), error, say("overview.in_points"))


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


def _neighbours(notation: Notation, marked: MarkedClass) -> Iterator[Text]:
    pairs = [(entry.script, entry.marks) for entry in marked.scripts]
    for hint in neighbour_hints(marked.rubric, pairs):
        others = [_who(notation, marked.by_key[key].script) for key in hint.others[:MOST_NAMED]]
        yield notation.words.text(
            "overview.neighbour",
            student=_who(notation, marked.by_key[hint.script].script),
            steps=notation.names(hint.steps),
            others=", ".join(others) + (", …" if len(hint.others) > MOST_NAMED else ""),
        )


def _who(notation: Notation, script: Script) -> str:
    return script.identity.student or notation.words.plain("report.sheet", sheet=script.sheet or "")


def _by_student_number(entry: MarkedScript) -> tuple[bool, str]:
    student = entry.script.identity.student
    return student is None, (student or entry.script.key).rjust(20)


def _effort(notation: Notation, effort: Effort) -> tuple[view.Share, ...]:
    counts = {
        Outcome.FULL: ("overview.effort_automatic", effort.automatic),
        Outcome.FOLLOW_ON: ("overview.effort_read", effort.read_by_person),
        Outcome.PARTIAL: ("overview.effort_marked", effort.marked_by_person),
        Outcome.PENDING: ("overview.effort_pending", effort.pending),
    }
    return shares(notation, counts)


def _students(
    notation: Notation, marked: MarkedClass, links: Mapping[str, str]
) -> Iterator[view.StudentRow]:
    say = notation.words.plain
    for entry in sorted(marked.scripts, key=_by_student_number):
        script = entry.script
        yield view.StudentRow(
            _who(notation, script),
            script.student.name if script.student else "",
            links.get(script.key, ""),
            notation.points(entry.total),
            entry.grade.shown(notation.language) if entry.grade else "",
            _remark(notation, entry),
        )
    for student in marked.absent:
        yield view.StudentRow(student.id, student.name, "", NONE, "", say("overview.absent"))


def _remark(notation: Notation, entry: MarkedScript) -> str:
    say, scale = notation.words.plain, notation.rubric.grades
    if entry.marks.pending:
        return say("overview.student_pending", count=entry.marks.pending)
    short = scale.pass_mark - entry.total if scale else Fraction(0)
    if 0 < short <= JUST_UNDER * notation.rubric.points:
        return say("overview.just_under", points=notation.counted_points(short))
    return ""
