"""The givens of each sheet, and the model solution for them.

A draw is a hash of the seed, the sheet and the given's key, so it is the same on every platform
and Python version, and an edit to one task leaves the draws of unrelated tasks alone.
"""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from rubrics.givens import given_value
from rubrics.model import ComputedStep, NumberStep, Rubric, Task, VerdictStep
from solutions.errors import InputError, NotationError, OutOfRangeError
from solutions.evaluation import compile_tree, run
from solutions.formulas import Value, Values
from solutions.registry import Kind
from solutions.syntax import Comparison, Name, Node, walk

MAX_DRAWS = 2000


class _Rejected(Exception):
    """These givens make no fair exam."""

    def __init__(self, place: str, cause: str) -> None:
        self.place, self.cause = place, cause


def solve(rubric: Rubric, givens: Mapping[str, str] | None = None) -> dict[str, Value]:
    """The givens and the reference value of every calculated step, by key.

    `givens` are those printed on a sheet; one that is absent has the rubric's value.
    """
    values: dict[str, Value] = {key: given.value for key, given in rubric.givens.items()}
    for key, text in (givens or {}).items():
        if key in values and text != rubric.givens[key].text:
            values[key] = _printed_value(rubric, key, text)
    try:
        _compute(rubric.computed, values)
    except _Rejected as rejected:
        whose = "the givens printed on a sheet" if givens else "these givens"
        raise InputError(
            f"{rejected.place}: with {whose}, {rejected.cause}. Check the formula and the givens."
        ) from None
    return values


def draw_givens(rubric: Rubric, sheet: int) -> dict[str, str]:
    """Every given of a sheet as it is printed, by key."""
    givens = {key: given.text for key, given in rubric.givens.items()}
    for tasks in _linked_tasks(rubric):
        if any(given.variants for task in tasks for given in task.givens):
            givens |= _draw(rubric, tasks, sheet)
    return givens


def close_call(step: VerdictStep, rubric: Rubric, values: Values) -> bool:
    """Whether a value within tolerance could turn one of the verdict's comparisons."""
    for node in walk(step.formula.tree):
        if not isinstance(node, Comparison):
            continue
        for relation, sides in zip(node.relations, pairwise(node.operands), strict=True):
            if relation in ("==", "!="):
                continue
            try:
                (left, left_play), (right, right_play) = (_play(s, rubric, values) for s in sides)
            except OutOfRangeError:
                continue  # in a branch that is not taken
            if abs(left - right) <= max(left_play, right_play) > 0:
                return True
    return False


def _play(side: Node, rubric: Rubric, values: Values) -> tuple[float, float]:
    """The value of one side of a comparison, and how far the tolerances let it move."""
    compiled = compile_tree(side)
    value, play = float(run(compiled, values)), 0.0
    for key in {node.key for node in walk(side) if isinstance(node, Name)}:
        step = rubric.steps.get(key)
        if isinstance(step, NumberStep) and not step.exact:
            moved = float(values[key]) + step.tolerance.width(float(values[key]))
            play = max(play, abs(float(run(compiled, {**values, key: moved})) - value))
    return value, play


def _printed_value(rubric: Rubric, key: str, text: str) -> float | str:
    given = rubric.givens[key]
    kind: Kind = given.unit.dimension if given.unit else "text"
    try:
        value, printed_kind = given_value(text)
    except NotationError:
        printed_kind = None
    if printed_kind != kind:
        raise InputError(
            f"{rubric.path.name}: {key} was printed as {text}, but is now {given.text}. "
            "Give it a unit of the kind that was printed."
        )
    return value


def _compute(steps: Iterable[ComputedStep], values: dict[str, Value]) -> None:
    for step in steps:
        try:
            values[step.key] = step.compute(values)
        except OutOfRangeError as error:
            raise _Rejected(step.place, f"step {step.name} has no value: {error}") from None


def _linked_tasks(rubric: Rubric) -> list[list[Task]]:
    """Tasks that use each other's values are drawn together."""
    groups: dict[str, set[str]] = {}
    for task in rubric.tasks:
        keys = [key for step in task.steps if isinstance(step, ComputedStep) for key in step.needs]
        keys += [key for condition in task.require for key in condition.names]
        linked = {task.id}.union(*(groups.get(t, ()) for t in {k.partition(".")[0] for k in keys}))
        groups |= dict.fromkeys(linked, linked)
    distinct = {id(group): group for group in groups.values()}.values()
    return [[task for task in rubric.tasks if task.id in group] for group in distinct]


def _draw(rubric: Rubric, tasks: Sequence[Task], sheet: int) -> dict[str, str]:
    ids = {task.id for task in tasks}
    steps = [step for step in rubric.computed if step.task in ids]
    givens = [given for task in tasks for given in task.givens]
    causes: dict[tuple[str, str], int] = {}
    for attempt in range(MAX_DRAWS):
        drawn = {
            given.key: _pick(given.variants, f"{rubric.seed}|{sheet}|{given.key}|{attempt}")
            for given in givens
            if given.variants
        }
        values: dict[str, Value] = {given.key: given.value for given in givens}
        values |= {key: given_value(text)[0] for key, text in drawn.items()}
        try:
            _compute(steps, values)
            _check_fair(rubric, tasks, steps, values)
        except _Rejected as rejected:
            cause = rejected.place, rejected.cause
            causes[cause] = causes.get(cause, 0) + 1
        else:
            return drawn
    place, commonest = max(causes, key=causes.__getitem__)
    raise InputError(
        f"{place}: none of {MAX_DRAWS} variants drawn for sheet {sheet} is usable. Most often, "
        f"{commonest}. Change the ranges of the givens."
    )


def _pick(variants: Sequence[str], draw: str) -> str:
    digest = hashlib.sha256(draw.encode("utf-8")).digest()
    return variants[int.from_bytes(digest[:8], "big") % len(variants)]


def _check_fair(
    rubric: Rubric, tasks: Sequence[Task], steps: Sequence[ComputedStep], values: Values
) -> None:
    for task in tasks:
        for condition in task.require:
            if rubric.varying.isdisjoint(condition.names):
                continue
            try:
                holds = condition.evaluate(values)
            except OutOfRangeError:
                holds = False
            if not holds:
                raise _Rejected(task.place, f"{condition.text} does not hold")
    for step in (step for step in steps if step.key in rubric.varying):
        if isinstance(step, VerdictStep) and close_call(step, rubric, values):
            raise _Rejected(step.place, f"step {step.name} lies within tolerance of its limit")
        if isinstance(step, NumberStep) and not step.is_plausible(float(values[step.key])):
            raise _Rejected(step.place, f"step {step.name} leaves its plausible range")
