"""The decisions that stand, kept up to date from the log without reading it all again."""

from collections import defaultdict
from collections.abc import Iterable

from grader.decisions import AboutAnswer, Arrangement, Decision


class Standing:
    """Each `*_version` is the id of the last line of the log that touched that part."""

    def __init__(self) -> None:
        self.version = 0
        self.by_subject: dict[str, Decision] = {}
        self.arrangements: dict[str, Arrangement] = {}
        self.arrangement_version = 0
        self.by_script: dict[str, dict[str, Decision]] = defaultdict(dict)
        self.script_version: dict[str, int] = defaultdict(int)

    def update(self, lines: Iterable[Decision]) -> None:
        for line in lines:
            self.version = line.id
            before = self.by_subject.pop(line.subject, None)
            if before:
                self._withdraw(before)
            if line.ruling:
                self._enter(line)

    def _withdraw(self, decision: Decision) -> None:
        if isinstance(ruling := decision.ruling, Arrangement):
            del self.arrangements[decision.subject]
            self.arrangement_version = self.version
        elif isinstance(ruling, AboutAnswer):
            del self.by_script[ruling.script][decision.subject]
            self.script_version[ruling.script] = self.version

    def _enter(self, decision: Decision) -> None:
        self.by_subject[decision.subject] = decision
        if isinstance(ruling := decision.ruling, Arrangement):
            self.arrangements[decision.subject] = ruling
            self.arrangement_version = self.version
        elif isinstance(ruling, AboutAnswer):
            self.by_script[ruling.script][decision.subject] = decision
            self.script_version[ruling.script] = self.version
