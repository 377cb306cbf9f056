"""The log of decisions. Every function runs inside the caller's transaction."""

import sqlite3
from collections.abc import Set
from datetime import UTC, datetime
from typing import Any, Final

from grader.decisions import Basis, Decision, Naming, Ruling
from grader.evidence import student_key
from grader.store.records import BASIS, RULING
from solutions.errors import InputError

ANY: Final = -1  # as `expected`: whatever was decided before

_SELECT = "SELECT id, subject, ruling, who, made_at, replaces, basis, undoes FROM decisions"


class StaleDecisionError(InputError):
    """Somebody else decided the same thing in the meantime."""

    def __init__(self, latest: Decision | None) -> None:
        who = f"{latest.who} decided this at {latest.when}" if latest else "This has changed"
        super().__init__(f"{who}. Nothing was saved; look at it again.")
        self.latest = latest


def read(database: sqlite3.Connection, after: int = 0) -> list[Decision]:
    return [
        _decision(row) for row in database.execute(f"{_SELECT} WHERE id > ? ORDER BY id", [after])
    ]


def latest(database: sqlite3.Connection, subject: str) -> Decision | None:
    query = f"{_SELECT} WHERE subject = ? ORDER BY id DESC LIMIT 1"
    row = database.execute(query, [subject]).fetchone()
    return _decision(row) if row else None


def append(
    database: sqlite3.Connection,
    subject: str,
    ruling: Ruling | None,
    who: str,
    basis: Basis,
    expected: int | None,
    undoes: int | None = None,
) -> Decision:
    last = latest(database, subject)
    standing = last.id if last and last.ruling else None
    if expected not in (ANY, standing, last.id if last else None):
        raise StaleDecisionError(last)
    when = datetime.now(UTC).isoformat(timespec="seconds")
    record = RULING.dump(ruling) if ruling else None
    cursor = database.execute(
        "INSERT INTO decisions (subject, ruling, who, made_at, replaces, basis, undoes)"
        " VALUES (?, ?, ?, ?, ?, ?, ?)",
        [subject, record, who, when, standing, BASIS.dump(basis), undoes],
    )
    return Decision(cursor.lastrowid or 0, subject, ruling, who, when, standing, basis, undoes)


def undo(database: sqlite3.Connection, decision_id: int, who: str) -> Decision:
    """Append a line that restores what the decision replaced, if the decision still stands."""
    undone = _by_id(database, decision_id)
    if undone is None:
        raise InputError(f"There is no decision {decision_id}. Pick one from the log.")
    last = latest(database, undone.subject)
    if last is None or _origin(database, last).id != _origin(database, undone).id:
        raise StaleDecisionError(last)
    before = _by_id(database, undone.replaces)
    ruling, basis = (before.ruling, before.basis) if before else (None, Basis())
    return append(database, undone.subject, ruling, who, basis, ANY, undoes=undone.id)


def erase(
    database: sqlite3.Connection, student: str, scripts: Set[str], page_ids: Set[str]
) -> None:
    """Delete every line about these scripts and pages, and every line that names the student."""
    subjects, lines = set(), []
    for line in read(database):
        ruling = line.ruling
        if (
            getattr(ruling, "script", None) in scripts
            or getattr(ruling, "page_id", None) in page_ids
        ):
            subjects.add(line.subject)
        elif isinstance(ruling, Naming) and student_key(ruling.student or "") == student:
            lines.append(line.id)
    database.executemany("DELETE FROM decisions WHERE subject = ?", zip(subjects))
    database.executemany("DELETE FROM decisions WHERE id = ?", zip(lines))


def _origin(database: sqlite3.Connection, decision: Decision) -> Decision:
    """The line that an undo brought back, so that several steps can be undone in turn."""
    while (undone := _by_id(database, decision.undoes)) and (
        restored := _by_id(database, undone.replaces)
    ):
        decision = restored
    return decision


def _by_id(database: sqlite3.Connection, decision_id: int | None) -> Decision | None:
    row = database.execute(f"{_SELECT} WHERE id = ?", [decision_id]).fetchone()
    return _decision(row) if row else None


def _decision(row: tuple[Any, ...]) -> Decision:
    number, subject, record, who, when, replaces, basis, undoes = row
    ruling = RULING.load(record) if record else None
    return Decision(number, subject, ruling, who, when, replaces, BASIS.load(basis), undoes)
