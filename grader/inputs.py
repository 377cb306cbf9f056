"""Hands each file that a user names to the stage that reads its kind."""

from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path

from grader.assembly.bonus import bonus_points
from grader.exam import Exam
from grader.intake.batch import take_in_scans
from grader.intake.pdf import PdfFile
from grader.intake.sources import Kind, Source, gather
from grader.own_paper.grouping import group_new_pages
from grader.phrases import some_of
from grader.progress import Progress, no_progress
from grader.roster import read_roster
from grader.tabular import decode_text
from grader.typed.tables import is_typed_table, read_typed_table
from grader.working.intake import take_in_working
from grader.working.refresh import find_answers
from grader.working.text_pass import read_texts
from reports.solution import PDF_KEYWORD
from rubrics.model import Rubric
from rubrics.starters import SCHEMA_FILE
from solutions.errors import InputError

_HEAD_BYTES = 2**20


@dataclass(slots=True)
class TakenIn:
    pages: int = 0
    typed: int = 0  # rows of tables and pieces of free-form work
    known_files: int = 0
    failures: list[str] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)


def take_in_roster(exam: Exam, path: Path) -> None:
    students = read_roster(path)
    bonus_points(exam.rubric, students)  # a faulty list must not replace a sound one
    if students != exam.store.roster():
        exam.store.save_roster(students)


def take_in(
    exam: Exam,
    paths: Sequence[Path],
    *,
    leave_out: Iterable[Path] = (),
    jobs: int | None = None,
    progress: Progress = no_progress,
) -> TakenIn:
    """Call it inside `exam.store.exclusive()`. A bad file is reported, and the rest goes on."""
    taken = TakenIn()
    left_out = {path.resolve() for path in (*leave_out, *exam.rubric.figure_files)}
    with gather(paths, exam.work) as inputs:
        taken.failures += [failure.message for failure in inputs.failures]
        solutions = [s for s in inputs.files if s.path not in paths and _is_model_solution(s)]
        left_out |= {source.path.resolve() for source in solutions}
        skipped = [
            name for name in inputs.skipped if name not in (exam.rubric.path.name, SCHEMA_FILE)
        ]
        if skipped := skipped + [source.name for source in solutions]:
            taken.notices.append(f"Left aside, as no scan, table or typed work: {some_of(skipped)}")
        files = [source for source in inputs.files if source.path.resolve() not in left_out]
        tables = dict.fromkeys(source for source in files if _is_table(source, exam.rubric))
        for source in _named_apart(list(tables)):
            try:
                _take_in_typed(exam, source, taken)
            except InputError as error:
                if not _is_the_class_list(source, exam):
                    taken.failures.append(str(error))
        working = take_in_working(exam, [s for s in files if s not in tables], jobs, progress)
        taken.typed += len(working.students)
        taken.known_files += working.known_files
        taken.failures += working.failures
        if working.scans:
            _take_in_scans(exam, working.scans, jobs, progress, taken)
    taken.notices += read_texts(exam, jobs, progress)
    find_answers(exam, progress)
    return taken


def _is_table(source: Source, rubric: Rubric) -> bool:
    if source.kind is Kind.TEXT and source.name.lower().endswith(".txt"):
        with source.path.open("rb") as file:
            return is_typed_table(decode_text(file.read(_HEAD_BYTES))[0], rubric)
    return source.kind is Kind.TABLE


def _is_model_solution(source: Source) -> bool:
    if source.kind is not Kind.PDF:
        return False
    try:
        with closing(PdfFile(source.path)) as pdf:
            return pdf.keywords() == PDF_KEYWORD
    except InputError:
        return False


def _is_the_class_list(source: Source, exam: Exam) -> bool:
    """It often lies beside the scans, and is named with `--roster` only the first time."""
    try:
        return read_roster(source.path) == exam.store.roster()
    except InputError:
        return False


def _take_in_scans(
    exam: Exam, scans: Sequence[Source], jobs: int | None, progress: Progress, taken: TakenIn
) -> None:
    try:
        intake = take_in_scans(scans, exam.store, jobs, progress)
    except InputError as error:
        taken.failures.append(str(error))
        return
    group_new_pages(exam.store)
    taken.pages += intake.added
    taken.known_files += intake.known_files
    taken.notices += intake.notices
    taken.failures += [failure.message for failure in intake.failures]


def _take_in_typed(exam: Exam, source: Source, taken: TakenIn) -> None:
    # Typed files are read every time: what they give depends on the rubric's steps.
    works, notices = read_typed_table(source.path, source.digest, exam.rubric)
    exam.store.add_typed_work(replace(work, file=source.name) for work in works)
    taken.typed += len(works)
    taken.notices += notices


def _named_apart(sources: Sequence[Source]) -> list[Source]:
    """Two files of one name in one run are two files, not a file and its correction."""
    counts = Counter(source.name for source in sources)
    return [
        replace(source, name=f"{source.path.parent.name}/{source.name}")
        if counts[source.name] > 1
        else source
        for source in sources
    ]
