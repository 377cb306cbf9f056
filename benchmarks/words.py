"""Handwritten words against keys of 20: how many are marked, and how many are let in wrongly.

    python benchmarks/words.py FOLDER [--count N]

FOLDER holds a picture of each word, and labels.tsv with the columns file and label.
"""

import argparse
import csv
import json
import random
import time
from pathlib import Path

import cv2
import numpy as np
from rapidfuzz.distance import Indel

from grader.evidence import Answer, Reading
from grader.intake.ink import flatten
from grader.marking.marker import Marker
from grader.marking.spelling import fold, same_word
from grader.reading.text_models import HOW_TO_INSTALL, TextModels, model_folder
from grader.reading.words import WordReader
from rubrics.loader import parse_rubric

KEY_SIZE = 20
PX_PER_MM = 8
PICTURE_MM = 11  # the height that a picture is taken to have
BOX_MM = (120, 24)


def in_a_box(path: Path) -> np.ndarray:
    word = cv2.imread(str(path), cv2.IMREAD_GRAYSCALE)
    width, height = (side * PX_PER_MM for side in BOX_MM)
    scale = min(PICTURE_MM * PX_PER_MM / word.shape[0], (width - 80) / word.shape[1])
    word = flatten(cv2.resize(word, None, fx=scale, fy=scale), PX_PER_MM, 2)
    box = np.full((height, width), 255, np.uint8)
    box[50 : 50 + word.shape[0], 40 : 40 + word.shape[1]] = word
    return box


def marker_for(key: list[str]) -> Marker:
    step = {"items": key, "count": 1, "points": 1}
    return Marker(parse_rubric(json.dumps({"tasks": [{"id": "t", "steps": {"word": step}}]})))


def mark(marker: Marker, reading: Reading):
    return marker.mark({}, {"t.word": Answer(reading, handwritten=True)}).marks["t.word"]


def met(marker: Marker, reading: Reading) -> set[str]:
    items = {item.id: item.text for item in marker.rubric.steps["t.word"].answer_key.items}
    return {items[item.id] for item in mark(marker, reading).reason.items if item.met}


def accepts_typed(marker: Marker, word: str) -> bool:
    """An inflection of a word in the key is not outside it."""
    return bool(mark(marker, Reading.certain(word)).points)


def share(count: int, total: int) -> str:
    return f"{count:,} of {total:,} ({100 * count / total:.2f} %)"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--count", type=int)
    options = parser.parse_args()
    if (models := model_folder()) is None:
        parser.error(f"this needs {HOW_TO_INSTALL}")
    with (options.folder / "labels.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))[: options.count]
    reader, started = WordReader(TextModels(models)), time.process_time()
    read = [
        (r["label"], reader.read(in_a_box(options.folder / r["file"]), PX_PER_MM)) for r in rows
    ]
    print(f"CPU time for a box:      {(time.process_time() - started) / len(read):.2f} s")
    report(read)


def report(read: list[tuple[str, Reading]]) -> None:
    words = sorted({fold(label): label for label, _ in read}.values())
    random.Random(1).shuffle(words)
    keys = [(words + words)[n : n + KEY_SIZE] for n in range(0, len(words), KEY_SIZE)]
    markers = [(set(map(fold, key)), marker_for(key)) for key in keys]
    marked = offered = mistaken = let_in = trials = let_in_by_nearest = 0
    for label, reading in read:
        own = next(marker for key, marker in markers if fold(label) in key)
        points, right = (
            mark(own, reading).points,
            set(map(fold, met(own, reading))) == {fold(label)},
        )
        marked += points == 1 and right
        mistaken += points is not None and not (points and right)
        offered += points is None and right
        others = [marker for _, marker in markers if not accepts_typed(marker, label)]
        let_in += sum(bool(mark(marker, reading).points) for marker in others)
        trials += len(others)
        outside = [word for word in words if not same_word(fold(label), fold(word))]
        nearest = sorted(outside, key=lambda word: Indel.normalized_distance(word, label))
        let_in_by_nearest += bool(mark(marker_for(nearest[:KEY_SIZE]), reading).points)
    exact = sum(fold(reading.text) == fold(label) for label, reading in read)
    print(f"Read to the letter:      {share(exact, len(read))}")
    print(f"In the key, marked:      {share(marked, len(read))}")
    print(f"  suggested rightly:     {share(offered, len(read))}")
    print(f"  marked wrongly:        {share(mistaken, len(read))}")
    print(f"Outside a key, accepted: {share(let_in, trials)}")
    print(f"  by the 20 most alike:  {share(let_in_by_nearest, len(read))}")


if __name__ == "__main__":
    main()
