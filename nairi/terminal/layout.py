"""Lay out a view as rows of characters."""

from collections.abc import Iterator
from itertools import zip_longest

from nairi.terminal.folding import NARROWEST, WIDTH, length, table_rows, wrapped
from nairi.terminal.gear_layout import bar_rows, title_block_rows, workflow_rows
from nairi.terminal.output import ScreenLine
from nairi.terminal.roll_layout import roll_rows
from nairi.views import view as views
from nairi.views.view import Span, Text, Tone, View, spans

PLOT_ROWS = 19
_LABEL_COLUMNS, _NUMBER_COLUMNS, _SKETCH_COLUMNS = 30, 14, 38
_SIGN_OF_TONE = {"bad": "^", "warning": "~"}


def rows_of(view: View, fold: bool, plot_rows: int = PLOT_ROWS) -> list[ScreenLine]:
    """Lay out any view as rows of characters.

    With `fold`, error messages are wrapped too. Otherwise they stay whole, for other programs.
    """
    match view:
        case views.Paper(printed):
            return [[Span(printed.text)]]
        case views.RollRow():
            return list(roll_rows(view))
        case views.Aside(inner):
            return rows_of(inner, fold, plot_rows)
        case views.Folded(title, inner_views):
            return [
                row for each in (views.Heading(title), *inner_views) for row in rows_of(each, fold)
            ]
        case views.Lookup(title, table):
            return [*wrapped((Span(title, "strong"),)), *table_rows(table)]
        case views.TitleBlock():
            return list(title_block_rows(view))
        case views.Bars():
            return list(bar_rows(view))
        case views.Dependencies(dependencies):
            return list(table_rows(views.Table(list(map(_cells_of, dependencies)), "<<>")))
        case views.Heading(text, _, name):
            return wrapped((Span("  ".join(filter(None, (name, text))), "strong"),))
        case views.Paragraph(_, "pointer" | "ink"):
            # These speak of a mouse, or of the colours of a page.
            return []
        case views.Paragraph(text, tone, indent):
            return wrapped(_toned(text, tone), indent)
        case views.Verbatim(text, tone):
            return _lines(_toned(text, tone))
        case views.Marked(label, text):
            return list(_marked(label, text))
        case views.Gap():
            return [[]]
        case views.Table():
            return list(table_rows(view))
        case views.Code(lines):
            return [row for line in lines for row in _code_line(line)]
        case views.Worked():
            return list(_worked(view))
        case views.Divider(words):
            return wrapped((Span(f"-- {words} --", "quiet"),))
        case views.Workflow():
            return list(workflow_rows(view))
        case views.Finding(file, problem):
            return _message(problem.render(file), "", fold)
        case views.Failure(message):
            return _message(message, "bad", fold)
        case views.Typed(letter, number, label, source):
            return _typed(f"> {letter} {number:>{_NUMBER_COLUMNS}}  {label:36} ", source)
        case views.Beside():
            return list(_beside(view))
        case views.Plot():
            from nairi.terminal.plots import plot_lines

            return [[Span(line)] for line in plot_lines(view, WIDTH, plot_rows)]
        case views.Drawing():
            return list(_drawing(view, plot_rows))


def _toned(text: Text, tone: Tone) -> tuple[Span, ...]:
    return tuple(Span(span.text, span.tone or tone) for span in spans(text))


def _lines(text: tuple[Span, ...]) -> list[ScreenLine]:
    rows: list[list[Span]] = [[]]
    for whole, tone in text:
        first, *rest = whole.split("\n")
        rows[-1].append(Span(first, tone))
        rows += [[Span(line, tone)] for line in rest]
    return list(rows)


def _message(message: str, tone: Tone, fold: bool) -> list[ScreenLine]:
    """Lay out an error's message. A quoted line and its caret are never wrapped."""
    rows: list[ScreenLine] = []
    for line in message.split("\n"):
        text = (Span(line, tone),)
        rows += wrapped(text, hang=2) if fold and not line.startswith(" ") else [text]
    return rows


def _typed(start: str, source: str) -> list[ScreenLine]:
    """Lay out a typed number's row, and wrap a long source within its column."""
    first, *rest = wrapped((Span(source, "quiet"),), width=max(WIDTH - len(start), NARROWEST))
    return [[Span(start), *first], *([Span(" " * len(start)), *row] for row in rest)]


def _cells_of(dependency: views.Dependency) -> list[str]:
    return [
        dependency.letter,
        f"{dependency.meaning}: {dependency.value}; {dependency.source}",
        dependency.address,
    ]


def _signs(row: ScreenLine) -> str:
    """Return a line that points from below at the row's highlighted characters.

    It shows them even when colour is off.
    """
    return "".join(_SIGN_OF_TONE.get(tone, " ") * len(text) for text, tone in row).rstrip()


def _marked(label: str, text: tuple[Span, ...]) -> Iterator[ScreenLine]:
    """Lay out a labelled line, with pointers under its highlighted characters.

    It is wrapped at any character and not at spaces, because its spaces are significant.
    """
    room = WIDTH - len(label) - 1
    for line in _lines(text):
        characters = [Span(char, tone) for whole, tone in line for char in whole]
        for start in range(0, len(characters), room):
            piece = characters[start : start + room]
            yield [Span(f"{label} "), *piece]
            label = " " * len(label)
            if signs := _signs(piece):
                yield [Span(f"{label} {signs}", "quiet")]


def _code_line(line: views.CodeLine) -> Iterator[ScreenLine]:
    yield [Span(line.text, "quiet" if line.text.startswith("#") else "")]
    for gloss in line.glosses:
        yield from wrapped(_toned(gloss, "gloss"), 5, hang=2)


def _worked(worked: views.Worked) -> Iterator[ScreenLine]:
    yield [Span(worked.code)]
    for equation in worked.equations:
        lines = _lines_of(equation)
        for place, line in enumerate(lines, 1):
            note = f"  {equation.remark}" if equation.remark and place == len(lines) else ""
            indent, hang = (5, 4) if place == 1 else (7, 2)
            yield from wrapped((Span(line, "gloss"), Span(note, "quiet")), indent, hang)


def _lines_of(equation: views.Equation) -> list[str]:
    """Return an equation as one line if it fits.

    Otherwise the formula, the formula with numbers and the result each get a line.
    """
    members = (equation.formula, equation.numbers, equation.result)
    lines: list[str] = [each for each in members if each is not None]
    if equation.letter:
        lines[0] = f"{equation.letter} {lines[0]}"
    lines[-1] = f"{lines[-1]} {equation.unit}".rstrip()
    # A condition has no letter, and a colon parts it from its numbers.
    whole = " ".join(lines) if equation.letter else ": ".join(lines)
    return [whole] if len(whole) < WIDTH - 5 else lines


def _drawing(drawing: views.Drawing, rows: int) -> Iterator[ScreenLine]:
    from nairi.terminal.sketch import sketch_lines

    columns = _SKETCH_COLUMNS if drawing.callouts else WIDTH
    legend: list[ScreenLine] = []
    for number, (_, term, value, meaning) in enumerate(drawing.callouts, 1):
        text = (
            Span(f"{number} {term}, {value}" if value else f"{number} {term}", "strong"),
            Span(f": {meaning}" if meaning else ""),
        )
        legend += wrapped(text, hang=2, width=WIDTH - _SKETCH_COLUMNS - 2)
    yield from wrapped((Span(f"{drawing.title}. ", "strong"), Span(drawing.caption, "quiet")))
    for line, words in zip_longest(sketch_lines(drawing, columns, rows - 2), legend):
        yield [Span(f"{line or '':{columns + 2}}"), *words] if words else [Span(line)]


def _beside(beside: views.Beside) -> Iterator[ScreenLine]:
    left, right = beside.headings
    longest = max((length(pair.expected) for pair in beside.pairs), default=0)
    # Numbers that are longer than usual take their room from the labels, up to 8 columns each.
    extra = min(max(longest - _NUMBER_COLUMNS, 0), 8)
    number_width, label_width = _NUMBER_COLUMNS + extra, _LABEL_COLUMNS - 2 * extra
    indent = " " * (label_width + 4)
    yield [Span(f"{indent}{left:>{number_width}} {right:>{number_width}}", "quiet")]
    for pair in beside.pairs:
        yield from _pair(pair, label_width, number_width)


def _pair(pair: views.Pair, label_width: int, number_width: int) -> Iterator[ScreenLine]:
    """Lay out two compared values.

    A second row has the rest of the label, and marks the digits that differ.
    """
    label_rows = wrapped(pair.label, width=label_width)
    first, *more = ("".join(span.text for span in row) for row in label_rows)
    padding = " " * (number_width - length(pair.expected))
    numbers = [Span(padding), *pair.expected, Span(f" {padding}"), *pair.emulated]
    yield [Span(f" {pair.letter}  {first:{label_width}}"), *numbers, Span("  "), pair.verdict]
    if signs := _signs(numbers):
        second = more.pop(0) if more else ""
        yield [Span(f"    {second:{label_width}}"), Span(signs, "bad")]
    for label in more:
        yield [Span(f"    {label}".rstrip())]
    for remark in pair.remarks:
        yield from wrapped(remark, 5)
