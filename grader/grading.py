"""One run of `grade`: take in what is new, mark everything, write the results."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from grader.exam import Exam
from grader.inputs import TakenIn, take_in, take_in_roster
from grader.marked import MarkedClass
from grader.progress import Progress, no_progress
from grader.results import Results, write_results


@dataclass(frozen=True, slots=True)
class Graded:
    taken: TakenIn
    marked: MarkedClass
    results: Results


def grade_exam(
    exam: Exam,
    inputs: Sequence[Path] = (),
    roster: Path | None = None,
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> Graded:
    with exam.store.exclusive():
        if roster:
            take_in_roster(exam, roster)
        leave_out = [roster] if roster else []
        taken = take_in(exam, inputs, leave_out=leave_out, jobs=jobs, progress=progress)
        marked = exam.mark()
        results = write_results(marked, exam.work)
    notices = (*taken.notices, *results.notices)
    return Graded(taken, marked, replace(results, notices=notices, failures=tuple(taken.failures)))
