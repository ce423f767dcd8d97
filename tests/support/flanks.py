"""The flanks of a spiral bevel pair, generated as a machine cuts them, and their contact.

Nothing here is taken from the listings. A flank is the envelope of a cutter's cone, and its
curvatures come from numerical differences.

The apex of both pitch cones is the origin. They touch along the x axis, and the imaginary crown
gear that carries the cutter lies in the plane z = 0.
"""

from math import cos, pi, sin
from typing import NamedTuple

import mpmath
import numpy as np

X, Y, Z = np.eye(3)
STEP = 1e-5


class Mesh(NamedTuple):
    """What the wheel and the pinion share at the pitch point."""

    pressure_angle: float
    spiral_angle: float
    cone_distance: float

    def cone_normal(self, azimuth):
        """Return the unit normal of the cutter's cone, leaning towards the cutter's axis."""
        return -cos(self.pressure_angle) * self.radial(azimuth) + sin(self.pressure_angle) * Z

    def radial(self, azimuth):
        """Return the direction from the cutter's axis. At azimuth 0 it meets the pitch point."""
        return turned(-Y, Z, self.spiral_angle + azimuth)

    @property
    def tangent_axes(self):
        """Return two axes of the tangent plane. The first is the projection of the pitch line."""
        normal = self.cone_normal(0)
        across = np.cross(normal, X)
        across /= np.linalg.norm(across)
        return np.array([np.cross(across, normal), across])


def turned(vector, axis, angle):
    along = axis * (axis @ vector)
    return along + (vector - along) * cos(angle) + np.cross(axis, vector) * sin(angle)


def cut(mesh, blade_radius, gear_axis, azimuth, roll):
    """Return the point that one edge of the cutter leaves on the gear, and the normal there.

    `roll` is how far the crown gear has turned. Both results are in the gear's own frame.
    """
    radial = mesh.radial(azimuth)
    foot = mesh.cone_distance * X + blade_radius * (radial - mesh.radial(0))
    edge = sin(mesh.pressure_angle) * radial + cos(mesh.pressure_angle) * Z
    foot, edge, normal = (turned(each, Z, roll) for each in (foot, edge, mesh.cone_normal(azimuth)))
    # The gear rolls on the crown gear without slip, so their relative turning is about the x axis.
    # The edge cuts the envelope where that motion has no part along the normal.
    height = -(normal @ np.cross(X, foot)) / (normal @ np.cross(X, edge))
    gear_turn = roll / (gear_axis @ Z)
    return np.array(
        [turned(each, gear_axis, -gear_turn) for each in (foot + height * edge, normal)]
    )


def curvature(mesh, blade_radius, cone_angle, side):
    """Return a flank's curvature tensor at the pitch point, positive where it is convex.

    `side` is 1 for the wheel, which lies above the crown gear, and -1 for the pinion below it.
    """
    gear_axis = cos(cone_angle) * X + side * sin(cone_angle) * Z
    differences = np.array(
        [
            cut(mesh, blade_radius, gear_axis, *step) - cut(mesh, blade_radius, gear_axis, *-step)
            for step in STEP * np.eye(2)
        ]
    )
    moved, tilted = (mesh.tangent_axes @ differences[:, each].T for each in (0, 1))
    # The cone's normal points into the wheel's tooth, and out of the pinion's.
    return -side * tilted @ np.linalg.inv(moved)


def main_direction(tensor):
    """Return the angle from the pitch line's projection to the direction of least bending."""
    values, vectors = np.linalg.eigh(tensor)
    along, across = vectors[:, np.argmin(abs(values))]
    return np.arctan(across / along)


class Contact(NamedTuple):
    length: float
    width: float
    stress: float
    approach: float


def hertz_contact(relative_curvature, load, compliance):
    """Solve Hertz's problem by its integrals. `compliance` is (1 - ν²)/E, summed for both."""
    flat, steep = np.linalg.eigvalsh(relative_curvature)

    def integrals(aspect):
        """Return the integrals that give the two curvatures, for an ellipse of this aspect."""
        return mpmath.elliprd(0, aspect**2, 1) / 3, mpmath.elliprd(0, 1, aspect**2) / 3

    def miss(aspect):
        along, across = integrals(aspect)
        return mpmath.log(along / across * steep / flat)

    aspect = float(mpmath.findroot(miss, (1e-4, 1), solver="anderson"))
    major = float(3 * load * compliance * integrals(aspect)[0] / (pi * flat)) ** (1 / 3)
    minor = aspect * major
    stress = 1.5 * load / (pi * major * minor)
    approach = stress * minor * compliance * float(mpmath.elliprf(0, aspect**2, 1))
    return Contact(2 * major, 2 * minor, stress, approach)
