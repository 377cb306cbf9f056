"""The rubric's file, which the examiner may also have open in an editor."""

import hashlib
import shutil
import threading
from collections.abc import Sequence
from functools import lru_cache

from grader.assembly.bonus import bonus_points
from grader.exam import Exam
from grader.files import write_atomically
from grader.review.refusal import RefusalError
from rubrics.document import read_text
from rubrics.editing import Edit, Edited, edit_rubric
from rubrics.loader import parse_rubric
from rubrics.merging import problem_path
from solutions.errors import InputError

_problem_path = lru_cache(problem_path)  # it searches the library


class RubricFile:
    """Keeps the exam's rubric the same as the file, or as it last was without a fault."""

    def __init__(self, exam: Exam) -> None:
        self._exam, self._path = exam, exam.rubric.path
        self._lock = threading.RLock()
        self._text = read_text(self._path)
        self._saves: list[tuple[Edited, str]] = []  # what stood before each, and what it wrote
        self.fault = ""  # why the file, as it stands, is not in use
        if (rubric := parse_rubric(self._text, self._path)) != exam.rubric:
            exam.use_rubric(rubric)
        self._problems = self._problem_stamps()

    @property
    def version(self) -> str:
        return hashlib.sha256(ascii((self._text, self._problems)).encode()).hexdigest()[:16]

    @property
    def can_undo(self) -> bool:
        return bool(self._saves) and self._saves[-1][1] == self._text

    def refresh(self) -> None:
        """Reads the file each time: it is small, and a time stamp can miss a quick edit."""
        with self._lock:
            try:
                text = read_text(self._path)
            except InputError as error:
                self._text, self.fault = "", str(error)
                return
            problems = self._problem_stamps()
            if (text, problems) == (self._text, self._problems):
                return
            self._text, self._problems = text, problems
            try:
                rubric = parse_rubric(text, self._path)
                bonus_points(rubric, self._exam.store.roster())
            except InputError as error:
                self.fault = str(error)
            else:
                self.fault = ""
                self._exam.use_rubric(rubric)
                self._problems = self._problem_stamps()

    def edited(self, edits: Sequence[Edit], version: str) -> Edited:
        """What the edits make of the rubric that the examiner saw. Nothing is written."""
        with self._lock:
            self._require(version)
            text = self._text
        return edit_rubric(text, self._path, edits)

    def save(self, edited: Edited, version: str) -> None:
        with self._lock:
            self._require(version)
            before = Edited(self._text, self._exam.rubric)
            self._write(edited)
            self._saves.append((before, edited.text))

    def undo(self, version: str) -> None:
        with self._lock:
            self._require(version)
            if not self.can_undo:
                raise RefusalError("rubric_changed")
            self._write(self._saves[-1][0])
            self._saves.pop()

    def _problem_stamps(self) -> list[int]:
        """When each file that a task names with `use` was last changed."""
        used = (task.problem for task in self._exam.rubric.tasks if task.problem)
        paths = (_problem_path(problem, self._path.parent) for problem in used)
        return [path.stat().st_mtime_ns if path and path.is_file() else 0 for path in paths]

    def _require(self, version: str) -> None:
        self.refresh()
        if self.fault:
            raise RefusalError("input", 400, message=self.fault)
        if version != self.version:
            raise RefusalError("rubric_changed")

    def _write(self, edited: Edited) -> None:
        # A link stays a link, and a file that only its owner could read stays so.
        target = self._path.resolve()
        staged = target.with_name(f".{target.name}.new")
        try:
            write_atomically(staged, edited.text.encode(), durable=True)
            shutil.copymode(target, staged)
            staged.replace(target)
        finally:
            staged.unlink(missing_ok=True)
        self._text = edited.text
        self._exam.use_rubric(edited.rubric)
