"""How often a random wrong number finds credit by luck, and how fast a class is marked."""

import argparse
import json
import time
from collections.abc import Iterator
from contextlib import contextmanager
from random import Random

from grader.class_marker import collection_paused
from grader.evidence import Alternative, Answer, Reading
from grader.marking.marker import Marker
from grader.marking.model import Rule
from grader.simulation.students import simulate_answers
from rubrics.loader import parse_rubric
from rubrics.model import Rubric
from rubrics.variants import draw_givens

STEPS = 60
Answers = dict[str, Answer]


def chain(tolerance_at_30: str = "1%") -> Rubric:
    """One task in which every step follows from one, two or three earlier ones."""
    formulas = (
        "{a}*k",
        "sqrt({a}^2+{b}^2)/k",
        "({a}+2*{b}+{c})/3.7",
        "{a}*sqrt({b}/{c})",
        "0.8*{a}",
    )
    steps: dict[str, object] = {}
    for n in range(1, STEPS + 1):
        a, b, c = (f"F{n - back}" if n > back else "F" for back in (1, 3, 7))
        formula = formulas[(n - 1) % len(formulas)].format(a=a, b=b, c=c)
        tolerance = tolerance_at_30 if n == 30 else "1%"
        steps[f"F{n}"] = {"formula": formula, "unit": "N", "points": 1, "tolerance": tolerance}
    given = {"F": {"from": "2000 N", "to": "9000 N", "step": "10 N"}, "k": 1.31}
    return parse_rubric(json.dumps({"tasks": [{"id": "t", "given": given, "steps": steps}]}))


def typed(texts: dict[str, str]) -> Answers:
    return {box: Answer(Reading.certain(text)) for box, text in texts.items()}


def scanned(texts: dict[str, str], rng: Random) -> Answers:
    """Readings with three rivals each; one in ten is less than 90 % sure."""

    def reading(text: str) -> Reading:
        places = [index for index, sign in enumerate(text) if sign.isdigit()]
        if not places:
            return Reading.certain(text)
        doubt = 10 ** rng.uniform(-3.5, -0.7)
        rivals = (
            Alternative(
                f"{text[:at]}{(int(text[at]) + rank) % 10}{text[at + 1 :]}", doubt / 2**rank
            )
            for rank, at in enumerate(rng.choices(places, k=3), 1)
        )
        return Reading((Alternative(text, 1 - doubt), *rivals))

    return {box: Answer(reading(text), handwritten=True) for box, text in texts.items()}


def luck(rubric: Rubric, students: int, factor: float) -> str:
    """An answer is replaced by a number within `factor` of what follows, to three digits."""
    marker, rng, found = Marker(rubric), Random(1), []
    for name, numbers in (("early", range(2, 12)), ("late", range(STEPS - 9, STEPS + 1))):
        lucky = tries = 0
        for sheet in range(1, students + 1):
            givens = draw_givens(rubric, sheet)
            answers = typed(simulate_answers(rubric, givens, rng))
            marks = marker.mark(givens, answers).marks
            for key in (f"t.F{number}" for number in rng.sample(numbers, 3)):
                target, reference = marks[key].reason.target, marks[key].reason.reference
                centre = float(target.value if target else reference or 0)
                guess = f"{centre * factor ** rng.uniform(-1, 1):.2e} N"
                mark = marker.mark(givens, answers | typed({key: guess})).marks[key]
                if mark.reason.rule is not Rule.REFERENCE:  # that would be no wrong number
                    tries += 1
                    lucky += bool(mark.points)
        found.append(f"{name} {100 * lucky / tries:.2f} % of {tries}")
    return ", ".join(found)


@contextmanager
def timed(what: str) -> Iterator[None]:
    start = time.process_time()
    with collection_paused():
        yield
    print(f"{what}: {time.process_time() - start:.2f} s of processor time")


def speed(rubric: Rubric, students: int) -> None:
    rng = Random(2)
    givens = [draw_givens(rubric, sheet) for sheet in range(1, students + 1)]
    texts = [simulate_answers(rubric, each, rng) for each in givens]
    for kind in ("typed", "scanned"):
        answers = [typed(each) if kind == "typed" else scanned(each, rng) for each in texts]
        marker, tuned = Marker(rubric), Marker(chain(tolerance_at_30="5%"))
        with timed(f"{students} x {STEPS}, {kind}"):
            markings = [
                marker.work_through(*each, {}, {}) for each in zip(givens, answers, strict=True)
            ]
        with timed("  again after one tolerance has changed"):
            markings += [tuned.remark(marking) for marking in markings]
        markings.clear()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=2000)
    parser.add_argument("--only", choices=["luck", "speed"])
    arguments = parser.parse_args()
    rubric = chain()
    if arguments.only != "speed":
        for factor in (10, 2):
            print(f"luck within a factor of {factor}: {luck(rubric, arguments.students, factor)}")
    if arguments.only != "luck":
        speed(rubric, arguments.students)


if __name__ == "__main__":
    main()
