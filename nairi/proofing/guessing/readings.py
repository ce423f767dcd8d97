"""List the statements that a damaged one may have been, the likeliest first.

A reading is a path through the text that was seen. Each move supposes one sign, and passes over
what that sign was read as. Lark's interactive parser says which signs can come next, and A* finds
the paths in the order of their cost.
"""

import heapq
from collections.abc import Iterator
from functools import cache
from itertools import count
from typing import NamedTuple

from nairi.language import keywords
from nairi.proofing.guessing.edit_cost import STRAY, signs_of, slip_cost, stretches
from nairi.proofing.guessing.signs import (
    END,
    FULL_STOP,
    NOTHING,
    Beginning,
    Letters,
    Sign,
    signs_after,
)

# A reading has at most this many brackets open at once.
_DEEPEST = 9
_DEPTHS = range(_DEEPEST + 1)
_DEPTH_CHANGES = {"(": 1, ")": -1}
# A line number has at most this many signs. Each that is no digit costs _MISREAD_DIGIT.
_LONGEST_NUMBER = 6
_MISREAD_DIGIT = 5.0

# Work, in the units of repairs.WORK.
_WORK_OF_A_MOVE = 3
_WORK_A_SIGN_OF_A_SURVEY = 2
_WORK_BETWEEN_REPORTS = 300


class Reading(NamedTuple):
    cost: float
    statement: str
    """The statement's text. It is empty if the search only reports its work."""
    work: int


class FoundKeyword(NamedTuple):
    word: str
    start: int
    ends: dict[int, float]
    """The places where it can end, each with a cost."""


class _Move(NamedTuple):
    outlook: float
    """Its cost, and the least that the rest of the text will cost."""
    cost: float
    end: int
    sign: Sign


class _Path(NamedTuple):
    """A node of the search: the start of a guessed statement, with its cost so far."""

    cost: float
    beginning: Beginning
    depth: int
    """How many brackets are open."""
    moves: list[_Move]
    """The moves that lead on from its end, the best first."""


def keyword_of(seen: str) -> FoundKeyword | None:
    """Find the keyword that a damaged line most likely has, or return None.

    The line number before it may be misread as any characters.
    """
    words = [each.russian.lower().replace("печатаем", "печатаем с") for each in keywords.STATEMENTS]
    found = [
        FoundKeyword(word, start, ends)
        for start in range(min(len(seen), _LONGEST_NUMBER + 1))
        for word in words
        if (ends := stretches(signs_of(word), seen, start))
    ]

    def cost(keyword: FoundKeyword) -> float:
        misread = [sign for sign in seen[: keyword.start] if not sign.isdigit()]
        return min(keyword.ends.values()) + len(misread) * _MISREAD_DIGIT

    return min(found, key=cost, default=None)


def readings(code: str, letters: Letters) -> Iterator[Reading]:
    """Yield the statements that a damaged line may have been, the likeliest first.

    A reading with no text only reports the work done.
    """
    seen = signs_of(code)
    if not (keyword := keyword_of(seen)):
        return
    signs = signs_after(keyword.word, letters)
    places = _Places(seen, signs)
    for at in reversed(range(min(keyword.ends), len(seen))):
        places.survey(at)
        yield Reading(0, "", _WORK_A_SIGN_OF_A_SURVEY * len(signs))
    yield from _by_cost(places, keyword, letters)


def _by_cost(places: "_Places", keyword: FoundKeyword, letters: Letters) -> Iterator[Reading]:
    """Yield complete statements, the cheapest first, by an A* search."""
    queue = _Queue()
    for end, cost in keyword.ends.items():
        queue.offer(_Path(cost, Beginning.of(keyword.word), 0, places.moves(end, 0)))
    visited, work = set(), 0
    while queue:
        outlook, path, move = queue.take()
        work += _WORK_OF_A_MOVE
        if move.sign == END:
            yield Reading(outlook, keyword.word + path.beginning.text, work)
            work = 0
            continue
        if work >= _WORK_BETWEEN_REPORTS:
            yield Reading(outlook, "", work)
            work = 0
        longer = path.beginning.followed_by(move.sign, letters)
        if longer and (move.end, longer.text) not in visited:
            visited.add((move.end, longer.text))
            cost = path.cost + move.cost + path.beginning.oddity_of(longer)
            depth = path.depth + _depth_change(move.sign)
            queue.offer(_Path(cost, longer, depth, places.moves(move.end, depth)))


class _Queue:
    """The priority queue of the A* search. It holds only the best untried move of each path."""

    def __init__(self) -> None:
        self._heap: list[tuple[float, int, int, _Path]] = []
        # Of equal outlooks the newest is taken, so that one reading is finished before the next.
        self._newest_first = count(0, -1)

    def __bool__(self) -> bool:
        return bool(self._heap)

    def offer(self, path: _Path, first_untried: int = 0) -> None:
        for index in range(first_untried, len(path.moves)):
            move = path.moves[index]
            if path.beginning.may_take(move.sign):
                outlook = path.cost + move.outlook
                heapq.heappush(self._heap, (outlook, next(self._newest_first), index, path))
                return

    def take(self) -> tuple[float, _Path, _Move]:
        """Pop the best move, and return its estimated total cost, its path and the move.

        That path's next move takes its place in the queue.
        """
        outlook, _, index, path = heapq.heappop(self._heap)
        self.offer(path, index + 1)
        return outlook, path, path.moves[index]


class _Places:
    """The search's possible moves, by position in the damaged text and depth of brackets.

    After the text's last character come two more positions: one for FULL_STOP, and one for END.
    """

    def __init__(self, seen: str, signs: list[Sign]) -> None:
        self._seen = seen
        self._signs = [(signs_of(sign.text), sign) for sign in signs]
        self._fits = cache(self._fits_at)
        self.moves = cache(self._moves_at)
        self._lost_bracket = min(slip_cost(bracket, "") for bracket in "()")
        closing = [depth * self._lost_bracket for depth in _DEPTHS]
        self._least = {len(seen): closing, len(seen) + 1: closing}
        """The least cost from each place to the end, whatever the grammar, by depth."""

    def _fits_at(self, at: int) -> list[tuple[float, int, Sign]]:
        """Return each sign that the text at `at` may stand for, as (cost, end index, sign)."""
        if at > len(self._seen):
            return [(0, at, END)]
        fits = [
            (cost + sign.cost, end, sign)
            for word, sign in self._signs
            for end, cost in stretches(word, self._seen, at).items()
        ]
        if at == len(self._seen):
            return [(0, at + 1, FULL_STOP), *fits]
        return [(STRAY, at + 1, NOTHING), *fits]

    def survey(self, at: int) -> None:
        """Compute the heuristic for A*: the least cost from `at` to the end, at each depth.

        It must already have been computed for every later position.
        """
        # By where it ends and what it does to the depth, the cheapest sign that moves on.
        cheapest: dict[tuple[int, int], float] = {}
        for cost, end, sign in self._fits(at):
            if end > at:
                key = end, _depth_change(sign)
                cheapest[key] = min(cost, cheapest.get(key, cost))
        onward = [
            min(
                cost + self._least[end][depth + change]
                for (end, change), cost in cheapest.items()
                if depth + change in _DEPTHS
            )
            for depth in _DEPTHS
        ]
        # Brackets may have been lost just here, so any other depth can be had at their cost.
        self._least[at] = [
            min(onward[other] + abs(other - depth) * self._lost_bracket for other in _DEPTHS)
            for depth in _DEPTHS
        ]

    def _moves_at(self, at: int, depth: int) -> list[_Move]:
        """Return the moves from this position and depth, in order of estimated cost to the end."""
        moves = []
        for cost, end, sign in self._fits(at):
            new_depth = depth + _depth_change(sign)
            if new_depth in _DEPTHS:
                moves.append(_Move(cost + self._least[end][new_depth], cost, end, sign))
        return sorted(moves)


def _depth_change(sign: Sign) -> int:
    return _DEPTH_CHANGES.get(sign.text, 0)
