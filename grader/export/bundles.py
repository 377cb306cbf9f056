"""ZIP files with a folder for each student's report."""

import zipfile
from collections.abc import Mapping

from grader.export.job import Job
from grader.export.order import Exported
from grader.files import replacing
from grader.marked import MarkedScript


def write_feedback_zip(job: Job, name: str, folders: Mapping[str, MarkedScript]) -> Exported:
    """Students with pending answers get no file."""
    complete = {folder: marked for folder, marked in folders.items() if not marked.marks.pending}
    path = job.target(name)
    with replacing(path) as file, zipfile.ZipFile(file, "w", strict_timestamps=False) as bundle:
        for folder, marked in complete.items():
            bundle.write(job.report_pdfs[marked.script.key], f"{folder}/feedback.pdf")
    return job.done(path, len(complete))
