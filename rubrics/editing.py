"""The changes that the browser app makes to a rubric. Values are texts, as the file has them."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Literal

from rubrics.document import KeyPath
from rubrics.fields import parse_amount
from rubrics.loader import parse_rubric
from rubrics.measures import constant_formula
from rubrics.merging import problem_path, read_problem
from rubrics.model import ChecklistStep, Item, Key, ListStep, NumberStep, OptionsStep, Rubric, Step
from rubrics.splicing import Splicer
from solutions.errors import InputError, NotationError
from solutions.numbers import typed_points
from solutions.quantities import parse_quantity


@dataclass(frozen=True, slots=True)
class SetStep:
    step: str
    key: Literal["tolerance", "points", "follow_on", "unit_penalty", "digits", "void"]
    value: str  # `2%`, `1.5`; two tolerances are joined by `, `


@dataclass(frozen=True, slots=True)
class SetBoundary:
    grade: str  # its `Grade.name`
    least: str  # `45%` or `27.5`


@dataclass(frozen=True, slots=True)
class SetItemPoints:
    """The other items keep theirs. A step that was worth the sum of its items still is."""

    step: str
    item: str  # its `Item.id`
    points: str


@dataclass(frozen=True, slots=True)
class AddMistake:
    step: str
    formula: str  # or a quantity: `5301 mm^3`
    says: str = ""
    points: str = ""


@dataclass(frozen=True, slots=True)
class AcceptAnswer:
    """A quantity, formula, choice or designation; for a list or a reason, a further item."""

    step: str
    answer: str


@dataclass(frozen=True, slots=True)
class AddSynonym:
    step: str
    item: str
    words: str


Edit = SetStep | SetBoundary | SetItemPoints | AddMistake | AcceptAnswer | AddSynonym


@dataclass(frozen=True, slots=True)
class Edited:
    text: str  # to be saved as UTF-8, with its line ends as they are
    rubric: Rubric


def edit_rubric(text: str, path: Path, edits: Iterable[Edit]) -> Edited:
    """Nothing is written. Raises InputError if an edit would leave a rubric that does not load."""
    rubric, yaml = parse_rubric(text, path), Splicer(text, path)
    for edit in edits:
        if isinstance(edit, SetBoundary):
            _set_boundary(yaml, rubric, edit)
        elif edit.step in rubric.steps:
            _StepEditor(yaml, rubric, rubric.steps[edit.step]).apply(edit)
        else:
            raise InputError(f"{path.name}: there is no step {edit.step}. Reload the rubric.")
        rubric = parse_rubric(yaml.text, path)
    return Edited(yaml.text, rubric)


def _set_boundary(yaml: Splicer, rubric: Rubric, edit: SetBoundary) -> None:
    scale = rubric.grades
    grade = next((g for g in scale.grades if g.name == edit.grade), None) if scale else None
    if scale is None or grade is None:
        raise InputError(f"{rubric.path.name}: there is no grade {edit.grade}. Check `grades`.")
    yaml.lengthen(("grades",), "scale")
    grades = yaml.get(("grades",))
    if grades.get("pass") and grade.points == scale.pass_mark and grades.get("scale") != "german":
        yaml.set(("grades", "pass"), edit.least)
        if not grades.get("boundaries") and grades.get("scale") != "letters":
            return
    written = grades.get("boundaries") or {}
    name = grade.shown("de") if grade.shown("de") in written else grade.name
    yaml.set(("grades", "boundaries", name), edit.least)


def _written(points: Fraction) -> str:
    return typed_points(points, "en")


class _StepEditor:
    def __init__(self, yaml: Splicer, rubric: Rubric, step: Step) -> None:
        self._yaml, self._rubric, self._step = yaml, rubric, step
        self._task = rubric.task(step.task)
        self._at: KeyPath = ("tasks", rubric.tasks.index(self._task), "steps", step.name)
        self._name_the_step()

    def apply(self, edit: SetStep | SetItemPoints | AddMistake | AcceptAnswer | AddSynonym) -> None:
        yaml, at = self._yaml, self._at
        if isinstance(edit, SetStep) and edit.key == "points" and isinstance(yaml.get(at), str):
            yaml.set(at, edit.value)
            return
        yaml.lengthen(at, "points")
        match edit:
            case SetStep():
                several = edit.key == "tolerance" and ", " in edit.value
                yaml.set((*at, edit.key), edit.value.split(", ") if several else edit.value)
            case AddMistake():
                mistake = {
                    "formula": self._as_formula(edit.formula),
                    "says": edit.says,
                    "points": edit.points,
                }
                yaml.append((*at, "mistakes"), {k: v for k, v in mistake.items() if v})
            case AcceptAnswer() if isinstance(self._step, ListStep | OptionsStep):
                self._add_item(edit.answer)
            case AcceptAnswer():
                yaml.append((*at, "also"), self._as_formula(edit.answer))
            case AddSynonym():
                self._add_synonym(edit)
            case SetItemPoints():
                self._set_item_points(edit)

    def _as_formula(self, text: str) -> str:
        """In quotes, `2 h` is a quantity even in a task that has a given h."""
        try:
            return (
                constant_formula(parse_quantity(text)).text
                if isinstance(self._step, NumberStep)
                else text
            )
        except NotationError:
            return text

    def _name_the_step(self) -> None:
        """A task that leaves its steps to the problem must now list those that it asks."""
        steps = self._at[:-1]
        asked = {step.name: _written(step.points) for step in self._task.asked}
        written = self._yaml.get(steps)
        if written is None:
            self._yaml.set(steps, asked)
        elif isinstance(written, list):
            self._yaml.list_to_mapping(steps, asked)
        if self._step.name not in self._yaml.get(steps):
            self._yaml.set(self._at, "0")

    def _key(self) -> Key:
        match self._step:
            case ListStep(answer_key=key) | OptionsStep(reason=Key() as key):
                return key
            case ChecklistStep(answer_key=key):
                return key
        raise InputError(f"{self._step.place}: step {self._step.name} has no items to change.")

    def _items(self) -> KeyPath:
        """Where the list of items stands. One that the problem holds is copied into the rubric."""
        name = {OptionsStep: "reason", ChecklistStep: "checklist"}.get(type(self._step), "items")
        at = (*self._at, name)
        if self._yaml.get(at) is None and self._task.problem:
            path = problem_path(self._task.problem, self._rubric.path.parent)
            assert path is not None
            self._yaml.set(at, read_problem(path)[0].root.data()["steps"][self._step.name][name])
        if name == "reason" and not isinstance(self._yaml.get(at), list):
            self._yaml.lengthen(at, "items")
            at = (*at, "items")
        if not isinstance(self._yaml.get(at), list):
            self._yaml.set(at, [self._yaml.get(at)])
        return at

    def _item(self, item_id: str) -> tuple[int, Item]:
        for index, item in enumerate(self._key().items):
            if item.id == item_id:
                return index, item
        raise InputError(f"{self._step.place}: there is no item '{item_id}'. Reload the rubric.")

    def _add_item(self, words: str) -> None:
        key, items = self._key(), self._items()
        if isinstance(self._step, ListStep):
            self._yaml.set((*self._at, "count"), str(key.count))
        # With a count to choose from, items without points of their own get equal shares.
        if len({item.points for item in key.items}) > 1:
            self._pin_points(items)
        least = min(item.points for item in key.items)
        is_share = least * key.count == key.points and self._yaml.get((*self._at, "points"))
        self._yaml.append(items, words if is_share else {"text": words, "points": _written(least)})

    def _add_synonym(self, edit: AddSynonym) -> None:
        index, _ = self._item(edit.item)
        at = (*self._items(), index)
        written = self._yaml.get(at)
        is_long = isinstance(written, dict) and "text" in written
        self._yaml.append((*at, "synonyms") if is_long else at, edit.words)

    def _pin_points(self, items: KeyPath) -> None:
        for index, item in enumerate(self._key().items):
            self._yaml.lengthen((*items, index), "text")
            if self._yaml.get((*items, index, "points")) is None:
                self._yaml.set((*items, index, "points"), _written(item.points))

    def _set_item_points(self, edit: SetItemPoints) -> None:
        key, (index, item) = self._key(), self._item(edit.item)
        try:
            points = parse_amount(edit.points).number
        except ValueError as error:
            raise InputError(f"{self._step.place}: points {error}") from None
        items = self._items()
        self._pin_points(items)
        self._yaml.set((*items, index, "points"), edit.points)
        is_sum = key.points == sum(max(other.points, Fraction(0)) for other in key.items)
        if is_sum and not isinstance(self._step, OptionsStep):
            change = max(points, Fraction(0)) - max(item.points, Fraction(0))
            self._yaml.set((*self._at, "points"), _written(key.points + change))
