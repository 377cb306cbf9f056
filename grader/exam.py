"""A rubric with its work folder. Marks are derived anew only where something has changed."""

import threading
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Self

from grader.assembly.decided import basis_of
from grader.assembly.paper import Form
from grader.assembly.pile import Evidence, assemble
from grader.class_marker import ClassMarker
from grader.decisions import AboutAnswer, Basis, Decision, Ruling
from grader.layout import Printing
from grader.marked import MarkedClass
from grader.phrases import some_of
from grader.scripts import Pile
from grader.store import Store
from grader.store.standing import Standing
from grader.store.store import DATABASE
from rubrics.loader import load_rubric
from rubrics.model import Rubric
from solutions.errors import InputError


def work_folder(rubric_path: Path, work: Path | None = None) -> Path:
    return work or rubric_path.with_suffix("" if rubric_path.suffix else ".work")


def _where_to_look(rubric_path: Path) -> str:
    """Advice for one whose work folder is missing, as after a typo or renaming the rubric."""
    beside = sorted(str(file.parent) for file in rubric_path.parent.glob(f"*/{DATABASE}"))
    found = f" (beside the rubric: {some_of(beside)})" if beside else ""
    return (
        f"If the exam's work is elsewhere{found}, name that folder with --work. "
        "Otherwise run grader sheets and grader grade first."
    )


class Exam:
    """May be shared between threads, and sees what other processes write."""

    def __init__(self, rubric: Rubric, store: Store) -> None:
        self.store = store
        self.work = store.folder
        self._lock = threading.RLock()
        self._marker = ClassMarker(rubric)
        self._standing = Standing()
        self._evidence: tuple[int, Evidence] | None = None
        self._pile: tuple[object, Pile] | None = None
        self._marked: tuple[tuple[int, int], MarkedClass] | None = None

    @classmethod
    def open(cls, rubric_path: Path, work: Path | None = None, *, create: bool = True) -> Self:
        """With `create`, makes the work folder if there is none, but not for a faulty rubric."""
        rubric, folder = load_rubric(rubric_path), work_folder(rubric_path, work)
        if not (create or (folder / DATABASE).exists()):
            raise InputError(f"{folder}: this is no work folder. {_where_to_look(rubric_path)}")
        return cls(rubric, Store(folder))

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.store.close()

    @property
    def rubric(self) -> Rubric:
        return self._marker.rubric

    def use_rubric(self, rubric: Rubric) -> None:
        with self._lock:
            self._marker, self._pile, self._marked = ClassMarker(rubric, self._marker), None, None

    def printing(self) -> Printing | None:
        return self.evidence().printing

    def evidence(self) -> Evidence:
        with self._lock:
            self._catch_up()
            assert self._evidence is not None
            return self._evidence[1]

    def pile(self) -> Pile:
        """The scripts and pages, before what people read in single boxes."""
        with self._lock:
            self._catch_up()
            return self._pile_for(self.rubric)

    def decisions(self) -> Mapping[str, Decision]:
        """The decisions that stand, by subject."""
        with self._lock:
            self._catch_up()
            return dict(self._standing.by_subject)

    def mark(self, rubric: Rubric | None = None) -> MarkedClass:
        """The class as it stands. Another `rubric` gives a what-if and changes nothing."""
        with self._lock:
            version = self._catch_up()
            if rubric is not None and rubric is not self.rubric:
                what_if = ClassMarker(rubric, self._marker)
                return what_if.mark(self._pile_for(rubric), self._standing)
            if self._marked is None or self._marked[0] != version:
                pile = self._pile_for(self.rubric)
                self._marked = version, self._marker.mark(pile, self._standing)
            return self._marked[1]

    def decide(self, rulings: Sequence[tuple[Ruling, int | None]], who: str) -> list[Decision]:
        """Log rulings with what they rest on: all of them, or none if one is stale.

        Each comes with the id of the decision that the person saw standing, None, or `ANY`.
        """
        with self._lock:
            return self.store.decide_all(
                [(ruling, self._basis(ruling), expected) for ruling, expected in rulings], who
            )

    def _basis(self, ruling: Ruling) -> Basis:
        if not isinstance(ruling, AboutAnswer):
            return Basis()
        marked = self.mark().by_key.get(ruling.script)
        if marked is None:
            raise InputError(f"There is no script {ruling.script}. Nothing was saved.")
        return basis_of(ruling, marked.script, self.rubric)

    def _catch_up(self) -> tuple[int, int]:
        evidence_version, _ = self.store.version()
        if self._evidence is None or self._evidence[0] != evidence_version:
            store = self.store
            evidence = Evidence(store.printing(), store.pages(), store.typed_work(), store.roster())
            self._evidence = evidence_version, evidence
            self._standing = Standing()  # erasing a student also takes lines out of the log
        self._standing.update(self.store.log(after=self._standing.version))
        return evidence_version, self._standing.version

    def _pile_for(self, rubric: Rubric) -> Pile:
        assert self._evidence is not None
        evidence_version, evidence = self._evidence
        # Most edits of a rubric change neither its boxes nor its givens, and so not the pile.
        source = (
            evidence_version,
            self._standing.arrangement_version,
            Form.of(rubric),
            rubric.givens,
            rubric.varying,
        )
        if self._pile is not None and self._pile[0] == source:
            return self._pile[1]
        pile = assemble(rubric, evidence, list(self._standing.arrangements.values()))
        if rubric is self.rubric:
            self._pile = source, pile
        return pile
