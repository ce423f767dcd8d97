"""Draw the pair as solids that turn in mesh. The cones and the teeth's curve are the gear's own."""

import cmath
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from nairi.gear.job.record import Record
from nairi.text.words import say
from nairi.views.gear.drawings import ADDENDUM, DEDENDUM, cone_distances, tooth_line
from nairi.views.view import Drawing, Shape

_InSpace = tuple[float, float, float]
"""A point, by its distances to the right, upward, and towards the viewer."""


class _Face(NamedTuple):
    nearness: float
    shape: Shape


# The frames that move the gears on by one tooth; the pieces along a tooth; the facets of a ring.
_FRAMES, _PIECES, _FACETS = 8, 3, 48
# The eye has gone round the wheel's axis by the first angle, and has risen by the second.
_TURNED, _TILTED = cmath.rect(1, math.radians(28)), cmath.rect(1, math.radians(33))
_TOWARDS_THE_LAMP = (-0.35, 0.75, 0.56)
# A tooth's half-thickness at its root and at its top, in pitches.
_ROOT, _TOP = 0.36, 0.12
# The corners of a cut across a tooth: so many pitches sideways, and so many modules up.
_PROFILE = ((-_ROOT, -DEDENDUM), (-_TOP, ADDENDUM), (_TOP, ADDENDUM), (_ROOT, -DEDENDUM))


def turning_pair(record: Record) -> Drawing:
    wheel, pinion = _SolidGear(record, "wheel"), _SolidGear(record, "pinion")
    # The wheel's body and the pinion's shaft lie behind all that moves.
    still = [*wheel.shaft(), *wheel.body(), *pinion.shaft()]
    body = list(pinion.body())
    # The pinion is half a tooth ahead, so that its teeth fall into the wheel's gaps.
    frames = [
        _far_to_near([*body, *wheel.teeth(step / _FRAMES), *pinion.teeth(step / _FRAMES + 0.5)])
        for step in range(_FRAMES)
    ]
    return Drawing(
        say("A pair of spiral bevel gears"),
        say(
            "Schematic: the cones and the teeth's curve are true to our gear; their profile is not."
        ),
        [face.shape for face in still],
        frames=frames,
    )


def _far_to_near(faces: list[_Face]) -> list[Shape]:
    return [face.shape for face in sorted(faces, key=lambda face: face.nearness)]


def _normal(corners: tuple[_InSpace, ...]) -> _InSpace:
    """Return the normal of a face with four corners: the cross product of its diagonals."""
    ax, ay, az = (to - start for start, to in zip(corners[0], corners[2], strict=True))
    bx, by, bz = (to - start for start, to in zip(corners[1], corners[3], strict=True))
    return ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx


class _SolidGear:
    """A 3D model of the wheel or the pinion, which yields the faces turned to the viewer."""

    def __init__(self, record: Record, role: str) -> None:
        self._role, self._is_wheel = role, role == "wheel"
        self._tooth_count, self._module = record.gear[f"{role}_teeth"], record["module"]
        inner, outer = cone_distances(record)
        self._outer = outer
        ratio = record["gear_ratio"]
        self._cone = cmath.rect(1, math.atan(ratio if self._is_wheel else 1 / ratio))
        distances = (inner + (outer - inner) * piece / _PIECES for piece in range(_PIECES + 1))
        # An angle on the flat cone grows by 1/sin of the cone's angle when it is rolled up.
        self._tooth_line = [
            (distance, cmath.phase(tooth_line(record, distance)) / self._cone.imag)
            for distance in distances
        ]

    def _section(self, distance: float, height: float) -> complex:
        """Locate the point this far along the cone, and this many modules above it.

        The real part runs along the gear's axis, and the imaginary part away from it.
        """
        return distance * (1 + 1j * height * self._module / self._outer) * self._cone

    def _seen(self, section: complex, angle: float) -> _InSpace:
        """Rotate a point of the cross-section about the gear's axis, into the viewer's 3D frame."""
        # At angle 0 the two gears meet, so the same angle is the same place on both.
        to_the_mesh, side = section.imag * math.cos(angle), section.imag * math.sin(angle)
        if self._is_wheel:
            right, up = to_the_mesh, -section.real
        else:
            right, up = section.real, -to_the_mesh
        ground = complex(right, side) * _TURNED
        raised = complex(-ground.imag, up) / _TILTED
        return ground.real, raised.imag, raised.real

    def _face(self, *corners: _InSpace) -> Iterator[_Face]:
        """Yield the shaded face with these corners, unless it looks away from the viewer."""
        # The pinion is the wheel's mirror image, so its corners go round the other way.
        outward = 1 if self._is_wheel else -1
        normal = [outward * each for each in _normal(corners)]
        if normal[2] <= 0:
            return
        lit = sum(each * lamp for each, lamp in zip(normal, _TOWARDS_THE_LAMP, strict=True))
        light = (1 + lit / math.hypot(*normal)) / 2
        points = [complex(x, y) for x, y, _ in corners]
        yield _Face(sum(z for _, _, z in corners), Shape(self._role, points, light))

    def _band(self, start: complex, end: complex) -> Iterator[_Face]:
        """Yield the faces that a line of the section sweeps as it goes round the axis."""
        angles = [math.tau * step / _FACETS for step in range(_FACETS + 1)]
        edges = [(self._seen(start, angle), self._seen(end, angle)) for angle in angles]
        for edge, next_edge in pairwise(edges):
            yield from self._face(*edge, *reversed(next_edge))

    def shaft(self) -> Iterator[_Face]:
        back = complex(self._section(self._outer, -DEDENDUM - 1).real, 0.13 * self._outer)
        length = (0.75 if self._is_wheel else 0.5) * self._outer
        return self._band(back, back + length)

    def body(self) -> Iterator[_Face]:
        roots = [self._section(distance, -DEDENDUM) for distance, _ in self._tooth_line]
        back = self._section(self._outer, -DEDENDUM - 1)
        rim = [back, back + 1.2 * self._module] if self._is_wheel else [back]
        outline = [complex(roots[0].real), *roots, *rim]
        # From the back forward, which is the order in which a wheel's bands hide each other.
        for start, end in reversed(list(pairwise(outline))):
            for face in self._band(start, end):
                # The teeth stand on the body, so it counts as a little farther than it is.
                yield face._replace(nearness=face.nearness - 4 * self._module)

    def teeth(self, turn: float) -> Iterator[_Face]:
        """Yield the faces of all the teeth, with the gear turned by this share of one tooth."""
        for tooth in range(self._tooth_count):
            cuts = [
                self._cut(distance, angle, tooth + turn) for distance, angle in self._tooth_line
            ]
            yield from self._face(*cuts[0])
            yield from self._face(*reversed(cuts[-1]))
            for inner, outer in pairwise(cuts):
                # One flank, the top, and the other flank.
                for edge in range(len(_PROFILE) - 1):
                    yield from self._face(
                        inner[edge], outer[edge], outer[edge + 1], inner[edge + 1]
                    )

    def _cut(self, distance: float, angle: float, place: float) -> list[_InSpace]:
        """Return the 3D corners of a tooth's cross-section, at `distance` from the apex.

        The tooth is `place` pitches round the gear from `angle`.
        """
        pitch = math.tau / self._tooth_count
        return [
            self._seen(self._section(distance, height), angle + (place + side) * pitch)
            for side, height in _PROFILE
        ]
