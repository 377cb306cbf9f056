"""What a release stored and printed stays usable. The fixtures are never made again."""

import json
import zipfile
from pathlib import Path

import pytest

import grader
from grader.exam import Exam

FIXTURES = Path(__file__).parent / "fixtures"


@pytest.fixture
def rubric(tmp_path):
    """Two simulated scripts on paper, a typed one, every kind of decision, and a release."""
    with zipfile.ZipFile(FIXTURES / "work-folder-1.zip") as folder:
        folder.extractall(tmp_path)
    return tmp_path / "exam.yaml"


def includes(now, then):
    """Later releases may add keys, and reword notes and reasons."""
    if isinstance(then, dict):
        kept = then.keys() - {"note", "notices", "why"}
        return then.keys() <= now.keys() and all(includes(now[key], then[key]) for key in kept)
    if isinstance(then, list):
        return len(now) == len(then) and all(map(includes, now, then))
    return now == then


def test_work_folder_1_gives_the_same_results_and_keeps_its_decisions(rubric):
    results = rubric.with_suffix("") / "results.json"
    then = json.loads(results.read_bytes())
    results.unlink()
    assert grader.grade(rubric).released
    assert includes(json.loads(results.read_bytes()), then)
    with Exam.open(rubric) as exam:
        assert (len(exam.store.log()), len(exam.decisions())) == (10, 8)
        assert exam.mark().flagged == []
    report = grader.make_reports(rubric) / "4992383.html"
    assert "data:image/" in report.read_text(encoding="utf-8")


def test_a_sheet_printed_by_release_1_is_still_read(rubric):
    results = grader.grade(rubric, rubric.with_name("late.tif"), jobs=1)
    [late] = (student for student in results.students if student.sheet == 3)
    assert (late.missing_pages, late.answers["beam.M"].text) == ((), "900 Nm")
    assert late.answers["beam.fit"].status == "correct"
