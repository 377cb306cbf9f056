"""Everything that a mark rests on, in formats that need no grader to read."""

import zipfile
from collections.abc import Iterator
from pathlib import Path

from grader.export.job import Job
from grader.export.lists import grade_list_csv
from grader.export.order import Exported
from grader.files import replacing
from grader.layout import SHEETS_FILE
from grader.reporting.solution import model_solution_pdf
from grader.results import RESULTS_FILE, results_json, results_of
from grader.store.records import DECISION, PAGE, SHEET, STUDENT, TYPED_WORK
from rubrics.merging import problem_path
from rubrics.model import Rubric
from solutions.catalogue import problem_files

CONTENTS = """\
rubric/          the rubric, with its own problem files and figures
solution.pdf     the model solution
sheets.pdf       the sheets as printed
sheets.json      their boxes (millimetres from the top left) and the givens printed on each
pages/           every scanned page
pages.json       for each: its file, its image, its code, and the readings with probabilities
typed.json       typed answers and working, oldest first
class-list.json  the class list
decisions.json   every decision by a person: who, when, and which one it replaced
results.json     every answer with its mark, and the state of every page
grades.csv       points by step and task, and grades
reports/         each student's report, which explains every mark
"""


def export_archive(job: Job) -> Exported:
    store, marked, rubric = job.exam.store, job.marked, job.marked.rubric
    printing, scans = store.printing(), [page.scan for page in marked.pile.pages]
    texts = {
        "CONTENTS.txt": CONTENTS.encode(),
        "solution.pdf": model_solution_pdf(rubric, {}, None),
        "sheets.json": _json_list(map(SHEET.dump, printing.sheets.values() if printing else ())),
        "pages.json": _json_list(map(PAGE.dump, scans)),
        "typed.json": _json_list(map(TYPED_WORK.dump, store.typed_work())),
        "class-list.json": _json_list(map(STUDENT.dump, marked.pile.roster)),
        "decisions.json": _json_list(map(DECISION.dump, store.log())),
        RESULTS_FILE: results_json(results_of(marked)),
        "grades.csv": grade_list_csv(marked),
    }
    files = {
        **dict(_rubric_files(rubric)),
        **({SHEETS_FILE: store.folder / SHEETS_FILE} if printing else {}),
        **{f"pages/{scan.image}": store.images.path(scan.image) for scan in scans if scan.image},
        **{f"reports/{pdf.name}": pdf for pdf in job.report_pdfs.values()},
    }
    path = job.target("archive.zip")
    with replacing(path) as file, zipfile.ZipFile(file, "w", strict_timestamps=False) as archive:
        for name, data in texts.items():
            archive.writestr(name, data, zipfile.ZIP_DEFLATED)
        for done, (name, source) in enumerate(files.items(), 1):
            if source.is_file():
                archive.write(source, name)
            else:
                job.notices.append(f"{source} is gone, so the archive lacks {name}.")
            job.progress(done, len(files))
    return job.done(path, len(job.named))


def _json_list(records: Iterator[str]) -> bytes:
    return ("[\n" + ",\n".join(records) + "\n]\n").encode()


def _rubric_files(rubric: Rubric) -> Iterator[tuple[str, Path]]:
    folder = rubric.path.resolve().parent
    own = {task.problem for task in rubric.tasks if task.problem} - problem_files().keys()
    problems = (problem_path(use, folder) for use in sorted(own))
    used = [rubric.path, *filter(None, problems), *rubric.figure_files]
    for path in map(Path.resolve, used):
        inside = path.is_relative_to(folder)
        yield f"rubric/{path.relative_to(folder).as_posix() if inside else path.name}", path
