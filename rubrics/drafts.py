"""A step on its way from the file to the model: which kind it is, and what all kinds share."""

from dataclasses import dataclass
from fractions import Fraction
from typing import TypedDict

from rubrics.fields import parse_yes_no
from rubrics.merging import MergedTask, is_file
from rubrics.model import Figure, Mistake, Void
from rubrics.places import Place
from rubrics.schema import FigureSpec, MistakeSpec, StepSpec
from rubrics.scope import Scope
from solutions.formulas import Formula
from solutions.numbers import Language, format_points

FIGURE_STARTS = {
    ".png": b"\x89PNG", ".jpg": b"\xff\xd8", ".jpeg": b"\xff\xd8", ".pdf": b"%PDF", ".svg": b"<svg",
}  # fmt: skip
MAX_FIGURE_BYTES = 30_000_000

_COMMON_KEYS = {"points", "label", "text", "symbol", "aliases", "part", "room", "figure"}
_COMMON_KEYS |= {"feedback", "bonus", "void"}


class Common(TypedDict):
    """The fields of `BaseStep`."""

    key: str
    task: str
    name: str
    points: Fraction
    symbol: str
    label: str
    text: str
    part: str
    aliases: tuple[str, ...]
    room_mm: float | None
    figure: Figure | None
    feedback: str
    bonus: bool
    void: Void | None
    place: str


@dataclass(frozen=True, slots=True)
class Draft:
    task: MergedTask
    name: str
    scope: Scope
    language: Language

    @property
    def key(self) -> str:
        return f"{self.task.spec.id}.{self.name}"

    @property
    def spec(self) -> StepSpec:
        return self.task.spec.steps[self.name]

    @property
    def place(self) -> Place:
        return (self.task.place / "steps" / self.name).about(f"step {self.name}")

    def place_in(self, key: str, index: int) -> Place:
        """Of an entry of `also` or `mistakes`, where the problem's come before the rubric's."""
        own = self.task.own.steps.get(self.name)
        borrowed = len(getattr(self.spec, key)) - len(getattr(own, key) if own else ())
        if index < borrowed:
            return self.place.only(-1) / key / index
        return self.place.only(0) / key / (index - borrowed)

    def allow_only(self, kind: str, keys: str) -> None:
        for key in sorted(self.spec.model_fields_set - _COMMON_KEYS - set(keys.split())):
            raise (self.place / key).error(
                f"{key} means nothing in {kind}. Remove it, or make it a step of its own."
            )

    def common(self, points: Fraction | None = None) -> Common:
        """`points` is what the step is worth if the rubric does not say."""
        spec = self.spec
        return Common(
            key=self.key,
            task=self.task.spec.id,
            name=self.name,
            points=(points or Fraction(0)) if spec.points is None else spec.points,
            symbol=spec.symbol or self.name,
            label=spec.label(self.language),
            text=spec.text(self.language),
            part=spec.part.rstrip(")"),
            aliases=tuple(spec.aliases),
            room_mm=spec.room,
            figure=build_figure(spec.figure, self.place / "figure", self.language),
            feedback=spec.feedback(self.language),
            bonus=spec.bonus,
            void=self._void(),
            place=str(self.place),
        )

    def mistake(self, index: int, formula: Formula) -> Mistake:
        spec: MistakeSpec = self.spec.mistakes[index]
        worth = self.spec.points or Fraction(0)
        points = spec.points.of(worth) if spec.points else Fraction(0)
        borrowed = self.task.problem and self.task.problem.steps.get(self.name)
        if borrowed and borrowed.points and index < len(borrowed.mistakes) and spec.points:
            points = spec.points.of(borrowed.points) / borrowed.points * worth
        if worth and points > worth:
            raise self.place_in("mistakes", index).error(
                f"a mistake earns more than the step's {format_points(worth, 'en')} points. "
                "Give it fewer, or a share such as 50%."
            )
        return Mistake(formula, spec.says(self.language), min(points, worth))

    def _void(self) -> Void | None:
        if self.spec.void == "full":
            return Void.FULL
        if (void := parse_yes_no(self.spec.void)) is None:
            raise (self.place / "void").error(
                "void cannot be that. Write true to leave the step out, or full to give everyone "
                "its points."
            )
        return Void.DROPPED if void else None


def build_figure(spec: FigureSpec | None, place: Place, language: Language) -> Figure | None:
    if spec is None:
        return None
    path = place.folder / spec.file(language).replace("\\", "/")
    start = FIGURE_STARTS.get(path.suffix.lower())
    if start is None:
        raise place.error(f"{path.name} is no figure. Save it as PNG, JPEG, SVG or PDF.")
    if not is_file(path):
        raise place.error(f"there is no file {path}. Give its path from the rubric's folder.")
    try:
        with path.open("rb") as file:
            head = file.read(8192)
    except OSError as error:
        raise place.error(f"{path} cannot be read ({error.strerror}). Check its rights.") from None
    if start not in head:
        raise place.error(f"{path.name} is not what its name says. Export the figure again.")
    if path.stat().st_size > MAX_FIGURE_BYTES:
        raise place.error(f"{path.name} is over {MAX_FIGURE_BYTES // 10**6} MB. Scale it down.")
    return Figure(path.absolute(), spec.width, spec.caption(language))
