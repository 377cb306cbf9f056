"""Tells a rubric that was merely tuned from one that computes something else."""

from dataclasses import replace

from rubrics.model import ComputedStep, NumberStep, Rubric, Step


def tuned_steps(old: Rubric, new: Rubric) -> frozenset[str] | None:
    """The steps that differ in how they are judged. None if values or dependencies may differ."""
    if (old.language, old.risk, old.givens) != (new.language, new.risk, new.givens):
        return None
    if list(old.steps) != list(new.steps):
        return None
    changed = frozenset(key for key, step in new.steps.items() if step != old.steps[key])
    return changed if all(_only_tuned(old.steps[key], new.steps[key]) for key in changed) else None


def _only_tuned(old: Step, new: Step) -> bool:
    if type(old) is not type(new) or old.asked != new.asked:
        return False
    if not isinstance(old, ComputedStep) or not isinstance(new, ComputedStep):
        return True
    if isinstance(old, NumberStep) and isinstance(new, NumberStep):
        if [each.formula for each in old.mistakes] != [each.formula for each in new.mistakes]:
            return False
        old = replace(old, tolerance=new.tolerance, digits=new.digits)
        old = replace(old, unit_penalty=new.unit_penalty, mistakes=new.mistakes)
    return replace(old, points=new.points, follow_on=new.follow_on, void=new.void) == new
