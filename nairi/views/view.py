"""The kinds of view. A view is plain data that describes something to show.

A front that can draw each of these kinds can show everything.
"""

from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from nairi.language.notation import Expression
from nairi.machine.events import Printed
from nairi.text.problems import Problem

Tone = Literal["", "strong", "quiet", "gloss", "good", "warning", "bad", "keys", "pointer", "ink"]
"""The look of a text.

"keys" is for words about a terminal's keys, "pointer" for words about clicking, and "ink" for words
about colours. A front omits those that do not apply to it.
"""


class Maths(str):
    """A formula as one line of text. A front may typeset its `expression` instead."""

    expression: Expression


class Traced(str):
    """A number's text, which a front may link to an explanation of how it was computed."""

    address: str
    """The number's address, in the form that gear/analysis/derivation.py takes."""

    def __new__(cls, text: str, address: str) -> "Traced":
        traced = super().__new__(cls, text)
        traced.address = address
        return traced


class Pick(str):
    """A number's text, which a front may show as a button that submits it as the answer."""


class Span(NamedTuple):
    text: str
    tone: Tone = ""


Text = str | tuple[Span, ...]


def spans(text: Text) -> tuple[Span, ...]:
    return (Span(text),) if isinstance(text, str) else text


class Heading(NamedTuple):
    text: str
    level: int = 2
    name: str = ""
    """The name of the heading's subject in commands. Only a terminal shows it."""


class Paragraph(NamedTuple):
    text: Text
    tone: Tone = ""
    indent: int = 0


class Verbatim(NamedTuple):
    """Lines that are shown as they are, unwrapped, so that their columns stay aligned."""

    text: Text
    tone: Tone = ""


class Marked(NamedTuple):
    """A labelled line with highlighted characters.

    The tone "bad" marks a changed character, and "warning" an uncertain one.
    """

    label: str
    text: tuple[Span, ...]


class Gap(NamedTuple):
    """A blank line. A front with other ways to space things may ignore it."""


class Table(NamedTuple):
    rows: Sequence[Sequence[Text]]
    alignment: str
    """A character for each column: < aligns it left, and > right."""
    head: int = 0
    """How many of the rows are headings."""
    indent: int = 2


class CodeLine(NamedTuple):
    text: str
    number: int | None = None
    glosses: Sequence[Text] = ()


class Code(NamedTuple):
    lines: Sequence[CodeLine]


class Origin(NamedTuple):
    """Where a letter of a formula got its value."""

    name: str
    letter: Maths
    value: Maths
    unit: str
    meaning: str
    source: str
    anchor: str = ""
    """The anchor of the worked line that set the letter."""


class Equation(NamedTuple):
    """A letter, its formula, the formula with numbers, and the result.

    Each of the last three begins with its = or ≈. A condition has neither letter nor result.
    """

    letter: Maths | None = None
    formula: Maths | None = None
    numbers: Maths | None = None
    result: Maths | None = None
    unit: str = ""
    remark: str = ""
    origins: Sequence[Origin] = ()


class Worked(NamedTuple):
    """A statement that has run, shown with its formulas, their numbers and their results."""

    code: str
    equations: Sequence[Equation]
    anchor: str = ""


class Divider(NamedTuple):
    """A horizontal line with a few words on it."""

    words: str


class Carried(NamedTuple):
    """A number that passes between the operator and the machine."""

    letters: str
    """One letter or, for a number that changes its letter on the way, both."""
    meaning: str
    is_named: bool = False
    """Whether its meaning is always shown, and not only on request."""


class Action(NamedTuple):
    """Something that the operator does to get numbers."""

    kind: str
    words: str
    carried: Sequence[Carried]


class Turn(NamedTuple):
    """One stage of the workflow: the operator's actions, and then some lines of a listing.

    The last turn has no listing.
    """

    actions: Sequence[Action]
    part: str = ""
    title: str = ""
    lines: str = ""
    printed: Sequence[Carried] = ()
    is_here: bool = False


class Workflow(NamedTuple):
    title: str
    turns: Sequence[Turn]


class Finding(NamedTuple):
    file: str
    problem: Problem


class Failure(NamedTuple):
    """An error's message. A line that starts with a space quotes the user's text."""

    message: str


class Paper(NamedTuple):
    """A line that the machine prints."""

    printed: Printed
    paced: bool = False
    labels: Sequence[str] = ()
    """The meaning of each value, for a front with room to show it."""
    addresses: Sequence[str] = ()
    """The address of each value, by which it can be traced to its sources, as in Traced."""


class Typed(NamedTuple):
    """A number that the operator types."""

    letter: str
    number: str
    label: str = ""
    source: str = ""


class Pair(NamedTuple):
    """An expected value beside the emulated one, padded so that their digits line up."""

    letter: str
    label: str
    expected: tuple[Span, ...]
    emulated: tuple[Span, ...]
    verdict: Span
    remarks: Sequence[str] = ()


class Beside(NamedTuple):
    headings: tuple[str, str]
    pairs: Sequence[Pair]


class Curve(NamedTuple):
    label: str
    xs: Sequence[float]
    ys: Sequence[float]
    is_faint: bool = False
    """Whether it is only background to another curve. A front that draws coarsely omits it."""


class Mark(NamedTuple):
    x: float
    y: float
    label: str
    hollow: bool = False
    """Whether it marks a point of reference, and not the current reading."""


class Guide(NamedTuple):
    """A vertical line that shows where to read a plot. The plot's y values are log10."""

    x: float
    power_of_ten: int = 0
    """The power of ten in whose units the vertical scale is labelled."""


class Plot(NamedTuple):
    title: str
    x_label: str
    curves: Sequence[Curve]
    marks: Sequence[Mark] = ()
    x_ticks: Mapping[float, str] = {}
    """The labels of the axis, by position. For a scale that is not linear, the points are moved."""
    y_ticks: Mapping[float, str] = {}
    ruling: str = ""
    """How far apart the vertical lines are, in words, for a front that draws them."""
    guide: Guide | None = None
    """Where a person is to read the plot. A plot with a guide is drawn on a ruled grid."""


class Shape(NamedTuple):
    role: str
    """What the shape stands for. A front chooses its look by that."""
    points: Sequence[complex]
    light: float | None = None
    """How brightly a face of a solid is lit, from 0 to 1."""

    @property
    def is_solid(self) -> bool:
        return self.role not in ("axis", "pitch", "measure", "leader")


class Callout(NamedTuple):
    point: complex
    term: str
    value: str
    meaning: str


class Drawing(NamedTuple):
    title: str
    caption: str
    shapes: Sequence[Shape]
    """The shapes, from the farthest to the nearest."""
    callouts: Sequence[Callout] = ()
    frames: Sequence[Sequence[Shape]] = ()
    """The frames of an animation. They are shown in turn, in front of the shapes."""

    @property
    def still(self) -> list[Shape]:
        """Return the shapes to show without animation: the fixed ones and the first frame's."""
        return [*self.shapes, *(self.frames[0] if self.frames else ())]

    @property
    def bounds(self) -> tuple[complex, complex]:
        """Return the lower left corner, and the size."""
        points = [point for shape in self.still for point in shape.points]
        points += [callout.point for callout in self.callouts]
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return complex(min(xs), min(ys)), complex(max(xs) - min(xs), max(ys) - min(ys))


class Lookup(NamedTuple):
    """A table that the operator finds a number in."""

    title: str
    table: Table


class Datum(NamedTuple):
    """One entry of a gear's title block: a label and a value."""

    label: str
    value: str
    remark: str = ""
    key: str = ""


class TitleBlock(NamedTuple):
    """A gear's data as labelled boxes, like the title block of an engineering drawing."""

    title: str
    data: Sequence[Datum]


class Bar(NamedTuple):
    label: str
    kind: str
    """What sort of number it is; a front chooses its look by that."""
    kind_in_words: str
    share: float
    text: str
    outcome: str


class Bars(NamedTuple):
    """A chart of bars that run left or right from a middle line."""

    title: str
    bars: Sequence[Bar]
    full_share: float
    """The share that a bar of full length stands for. A larger one is drawn cut off."""


class Dependency(NamedTuple):
    """One of the numbers from which another number was computed."""

    letter: str
    meaning: str
    value: str
    source: str
    address: str


class Dependencies(NamedTuple):
    """The numbers from which another was computed. A front may expand each to show its own."""

    dependencies: Sequence[Dependency]


class Folded(NamedTuple):
    """Views that a front may hide until the person opens them."""

    title: str
    views: Sequence["View"]
    is_printed: bool = False
    """Whether the views are printed even while they are folded on the screen."""


class Sign(NamedTuple):
    """How a printed value compares with the published one: a symbol, and the same in words."""

    symbol: str
    words: str


class MarginNote(NamedTuple):
    """Our note on one value of a roll."""

    letter: str
    meaning: str
    sign: Sign | None = None


class RollRow(NamedTuple):
    """One row of the typewriter's roll, with our notes in the margin beside it."""

    row: Verbatim | Typed | Paper
    """A row of the listing, a typed number, or a printed row."""
    margin: Sequence[MarginNote] = ()
    answer: int | None = None
    """The place of a typed number among the desk's answers, so that a front can change it."""
    paced: bool = False
    """Whether the row comes at a typewriter's speed."""


class Aside(NamedTuple):
    """A remark that is not part of the result. A terminal sends it to standard error."""

    view: "View"


View = (
    Heading | Paragraph | Verbatim | Marked | Gap | Table | Code | Finding | Failure
    | Paper | Typed | Beside | Plot | Drawing | Folded | Aside | Worked | Divider | Workflow
    | RollRow | Lookup | TitleBlock | Bars | Dependencies
)  # fmt: skip


def remark(text: Text, tone: Tone = "", indent: int = 0) -> Aside:
    return Aside(Paragraph(text, tone, indent))
