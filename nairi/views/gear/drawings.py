"""Drawings that explain the gear's words, from the gear and the listings' results.

Points are complex numbers, in millimetres, with the imaginary axis upward. So multiplying by
cmath.rect(1, angle) turns a point about 0, and multiplying by 1j turns it by a right angle.
"""

import cmath
import math
from collections.abc import Iterable
from typing import NamedTuple

from nairi.gear.analysis.results import figures, judge
from nairi.gear.job.record import Record
from nairi.text.numerals import as_typed, rounded
from nairi.text.words import counted, say, translated
from nairi.views.view import Callout, Drawing, Shape

# A tooth's height above and below its pitch cone, in modules, before any profile shift.
ADDENDUM, DEDENDUM = 1.0, 1.25
# The rates and sizes of the waves that stand for a rough surface.
_WAVES = ((0.23, 1.0), (0.57, 0.7), (1.31, 0.4))
_ARC_PIECES, _TOOTH_PIECES, _FLANK_PIECES = 60, 12, 150


def cone_distances(record: Record) -> tuple[float, float]:
    """Return the distances from the apex to the inner and the outer end of the teeth."""
    outer = record["cone_ratio"] * record["face_width"]
    return outer - record["face_width"], outer


def _measure(value: float, unit: str = "mm") -> str:
    return f"{as_typed(value, 4)} {translated(unit)}"


def _arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    angles = (start + (end - start) * step / _ARC_PIECES for step in range(_ARC_PIECES + 1))
    return [centre + cmath.rect(radius, angle) for angle in angles]


def _dimension(start: complex, end: complex, tick: float) -> Shape:
    """Draw a measuring line, with a tick across each end."""
    across = 1j * tick * (end - start) / (abs(end - start) or 1)
    return Shape(
        "measure", [start + across, start - across, start, end, end + across, end - across]
    )


def _mirrored(points: Iterable[complex]) -> list[complex]:
    return [point.conjugate() for point in points]


class _GearInSection(NamedTuple):
    shapes: list[Shape]
    shaft_end: complex
    """One corner of the shaft's end."""


def _gear_in_section(record: Record, role: str, axis: complex, cone_angle: float) -> _GearInSection:
    """Draw one gear in section.

    It is drawn pointing right, and then turned to point along `axis`.
    """
    (inner, outer), module = cone_distances(record), record["module"]

    def at(distance: float, height: float) -> complex:
        """Return the point this far along the pitch cone, and this many modules above it."""
        return distance * (1 + 1j * height * module / outer) * cmath.rect(1, cone_angle)

    inner_root, outer_root = at(inner, -DEDENDUM), at(outer, -DEDENDUM)
    back = at(outer, -DEDENDUM - 1.2)
    shaft_radius = min(0.13 * outer, 0.6 * abs(back.imag))
    shaft_end = complex(back.real + 0.3 * outer, shaft_radius)
    half_body = [inner_root, outer_root, back, complex(back.real, shaft_radius), shaft_end]
    tooth = [inner_root, at(inner, ADDENDUM), at(outer, ADDENDUM), outer_root]
    parts: list[tuple[str, list[complex]]] = [
        (role, [*half_body, *_mirrored(reversed(half_body))]),
        (f"{role} tooth", tooth),
        (f"{role} tooth", _mirrored(tooth)),
        ("axis", [-0.08 * outer, shaft_end.real + 0.06 * outer]),
    ]
    shapes = [Shape(name, [axis * point for point in points]) for name, points in parts]
    return _GearInSection(shapes, axis * shaft_end)


def pair_in_section(record: Record) -> Drawing:
    """Draw both gears, cut through their shafts."""
    (inner, outer), module = cone_distances(record), record["module"]
    pinion_angle = math.atan(1 / record["gear_ratio"])
    # The apex is at 0; the pinion's axis points right, the wheel's down.
    pinion = _gear_in_section(record, "pinion", 1, pinion_angle)
    wheel = _gear_in_section(record, "wheel", -1j, math.pi / 2 - pinion_angle)
    # The directions of the cones' three edges. The middle one is common to both.
    upper, meshing = cmath.rect(1, pinion_angle), cmath.rect(1, -pinion_angle)
    left = -meshing.conjugate()
    # The two measuring lines stand once and twice this far off the upper edge.
    clear = 2.2 * module + 0.03 * outer
    cone = _dimension(1j * upper * 2 * clear, (outer + 2j * clear) * upper, 0.02 * outer)
    face = _dimension((inner + 1j * clear) * upper, (outer + 1j * clear) * upper, 0.02 * outer)
    tip = outer * upper + 1j * upper * ADDENDUM * module
    return Drawing(
        say("The pair, cut through both shafts"),
        say("To scale; the shafts and the bodies under the teeth are schematic."),
        [
            *wheel.shapes,
            *pinion.shapes,
            Shape("pitch", [outer * upper, 0, outer * meshing, 0, outer * left]),
            *(Shape("leader", [d * upper, (d + 2j * clear) * upper]) for d in (0, outer)),
            Shape("leader", [inner * upper, (inner + 1j * clear) * upper]),
            cone,
            face,
        ],
        [
            Callout(
                (0.9 * outer + 2j * clear) * upper,
                say("cone distance"),
                _measure(outer),
                say("from the cones' common tip to the outer end of the teeth"),
            ),
            Callout(
                (0.7 * outer + 0.3 * inner + 1j * clear) * upper,
                say("face width"),
                _measure(outer - inner),
                say("how much of that distance carries teeth"),
            ),
            Callout(
                tip - 0.5j * upper * module,
                say("module"),
                _measure(module),
                say("the size of a tooth: the cone's outer diameter ÷ the number of teeth"),
            ),
            Callout(
                complex(pinion.shaft_end.real - 0.1 * outer, -0.03 * outer),
                say("pinion"),
                counted(record.gear["pinion_teeth"], "{count} tooth", "{count} teeth"),
                say("the smaller gear"),
            ),
            Callout(
                0.8 * inner * meshing,
                say("pitch cones"),
                "",
                say("two smooth cones, dashed, that would roll on each other as the gears do"),
            ),
            Callout(
                wheel.shaft_end + complex(-0.04, 0.1) * outer,
                say("wheel"),
                counted(record.gear["wheel_teeth"], "{count} tooth", "{count} teeth"),
                say("the larger gear"),
            ),
        ],
    )


def tooth_line(record: Record, distance: float) -> complex:
    """Return the point of a tooth's curve at this distance from the apex, on the unrolled cone."""
    centre, radius = _cutter_centre(record), record["cutter_radius"]
    # By the law of cosines, in the triangle of the apex, the cutter's centre and that point.
    cosine = (distance**2 + abs(centre) ** 2 - radius**2) / (2 * distance * abs(centre))
    return cmath.rect(distance, cmath.phase(centre) - math.acos(max(-1, min(1, cosine))))


def _cutter_centre(record: Record) -> complex:
    towards = 1j * cmath.rect(record["cutter_radius"], record["spiral_angle"])
    return record["mean_cone_distance"] + towards


def tooth_and_cutter(record: Record) -> Drawing:
    """Draw the wheel's teeth rolled out flat, with the circle of the cutter."""
    (inner, outer), spiral = cone_distances(record), record["spiral_angle"]
    middle, centre = record["mean_cone_distance"], _cutter_centre(record)
    radius, pitch = record["cutter_radius"], math.pi * record["module"] / outer
    distances = (
        inner + (outer - inner) * step / _TOOTH_PIECES for step in range(_TOOTH_PIECES + 1)
    )
    line = [tooth_line(record, distance) for distance in distances]
    # The length of the two lines that show the spiral angle.
    reach = max(1.5 * (outer - inner), 0.4 * radius)

    def tooth(role: str, count: int) -> Shape:
        """Draw the tooth that is `count` teeth away from the middle one."""
        left, right = (cmath.rect(1, pitch * (count + side)) for side in (-0.2, 0.2))
        return Shape(role, [*(p * left for p in line), *(p * right for p in reversed(line))])

    # The teeth that are drawn on each side, and the angle that the rim needs to hold them.
    beside = min(8, int(0.5 / pitch))
    spread = (beside + 0.6) * pitch + max(abs(cmath.phase(point)) for point in line)
    return Drawing(
        say("One tooth, and the cutter that makes it"),
        say("The wheel's cone is rolled out flat, to scale."),
        [
            Shape("wheel", [*_arc(0, inner, -spread, spread), *_arc(0, outer, spread, -spread)]),
            *(tooth("wheel tooth", count) for count in range(-beside, beside + 1) if count),
            tooth("pinion tooth", 0),
            Shape("pitch", _arc(centre, radius, 0, math.tau)),
            Shape("axis", [0, middle + reach]),
            Shape("measure", [middle, middle + cmath.rect(reach, spiral)]),
            Shape("measure", _arc(middle, 0.8 * reach, 0, spiral)),
            _dimension(centre, centre + cmath.rect(radius, 0.8), 0.03 * radius),
        ],
        [
            Callout(
                centre + cmath.rect(0.6 * radius, 0.8),
                say("cutter radius"),
                _measure(radius),
                say("a ring of blades turns on the dashed circle, and cuts each gap"),
            ),
            Callout(
                middle + cmath.rect(0.8 * reach, spiral / 2),
                say("spiral angle"),
                f"{as_typed(round(math.degrees(spiral), 2))}°",
                say("how far the tooth's middle leans from a straight line to the cone's tip"),
            ),
            Callout(0, say("the cone's tip"), "", say("where the two shafts' axes cross")),
            Callout(line[3], say("one tooth"), "", say("an arc of the cutter's circle")),
        ],
    )


def flank_and_contact(record: Record) -> Drawing:
    """Draw the side of one tooth, with the ellipse of contact on it."""
    (inner, outer), module = cone_distances(record), record["module"]
    length, width = record["ellipse_length"], record["ellipse_width"]
    half_tooth = (outer - inner) / math.cos(record["spiral_angle"]) / 2
    # The fourth listing gives how much of the tooth the ellipse spans, and so how it leans.
    half_patch = half_tooth * record["patch_percent"] / 100
    lean = cmath.rect(1, math.acos(min(1, 2 * half_patch / length)))
    # Half the tooth's height at its outer end, the heel, and at its inner end, the toe.
    heel = 1j * module * (ADDENDUM + DEDENDUM) / 2
    toe = heel * inner / outer
    below = -1.3 * heel
    circle = _arc(0, 0.5, 0, math.tau)
    ellipse = [complex(point.real * length, point.imag * width) * lean for point in circle]
    return Drawing(
        say("Where two teeth touch"),
        say("The side of one tooth, to scale, at one instant. Its outer end is on the right."),
        [
            Shape(
                "wheel",
                [-half_tooth - toe, -half_tooth + toe, half_tooth + heel, half_tooth - heel],
            ),
            Shape("pitch", [-half_tooth, half_tooth]),
            Shape("contact", ellipse),
            _dimension(below - half_patch, below + half_patch, 0.03 * half_tooth),
        ],
        [
            Callout(
                0.85 * half_tooth + 0.8 * heel, say("flank"), "", say("the tooth's working side")
            ),
            Callout(
                0.1 * length * lean,
                say("contact ellipse"),
                f"{rounded(length, 3)} × {rounded(width, 3)} {translated('mm')}",
                say("the steel flattens here under the load; the whole force passes through it"),
            ),
            Callout(
                below + 0.7 * half_patch,
                say("patch"),
                f"{rounded(record['patch_percent'], 3)} %",
                say("how much of the tooth's length the ellipse spans"),
            ),
        ],
    )


def _rough_heights(ra: float, phase: float) -> list[float]:
    """Return the profile of a schematic rough surface, whose mean absolute height is `ra`."""
    waves = [
        sum(size * math.sin(rate * step + phase * rate) for rate, size in _WAVES)
        for step in range(_FLANK_PIECES + 1)
    ]
    scale = ra * len(waves) / sum(map(abs, waves))
    return [wave * scale for wave in waves]


def film_and_roughness(record: Record) -> Drawing:
    """Draw the oil film between two rough flanks."""
    film, ra = figures(record)["film_thickness"], record["roughness"]
    # Room for a thicker film, so that the scale stays put while the film changes.
    top = max(film / 2, 3 * ra) + 4 * ra
    xs = [3 * top * step / _FLANK_PIECES for step in range(_FLANK_PIECES + 1)]

    def flank(role: str, side: int, phase: float) -> Shape:
        """Draw one flank: above the film for a `side` of 1, and below it for -1."""
        heights = _rough_heights(ra, phase)
        edge = [complex(x, side * film / 2 + y) for x, y in zip(xs, heights, strict=True)]
        return Shape(role, [*edge, complex(xs[-1], side * top), complex(0, side * top)])

    upper, lower = flank("pinion", 1, 0), flank("wheel", -1, 40)
    # The labels stand on the right, so one points at a hollow near that end.
    hollow = max(upper.points[_FLANK_PIECES - 30 : _FLANK_PIECES], key=lambda point: point.imag)
    gauge, ratio = xs[-1] + 0.12 * top, rounded(record["film_ratio"], 3)
    return Drawing(
        say("The oil film between rough flanks"),
        say("The heights are to one scale, much magnified; the roughness's shape is schematic."),
        [
            Shape("oil", [-1j * top, 1j * top, xs[-1] + 1j * top, xs[-1] - 1j * top]),
            upper,
            lower,
            _dimension(complex(gauge, -film / 2), complex(gauge, film / 2), 0.05 * top),
        ],
        [
            Callout(
                hollow,
                say("roughness Ra"),
                _measure(ra, "µm"),
                say("the mean height of one flank's hills and valleys"),
            ),
            Callout(
                gauge,
                say("oil film"),
                f"{rounded(film, 3)} {translated('µm')}, λ = {ratio}",
                say("λ is the film ÷ (√2·Ra), for two flanks; the lower, the more the hills meet"),
            ),
        ],
    )


def stress_and_limit(record: Record) -> Drawing:
    """Draw σ as a bar beside the allowed stress. The tables must have a limit for this gear."""
    stress, allowed = figures(record)["design_stress"], judge(record).allowed_stress
    assert allowed
    up = 0.04j * allowed

    def bar(role: str, start: float, end: float) -> Shape:
        return Shape(role, [start - up, start + up, end + up, end - up])

    excess = [bar("contact", allowed, stress)] if stress > allowed else []
    return Drawing(
        say("The stress and its limit"),
        "",
        [
            bar("wheel", 0, min(stress, allowed)),
            *excess,
            Shape("measure", [allowed - 3 * up, allowed + 3 * up]),
        ],
        [
            Callout(allowed + 3 * up, say("allowed stress"), _measure(allowed, "kgf/mm²"), ""),
            Callout(stress - up, "σ", f"{rounded(stress)} {translated('kgf/mm²')}", ""),
        ],
    )


def framed(drawing: Drawing, points: Iterable[complex]) -> Drawing:
    """Widen a drawing's bounds to hold these points, so that several drawings share one scale."""
    # A line of one point counts in the bounds, and leaves no mark.
    pins = [Shape("leader", [point]) for point in points]
    return drawing._replace(shapes=[*drawing.shapes, *pins])
