"""The files that a new exam starts from."""

import json
from pathlib import Path

from rubrics.loader import load_rubric
from rubrics.schema import json_schema
from solutions.errors import InputError
from solutions.formulas import did_you_mean

EXAMPLES = Path(__file__).parent / "examples"
START = "start"
RUBRIC_FILE = "exam.yaml"
SCHEMA_FILE = "rubric.schema.json"


def example_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(EXAMPLES.glob("*.yaml"))}


def starter_files(example: str = START) -> dict[Path, bytes]:
    """An example rubric, the figures and problem files beside it, and the schema for editors."""
    examples = example_files()
    if example not in examples:
        advice = did_you_mean(example, examples) or f"Choose from {', '.join(examples)}."
        raise InputError(f"There is no example {example}. {advice}")
    rubric = load_rubric(examples[example])
    beside = set(rubric.figure_files)
    beside |= {EXAMPLES / task.problem for task in rubric.tasks if task.problem}
    header = f"# yaml-language-server: $schema={SCHEMA_FILE}\n".encode()
    return {
        Path(RUBRIC_FILE): header + examples[example].read_bytes(),
        Path(SCHEMA_FILE): json.dumps(json_schema(), indent=1).encode(),
    } | {
        path.relative_to(EXAMPLES): path.read_bytes()
        for path in sorted(beside)
        if path.is_relative_to(EXAMPLES) and path.is_file()
    }
