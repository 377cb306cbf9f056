"""`grader read`: what the handwriting reader makes of a picture, with no rubric."""

import json
from contextlib import closing
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from grader.cli.common import next_step, progress_bar, say, warn
from grader.evidence import Doubt, Reading
from solutions.errors import InputError

if TYPE_CHECKING:
    from grader.reading.crop import Crop


def read(
    images: Annotated[
        list[Path], typer.Argument(metavar="IMAGE...", help="Pictures of one answer each.")
    ],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON, in order.")] = False,
) -> None:
    """Read handwritten results from pictures."""
    from grader.reading.reader import Reader

    reader, readings, failed = Reader(), [], False
    with progress_bar("Reading") as progress:
        for done, path in enumerate(images, 1):
            try:
                readings += reader.read_results([_open(path)])
            except InputError as error:
                warn(f"{path}: {error}")
                readings.append(Reading(doubt=Doubt.ILLEGIBLE))
                failed = True
            progress(done, len(images))
    if as_json:
        typer.echo(json.dumps([{"text": r.text, "confidence": _confidence(r)} for r in readings]))
    else:
        for path, reading in zip(images, readings, strict=True):
            if reading.alternatives:
                say(f"{path}: {_describe(reading)}")
        next_step("`grader grade RUBRIC SCANS` reads and marks whole sheets.")
    if failed:
        raise typer.Exit(InputError.exit_code)


def _open(path: Path) -> "Crop":
    from grader.intake.image_files import ImageFile
    from grader.reading.crop import Crop

    if not path.is_file():
        raise InputError("there is no such file. Name the pictures one by one.")
    with closing(ImageFile(path)) as file:
        return Crop(file.scan(1).upright().grey)


def _confidence(reading: Reading) -> float:
    """What goes to a person in any case is never given out as sure."""
    return round(min(reading.confidence, 0.5 if reading.doubt else 1.0), 4)


def _describe(reading: Reading) -> str:
    likely = [
        reading.alternatives[0],
        *(a for a in reading.alternatives[1:3] if a.probability > 0.01),
    ]
    text = ", or ".join(f"{each.text or 'blank'} ({each.probability:.1%})" for each in likely)
    return f"{text}; for a person: {reading.doubt.replace('_', ' ')}" if reading.doubt else text
