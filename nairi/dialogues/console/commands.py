"""Carry out the console's own commands, which start with a colon."""

from collections.abc import Callable
from typing import NamedTuple

from nairi.arithmetic.models import NAIRI
from nairi.arithmetic.printing import describe_bits
from nairi.dialogues.console.workspace import CONSOLE, Workspace
from nairi.dialogues.debugger import Debugger, pause_text
from nairi.dialogues.talk import Dialogue, Keys, Question, Save, opened, tell
from nairi.language import syntax
from nairi.language.listing import Draft
from nairi.language.parser import parse_formula
from nairi.language.unparse import modern
from nairi.machine.evaluation import evaluate
from nairi.proofing.damage import suspect_damage
from nairi.proofing.review import review, review_before_a_run
from nairi.text.problems import LineError, NairiError, TextError, did_you_mean, quoted
from nairi.text.words import counted, phrase, say
from nairi.views.restoration.findings import gravest_findings
from nairi.views.run.formulas import printed_with_size
from nairi.views.run.glosses import glossed
from nairi.views.run.help import language_help, letters_help, word_help
from nairi.views.view import Aside, Failure, Finding, Heading, Paragraph, Span, Verbatim, remark


class _Usage(NamedTuple):
    does: str
    argument: str = ""
    example: str = ""


# Each is carried out by the method of its name: :help by Commands._help.
COMMANDS = {
    ":help": _Usage(phrase("explain a word of the language, or a command"), "WORD", "print"),
    ":list": _Usage(phrase("show the listing")),
    ":gloss": _Usage(phrase("show each line in plain words and modern notation")),
    ":check": _Usage(phrase("find faults and surprising readings")),
    ":delete": _Usage(phrase("delete line N"), "N", "3"),
    ":load": _Usage(phrase("load a file, or a bundled program"), "NAME", "squares"),
    ":save": _Usage(phrase("save the listing"), "FILE", "my.nairi"),
    ":undo": _Usage(phrase("bring back the unsaved listing that «ап» or :load set aside")),
    ":step": _Usage(phrase("run one statement")),
    ":break": _Usage(phrase("set or clear a breakpoint before line N"), "N", "3"),
    ":continue": _Usage(phrase("go on after a pause, or after mending a fault")),
    ":vars": _Usage(phrase("show the variables")),
    ":eval": _Usage(phrase("evaluate a formula"), "FORMULA", "31/14"),
    ":bits": _Usage(phrase("show a value's stored bits"), "FORMULA", "0,1"),
    ":trace": _Usage(phrase("switch the display of each statement on or off")),
    ":pace": _Usage(phrase("switch typewriter speed on or off")),
    ":time": _Usage(phrase("estimate the real machine's time for the last run")),
    ":letters": _Usage(phrase("show how to type Greek and Cyrillic letters")),
    ":quit": _Usage(phrase("leave, as Ctrl-D does")),
}
_MOST_OFFERED = 4
_SHORT_FORMS = {":b": ":break", ":c": ":continue", ":l": ":list", ":s": ":step"}
_FIRST_WORDS = {word: f":{word}" for word in ("help", "list", "load", "save", "quit")}
_FIRST_WORDS |= {"?": ":help", "помощь": ":help", "exit": ":quit", "выход": ":quit"}


def as_command(text: str) -> str | None:
    """Return the line as a console command with its colon, or None if it is not a command.

    A few words, such as «help», are commands even without the colon.
    """
    word, space, rest = text.strip().partition(" ")
    word = _FIRST_WORDS.get(word.lower(), word)
    return word + space + rest if word.startswith(":") else None


def _command_named(word: str) -> str:
    """Return the full name of the command that `word` abbreviates. Raises NairiError if unclear."""
    word = _SHORT_FORMS.get(word.lower(), word)
    matches = [name for name in COMMANDS if name.startswith(word.lower())]
    if len(matches) == 1:
        return matches[0]
    hint = did_you_mean(word, list(COMMANDS)) or say("; :help lists them")
    if 0 < len(matches) <= _MOST_OFFERED:
        hint = say("; is it {names}?", names=say(" or ").join(matches))
    raise NairiError(say("unknown command {word}{hint}", word=quoted(word), hint=hint))


class Commands:
    """Holds the console's listing and its run, and has a method for each command."""

    def __init__(self, keys: Keys) -> None:
        self.workspace = Workspace()
        self._debugger = Debugger(keys, takes_commands=True)
        self._keys = keys
        self._set_aside: list[Workspace] = []
        """Unsaved listings that others have replaced, the latest last."""
        self._told: set[tuple[str, str]] = set()
        """The line's text and the message, of each finding that has been shown."""

    def execute(self, text: str) -> Dialogue[None]:
        word, _, argument = text.strip().partition(" ")
        name = _command_named(word).removeprefix(":")
        method: Callable[[str], Dialogue[None]] = getattr(self, f"_{name}")
        yield from method(argument.strip())

    def replace_workspace(self, workspace: Workspace) -> Dialogue[None]:
        before, self.workspace = self.workspace, workspace
        self._debugger.forget()
        if before.unsaved:
            self._set_aside.append(before)
            yield remark(say("The unsaved listing is set aside: :undo brings it back."), "quiet")

    def start(self, number: int | None, one_statement: bool = False) -> Dialogue[None]:
        """Run from this line, or else from the listing's own start."""
        workspace = self.workspace
        if not workspace.lines:
            raise NairiError(say("There is no listing yet: type a numbered line, or :load one."))
        if workspace.damaged:
            raise NairiError(_advice_on_damage(workspace))
        yield from self._tell_new_findings()
        start = workspace.start if number is None else number
        self._debugger.begin(workspace.program, workspace.notes, start)
        yield from self._go_on(one_statement)

    def _tell_new_findings(self) -> Dialogue[None]:
        """Check the listing before a run, and show the problems that were not shown before.

        An unedited historical listing is not checked.
        """
        if self.workspace.notes.historical and not self.workspace.unsaved:
            return
        found = review_before_a_run(self.workspace.program, frozenset(self._debugger.variables))
        new = [each for each in found if (each.text, each.message) not in self._told]
        self._told |= {(each.text, each.message) for each in found}
        yield from tell(gravest_findings(new, CONSOLE))

    def _go_on(self, one_statement: bool) -> Dialogue[None]:
        debugger, program = self._debugger, self.workspace.program
        is_edited = debugger.session and debugger.session.machine.program != program
        if debugger.is_under_way and is_edited:
            yield from self._tell_new_findings()
        pause = yield from debugger.go_on(program, one_statement)
        if pause is None:
            return
        if one_statement and debugger.session and (line := debugger.session.machine.next_line):
            yield remark(say("next: {statement}", statement=line.code), "quiet")
        else:
            advice = Span(say("Now :continue, :step or :vars."), "quiet")
            yield remark((Span(f"{pause_text(pause)} "), advice))

    def offer_to_save(self) -> Dialogue[None]:
        """Offer to save each unsaved listing. Raises EOFError if the input ends at the prompt."""
        question = Question(
            say("Save it as (Enter discards it): "), [say("Type a file's name, such as my.nairi.")]
        )
        for workspace in [self.workspace, *reversed(self._set_aside)]:
            while workspace.unsaved and workspace.lines:
                first = quoted(workspace.lines[min(workspace.lines)].text)
                yield remark(
                    say(
                        "The listing that starts {first} is not saved. Ctrl-C goes back.",
                        first=first,
                    )
                )
                if not (name := (yield from self._keys.ask(question)).strip()):
                    break
                try:
                    yield from self._write(workspace, name)
                except NairiError as error:
                    yield Aside(Failure(str(error)))

    def _help(self, word: str) -> Dialogue[None]:
        if not word:
            yield from tell(language_help())
            yield Heading(
                say("These commands are ours, not the machine's. :help WORD explains any word.")
            )
            usages = (f"{name}\xa0{usage.argument}".strip() for name, usage in COMMANDS.items())
            yield Paragraph("  ".join(usages), indent=2)
        elif views := word_help(word):
            yield from tell(views)
        elif not (
            word.startswith(":") or any(name.startswith(f":{word.lower()}") for name in COMMANDS)
        ):
            message = say("{word} is no word of the language, and no command", word=quoted(word))
            raise NairiError(message + say("; :help lists them"))
        else:
            name = _command_named(f":{word.lstrip(':')}")
            does, argument, example = COMMANDS[name]
            yield from tell([Heading(f"{name} {argument}".strip()), Paragraph(say(does), indent=2)])
            yield Verbatim(f"    {name} {example}".rstrip(), "gloss")

    def _list(self, _argument: str) -> Dialogue[None]:
        yield Verbatim(self.workspace.text.removesuffix("\n"))

    def _gloss(self, _argument: str) -> Dialogue[None]:
        yield glossed(self.workspace.program.lines, self.workspace.notes)

    def _check(self, _argument: str) -> Dialogue[None]:
        draft = Draft(self.workspace.program, list(self.workspace.damaged.values()))
        findings = [Finding(CONSOLE, each) for each in review(draft)]
        yield from tell(findings or [Paragraph(say("Nothing found."))])

    def _delete(self, argument: str) -> Dialogue[None]:
        start = self.workspace.start
        number = self._line_number(argument)
        self.workspace.delete(number)
        self._debugger.breakpoints.discard(number)
        yield remark(say("Line {line} is deleted.", line=number), "quiet")
        if number == start:
            yield remark(say("The listing started there; now it starts at its first line."))

    def _load(self, argument: str) -> Dialogue[None]:
        """Load a listing. A person gets its damaged lines to retype, but a script is refused."""
        listing = yield from opened(_name(argument))
        errors = listing.draft.errors
        if errors and not self._keys.is_person:
            raise TextError(listing.name, *errors)
        yield from self.replace_workspace(Workspace.of(listing))
        if errors:
            yield Aside(Failure(str(TextError(listing.name, *errors))))
            yield remark(f"{say('The listing is loaded.')} {_advice_on_damage(self.workspace)}")
            return
        lines = counted(len(self.workspace.lines), "{count} line", "{count} lines")
        yield remark(say("Loaded {lines}. «исполним» (run) starts them.", lines=lines))

    def _save(self, argument: str) -> Dialogue[None]:
        yield from self._write(self.workspace, argument)

    def _write(self, workspace: Workspace, argument: str) -> Dialogue[None]:
        name = _name(argument)
        if not workspace.lines:
            raise NairiError(say("There is no listing to save."))
        is_saved = yield Save(name, workspace.file_text, replace=False)
        if not is_saved:
            question = say("{name} exists. Replace it?", name=name)
            if not (yield from self._keys.agrees(question, say("Enter keeps the old file."))):
                yield remark(say("Not saved."))
                return
            yield Save(name, workspace.file_text, replace=True)
        workspace.unsaved = False
        yield remark(say("Saved {name}", name=name))
        if workspace.roll_values:
            yield remark(say("The roll's values are saved with it, as they were loaded."), "quiet")
        if workspace.damaged:
            yield remark(say("The damaged lines are saved as they were loaded."), "warning")

    def _undo(self, _argument: str) -> Dialogue[None]:
        if not self._set_aside:
            raise NairiError(say("No listing is set aside."))
        yield from self.replace_workspace(self._set_aside.pop())
        yield from self._list("")

    def _step(self, _argument: str) -> Dialogue[None]:
        if self._debugger.is_under_way:
            yield from self._go_on(one_statement=True)
        else:
            yield from self.start(None, one_statement=True)

    def _break(self, argument: str) -> Dialogue[None]:
        if argument:
            number, breakpoints = self._line_number(argument), self._debugger.breakpoints
            if number in breakpoints:
                breakpoints.remove(number)
            else:
                breakpoints.add(number)
        lines = " ".join(map(str, sorted(self._debugger.breakpoints))) or say("none")
        yield remark(say("Breakpoints: {lines}", lines=lines))

    def _continue(self, _argument: str) -> Dialogue[None]:
        yield from self._go_on(one_statement=False)

    def _vars(self, _argument: str) -> Dialogue[None]:
        spellings = self.workspace.program.spellings
        values = self._debugger.variables.items()
        rows = (
            f"{spellings.get(name, name)} = {printed_with_size(value, NAIRI)}"
            for name, value in values
        )
        yield Verbatim("\n".join(rows) or say("No variable has a value."))

    def _eval(self, argument: str) -> Dialogue[None]:
        formula = yield from self._formula(argument)
        value = evaluate(formula, self._debugger.variables)
        yield Verbatim(f"{modern(formula)} = {printed_with_size(value, NAIRI)}")

    def _bits(self, argument: str) -> Dialogue[None]:
        formula = yield from self._formula(argument)
        yield Verbatim("\n".join(describe_bits(evaluate(formula, self._debugger.variables))))

    def _trace(self, _argument: str) -> Dialogue[None]:
        self._debugger.tracing = not self._debugger.tracing
        yield remark(say("Trace is on.") if self._debugger.tracing else say("Trace is off."))

    def _pace(self, _argument: str) -> Dialogue[None]:
        self._debugger.pace = not self._debugger.pace
        is_on = self._debugger.pace
        yield remark(say("Typewriter speed is on.") if is_on else say("Typewriter speed is off."))

    def _time(self, _argument: str) -> Dialogue[None]:
        if not self._debugger.session:
            raise NairiError(say("Nothing has run yet."))
        yield self._debugger.session.real_time()

    def _letters(self, _argument: str) -> Dialogue[None]:
        yield from tell(letters_help())

    def _quit(self, _argument: str) -> Dialogue[None]:
        raise EOFError

    def _formula(self, text: str) -> Dialogue[syntax.Formula]:
        """Parse a command's formula, and warn of likely typos in it, such as pi for π."""
        if not text:
            raise NairiError(say("Give a formula after the command."))
        try:
            formula = parse_formula(text)
        except LineError as error:
            raise TextError(CONSOLE, error.at(1, text)) from None
        # The proofreader takes whole lines, so the formula is put into one.
        line = syntax.Line(1, syntax.Assign("", ((syntax.Variable("", ""), formula),)), text)
        damage = list(suspect_damage(line, set(self._debugger.variables)))
        yield from tell(gravest_findings(damage, CONSOLE))
        return formula

    def _line_number(self, argument: str) -> int:
        for number in self.workspace.line_texts:
            if argument == str(number):
                return number
        raise NairiError(say("The listing has no line {line}.", line=quoted(argument)))


def _advice_on_damage(workspace: Workspace) -> str:
    """Return a message that names the damaged lines and says how to mend them."""
    numbers = ", ".join(map(str, sorted(workspace.damaged)))
    return say("Retype or :delete each damaged line before a run: {lines}.", lines=numbers)


def _name(argument: str) -> str:
    """Return the name of a file or a bundled program, without any quotes round it."""
    if not argument:
        raise NairiError(say("Give a name after the command."))
    return argument.strip("\"'")
