"""One student's report as a view model. It is built from that student's script alone."""

from collections.abc import Iterator, Mapping, Sequence

from grader.layout import reason_box
from grader.marked import MarkedScript
from grader.marking.model import Mark
from grader.reporting.explanation import explain, score_of
from grader.reporting.ledger import points_rows, result_of, task_note, task_score, total_row
from grader.reporting.lessons import lessons_for
from grader.reporting.notation import Notation
from grader.reporting.overlay import own_pages, stamps_on
from grader.reporting.pictures import PagePlan
from grader.reporting.workings import Solution
from grader.scripts import PageState, Script
from reports.explanation import Explanation, Outcome
from reports.student import PageView, Picture, StepView, StudentReport, TaskView
from rubrics.model import Task


def student_report(
    notation: Notation, marked: MarkedScript, plans: Sequence[PagePlan], *, released: bool
) -> StudentReport:
    """`plans` holds the pages that can be shown."""
    script, rubric = marked.script, notation.rubric
    has_solution = rubric.show_solution and _knows_givens(notation, script)
    solution = Solution.on(notation, script.givens) if has_solution else None
    said = {key: explain(notation, mark, solution) for key, mark in marked.marks.marks.items()}
    crops = {crop.box: crop.picture for plan in plans for crop in plan.crops}
    name, identity = _who(notation, script)
    return StudentReport(
        language=rubric.language,
        title=rubric.title,
        course=notation.course(),
        name=name,
        identity=identity,
        result=result_of(notation, marked),
        provisional=_why_provisional(notation, marked, released),
        notices=tuple(_notices(notation, script, plans)),
        lessons=lessons_for(notation, marked.marks, said),
        rows=tuple(points_rows(notation, marked)),
        total=total_row(notation, marked),
        legend=_legend(notation, {explanation.outcome for explanation in said.values()}),
        tasks=tuple(
            _task(notation, marked, task, said, crops) for task in rubric.tasks if task.asked
        ),
        pages=tuple(_page(notation, marked, plan) for plan in plans),
        second_look=_second_look(notation, has_writing=bool(crops)),
    )


def _knows_givens(notation: Notation, script: Script) -> bool:
    """Typed work may not say which of the variants it is."""
    return bool(script.givens) or not notation.rubric.varies


def _who(notation: Notation, script: Script) -> tuple[str, str]:
    words, student = notation.words, script.identity.student
    parts = [
        script.student.name if student and script.student else "",
        words.plain("report.student", id=student) if student else words.plain("report.unnamed"),
        words.plain("report.sheet", sheet=script.sheet) if script.sheet else "",
    ]
    name, *others = filter(None, parts)
    return name, " · ".join(others)


def _why_provisional(notation: Notation, marked: MarkedScript, released: bool) -> str:
    if marked.marks.pending:
        return notation.words.plain("report.pending", count=marked.marks.pending)
    return "" if released else notation.words.plain("report.unreleased")


def _notices(notation: Notation, script: Script, plans: Sequence[PagePlan]) -> Iterator[str]:
    words = notation.words
    if script.missing_pages:
        pages = words.listing(script.missing_pages)
        yield words.plain("report.missing_pages", count=len(script.missing_pages), pages=pages)
    if unshown := len(own_pages(script)) - len(plans):
        yield words.plain("report.unshown_pages", count=unshown)
    if not notation.rubric.show_solution:
        yield words.plain("report.withheld")


def _legend(notation: Notation, outcomes: set[Outcome]) -> tuple[tuple[Outcome, str], ...]:
    return tuple(
        (outcome, notation.words.plain(f"legend.{outcome}"))
        for outcome in Outcome
        if outcome in outcomes
    )


def _task(
    notation: Notation,
    marked: MarkedScript,
    task: Task,
    said: Mapping[str, Explanation],
    crops: Mapping[str, Picture],
) -> TaskView:
    marks, script = marked.marks.marks, marked.script
    return TaskView(
        anchor=notation.anchor(task.id),
        title=notation.task_title(task),
        score=task_score(notation, task, marked.marks.tasks[task.id]),
        text=notation.prose(task.text),
        givens=notation.givens(task, script.givens) if _knows_givens(notation, script) else (),
        note=task_note(notation, task, marked.marks.tasks[task.id]),
        steps=tuple(_step(notation, marks[step.key], said[step.key], crops) for step in task.asked),
    )


def _step(
    notation: Notation, mark: Mark, said: Explanation, crops: Mapping[str, Picture]
) -> StepView:
    step = notation.rubric.steps[mark.step]
    return StepView(
        key=step.key,
        anchor=notation.anchor(step.key),
        title=notation.step_title(step),
        question=notation.question(step),
        points="" if mark.points is None else str(mark.points),
        score=score_of(notation, mark),
        writing=tuple(crops[box] for box in (step.key, reason_box(step.key)) if box in crops),
        explanation=said,
    )


def _page(notation: Notation, marked: MarkedScript, plan: PagePlan) -> PageView:
    if plan.page.state is PageState.PLACED:
        caption = notation.words.plain("report.page", page=plan.page.page or "")
    else:
        caption = notation.words.plain("report.extra_page")
    return PageView(caption, plan.whole, stamps_on(notation, marked, plan.page.scan.id))


def _second_look(notation: Notation, *, has_writing: bool) -> tuple[str, ...]:
    words, own_way = notation.words, notation.rubric.second_look.strip()
    compare = words.plain("report.compare") if has_writing else ""
    ask = f"{compare} {words.plain('report.second_look')} {words.plain('report.mention')}".strip()
    return (ask, own_way) if own_way else (ask,)
