from random import Random

import pytest

from grader.evidence import WITHOUT_PAGE, Alternative, Answer, Doubt, Reading, TypedWork
from grader.simulation import simulate_answers
from support.feedback import rubric_text, typed_exam
from support.review import Team

DOUBTS = [doubt for doubt in Doubt if doubt not in WITHOUT_PAGE]
NONSENSE = ["?", "two words", "6306-2RS", "Z/q", "1 2 3", ""]


def troubled(text, rng):
    other = rng.choice([*NONSENSE, f"1{text}"])
    return rng.choice(
        [
            *[Reading.certain(text)] * 3,
            Reading.certain(other),
            Reading((Alternative(text, 0.6), Alternative(other, 0.3))),
            Reading((Alternative(text, 0.5),), rng.choice(DOUBTS)),
        ]
    )


@pytest.mark.parametrize("seed", range(3))
def test_whatever_is_pending_and_whatever_tutors_say_the_queues_come_to_an_end(tmp_path, seed):
    rng = Random(seed)
    with typed_exam(tmp_path, rubric_text(), {}) as exam:
        for student in "1234":
            texts = simulate_answers(exam.rubric, {}, rng)
            answers = {box: Answer(troubled(text, rng), True) for box, text in texts.items()}
            exam.store.add_typed_work([TypedWork(student, "d", "a.csv", answers)])
        tutor, asked = Team(exam).a, set()
        while lots := tutor.lots("readings") or tutor.lots("marking"):
            lot = lots[0]
            assert lot["id"] not in asked
            asked.add(lot["id"])
            seen = [each["seen"] for each in (lot, *lot.get("equal", ()))]
            if "equal" not in lot:
                text = rng.choice([*NONSENSE, *[each["text"] for each in lot["alternatives"]] * 5])
                tutor.post("/api/transcribe", answer=seen[0], text=text)
            elif lot["items"]:
                tutor.post("/api/checklist", answers=seen, items=[])
            else:
                tutor.post("/api/override", answers=seen, points=rng.choice(["0", "50%", "100%"]))
        assert len(asked) > 10
        assert exam.mark().pending == 0
        for script in exam.mark().by_key:
            assert tutor.get("/api/student", script=script)["grade"]
