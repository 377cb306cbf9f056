"""The overview's headline figures, and its plots of points and grades."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from statistics import median

from grader.marked import MarkedClass
from grader.reporting.notation import Notation
from grader.reporting.statistics import ClassStatistics, Outlook, Totals, class_outlook
from reports import overview as view

MOST_COLUMNS = 14


def key_figures(
    notation: Notation, marked: MarkedClass, statistics: ClassStatistics
) -> Iterator[view.KeyFigure]:
    say, effort = notation.words.plain, statistics.effort
    complete = say("overview.complete", count=len(statistics.totals.points))
    yield view.KeyFigure(
        say("overview.scripts"), str(statistics.scripts), complete if marked.pending else ""
    )
    if marked.pending:
        yield from _bounds(notation, class_outlook(marked))
    else:
        yield from _final_figures(notation, statistics.totals)
    if effort.total:
        automatic = notation.percent_reached(Fraction(effort.automatic, effort.total))
        yield view.KeyFigure(say("overview.automatic"), automatic)


def result_plots(
    notation: Notation, marked: MarkedClass, totals: Totals
) -> Iterator[view.ColumnPlot]:
    say, so_far = notation.words.plain, "_so_far" if marked.pending else ""
    if marked.scripts:
        points = [script.total for script in marked.scripts]
        yield _histogram(notation, say(f"overview.points_plot{so_far}"), points)
    if totals.grades and totals.points:
        columns = tuple(
            view.Column(grade.shown(notation.language), *((n, 0) if grade.passed else (0, n)))
            for grade, n in reversed(list(totals.grades.items()))
        )
        yield view.ColumnPlot(say(f"overview.grades_plot{so_far}"), columns, False)


def _final_figures(notation: Notation, totals: Totals) -> Iterator[view.KeyFigure]:
    say, students = notation.words.plain, len(totals.points)
    if totals.mean is not None and totals.median is not None:
        yield view.KeyFigure(
            say("overview.mean"), notation.fixed(totals.mean, 1), _out_of(notation)
        )
        yield view.KeyFigure(say("overview.median"), notation.points(totals.median))
    if totals.deviation is not None:
        yield view.KeyFigure(say("overview.deviation"), notation.fixed(totals.deviation, 1))
    if totals.pass_rate is not None:
        rate = notation.percent_reached(Fraction(totals.passed, students))
        passed = say("common.score", points=totals.passed, possible=students)
        yield view.KeyFigure(say("overview.pass_rate"), rate, passed)


def _bounds(notation: Notation, outlook: Outlook) -> Iterator[view.KeyFigure]:
    say, students = notation.words.plain, len(outlook.points)
    mean = notation.cut_off(sum(outlook.points, Fraction(0)) / students, 1)
    yield view.KeyFigure(say("overview.mean"), f"≥ {mean}", _out_of(notation))
    yield view.KeyFigure(say("overview.median"), f"≥ {notation.points(median(outlook.points))}")
    if notation.rubric.grades:
        rate = notation.percent_reached(Fraction(outlook.passed, students))
        remark = say("overview.may_pass", passed=outlook.passed, count=outlook.may_pass)
        yield view.KeyFigure(say("overview.pass_rate"), f"≥ {rate}", remark)


def _out_of(notation: Notation) -> str:
    possible = notation.points(notation.rubric.points)
    return notation.words.plain("overview.out_of", possible=possible)


def _histogram(notation: Notation, title: str, totals: Sequence[Fraction]) -> view.ColumnPlot:
    say, scale = notation.words.plain, notation.rubric.grades
    top = max(notation.rubric.points, *totals, Fraction(1))
    widths = (Fraction(step * 10**power, 10) for power in range(12) for step in (1, 2, 5))
    width = next(width for width in widths if top / width <= MOST_COLUMNS)
    count = math.floor(top / width) + 1
    pass_mark = scale.pass_mark if scale else Fraction(0)
    filled = Counter((max(0, total // width), total >= pass_mark) for total in totals)
    columns = tuple(
        view.Column(notation.points(index * width), filled[index, True], filled[index, False])
        for index in range(count)
    )
    line = (
        float(pass_mark / (count * width)),
        say("overview.pass_mark", points=notation.points(pass_mark)),
    )
    return view.ColumnPlot(title, columns, True, line if scale else None)
