"""Keeps `results.json` up with the decisions, without making anybody wait for it."""

import sqlite3
import threading
import time

from grader.exam import Exam
from grader.results import write_results
from grader.review.rubric_file import RubricFile
from solutions.errors import InputError

QUIET_SECONDS = 1.0
LONGEST_DELAY_SECONDS = 20.0
_LOCK_SECONDS = 2.0


class ResultsWriter:
    """Writes in the first pause after a change, and once more when it is closed."""

    def __init__(self, exam: Exam, rubric_file: RubricFile) -> None:
        self._exam, self._rubric_file = exam, rubric_file
        self._written: object = None  # the version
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
                before, seen = seen, self._version()
                overdue = time.monotonic() - written_at > LONGEST_DELAY_SECONDS
                if seen == self._written:
                    written_at = time.monotonic()
                elif closing or overdue or seen == before:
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
            version = self._version()
            write_results(self._exam.mark(), self._exam.work)
            self._written = version

    def _version(self) -> object:
        # Another command may have written results under a rubric that no screen has loaded yet.
        self._rubric_file.refresh()
        return self._exam.store.version(), self._rubric_file.version
