"""Opening the database and bringing it up to this version's format."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock

from solutions.errors import InputError

BUSY_SECONDS = 60

# Entry n takes format n to n + 1. Released entries never change: append a new one.
MIGRATIONS: tuple[tuple[str, ...], ...] = (
    (
        "CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL)",
        "CREATE TABLE sheets (number INTEGER PRIMARY KEY, record TEXT NOT NULL)",
        "CREATE TABLE files (digest TEXT PRIMARY KEY, name TEXT NOT NULL)",
        "CREATE TABLE pages (id TEXT PRIMARY KEY, record TEXT NOT NULL)",
        """CREATE TABLE typed_work (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            file_digest TEXT NOT NULL,
            student TEXT NOT NULL,
            record TEXT NOT NULL,
            UNIQUE (file_digest, student))""",
        "CREATE TABLE roster (position INTEGER PRIMARY KEY, record TEXT NOT NULL)",
        """CREATE TABLE decisions (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            subject TEXT NOT NULL,
            ruling TEXT,
            who TEXT NOT NULL,
            made_at TEXT NOT NULL,
            replaces INTEGER,
            basis TEXT NOT NULL,
            undoes INTEGER)""",
        "CREATE INDEX decisions_by_subject ON decisions (subject, id)",
    ),
)


def connect(path: Path) -> sqlite3.Connection:
    database = sqlite3.connect(
        path, timeout=BUSY_SECONDS, isolation_level=None, check_same_thread=False
    )
    try:
        database.execute("PRAGMA secure_delete = ON")
        if _format(database) != len(MIGRATIONS):
            # Switching to WAL does not wait for a busy database, so two first runs take turns.
            with FileLock(path.with_name(".setup.lock")):
                _migrate(database, path)
    except sqlite3.DatabaseError as error:
        database.close()
        if error.sqlite_errorname in ("SQLITE_NOTADB", "SQLITE_CORRUPT"):
            raise InputError(
                f"{path}: this is not a readable work folder database ({error}). "
                "Restore it from a copy, or name another folder with --work."
            ) from error
        raise
    except InputError:
        database.close()
        raise
    return database


@contextmanager
def transaction(database: sqlite3.Connection) -> Iterator[sqlite3.Connection]:
    database.execute("BEGIN IMMEDIATE")
    try:
        yield database
        database.execute("COMMIT")
    finally:
        if database.in_transaction:
            database.execute("ROLLBACK")


def _format(database: sqlite3.Connection) -> int:
    return int(database.execute("PRAGMA user_version").fetchone()[0])


def _migrate(database: sqlite3.Connection, path: Path) -> None:
    found = _format(database)
    if found > len(MIGRATIONS):
        raise InputError(
            f"{path}: a newer grader wrote this work folder (format {found}; this one reads up to "
            f"{len(MIGRATIONS)}). Update grader; the folder was not changed."
        )
    database.execute("PRAGMA journal_mode = WAL")
    with transaction(database):
        for statements in MIGRATIONS[found:]:
            for statement in statements:
                database.execute(statement)
        database.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
