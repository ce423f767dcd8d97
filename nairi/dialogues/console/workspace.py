"""The listing that is being typed, kept with its comments so that saving loses nothing."""

import re
from dataclasses import dataclass, field, replace

from nairi.language.keywords import RUN
from nairi.language.listing import title_length
from nairi.language.notes import Notes
from nairi.language.parser import parse_line
from nairi.language.syntax import Line, OpeningLine, Program, Run
from nairi.library import Listing
from nairi.text.decoding import split_lines
from nairi.text.problems import LineError, Problem, TextError

CONSOLE = "console"
_LINE_NUMBER = re.compile(r"\s*([0-9]{1,4})[\s.]*[^\W\d]")


@dataclass
class Workspace:
    heading: list[str] = field(default_factory=list)
    """The rows above the numbered lines: the title, «ап» and the header."""
    lines: dict[int, Line] = field(default_factory=dict)
    damaged: dict[int, Problem] = field(default_factory=dict)
    """The error of each loaded line that does not parse. Its text is saved until it is retyped."""
    comments_above: dict[int, list[str]] = field(default_factory=dict)
    loose_comments: list[str] = field(default_factory=list)
    """The comments that no numbered line has followed yet."""
    run: Run | None = None
    roll_values: list[str] = field(default_factory=list)
    """The rows below «исполним» in a loaded roll. They are saved again as they were read."""
    notes: Notes = field(default_factory=Notes)
    unsaved: bool = False

    @classmethod
    def of(cls, listing: Listing) -> "Workspace":
        """Return a workspace that holds the listing, with any damaged lines.

        Raises TextError if the listing has an error that retyping a numbered line cannot mend.
        """
        program, errors = listing.draft
        sound = {line.number: line for line in program.lines}
        workspace = cls(lines=sound, notes=listing.notes, run=program.run)
        rows = split_lines(listing.source)
        title_rows = title_length(rows)
        workspace.heading = rows[:title_rows]
        statements = {line.row: line for line in program.lines}
        first_errors = {error.row: error for error in reversed(errors)}
        for row, text in enumerate(rows[title_rows:], title_rows + 1):
            try:
                workspace.take(statements.get(row) or parse_line(text), text)
            except LineError:
                if not (row in first_errors and workspace._take_damaged(first_errors.pop(row))):
                    raise TextError(listing.name, *errors) from None
        if first_errors or not sound:
            raise TextError(listing.name, *errors)
        if listing.roll:
            workspace.roll_values = listing.roll.values
        workspace.unsaved = False
        return workspace

    def take(self, parsed: Line | Run | OpeningLine | None, text: str) -> None:
        """Add a row to the listing. `parsed` is None for a comment or a blank row."""
        match parsed:
            case Line(number):
                self.lines[number] = parsed
                self.damaged.pop(number, None)
                self._attach_comments(number)
                self.unsaved = True
            case Run():
                self.run = parsed
            case OpeningLine():
                self.heading += [*self.loose_comments, text]
                self.loose_comments = []
            case None if text.strip():
                self.loose_comments.append(text)

    def _take_damaged(self, error: Problem) -> bool:
        """Add the row of this error. Return False if it has no line number of its own."""
        numbered = _LINE_NUMBER.match(error.text)
        if not numbered or (number := int(numbered[1])) in self.lines or number in self.damaged:
            return False
        self.damaged[number] = error._replace(row=number)
        self._attach_comments(number)
        return True

    def _attach_comments(self, number: int) -> None:
        self.comments_above.setdefault(number, []).extend(self.loose_comments)
        self.loose_comments = []

    @property
    def line_texts(self) -> dict[int, str]:
        """Return the text of each numbered line, sound or damaged, in the order of the numbers."""
        lines = self.damaged | self.lines
        return {number: lines[number].text for number in sorted(lines)}

    @property
    def start(self) -> int | None:
        """Return the line that the listing's own «исполним» names."""
        return self.run.start if self.run else None

    def delete(self, number: int) -> None:
        self.lines.pop(number, None)
        self.damaged.pop(number, None)
        if number == self.start:
            self.run = None
        self.unsaved = True

    @property
    def program(self) -> Program:
        """Return the listing's lines as a program.

        There is no file, so each line's own number serves as its row number in messages.
        """
        lines = tuple(replace(self.lines[number], row=number) for number in sorted(self.lines))
        return Program(lines, None, CONSOLE)

    @property
    def text(self) -> str:
        """Return the listing as text, with its heading and comments."""
        rows = list(self.heading or ["ап"])
        for number, text in self.line_texts.items():
            rows += [*self.comments_above[number], text]
        rows += self.loose_comments
        if self.run:
            rows.append(self.run.text)
        return "".join(f"{row}\n" for row in rows)

    @property
    def file_text(self) -> str:
        """Return the text to save: the listing, and below it the values of a loaded roll."""
        if not self.roll_values:
            return self.text
        # Only «исполним» marks where the values begin, and it is deleted with its starting line.
        run = "" if self.run else f"{RUN.russian} {min(self.line_texts)}\n"
        return self.text + run + "\n".join(self.roll_values).rstrip("\n") + "\n"
