"""Builds the tasks of a rubric, with their steps in the order that their formulas ask for."""

import re

from rubrics.calculations import Calculation, Known
from rubrics.drafts import Draft, build_figure
from rubrics.fields import NO_TEXT
from rubrics.givens import build_given
from rubrics.merging import MergedTask, laid_over, merged_task
from rubrics.model import ComputedStep, Given, NumberStep, Step, Task
from rubrics.places import Place
from rubrics.questions import build_question
from rubrics.schema import DefaultsSpec, RubricSpec, TaskSpec
from rubrics.scope import Scope
from solutions.formulas import Formula, did_you_mean
from solutions.graph import CycleError, Needs, in_order, reachable
from solutions.numbers import Language
from solutions.syntax import KEYWORDS, NAME

MAX_STEPS = 5000
MAX_NAME_LENGTH = 60


class TaskBuilder:
    def __init__(self, spec: RubricSpec, top: Place) -> None:
        self._spec, self._top = spec, top
        self._names: dict[str, dict[str, None]] = {}
        self._merged: list[MergedTask] = []
        self._known = Known({}, {})
        self._givens: dict[str, Given] = {}
        self._steps: dict[str, Step] = {}
        self._calculations: dict[str, Calculation] = {}
        self._places: dict[str, Place] = {}

    def build(self) -> tuple[tuple[Task, ...], dict[str, Step]]:
        for number, task in enumerate(self._spec.tasks):
            self._declare(merged_task(task, self._top / "tasks" / number))
        for merged in self._merged:
            self._read(merged)
        needs = {key: calculation.needs for key, calculation in self._calculations.items()}
        for key in self._in_order(needs):
            if key in self._calculations:
                self._steps[key] = self._calculations[key].build(self._known)
        for key, calculation in self._calculations.items():
            self._steps[key] = calculation.with_other_paths(self._steps[key], self._known)
        needs = {key: _all_names(step) for key, step in self._steps.items()}
        kept = self._kept(needs)
        conditions = {m.spec.id: self._conditions(m, needs, kept) for m in self._merged}
        kept |= reachable(needs, (key for fs in conditions.values() for f in fs for key in f.names))
        tasks = tuple(self._task(m, kept, conditions[m.spec.id]) for m in self._merged)
        return tasks, {key: self._steps[key] for key in self._in_order(needs) if key in kept}

    def _declare(self, task: MergedTask) -> None:
        spec, place = task.spec, task.place
        _check_name(spec.id, r"\w[\w-]*", place / "id")
        if spec.id in self._names:
            raise (place / "id").error(f"an earlier task is called {spec.id} too. Rename one.")
        if spec.id == "student":
            raise (place / "id").error("`student` is kept for the student number. Rename the task.")
        if not spec.steps:
            raise place.error(f"task {spec.id} has no steps. Add `steps`, or `use` a problem.")
        for name in spec.given:
            _check_name(name, NAME, place / "given" / name)
        for name in spec.steps:
            _check_name(name, r"\w[\w-]*", place / "steps" / name)
            if name in spec.given:
                raise (place / "steps" / name).error(f"{name} is a given too. Rename one of them.")
        self._names[spec.id] = dict.fromkeys([*spec.given, *spec.steps])
        self._merged.append(task)
        if sum(map(len, self._names.values())) > MAX_STEPS:
            raise place.error(f"the rubric has over {MAX_STEPS} givens and steps. Split the exam.")

    def _read(self, task: MergedTask) -> None:
        language, scope = self._spec.language, Scope(task.spec.id, self._names)
        for name in task.spec.given:
            given = build_given(task, name, language)
            self._givens[given.key] = given
            self._known.note(given.key, given.unit)
        defaults = laid_over(self._spec.defaults or DefaultsSpec(), task.spec.defaults)
        own_tolerance = task.spec.defaults and task.spec.defaults.has("tolerance")
        defaults_place = (task.place if own_tolerance else self._top) / "defaults"
        for name, spec in task.spec.steps.items():
            draft = Draft(task, name, scope, language)
            self._places[draft.key] = draft.place
            if question := build_question(draft):
                self._steps[draft.key] = question
            elif spec.formula or spec.answer or spec.rule or spec.candidates:
                self._calculations[draft.key] = Calculation(draft, defaults, defaults_place)
            else:
                raise draft.place.error(
                    "nothing says what is right. Add `formula`, or for a question `answer`, "
                    "`options`, `items`, `designation`, `expression` or `checklist`."
                )

    def _in_order(self, needs: Needs) -> list[str]:
        try:
            return in_order({key: needs.get(key, ()) for key in self._places})
        except CycleError as error:
            names = " → ".join(key.partition(".")[2] for key in error.cycle)
            raise self._places[error.cycle[0]].error(
                f"the formulas form a cycle: {names}. Let one of them start from the givens."
            ) from None

    def _conditions(self, task: MergedTask, needs: Needs, kept: set[str]) -> tuple[Formula, ...]:
        """Those of a problem lapse where nothing varies, or with the givens that they speak of."""
        scope, place = Scope(task.spec.id, self._names), task.place / "require"
        conditions = tuple(scope.formula(text, place) for text in task.spec.require)
        for condition in conditions:
            if self._known.kind(condition, place) != "truth":
                raise place.error(f"{condition.text} is no comparison. Write it like d < D.")
        return tuple(
            condition
            for condition in conditions
            if condition.text in task.own.require
            or (task.varied and reachable(needs, condition.names) & self._givens.keys() <= kept)
        )

    def _kept(self, needs: Needs) -> set[str]:
        """A problem brings along only the steps and givens that lead to something asked."""
        wanted = []
        used = {key for keys in needs.values() for key in keys}
        for task in self._merged:
            mentioned = _mentioned(task.spec, self._spec.language)
            _refuse_stray_givens(task, used, mentioned)
            for name in self._names[task.spec.id]:
                key = f"{task.spec.id}.{name}"
                if key in self._steps:
                    stays = self._steps[key].asked
                else:
                    stays = key not in used or name in mentioned
                if stays or not task.is_borrowed(name):
                    wanted.append(key)
        return reachable(needs, wanted)

    def _task(self, task: MergedTask, kept: set[str], require: tuple[Formula, ...]) -> Task:
        spec, language = task.spec, self._spec.language
        keys = [key for name in self._names[spec.id] if (key := f"{spec.id}.{name}") in kept]
        steps = tuple(self._steps[key] for key in keys if key in self._steps)
        parts = {step.part for step in steps if step.asked}
        once = spec.unit_penalty_once
        return Task(
            id=spec.id,
            title=spec.title(language),
            text=spec.text(language),
            figure=build_figure(spec.figure, task.place / "figure", language),
            givens=tuple(self._givens[key] for key in keys if key in self._givens),
            steps=steps,
            parts={part: text(language) for part, text in spec.parts.items() if part in parts},
            require=require,
            problem=spec.use,
            cap=spec.cap,
            bonus=spec.bonus,
            unit_penalty_once=self._spec.unit_penalty_once if once is None else once,
            room_mm=spec.room,
            new_page=spec.new_page,
            place=str(task.place),
        )


def _refuse_stray_givens(task: MergedTask, used: set[str], mentioned: set[str]) -> None:
    """A misspelt given would leave the problem's own value in force, unnoticed."""
    if task.problem is None:
        return
    for name, given in task.own.given.items():
        has_a_use = f"{task.spec.id}.{name}" in used or name in mentioned or given.has("label")
        if name not in task.problem.given and not has_a_use:
            advice = did_you_mean(name, task.problem.given)
            raise (task.place / "given" / name).error(
                f"{task.spec.use} has no given {name}, and no formula uses it. "
                f"{advice or 'It has ' + ', '.join(task.problem.given) + '.'} "
                "To print it all the same, give it a `label`."
            )


def _mentioned(task: TaskSpec, language: Language) -> set[str]:
    """The words of all that the sheet says, since any may be the name of a given."""
    asked = [step for step in task.steps.values() if step.points]
    texts = [task.title, task.text, *(task.parts.get(step.part, NO_TEXT) for step in asked)]
    texts += [text for step in asked for text in (step.label, step.text)]
    return {word for text in texts for word in re.findall(NAME, text(language))}


def _all_names(step: Step) -> tuple[str, ...]:
    names = list(step.needs) if isinstance(step, ComputedStep) else []
    if isinstance(step, NumberStep):
        others = (*step.also, *(mistake.formula for mistake in step.mistakes))
        names += [key for formula in others for key in formula.names]
    return tuple(names)


def _check_name(name: str, pattern: str, place: Place) -> None:
    if name in KEYWORDS or len(name) > MAX_NAME_LENGTH or not re.fullmatch(pattern, name):
        raise place.error(
            f"'{name[:MAX_NAME_LENGTH]}' cannot be a name. Start with a letter, and go on with "
            "letters, digits and _."
        )
