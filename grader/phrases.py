"""Counts and lists in the messages for the lecturer."""

from collections.abc import Iterable

MOST_LISTED = 8


def counted(number: int, thing: str) -> str:
    return f"{number:,} {thing}{'' if number == 1 else 's'}"


def some_of(things: Iterable[object]) -> str:
    names = list(map(str, things))
    more = f" and {len(names) - MOST_LISTED} more" if len(names) > MOST_LISTED else ""
    return ", ".join(names[:MOST_LISTED]) + more
