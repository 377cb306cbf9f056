"""Keeps the answers found in free-form work in step with the rubric and the class list."""

import hashlib
from collections import defaultdict
from dataclasses import replace

from grader.assembly.free_form import pages_by_file, working_of
from grader.assembly.typed import typed_key
from grader.evidence import TypedWork, student_key
from grader.exam import Exam
from grader.progress import Progress
from grader.working.finder import Finder
from grader.working.owners import Owners

_STUDENTS_PER_WRITE = 50


def find_answers(exam: Exam, progress: Progress) -> None:
    """A student's files are searched as one text, and the newest of them holds the answers."""
    if all(work.working is None for work in exam.evidence().typed):
        return
    _match_with_class_list(exam)
    evidence, finder = exam.evidence(), Finder(exam.rubric)
    pages = pages_by_file(evidence.pages)
    by_student = defaultdict(list)
    for work in evidence.typed:
        if work.working is not None:
            by_student[student_key(work.student)].append(work)
    changes: list[tuple[TypedWork, TypedWork]] = []
    for done, (*earlier, newest) in enumerate(by_student.values(), 1):
        working = working_of([*earlier, newest], pages)
        digest = hashlib.blake2b(
            ascii((finder.digest, working)).encode(), digest_size=8
        ).hexdigest()
        if newest.found_in != digest:
            answers = finder.answers(working.text, working.unsure) if working.text else {}
            changes.append((newest, replace(newest, answers=answers, found_in=digest)))
            progress(done, len(by_student))
        changes += [(w, replace(w, answers={}, found_in="")) for w in earlier if w.found_in]
        if changes and (len(changes) >= _STUDENTS_PER_WRITE or done == len(by_student)):
            exam.store.revise_typed_work(changes)
            changes.clear()


def _match_with_class_list(exam: Exam) -> None:
    """For work that came before the list did. Decisions hold a script to its name."""
    evidence = exam.evidence()
    owners = Owners(evidence.roster, exam.rubric.student_digits)
    decided = {getattr(decision.ruling, "script", None) for decision in exam.decisions().values()}
    changes = [
        (work, replace(work, student=student))
        for work in evidence.typed
        if work.working is not None
        and owners.has_list
        and not owners.is_listed(work.student)
        and typed_key(work.student) not in decided
        and (student := owners.of_file(work.file))
        and owners.is_listed(student)
    ]
    if changes:
        exam.store.revise_typed_work(changes)
