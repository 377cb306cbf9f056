"""Tells a rubric that was merely tuned from one that computes something else."""

from dataclasses import dataclass, replace

from rubrics.model import ComputedStep, NumberStep, Rubric, Step


@dataclass(frozen=True, slots=True)
class Tuning:
    old: Rubric
    # The steps that are judged differently; None if values or dependencies may differ.
    steps: frozenset[str] | None
    same_marks: bool  # as when only the grade scale differs
    same_risks: bool  # the steps differ in nothing but what they are worth

    @classmethod
    def between(cls, old: Rubric, new: Rubric) -> "Tuning":
        steps = _tuned_steps(old, new)
        same_sums = (old.tasks, old.best_of) == (new.tasks, new.best_of)
        rescaled = all(_only_rescaled(old.steps[key], new.steps[key]) for key in steps or ())
        return cls(old, steps, steps == frozenset() and same_sums, rescaled)


def _tuned_steps(old: Rubric, new: Rubric) -> frozenset[str] | None:
    if (old.language, old.risk, old.givens) != (new.language, new.risk, new.givens):
        return None
    if list(old.steps) != list(new.steps):
        return None
    changed = frozenset(key for key, step in new.steps.items() if step != old.steps[key])
    return (
        changed
        if all(_only_tuned(old.steps[key], new.steps[key], new) for key in changed)
        else None
    )


def _only_tuned(old: Step, new: Step, rubric: Rubric) -> bool:
    if type(old) is not type(new) or old.asked != new.asked:
        return False
    if not isinstance(old, ComputedStep) or not isinstance(new, ComputedStep):
        return True
    if isinstance(old, NumberStep) and isinstance(new, NumberStep):
        if _sources(old, rubric) != _sources(new, rubric):
            return False
        old = replace(old, tolerance=new.tolerance, digits=new.digits)
        old = replace(old, unit_penalty=new.unit_penalty, mistakes=new.mistakes, also=new.also)
    return replace(old, points=new.points, follow_on=new.follow_on, void=new.void) == new


def _only_rescaled(old: Step, new: Step) -> bool:
    has_mistakes = isinstance(old, NumberStep) and old.mistakes  # their points do not scale
    return not has_mistakes and replace(old, points=new.points) == new


def _sources(step: NumberStep, rubric: Rubric) -> set[str]:
    formulas = (step.formula, *step.also, *(mistake.formula for mistake in step.mistakes))
    return {name for formula in formulas for name in formula.names if name in rubric.steps}
