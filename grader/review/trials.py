"""What-ifs on edits of the rubric that are not saved yet."""

from collections.abc import Sequence
from dataclasses import dataclass

from grader.exam import Exam
from grader.marked import MarkedClass
from grader.review.rubric_file import RubricFile
from rubrics.editing import Edit, Edited


@dataclass(frozen=True, slots=True)
class Trial:
    edits: tuple[Edit, ...]
    version: str  # of the rubric's file
    edited: Edited
    before: MarkedClass
    after: MarkedClass


class Trials:
    """Keeps the last one, so that looking from step to step under the same edits costs nothing."""

    def __init__(self, exam: Exam, file: RubricFile) -> None:
        self._exam, self._file = exam, file
        self._last: Trial | None = None

    def run(self, before: MarkedClass, edits: Sequence[Edit], version: str) -> Trial:
        last = self._last
        if last and last.before is before and (last.edits, last.version) == (tuple(edits), version):
            return last
        edited = self._file.edited(edits, version)
        self._last = Trial(tuple(edits), version, edited, before, self._exam.mark(edited.rubric))
        return self._last
