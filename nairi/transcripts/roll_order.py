"""Check that a roll's typed values and printed rows stand where its listing can have them.

A page number looks just like a typed value, and «a = 3» may have been typed or printed. Only the
order tells. The listing is not run, since a wrong digit in it must not refuse its roll: both ways
out of every «если» count as possible.
"""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from itertools import groupby
from typing import NamedTuple

from nairi.language import syntax
from nairi.language.syntax import Program
from nairi.text.alphabet import fold
from nairi.text.problems import Problem, Severity
from nairi.text.words import say
from nairi.transcripts.transcript import Entry, Transcript

# A small whole number with no symbol before it, or with a short word, as in «Опыт 2».
_MAY_BE_A_PAGE_NUMBER = re.compile(r"\s*([^\W\d]{3,}\s+)?[1-9][0-9]{0,3}\.?([\s#].*)?")
_MOST_ROWS_NAMED = 12


class _Stop(NamedTuple):
    """A point in the program where a run next reads or prints a value, or where it ends."""

    position: int
    """The index of the line."""
    done: int = 0
    """How many of that line's values have been typed or printed already."""


_Stops = frozenset[_Stop]


class _Flow:
    """Follows a program's control flow, without running it, to find its next input or output."""

    def __init__(self, program: Program) -> None:
        self._lines = program.lines
        self._index_of = {line.number: index for index, line in enumerate(program.lines)}
        start = program.run.start if program.run else None
        printing = (line for line in self._lines if isinstance(line.statement, syntax.Print))
        self.printed_letters = {variable.name for line in printing for variable in line.reads}
        self.first = self._reached([self._index_of.get(start or 0, 0)])
        self._after_one = cache(self._after_one_value)
        self.after_any_printing = cache(self._after_any_printing)

    def after_each(self, stops: _Stops, kind: type, count: int) -> list[_Stops]:
        """Return the possible positions after 0, 1, … `count` values are typed or printed.

        `stops` are the starting positions, and `kind` is syntax.Input or syntax.Print.
        """
        found = [stops]
        for _ in range(count):
            found.append(self._after_one(found[-1], kind))
        return found

    def _after_one_value(self, stops: _Stops, kind: type) -> _Stops:
        within, following = set(), []
        for position, done in self._of_kind(stops, kind):
            line = self._lines[position]
            if done + 1 < len(line.targets or line.reads):
                within.add(_Stop(position, done + 1))
            else:
                following.append(position + 1)
        return self._reached(following) | within

    def _after_any_printing(self, stops: _Stops) -> _Stops:
        """Return the inputs or the end that can be reached after one or more «Печатаем».

        Printed values are not counted here, because the comparison reports any that are missing.
        """
        following = [stop.position + 1 for stop in self._of_kind(stops, syntax.Print)]
        return self._reached(following, passes_printing=True)

    def _reached(self, starts: Iterable[int], passes_printing: bool = False) -> _Stops:
        """Return the next inputs, prints or end that can be reached from these line indexes.

        With `passes_printing`, the search goes on past print statements.
        """
        stops, seen, pending = set(), set(), list(starts)
        while pending:
            if (index := pending.pop()) in seen:
                continue
            seen.add(index)
            match self._lines[index].statement if index < len(self._lines) else None:
                case None | syntax.Halt(final=True):
                    stops.add(_Stop(len(self._lines)))
                case syntax.Input():
                    stops.add(_Stop(index))
                case syntax.Print() if not passes_printing:
                    stops.add(_Stop(index))
                case syntax.Jump(target, condition):
                    pending += [self._index_of[target]] if target in self._index_of else []
                    pending += [index + 1] if condition else []
                case _:
                    pending.append(index + 1)
        return frozenset(stops)

    def _of_kind(self, stops: _Stops, kind: type) -> list[_Stop]:
        on_a_line = (stop for stop in stops if stop.position < len(self._lines))
        return [
            stop for stop in on_a_line if isinstance(self._lines[stop.position].statement, kind)
        ]

    def may_print(self, stops: _Stops) -> bool:
        return bool(self._of_kind(stops, syntax.Print))

    def may_end(self, stops: _Stops) -> bool:
        return any(stop.done == 0 for stop in stops.difference(self._of_kind(stops, syntax.Print)))

    def letters_wanted(self, stops: _Stops) -> set[str]:
        asking = self._of_kind(stops, syntax.Input)
        return {self._lines[stop.position].targets[stop.done].name for stop in asking}


class _Round(NamedTuple):
    """A batch of consecutive typed values in a roll, with the values printed after it."""

    typed_rows: tuple[int, ...]
    printed: list[Entry]
    """Empty at the end of the roll."""


def first_misplaced(
    program: Program, transcript: Transcript, rows: Mapping[int, str]
) -> Problem | None:
    """Return a problem for the first row that the listing could not type or print there, or None.

    It is an error if the row may have been misinterpreted, such as a page number taken for an
    input, and otherwise a warning. `rows` maps row numbers to the roll's text.
    """
    flow = _Flow(program)
    stops, is_amid_printing = flow.first, False
    for typed_rows, printed in _rounds(transcript):
        if not printed and transcript.unfinished:
            break
        doubtful = [row for row in typed_rows if _MAY_BE_A_PAGE_NUMBER.fullmatch(rows[row])]
        if is_amid_printing and printed and len(typed_rows) == len(doubtful) == 1:
            return _page_number(doubtful, rows)
        fits = flow.may_print if printed else flow.may_end
        *with_fewer, with_all = flow.after_each(stops, syntax.Input, len(typed_rows))
        if fits(with_all):
            stops = flow.after_any_printing(with_all)
            *before_each, by_count = flow.after_each(with_all, syntax.Print, len(printed))
            for entry, before in zip(printed, before_each, strict=True):
                if _is_only_typed(entry, before, flow):
                    return _out_of_order(entry.row, rows[entry.row], may_be_typed=True)
            is_amid_printing = flow.may_print(by_count) and not flow.letters_wanted(by_count)
        elif doubtful and any(map(fits, with_fewer[-len(doubtful) :])):
            is_cut_short = bool(with_all) and not printed
            return _page_number(doubtful, rows, is_cut_short)
        else:
            row = printed[0].row if printed else typed_rows[-1]
            is_unclear = bool(printed) and _may_be_typed(printed[0], with_all, flow)
            return _out_of_order(row, rows[row], is_unclear)
    return None


def _rounds(transcript: Transcript) -> Iterator[_Round]:
    typed_rows, taken = transcript.typed_rows, 0
    for count, printed in groupby(transcript.printed, lambda entry: bisect(typed_rows, entry.row)):
        yield _Round(typed_rows[taken:count], list(printed))
        taken = count
    if typed_rows[taken:]:
        yield _Round(typed_rows[taken:], [])


def _may_be_typed(entry: Entry, stops: _Stops, flow: _Flow) -> bool:
    """Return whether an entry that was parsed as printed could be a typed value instead.

    It could if the program can ask for input here, and the entry's letter is either asked for or
    never printed.
    """
    letter, wanted = fold(entry.name), flow.letters_wanted(stops)
    return bool(wanted) and (letter in wanted or letter not in flow.printed_letters)


def _is_only_typed(entry: Entry, stops: _Stops, flow: _Flow) -> bool:
    """Return whether the entry must be an input: its letter is asked for here and never printed."""
    letter = fold(entry.name)
    return letter not in flow.printed_letters and letter in flow.letters_wanted(stops)


def _out_of_order(row: int, text: str, may_be_typed: bool) -> Problem:
    if may_be_typed:
        message = say(
            "the listing waits for a value here, so this row may be typed and not printed: write "
            "a typed value without its ="
        )
        return Problem(message, row, 1, text)
    message = say("down to here, the roll does not have the values that the listing asks for")
    return Problem(message, row, 1, text, Severity.WARNING)


def _page_number(
    doubtful: list[int], rows: Mapping[int, str], is_cut_short: bool = False
) -> Problem:
    if is_cut_short:
        cause = say(
            "the roll ends before the listing has used its last values. If it is cut short, end it "
            "with «#! unfinished». Otherwise this may be a page number or a heading"
        )
    elif len(doubtful) == 1:
        cause = say(
            "the listing does not ask for so many values here, so this may be a page number or "
            "a heading"
        )
    else:
        named = ", ".join(map(str, doubtful[:_MOST_ROWS_NAMED]))
        cause = say(
            "the listing does not ask for so many values here, so one of rows {rows} may be a "
            "page number or a heading",
            rows=f"{named}…" if len(doubtful) > _MOST_ROWS_NAMED else named,
        )
    advice = say("put # before such a row, or > before a value that was typed")
    return Problem(f"{cause}: {advice}", doubtful[0], 1, rows[doubtful[0]])
