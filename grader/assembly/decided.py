"""What people said about single answers, put into a script, and whether it still holds."""

import hashlib
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from grader.decisions import AboutAnswer, Basis, Checklist, Decision, Override, Transcription
from grader.evidence import Answer, Doubt, Reading
from grader.marked import Change, Flag
from grader.scripts import Script
from rubrics import model
from rubrics.model import Rubric


@dataclass(frozen=True, slots=True)
class Decided:
    script: Script
    checklists: Mapping[str, Checklist]
    overrides: Mapping[str, Override]
    flagged: tuple[Flag, ...]


def basis_of(ruling: AboutAnswer, script: Script, rubric: Rubric) -> Basis:
    return Basis(script.evidence.get(_box_of(ruling), ""), _step_digest(ruling, rubric))


def apply_decisions(
    script: Script, decisions: Iterable[Decision], rubric: Rubric, papers: Mapping[str, str]
) -> Decided:
    """`papers` maps the id of a second scan to that of the placed scan of the same paper."""
    transcribed: dict[str, Answer] = {}
    checklists: dict[str, Checklist] = {}
    overrides: dict[str, Override] = {}
    flagged = []
    for decision in decisions:
        ruling = decision.ruling
        if not isinstance(ruling, AboutAnswer):
            continue
        then, now = decision.basis, basis_of(ruling, script, rubric)
        # What was read from the paper itself, before any scan of it, is not overtaken by one.
        if then.evidence and papers.get(then.evidence, then.evidence) != now.evidence:
            flagged.append(Flag(decision, Change.EVIDENCE, applied=isinstance(ruling, Override)))
            if not flagged[-1].applied:
                continue
        elif then.step and then.step != now.step:
            flagged.append(Flag(decision, Change.STEP, applied=True))
        match ruling:
            case Transcription():
                transcribed[ruling.box] = _transcribed(script, ruling)
            case Checklist():
                checklists[ruling.step] = ruling
            case Override():
                overrides[ruling.step] = ruling
    if transcribed:
        answers = {**script.answers, **transcribed}
        script = replace(script, answers=answers, transcribed=frozenset(transcribed))
    return Decided(script, checklists, overrides, tuple(flagged))


def _box_of(ruling: AboutAnswer) -> str:
    return ruling.box if isinstance(ruling, Transcription) else ruling.step


def _transcribed(script: Script, ruling: Transcription) -> Answer:
    reading, before = Reading.certain(ruling.text), script.answers.get(ruling.box)
    if before and ruling.text and before.reading.doubt is Doubt.VARIANT_UNKNOWN:
        reading = replace(reading, doubt=Doubt.VARIANT_UNKNOWN)
    return Answer(reading, handwritten=before.handwritten if before else False)


def _step_digest(ruling: AboutAnswer, rubric: Rubric) -> str:
    """Of what the person had before them. Stored with decisions, so its parts must not change.

    Tolerances and the points of items are left out: tuning them is meant to reach everyone.
    """
    step = rubric.steps.get(_box_of(ruling)) or rubric.steps.get(_box_of(ruling).rpartition(".")[0])
    if step is None or not step.asked:
        return "gone"
    parts: list[object] = [step.text]
    if isinstance(step, model.ComputedStep) and step.formula:
        parts.append("".join(step.formula.text.split()))
    if isinstance(step, model.OptionsStep):
        parts += [option.text for option in step.options]
    if isinstance(step, model.GridStep):
        parts += [row.text for row in step.rows] + [column.text for column in step.columns]
    if isinstance(ruling, Override):
        parts.append(step.points)
    if isinstance(ruling, Checklist) and isinstance(step, model.ChecklistStep):
        parts += sorted(item.id for item in step.items)
    elif isinstance(ruling, Checklist):
        # A key may grow without touching those who were marked by it.
        key = step.answer_key if isinstance(step, model.ListStep) else getattr(step, "reason", None)
        parts += sorted({item.id for item in key.items} & set(ruling.items)) if key else []
    return hashlib.blake2b("\n".join(map(str, parts)).encode(), digest_size=8).hexdigest()
