"""Steps that are not calculations. The key that holds the answer tells which kind a step is."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from string import ascii_lowercase

from rubrics.calculations import holds_fit
from rubrics.drafts import Draft
from rubrics.fields import Translated
from rubrics.model import (
    ChecklistStep,
    Column,
    DesignationStep,
    FormulaStep,
    GridStep,
    Item,
    Key,
    ListStep,
    Option,
    OptionsStep,
    Question,
    Row,
    WrongTerm,
)
from rubrics.places import Place
from rubrics.schema import MAX_OPTIONS, ItemSpec, KeySpec, RowSpec, WordsSpec
from solutions.formulas import Formula, did_you_mean, parse_expression
from solutions.numbers import Language, format_points


def build_question(draft: Draft) -> Question | None:
    """None if the step is a calculation."""
    for key, build in _KINDS.items():
        if draft.spec.has(key):
            if not getattr(draft.spec, key):
                raise (draft.place / key).error(f"{key} is empty. Add an entry.")
            question = build(draft)
            if draft.spec.points is None and not question.points:
                raise draft.place.error("the question has no points. Add `points: 1`.")
            return question
    return None


def _options(draft: Draft) -> OptionsStep:
    draft.allow_only("a question with options", "options answer multiple partial reason")
    spec, place, language = draft.spec, draft.place, draft.language
    texts = _distinct([option.text for option in spec.options], place / "options")
    if len(texts) < 2:
        raise (place / "options").error("there is only one option. Add another.")
    right = _ticks(spec.answer, texts, place / "answer")
    if not right:
        raise place.error("no option is right. Name it under `answer`.")
    reason = None
    if spec.reason:
        half = (spec.points or Fraction(0)) / 2
        reason = _key(spec.reason, half, place / "reason", language, count=1)
        if spec.points and reason.points > spec.points:
            raise (place / "reason").error(
                "the reason earns more than the step. The step's points include it: raise them."
            )
    return OptionsStep(
        **draft.common(),
        options=tuple(
            Option(letter, option.text(language), letter in right, option.says(language))
            for letter, option in zip(ascii_lowercase, spec.options, strict=False)
        ),
        multiple=len(right) > 1 if spec.multiple is None else spec.multiple,
        partial=spec.partial,
        reason=reason,
    )


def _tick_table(draft: Draft) -> GridStep:
    draft.allow_only("a tick table", "rows columns partial")
    if not draft.spec.columns:
        raise draft.place.error("the table has no columns. Add `columns: [..., ...]`.")
    return _grid(draft, "rows", draft.spec.rows, draft.spec.columns)


def _matching(draft: Draft) -> GridStep:
    """Without `options`, the answers are offered in alphabetical order."""
    draft.allow_only("a matching", "match options partial")
    answers = {answer for row in draft.spec.match for answer in row.answer}
    columns = [option.text for option in draft.spec.options]
    columns = columns or sorted(
        answers, key=lambda text: (text(draft.language).casefold(), text.de)
    )
    if len(columns) > MAX_OPTIONS:
        raise draft.place.error(f"a matching has {MAX_OPTIONS} options at most. Split it.")
    for row in draft.spec.match:
        if not row.answer:
            raise (draft.place / "match").error(
                f"'{row.text(draft.language)}' has no answer. Add one, such as 'none fits'."
            )
    return _grid(draft, "match", draft.spec.match, columns)


def _grid(draft: Draft, key: str, rows: list[RowSpec], columns: list[Translated]) -> GridStep:
    language, place = draft.language, draft.place / key
    _distinct(columns, draft.place)
    return GridStep(
        **draft.common(),
        rows=tuple(
            Row(
                str(number),
                row.text(language),
                _ticks(row.answer, columns, place / row.text.de),
                row.says(language),
            )
            for number, row in enumerate(rows, 1)
        ),
        columns=tuple(
            Column(letter, text(language))
            for letter, text in zip(ascii_lowercase, columns, strict=False)
        ),
        matching=key == "match",
        partial=draft.spec.partial,
    )


def _distinct(texts: list[Translated], place: Place) -> list[Translated]:
    for number, text in enumerate(texts):
        if text in texts[:number]:
            raise place.error(f"'{text('de')}' stands twice. Remove one.")
    return texts


def _ticks(
    answers: Sequence[Translated], options: Sequence[Translated], place: Place
) -> tuple[str, ...]:
    """An answer is an option's words in either language, or else its letter."""
    letters = {letter: letter for letter in ascii_lowercase[: len(options)]}
    words = {
        text: letter
        for letter, option in zip(letters, options, strict=True)
        for text in (option.de, option.en)
        if text
    }
    ticks = set()
    for answer in answers:
        text = answer("de")
        if (tick := (letters | words).get(text)) is None:
            advice = did_you_mean(text, words) or "Write an option's words, or its letter."
            if {part.strip() for part in text.split(",")} <= {*letters, *words}:
                advice = f"Several answers stand in brackets: [{text}]."
            raise place.error(f"'{text}' is not among the options. {advice}")
        ticks.add(tick)
    return tuple(sorted(ticks))


def _designation(draft: Draft) -> DesignationStep:
    draft.allow_only("a designation", "designation also match_case wrong")
    spec = draft.spec
    accepted = (*spec.designation, *spec.also)
    return DesignationStep(
        **draft.common(),
        accepted=accepted,
        match_case=any(map(holds_fit, accepted)) if spec.match_case is None else spec.match_case,
        wrong=_wrong_terms(spec.wrong, draft.place / "wrong", draft.language),
    )


def _expression(draft: Draft) -> FormulaStep:
    draft.allow_only("a formula question", "expression also mistakes")

    def parsed(text: str, key: str) -> Formula:
        with (draft.place / key).reading():
            return parse_expression(text.rpartition("=")[2].strip())

    spec = draft.spec
    accepted = [parsed(text, "expression") for text in spec.expression]
    return FormulaStep(
        **draft.common(),
        accepted=(*accepted, *(parsed(text, "also") for text in spec.also)),
        mistakes=tuple(
            draft.mistake(index, parsed(mistake.formula, "mistakes"))
            for index, mistake in enumerate(spec.mistakes)
        ),
    )


def _list(draft: Draft) -> ListStep:
    draft.allow_only("a list", "items count wrong")
    key = _key(draft.spec, None, draft.place, draft.language)
    return ListStep(**draft.common(key.points), answer_key=key)


def _checklist(draft: Draft) -> ChecklistStep:
    draft.allow_only("a checklist", "checklist count")
    spec = draft.spec
    as_key = spec.model_copy(update={"items": spec.checklist})
    key = _key(as_key, None, draft.place, draft.language, name="checklist")
    return ChecklistStep(**draft.common(key.points), items=key.items)


def _key(
    spec: KeySpec,
    points: Fraction | None,
    place: Place,
    language: Language,
    count: int | None = None,
    name: str = "items",
) -> Key:
    """`points` and `count` stand in for what the rubric does not say."""
    if not spec.items:
        raise place.error("there is nothing to look for. Add `items`.")
    earning = [item for item in spec.items if item.points is None or item.points >= 0]
    count = spec.count or count or len(earning)
    if not 0 < count <= len(earning):
        raise (place / "count").error(
            f"{count} items are asked for, but {len(earning)} earn points. Add items."
        )
    stated = sorted((item.points for item in earning if item.points is not None), reverse=True)
    if spec.points is not None:
        points = spec.points
    elif len(stated) == len(earning):
        points = sum(stated[:count], Fraction(0))
    points = points or Fraction(0)
    share = points / count
    if count == len(earning) > len(stated) and points > sum(stated):
        share = (points - sum(stated)) / (count - len(stated))
    items = tuple(
        _item(item, share, place / name / number, language)
        for number, item in enumerate(spec.items)
    )
    _check_items(items, count, points, place / name)
    return Key(items, count, points, _wrong_terms(spec.wrong, place / "wrong", language))


def _check_items(items: Sequence[Item], count: int, points: Fraction, place: Place) -> None:
    seen = set()
    for number, item in enumerate(items):
        if item.id in seen:
            raise (place / number).error(f"'{item.id}' stands twice. Remove one.")
        seen.add(item.id)
    best = sum(sorted((item.points for item in items), reverse=True)[:count], Fraction(0))
    if best < points:
        raise place.error(
            f"the items earn {format_points(best, 'en')} of {format_points(points, 'en')} points "
            "at most. Give them more, or the step fewer."
        )


def _item(spec: ItemSpec, share: Fraction, place: Place, language: Language) -> Item:
    text, *synonyms = _words(spec, place, language)
    points = share if spec.points is None else spec.points
    return Item(spec.id or spec.text[0]("de"), text, points, tuple(synonyms), spec.says(language))


def _wrong_terms(
    specs: Sequence[WordsSpec], place: Place, language: Language
) -> tuple[WrongTerm, ...]:
    terms = ((_words(spec, place, language), spec.says(language)) for spec in specs)
    return tuple(WrongTerm(words[0], tuple(words[1:]), says) for words, says in terms)


def _words(spec: WordsSpec, place: Place, language: Language) -> list[str]:
    """The text first. Words in the other language count as synonyms."""
    if not (spec.text and spec.text[0](language)):
        raise place.error("an item is empty. Write its words, or remove it.")
    texts = (*spec.text, *spec.synonyms)
    return list(dict.fromkeys(w for text in texts for w in (text(language), text.de, text.en) if w))


_KINDS: dict[str, Callable[[Draft], Question]] = {
    "match": _matching,
    "rows": _tick_table,
    "options": _options,
    "designation": _designation,
    "expression": _expression,
    "checklist": _checklist,
    "items": _list,
}
