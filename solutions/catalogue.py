"""The ready problems: one YAML file each, named by its id."""

from pathlib import Path

FOLDER = Path(__file__).parent / "problems"


def problem_files() -> dict[str, Path]:
    return {path.stem: path for path in sorted(FOLDER.glob("*.yaml"))}
