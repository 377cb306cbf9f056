"""From the network's opinions to calibrated alternatives."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.evidence import Alternative
from grader.reading.grammar import Grammar
from grader.reading.search import Columns, likeliest_strings, plainest_string

MOST_ALTERNATIVES = 12
LEAST_PROBABILITY = 1e-5
UNSEEN = 1e-7  # stands for a text that one view's search did not turn up


@dataclass(frozen=True, slots=True)
class Opinion:
    """What one view says."""

    texts: dict[str, float]  # the network's probability times the grammar's weight
    plainest: str
    unsearched: float = 0.0  # the probability of the strings that the search dropped

    @classmethod
    def of(cls, columns: Columns, grammar: Grammar, width: int) -> "Opinion":
        texts: dict[str, float] = {}
        strings = likeliest_strings(columns, width)
        for string, probability in strings.items():
            if spelling := grammar(string):
                texts[spelling.text] = texts.get(spelling.text, 0) + probability * spelling.weight
        return cls(texts, plainest_string(columns), max(0.0, 1 - sum(strings.values())))

    @property
    def sense(self) -> float:
        """The share of the network's belief that the grammar accepts."""
        return min(sum(self.texts.values()), 1.0)


@dataclass(frozen=True, slots=True)
class Calibration:
    """Fitted on writers whom the network has not seen."""

    sharpness: float  # the power to which probabilities are raised
    nonsense: float  # what belief outside the grammar counts for
    unsearched: float  # what belief that the search dropped counts for
    surprise: float  # the chance of something unlisted however sure the network is

    def weigh(self, opinions: Sequence[Opinion]) -> tuple[Alternative, ...]:
        weights = {
            text: _pooled([opinion.texts.get(text, UNSEEN) for opinion in opinions])
            ** self.sharpness
            for text in sorted({text for opinion in opinions for text in opinion.texts})
        }
        outside = 1 - sum(opinion.sense for opinion in opinions) / len(opinions)
        dropped = sum(opinion.unsearched for opinion in opinions) / len(opinions)
        listed = sum(weights.values()) * (1 + self.surprise + self.unsearched * dropped)
        total = listed + self.nonsense * outside
        ranked = sorted(weights, key=lambda text: -weights[text])[:MOST_ALTERNATIVES]
        return tuple(
            Alternative(text, weights[text] / total)
            for text in ranked
            if weights[text] >= LEAST_PROBABILITY * total or text == ranked[0]
        )


def _pooled(chances: list[float]) -> float:
    """A mean between the arithmetic and the geometric: no single view can rule a text out."""
    return float((sum(chance**0.3 for chance in chances) / len(chances)) ** (1 / 0.3))


def load_calibrations(folder: Path) -> dict[str, Calibration]:
    fitted = json.loads((folder / "calibration.json").read_text(encoding="utf-8"))
    return {effort: Calibration(**figures) for effort, figures in fitted.items()}
