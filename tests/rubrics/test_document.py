import json
import random
from fractions import Fraction

import pytest

from rubrics.loader import load_rubric, parse_rubric
from rubrics.starters import START, example_files
from solutions.errors import InputError
from support.rubric_text import one_task, refusal, step_of

TEXT = "title: Prüfung für Träger\n" + one_task("x: {formula: d^2, unit: mm^2, points: 1}")


@pytest.mark.parametrize(
    "encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac-roman"]
)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_any_editor_may_have_saved_it(tmp_path, encoding, newline):
    (tmp_path / "exam.yaml").write_bytes(TEXT.replace("\n", newline).encode(encoding))
    assert load_rubric(tmp_path / "exam.yaml") == parse_rubric(TEXT)


@pytest.mark.parametrize("layout", [{}, {"indent": "\t"}, {"separators": (",", ":")}])
def test_json_is_a_rubric_too(layout):
    step = {"formula": 2, "points": 0.5, "exact": True, "plausible": [1, 5], "label": None}
    text = json.dumps({"title": "𝜎 ä", "tasks": [{"id": "t", "steps": {"x": step}}]}, **layout)
    rubric = parse_rubric(text)
    assert (rubric.title, rubric.points, rubric.asked[0].plausible) == ("𝜎 ä", 0.5, (1, 5))


def test_values_stay_what_was_written():
    step = step_of(
        "{options: [on, no, 1e3, '1:30', 010, 1.0, 2026-01-02], answer: no, points: 0.1}"
    )
    assert [o.text for o in step.options] == ["on", "no", "1e3", "1:30", "010", "1.0", "2026-01-02"]
    assert [o.id for o in step.options if o.right] == ["b"]
    assert step.points == Fraction(1, 10)
    assert step_of("{formula: n*y*on, points: 1}", "{n: 1e3, y: 010, on: 2}").needs[2] == "t.on"


def test_anchors_and_merges_work():
    steps = "a: &base {formula: F, unit: N, points: 1}\nb: {<<: *base, points: 2}"
    assert parse_rubric(one_task(steps)).points == 3


@pytest.mark.parametrize(
    ("steps", "message"),
    [
        ("x: {formula: F, unit: N, points: 1,5}", ":5: within brackets .* Write 1.5"),
        ("x: {formula: F, unit: N, tolerance: [0,5%, 1 N]}", ":5: .* Write 0.5%"),
        ("x: {formula: max(F, F), unit: N}", ":5: .*single quotes"),
        ("x: {formula: F, label: one, two, unit: N}", ":5: .*after 'one'"),
        ("x: 1\nx: 2", ":6: x stands here a second time, after line 5"),
        ('x:\n  formula: "1 mm" + d', ":6: .*single quotes"),
        ("x:\n  label: Gesucht: M", ":6: .*holds a colon"),
        ("x:\n\tformula: F", ":6: .*not tabs"),
        ("x: {formula: F\ny: 1", ":5: .*bracket"),
        ("x: *nowhere", ":5: .*no anchor"),
        ("x: 1\n\a", ":6: .*not text"),
    ],
)
def test_traps_are_named(steps, message):
    with pytest.raises(InputError, match=f"^exam.yaml{message}"):
        parse_rubric(one_task(steps))


def test_bombs_are_refused():
    laughs = "a0: &a0 [x, x]\n" + "".join(
        f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
    )
    assert "counting every alias" in refusal(laughs)
    assert "nested over" in refusal("tasks: " + "[" * 10_000 + "]" * 10_000)
    assert "no anchor" in refusal("tasks: &self [*self]")
    assert "larger than" in refusal("#" * 2_000_000)


@pytest.mark.parametrize(
    ("content", "message"),
    [(b"", "empty"), (b"%PDF-1.7", "no rubric"), (b"a;b\n1;2", "key: value"), (b"\0\1\2", "text")],
)
def test_other_files_are_refused(tmp_path, content, message):
    (tmp_path / "exam.yaml").write_bytes(content)
    with pytest.raises(InputError, match=message):
        load_rubric(tmp_path / "exam.yaml")


def test_one_stray_byte_does_not_garble_the_rest(tmp_path):
    (tmp_path / "exam.yaml").write_bytes(TEXT.encode().replace(b"id: t", b"id: \xe4"))
    with pytest.raises(InputError, match=r"exam.yaml:3: .*UTF-8"):
        load_rubric(tmp_path / "exam.yaml")


def test_text_copied_from_a_web_page():
    copied = TEXT.replace("  ", "\u00a0 ").replace(": ", ":\u00a0") + "language: DE"
    assert parse_rubric(copied) == parse_rubric(TEXT)


def test_a_missing_file_and_a_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        load_rubric(tmp_path / "exam.yaml")
    with pytest.raises(InputError, match="folder"):
        load_rubric(tmp_path)


def test_a_slip_of_the_finger_never_ends_in_a_traceback():
    text, rng = example_files()[START].read_text(encoding="utf-8"), random.Random(1)
    messages = []
    for _ in range(80):
        at = rng.randrange(len(text))
        try:
            parse_rubric(text[:at] + rng.choice(["", *":,{}[]-\"'0 \n"]) + text[at + 2 :])
        except InputError as error:
            messages.append(str(error))
    assert len(messages) > 20
    assert all(message.startswith("exam.yaml:") for message in messages)
