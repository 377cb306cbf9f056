"""One step on the tuning screen: its settings, the class's answers, and what they suggest."""

import math
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from statistics import median

from grader.marked import MarkedClass
from grader.marking.model import Rule, Status
from grader.reporting.clusters import Cluster, find_clusters, find_near_misses, shots_at
from grader.review import views
from grader.review.answers import has_key
from grader.review.queues import checklist_of, has_words
from grader.review.state import State
from grader.review.views import Json, rich
from grader.sheets.places import boxes_of
from rubrics import model
from rubrics.model import NumberStep, Rubric, Step, Void
from solutions.numbers import typed_points

MOST_SUGGESTIONS = 12
_VOID = {None: "false", Void.DROPPED: "true", Void.FULL: "full"}


def step_list(state: State) -> list[Json]:
    notation, scripts = state.notation, state.marked.scripts
    return [
        {
            "step": step.key,
            "task": rich(notation.task_title(state.rubric.task(step.task))),
            "title": rich(notation.step_title(step)),
            "statuses": Counter(script.marks.marks[step.key].status for script in scripts),
        }
        for step in state.rubric.asked
    ]


def step_view(state: State, marked: MarkedClass, key: str) -> Json | None:
    """`marked` may be a what-if, in which the step need not be asked any more."""
    step = marked.rubric.steps.get(key)
    if step is None or not step.asked or key not in state.rubric.steps:
        return None
    checklist = checklist_of(step, boxes_of(step)[-1])
    clusters = (_cluster(marked.rubric, step, cluster) for cluster in find_clusters(marked, key))
    view = views.heading(state.notation, key) | {
        "settings": dict(_settings(state, step)),
        "void": _VOID[step.void],
        "items": [
            {
                "id": i.id,
                "text": rich(state.notation.prose(i.text)),
                "points": _points(state, i.points),
            }
            for i in (checklist.items if checklist else ())
        ],
        "statuses": Counter(script.marks.marks[key].status for script in marked.scripts),
        "clusters": [c for c in clusters if c["mistake"] or c["accept"]],
        "accepted": _accepted_by_hand(marked, step) if has_key(step, boxes_of(step)[-1]) else [],
    }
    return view | (_numbers(state, marked, step) if isinstance(step, NumberStep) else {})


def _settings(state: State, step: Step) -> Iterator[tuple[str, str]]:
    yield "points", _points(state, step.points)
    if isinstance(step, NumberStep) and not step.exact:
        yield "tolerance", step.tolerance.text
        yield "digits", str(step.digits)
    if isinstance(step, model.ComputedStep):
        yield "follow_on", f"{_points(state, 100 * step.follow_on)}%"
    if isinstance(step, NumberStep | model.ChoiceStep) and step.unit and step.unit.text:
        yield "unit_penalty", f"{_points(state, 100 * step.unit_penalty)}%"


def _points(state: State, points: Fraction) -> str:
    return typed_points(points, state.rubric.language)


def _numbers(state: State, marked: MarkedClass, step: NumberStep) -> Json:
    shots = [shot for shot in shots_at(marked, step.key) if shot.target]
    shots = [shot for shot in shots if math.isfinite(shot.value / shot.target)]
    widths = [step.tolerance.width(shot.target) / abs(shot.target) for shot in shots]
    near = find_near_misses(marked, step.key)
    percent = math.ceil(near.tolerance * 1000) / 10 if near else 0
    return {
        "formula": rich(
            (state.notation.symbol(step.key), " = ", state.notation.formula(step.formula))
        ),
        "band": 0 if step.exact or not widths else median(widths),
        "shots": [(shot.ratio, shot.status, shot.text, shot.script) for shot in shots],
        "near": near and {"count": len(near.scripts), "tolerance": f"{percent:g}%"},
    }


def _cluster(rubric: Rubric, step: Step, cluster: Cluster) -> Json:
    """`mistake` and `accept` are what the rubric would have to say, where it can."""
    mistake = accept = None
    if isinstance(step, NumberStep):
        # A multiple of the step's own formula holds on every sheet and for follow-on values.
        multiple = cluster.factor and f"{cluster.factor:.4g}*{step.name}"
        value = None
        if cluster.value is not None:
            value = f"{step.unit.from_si(cluster.value):.5g} {step.unit.text}".strip()
        mistake = multiple or value
        accept = mistake if rubric.varies else value or multiple
    elif isinstance(step, model.FormulaStep):
        mistake = accept = cluster.text
    elif isinstance(step, model.DesignationStep | model.ChoiceStep):
        accept = cluster.text
    return {
        "count": len(cluster.scripts),
        "text": cluster.text,
        "factor": cluster.factor,
        "mistake": mistake,
        "accept": accept,
    }


def _accepted_by_hand(marked: MarkedClass, step: Step) -> list[Json]:
    """Texts that earned points from a person, and may join the key."""
    box, counts = boxes_of(step)[-1], Counter[tuple[str, str]]()
    for script in marked.scripts:
        mark, answer = script.marks.marks[step.key], script.script.answers.get(box)
        if not answer or answer.reading.doubt or not has_words(answer.reading.text):
            continue
        met = [item.id for item in mark.reason.items if item.met]
        if mark.reason.rule is Rule.CHECKLIST and len(met) == 1:
            counts[answer.reading.text, met[0]] += 1
        elif mark.decided and mark.status is Status.CORRECT and not checklist_of(step, box):
            counts[answer.reading.text, ""] += 1
    known = _spellings(step, box)
    return [
        {"text": text, "item": item, "count": count}
        for (text, item), count in counts.most_common()
        if text.casefold() not in known
    ][:MOST_SUGGESTIONS]


def _spellings(step: Step, box: str) -> set[str]:
    texts: list[str] = []
    if key := checklist_of(step, box):
        texts = [text for item in key.items for text in (item.text, *item.synonyms)]
    elif isinstance(step, model.DesignationStep):
        texts = list(step.accepted)
    elif isinstance(step, model.FormulaStep):
        texts = [formula.text for formula in step.accepted]
    elif isinstance(step, model.ChoiceStep):
        texts = list(map(str, step.also))
    return {text.casefold() for text in texts}
