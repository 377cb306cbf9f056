"""Small rubrics for the tests of the loader."""

import textwrap

import pytest

from rubrics.loader import parse_rubric
from solutions.errors import InputError

GIVEN = "{F: 2000 N, l: 0.25 m, d: 30 mm}"
FIRST_STEP_LINE = 5


def one_task(steps, given=GIVEN, tail=""):
    steps = textwrap.indent(textwrap.dedent(steps).strip("\n"), " " * 6)
    return f"tasks:\n  - id: t\n    given: {given}\n    steps:\n{steps}\n{tail}"


def step_of(text, given=GIVEN, tail=""):
    return parse_rubric(one_task(f"x: {text}", given, tail)).steps["t.x"]


def refusal(text, *path):
    with pytest.raises(InputError) as refused:
        parse_rubric(text, *path)
    return str(refused.value)
