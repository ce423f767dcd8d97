"""The lesson's step in which the student writes three lines, and mends them until they work."""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from nairi.dialogues.lesson.hints import asks_for_a_hint, helps
from nairi.dialogues.lesson.script import words
from nairi.dialogues.operator import Person
from nairi.dialogues.session import Session
from nairi.dialogues.talk import Ask, Dialogue, Keys, Question, tell
from nairi.gear.job.operators import published_record
from nairi.language import syntax
from nairi.language.latin import in_russian
from nairi.language.notes import Notes
from nairi.language.parser import parse_line
from nairi.machine.events import Fault, Printed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of, typist_of
from nairi.proofing.review import review_before_a_run
from nairi.text import limits
from nairi.text.numerals import as_typed
from nairi.text.problems import LineError
from nairi.text.words import phrase, say
from nairi.views.restoration.findings import gravest_findings
from nairi.views.view import Failure, Finding, Paragraph, Verbatim, View


class _Wanted(NamedTuple):
    """What one line of the program has to do."""

    statement: type
    task: str
    sample: str


_ASKING, _COMPUTING, _PRINTING = 1, 2, 3
_LINES = {
    _ASKING: _Wanted(
        syntax.Input, phrase("Line 1 asks for the module and the teeth:"), "1 input m z"
    ),
    _COMPUTING: _Wanted(syntax.Assign, phrase("Line 2 computes the diameter:"), "2 compute d = mz"),
    _PRINTING: _Wanted(syntax.Print, phrase("Line 3 prints it:"), "3 print d"),
}
_NUMBER_THEN_WORD = re.compile(r"\s*[0-9]+[ .]*[^\W\d]")
Lines = dict[int, syntax.Line]


def write_a_program(ask: Ask, keys: Keys, context: Sequence[View]) -> Dialogue[None]:
    """Have the student write a three-line program, until it prints the pinion's diameter."""
    lines: Lines = {}

    def write_from(first: int) -> Dialogue[None]:
        for number in range(first, len(_LINES) + 1):
            written = yield from _line_asked_for(ask, number, lines, context)
            lines[number] = written or _sample(number)
            yield _program_view(lines)

    yield from write_from(1)
    while failed := (yield from _failed_line(lines, keys)):
        line = yield from _line_asked_for(ask, failed, lines, context, has_failed=True)
        # One sample line may not fit the student's letters, so all three sample lines are given.
        lines.update({line.number: line} if line else {each: _sample(each) for each in _LINES})
        yield _program_view(lines)
        if line and line.number < failed:
            # A student who went back to line 1 may have changed the letters that the rest use.
            yield from write_from(line.number + 1)
    yield Paragraph(say("Your program works."), "good")


def _program_view(lines: Lines) -> View:
    return Verbatim("\n".join(f"  {each.code}" for each in lines.values()), "gloss")


def is_the_program(view: View) -> bool:
    """Return whether this view is the one that lists the student's program."""
    return isinstance(view, Verbatim) and view.tone == "gloss"


def _failed_line(lines: Lines, keys: Keys) -> Dialogue[int | None]:
    """Run the program, and return the number of the line to correct, or None if it works."""
    gear = published_record().gear
    module, teeth = gear["module"], gear["pinion_teeth"]
    typed = [Decimal(str(module)), Decimal(teeth)]
    program = syntax.Program(tuple(lines.values()), None, say("your program"))
    yield from tell(gravest_findings(review_before_a_run(program), program.name))
    tried, judged = Machine(program), Machine(program)
    try:
        yield from Session(tried, Person(tried, Notes(), keys, typed)).go_to_the_end(keys)
        # The program is tested on the paper's pinion, whatever numbers the student has tried.
        *_, last = events_of(judged, typist_of(typed))
    except Fault as fault:
        yield from tell([Failure(str(fault)), Paragraph(say("Try again."), "warning")])
        return fault.line
    if isinstance(last, Printed) and module * teeth in [value.number for value in last.values]:
        return None
    slip = say(
        "It runs, but for {module} and {teeth} it should print {diameter}. Try again.",
        module=as_typed(module),
        teeth=teeth,
        diameter=as_typed(module * teeth),
    )
    yield Paragraph(slip, "warning")
    is_computed = module * teeth in judged.variables.values()
    return _PRINTING if is_computed else _COMPUTING


def _sample(number: int) -> syntax.Line:
    line = parse_line(in_russian(_LINES[number].sample), number)
    assert isinstance(line, syntax.Line)
    return line


def _line_asked_for(
    ask: Ask, number: int, lines: Lines, context: Sequence[View], has_failed: bool = False
) -> Dialogue[syntax.Line | None]:
    """Ask for a program line until a suitable one is typed. Return None if the student gives up.

    After a failed run, the student may retype any of the three lines.
    """
    prompt, hint = f"{say(_LINES[number].task)} ", words(f"hint_for_line_{number}")
    question = Question(prompt, [words("helps")], context, None, helps(), wants_code=True)
    allowed_numbers = list(_LINES) if has_failed else [number]
    draft = lines[number].code if number in lines else ""
    cursor = len(draft)
    # Enter on a faulty line that was offered for mending gives up, as Enter on an empty one does.
    is_faulty = has_failed
    while True:
        giving_up = ["", draft] if is_faulty else [""]
        text = yield from ask(question._replace(draft=(draft, cursor), giving_up=giving_up))
        if asks_for_a_hint(text):
            yield Paragraph(hint, "gloss")
            continue
        if text in giving_up:
            return None
        draft, is_faulty = text[: limits.LINE_CHARACTERS + 1], True
        try:
            draft = in_russian(draft)
            line = parse_line(draft, number)
        except LineError as error:
            cursor = error.column - 1
            if _NUMBER_THEN_WORD.match(draft):
                yield Finding(say("your program"), error.at(number, draft))
            else:
                yield Paragraph(f"{say('The line begins with its number.')} {hint}", "warning")
            continue
        cursor = len(draft)
        if not (isinstance(line, syntax.Line) and _fits(line, allowed_numbers)):
            yield Paragraph(f"{words('wrong')} {hint}", "warning")
        elif line.number == _ASKING and len(line.targets) != 2:
            two = say("Two variables are wanted, each of one letter: m and z, say.")
            yield Paragraph(two, "warning")
        else:
            return replace(line, row=line.number)


def _fits(line: syntax.Line, numbers: Collection[int]) -> bool:
    """Return whether the line's number is in `numbers`, and its statement is of the wanted kind."""
    return line.number in numbers and isinstance(line.statement, _LINES[line.number].statement)
