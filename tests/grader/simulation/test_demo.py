import json

import pytest

from grader.cli import main
from grader.simulation import demo
from solutions.errors import InputError


def test_the_demo_shows_follow_on_credit_a_doubt_and_a_missing_page(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(demo, "STUDENTS", demo.LEFT_FOR_REVIEW + 1)
    with pytest.raises(SystemExit) as stop:
        main(["demo", str(tmp_path)])
    output = "".join(capsys.readouterr())
    assert stop.value.code == 0
    assert "Missing: sheet 4, page 3" in output
    assert ", 0 would have earned other points" in output
    results = json.loads((tmp_path / "exam/results.json").read_text(encoding="utf-8"))
    students = {student["sheet"]: student for student in results["students"]}
    assert students[2]["answers"]["beam.sigma_b"]["status"] == "pending"
    assert students[6]["pending"] == 0
    assert any(a["status"] == "follow_on" for s in students.values() for a in s["answers"].values())
    assert all((tmp_path / f"exam/reports/{s['id']}.html").is_file() for s in students.values())


def test_an_earlier_demo_is_replaced_but_not_one_that_was_edited(tmp_path):
    rubric = demo.prepare_folder(tmp_path)
    (tmp_path / "scans").mkdir()
    demo.prepare_folder(tmp_path)
    assert not (tmp_path / "scans").exists()
    rubric.write_text("title: mine", encoding="utf-8")
    with pytest.raises(InputError, match="another folder"):
        demo.prepare_folder(tmp_path)
    assert rubric.read_text(encoding="utf-8") == "title: mine"


def test_someone_elses_scans_are_left_alone(tmp_path):
    (tmp_path / "scans").mkdir()
    with pytest.raises(InputError, match="another folder"):
        demo.prepare_folder(tmp_path)
