"""The manual's examples load, and it leaves out no key."""

import re
import textwrap
from pathlib import Path

import pytest

from rubrics.loader import parse_rubric
from rubrics.schema import json_schema
from rubrics.worked import WorkedSolution
from solutions.elementary import ELEMENTARY

MANUAL = (Path(__file__).parents[2] / "docs/rubric.md").read_text(encoding="utf-8")


def whole_rubric(example):
    if example.startswith(("given:", "steps:")):
        return "tasks:\n- id: t\n" + textwrap.indent(example, "  ")
    if example.startswith("- id:"):
        return "tasks:\n" + example
    if example.startswith("grades:"):
        return example + "tasks: [{id: t, steps: {x: {formula: 1, points: 10}}}]"
    return example


@pytest.mark.parametrize("example", re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL), ids=len)
def test_an_example_loads_without_a_doubt_and_can_be_worked(example):
    rubric = parse_rubric(whole_rubric(example))
    assert rubric.notices == ()
    worked = "\n".join(WorkedSolution(rubric, {}).lines(rubric.tasks[0]))
    assert all(f"  {step.name}" in worked for step in rubric.asked)


def test_every_key_and_function_is_there():
    schema = json_schema()
    keys = {key for part in (schema, *schema["$defs"].values()) for key in part["properties"]}
    assert {
        word for word in (*keys, *ELEMENTARY) if not re.search(rf"\b{word}[`:(]", MANUAL)
    } == set()
