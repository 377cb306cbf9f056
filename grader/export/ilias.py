"""ILIAS's multi-feedback ZIP. Its folder names hold ids that only ILIAS knows."""

import re
import zipfile
from pathlib import Path

from grader.export.bundles import write_feedback_zip
from grader.export.job import Job
from grader.export.matching import Entry, match_entries
from grader.export.order import Exported
from solutions.errors import InputError

_STRUCTURE = "the ZIP of empty folders from ILIAS (in the exercise: Multi-Feedback, Download)"
_FOLDER = re.compile(r"(multi_feedback_[^/\\]*)/([^/\\]+_\d+)(/|$)")


def export_feedback_zip(job: Job) -> Exported:
    template = job.template(_STRUCTURE)
    folders = _student_folders(template)
    logins = {value.casefold() for s in job.marked.pile.roster for value in s.columns.values()}
    entries = [_entry(student, logins) for _, student in folders]
    scripts = match_entries(job, entries, template.name)
    matched = {"/".join(f): marked for f, marked in zip(folders, scripts, strict=True) if marked}
    return write_feedback_zip(job, "ilias-feedback.zip", matched)


def _student_folders(template: Path) -> list[tuple[str, str]]:
    try:
        with zipfile.ZipFile(template) as bundle:
            names = bundle.namelist()
    except zipfile.BadZipFile:
        names = []
    found = filter(None, map(_FOLDER.match, names))
    folders = list(dict.fromkeys((match[1], match[2]) for match in found))
    if not folders:
        raise InputError(f"{template.name}: this is not {_STRUCTURE}. Download it again.")
    return folders


def _entry(folder: str, known: set[str]) -> Entry:
    """From `Last_First_login_id`, where each part but the id may hold underscores too."""
    parts = folder.split("_")[:-1]
    starts = range(2, len(parts))
    start = next((n for n in starts if "_".join(parts[n:]).casefold() in known), len(parts) - 1)
    return Entry(login="_".join(parts[start:]), name=" ".join(parts[:start]))
