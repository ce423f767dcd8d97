"""Find a listing or a transcript by its path or its bundled name, or make a listing from text."""

import os.path
import re
from copy import copy
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from nairi.language.keywords import RUSSIAN_WORDS
from nairi.language.listing import Draft, read_listing, read_source, title_length
from nairi.language.notes import Notes, notes_path, read_notes
from nairi.language.syntax import Program
from nairi.text.decoding import decode, read_text, split_lines
from nairi.text.problems import NairiError, TextError, did_you_mean
from nairi.text.words import LANGUAGES, command_hint, language, say, speaking, translated
from nairi.transcripts.roll_parts import RollText, rolls_in

if TYPE_CHECKING:
    from nairi.transcripts.transcript import Transcript

PUBLISHED = ("bevel-gear-1", "bevel-gear-2", "bevel-gear-3", "bevel-gear-patch")

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout has it at the top level.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent
PROGRAMS = _ROOT / "programs"
TRANSCRIPTS = _ROOT / "transcripts"


class Listing:
    """A listing's file, with its notes and transcript. Each part is read when first wanted.

    The file may be a roll, whose values below «исполним» are then the listing's transcript.
    """

    def __init__(self, name: str) -> None:
        self.name = name
        self.path = _find(name, bundled_programs(), say("no bundled program of that name"))

    @cached_property
    def _text(self) -> str:
        """Return the text of the whole file. It is read only once, because it may be a pipe."""
        return read_source(self.path)

    @cached_property
    def rolls(self) -> list[RollText]:
        """Return the rolls in the file. A bare listing has none."""
        return rolls_in(self._text)

    @property
    def roll(self) -> RollText | None:
        """Return the file's roll, if it is one. Raises NairiError if it holds several."""
        return _only_roll(self.rolls, self.name)

    @cached_property
    def source(self) -> str:
        """Return the listing's text. A bundled listing has its comments in the language in use."""
        text = self.roll.source if self.roll else self._text
        return _with_comments_in(language.get(), text) if self.path.parent == PROGRAMS else text

    @cached_property
    def draft(self) -> Draft:
        """Parse the listing, and return the lines that parse and the errors of the rest."""
        return read_listing(self.source, self.name, self.roll.first_row if self.roll else 1)

    @cached_property
    def program(self) -> Program:
        """Return the parsed program. Raises TextError if any line does not parse."""
        program, errors = self.draft
        if errors:
            raise TextError(self.name, *errors)
        return program

    def with_draft(self, draft: Draft) -> "Listing":
        """Return a copy that has these lines in place of its own, and keeps its name and notes."""
        changed = copy(self)
        changed.draft = draft
        vars(changed).pop("program", None)
        return changed

    @cached_property
    def notes(self) -> Notes:
        return read_notes(self.path)

    @property
    def is_bundled(self) -> bool:
        """Return whether this listing has the same name and text as a bundled one."""
        bundled = bundled_programs().get(self.path.stem)
        return bundled is not None and any(
            _with_comments_in(each, read_source(bundled)) == self.source for each in LANGUAGES
        )

    def own_transcript(self) -> "Transcript":
        """Return the transcript of a bundled listing."""
        return _parse_transcript(read_text(bundled_transcripts()[self.path.stem]), self.path.stem)

    @property
    def companions(self) -> tuple[Path, Path]:
        """Return the paths of a bundled listing's notes and transcript."""
        return notes_path(self.path), bundled_transcripts()[self.path.stem]

    def printout(self) -> "Transcript | None":
        """Return the transcript of a roll or a bundled listing, or else any NAME.txt beside it."""
        if self.roll:
            return _transcript_of(self.roll, self.draft)
        if self.is_bundled:
            return self.own_transcript()
        path = self.path.with_suffix(".txt")
        # A listing that is itself saved as NAME.txt is not its own printout.
        if path == self.path or not path.is_file():
            return None
        return transcript_for(self.program, str(path))

    @property
    def heading_rows(self) -> list[str]:
        """Return the rows between the title and the first numbered line: «ап» and the header."""
        rows = split_lines(self.source)
        first_row = min(line.row for line in self.program.lines)
        above = rows[title_length(rows) : first_row - 1]
        return [code for row in above if (code := row.partition("#")[0].strip())]


class TextListing(Listing):
    """A listing that is given as text, such as the editor's. It reads no file, and is never
    taken for the bundled listing of the same name."""

    def __init__(self, name: str, source: str, notes: Notes | None = None) -> None:
        self.name, self.path = name, Path(name)
        # Through bytes, so that the text meets the same limits as a file does.
        self.source = decode(source.encode(errors="replace"), name)
        self.notes, self.rolls = notes or Notes(), []

    @property
    def is_bundled(self) -> bool:
        return False

    def printout(self) -> None:
        return None


class _OneOfSeveralRolls(Listing):
    """The listing of one roll in a file of several. It does not use the file's notes."""

    def __init__(self, file: Listing, roll: RollText) -> None:
        self.name, self.path, self.rolls = file.name, file.path, [roll]
        self.notes = Notes(title=say("the roll at row {row}", row=roll.first_row))


def listings_of_rolls(file: Listing) -> list[Listing]:
    """Return a listing for each roll in the file. Its `printout()` has that roll's values."""
    if len(file.rolls) == 1:
        return [file]
    return [_OneOfSeveralRolls(file, roll) for roll in file.rolls]


def _only_roll(rolls: list[RollText], name: str) -> RollText | None:
    if len(rolls) > 1:
        message = say(
            "{name}: a second roll begins at row {row}, and only one can be taken here",
            name=name,
            row=rolls[1].first_row,
        )
        raise NairiError(message + command_hint("; `nairi diff FILE` takes several"))
    return rolls[0] if rolls else None


def _with_comments_in(chosen: str, source: str) -> str:
    with speaking(chosen):
        return re.sub("(?<=# ).+", lambda comment: translated(comment[0]), source)


def bundled_programs() -> dict[str, Path]:
    return {path.stem: path for path in sorted(PROGRAMS.glob("*.nairi"))}


def bundled_listing(name: str) -> Listing:
    """Return the bundled listing, even if a file of that name lies in the working folder."""
    return _bundled_listing(name, language.get())


@cache
def _bundled_listing(name: str, _language: str) -> Listing:
    """Return the listing, cached for each language because its comments are translated."""
    listing = Listing(str(bundled_programs()[name]))
    listing.name = name
    return listing


def bundled_transcripts() -> dict[str, Path]:
    return {path.stem: path for path in sorted(TRANSCRIPTS.rglob("*.txt"))}


def transcript_path(name: str) -> Path:
    return _find(name, bundled_transcripts(), say("no bundled transcript of that name"))


def transcript_for(program: Program | None, name: str) -> "Transcript":
    """Load the transcript at the path `name`, or the bundled one. The file may also be a roll.

    The letters that `program` uses help to guess the file's encoding.
    """
    lines = program.lines if program else ()
    letters = {variable.spelling for line in lines for variable in line.reads}
    text = read_text(transcript_path(name), [*letters, *RUSSIAN_WORDS])
    if roll := _only_roll(rolls_in(text), name):
        return _transcript_of(roll, read_listing(roll.source, name, roll.first_row))
    return _parse_transcript(text, name)


def _parse_transcript(text: str, name: str) -> "Transcript":
    # Imported here because a plain run reads no transcript, and start-up time counts.
    from nairi.transcripts.transcript import parse_transcript

    return parse_transcript(text, name)


def _transcript_of(roll: RollText, draft: Draft) -> "Transcript":
    from nairi.transcripts.roll_reader import read_values

    return read_values(roll, draft).transcript


def _find(name: str, bundled: dict[str, Path], missing: str) -> Path:
    """Return the path of the user's file of this name, or else of the bundled one.

    Raises NairiError if there is neither, with `missing` as part of the message.
    """
    # For an overlong name Path would raise, where os.path answers False.
    exists, is_a_folder = os.path.exists(name), os.path.isdir(name)  # noqa: PTH110, PTH112
    # A folder named «squares» does not hide the bundled listing of that name.
    if exists and not (is_a_folder and name in bundled):
        return Path(name)
    for key, path in bundled.items():
        if name.lower() in (key, path.name):
            return path
    hint = did_you_mean(name, list(bundled)) or command_hint(
        "; `nairi list` shows the bundled ones"
    )
    raise NairiError(
        say(
            "{name}: no such file, and {missing}{hint}",
            name=name,
            missing=missing,
            hint=hint,
        )
    )
