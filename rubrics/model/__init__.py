"""A loaded rubric. Defaults are merged in, texts are in its language and points are exact.

Givens and steps are known by their key, `task.name`. Values are SI floats, truth values or texts.
"""

from rubrics.model.base import BaseStep, Figure, Given, Void
from rubrics.model.calculations import (
    ChoiceStep,
    ComputedStep,
    Mistake,
    NumberStep,
    Tolerance,
    VerdictStep,
)
from rubrics.model.exam import BestOf, Cover, Rubric, Step, Task
from rubrics.model.questions import (
    ChecklistStep,
    Column,
    DesignationStep,
    FormulaStep,
    GridStep,
    Item,
    Key,
    ListStep,
    Option,
    OptionsStep,
    Question,
    Row,
    WrongTerm,
)

__all__ = [
    "BaseStep",
    "BestOf",
    "ChecklistStep",
    "ChoiceStep",
    "Column",
    "ComputedStep",
    "Cover",
    "DesignationStep",
    "Figure",
    "FormulaStep",
    "Given",
    "GridStep",
    "Item",
    "Key",
    "ListStep",
    "Mistake",
    "NumberStep",
    "Option",
    "OptionsStep",
    "Question",
    "Row",
    "Rubric",
    "Step",
    "Task",
    "Tolerance",
    "VerdictStep",
    "Void",
    "WrongTerm",
]
