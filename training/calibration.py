"""Fits the reader's probabilities to how often it is right, on writers it was not trained on."""

import json
import math
from collections import defaultdict
from dataclasses import asdict, replace
from pathlib import Path

from grader.reading import grammar
from grader.reading.locating import locate
from grader.reading.reader import Reader
from grader.reading.weighing import Calibration, Opinion
from training.samples import Samples
from training.sources import Collected

Case = tuple[list[Opinion], str]  # what the views said, and the truth

# An unlisted text is one of very many, so naming the truth must always score better.
ONE_AMONG_UNLISTED = 1e-3
# The cases are all values, and too few to show very rare failures. Paper also holds other things.
LEAST_NONSENSE = 0.01
LEAST_SURPRISE = 0.0002


def calibrate(held_out: Collected, models: Path, lines: int) -> None:
    fitted = {}
    for effort, cases in _cases(held_out, Reader(models), lines).items():
        calibration = fit_calibration(cases)
        fitted[effort] = {name: float(f"{v:.3g}") for name, v in asdict(calibration).items()}
        print(f"{effort}: {fitted[effort]}, log loss {log_loss(calibration, cases):.3f}")
    text = json.dumps(fitted, indent=2) + "\n"
    (models / "calibration.json").write_text(text, encoding="utf-8")


def fit_calibration(cases: list[Case]) -> Calibration:
    """Coordinate descent in ever smaller steps."""
    best = Calibration(sharpness=1.0, nonsense=0.025, unsearched=0.1, surprise=0.001)
    least = log_loss(best, cases)
    for step in (1.2, 1.2, 1.2, 1.1, 1.1, 1.04, 1.04):
        for name, value in asdict(best).items():
            factor = step if name == "sharpness" else step**5
            for trial in (replace(best, **{name: value * f}) for f in (factor, 1 / factor)):
                cautious = trial.nonsense >= LEAST_NONSENSE and trial.surprise >= LEAST_SURPRISE
                if cautious and (loss := log_loss(trial, cases)) < least:
                    best, least = trial, loss
    return best


def log_loss(calibration: Calibration, cases: list[Case]) -> float:
    total = 0.0
    for opinions, truth in cases:
        chances = {each.text: each.probability for each in calibration.weigh(opinions)}
        unlisted = max(1 - sum(chances.values()), 1e-9) * ONE_AMONG_UNLISTED
        total -= math.log(chances.get(truth, 0) + unlisted)
    return total / len(cases)


def _cases(held_out: Collected, reader: Reader, lines: int) -> dict[str, list[Case]]:
    samples = Samples(held_out, seed=0, invents=False)
    cases: dict[str, list[Case]] = defaultdict(list)
    while len(cases["glance"]) < lines:
        crop, label = samples.draw_boxed()
        truth, writing = grammar.result(label.replace(".", ",")), locate(crop)
        # The odd spellings are far commoner in training than on paper.
        if truth and truth.weight >= 0.2 and writing.patches:
            for effort, opinions in reader.opinions(writing, grammar.result):
                cases[effort].append((opinions, truth.text))
    return cases
