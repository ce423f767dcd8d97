"""The listing that is being typed, kept with its comments so that saving loses nothing."""

from dataclasses import dataclass, field, replace

from nairi.language.keywords import RUN
from nairi.language.listing import title_length
from nairi.language.notes import Notes
from nairi.language.parser import parse_line
from nairi.language.syntax import Line, OpeningLine, Program, Run
from nairi.library import Listing
from nairi.text.decoding import split_lines

CONSOLE = "console"


@dataclass
class Workspace:
    heading: list[str] = field(default_factory=list)
    """The rows above the numbered lines: the title, «ап» and the header."""
    lines: dict[int, Line] = field(default_factory=dict)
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
        workspace = cls(notes=listing.notes, run=listing.program.run)
        rows = split_lines(listing.source)
        title_rows = title_length(rows)
        workspace.heading = rows[:title_rows]
        statements = {line.row: line for line in listing.program.lines}
        for row, text in enumerate(rows[title_rows:], title_rows + 1):
            workspace.take(statements.get(row) or parse_line(text), text)
        if listing.roll:
            workspace.roll_values = listing.roll.values
        workspace.unsaved = False
        return workspace

    def take(self, parsed: Line | Run | OpeningLine | None, text: str) -> None:
        """Add a row to the listing. `parsed` is None for a comment or a blank row."""
        match parsed:
            case Line(number):
                self.lines[number] = parsed
                self.comments_above.setdefault(number, []).extend(self.loose_comments)
                self.loose_comments, self.unsaved = [], True
            case Run():
                self.run = parsed
            case OpeningLine():
                self.heading += [*self.loose_comments, text]
                self.loose_comments = []
            case None if text.strip():
                self.loose_comments.append(text)

    @property
    def start(self) -> int | None:
        """Return the line that the listing's own «исполним» names."""
        return self.run.start if self.run else None

    def delete(self, number: int) -> None:
        del self.lines[number]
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
        for number in sorted(self.lines):
            rows += [*self.comments_above[number], self.lines[number].text]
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
        run = "" if self.run else f"{RUN.russian} {min(self.lines)}\n"
        return self.text + run + "\n".join(self.roll_values).rstrip("\n") + "\n"
