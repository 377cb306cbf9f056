"""One work folder. Every method is one transaction and may be called from any thread."""

import json
import sqlite3
import threading
from collections.abc import Iterable, Iterator, Sequence, Set
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, Self

from filelock import FileLock, Timeout

from grader.decisions import Basis, Decision, Ruling
from grader.evidence import Page, Student, TypedWork, student_key
from grader.layout import Printing
from grader.store import log
from grader.store.images import ImageFolder
from grader.store.log import ANY
from grader.store.records import PAGE, SHEET, STUDENT, TYPED_WORK, dump_sheets, load_sheets
from grader.store.schema import connect, transaction
from solutions.errors import InputError

DATABASE = "grader.sqlite"
WAIT_FOR_OTHER_COMMAND_SECONDS = 600.0


class Store:
    def __init__(self, folder: Path) -> None:
        if folder.exists() and not folder.is_dir():
            raise InputError(f"{folder}: this is a file. Name a folder for the work with --work.")
        folder.mkdir(parents=True, exist_ok=True)
        self.folder = folder
        self.images = ImageFolder(folder / "pages")
        self._database = connect(folder / DATABASE)
        self._one_thread = threading.RLock()
        self._one_command = FileLock(folder / ".command.lock")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        with self._one_thread:
            self._database.close()

    @contextmanager
    def exclusive(self, wait_seconds: float = WAIT_FOR_OTHER_COMMAND_SECONDS) -> Iterator[None]:
        """Let one command at a time write. The system frees the lock when a process dies."""
        try:
            self._one_command.acquire(timeout=wait_seconds)
        except Timeout:
            raise InputError(
                f"{self.folder}: another grader command is still at work here. "
                "Try again when it has finished."
            ) from None
        try:
            yield
        finally:
            self._one_command.release()

    def is_busy(self) -> bool:
        """Whether another command would keep `exclusive` waiting."""
        try:
            with self._one_command.acquire(blocking=False):
                return False
        except Timeout:
            return True

    def version(self) -> tuple[int, int]:
        """Counters that grow with each change of the evidence and of the decisions."""
        [(last_decision,)] = self._rows("SELECT coalesce(max(id), 0) FROM decisions")
        return int(self._setting("evidence_version") or 0), last_decision

    def printing(self) -> Printing | None:
        with self._one_thread:
            exam, settings = self._setting("exam"), self._setting("printing")
            records = self._rows("SELECT record FROM sheets ORDER BY number")
        if exam is None:
            return None
        sheets = {sheet.number: sheet for sheet in load_sheets(record for (record,) in records)}
        return Printing(exam, sheets, json.loads(settings or "{}"))

    def save_printing(self, printing: Printing, pages: Iterable[Page] = ()) -> None:
        """`pages` were read again for this printing, and are stored with it or not at all."""
        with self._changing_evidence() as database:
            database.executemany(
                "INSERT OR REPLACE INTO settings VALUES (?, ?)",
                [("exam", printing.exam), ("printing", json.dumps(dict(printing.settings)))],
            )
            database.execute("DELETE FROM sheets")
            sheets = dump_sheets(printing.sheets.values())
            database.executemany("INSERT INTO sheets VALUES (?, ?)", sheets)
            _put_pages(database, pages)

    def finished_files(self) -> dict[str, str]:
        """The names of the files that were taken in to their end, by digest."""
        return dict(self._rows("SELECT digest, name FROM files"))

    def finish_file(self, digest: str, name: str) -> None:
        with self._writing() as database:
            database.execute("INSERT OR IGNORE INTO files VALUES (?, ?)", [digest, name])

    def pages(self) -> list[Page]:
        """Ordered by file and index, however they came in."""
        pages = [PAGE.load(record) for (record,) in self._rows("SELECT record FROM pages")]
        return sorted(pages, key=lambda page: (page.file, page.file_digest, page.index, page.id))

    def page(self, page_id: str) -> Page | None:
        rows = self._rows("SELECT record FROM pages WHERE id = ?", page_id)
        return PAGE.load(rows[0][0]) if rows else None

    def page_ids(self) -> set[str]:
        return {page_id for (page_id,) in self._rows("SELECT id FROM pages")}

    def add_pages(self, pages: Iterable[Page]) -> None:
        """A page that was read again takes the place of its earlier record."""
        with self._changing_evidence() as database:
            _put_pages(database, pages)

    def typed_work(self) -> list[TypedWork]:
        """Oldest first."""
        rows = self._rows("SELECT record FROM typed_work ORDER BY id")
        return [TYPED_WORK.load(record) for (record,) in rows]

    def add_typed_work(self, works: Iterable[TypedWork]) -> None:
        """Work from a file that was taken in before becomes the newest again."""
        with self._changing_evidence() as database:
            database.executemany(
                "INSERT OR REPLACE INTO typed_work (file_digest, student, record) VALUES (?, ?, ?)",
                ((w.file_digest, student_key(w.student), TYPED_WORK.dump(w)) for w in works),
            )

    def revise_typed_work(self, changes: Iterable[tuple[TypedWork, TypedWork]]) -> None:
        """The second of each pair takes the place of the first, and keeps its age."""
        with self._changing_evidence() as database:
            for old, new in changes:
                values = [student_key(new.student), TYPED_WORK.dump(new)]
                database.execute(
                    "UPDATE OR REPLACE typed_work SET student = ?, record = ?"
                    " WHERE file_digest = ? AND student = ?",
                    [*values, old.file_digest, student_key(old.student)],
                )

    def roster(self) -> list[Student]:
        rows = self._rows("SELECT record FROM roster ORDER BY position")
        return [STUDENT.load(record) for (record,) in rows]

    def save_roster(self, students: Iterable[Student]) -> None:
        with self._changing_evidence() as database:
            database.execute("DELETE FROM roster")
            database.executemany(
                "INSERT INTO roster VALUES (?, ?)", enumerate(map(STUDENT.dump, students))
            )

    def log(self, after: int = 0) -> list[Decision]:
        """Every line of the log after the given id, oldest first."""
        with self._one_thread:
            return log.read(self._database, after)

    def decisions(self) -> dict[str, Decision]:
        """The decisions that stand, by subject."""
        last = {decision.subject: decision for decision in self.log()}
        return {subject: decision for subject, decision in last.items() if decision.ruling}

    def decide(
        self, ruling: Ruling, who: str, basis: Basis | None = None, expected: int | None = ANY
    ) -> Decision:
        """Log a ruling. `expected` is the decision that the person saw standing, or None."""
        return self.decide_all([(ruling, basis or Basis(), expected)], who)[0]

    def decide_all(
        self, rulings: Sequence[tuple[Ruling, Basis, int | None]], who: str
    ) -> list[Decision]:
        """Log all of the rulings, or none if one is stale."""
        with self._writing() as database:
            return [
                log.append(database, ruling.subject, ruling, who, basis, expected)
                for ruling, basis, expected in rulings
            ]

    def withdraw(self, subject: str, who: str, expected: int | None = ANY) -> Decision:
        """Log that no decision stands on a subject any more."""
        with self._writing() as database:
            return log.append(database, subject, None, who, Basis(), expected)

    def undo(self, decision_id: int, who: str) -> Decision:
        with self._writing() as database:
            return log.undo(database, decision_id, who)

    def erase(self, student: str, scripts: Set[str], page_ids: Set[str]) -> None:
        """Delete a student's records for good. Their files stay known, and add nothing again."""
        key = student_key(student)
        with self._changing_evidence() as database:
            database.executemany("DELETE FROM pages WHERE id = ?", zip(page_ids))
            database.execute("DELETE FROM typed_work WHERE student = ?", [key])
            for position, record in self._rows("SELECT position, record FROM roster"):
                if student_key(STUDENT.load(record).id) == key:
                    database.execute("DELETE FROM roster WHERE position = ?", [position])
            for number, record in self._rows("SELECT number, record FROM sheets"):
                if student_key((sheet := SHEET.load(record)).student or "") == key:
                    nameless = SHEET.dump(replace(sheet, student=None))
                    database.execute("REPLACE INTO sheets VALUES (?, ?)", [number, nameless])
            log.erase(database, key, scripts, page_ids)
        self._rows("VACUUM")
        self._rows("PRAGMA wal_checkpoint(TRUNCATE)")
        self.images.keep_only({page.image for page in self.pages() if page.image})

    def _setting(self, name: str) -> str | None:
        rows = self._rows("SELECT value FROM settings WHERE name = ?", name)
        return str(rows[0][0]) if rows else None

    def _rows(self, query: str, *parameters: object) -> list[Any]:
        with self._one_thread:
            return self._database.execute(query, parameters).fetchall()

    @contextmanager
    def _writing(self) -> Iterator[sqlite3.Connection]:
        with self._one_thread, transaction(self._database) as database:
            yield database

    @contextmanager
    def _changing_evidence(self) -> Iterator[sqlite3.Connection]:
        with self._writing() as database:
            yield database
            database.execute(
                "INSERT INTO settings VALUES ('evidence_version', 1)"
                " ON CONFLICT (name) DO UPDATE SET value = value + 1"
            )


def _put_pages(database: sqlite3.Connection, pages: Iterable[Page]) -> None:
    records = ((page.id, PAGE.dump(page)) for page in pages)
    database.executemany("INSERT OR REPLACE INTO pages VALUES (?, ?)", records)
