"""The model solution with its points, for those who mark and for the inspection day."""

from collections.abc import Iterator, Mapping
from pathlib import Path

from grader.files import write_atomically
from grader.reporting import questions
from grader.reporting.calculations import about_the_candidates
from grader.reporting.notation import Notation
from grader.reporting.workings import Solution
from reports.explanation import ItemLine, Outcome
from reports.solution import ModelSolution, SolvedStep, SolvedTask, solution_pdf
from reports.text import Text, paragraph
from rubrics.model import (
    ChoiceStep,
    ComputedStep,
    FormulaStep,
    NumberStep,
    Rubric,
    Step,
    Task,
    Void,
)
from solutions.errors import InputError


def write_model_solution(
    path: Path, rubric: Rubric, givens: Mapping[str, str], sheet: int | None
) -> None:
    """On the givens of one sheet, or with none on the rubric's own."""
    if path.suffix.lower() != ".pdf":
        raise InputError(f"{path}: the model solution is a PDF. Give a name that ends in .pdf.")
    write_atomically(path, model_solution_pdf(rubric, givens, sheet))


def model_solution_pdf(rubric: Rubric, givens: Mapping[str, str], sheet: int | None) -> bytes:
    notation = Notation(rubric)
    solution = Solution.on(notation, givens)
    view = ModelSolution(
        language=rubric.language,
        title=rubric.title,
        course=notation.course(),
        notes=tuple(_notes(notation, sheet)),
        tasks=tuple(_task(solution, task) for task in rubric.tasks if task.asked),
        grades=tuple(
            (grade.shown(rubric.language), notation.points(grade.points))
            for grade in (rubric.grades.grades if rubric.grades else ())
        ),
    )
    return solution_pdf(view)


def _notes(notation: Notation, sheet: int | None) -> Iterator[str]:
    words, rubric = notation.words, notation.rubric
    yield words.plain("solution.possible", points=notation.counted_points(rubric.points))
    for group in rubric.best_of:
        tasks = notation.task_numbers_of(group.tasks)
        yield words.plain("solution.best_of", count=group.count, tasks=tasks)
    if rubric.varies:
        yield words.plain("solution.sheet" if sheet else "solution.varies", sheet=sheet or "")


def _task(solution: Solution, task: Task) -> SolvedTask:
    notation = solution.notation
    return SolvedTask(
        title=notation.task_title(task),
        score=_worth(notation, notation.counted_points(task.points), task.bonus),
        text=notation.prose(task.text),
        givens=notation.givens(task, solution.printed),
        steps=tuple(_step(solution, step) for step in task.asked),
    )


def _step(solution: Solution, step: Step) -> SolvedStep:
    notation = solution.notation
    items: tuple[ItemLine, ...] = ()
    if isinstance(step, ComputedStep):
        workings = tuple(solution.workings(step))
    else:
        items = tuple(questions.key_lines(notation, step))
        workings = tuple(questions.right_answers(notation, step))
    return SolvedStep(
        title=notation.step_title(step),
        score=_worth(notation, notation.counted_points(step.points), step.bonus),
        question=notation.question(step),
        workings=workings,
        items=(*items, *_mistakes(notation, step)),
        notes=paragraph(_marking_notes(notation, step)),
    )


def _worth(notation: Notation, points: str, bonus: bool) -> str:
    return notation.words.plain("report.bonus_task", task=points) if bonus else points


def _mistakes(notation: Notation, step: Step) -> Iterator[ItemLine]:
    for mistake in step.mistakes if isinstance(step, NumberStep | FormulaStep) else ():
        yield ItemLine(
            Outcome.PARTIAL if mistake.points else Outcome.LOST,
            notation.words.text("solution.mistake", formula=notation.formula(mistake.formula)),
            notation.sentence(mistake.says),
            notation.points(mistake.points),
        )


def _marking_notes(notation: Notation, step: Step) -> Iterator[Text]:
    words = notation.words
    if step.void:
        yield words.text("mark.gift" if step.void is Void.FULL else "mark.void")
    if isinstance(step, NumberStep):
        if step.exact:
            yield words.text("mark.exact")
        else:
            yield words.text("solution.tolerance", tolerance=notation.tolerance(step))
        if step.either_sign:
            yield words.text("solution.either_sign")
        if step.also:
            others = words.listing([notation.formula(formula) for formula in step.also])
            yield words.text("solution.also", formulas=others)
        if step.fallback_text:
            yield words.text("solution.fallback", value=notation.printed(step.fallback_text))
    if isinstance(step, ChoiceStep) and step.rule and not step.others:
        yield about_the_candidates(notation, step)
    if isinstance(step, ComputedStep):
        if step.follow_on != 1:
            yield words.text("mark.follow_on_share", share=notation.percent(float(step.follow_on)))
    elif (key := questions.key_of(step)) and key.count < len(key.items):
        yield words.text("mark.best_items", count=key.count)
