"""The console's loop."""

from contextlib import suppress

from nairi import __version__
from nairi.dialogues.console.commands import Commands, as_command
from nairi.dialogues.console.workspace import CONSOLE, Workspace
from nairi.dialogues.talk import Dialogue, Keys, Question
from nairi.language.latin import in_russian
from nairi.language.listing import misplaced_heading, title_length
from nairi.language.parser import parse_line
from nairi.language.syntax import Heading, Line, Run
from nairi.text.decoding import check_length
from nairi.text.problems import LineError, NairiError, TextError
from nairi.text.words import say
from nairi.views.view import Aside, Failure, Verbatim, remark


class Console:
    def __init__(self, keys: Keys) -> None:
        self._keys = keys
        self._commands = Commands(keys)
        self._row = 0
        self._draft = ("", 0)
        self._is_pasted = False
        """The latest numbered line came with more lines behind it."""
        self._is_opened = False
        """«ап» has opened a listing, and no command or run has followed."""

    def run(self) -> Dialogue[int]:
        """Gives the exit status. A person has seen each error; a script learns of them by it."""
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
                draft, self._draft = self._draft, ("", 0)
                text = yield from self._keys.ask(Question("наири> ", wants_code=True, draft=draft))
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
        try:
            with suppress(EOFError):
                yield from self._commands.offer_to_save()
        except KeyboardInterrupt:
            return False
        return True

    def _take(self, text: str) -> Dialogue[None]:
        self._row += 1
        commands = self._commands
        if command := as_command(text):
            self._is_pasted = self._is_opened = False
            yield from commands.execute(command)
            return
        russian = text
        try:
            check_length(text.partition("#")[0])
            parsed = parse_line(russian := in_russian(text))
            if parsed == Heading(opens=False) and commands.workspace.lines:
                raise misplaced_heading(Heading(opens=False))
        except LineError as error:
            if title_length([text, *self._keys.pending]):
                return
            if text.lstrip()[:1].isdigit() and not self._keys.pending:
                self._draft = russian, error.column - 1
            raise TextError(CONSOLE, error.at(self._row, russian)) from None
        if russian != text and self._keys.is_person:
            yield remark(russian, "quiet", indent=7)
        workspace = commands.workspace
        if parsed == Heading(opens=True) and (workspace.heading or workspace.lines):
            yield from commands.replace_workspace(Workspace())
        if isinstance(parsed, Line) and (old := workspace.lines.get(parsed.number)):
            yield remark(
                say("Line {line} is replaced; it was «{text}».", line=old.number, text=old.code),
                "quiet",
            )
        if isinstance(parsed, Run):
            yield from self._run(parsed, is_in_russian=russian == text)
            return
        commands.workspace.take(parsed, russian)
        self._is_opened |= parsed == Heading(opens=True)
        if isinstance(parsed, Line):
            self._is_pasted = bool(self._keys.pending)

    def _run(self, run: Run, is_in_russian: bool) -> Dialogue[None]:
        """Only an «исполним» that closes a whole listing is part of it. Any other holds once."""
        if self._is_pasted or (self._is_opened and is_in_russian):
            self._commands.workspace.take(run, run.text)
        self._is_pasted = self._is_opened = False
        yield from self._commands.start(run.start)
