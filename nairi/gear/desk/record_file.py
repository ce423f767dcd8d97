"""A sitting as a file that a person can read. docs/files.md states the format.

Only the task and what was typed are read back. The printout stands there in comments, and is
computed again.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from nairi.gear.design.gearfile import WORDS_EXPECTED, Gear, check_complete
from nairi.gear.design.keys import key_named
from nairi.gear.design.values import Given, checked
from nairi.gear.desk.sitting import VERDICT_QUESTIONS, Sitting, Task, published_task
from nairi.gear.desk.variants import tidy_name, variant_task
from nairi.gear.job.handover import Answer, OilChoice
from nairi.gear.job.record import Record
from nairi.machine.events import Printed
from nairi.text.decoding import read_text, split_lines
from nairi.text.numerals import read_number, write_number
from nairi.text.problems import NairiError, TextError, quoted
from nairi.text.toml_text import parse_toml
from nairi.text.words import phrase, say

FORMAT, VERSION = "nairi record", 1
MOST_MOVES = 2_000
_QUOTING = re.compile(r"^[>\s]+")
_WORDS_ALONE = re.compile(r"[^0-9={][^={]*")
_FIRST_LINE = re.compile(rf"""[>\s]*format\s*=\s*["']{FORMAT}["']""", re.I)


def record_text(sitting: Sitting) -> str:
    head = [f"format = {_string(FORMAT)}", f"version = {VERSION}"]
    # The command stands outside the phrase, since the page drops one and must write the same file.
    about = say("A sitting at the operator's desk. To go on:") + " nairi desk --record FILE"
    answered = zip(VERDICT_QUESTIONS, sitting.judgements, strict=False)
    judgements = [f"{question} = {json.dumps(answer)}" for question, answer in answered]
    typed = ["typed = [", *(f"  {line}" for line in _typed_lines(sitting.record)), "]"]
    return "\n".join([*head, f"# {about}", *_task_lines(sitting.task), *judgements, "", *typed, ""])


def _string(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def _task_lines(task: Task) -> Iterator[str]:
    if task.student:
        yield f"student = {_string(task.student)}"
    if task.variant is not None:
        yield f"variant = {task.variant}"
    elif task.is_published:
        yield "published = true"
    else:
        for key, value in task.gear.items():
            yield f"gear.{key} = {_string(value.typed if isinstance(value, Given) else str(value))}"


def _typed_lines(record: Record) -> Iterator[str]:
    moves = iter(record.moves)
    for stage in record.stages:
        yield f"# {stage.listing.notes.heading}"
        for item in stage.paper:
            if isinstance(item, Printed):
                yield f"#   {item.text}"
                continue
            # Any choices of oil stand before the next answer.
            while isinstance(move := next(moves), OilChoice):
                yield _oil_line(move)
            yield _answer_line(move)
    yield from (_oil_line(move) for move in moves if isinstance(move, OilChoice))


def _answer_line(answer: Answer) -> str:
    entry = f"{{ {answer.handover.name} = {_string(write_number(answer.number))} }},"
    return f"{entry:46}# {answer.handover.letter}"


def _oil_line(choice: OilChoice) -> str:
    return f'{{ oil = {_string(choice.name)}, oil_temperature = "{choice.celsius:.10g}" }},'


def read_record(path: Path) -> Sitting:
    return parse_record(read_text(path, WORDS_EXPECTED), str(path))


def is_a_record(text: str) -> bool:
    return any(map(_FIRST_LINE.match, split_lines(text)))


def parse_record(text: str, name: str) -> Sitting:
    """Raises NairiError for a file that is foreign, damaged, or of a later release."""
    lines = split_lines(text)
    starts = [row for row, line in enumerate(lines) if _FIRST_LINE.match(line)]
    if not starts:
        raise NairiError(say("{name}: this is no record of the desk", name=name))
    if len(starts) > 1:
        message = phrase("{name}: it holds several records; each needs a file of its own")
        raise NairiError(say(message, name=name))
    text = _without_the_letter_round_it(lines, starts[0])
    # Before the parsing, since a later format need not be TOML.
    version = re.search(r"^\s*version\s*=\s*([0-9]{1,9})", text, re.I | re.M)
    if version and int(version[1]) > VERSION:
        raise NairiError(say("{name}: this record needs a later release of nairi", name=name))
    try:
        if re.search(r"^typed = \[$", text, re.M) and not text.endswith("]"):
            raise NairiError(say("it is cut short"))
        return _sitting_of(_in_lower_case(parse_toml(text, name)), name)
    except NairiError as error:
        cause = str(error) if isinstance(error, TextError) else str(error).removeprefix(f"{name}: ")
        message = say("{name}: the record is damaged: {cause}", name=name, cause=cause)
        raise NairiError(message) from None


def _without_the_letter_round_it(lines: list[str], start: int) -> str:
    """Mail may add a greeting, a signature, and > before each line. It may also fold a comment,
    so comments go, with their tails. Lines keep their numbers."""
    kept = [""] * start
    is_in_a_comment = False
    for line in lines[start:]:
        bare = _QUOTING.sub("", line).rstrip()
        if bare.startswith("]"):
            return "\n".join([*kept, "]"])
        is_a_tail = is_in_a_comment and _WORDS_ALONE.fullmatch(bare) is not None
        is_in_a_comment = bare.startswith("#") or is_a_tail
        kept.append("" if is_in_a_comment else bare)
    return "\n".join(kept).rstrip()


def _in_lower_case(table: dict[str, Any]) -> dict[str, Any]:
    return {key.lower(): value for key, value in table.items()}


def _sitting_of(saved: dict[str, Any], name: str) -> Sitting:
    moves = saved.get("typed")
    if saved.get("version") != VERSION or not isinstance(moves, list):
        raise NairiError(say("it lacks its «version» or its list «typed»"))
    if len(moves) > MOST_MOVES:
        raise NairiError(say("it has more than {most:,} answers", most=MOST_MOVES))
    sitting = Sitting(_task_of(saved, name))
    for count, move in enumerate(moves, 1):
        # A number that was changed in the file may stop the machine before the list ends.
        if sitting.record.stop:
            break
        try:
            _make_move(sitting, _in_lower_case(move) if isinstance(move, dict) else {})
        except NairiError as error:
            raise NairiError(say("answer {count}: {cause}", count=count, cause=error)) from None
    for question in VERDICT_QUESTIONS if sitting.job.is_finished else ():
        if not isinstance(saved.get(question), bool):
            break
        sitting.judgements.append(saved[question])
    return sitting


def _task_of(saved: dict[str, Any], name: str) -> Task:
    student = tidy_name(str(saved.get("student", "")))
    match saved:
        # First, so that no gear written beside a variant's number can stand in for its own.
        case {"variant": number}:
            if not re.fullmatch("[0-9]{1,9}", str(number)):
                raise NairiError(say("its «variant» is not a whole number"))
            return variant_task(int(number), student)
        case {"published": True}:
            return published_task()._replace(student=student)
        case {"gear": dict(written)}:
            return Task(_gear_of(written, name), student=student)
    raise NairiError(say("it names no gear"))


def _gear_of(written: dict[str, Any], name: str) -> Gear:
    gear = {key_named(word): checked(key_named(word), str(text)) for word, text in written.items()}
    check_complete(gear, name)
    return gear


def _make_move(sitting: Sitting, move: dict[str, Any]) -> None:
    job = sitting.job
    if move.keys() == {"oil", "oil_temperature"} and job.takes_another_oil:
        if sitting.task.variant is not None:
            raise NairiError(say("a variant keeps its own oil"))
        name, celsius = (checked(key, str(move[key])) for key in ("oil", "oil_temperature"))
        job.choose_oil(OilChoice(str(name), float(celsius)))
    elif job.wanted is None:
        raise NairiError(say("the job was finished before it"))
    elif move.keys() == {job.wanted.name}:
        sitting.type(read_number(str(move[job.wanted.name])))
    else:
        found = quoted(", ".join(move))
        raise NairiError(
            say("{found} stands where {name} is due", found=found, name=job.wanted.name)
        )
