"""Draw a drawing in Braille dots, with its callouts numbered."""

import sys
from itertools import pairwise

from nairi.terminal.abilities import shows_braille
from nairi.views.view import Drawing, Shape

_Dots = set[tuple[int, int]]
"""The dots that are set, as x and y counted from the top left."""

# A character holds two dots across and four down, and dots are then about square.
_ACROSS, _DOWN = 2, 4
# A Braille character is the blank one plus the bit of each of its dots: _BITS[x][y].
_BLANK_BRAILLE = 0x2800
_BITS = ((1, 2, 4, 64), (8, 16, 32, 128))
# In each square of four dots, how much light a face needs for the dot [y][x] to be set.
_HALFTONE = ((0.3, 0.8), (0.92, 0.62))
# Where there is no Braille: a character for each count of dots, so that the shading still shows.
_SHADES = " ..::+*##"
_DASHED_ROLES = ("pitch", "axis")


def sketch_lines(drawing: Drawing, columns: int, rows: int) -> list[str]:
    corner, size = drawing.bounds
    scale = min((_ACROSS * columns - 1) / size.real, (_DOWN * rows - 1) / size.imag)
    top_left = corner + 1j * size.imag

    def in_dots(point: complex) -> complex:
        """Convert a point of the drawing, whose y runs up, to the screen, whose y runs down."""
        return ((point - top_left) * scale).conjugate()

    dots: _Dots = set()
    for shape in drawing.still:
        # A callout's number stands right on its point, and needs no leader.
        if shape.role != "leader":
            dots = _drawn_over(dots, shape, [in_dots(point) for point in shape.points])
    grid = _characters(dots, columns, rows=round(size.imag * scale) // _DOWN + 1)
    for number, callout in enumerate(drawing.callouts, 1):
        place = in_dots(callout.point)
        grid[round(place.imag) // _DOWN][round(place.real) // _ACROSS] = str(number)
    return ["".join(row).rstrip() for row in grid]


def _drawn_over(behind: _Dots, shape: Shape, points: list[complex]) -> _Dots:
    """Return the dots after a shape is drawn in front of them.

    A solid hides what lies behind it.
    """
    if shape.role in _DASHED_ROLES:
        # Two dots on and two off, whether the line runs across or down.
        return behind | {(x, y) for x, y in _along(points) if (x + y) % 4 < 2}
    if not shape.is_solid:
        return behind | _along(points)
    outline = [*points, *points[:1]]
    inside = _inside(outline)
    if shape.light is not None:
        lit = {(x, y) for x, y in inside if shape.light > _HALFTONE[y % 2][x % 2]}
        return (behind - inside) | lit
    if shape.role == "contact":
        return behind | inside | _along(outline)
    return (behind - inside) | _along(outline)


def _along(points: list[complex]) -> _Dots:
    """Return the dots on the straight lines from each point to the next."""
    dots: _Dots = set()
    for start, end in pairwise(points):
        steps = int(abs(end - start)) + 1
        for step in range(steps + 1):
            point = start + (end - start) * step / steps
            dots.add((round(point.real), round(point.imag)))
    return dots


def _inside(outline: list[complex]) -> _Dots:
    """Return the dots inside a closed outline, by scanline filling with the even-odd rule."""
    dots: _Dots = set()
    for y in range(int(min(p.imag for p in outline)), int(max(p.imag for p in outline)) + 1):
        crossings = sorted(
            a.real + (y - a.imag) * (b.real - a.real) / (b.imag - a.imag)
            for a, b in pairwise(outline)
            if (a.imag <= y) != (b.imag <= y)
        )
        for left, right in zip(crossings[::2], crossings[1::2], strict=True):
            dots.update((x, y) for x in range(int(left) + 1, int(right) + 1))
    return dots


def _characters(dots: _Dots, columns: int, rows: int) -> list[list[str]]:
    cells = [[0] * columns for _ in range(rows)]
    for x, y in dots:
        cells[y // _DOWN][x // _ACROSS] |= _BITS[x % _ACROSS][y % _DOWN]
    has_braille = shows_braille(sys.stdout)

    def character(bits: int) -> str:
        if not bits:
            return " "
        return chr(_BLANK_BRAILLE + bits) if has_braille else _SHADES[bits.bit_count()]

    return [[character(bits) for bits in row] for row in cells]
