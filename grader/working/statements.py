"""Answers in running text that are no numbers: verdicts, designations, options and words."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from grader.evidence import Alternative, Doubt, Reading
from grader.marking.spelling import fold
from grader.marking.verdicts import parse_verdict
from grader.working.markup import to_plain
from grader.working.outline import heading_of, without_point_marks
from rubrics import model
from rubrics.model import Rubric, Step

_LABELLED = re.compile(r"\s*([^:=\n]{1,120}?)\s*(?::|=|(?<=\?))\s*(\S.*?)[\s.]*")
_DENIES = re.compile(
    r"\b(?:nein|nicht|not|no|fails?|versagt|unzulässig|ungenügend|n\.? ?i\.? ?o)\b", re.IGNORECASE
)
_AFFIRMS = re.compile(
    r"\b(?:ja|yes|ok|i\. ?o|erfüllt|erbracht|hält|holds|reicht|ausreichend|sufficient|safe|genügt"
    r"|satisfied|gegeben ist|zulässig|passt|in ordnung)\b",
    re.IGNORECASE,
)
_LINES_TO_A_VERDICT = 3
_LONGEST_PASSAGE = 300
_MOST_CANDIDATES = 4


@dataclass(frozen=True, slots=True)
class _Line:
    text: str
    end: int  # in the source
    task: int | None
    part: str


def offered(texts: Iterable[str], doubt: Doubt) -> Reading:
    """Candidates for a person, the likeliest first."""
    distinct = list(dict.fromkeys(texts))[:_MOST_CANDIDATES]
    alternatives = tuple(Alternative(text, 1 / (len(distinct) + 1)) for text in distinct)
    return Reading(alternatives, doubt if distinct else Doubt.NOT_FOUND)


class Statements:
    """Of one piece of working."""

    def __init__(self, rubric: Rubric, text: str) -> None:
        self._rubric = rubric
        self._lines = _lines(text)
        self._labelled: dict[str, list[tuple[_Line, str]]] = defaultdict(list)
        for line in self._lines:
            if found := _LABELLED.fullmatch(line.text):
                self._labelled[fold(found[1])].append((line, found[2]))

    def reading(self, step: Step, last_input: int | None) -> Reading:
        """`last_input` is where the last result stands that a verdict rests on."""
        said = self._said_by_name(step)
        match step:
            case model.VerdictStep():
                if said and len(verdicts := set(map(parse_verdict, said)) - {None}) == 1:
                    return Reading.certain("yes" if verdicts.pop() else "no")
                return offered(self._verdicts(said, last_input), Doubt.SUGGESTED)
            case model.ChoiceStep() | model.DesignationStep():
                pattern = _pattern_of(step)
                if named := {each for text in said for each in pattern.findall(text)}:
                    return _one_of(sorted(named))
                lines = self._lines_in(step) or self._lines
                anywhere = (each for line in lines for each in pattern.findall(line.text))
                return offered([*said, *anywhere], Doubt.SUGGESTED)
            case model.ChecklistStep():
                return Reading(doubt=Doubt.DRAWING)
        if said and not isinstance(step, model.ListStep):
            return _one_of(said)
        passage = " ".join(line.text.strip() for line in self._lines_in(step))
        short = [passage] if 0 < len(passage) <= _LONGEST_PASSAGE else []
        return offered([*said, *short], Doubt.SUGGESTED)

    def _said_by_name(self, step: Step) -> list[str]:
        """What follows the step's name and a colon, where no other step has that name."""
        others = {
            name for other in self._rubric.asked if other is not step for name in _names(other)
        }
        names = (name for name in _names(step) if name not in others)
        return list(dict.fromkeys(text for name in names for _, text in self._labelled[name]))

    def _lines_in(self, step: Step) -> list[_Line]:
        tasks = [task.id for task in self._rubric.tasks]
        number = tasks.index(step.task) + 1
        return [
            line
            for line in self._lines
            if line.part == step.part and (line.task == number or (step.part and len(tasks) == 1))
        ]

    def _verdicts(self, said: Sequence[str], last_input: int | None) -> Iterable[str]:
        after = (line.text for line in self._lines if last_input and line.end >= last_input)
        for text in (*said, *list(after)[:_LINES_TO_A_VERDICT]):
            if _DENIES.search(text):
                return "no", "yes"
            if _AFFIRMS.search(text):
                return "yes", "no"
        return ()


def _lines(text: str) -> list[_Line]:
    plain = to_plain(text)
    lines, task, part = [], None, ""
    for line in re.finditer(r"[^\n]+", without_point_marks(plain.text)):
        heading = heading_of(line[0])
        if heading.task and heading.task != task:
            task, part = heading.task, ""
        part = heading.part or part
        if rest := line[0][heading.length :].strip():
            lines.append(_Line(rest, plain.origins[line.end() - 1], task, part))
    return lines


def _names(step: Step) -> list[str]:
    names = (step.key, step.name, step.symbol, step.label, step.text, *step.aliases)
    return [name for name in dict.fromkeys(map(fold, names)) if len(name) > 1]


def _one_of(texts: Sequence[str]) -> Reading:
    return Reading.certain(texts[0]) if len(texts) == 1 else offered(texts, Doubt.TWO_VALUES)


def _pattern_of(step: model.ChoiceStep | model.DesignationStep) -> re.Pattern[str]:
    """Whatever is built like the step's designations: any fit for `H7/s6`, any thread for `M12`."""
    examples = step.accepted if isinstance(step, model.DesignationStep) else step.candidates

    def like(run: re.Match[str]) -> str:
        if run[0].isdigit():
            return r"\d{3,5}" if len(run[0]) > 2 else r" ?\d{1,2}"
        return r"[A-Za-z]{1,2}" if run[0].isalpha() else f" ?{re.escape(run[0])} ?"

    shapes = {
        re.sub(r"\d+|[^\W\d_]+|.", like, example).removeprefix(" ?")
        for example in map(str, examples)
        if re.search(r"\d", example)
    }
    longest_first = sorted(shapes, key=lambda shape: (-len(shape), shape))
    return re.compile(rf"(?<![\w,.^{{])(?:{'|'.join(longest_first) or '(?!)'})(?![\w}}]|[.,]\d)")
