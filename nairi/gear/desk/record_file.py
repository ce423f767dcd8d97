"""Write a sitting as a file that a person can read, and read it back. docs/files.md states the
format.

Only the task and what was typed are read back. The printout stands there in comments, and is
computed again.
"""

import json
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any

from nairi.gear.design.gearfile import WORDS_EXPECTED, Gear, check_complete
from nairi.gear.design.keys import key_named
from nairi.gear.design.values import Given, checked
from nairi.gear.desk.pasted import FORMAT, RecordText, record_texts
from nairi.gear.desk.sitting import VERDICT_QUESTIONS, Sitting, Task, published_task
from nairi.gear.desk.variants import tidy_name, variant_task
from nairi.gear.desk.waiting import TAKEN_BACK, EarlierAnswer, Waiting
from nairi.gear.job.handover import Answer, OilChoice
from nairi.gear.job.operators import published_record
from nairi.gear.job.record import Record
from nairi.machine.events import Printed
from nairi.text.decoding import read_text
from nairi.text.numerals import read_number, write_number
from nairi.text.problems import NairiError, TextError, quoted
from nairi.text.toml_text import parse_toml
from nairi.text.words import say

VERSION = 2
"""The latest version of the format. Only a record with waiting answers needs it; any other is
written as version 1, which earlier releases read too."""
MOST_MOVES = 2_000
_OIL_KEYS = {"oil", "oil_temperature"}


class RecordError(NairiError):
    """A file that cannot be opened as a record."""

    def __init__(self, file: str, reason: str) -> None:
        super().__init__(f"{file}: {reason}")
        self.reason = reason


def record_text(sitting: Sitting) -> str:
    head = [f"format = {_string(FORMAT)}", f"version = {VERSION if sitting.waiting else 1}"]
    # The command stands outside the phrase, since the page drops one and must write the same file.
    about = say("A sitting at the operator's desk. To go on:") + " nairi desk --record FILE"
    answered = zip(VERDICT_QUESTIONS, sitting.judgements, strict=False)
    judgements = [f"{question} = {json.dumps(answer)}" for question, answer in answered]
    entries = [*_typed_lines(sitting.record), *_waiting_lines(sitting.waiting)]
    typed = ["typed = [", *(f"  {line}" for line in entries), "]"]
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
                yield f"{{ {_oil_pairs(move)} }},"
            yield _answer_line(move)
    yield from (f"{{ {_oil_pairs(move)} }}," for move in moves if isinstance(move, OilChoice))


def _answer_line(answer: Answer) -> str:
    entry = f"{{ {answer.handover.name} = {_string(write_number(answer.number))} }},"
    return f"{entry:46}# {answer.handover.letter}"


def _oil_pairs(choice: OilChoice) -> str:
    return f'oil = {_string(choice.name)}, oil_temperature = "{choice.celsius:.10g}"'


def _waiting_lines(waiting: Sequence[Waiting]) -> Iterator[str]:
    if waiting:
        yield f"# {say('These wait behind a change, and are not part of the work yet.')}"
    for each in waiting:
        if isinstance(each, OilChoice):
            pairs, basis = _oil_pairs(each), ""
        else:
            value = each.value
            written = json.dumps(value) if isinstance(value, bool) else _string(write_number(value))
            pairs, basis = f"{each.name} = {written}", " ".join(sorted(each.basis))
        yield f"{{ {pairs}, waiting = {_string(basis)} }},"


def read_record(path: Path) -> Sitting:
    return parse_record(read_text(path, WORDS_EXPECTED), str(path))


def is_a_record(text: str) -> bool:
    return any(record_texts(text))


def parse_record(text: str, name: str) -> Sitting:
    """Parse and replay the record in `text`, and return its sitting.

    Raises NairiError unless the text holds exactly one valid record.
    """
    found = list(islice(record_texts(text), 2))
    if not found:
        raise RecordError(name, say("this is no record of the desk"))
    if len(found) > 1:
        raise RecordError(name, say("it holds several records; each needs a file of its own"))
    return sitting_in(found[0], name)


def task_of_record(text: str) -> Task:
    """Return the task of a record that `record_text` wrote, without running its job."""
    return _task_of(parse_toml(text, ""), "")


def sitting_in(record: RecordText, name: str) -> Sitting:
    """Parse a record's text, replay its answers, and return the sitting.

    Raises RecordError if the record is damaged, or needs a later release.
    """
    text = record.text
    # The version is checked before parsing, since a later format need not be TOML.
    version = _value_on_its_line(text, "version")
    if _is_a_whole_number(version) and int(version) > VERSION:
        raise RecordError(name, say("this record needs a later release of nairi"))
    try:
        if _value_on_its_line(text, "typed") == "[" and not text.endswith("]"):
            raise NairiError(say("it is cut short"))
        return _sitting_of(_in_lower_case(parse_toml(text, name, _lower_case_boolean)), name)
    except TextError as error:
        problem = error.problems[0]
        row = record.lines_above + problem.row
        cause = f"{say('line {line}', line=row)}: {problem.message}"
    except NairiError as error:
        cause = str(error).removeprefix(f"{name}: ")
    raise RecordError(name, say("the record is damaged: {cause}", cause=cause))


def _value_on_its_line(text: str, key: str) -> str:
    """Return what follows `key =` on the first line that has it, even if the text is not TOML."""
    for line in text.splitlines():
        name, _, value = line.partition("=")
        if name.strip().lower() == key:
            return value.strip()
    return ""


def _is_a_whole_number(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) <= 9


def _lower_case_boolean(line: str) -> str:
    """Lower-case a line that ends in a boolean such as True, since TOML accepts only true."""
    return line.lower() if line.lower().endswith(("= true", "= false")) else line


def _in_lower_case(table: dict[str, Any]) -> dict[str, Any]:
    return {key.lower(): value for key, value in table.items()}


def _sitting_of(saved: dict[str, Any], name: str) -> Sitting:
    moves = saved.get("typed")
    if saved.get("version") not in (1, VERSION) or not isinstance(moves, list):
        raise NairiError(say("it lacks its «version» or its list «typed»"))
    if len(moves) > MOST_MOVES:
        raise NairiError(say("it has more than {most:,} answers", most=MOST_MOVES))
    sitting = Sitting(_task_of(saved, name))
    waiting: list[Waiting] = []
    for count, written in enumerate(moves, 1):
        move = _in_lower_case(written) if isinstance(written, dict) else {}
        try:
            # A number that was edited in the file may stop the machine before the list ends.
            if waiting or "waiting" in move or sitting.record.stop:
                waiting.append(_waiting_in(move, sitting.task))
            else:
                _make_move(sitting, move)
        except NairiError as error:
            raise NairiError(say("answer {count}: {cause}", count=count, cause=error)) from None
    for question in VERDICT_QUESTIONS if sitting.job.is_finished else ():
        if question not in saved:
            break
        sitting.judgements.append(_judgement(question, saved[question]))
    sitting.resume(waiting)
    return sitting


def _judgement(question: str, written: object) -> bool:
    """Parse a student's yes-or-no answer, saved as true or false with or without quotes."""
    word = str(written).strip().lower()
    if word not in ("true", "false"):
        raise NairiError(say("its «{key}» is neither true nor false", key=question))
    return word == "true"


def _task_of(saved: dict[str, Any], name: str) -> Task:
    student = tidy_name(str(saved.get("student", "")))
    match saved:
        # First, so that no gear written beside a variant's number can stand in for its own.
        case {"variant": number}:
            if not _is_a_whole_number(str(number)):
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
    if move.keys() == _OIL_KEYS and job.takes_another_oil:
        sitting.choose_oil(_oil_in(move, sitting.task))
    elif job.wanted is None:
        raise NairiError(say("the job was finished before it"))
    elif move.keys() == {job.wanted.name}:
        sitting.type(read_number(str(move[job.wanted.name])))
    else:
        found = quoted(", ".join(move))
        raise NairiError(
            say("{found} stands where {name} is due", found=found, name=job.wanted.name)
        )


def _oil_in(move: dict[str, Any], task: Task) -> OilChoice:
    if task.is_a_students:
        raise NairiError(say("a variant keeps its own oil"))
    name, celsius = (checked(key, str(move[key])) for key in ("oil", "oil_temperature"))
    return OilChoice(str(name), float(celsius))


def _waiting_in(move: dict[str, Any], task: Task) -> Waiting:
    """Parse one entry of a record into a waiting answer or choice of oil.

    An answer saved with no `waiting` field, which says what it was based on, will be asked again.
    """
    basis = frozenset(str(move.pop("waiting")).split()) if "waiting" in move else TAKEN_BACK
    if move.keys() == _OIL_KEYS:
        return _oil_in(move, task)
    if len(move) != 1 or not move.keys() <= {*VERDICT_QUESTIONS, *published_record().typed}:
        raise NairiError(say("{found} is no answer of this job", found=quoted(", ".join(move))))
    [(name, written)] = move.items()
    value = _judgement(name, written) if name in VERDICT_QUESTIONS else read_number(str(written))
    return EarlierAnswer(name, value, basis)
