"""Read the console's lines one after another: numbered lines, «исполним» and commands."""

from nairi import __version__
from nairi.dialogues.console.commands import Commands, as_command
from nairi.dialogues.console.workspace import CONSOLE, Workspace
from nairi.dialogues.talk import Dialogue, Keys, Question
from nairi.language.latin import in_russian
from nairi.language.listing import misplaced_heading, title_length
from nairi.language.parser import parse_line
from nairi.language.syntax import Line, OpeningLine, Run
from nairi.text.decoding import check_length
from nairi.text.problems import LineError, NairiError, TextError
from nairi.text.words import say
from nairi.views.view import Aside, Failure, Verbatim, remark

_PROMPT = "наири> "
_NO_DRAFT = ("", 0)


class Console:
    def __init__(self, keys: Keys) -> None:
        self._keys = keys
        self._commands = Commands(keys)
        self._row = 0
        self._draft = _NO_DRAFT
        """A faulty line to offer again at the next prompt, and the place of its fault."""
        self._is_pasted = False
        """The latest numbered line came with more lines behind it."""
        self._is_opened = False
        """«ап» has opened a listing, and no command or run has followed."""

    def run(self) -> Dialogue[int]:
        """Read and execute lines until the input ends, and return the exit status.

        A person has seen each error and gets 0. A script gets the status of its gravest error.
        """
        is_person, status = self._keys.is_person, 0
        if is_person:
            welcome = say(
                "Наири-С, emulated by nairi {version}. Type numbered lines, then «исполним».\n"
                "English will do:  1 input a  /  2 compute b = sqrt a  /  3 print b  /  run\n"
                ":help lists the rest. Tab completes. Ctrl-D leaves.",
                version=__version__,
            )
            yield Aside(Verbatim(welcome))
        while True:
            try:
                draft, self._draft = self._draft, _NO_DRAFT
                text = yield from self._keys.ask(Question(_PROMPT, wants_code=True, draft=draft))
                yield from self._take(text)
            except EOFError:
                if not is_person:
                    return status
                if (yield from self._may_leave()):
                    return 0
            except KeyboardInterrupt:
                if not is_person:
                    raise
                self._keys.pending.clear()
            except NairiError as error:
                yield Aside(Failure(str(error)))
                status = max(status, error.exit_status)

    def _may_leave(self) -> Dialogue[bool]:
        """Offer to save unsaved listings, and return whether to exit. Ctrl-C cancels the exit."""
        try:
            yield from self._commands.offer_to_save()
        except EOFError:
            return True
        except KeyboardInterrupt:
            return False
        return True

    def _take(self, text: str) -> Dialogue[None]:
        """Handle one typed row: execute a command, start a run, or add the row to the listing."""
        self._row += 1
        if command := as_command(text):
            self._is_pasted = self._is_opened = False
            yield from self._commands.execute(command)
            return
        if (read := self._read(text)) is None:
            return
        russian, parsed = read
        if russian != text and self._keys.is_person:
            yield remark(russian, "quiet", indent=len(_PROMPT))
        match parsed:
            case Run():
                yield from self._run(parsed, is_in_russian=russian == text)
                return
            case OpeningLine(opens=True):
                yield from self._open_listing()
            case Line():
                yield from self._tell_if_replaced(parsed)
                self._is_pasted = bool(self._keys.pending)
        self._commands.workspace.take(parsed, russian)

    def _read(self, text: str) -> tuple[str, Line | Run | OpeningLine | None] | None:
        """Translate a row's keywords to Russian and parse it. Return the text and the parse.

        Return None for a title above «ап». Raises TextError if the row does not parse.
        """
        russian = text
        try:
            check_length(text.partition("#")[0])
            russian = in_russian(text)
            parsed = parse_line(russian)
            if parsed == OpeningLine(opens=False) and self._commands.workspace.lines:
                raise misplaced_heading(OpeningLine(opens=False))
        except LineError as error:
            if title_length([text, *self._keys.pending]) > 0:
                return None
            was_typed_alone = not self._keys.pending
            if text.lstrip()[:1].isdigit() and was_typed_alone:
                self._draft = russian, error.column - 1
            raise TextError(CONSOLE, error.at(self._row, russian)) from None
        return russian, parsed

    def _open_listing(self) -> Dialogue[None]:
        workspace = self._commands.workspace
        if workspace.heading or workspace.lines:
            yield from self._commands.replace_workspace(Workspace())
        self._is_opened = True

    def _tell_if_replaced(self, line: Line) -> Dialogue[None]:
        if old := self._commands.workspace.lines.get(line.number):
            words = say("Line {line} is replaced; it was «{text}».", line=old.number, text=old.code)
            yield remark(words, "quiet")

    def _run(self, run: Run, is_in_russian: bool) -> Dialogue[None]:
        """Execute an «исполним». If it ends a whole listing, also keep it as that listing's row."""
        closes_a_listing = self._is_pasted or (self._is_opened and is_in_russian)
        if closes_a_listing:
            self._commands.workspace.take(run, run.text)
        self._is_pasted = self._is_opened = False
        yield from self._commands.start(run.start)
