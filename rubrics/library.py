"""The library of problems, as a lecturer browses it."""

from dataclasses import dataclass
from pathlib import Path

from rubrics.loader import build_rubric
from rubrics.merging import is_file, read_problem
from rubrics.model import Rubric
from rubrics.schema import RubricSpec
from solutions.catalogue import problem_files
from solutions.errors import InputError
from solutions.formulas import did_you_mean
from solutions.numbers import Language

TASK = "task"


@dataclass(frozen=True, slots=True)
class Listing:
    topic: str
    id: str
    title: str


def list_problems(language: Language) -> list[Listing]:
    """By topic."""
    problems = {name: read_problem(path)[1] for name, path in problem_files().items()}
    listings = (Listing(p.topic, name, p.title(language)) for name, p in problems.items())
    return sorted(listings, key=lambda listing: listing.topic)


def problem_rubric(problem: str, language: Language = "de", vary: bool = False) -> Rubric:
    """A problem, by its id or path, as a rubric of the one task `TASK` with all its steps."""
    library = problem_files()
    path = library.get(problem, Path(problem))
    if not is_file(path):
        advice = did_you_mean(problem, library) or "`grader problems` lists them all."
        raise InputError(f"{problem}: there is no such problem or file. {advice}")
    document, spec = read_problem(path)
    has_points = any(step.points for step in spec.steps.values())
    steps: dict[str, object] = {
        name: {} if step.points or step.items or step.checklist or not has_points else "0"
        for name, step in spec.steps.items()
    }
    given: dict[str, object] = {name: {} for name in spec.given}
    task = {"id": TASK, "use": path.name, "given": given, "steps": steps, "vary": str(vary)}
    rubric = RubricSpec.model_validate({"language": language, "tasks": [task]})
    return build_rubric(rubric, document)
