"""Which script belongs to which entry of another system's list. A doubt is never a match."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Sequence
from dataclasses import dataclass

from grader.evidence import Student, student_key
from grader.export.job import Job
from grader.marked import MarkedScript
from grader.roster import contacts_of, name_key, student_number
from grader.tabular import Row
from solutions.errors import InputError


@dataclass(frozen=True, slots=True)
class Entry:
    """A person as the other system knows them."""

    number: str = ""
    email: str = ""
    login: str = ""
    name: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, (self.number or self.login, self.name))) or self.email


def number_at(row: Row, column: int | None) -> str:
    """The student number in a cell. Other text there is kept, and matches nobody."""
    try:
        return student_number(row.cell(column), "")
    except InputError:
        return row.text(column)


def match_entries(job: Job, entries: Sequence[Entry], file: str) -> list[MarkedScript | None]:
    """The script of each entry. Those on one side only are listed in the job's notices."""
    scripts, roster = job.named, job.marked.pile.roster
    contacts = _index((contact, student) for student in roster for contact in contacts_of(student))
    names = _index((name_key(student.name), student) for student in roster)
    namesakes = Counter(name_key(entry.name) for entry in entries)
    keys, by_name = [], []
    for entry in entries:
        key = _by_number_or_contact(entry, scripts, contacts)
        name = name_key(entry.name)
        if key is None and name and namesakes[name] == 1 and len(names[name]) == 1:
            [key] = names[name]
            by_name += [f"{entry.name} ({key})"] * (key in scripts)
        keys.append(key)
    uses = Counter(keys)
    matched = [scripts.get(key or "") if uses[key] == 1 else None for key in keys]
    if not any(matched):
        raise InputError(
            f"{file}: nobody in it has work here. It needs a column of student numbers, or e-mail "
            "addresses, logins or names that also stand in the class list (grader grade --roster)."
        )
    unmatched = [
        (entry, key) for entry, key, m in zip(entries, keys, matched, strict=True) if not m
    ]
    groups: dict[str, Sequence[object]] = {
        "Matched by name alone, so check them": by_name,
        f"Left out, as they stand in {file} twice": [
            entry for entry, key in unmatched if key in scripts
        ],
        f"In {file}, with no work here": [entry for entry, key in unmatched if key not in scripts],
        f"With work here, but not found in {file}": [
            script.script.identity.student for key, script in scripts.items() if key not in uses
        ],
    }
    job.notices.extend(
        f"{heading} ({len(people)}): {'; '.join(map(str, people))}"
        for heading, people in groups.items()
        if people
    )
    return matched


def _by_number_or_contact(
    entry: Entry, present: Container[str], contacts: dict[str, set[str]]
) -> str | None:
    # A number that matches nobody is another student's, whatever the name.
    if entry.number:
        return student_key(entry.number)
    known = contacts[entry.email.casefold()] | contacts[entry.login.casefold()]
    if len(known) == 1:
        return next(iter(known))
    return student_key(entry.login) if student_key(entry.login) in present else None


def _index(pairs: Iterable[tuple[str, Student]]) -> dict[str, set[str]]:
    index = defaultdict(set)
    for text, student in pairs:
        if text:
            index[text].add(student_key(student.id))
    return index
