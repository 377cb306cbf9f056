"""What the paper shows of a rubric."""

import re
from collections.abc import Iterator
from fractions import Fraction

from grader import page_marks
from grader.layout import BoxKind, reason_box
from grader.sheets.places import box_kind
from reports import sheet
from reports.sheet import Block, Text, Tick
from reports.sheet_wording import WORDING
from reports.text import paragraphs_of
from reports.typesetter import Math
from rubrics import model
from rubrics.model import Figure, Given, Rubric, Step, Task
from solutions import typeset
from solutions.numbers import format_points
from solutions.typeset import equation, typeset_formula, typeset_given, typeset_symbol, typeset_text

_LINE_OF_WRITING_MM = 9.0
_SHORT_BOX_MM = 14.0
_FORMULA_BOX_MM = 20.0
_DRAWING_MM = 70.0
_BELOW_PICTURE_MM = 25.0
_WIDEST_VARIANTS = 5


class PaperComposer:
    """Builds the view, and notes the figures that it names."""

    def __init__(self, rubric: Rubric) -> None:
        self._rubric = rubric
        self._words = WORDING[rubric.language]
        self._tasks = [task for task in rubric.tasks if task.asked or task.text or task.givens]
        self.figures: dict[str, Figure] = {}  # by the file name that the view uses

    def compose(
        self, size_mm: page_marks.Size, *, two_sided: bool = False, cover_only: bool = False
    ) -> sheet.PaperView:
        frame = sheet.Frame(
            size_mm,
            page_marks.FREE_SIDE_MM + 1,
            page_marks.FREE_TOP_MM + 2,
            page_marks.FREE_BOTTOM_MM + 2,
            page_marks.header_rect(size_mm),
            page_marks.footer_rect(size_mm),
        )
        tasks = [] if cover_only else self._tasks
        blocks = tuple(block for task in tasks for block in self._task(task))
        return sheet.PaperView(self._rubric.language, frame, self._cover(), blocks, two_sided)

    def _cover(self) -> sheet.Cover:
        rubric, words, cover = self._rubric, self._words, self._rubric.cover
        facts = (
            (words.date, cover.date),
            (words.examiner, cover.examiner),
            (words.duration, cover.duration),
            (words.aids, cover.aids),
        )
        worth = [
            (self._number(task), "+" * task.bonus + format_points(task.points, rubric.language))
            for task in self._tasks
            if task.asked
        ]
        best_of = [
            words.best_of.format(
                tasks=", ".join(self._number(t) for t in self._tasks if t.id in group.tasks),
                count=group.count,
            )
            for group in rubric.best_of
        ]
        return sheet.Cover(
            title=rubric.title,
            above_title=tuple(filter(None, (cover.institution, cover.course))),
            facts=tuple((label, fact) for label, fact in facts if fact),
            digits=rubric.student_digits,
            points=(*worth, (words.total, format_points(rubric.points, rubric.language))),
            notes=tuple(self._text(note) for note in (*best_of, *cover.notes)),
            explains_results=any(isinstance(step, model.NumberStep) for step in rubric.asked),
            explains_ticks=any(
                isinstance(step, model.VerdictStep | model.OptionsStep | model.GridStep)
                for step in rubric.asked
            ),
        )

    def _number(self, task: Task) -> str:
        return str(1 + [other.id for other in self._rubric.tasks].index(task.id))

    def _task(self, task: Task) -> Iterator[Block]:
        unit = self._words.point if task.points == 1 else self._words.points
        worth = self._points(task.points, unit, task.bonus) if task.asked else ""
        yield sheet.Heading(self._number(task), self._text(task.title), worth, task.new_page)
        yield from (sheet.Paragraph(text) for text in self._paragraphs(task.text))
        if task.figure:
            yield self._picture(task.figure)
        if task.givens:
            yield sheet.Givens(tuple(self._given(given) for given in task.givens))
        part = ""
        for position, step in enumerate(task.asked, 1):
            numbered = not step.part and len(task.asked) > 1
            lead = f"{self._number(task)}.{position}" if numbered else ""
            intro = []
            if step.part and step.part != part:
                lead, intro = f"{step.part})", self._paragraphs(task.parts.get(step.part, ""))
            part = step.part
            points = self._points(step.points, self._words.points_short, step.bonus)
            for n, text in enumerate([*intro, *self._question(step)]):
                shown = points if n == len(intro) else ""
                yield sheet.Paragraph(text, "" if n else lead, shown, position > 1 and n == 0)
            yield from self._step(task, step)

    def _given(self, given: Given) -> sheet.GivenLine:
        language = self._rubric.language
        values = [typeset_given(text, language) for text in given.variants or (given.text,)]
        widest = sorted(values, key=lambda value: -len(value.plain))[:_WIDEST_VARIANTS]
        return sheet.GivenLine(
            self._text(given.label),
            _symbol(given.symbol),
            tuple(Math(value.typst) for value in widest),
            given.key if given.variants else None,
        )

    def _step(self, task: Task, step: Step) -> Iterator[Block]:
        if step.figure and not isinstance(step, model.ChecklistStep):
            yield self._picture(step.figure)
        if isinstance(step, model.ComputedStep):
            yield self._calculation(step, step.room_mm or task.room_mm)
        else:
            yield from self._answer_places(step)

    def _question(self, step: Step) -> list[Text]:
        words, symbol = self._words, _symbol(step.symbol)
        paragraphs, label = self._paragraphs(step.text), self._text(_as_opening(step.label))
        match step:
            case model.ChoiceStep() if _is_named_in_words(step):
                return [*paragraphs, label] if label else paragraphs
            case model.NumberStep() | model.ChoiceStep() if label:
                return [*paragraphs, (*label, " ", symbol)]
            case model.NumberStep():
                return paragraphs or [_filled(words.calculate, symbol)]
            case model.ChoiceStep():
                return paragraphs or [_filled(words.choose, symbol)]
            case model.VerdictStep() if not (paragraphs or label):
                claim = typeset_formula(step.formula, self._rubric.language, self._symbols(), False)
                return [_filled(words.holds, Math(claim.typst))]
            case model.OptionsStep():
                how = words.tick_all if step.multiple else words.tick_one
            case model.GridStep():
                how = words.tick_one_per_row if step.matching else words.tick_all
            case _:
                return paragraphs or [label]
        *before, last = paragraphs or [label]
        return [*before, (*last, " ", sheet.Aside(how))]

    def _symbols(self) -> dict[str, typeset.Math]:
        named = (*self._rubric.givens.values(), *self._rubric.steps.values())
        return {entry.key: typeset_symbol(entry.symbol) for entry in named}

    def _calculation(self, step: model.ComputedStep, room_mm: float | None) -> sheet.Calculation:
        words = self._words
        if isinstance(step, model.VerdictStep):
            ticks = (Tick("yes", (words.yes,)), Tick("no", (words.no,)))
            return sheet.Calculation(step.key, BoxKind.TICK, None, room_mm, ticks)
        note: Text = ()
        if isinstance(step, model.NumberStep) and step.fallback_text:
            value = typeset_given(step.fallback_text, self._rubric.language)
            note = _filled(words.fallback, Math(equation(typeset_symbol(step.symbol), value).typst))
        symbol = None if _is_named_in_words(step) else _symbol(step.symbol)
        return sheet.Calculation(step.key, box_kind(step), symbol, room_mm, note=note)

    def _answer_places(self, step: model.Question) -> Iterator[Block]:
        key, kind, room_mm = step.key, box_kind(step), step.room_mm
        match step:
            case model.OptionsStep():
                ticks = tuple(Tick(option.id, self._text(option.text)) for option in step.options)
                yield sheet.Options(key, ticks, has_reason=step.reason is not None)
                if step.reason:
                    height = room_mm or _writing_height(step.reason)
                    yield sheet.Field(reason_box(key), BoxKind.WORDS, height, (self._words.reason,))
            case model.GridStep():
                rows = tuple(Tick(row.id, self._text(row.text)) for row in step.rows)
                columns = tuple(Tick(column.id, self._text(column.text)) for column in step.columns)
                yield sheet.TickTable(key, rows, columns)
            case model.DesignationStep():
                yield sheet.Field(key, kind, _SHORT_BOX_MM)
            case model.FormulaStep():
                label = self._text(step.label) if step.text else ()
                yield sheet.Field(key, kind, room_mm or _FORMULA_BOX_MM, label)
            case model.ListStep():
                yield sheet.Field(key, kind, room_mm or _writing_height(step.answer_key))
            case model.ChecklistStep(figure=Figure() as figure):
                picture = self._picture(figure)
                yield sheet.Field(key, kind, room_mm or _BELOW_PICTURE_MM, picture=picture)
            case model.ChecklistStep():
                yield sheet.Field(key, kind, room_mm or _DRAWING_MM)

    def _picture(self, figure: Figure) -> sheet.Picture:
        name = f"figure-{len(self.figures) + 1}{figure.path.suffix.lower()}"
        self.figures[name] = figure
        return sheet.Picture(name, figure.width_mm, self._text(figure.caption))

    def _points(self, points: Fraction, unit: str, bonus: bool) -> str:
        text = f"{format_points(points, self._rubric.language)}\xa0{unit}"
        return f"{text} ({self._words.bonus})" if bonus else text

    def _paragraphs(self, text: str) -> list[Text]:
        return [self._text(paragraph) for paragraph in paragraphs_of(text)]

    def _text(self, text: str) -> Text:
        pieces = typeset_text(text, self._rubric.language) if text else ()
        return tuple(piece if isinstance(piece, str) else Math(piece.typst) for piece in pieces)


def _symbol(name: str) -> Math:
    return Math(typeset_symbol(name).typst)


def _is_named_in_words(step: Step) -> bool:
    """A bearing or a fit has no symbol, and its name in the rubric means nothing to a student."""
    is_designation = isinstance(step, model.ChoiceStep) and step.unit is None
    return is_designation and step.symbol == step.name and bool(step.label or step.text)


def _as_opening(label: str) -> str:
    """With a capital, unless it starts with a symbol."""
    return re.sub(r"^[a-zäöü](?=[a-zäöüß]{3,}\b)", lambda first: first[0].upper(), label)


def _filled(sentence: str, value: Math) -> Text:
    before, after = sentence.split("{}")
    return (before, value, after)


def _writing_height(key: model.Key) -> float:
    return _LINE_OF_WRITING_MM * min(max(key.count, 2), 12) + 3
