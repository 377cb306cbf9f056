"""Which boxes a rubric needs on paper, whoever sets that paper."""

from dataclasses import dataclass

from grader.layout import BoxKind, box_key, reason_box
from reports.sheet_wording import WORDING
from rubrics import model
from rubrics.model import Rubric, Step


@dataclass(frozen=True, slots=True)
class NeededBox:
    id: str
    kind: BoxKind
    value: str | None = None
    label: str = ""  # what a tick stands for

    @property
    def key(self) -> str:
        return box_key(self.id, self.value)


def box_kind(step: Step) -> BoxKind:
    match step:
        case model.VerdictStep() | model.OptionsStep() | model.GridStep():
            return BoxKind.TICK
        case model.ChoiceStep(unit=None) | model.DesignationStep():
            return BoxKind.DESIGNATION
        case model.FormulaStep():
            return BoxKind.FORMULA
        case model.ListStep():
            return BoxKind.WORDS
        case model.ChecklistStep():
            return BoxKind.DRAWING
        case _:
            return BoxKind.RESULT


def boxes_of(step: Step) -> tuple[str, ...]:
    """The ids under which its answers stand."""
    has_reason = isinstance(step, model.OptionsStep) and step.reason
    return (step.key, reason_box(step.key)) if has_reason else (step.key,)


def needed_boxes(step: Step, language: str) -> list[NeededBox]:
    """In reading order."""
    match step:
        case model.VerdictStep():
            ticks = {"yes": WORDING[language].yes, "no": WORDING[language].no}
        case model.OptionsStep():
            ticks = {option.id: option.text for option in step.options}
        case model.GridStep():
            ticks = {
                row.id + column.id: f"{row.text}: {column.text}"
                for row in step.rows
                for column in step.columns
            }
        case _:
            return [NeededBox(step.key, box_kind(step))]
    boxes = [NeededBox(step.key, BoxKind.TICK, value, label) for value, label in ticks.items()]
    if isinstance(step, model.OptionsStep) and step.reason:
        boxes.append(NeededBox(reason_box(step.key), BoxKind.WORDS))
    return boxes


def tick_labels(rubric: Rubric) -> dict[str, str]:
    """What each tick box stands for, by `Box.key`. Yes and no never change, and are left out."""
    return {
        box.key: box.label
        for step in rubric.asked
        if not isinstance(step, model.VerdictStep)
        for box in needed_boxes(step, rubric.language)
        if box.kind is BoxKind.TICK
    }
