"""Every key of a rubric or problem file. The descriptions are what an editor shows."""

from fractions import Fraction
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field
from pydantic.json_schema import GenerateJsonSchema

from rubrics.fields import (
    NO_TEXT,
    Flag,
    Millimetres,
    Points,
    PointsOrShare,
    Scalar,
    Scalars,
    Share,
    SignedPoints,
    Spec,
    Text,
    Texts,
    language_code,
    listed,
    short_for,
)
from solutions.numbers import Language

MAX_TASKS = 500
MAX_OPTIONS = 26


class FigureSpec(Spec):
    file: Text = Field(description="PNG, JPEG, SVG or PDF, from the folder of this file")
    width: Millimetres | None = None
    caption: Text = NO_TEXT


Figure = Annotated[FigureSpec, short_for("file", FigureSpec)]


class GivenSpec(Spec):
    value: Scalar | None = Field(
        default=None, description="A quantity such as 30 mm, or a designation"
    )
    text: Scalar | None = Field(default=None, description="A designation that starts with a digit")
    unit: Scalar | None = Field(default=None, description="Of the bare numbers in this given")
    label: Text = NO_TEXT
    symbol: Scalar | None = None
    start: Scalar | None = Field(
        default=None, alias="from", description="The least value on a sheet"
    )
    to: Scalar | None = None
    step: Scalar | None = None
    one_of: Scalars = Field(default=[], description="The values that a sheet may get")


class MistakeSpec(Spec):
    formula: Scalar = Field(description="The wrong formula, or the wrong value with its unit")
    says: Text = Field(default=NO_TEXT, description="What the student is told")
    points: PointsOrShare | None = Field(
        default=None, description="What it earns; by default nothing"
    )


class WordsSpec(Spec):
    text: Texts = Field(description="The words, and perhaps their synonyms after them")
    synonyms: Texts = Field(default=[])
    says: Text = NO_TEXT


class ItemSpec(WordsSpec):
    id: Scalar | None = Field(
        default=None, description="Keeps decisions tied to it if its text changes"
    )
    points: SignedPoints | None = None


Item = Annotated[ItemSpec, short_for("text", ItemSpec)]
Words = Annotated[WordsSpec, short_for("text", WordsSpec)]


class KeySpec(Spec):
    points: Points | None = None
    items: Annotated[list[Item], listed(Item)] = Field(
        default=[], description="The ideas that count"
    )
    count: int | None = Field(default=None, ge=1, description="How many items earn the full points")
    wrong: Annotated[list[Words], listed(Words)] = Field(
        default=[], description="Known to earn nothing"
    )


class OptionSpec(Spec):
    text: Text
    says: Text = NO_TEXT


class RowSpec(OptionSpec):
    answer: Texts = Field(default=[])


def _rows(data: Any) -> Any:
    if isinstance(data, dict):
        return [{"text": text, "answer": answer} for text, answer in data.items()]
    return data


Option = Annotated[OptionSpec, short_for("text", OptionSpec)]
Rows = Annotated[
    list[RowSpec], BeforeValidator(_rows, json_schema_input_type=list[RowSpec] | dict[str, Texts])
]


class DefaultsSpec(Spec):
    tolerance: Scalars = Field(
        default=["1%"], description="1%, a quantity, or both; the wider counts"
    )
    digits: int = Field(default=2, ge=1, le=15, description="The fewest digits of a rounded answer")
    follow_on: Share = Field(
        default=Fraction(1), description="The share earned with own earlier values"
    )
    unit_penalty: Share = Field(
        default=Fraction(1, 2), description="The share that a bad unit costs"
    )


class StepSpec(DefaultsSpec, KeySpec):
    label: Text = Field(default=NO_TEXT, description="A few words beside the box")
    text: Text = Field(default=NO_TEXT, description="The question")
    symbol: Scalar | None = None
    aliases: Scalars = Field(default=[], description="Other names of the symbol in typed working")
    part: Scalar = Field(default="", description="The letter of the sub-task")
    room: Millimetres | None = Field(
        default=None, description="Height for working or for the answer"
    )
    figure: Figure | None = None
    feedback: Text = Field(default=NO_TEXT, description="For a student who loses points here")
    bonus: Flag = False
    void: Scalar = Field(
        default="false", description="true: not counted; full: everyone gets the points"
    )

    formula: Scalar | None = Field(
        default=None, description="A number, or yes or no from a comparison"
    )
    unit: Scalar | None = None
    answer: Texts = Field(default=[], description="A fixed value, or the right option")
    exact: Flag = False
    either_sign: Flag = False
    also: Scalars = Field(default=[], description="Other formulas or values that are right")
    mistakes: Annotated[list[MistakeSpec], listed(MistakeSpec)] = Field(default=[])
    plausible: list[Scalar] = Field(
        default=[], description="Outside [least, most], no follow-on credit"
    )
    fallback: Scalar | None = Field(
        default=None, description="Printed for those who cannot get this far"
    )

    candidates: Scalars = Field(default=[], description="What may be chosen, the preferred first")
    rule: Scalar | None = Field(default=None, description="What a right choice satisfies")
    accept: Literal["first", "listed", "any"] | None = None
    match_case: Flag | None = None

    options: list[Option] = Field(default=[], max_length=MAX_OPTIONS)
    multiple: Flag | None = None
    partial: Flag = True
    reason: Annotated[KeySpec, short_for("items", KeySpec)] | None = None
    columns: list[Text] = Field(default=[], max_length=MAX_OPTIONS)
    rows: Rows = Field(default=[], description="A tick table: each row with its right columns")
    match: Rows = Field(default=[], description="A matching: each case with its option")
    designation: Scalars = Field(default=[], description="The accepted designations")
    expression: Scalars = Field(default=[], description="The accepted formulas, in free symbols")
    checklist: list[Item] = Field(default=[], description="What a person looks for")


def _steps(data: Any) -> Any:
    if isinstance(data, list) and all(isinstance(name, str) for name in data):
        return {name: {} for name in data}
    return data


Given = Annotated[GivenSpec, short_for("value", GivenSpec)]
Step = Annotated[StepSpec, short_for("points", StepSpec)]


class ProblemSpec(Spec):
    """What a task and a problem file have in common."""

    id: Scalar | None = None
    topic: Scalar = ""
    title: Text = NO_TEXT
    text: Text = NO_TEXT
    figure: Figure | None = None
    given: dict[str, Given] = Field(default={})
    parts: dict[str, Text] = Field(
        default={}, description="The text of each sub-task, by its letter"
    )
    steps: Annotated[
        dict[str, Step], BeforeValidator(_steps, json_schema_input_type=dict[str, Step] | list[str])
    ] = Field(default={})
    require: Scalars = Field(default=[], description="Comparisons that every variant must satisfy")
    defaults: DefaultsSpec | None = None
    room: Millimetres | None = Field(default=None, description="Height for working")
    cap: Points | None = Field(default=None, description="The most that the task can earn")
    bonus: Flag = False
    unit_penalty_once: Flag | None = None
    new_page: Flag = False


class TaskSpec(ProblemSpec):
    id: Scalar = Field(description="The task's name in formulas and tables")
    use: Scalar | None = Field(
        default=None, description="A library problem, or the path of your own"
    )
    vary: Scalars = Field(default=[], description="true, false, or the givens whose ranges are on")


class BestOfSpec(Spec):
    count: int = Field(ge=1)
    tasks: list[Scalar]


class BonusSpec(Spec):
    column: Scalar = Field(description="Of the class list")
    cap: PointsOrShare | None = None
    can_pass: Flag = True


class GradesSpec(Spec):
    scale: Literal["german", "letters", "pass_fail"] | None = None
    pass_mark: PointsOrShare | None = Field(default=None, alias="pass")
    top: PointsOrShare | None = Field(
        default=None, description="Where 1.0 starts on the German scale"
    )
    boundaries: dict[str, PointsOrShare] = Field(default={}, description="The least for each grade")
    fail: Text = Field(default=NO_TEXT, description="The name of the grade below all boundaries")
    bonus: Annotated[BonusSpec, short_for("column", BonusSpec)] | None = None


class CoverSpec(Spec):
    institution: Text = NO_TEXT
    course: Text = NO_TEXT
    date: Text = NO_TEXT
    examiner: Text = NO_TEXT
    duration: Text = NO_TEXT
    aids: Texts = Field(default=[])
    notes: Texts = Field(default=[])


class ReportsSpec(Spec):
    solution: Flag = Field(
        default=True, description="false withholds the model solution from students"
    )
    second_look: Text = Field(default=NO_TEXT, description="How a student asks for a second look")


class RubricSpec(Spec):
    title: Text = NO_TEXT
    language: Annotated[Language, BeforeValidator(language_code)] = Field(
        default="de", description="Of sheets and reports"
    )
    tasks: list[TaskSpec] = Field(min_length=1, max_length=MAX_TASKS)
    defaults: DefaultsSpec | None = None
    unit_penalty_once: Flag = Field(default=False, description="Charge it only once in each task")
    best_of: Annotated[list[BestOfSpec], listed(BestOfSpec)] = Field(default=[])
    grades: Annotated[GradesSpec, short_for("scale", GradesSpec)] | None = None
    cover: CoverSpec | None = None
    reports: ReportsSpec | None = None
    student_digits: int = Field(default=7, ge=1, le=12, description="Of the student number")
    seed: Scalar = Field(default="", description="Another seed draws other variants")
    risk: Share | None = Field(
        default=None, description="Of a wrong mark, above which a person is asked"
    )


def json_schema() -> dict[str, Any]:
    """For editors that complete and check a rubric as it is typed."""
    schema = RubricSpec.model_json_schema(schema_generator=_WithoutDefaults)
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "Rubric"}


class _WithoutDefaults(GenerateJsonSchema):
    """The defaults are Python objects here, not what one would write."""

    def default_schema(self, schema: Any) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])
