"""The script of a student whose answers came as text, from one file or several."""

import hashlib
from collections.abc import Mapping, Sequence, Set
from dataclasses import replace

from grader.evidence import Alternative, Answer, Doubt, Reading, TypedWork, student_key
from grader.scripts import Identity, NamedBy, Script


def typed_key(student: str) -> str:
    return f"typed-{student_key(student)}"


def typed_script(
    student: str, works: Sequence[TypedWork], givens: Mapping[str, str]
) -> tuple[Script, list[str]]:
    """Join a student's works, oldest first. Also gives a notice where two files disagree."""
    newest = _corrected(works)
    answers: dict[str, Answer] = {}
    files: dict[str, str] = {}
    notices = []
    for work in newest:
        for box_id, answer in work.answers.items():
            earlier = answers.get(box_id)
            if earlier is None or _weight(answer) > _weight(earlier):
                answers[box_id], files[box_id] = answer, work.file
            elif _disagree(earlier, answer):
                answers[box_id] = _both(earlier, answer)
                notices.append(
                    f"{work.file}: student {student} has {answer.reading.text!r} for {box_id}, but "
                    f"{earlier.reading.text!r} in {files[box_id]}. Choose one in grader review."
                )
    script = Script(
        typed_key(student),
        None,
        Identity(student, NamedBy.TYPED),
        givens,
        answers,
        evidence={box_id: _digest(answer) for box_id, answer in answers.items()},
    )
    return script, notices


def with_typed_answers(paper: Script, typed: Script) -> Script:
    """A sheet that a person gave to a student who also has typed answers. Those go first."""
    written = {
        box: answer
        for box, answer in typed.answers.items()
        if _weight(answer) == 2 or (_weight(answer) and not _weight(paper.answers.get(box, answer)))
    }
    return replace(
        paper,
        answers={**paper.answers, **written},
        evidence={**paper.evidence, **{box: typed.evidence[box] for box in written}},
        pages=(*paper.pages, *typed.pages),
        working=typed.working,
    )


def with_variant_unknown(script: Script, varying: Set[str]) -> Script:
    """Without the student's givens, any mark on a step that varies would be a guess."""
    doubted = {
        box: replace(answer, reading=replace(answer.reading, doubt=Doubt.VARIANT_UNKNOWN))
        for box, answer in script.answers.items()
        if box in varying and _weight(answer)
    }
    return replace(script, answers={**script.answers, **doubted})


def _corrected(works: Sequence[TypedWork]) -> list[TypedWork]:
    """A file that is taken in again under its name corrects the answers that it holds."""
    by_file: dict[str, TypedWork] = {}
    for work in works:
        earlier = by_file[work.file].answers if work.file in by_file else {}
        by_file[work.file] = replace(work, answers={**earlier, **work.answers})
    return list(by_file.values())


def _weight(answer: Answer) -> int:
    """Something written goes before a doubt, and a doubt before a blank."""
    reading = answer.reading
    if reading.doubt in (Doubt.NOT_FOUND, Doubt.SUGGESTED):
        return 1
    return 2 if reading.text else 1 if reading.doubt else 0


def _disagree(one: Answer, other: Answer) -> bool:
    return _weight(other) == 2 and one.reading.text != other.reading.text


def _both(one: Answer, other: Answer) -> Answer:
    texts = dict.fromkeys([other.reading.text, *(a.text for a in one.reading.alternatives)])
    return Answer(Reading(tuple(Alternative(t, 1 / len(texts)) for t in texts), Doubt.TWO_VALUES))


def _digest(answer: Answer) -> str:
    texts = "\n".join(alternative.text for alternative in answer.reading.alternatives)
    return hashlib.blake2b(texts.encode(), digest_size=8).hexdigest()
