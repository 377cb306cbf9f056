"""`use`: a task is its problem with the rubric's keys laid over it."""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from pathlib import Path
from typing import TypeVar

from rubrics.document import Document, parse_document, read_text
from rubrics.fields import Spec, parse_yes_no
from rubrics.places import Place
from rubrics.schema import DefaultsSpec, GivenSpec, ProblemSpec, StepSpec, TaskSpec
from rubrics.validation import validated
from solutions.catalogue import problem_files
from solutions.errors import InputError
from solutions.formulas import did_you_mean

_S = TypeVar("_S", bound=Spec)

_NO_RANGE: dict[str, object] = {"start": None, "to": None, "step": None, "one_of": []}
_KIND_KEYS = {"formula", "answer", "rule", "candidates", "options", "rows", "match", "items"}
_KIND_KEYS |= {"designation", "expression", "checklist"}


@dataclass(frozen=True, slots=True)
class MergedTask:
    spec: TaskSpec
    place: Place
    varied: frozenset[str]  # the givens whose ranges are on
    own: TaskSpec  # what the rubric itself says
    problem: ProblemSpec | None = None

    def is_borrowed(self, name: str) -> bool:
        """Whether only the problem speaks of this given or step."""
        return name not in self.own.given and name not in self.own.steps


def merged_task(task: TaskSpec, place: Place) -> MergedTask:
    if task.use is None:
        return MergedTask(task, place, _varied(task, task, place), task)
    path = problem_path(task.use, place.folder)
    if path is None:
        raise _no_such_problem(task.use, place / "use")
    document, problem = read_problem(path)
    place = place.over(Place.top(document))
    given = {name: _given(problem.given.get(name), spec) for name, spec in task.given.items()}
    inherited = {
        key: getattr(problem, key) for key in problem.model_fields_set - task.model_fields_set
    }
    spec = task.model_copy(
        update=inherited
        | {
            "given": problem.given | given,
            "steps": _steps(problem, task, place / "steps"),
            "parts": problem.parts | task.parts,
            "require": problem.require + task.require,
            "defaults": laid_over(problem.defaults or DefaultsSpec(), task.defaults),
        }
    )
    return MergedTask(spec, place, _varied(spec, task, place), task, problem)


def laid_over(base: _S, top: Spec | None) -> _S:
    if top is None:
        return base
    return base.model_copy(update={key: getattr(top, key) for key in top.model_fields_set})


def read_problem(path: Path) -> tuple[Document, ProblemSpec]:
    return _parsed_problem(read_text(path), path)


@lru_cache(maxsize=64)
def _parsed_problem(text: str, path: Path) -> tuple[Document, ProblemSpec]:
    document = parse_document(text, path)
    return document, validated(ProblemSpec, document)


def problem_path(use: str, folder: Path) -> Path | None:
    """The file that `use` names: one of the library, or else one from the rubric's folder."""
    own = folder / use.replace("\\", "/")
    paths = (problem_files().get(use, own), own.parent / f"{own.name}.yaml")
    return next(filter(is_file, paths), None)


def _no_such_problem(use: str, place: Place) -> InputError:
    if re.search(r"[/\\.]", use):
        return place.error(f"there is no file {use}. Give its path from the rubric's folder.")
    return place.error(
        f"the library has no problem {use}. {did_you_mean(use, problem_files())} "
        "`grader problems` lists them all."
    )


def is_file(path: Path) -> bool:
    try:
        return path.is_file()
    except OSError:  # a name too long for the file system
        return False


def _given(base: GivenSpec | None, top: GivenSpec) -> GivenSpec:
    """A value or a range of the rubric's own ends the problem's range."""
    if base is None:
        return top
    if top.has("value") or top.has("text"):
        base = base.model_copy(update=_NO_RANGE | {"value": None, "text": None})
    elif top.has("one_of") or (base.one_of and top.has("start")):
        base = base.model_copy(update=_NO_RANGE)
    return laid_over(base, top)


def _steps(problem: ProblemSpec, task: TaskSpec, place: Place) -> dict[str, StepSpec]:
    """Without `steps`, the problem's points stand. With it, only what it names is asked."""
    if not task.has("steps"):
        return problem.steps
    steps = {
        name: step.model_copy(update={"points": Fraction(0)})
        for name, step in problem.steps.items()
    }
    for name, top in task.steps.items():
        if name in problem.steps:
            steps[name] = _step(problem.steps[name], top)
        elif top.model_fields_set & _KIND_KEYS:
            steps[name] = top
        else:
            advice = did_you_mean(name, problem.steps) or f"It has {', '.join(problem.steps)}."
            raise (place / name).error(f"{task.use} has no step {name}. {advice}")
    return steps


def _step(base: StepSpec, top: StepSpec) -> StepSpec:
    """`also` and `mistakes` add to the problem's; an empty list removes them."""
    added = {
        key: getattr(base, key) + getattr(top, key)
        for key in ("also", "mistakes")
        if getattr(top, key)
    }
    has_own_points = any(item.points for item in base.items + base.checklist)
    if not (top.has("points") or base.points or has_own_points):
        added["points"] = Fraction(1)
    return laid_over(base, top).model_copy(update=added)


def has_range(given: GivenSpec) -> bool:
    return any(getattr(given, key) for key in _NO_RANGE)


def _varied(spec: TaskSpec, own: TaskSpec, place: Place) -> frozenset[str]:
    """The rubric's own ranges are on unless `vary` is false; a problem's wait for `vary`."""
    ranged = {name for name, given in spec.given.items() if has_range(given)}
    switch = parse_yes_no(spec.vary[0]) if len(spec.vary) == 1 else None
    if switch and not ranged:
        raise (place / "vary").error("no given has a range. Give one `from`, `to` and `step`.")
    if switch is not None:
        return frozenset(ranged if switch else ())
    for name in spec.vary:
        if name not in ranged:
            raise (place / "vary").error(
                f"{name} is no given with a range. "
                f"These have one: {', '.join(sorted(ranged)) or 'none'}."
            )
    only_a_range = {
        name for name in ranged if not (spec.given[name].value or spec.given[name].text)
    }
    own_ranges = {name for name, given in own.given.items() if has_range(given)}
    return frozenset(spec.vary) | only_a_range | own_ranges
