"""All that the routes of one running app share."""

import secrets
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from grader.decisions import Decision, Ruling
from grader.exam import Exam
from grader.progress import Progress
from grader.review.leases import Leases
from grader.review.results_writer import ResultsWriter
from grader.review.rubric_file import RubricFile
from grader.review.state import Memory, State
from grader.review.trials import Trials

_WAIT_FOR_COMMAND_SECONDS = 30.0


class Aliases:
    """Random names for keys, since the key of a typed script holds the student's number."""

    def __init__(self) -> None:
        self._aliases: dict[str, str] = {}
        self._keys: dict[str, str] = {}

    def of(self, key: str) -> str:
        alias = self._aliases.setdefault(key, secrets.token_urlsafe(9))
        self._keys[alias] = key
        return alias

    def key(self, alias: str) -> str:
        return self._keys.get(alias, "")


class Desk:
    def __init__(self, exam: Exam) -> None:
        self.exam = exam
        self.rubric_file = RubricFile(exam)
        self.trials = Trials(exam, self.rubric_file)
        self.results = ResultsWriter(exam, self.rubric_file)
        self.leases = Leases()
        self.aliases = Aliases()
        self.progress: tuple[int, int] | None = None  # of the long job that is running
        self.pdfium = threading.Lock()  # for all that may open a PDF: PDFium is not thread-safe
        self._lock = threading.RLock()
        self._state: State | None = None
        self._log: list[Decision] = []
        self._log_of_evidence = 0

    def state(self) -> State:
        """The exam as it stands, with what other programs have changed."""
        with self._lock:
            self.rubric_file.refresh()
            last = self._state
            if last is None or last.marked is not self.exam.mark():
                self._state = last = self._new_state(last)
            return last

    @contextmanager
    def deciding(self) -> Iterator[State]:
        """Nobody else in the app decides between looking at this state and `decide`."""
        with self._lock:
            yield self.state()

    def decide(self, state: State, rulings: Sequence[Ruling], who: str) -> list[int]:
        """Log all or none. The store refuses them if another process was quicker."""
        expected = [(ruling, state.standing(ruling.subject)) for ruling in rulings]
        return [decision.id for decision in self.exam.decide(expected, who)]

    def log(self) -> Sequence[Decision]:
        with self._lock:
            store = self.exam.store
            # Deleting a student changes the evidence, and takes lines out of the log.
            if (version := store.version()[0]) != self._log_of_evidence:
                self._log, self._log_of_evidence = [], version
            self._log += store.log(after=self._log[-1].id if self._log else 0)
            return tuple(self._log)

    @contextmanager
    def job(self) -> Iterator[Progress]:
        """For work that takes a while and changes the work folder. Others wait their turn."""

        def report(done: int, total: int) -> None:
            self.progress = done, total

        with self.pdfium, self.exam.store.exclusive(_WAIT_FOR_COMMAND_SECONDS):
            try:
                yield report
            finally:
                self.progress = None

    def _new_state(self, last: State | None) -> State:
        exam = self.exam
        while True:  # until the decisions and the marks are of the same moment
            version = exam.store.version()
            decisions, marked, printing = exam.decisions(), exam.mark(), exam.printing()
            if version == exam.store.version():
                break
        memory = last.memory if last and last.rubric is marked.rubric else Memory(marked.rubric)
        return State(marked, decisions, printing, memory)
