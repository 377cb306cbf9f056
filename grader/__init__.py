"""Marks handwritten engineering exams. The names in `__all__` are public, and nothing else is."""

from typing import TYPE_CHECKING

__all__ = [
    "AnswerResult",
    "Exported",
    "InputError",
    "PageResult",
    "Results",
    "StudentResult",
    "export_grades",
    "grade",
    "make_reports",
    "make_sheets",
]

if TYPE_CHECKING:
    from grader.api import (
        AnswerResult,
        Exported,
        InputError,
        PageResult,
        Results,
        StudentResult,
        export_grades,
        grade,
        make_reports,
        make_sheets,
    )
else:

    def __getattr__(name: str) -> object:
        # Loaded on first use, so that the command line and the workers start quickly.
        if name not in __all__:
            raise AttributeError(f"module 'grader' has no attribute {name!r}")
        from importlib import import_module

        return getattr(import_module("grader.api"), name)
