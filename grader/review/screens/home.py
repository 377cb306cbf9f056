"""What is left to do."""

from collections import Counter

from grader.own_paper.editing import is_own_paper
from grader.review.handout import hand_back
from grader.review.views import Json
from grader.review.web import Call, get, post


def status(call: Call) -> Json:
    """Asked for every few seconds, so it holds only what is cheap."""
    desk = call.desk
    state = desk.state()
    return {
        "title": state.rubric.title,
        "language": state.rubric.language,
        "name": call.person.name,
        "examiner": call.person.examiner,
        "own_paper": is_own_paper(state.printing),
        "to_do": state.to_do,
        "rubric_fault": desk.rubric_file.fault,
        "results_fault": desk.results.fault,
        "progress": desk.progress,
    }


def home(call: Call) -> Json:
    marked = call.desk.state().marked
    return {
        "students": len(marked.scripts),
        "finished": sum(not script.marks.pending for script in marked.scripts),
        "answers": len(marked.scripts) * len(marked.rubric.asked),
        "pending": marked.pending,
        "pages": Counter(page.state for page in marked.pile.pages),
        "released": marked.released,
        "notices": (*marked.rubric.notices, *marked.pile.notices),
    }


ROUTES = [get("/api/status", status), get("/api/home", home), post("/api/leave", hand_back)]
