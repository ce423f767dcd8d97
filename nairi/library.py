"""Find a listing or a transcript by its path or its bundled name, or make a listing from text."""

import os.path
import re
from collections.abc import Collection
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from nairi.language.listing import Draft, read_listing, read_source, title_length
from nairi.language.notes import Notes, notes_path, read_notes
from nairi.language.syntax import Program
from nairi.text.decoding import decode, split_lines
from nairi.text.problems import NairiError, TextError, did_you_mean
from nairi.text.words import LANGUAGES, command_hint, language, say, speaking, translated

if TYPE_CHECKING:
    from nairi.transcripts.transcript import Transcript

PUBLISHED = ("bevel-gear-1", "bevel-gear-2", "bevel-gear-3", "bevel-gear-patch")

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the data inside the package; a checkout has it at the top level.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent
PROGRAMS = _ROOT / "programs"
TRANSCRIPTS = _ROOT / "transcripts"


class Listing:
    """A listing's file, with its notes and transcript. Each part is read when first wanted."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.path = _find(name, bundled_programs(), say("no bundled program of that name"))

    @cached_property
    def source(self) -> str:
        """The listing's text. A bundled listing has its comments in the language in use."""
        text = read_source(self.path)
        return _with_comments_in(language.get(), text) if self.path.parent == PROGRAMS else text

    @cached_property
    def draft(self) -> Draft:
        """All the lines that parse, and the errors of the rest."""
        return read_listing(self.source, self.name)

    @cached_property
    def program(self) -> Program:
        """The parsed program. Raises TextError if any line does not parse."""
        program, errors = self.draft
        if errors:
            raise TextError(self.name, *errors)
        return program

    @cached_property
    def notes(self) -> Notes:
        return read_notes(self.path)

    @property
    def is_bundled(self) -> bool:
        """Whether it is a bundled listing or a copy of one, as in a checkout beside an installed
        package."""
        bundled = bundled_programs().get(self.path.stem)
        return bundled is not None and any(
            _with_comments_in(each, read_source(bundled)) == self.source for each in LANGUAGES
        )

    def own_transcript(self) -> "Transcript":
        """Return the transcript of a bundled listing."""
        return _read_transcript(bundled_transcripts()[self.path.stem], self.path.stem)

    @property
    def companions(self) -> tuple[Path, Path]:
        """The paths of a bundled listing's notes and transcript."""
        return notes_path(self.path), bundled_transcripts()[self.path.stem]

    def printout(self) -> "Transcript | None":
        """Return a bundled listing's transcript, or for another the NAME.txt beside it, if any."""
        if self.is_bundled:
            return self.own_transcript()
        path = self.path.with_suffix(".txt")
        # A listing that is itself saved as NAME.txt is not its own printout.
        if path == self.path or not path.is_file():
            return None
        return transcript_for(self.program, str(path))

    @property
    def heading_rows(self) -> list[str]:
        """What stands between the title and the first numbered line: «ап» and the header."""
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
        self.notes = notes or Notes()

    @property
    def is_bundled(self) -> bool:
        return False

    def printout(self) -> None:
        return None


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


def transcript_for(program: Program, name: str) -> "Transcript":
    """Read the transcript with this path or bundled name. The program's letters help to tell its
    encoding."""
    letters = {variable.spelling for line in program.lines for variable in line.reads}
    return _read_transcript(transcript_path(name), name, letters)


def _read_transcript(path: Path, name: str, letters: Collection[str] = ()) -> "Transcript":
    # Imported here because a plain run reads no transcript, and start-up time counts.
    from nairi.transcripts.transcript import read_transcript

    return read_transcript(path, name, letters)


def _find(name: str, bundled: dict[str, Path], missing: str) -> Path:
    """Return the path of the user's file of this name, or else of the bundled one. If there is
    neither, `missing` is part of the error."""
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
