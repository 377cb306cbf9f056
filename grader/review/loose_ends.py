"""The pages and sheets that wait for a person. Pure."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.marked import MarkedClass
from grader.scripts import NamedBy, PageState, Script, SettledPage


@dataclass(frozen=True, slots=True)
class LooseEnds:
    """In the order in which they are best settled: each may do away with a later one."""

    unknown: Sequence[SettledPage]
    conflicts: Mapping[int, Sequence[SettledPage]]  # by sheet
    extra: Sequence[SettledPage]
    missing: Sequence[tuple[Script, int]]
    unnamed: Sequence[Script]

    @property
    def count(self) -> int:
        return sum(map(len, (self.unknown, self.conflicts, self.extra, self.missing, self.unnamed)))


def loose_ends(marked: MarkedClass) -> LooseEnds:
    conflicts: dict[int, list[SettledPage]] = defaultdict(list)
    # Not only the open ones: two people may have placed different papers as one page.
    for page in marked.pile.pages:
        if page.state is PageState.CONFLICT and page.sheet:
            conflicts[page.sheet].append(page)
    return LooseEnds(
        [page for page in marked.open_pages if page.state is PageState.UNKNOWN],
        dict(sorted(conflicts.items())),
        [page for page in marked.open_pages if page.state is PageState.EXTRA],
        [(script, page) for script in marked.pile.scripts for page in script.missing_pages],
        [
            script
            for script in marked.unnamed
            if not (script.sheet in conflicts and script.identity.named_by is NamedBy.COVER_MISSING)
        ],
    )
