"""Marks a whole pile under one rubric, and again only those scripts that have changed."""

import gc
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.assembly.bonus import bonus_points
from grader.assembly.decided import apply_decisions
from grader.decisions import Release
from grader.marked import MarkedClass, MarkedScript
from grader.marking.marker import Marker, Marking
from grader.scripts import PageState, Pile, Script
from grader.store.standing import Standing
from rubrics.model import Rubric


@dataclass(frozen=True, slots=True)
class _Kept:
    script: Script  # before decisions were put in
    decisions_version: int
    marked: MarkedScript
    marking: Marking


class ClassMarker:
    def __init__(self, rubric: Rubric, earlier: "ClassMarker | None" = None) -> None:
        """What an `earlier` marker found is redone only where the two rubrics differ."""
        self.rubric = rubric
        self._marker = Marker(rubric)
        self._kept: dict[str, _Kept] = earlier._kept if earlier else {}
        self._pile: Pile | None = None
        self._bonus: Mapping[str, Fraction] = {}
        self._papers: Mapping[str, str] = earlier._papers if earlier else {}

    def mark(self, pile: Pile, standing: Standing) -> MarkedClass:
        if pile is not self._pile:
            self._bonus = bonus_points(self.rubric, pile.roster)
            papers = _second_scans(pile)
            if papers != self._papers:
                self._kept = {
                    k: kept for k, kept in self._kept.items() if not kept.decisions_version
                }
            self._pile, self._papers = pile, papers
        with collection_paused():
            self._kept = {script.key: self._keep(script, standing) for script in pile.scripts}
        scripts = tuple(kept.marked for kept in self._kept.values())
        decided = replace(pile, scripts=tuple(marked.script for marked in scripts))
        return MarkedClass(self.rubric, decided, scripts, standing.by_subject.get(Release.SUBJECT))

    def _keep(self, script: Script, standing: Standing) -> _Kept:
        version, kept = standing.script_version[script.key], self._kept.get(script.key)
        if kept and kept.decisions_version != version:
            kept = None
        if kept and kept.script is not script:
            kept = replace(kept, script=script) if kept.script == script else None
        if kept and kept.marking.rubric is self.rubric:
            return kept
        decisions = standing.by_script[script.key].values()
        decided = apply_decisions(script, decisions, self.rubric, self._papers)
        if kept:
            marking = self._marker.remark(kept.marking)
        else:
            marking = self._marker.work_through(
                script.givens, decided.script.answers, decided.checklists, decided.overrides
            )
        marked = MarkedScript(decided.script, marking.marks, flagged=decided.flagged)
        return _Kept(script, version, self._graded(marked), marking)

    def _graded(self, marked: MarkedScript) -> MarkedScript:
        if (scale := self.rubric.grades) is None:
            return marked
        marks = marked.marks
        bonus = self._bonus.get(marked.script.identity.student or "", Fraction(0))
        grade = None if marks.pending else scale.grade_for(marks.points, bonus)
        return replace(marked, bonus=scale.counted_bonus(marks.points, bonus), grade=grade)


@contextmanager
def collection_paused() -> Iterator[None]:
    """Marking makes millions of small objects and no cycles; searching them for any is wasted."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _second_scans(pile: Pile) -> dict[str, str]:
    """The id of the placed scan, by the id of each duplicate of it."""
    placed = {
        (page.sheet, page.page, page.copy): page.scan.id
        for page in pile.pages
        if page.state is PageState.PLACED
    }
    return {
        page.scan.id: placed[place]
        for page in pile.pages
        if page.state is PageState.DUPLICATE
        and (place := (page.sheet, page.page, page.copy)) in placed
    }
