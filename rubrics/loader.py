"""From a YAML file to a `Rubric`. Every fault is an InputError that names its file and line."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from rubrics.document import Document, parse_document, read_text
from rubrics.model import BestOf, Cover, Rubric, Task
from rubrics.notices import notices_about
from rubrics.places import Place
from rubrics.scales import build_scale
from rubrics.schema import CoverSpec, ReportsSpec, RubricSpec
from rubrics.tasks import TaskBuilder
from rubrics.validation import validated
from rubrics.variants import draw_givens, solve
from solutions.formulas import did_you_mean
from solutions.numbers import Language


def load_rubric(path: Path) -> Rubric:
    return parse_rubric(read_text(Path(path)), Path(path))


def parse_rubric(text: str, path: Path = Path("exam.yaml")) -> Rubric:
    """`path` names the file in messages. Figures and problems are sought from its folder."""
    document = parse_document(text, path)
    return build_rubric(validated(RubricSpec, document), document)


def build_rubric(spec: RubricSpec, document: Document) -> Rubric:
    path, top = document.path, Place.top(document)
    tasks, steps = TaskBuilder(spec, top).build()
    reports = spec.reports or ReportsSpec()
    rubric = Rubric(
        title=spec.title(spec.language) or path.stem,
        language=spec.language,
        tasks=tasks,
        steps=steps,
        path=path,
        cover=_cover(spec.cover or CoverSpec(), spec.language),
        student_digits=spec.student_digits,
        seed=spec.seed,
        risk=None if spec.risk is None else float(spec.risk),
        best_of=_best_of(spec, tasks, top / "best_of"),
        show_solution=reports.solution,
        second_look=reports.second_look(spec.language),
    )
    values = solve(rubric)
    draw_givens(rubric, 1)  # ranges that allow no variant are told now, not when printing
    if not rubric.asked:
        raise (top / "tasks").error("nothing is asked. Give a step `points: 1`.")
    if spec.grades:
        scale = build_scale(spec.grades, rubric.points, top / "grades", spec.language)
        rubric = replace(rubric, grades=scale)
    return replace(rubric, notices=tuple(notices_about(rubric, values)))


def _cover(spec: CoverSpec, language: Language) -> Cover:
    duration = spec.duration(language)
    return Cover(
        institution=spec.institution(language),
        course=spec.course(language),
        date=spec.date(language),
        examiner=spec.examiner(language),
        duration=f"{duration} min" if duration.isdigit() else duration,
        aids=", ".join(aid(language) for aid in spec.aids),
        notes=tuple(note(language) for note in spec.notes),
    )


def _best_of(spec: RubricSpec, tasks: Sequence[Task], place: Place) -> tuple[BestOf, ...]:
    free = {task.id for task in tasks if not task.bonus}
    for group in spec.best_of:
        for task in group.tasks:
            if task not in free:
                raise place.error(
                    f"{task} is no task that can count here. {did_you_mean(task, sorted(free))} "
                    "Name each task once, and no bonus task."
                )
            free.remove(task)
        if group.count > len(group.tasks):
            raise place.error("count is more than the tasks named. Lower it, or name more.")
    return tuple(BestOf(group.count, tuple(group.tasks)) for group in spec.best_of)
