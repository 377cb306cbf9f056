"""Rectangles in millimetres."""

from collections.abc import Iterable

from grader.layout import Rect


def right(rect: Rect) -> float:
    return rect[0] + rect[2]


def bottom(rect: Rect) -> float:
    return rect[1] + rect[3]


def middle(rect: Rect) -> tuple[float, float]:
    return rect[0] + rect[2] / 2, rect[1] + rect[3] / 2


def between(left: float, top: float, right: float, bottom: float) -> Rect:
    return (round(left, 2), round(top, 2), round(right - left, 2), round(bottom - top, 2))


def holds(rect: Rect, point: tuple[float, float]) -> bool:
    return rect[0] < point[0] < right(rect) and rect[1] < point[1] < bottom(rect)


def overlap(one: Rect, other: Rect) -> float:
    """The share of the smaller one that lies in the other."""
    width = min(right(one), right(other)) - max(one[0], other[0])
    height = min(bottom(one), bottom(other)) - max(one[1], other[1])
    return max(width, 0) * max(height, 0) / min(one[2] * one[3], other[2] * other[3])


def same_row(one: Rect, other: Rect) -> bool:
    return one[1] < middle(other)[1] < bottom(one) or other[1] < middle(one)[1] < bottom(other)


def around(rects: Iterable[Rect]) -> Rect:
    """The smallest rectangle that holds them all."""
    lefts, tops, rights, bottoms = zip(*((x, y, x + w, y + h) for x, y, w, h in rects), strict=True)
    return min(lefts), min(tops), max(rights) - min(lefts), max(bottoms) - min(tops)


def grown(rect_mm: Rect, margin_mm: float) -> Rect:
    x, y, width, height = rect_mm
    return (x - margin_mm, y - margin_mm, width + 2 * margin_mm, height + 2 * margin_mm)


def on_page(rect: Rect, size_mm: tuple[float, float]) -> Rect:
    """The part of it that lies on a page of this size."""
    left, top = max(0.0, rect[0]), max(0.0, rect[1])
    return left, top, min(size_mm[0], right(rect)) - left, min(size_mm[1], bottom(rect)) - top
