"""The order of steps, from what their formulas name."""

from collections.abc import Iterable, Mapping, Sequence

Needs = Mapping[str, Sequence[str]]  # what is no key of it, such as a given, needs nothing


class CycleError(ValueError):
    def __init__(self, cycle: Sequence[str]) -> None:
        super().__init__(" → ".join(cycle))
        self.cycle = tuple(cycle)  # the first key stands at its end again


def in_order(needs: Needs) -> list[str]:
    """Each step after all that it needs, and otherwise as written (which graphlib would not keep).

    >>> in_order({"sigma": ["M", "W"], "M": ["F"], "W": [], "S": ["sigma"]})
    ['M', 'W', 'sigma', 'S']
    """
    done: dict[str, None] = {}
    for start in needs:
        path = {start: iter(needs[start])}
        while path:
            key = next(reversed(path))
            waiting = next((n for n in path[key] if n in needs and n not in done), None)
            if waiting is None:
                done[key] = None
                del path[key]
            elif waiting in path:
                keys = list(path)
                raise CycleError([*keys[keys.index(waiting) :], waiting])
            else:
                path[waiting] = iter(needs[waiting])
    return list(done)


def reachable(needs: Needs, starts: Iterable[str]) -> set[str]:
    """The starts, and all that they need directly or through other steps."""
    found = set(starts)
    waiting = list(found)
    while waiting:
        new = set(needs.get(waiting.pop(), ())) - found
        found |= new
        waiting += new
    return found
