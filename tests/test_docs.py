"""The manual's examples run, and its links lead somewhere."""

import doctest
import re
import shlex
from pathlib import Path

import numpy as np
import pytest
from typer.main import get_command

from grader.cli import COMMANDS, build_app, main
from grader.exam import Exam
from grader.simulation import office_scan, simulate_class, write_scan, written_pages
from grader.simulation.demo import Sitting, review_as_tutor

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


def commands(page):
    text = "".join(blocks(page, r"\w*")).replace("\\\n", " ")
    lines = re.findall(r"^(?:\$ )?grader (.*)", text, re.MULTILINE)
    return [shlex.split(line, comments=True) for line in lines]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for target in re.findall(r"\]\((?!http)([^)\s]+)\)", page.read_text(encoding="utf-8")):
        name, _, anchor = target.partition("#")
        file = page.parent / name if name else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text(encoding="utf-8"), re.MULTILINE)
            slugs = [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
            assert anchor in slugs, target


def test_every_command_and_option_in_the_manual_exists():
    group = get_command(build_app())
    shown = [words for page in PAGES for words in commands(page)]
    assert {words[0] for words in shown} >= set(COMMANDS) - {"problems", "read"}
    for name, *words in shown:
        options = {option for parameter in group.commands[name].params for option in parameter.opts}
        assert {word for word in words if word.startswith("--")} <= options, name


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "python")], ids=lambda p: p.name
)
def test_python_examples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for example in blocks(page, "python"):
        if example.startswith(">>>"):
            session = doctest.DocTestParser().get_doctest(example, {}, page.name, None, 0)
            assert not doctest.DocTestRunner().run(session).failed
        else:
            exec(compile(example, page.name, "exec"), {})


def sit_and_scan(exam):
    printing, rng = exam.printing(), np.random.default_rng(1)
    students = simulate_class(exam.rubric, printing)
    pages = written_pages(exam.work / "sheets.pdf", printing, students)
    write_scan(Path("scans/stack.pdf"), (office_scan(page, rng) for _, page in pages))
    Path("class.csv").write_text("\n".join(["Student ID", *(s.id for s in students)]), "utf-8")
    return Sitting(students, Path("scans"), Path("class.csv"))


def test_the_lecturers_page_leads_from_a_rubric_to_grades(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page, rubric = ROOT / "docs/lecturer.md", Path("course/exam.yaml")
    sitting = None
    for words in commands(page):
        if words[0] == "review":
            with Exam.open(rubric) as exam:
                review_as_tutor(exam, sitting, after_sheet=0)
            continue
        with pytest.raises(SystemExit) as stopped:
            main(["2" if word == "120" else word for word in words])
        assert not stopped.value.code, words
        if words[0] == "init":
            rubric.write_text(blocks(page, "yaml")[0], encoding="utf-8")
        if words[0] == "sheets":
            with Exam.open(rubric) as exam:
                sitting = sit_and_scan(exam)
    assert Path("course/exam/exports/grades.xlsx").exists()
    assert {pdf.stem for pdf in Path("course/exam/reports").glob("*.pdf")} == {
        student.id for student in sitting.students
    }
