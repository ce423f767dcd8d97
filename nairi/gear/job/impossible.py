"""Refuse a gear that cannot be made or rated, with a message that names its keys."""

import math
from collections.abc import Mapping

from nairi.gear.design.keys import GearError, key_names
from nairi.gear.job.handover import Kind
from nairi.gear.job.right_numbers import OffTheChart
from nairi.machine.events import Fault
from nairi.text.numerals import rounded
from nairi.text.problems import NairiError
from nairi.text.words import phrase, say

_CUTTER = phrase(
    "no cutter of this {cutter_radius} gives this {spiral_angle} along this {face_width}"
)
_TEETH = phrase(
    "teeth of this {pinion_teeth}, {wheel_teeth} and {pressure_angle} do not mesh at this "
    "{face_width}"
)
_CONTACT = phrase(
    "the flanks make no contact ellipse: check {cutter_radius}, {patch_length} and {spiral_angle}"
)
_ANY_OTHER = phrase(
    "the listing cannot compute this gear: check {module}, {face_width} and {cutter_radius}"
)
_FAULT_CAUSES = {
    ("bevel-gear-1", 3): _CUTTER,
    ("bevel-gear-1", 19): _TEETH,
    ("bevel-gear-1", 20): _TEETH,
    ("bevel-gear-2", 36): _CONTACT,
    ("bevel-gear-2", 38): _CONTACT,
}


def explain_stop(stop: NairiError) -> GearError:
    """Return an error that explains why a job stopped, in terms of the gear's keys.

    The job must have been done right, so that the cause lies in the gear.
    """
    if isinstance(stop, Fault):
        return explain_fault(stop)
    if isinstance(stop, OffTheChart) and stop.chart is Kind.OIL:
        message = phrase("{name}: {error}; or give {oil_parameter} by hand")
        return GearError.about("oil_temperature", message, error=stop)
    message = phrase("{error}: lower {patch_length}, or give {n_a}, {n_b} and {n_delta}")
    return GearError.about("patch_length", message, error=stop)


def explain_fault(fault: Fault) -> GearError:
    cause = _FAULT_CAUSES.get((fault.program, fault.line), _ANY_OTHER)
    return GearError(f"{say(cause, **key_names())} ({fault})")


def check_results(known: Mapping[str, float]) -> None:
    """Raise GearError if the numbers describe a gear that cannot be made.

    The listings compute such results without any fault of the machine.
    """
    if known["pinion_teeth"] > known["wheel_teeth"]:
        message = phrase("{pinion_teeth} exceeds {wheel_teeth}: the pinion is the smaller gear")
        raise GearError.about("pinion_teeth", message)
    if (cone_ratio := known.get("cone_ratio", math.inf)) <= 1:
        message = phrase("{face_width} must be less than the cone distance, here {distance} mm")
        distance = rounded(cone_ratio * known["face_width"])
        raise GearError.about("face_width", message, distance=distance)
    if known.get("point_width", math.inf) <= 0:
        message = phrase(
            "the tooth space closes at the inner end, so no cutter fits: lower "
            "{face_width}, {spiral_angle} or {pressure_angle}"
        )
        raise GearError.about("face_width", message)
    if known.get("wheel_blade_radius", math.inf) <= 0:
        message = phrase("{cutter_radius} is too small for a tooth of this module")
        raise GearError.about("cutter_radius", message)
    if known.get("contact_shape", 0) >= 1:
        raise GearError.about("cutter_radius", _CONTACT)
