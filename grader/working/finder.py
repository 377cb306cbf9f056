"""From a piece of working to an answer for every box that the rubric asks for."""

import hashlib
from bisect import bisect_right
from collections.abc import Mapping, Sequence
from itertools import accumulate

from grader.evidence import Alternative, Answer, Doubt, Reading, WrittenLine
from grader.layout import reason_box
from grader.working.clues import Clues
from grader.working.profiles import profiles_of, unit_givens
from grader.working.results import find_results
from grader.working.statements import Statements, offered
from grader.working.ties import Tie, tie_results
from rubrics.model import OptionsStep, Rubric, Step, VerdictStep

MAX_RESULTS = 3000
# With this, a value that earns full points stands, and any other goes to a person.
_UNSURE_OCR = 0.9

Spans = Sequence[tuple[int, int]]


class Finder:
    """Make one for a rubric and use it for the whole class."""

    def __init__(self, rubric: Rubric) -> None:
        self._rubric = rubric
        self._clues = Clues(profiles_of(rubric))
        self._unit_givens = unit_givens(rubric)
        questions = [(s.key, s.symbol, s.label, s.part, s.aliases, type(s)) for s in rubric.asked]
        seen = repr((list(self._clues.profiles.values()), questions))
        # Changes with every edit of the rubric that may change what is found.
        self.digest = hashlib.blake2b(seen.encode(), digest_size=8).hexdigest()

    def ties(self, text: str) -> Mapping[str, Tie]:
        results = find_results(text, self._unit_givens)
        return tie_results(self._clues, results if len(results) <= MAX_RESULTS else ())

    def answers(self, text: str, unsure: Spans = ()) -> dict[str, Answer]:
        """No answer is blank: a person decides that. `unsure` is where OCR may have erred."""
        ties, statements = self.ties(text), Statements(self._rubric, text)
        readings = {}
        for step in self._rubric.asked:
            if step.key in ties:
                readings[step.key] = _reading(ties[step.key], unsure)
                continue
            reading = statements.reading(step, _last_input(step, ties))
            if unsure and not reading.doubt:
                reading = offered([reading.text], Doubt.SUGGESTED)
            readings[step.key] = reading
            if isinstance(step, OptionsStep) and step.reason:
                readings[reason_box(step.key)] = Reading(doubt=Doubt.NOT_FOUND)
        return {box: Answer(reading) for box, reading in readings.items()}

    def suggestions(self, lines: Sequence[WrittenLine]) -> dict[str, Reading]:
        """By step. Free handwriting is never marked without a person."""
        ends = list(accumulate(len(line.text) + 1 for line in lines))
        suggestions = {}
        for key, tie in self.ties("\n".join(line.text for line in lines)).items():
            read = [lines[bisect_right(ends, each.start)].result for each in tie.candidates]
            readings = [each for each in read if each]
            if readings and tie.doubt is not Doubt.NOT_FOUND:
                shared = tuple(
                    Alternative(each.text, each.probability / len(readings))
                    for reading in readings
                    for each in reading.alternatives[: 1 if readings[1:] else None]
                )
                suggestions[key] = Reading(shared, tie.doubt or Doubt.SUGGESTED)
        return suggestions


def _reading(tie: Tie, unsure: Spans) -> Reading:
    if tie.doubt:
        return offered((result.text for result in tie.candidates), tie.doubt)
    [result] = tie.candidates
    # What follows directly may be the unit, misread beyond recognition.
    if any(start <= result.end and result.start < end for start, end in unsure):
        return Reading((Alternative(result.text, _UNSURE_OCR),))
    return Reading.certain(result.text)


def _last_input(step: Step, ties: Mapping[str, Tie]) -> int | None:
    inputs = (
        (ties[key] for key in step.needs if key in ties) if isinstance(step, VerdictStep) else ()
    )
    return max((tie.candidates[0].start for tie in inputs if tie.candidates), default=None)
