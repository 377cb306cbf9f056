"""Whose work a file is, by its name and those of its folders. A doubt is never a match."""

import re
from collections import defaultdict
from collections.abc import Sequence
from pathlib import PurePosixPath

from grader.evidence import Student, student_key
from grader.roster import contacts_of, name_key

_MOODLE = re.compile(r"(?P<name>[^_]+(?:_[^_]+)?)_(?P<participant>\d+)_assignsubmission_.*")
_STATED_NUMBER = re.compile(
    r"(?:matr(?:ikel)?\W{0,3}(?:n(?:umme)?r|no)|student\W(?:number|no|id))\W{1,8}(\d{4,12})\b",
    re.IGNORECASE,
)
_HEAD = 600  # characters


class Owners:
    def __init__(self, roster: Sequence[Student], digits: int) -> None:
        self._digits = digits
        self._listed = {student_key(student.id): student.id for student in roster}
        self._by_contact: dict[str, set[str]] = defaultdict(set)
        self._by_name_word: dict[str, list[tuple[set[str], str]]] = defaultdict(list)
        for student in roster:
            for contact in filter(None, contacts_of(student)):
                self._by_contact[contact.partition("@")[0]].add(student.id)
            if len(words := name_key(student.name).split()) > 1:
                self._by_name_word[words[0]].append((set(words), student.id))

    @property
    def has_list(self) -> bool:
        return bool(self._listed)

    def is_handed_in(self, file: str) -> bool:
        """Whether the name is that of one student's submission beyond any chance."""
        student, parts = self.of_file(file), _parts(file)
        plain = any(part == student or _MOODLE.fullmatch(part) for part in parts)
        return student is not None and (plain or self.has_list)

    def is_listed(self, student: str) -> bool:
        return student_key(student) in self._listed

    def of_file(self, file: str) -> str | None:
        """The student that the name clearly stands for."""
        parts = _parts(file)
        if moodle := next(filter(None, map(_MOODLE.fullmatch, parts)), None):
            # Moodle names the folder, and the student only the file within.
            if self._listed:
                named = self._named_in(moodle["name"])
                numbers = (student_key(n) for n in re.findall(r"\d{4,}", parts[0]))
                numbered = {self._listed[key] for key in numbers if key in self._listed}
                return _only(named) or _only(numbered & named if named else numbered)
            return _only(self._in(parts)) or f"{moodle['name']} ({moodle['participant']})"
        # A number that is not listed is marked all the same, and named in a notice.
        lengths = (self._digits,) if self._listed else range(4, 13)
        return _only(self._in(parts) or {p for p in parts if p.isdecimal() and len(p) in lengths})

    def of_text(self, file: str, text: str) -> str | None:
        """For working whose file name says nothing clear: its own head, or that name as it is."""
        if stated := _STATED_NUMBER.search(text[:_HEAD]):
            return self._listed.get(student_key(stated[1]), stated[1])
        if self._listed:
            return _only(self._named_in(text[:_HEAD]))
        parts = _parts(file)
        numbers = {number for part in parts for number in re.findall(r"\d{4,}", part)}
        return _only(numbers) or parts[0]

    def _in(self, parts: Sequence[str]) -> set[str]:
        """Those whom the innermost part names that names anyone."""
        return next(filter(None, map(self._meant_by, parts)), set())

    def _meant_by(self, part: str) -> set[str]:
        if moodle := _MOODLE.fullmatch(part):  # its participant number is no student number
            part = part[moodle.end("participant") :]
        numbers = re.findall(r"\d{4,}", part)
        if not self._listed:
            return {number for number in numbers if len(number) == self._digits}
        keys = map(student_key, (part, *numbers))
        return (
            {self._listed[key] for key in keys if key in self._listed}
            or self._by_contact.get(part.casefold().partition("@")[0])
            or self._named_in(part)
        )

    def _named_in(self, text: str) -> set[str]:
        words = set(name_key(re.sub(r"(?<=[a-zß])(?=[A-ZÄÖÜ])", " ", text)).split())
        words |= set(name_key(text).split())
        fitting = [
            (name, student)
            for word in words
            for name, student in self._by_name_word.get(word, ())
            if name <= words
        ]
        # Anna Maria Berg is not Anna Berg.
        return {who for name, who in fitting if not any(name < other for other, _ in fitting)}


def _parts(file: str) -> list[str]:
    """The file's own name first, then its folders and ZIPs from the inside."""
    name, *folders = reversed(PurePosixPath(file).parts)
    return [PurePosixPath(name).stem, *(re.sub(r"(?i)\.zip$", "", each) for each in folders)]


def _only(students: set[str]) -> str | None:
    return next(iter(students)) if len(students) == 1 else None
