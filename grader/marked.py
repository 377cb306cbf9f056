"""A class with its marks: what reports, exports and the review app are made from."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from functools import cached_property

from grader.decisions import Decision
from grader.evidence import Student
from grader.marking.model import ScriptMarks
from grader.scripts import Pile, Script, SettledPage
from rubrics.grades import Grade
from rubrics.model import Rubric


class Change(StrEnum):
    EVIDENCE = "evidence"  # another page or another typed text holds the answer now
    STEP = "step"


@dataclass(frozen=True, slots=True)
class Flag:
    """A decision that a person should look at again. Deciding it anew clears the flag."""

    decision: Decision
    change: Change
    applied: bool  # what was said about other evidence is kept, but does not count


@dataclass(frozen=True, slots=True)
class MarkedScript:
    script: Script
    marks: ScriptMarks
    bonus: Fraction = Fraction(0)  # from the class list, as far as it counts
    grade: Grade | None = None  # None without a scale, and while anything is pending
    flagged: tuple[Flag, ...] = ()

    @property
    def total(self) -> Fraction:
        """The points that the grade goes by. Final only when nothing is pending."""
        return self.marks.points + self.bonus


@dataclass(frozen=True)
class MarkedClass:
    rubric: Rubric
    pile: Pile
    scripts: tuple[MarkedScript, ...]
    release: Decision | None = None  # the last sign-off, which later changes may have overtaken

    @cached_property
    def by_key(self) -> Mapping[str, MarkedScript]:
        return {marked.script.key: marked for marked in self.scripts}

    @property
    def pending(self) -> int:
        return sum(marked.marks.pending for marked in self.scripts)

    @property
    def unnamed(self) -> list[Script]:
        return [script for script in self.pile.scripts if script.identity.student is None]

    @property
    def absent(self) -> list[Student]:
        """On the class list, with no script. One of the unnamed scripts may yet be theirs."""
        present = {script.student.id for script in self.pile.scripts if script.student}
        return [student for student in self.pile.roster if student.id not in present]

    @property
    def flagged(self) -> list[Flag]:
        return [flag for marked in self.scripts for flag in marked.flagged]

    @cached_property
    def open_pages(self) -> list[SettledPage]:
        return [page for page in self.pile.pages if page.waits_for_a_person]

    @cached_property
    def digest(self) -> str:
        """Of who got which points and which grade. A release holds while this stays the same."""
        digest = hashlib.sha256()
        for marked in sorted(self.scripts, key=lambda marked: marked.script.key):
            fields = (
                marked.script.key,
                marked.script.identity.student,
                marked.total,
                marked.grade.name if marked.grade else None,
                *(f"{key}={mark.points}" for key, mark in sorted(marked.marks.marks.items())),
            )
            digest.update(("\t".join(map(str, fields)) + "\n").encode())
        return digest.hexdigest()

    @property
    def released(self) -> bool:
        ruling = self.release.ruling if self.release else None
        return ruling is not None and ruling.kind == "release" and ruling.digest == self.digest
