"""Generate guesses at what is wrong with a listing, the likeliest first."""

import heapq
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from nairi.language import keywords
from nairi.language.parser import line_if_any
from nairi.language.syntax import Line, spellings_in
from nairi.proofing.dependence import Dependence, LineNumbers
from nairi.proofing.guessing.edit_cost import confusions
from nairi.proofing.guessing.numbering import UNREAD
from nairi.proofing.guessing.readings import readings
from nairi.proofing.guessing.signs import ANY_LETTER, Letters
from nairi.text.alphabet import fold, plain, respell
from nairi.transcripts.transcript import Entry, Transcript

# Costs, in the units of edit_cost.py.
_VOUCHED = 4.0
"""The cost of blaming a line that feeds a right value."""
_ASIDE = 2.0
"""The cost of blaming a line that is not behind the wrong value."""
_UNWANTED = 4.0
"""The cost of giving a value to a letter that is set again before it is read."""
_MOVED_BRACKET = 7.0

# Work, in the units of repairs.WORK.
_WORK_OF_A_START = 1_000
_WORK_A_LINE_AT_A_START = 2
_WORK_A_SIGN_OF_A_READING = 2
_WORK_A_SIGN_OF_A_MOVE = 3
_WORK_OF_A_REWRITTEN_LINE = 60

# A letter is never put into any of these: the 3 of «идти к 3» is no misread з.
_KEPT_WHOLE = "|".join(
    [
        r"^\s*[0-9]+",
        r"с *[0-9](?= *знак)",
        r"идти *к *[0-9]+",
        *(word.lower() for word in keywords.RUSSIAN_WORDS),
        keywords.ANY_FUNCTION,
    ]
)
_WHERE_A_BRACKET_MAY_CLOSE = re.compile(f"(?=[-+/*]|{keywords.ANY_FUNCTION}|$)")


class Guess(NamedTuple):
    """A candidate repair: lines to replace those with the same numbers, and how unlikely it is."""

    cost: float
    lines: tuple[Line, ...]
    """The new lines. There are none if the guesser only reports its work."""
    work: int


class Guesser:
    """Generates candidate repairs for the first printed value that is wrong.

    `right` has the indexes of the values that match the printout.
    """

    def __init__(
        self,
        lines: Mapping[int, Line],
        transcript: Transcript,
        dependence: Dependence,
        right: frozenset[int],
    ) -> None:
        self._lines = lines
        self._printed = transcript.printed
        self._dependence = dependence
        in_listing = spellings_in(lines.values())
        self._in_listing = set(in_listing)
        self._spellings = {fold(entry.name): entry.name for entry in self._printed} | in_listing
        wrong = set(range(len(self._printed))) - right
        first_wrong = min(wrong, default=0)
        self._behind = self._lines_behind(first_wrong)
        self.suspects = self._suspects(right, first_wrong) if wrong else {}
        """The lines that can be at fault for the first wrong value, each with a cost."""

    def _lines_behind(self, place: int) -> LineNumbers:
        """Return the lines on which the printed value at this index depends.

        If the run stopped before printing it, return those on which the stop depends.
        """
        ancestries = self._dependence.ancestries
        return ancestries[place].lines if place < len(ancestries) else self._dependence.last.lines

    def _suspects(self, right: frozenset[int], first_wrong: int) -> dict[int, float]:
        earlier = [
            self._lines[number]
            for number, arrival in self._dependence.arrivals.items()
            if arrival.printed <= first_wrong
        ]
        # While a line is plainly damaged, a change to any other would only get round it.
        if unread := [line.number for line in earlier if line.statement is UNREAD]:
            return dict.fromkeys(unread, 0)
        # «b = …» misread as «d = …» is not behind the wrong value, and is still its cause. So
        # every line that sets a letter is a suspect.
        setters = {line.number for line in earlier if line.targets}
        costs = dict.fromkeys(sorted(self._behind | setters), 0.0)
        if self._dependence.lacking:
            return costs
        ancestries = self._dependence.ancestries
        vouched = {number for place in right for number in ancestries[place].fed_by}
        for number in costs:
            if number in vouched:
                costs[number] += _VOUCHED
            if number not in self._behind:
                costs[number] += _ASIDE
        return costs

    def guesses(self) -> Iterator[Guess]:
        """Return all the candidate repairs, the likeliest first.

        They mend a letter misread throughout, reread one line, or move a closing bracket.
        """
        suspects = [(self._lines[number], blame) for number, blame in self.suspects.items()]
        return heapq.merge(
            self._misread_throughout(),
            *(self._other_readings(line, blame) for line, blame in suspects),
            *(_moved_brackets(line, blame) for line, blame in suspects),
            key=lambda guess: guess.cost,
        )

    def _other_readings(self, line: Line, blame: float) -> Iterator[Guess]:
        # Nothing is read until the search has come to this cost.
        yield Guess(blame, (), _WORK_OF_A_START + _WORK_A_LINE_AT_A_START * len(self._lines))
        for cost, statement, work in readings(line.code, self._letters(line)):
            changed = _if_changed(line, f"{line.number} {statement}") if statement else ()
            yield Guess(blame + cost, changed, work + _WORK_A_SIGN_OF_A_READING * len(statement))

    def _letters(self, line: Line) -> Letters:
        arrival = self._dependence.arrivals[line.number]
        # A line cannot print more letters than it has signs.
        following = self._printed[arrival.printed : arrival.printed + len(line.code)]
        return Letters(
            valued=[self._spellings[name] for name in sorted(arrival.valued)],
            wanted={self._spellings[name]: cost for name, cost in self._wanted_of(line).items()},
            printed=[self._letter_of(entry) for entry in following],
        )

    def _letter_of(self, entry: Entry) -> str:
        """Return a printed value's letter, or ANY_LETTER if it is from OCR and in no line."""
        name = fold(entry.name)
        return ANY_LETTER if entry.is_scanned and name not in self._in_listing else name

    def _wanted_of(self, line: Line) -> dict[str, float]:
        """Return the letters that a repair of this line may assign to, with the cost of each."""
        sets_one = len(line.targets) == 1
        stopped_here = line.number == self._dependence.last.printed_by
        if sets_one and self._dependence.lacking and not stopped_here:
            # The run stopped later, for want of a letter. This line can help only by setting it.
            return dict.fromkeys(self._dependence.lacking, 0)
        wanted = {name: 0.0 for name in self._spellings if len(name) == 1 and name.isalpha()}
        wanted |= dict.fromkeys(sorted(self._in_listing), _UNWANTED)
        # From the farthest line back to the next one, so that the nearest mention decides.
        for other in reversed(self._lines_after(line)):
            wanted |= {target.name: _UNWANTED for target in other.targets}
            wanted |= {variable.name: 0 for variable in other.reads}
        if sets_one and line.number in self._behind:
            # The run has read what it sets, even if the next mention is in a line that was skipped.
            wanted[line.targets[0].name] = 0
        elif sets_one:
            # Only by setting another letter can it reach the wrong value.
            del wanted[line.targets[0].name]
        return wanted

    def _lines_after(self, line: Line) -> list[Line]:
        """Return the other lines as a loop meets them: to the end, and then from the top."""
        numbers = sorted(self._lines)
        at = numbers.index(line.number)
        return [self._lines[number] for number in numbers[at + 1 :] + numbers[:at]]

    def _misread_throughout(self) -> Iterator[Guess]:
        """Yield repairs that replace one misread character in several lines at once.

        The replacement is a letter that the printout has and the listing lacks.
        """
        lost = {entry.name for entry in self._printed if fold(entry.name) not in self._in_listing}
        slips = [
            (cost, seen, meant)
            for meant in lost
            for seen, cost in confusions().get(fold(meant), {}).items()
            if seen
        ]
        for cost, seen, meant in sorted(slips):
            for pattern in _patterns_of(seen):
                rewritten = (_rewritten(line, pattern, meant) for line in self._lines.values())
                lines = tuple(filter(None, rewritten))
                work = len(self._lines) + _WORK_OF_A_REWRITTEN_LINE * len(lines)
                # A change to one line alone is among that line's own readings.
                yield Guess(cost, lines if len(lines) > 1 else (), work)


def _moved_brackets(line: Line, blame: float) -> Iterator[Guess]:
    """Yield repairs that move one closing bracket of the line, as from (a+b/c) to (a+b)/c.

    That is one error for a typist, though an edit distance would count two.
    """
    cost = blame + _MOVED_BRACKET
    # Nothing is parsed until the search has come to this cost.
    yield Guess(cost, (), 0)
    if not line.formulas:
        return
    for bracket in re.finditer(r"\)", line.code):
        without = line.code[: bracket.start()] + line.code[bracket.end() :]
        for place in _WHERE_A_BRACKET_MAY_CLOSE.finditer(without):
            moved = without[: place.start()] + ")" + without[place.start() :]
            yield Guess(cost, _if_changed(line, moved), _WORK_A_SIGN_OF_A_MOVE * len(without))


def _if_changed(old: Line, text: str) -> tuple[Line, ...]:
    """Parse `text` as a replacement for `old`. Return () if it is faulty or no different."""
    new = line_if_any(text)
    if new is None or new == old:
        return ()
    return (replace(new, row=old.row),)


def _patterns_of(seen: str) -> list[str]:
    """Return regular expressions for where `seen` may be a misread letter, strictest first."""
    if not seen.isdigit():
        return [re.escape(seen)]
    # With 8 for δ: first only a lone 8, as in a+8; then also the 8 of 28, for 2δ.
    alone = rf"(?<![0-9,.]){seen}(?![0-9,.])"
    at_the_end_of_a_number = rf"{seen}(?![0-9,.]|[^\W\d])"
    return [alone, at_the_end_of_a_number]


def _rewritten(line: Line, pattern: str, meant: str) -> Line | None:
    """Return the line with `meant` at each match, or None if none matches or it won't parse."""
    old = text = respell(plain(line.code))
    matches = re.finditer(f"{fold(_KEPT_WHOLE)}|(?P<misread>{pattern})", fold(old))
    # From the right, so that a change moves no match that is still to come.
    for match in reversed(list(matches)):
        if match["misread"]:
            text = text[: match.start()] + meant + text[match.end() :]
    new = line_if_any(text) if text != old else None
    if new is None or new.number != line.number:
        return None
    return replace(new, row=line.row)
