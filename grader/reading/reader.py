"""The handwriting reader. It spends little on a clear box and more on a doubtful one."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import product
from pathlib import Path

from grader.evidence import Alternative, Doubt, Reading
from grader.reading import grammar
from grader.reading.alphabet import DOODLE, GAP
from grader.reading.crop import Crop
from grader.reading.grammar import Grammar
from grader.reading.locating import Writing, locate
from grader.reading.network import Network
from grader.reading.views import views_of
from grader.reading.weighing import Calibration, Opinion, load_calibrations

MODELS = Path(__file__).with_name("models")

# By effort: the confidence at which the reader looks no further.
ENOUGH = {"glance": 0.99, "study": 0.97}
LEAST_CONFIDENCE = 0.02


class Reader:
    """Loads its network on first use and runs it on one thread."""

    def __init__(self, models: Path = MODELS) -> None:
        self._models = models

    def read_results(self, crops: Iterable[Crop]) -> list[Reading]:
        """Values with their units, spelled as a person would type them."""
        return [self._read(locate(crop), grammar.result) for crop in crops]

    def read_digits(self, crops: Iterable[Crop]) -> list[Reading]:
        """Boxes for one digit each."""
        return [self._read(locate(crop), grammar.digit) for crop in crops]

    def read_designations(self, crops: Iterable[Crop]) -> list[Reading]:
        """Short codes such as `H7/s6`, `M12` or `6306`."""
        return [self._read(locate(crop), grammar.designation) for crop in crops]

    def opinions(self, writing: Writing, rules: Grammar) -> Iterator[tuple[str, list[Opinion]]]:
        """Each effort with the opinions that it yields, the cheapest first."""
        views = views_of(writing)
        glance = self._network.glance(next(views))
        yield "glance", [Opinion.of(glance.columns, rules, 12)]
        first = Opinion.of(self._network.study(glance), rules, 18)
        yield "study", [first]
        others = (self._network.study(self._network.glance(view)) for view in views)
        yield "views", [first, *(Opinion.of(columns, rules, 18) for columns in others)]

    @cached_property
    def _network(self) -> Network:
        return Network(self._models)

    @cached_property
    def _calibrations(self) -> dict[str, Calibration]:
        return load_calibrations(self._models)

    def _read(self, writing: Writing, rules: Grammar) -> Reading:
        if not writing.patches:
            return Reading.certain("")
        rows = writing.rows()
        if len(rows) < 2 or rules is grammar.digit:
            return self._read_line(writing, rules)
        readings = [self._read_line(row, rules) for row in rows]
        standing = [reading for reading in readings if reading.text or reading.confidence < 0.9]
        if len(standing) == 1:  # a correction above or below what it replaces
            return replace(standing[0], doubt=writing.doubt or standing[0].doubt)
        if writing.is_fraction(rows) and all(reading.text.isdecimal() for reading in readings):
            return _fraction(readings[0], readings[1], writing.doubt)
        whole = self._read_line(writing, rules)
        values = sum(bool(re.search(r"\d", reading.text)) for reading in standing)
        if values > 1 and "/" not in whole.text and not writing.loose:
            return replace(whole, doubt=Doubt.TWO_VALUES)
        return whole

    def _read_line(self, writing: Writing, rules: Grammar) -> Reading:
        for effort, opinions in self.opinions(writing, rules):
            reading = Reading(self._calibrations[effort].weigh(opinions))
            if reading.text and reading.confidence >= ENOUGH.get(effort, 0) and not writing.loose:
                break
        clearest = max(opinions, key=lambda opinion: opinion.texts.get(reading.text, 0)).plainest
        alternatives = tuple(
            Alternative(grammar.with_marks(each.text, clearest), each.probability)
            for each in reading.alternatives
        )
        doubt = writing.doubt or _doubt(opinions, reading)
        return Reading(alternatives or (Alternative(clearest or DOODLE, 0.0),), doubt)


def _fraction(above: Reading, below: Reading, doubt: Doubt | None) -> Reading:
    pairs = [
        Alternative(f"{top.text}/{bottom.text}", top.probability * bottom.probability)
        for top, bottom in product(above.alternatives[:4], below.alternatives[:4])
    ]
    pairs.sort(key=lambda pair: -pair.probability)
    return Reading(tuple(pairs), doubt or above.doubt or below.doubt)


def _doubt(opinions: list[Opinion], reading: Reading) -> Doubt | None:
    seen = opinions[0].plainest
    sense = sum(opinion.sense for opinion in opinions) / len(opinions)
    if sense < 0.3 and (seen == GAP or re.search(rf"\d.*{GAP}.*\d", seen)):
        return Doubt.TWO_VALUES
    if sense < 0.01 and re.search(r"\d[A-Za-zµ°%/]+(\^\d)?\d", seen):
        return Doubt.TWO_VALUES
    if 2 * sum(DOODLE in opinion.plainest for opinion in opinions) > len(opinions):
        return Doubt.DRAWING
    if sense < 0.01 and 3 * sum(map(str.isalpha, seen)) > 2 * len(seen):
        return Doubt.WORDS
    if reading.confidence < LEAST_CONFIDENCE:
        return Doubt.ILLEGIBLE
    # Where ink reads as nothing, such as a value crossed out, the answer may stand elsewhere.
    return None if reading.text else Doubt.ILLEGIBLE
