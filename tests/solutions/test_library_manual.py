"""The library's page lists every problem, and its examples run."""

import doctest
import re
from pathlib import Path

from rubrics.loader import load_rubric
from solutions.catalogue import problem_files

PAGE = Path(__file__).parents[2] / "docs/library.md"
TEXT = PAGE.read_text(encoding="utf-8")


def test_every_problem_is_listed():
    assert [problem for problem in problem_files() if f"`{problem}`" not in TEXT] == []


def test_the_python_example_gives_what_it_shows():
    outcome = doctest.testfile(str(PAGE), module_relative=False, encoding="utf-8")
    assert outcome.attempted and not outcome.failed


def test_the_rubric_and_the_problem_file_load(tmp_path):
    rubric, problem = re.findall(r"```yaml\n(.*?)```", TEXT, re.DOTALL)
    (tmp_path / "tube.yaml").write_text(problem, encoding="utf-8")
    (tmp_path / "exam.yaml").write_text(rubric + "  - {id: tube, use: tube.yaml}", encoding="utf-8")
    asked = [step.key for step in load_rubric(tmp_path / "exam.yaml").asked]
    assert asked[-3:] == ["shaft.A_y", "shaft.B_y", "tube.tau"]
