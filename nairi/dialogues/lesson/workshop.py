"""The lesson's steps in which the student moves a slider, or writes a program."""

from collections.abc import Callable, Sequence
from decimal import Decimal

from nairi.dialogues.lesson.quizzes import paper_calculation, rerun
from nairi.dialogues.operator import Person
from nairi.dialogues.session import Session
from nairi.dialogues.talk import Choice, Dialogue, Keys, Question, Slider, tell
from nairi.gear.keys import KEYS
from nairi.language import syntax
from nairi.language.latin import in_russian
from nairi.language.listing import Draft
from nairi.language.notes import Notes
from nairi.language.parser import parse_line
from nairi.machine.events import Fault, Printed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of, typist_of
from nairi.proofing.review import review
from nairi.text import limits
from nairi.text.data import read_typed
from nairi.text.numerals import as_typed
from nairi.text.problems import LineError
from nairi.text.words import phrase, say, translated
from nairi.views.gear.drawings import film_and_roughness, flank_and_contact
from nairi.views.gear.verdict import figure_text
from nairi.views.restoration.findings import gravest_findings
from nairi.views.view import Failure, Finding, Paragraph, Verbatim, View

Ask = Callable[[Question], Dialogue[str]]

_RANGES = {"pinion_torque": (2_000, 34_000, 1_000), "pinion_speed": (100, 4_000, 100)}
_LINES = (
    (syntax.Input, phrase("Line 1 asks for the module and the teeth:"), "1 input m z"),
    (syntax.Assign, phrase("Line 2 computes the diameter:"), "2 compute d = mz"),
    (syntax.Print, phrase("Line 3 prints it:"), "3 print d"),
)


def explore(ask: Ask) -> Dialogue[None]:
    values = [float(paper_calculation().gear[key]) for key in _RANGES]
    while True:
        sliders = [
            Slider(f"{say(KEYS[key].label)}, {translated(KEYS[key].unit)}", *_RANGES[key], value)
            for key, value in zip(_RANGES, values, strict=True)
        ]
        how = say("Type a torque from 2000 to 34000 and a speed from 100 to 4000. Enter goes on.")
        prompt = say("Torque and speed, such as 9000 3000: ")
        onward = [Choice(say("Next"))]
        question = Question(prompt, [how], _effects(values), "", onward, sliders=sliders)
        if not (answer := (yield from ask(question))):
            return
        try:
            typed = list(map(float, next(read_typed([answer], 2))[0]))
        except LineError:
            typed = []
        pairs = zip(sliders, typed, strict=False)
        if len(typed) == len(sliders) and all(s.low <= value <= s.high for s, value in pairs):
            values = typed
        else:
            yield Paragraph(how, "warning")


def _effects(values: Sequence[float]) -> list[View]:
    gear = rerun(dict(zip(_RANGES, values, strict=True)))
    figures = say(
        "{torque} kgf·mm at {speed} rev/min: σ₀ = {stress} kgf/mm², λ = {ratio}",
        torque=as_typed(values[0]),
        speed=as_typed(values[1]),
        stress=figure_text("contact_stress", gear["contact_stress"]),
        ratio=figure_text("film_ratio", gear["film_ratio"]),
    )
    bare = (
        each._replace(
            caption="", callouts=[c._replace(meaning="") for c in each.callouts if c.value]
        )
        for each in (flank_and_contact(gear), film_and_roughness(gear))
    )
    return [Paragraph(figures, "strong"), *bare]


def write_a_program(ask: Ask, keys: Keys, context: Sequence[View]) -> Dialogue[None]:
    gear = paper_calculation().gear
    module, teeth = gear["module"], gear["pinion_teeth"]
    while True:
        lines: list[syntax.Line] = []
        while len(lines) < len(_LINES):
            lines += yield from _line(ask, len(lines) + 1, context)
        program = syntax.Program(tuple(lines), None, say("your program"))
        yield from tell(gravest_findings(review(Draft(program, [])), program.name))
        typed = [Decimal(str(module)), Decimal(teeth)]
        machine = Machine(program)
        try:
            yield from Session(machine, Person(machine, Notes(), keys, typed)).go_to_the_end(keys)
            # Judged on the paper's pinion, whatever numbers the student has tried it with.
            *_, last = events_of(Machine(program), typist_of(typed))
        except Fault as fault:
            yield from tell([Failure(str(fault)), Paragraph(say("Try again."), "warning")])
            continue
        if isinstance(last, Printed) and module * teeth in [value.number for value in last.values]:
            yield Paragraph(say("Your program works."), "good")
            return
        slip = say(
            "It runs, but for {module} and {teeth} it should print {diameter}. Try again.",
            module=as_typed(module),
            teeth=teeth,
            diameter=as_typed(module * teeth),
        )
        yield Paragraph(slip, "warning")


def _line(ask: Ask, number: int, context: Sequence[View]) -> Dialogue[list[syntax.Line]]:
    """Empty if the answer will not do."""
    kind, task, sample = _LINES[number - 1]
    how = say("Type a line such as «{sample}»; Enter alone types that one.", sample=sample)
    choices = [Choice(say("Show the answer"))]
    question = Question(f"{say(task)} ", [how], context, None, choices, wants_code=True)
    text = ((yield from ask(question)) or sample)[: limits.LINE_CHARACTERS + 1]
    try:
        line = parse_line(text := in_russian(text), number)
    except LineError as error:
        is_numbered = text.lstrip()[:1].isdigit()
        finding = Finding(say("your program"), error.at(number, text))
        yield (
            finding
            if is_numbered
            else Paragraph(f"{say('The line begins with its number.')} {how}", "warning")
        )
        return []
    if not (
        isinstance(line, syntax.Line) and line.number == number and isinstance(line.statement, kind)
    ):
        yield Paragraph(how, "warning")
        return []
    if isinstance(line.statement, syntax.Input) and len(line.targets) != 2:
        yield Paragraph(
            say("Two variables are wanted, each of one letter: m and z, say."), "warning"
        )
        return []
    yield Verbatim(f"  {line.code}", "gloss")
    return [line]
