"""Hands each browser tab the next few lots of a queue."""

from collections import Counter
from collections.abc import Callable
from itertools import chain
from typing import Annotated

from pydantic import Field

from grader.review.queues import Lot, Queue
from grader.review.state import State
from grader.review.views import Json, step_title
from grader.review.web import Call, Form, Name

IN_HAND = 3  # the one on the screen, and two whose pictures are loading


class Tab(Form):
    tab: Name


class Wish(Tab):
    keep: Annotated[tuple[Name, ...], Field(max_length=IN_HAND)] = ()  # lots that stay in front
    later: Annotated[tuple[Name, ...], Field(max_length=5000)] = ()  # lots that go to the back
    step: Name = ""  # to go on with


def hand_out(call: Call, wish: Wish, queue: Queue, view: Callable[[State, Lot], Json]) -> Json:
    desk, who = call.desk, call.person.name
    state = desk.state()
    lots = state.lots(queue)
    kept, later = (
        dict.fromkeys(key for key in map(desk.aliases.key, aliases) if key in lots)
        for aliases in (wish.keep, wish.later)
    )
    wanted = chain(
        kept,
        (key for key, lot in lots.items() if lot.step == wish.step and key not in later),
        (key for key in lots if key not in later),
        later,
    )
    keys = desk.leases.take(who, wish.tab, wanted, IN_HAND)
    left: Counter[str] = Counter()
    for lot in lots.values():
        left[lot.step] += len(lot.boxes)
    return {
        "lots": [{"id": desk.aliases.of(key)} | view(state, lots[key]) for key in keys],
        "left": left.total(),
        "steps": [
            {"step": step, "title": step_title(state.notation, step), "left": count}
            for step, count in left.items()
        ],
        "held": desk.leases.holders(who, wish.tab, lots.__contains__),
    }


def hand_back(call: Call, form: Tab) -> Json:
    call.desk.leases.release(call.person.name, form.tab)
    return {}
