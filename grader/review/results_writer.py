"""Keeps `results.json` up with the decisions, without making anybody wait for it."""

import sqlite3
import threading
import time

from grader.exam import Exam
from grader.marked import MarkedClass
from grader.results import write_results
from solutions.errors import InputError

QUIET_SECONDS = 1.0
LONGEST_DELAY_SECONDS = 20.0
_LOCK_SECONDS = 2.0


class ResultsWriter:
    """Writes in the first pause after a change, and once more when it is closed."""

    def __init__(self, exam: Exam) -> None:
        self._exam = exam
        self._written: MarkedClass | None = None
        self._closing = threading.Event()
        self._thread = threading.Thread(target=self._follow, name="results", daemon=True)
        self.fault = ""  # why the file is behind

    def start(self) -> None:
        self._thread.start()

    def close(self) -> None:
        self._closing.set()
        self._thread.join()

    def _follow(self) -> None:
        seen, written_at = None, time.monotonic()
        while True:
            closing = self._closing.wait(QUIET_SECONDS)
            try:
                before, seen = seen, self._exam.mark()
                overdue = time.monotonic() - written_at > LONGEST_DELAY_SECONDS
                if seen is self._written:
                    written_at = time.monotonic()
                elif closing or overdue or seen is before:
                    self._write()
                    written_at, self.fault = time.monotonic(), ""
            except InputError:
                pass  # another command is at work, and writes the results when it ends
            except (OSError, sqlite3.OperationalError) as error:
                self.fault = str(error)
            if closing:
                return

    def _write(self) -> None:
        with self._exam.store.exclusive(_LOCK_SECONDS):
            marked = self._exam.mark()
            write_results(marked, self._exam.work)
            self._written = marked
