import errno
import json
import os
import subprocess
import sys

import pytest
from PIL import Image

from grader import files
from grader.cli.common import open_exam
from grader.evidence import Finding, Page, PageCode
from grader.store import Store
from support.typed_class import ANSWERS, ROSTER, RUBRIC, graded_class, write_csv, write_rubric


def test_help_loads_no_heavy_library():
    program = "import sys; from grader.cli import build_app; build_app(); print(*sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", program], capture_output=True, text=True, check=True
    )
    heavy = {"numpy", "cv2", "pydantic", "sympy", "pint", "typst", "onnxruntime", "jinja2"}
    assert heavy.isdisjoint(done.stdout.split())


def test_grade_says_what_is_left_and_what_to_do_next(run, tmp_path):
    answers = write_csv(tmp_path / "a.csv", [*ANSWERS, ["7", "siehe Rückseite", "", ""]])
    code, output = run("grade", write_rubric(tmp_path), answers)
    assert code == 0
    assert "14 of 15 marked, 1 for a person" in output
    assert "Next: settle what is open: grader review" in output


def test_a_faulty_rubric_is_named_by_line_and_makes_no_work_folder(run, tmp_path):
    code, output = run("grade", write_rubric(tmp_path, RUBRIC.replace("M/W", "M/d")))
    assert code == 2
    assert output.startswith("exam.yaml:11: step sigma")
    assert not (tmp_path / "exam").exists()


def test_a_file_that_is_no_scan_gives_exit_2_after_the_rest_is_graded(run, tmp_path):
    rubric, letter = write_rubric(tmp_path), tmp_path / "[red]letter.docx"
    letter.write_bytes(b"words")
    code, output = run("grade", rubric, letter, write_csv(tmp_path / "a.csv", ANSWERS))
    assert code == 2
    assert "[red]letter.docx: this is no scan" in output
    assert len(json.loads((tmp_path / "exam/results.json").read_bytes())["students"]) == 4


def test_a_full_disk_keeps_the_old_results(run, tmp_path, monkeypatch):
    rubric, results = write_rubric(tmp_path), tmp_path / "exam/results.json"
    run("grade", rubric, write_csv(tmp_path / "a.csv", ANSWERS[:2]))
    before = results.read_bytes()

    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(files.Path, "replace", full)
    code, output = run("grade", rubric, write_csv(tmp_path / "a.csv", ANSWERS))
    assert (code, results.read_bytes()) == (1, before)
    assert "results.json: The disk is full" in output
    assert not list(results.parent.glob("*.partial"))


@pytest.mark.parametrize(
    "command", [["grade"], ["report"], ["export", "--to", "csv"], ["forget", "7", "--yes"]]
)
def test_a_mistyped_work_folder_is_not_made_and_the_real_one_is_named(run, tmp_path, command):
    rubric = graded_class(tmp_path)
    code, output = run(command[0], rubric, *command[1:], "--work", tmp_path / "exma")
    assert code == 2
    assert f"beside the rubric: {tmp_path / 'exam'}" in output
    assert not (tmp_path / "exma").exists()


def test_the_rubrics_own_folder_can_be_graded(run, tmp_path):
    rubric = graded_class(tmp_path)
    Image.new("L", (60, 40)).save(tmp_path / "beam.png")
    write_rubric(tmp_path, RUBRIC.replace("    given:", "    figure: beam.png\n    given:"))
    run("check", rubric, "--pdf", tmp_path / "solution.pdf")
    code, output = run("grade", rubric, tmp_path)
    assert code == 0
    assert "Left aside, as no scan, table or typed work: solution.pdf\n" in output
    write_csv(tmp_path / "roster.csv", ROSTER[:-1])
    code, output = run("grade", rubric, tmp_path)
    assert code == 2
    assert "A class list goes after --roster" in output


def test_a_command_says_that_it_waits_for_another(tmp_path, capsys):
    rubric = graded_class(tmp_path)
    with open_exam(rubric, None, create=False) as first:
        assert not capsys.readouterr().err
        with first.store.exclusive(), open_exam(rubric, None, create=False):
            assert "Waiting for another grader command" in capsys.readouterr().err


def test_without_a_locale_a_path_is_printed_so_that_it_can_be_copied(tmp_path):
    no_locale = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "grader", "check", "Prüfung.yaml"]
    done = subprocess.run(command, cwd=tmp_path, env=os.environ | no_locale, capture_output=True)
    assert done.stderr.decode().startswith("Prüfung.yaml: there is no such file")


def test_ctrl_c_says_how_to_go_on(run, tmp_path, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("grader.grading.grade_exam", interrupt)
    code, output = run("grade", write_rubric(tmp_path), "scans")
    assert code == 130
    assert "run the same command again" in output


def test_a_file_that_was_cut_short_is_named_until_it_is_finished(run, tmp_path):
    rubric = graded_class(tmp_path)
    with Store(tmp_path / "exam") as store:
        store.add_pages(
            [Page("p", "digest", "pile.pdf", 1, None, Finding.ALIGNED, PageCode("E", 1, 1))]
        )
        assert "Taken in only in part: pile.pdf" in run("grade", rubric)[1]
        store.finish_file("digest", "pile.pdf")
    assert "pile.pdf" not in run("grade", rubric)[1]
