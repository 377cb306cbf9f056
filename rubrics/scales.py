"""From the `grades` of a rubric to a scale in exact points."""

import itertools
from fractions import Fraction

from rubrics.grades import Grade, GradeScale, german_boundaries, letter_boundaries
from rubrics.places import Place
from rubrics.schema import GradesSpec
from solutions.numbers import Language, format_points

_PASS_FAIL = {"de": ("bestanden", "nicht bestanden"), "en": ("pass", "fail")}


def build_scale(
    spec: GradesSpec, possible: Fraction, place: Place, language: Language
) -> GradeScale:
    """`boundaries` is a scale of one's own, or moves single boundaries of a named one."""
    pass_mark = spec.pass_mark.of(possible) if spec.pass_mark else None
    boundaries, fail = _named(spec, pass_mark or possible / 2, possible, place, language)
    for written, amount in spec.boundaries.items():
        name = written.replace(",", ".") if written.replace(",", "", 1).isdigit() else written
        if spec.scale and name not in boundaries:
            raise (place / "boundaries" / written).error(
                f"this scale has no grade {written}. It has {', '.join(boundaries)}; "
                "for other grades leave out `scale`."
            )
        boundaries[name] = amount.of(possible)
    if spec.scale is None:
        boundaries = dict(sorted(boundaries.items(), key=lambda grade: -grade[1]))
        fail = "5.0" if "4.0" in boundaries else "F" if "A" in boundaries else fail
    _check_order(boundaries, possible, place / "boundaries")
    own_pass = pass_mark if spec.scale in (None, "letters") else None
    if own_pass is not None and own_pass not in boundaries.values():
        raise (place / "pass").error("no grade starts at the pass mark. Set it to a boundary.")
    grades = [
        Grade(name, points, points > 0 and points >= (own_pass or 0))
        for name, points in boundaries.items()
    ]
    if not any(grade.passed for grade in grades):
        raise place.error("no grade passes. Add `scale: german`, or `boundaries` above 0.")
    if grades[-1].points > 0:
        grades.append(Grade(spec.fail(language) or fail, Fraction(0), False))
    if spec.bonus is None:
        return GradeScale(tuple(grades))
    cap = spec.bonus.cap.of(possible) if spec.bonus.cap else None
    return GradeScale(tuple(grades), spec.bonus.column, cap, spec.bonus.can_pass)


def _named(
    spec: GradesSpec, pass_mark: Fraction, possible: Fraction, place: Place, language: Language
) -> tuple[dict[str, Fraction], str]:
    passed, failed = _PASS_FAIL[language]
    if spec.top and spec.scale != "german":
        raise (place / "top").error("top belongs to `scale: german`. Use `boundaries` here.")
    if spec.scale == "german":
        # Ten equal bands above the pass mark, which from 50 % are the usual steps of 5 %.
        top = spec.top.of(possible) if spec.top else possible - (possible - pass_mark) / 10
        return german_boundaries(pass_mark, top), "5.0"
    if spec.scale == "letters":
        return letter_boundaries(possible), "F"
    only_pass_mark = spec.scale == "pass_fail" or (spec.pass_mark and not spec.boundaries)
    return ({passed: pass_mark} if only_pass_mark else {}), failed


def _check_order(boundaries: dict[str, Fraction], possible: Fraction, place: Place) -> None:
    names = list(boundaries)
    if names and boundaries[names[0]] > possible:
        raise (place / names[0]).error(
            f"{names[0]} starts at {format_points(boundaries[names[0]], 'en')} points, but the "
            f"exam has {format_points(possible, 'en')}. For per cent add the % sign."
        )
    for better, worse in itertools.pairwise(names):
        if boundaries[better] <= boundaries[worse]:
            raise (place / better).error(
                f"{better} must start above {worse}. Check their boundaries."
            )
