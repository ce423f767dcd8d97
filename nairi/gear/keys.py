"""The keys of a gear file, and what each may hold."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from nairi.gear import oil, tables, units
from nairi.gear.spellings import units_spelled
from nairi.text.alphabet import plain
from nairi.text.numerals import as_typed, is_number, read_number
from nairi.text.problems import LineError, NairiError, did_you_mean, quoted
from nairi.text.words import phrase, say, speaking, translated


class GearError(NairiError):
    """A fault in the description of a gear."""

    def __init__(self, message: str, key: str | None = None) -> None:
        super().__init__(message)
        self.key = key
        """The one to mend first, where that is known."""

    @classmethod
    def about(cls, key: str, message: str, **values: object) -> "GearError":
        """`message` is a phrase. It has {name} for this key, and the like of {module} for any."""
        return cls(say(message, name=named(key), **key_names(), **values), key)


class Key(NamedTuple):
    label: str
    low: float = 0
    high: float = 0
    unit: str = ""
    """That of a bare number."""
    whole: bool = False
    choices: tuple[str, ...] = ()
    required: bool = False


_TEETH = Key("", 5, 500, whole=True, required=True)
_VISCOSITY = Key("", oil.THINNEST, oil.THICKEST, "mm²/s")
KEYS = {
    "pinion_teeth": _TEETH._replace(label=phrase("teeth on the pinion")),
    "wheel_teeth": _TEETH._replace(label=phrase("teeth on the wheel")),
    "module": Key(phrase("outer module"), 0.1, 100, "mm", required=True),
    "face_width": Key(phrase("face width"), 0.5, 2000, "mm", required=True),
    "pressure_angle": Key(phrase("pressure angle"), 5, 45, "degrees", required=True),
    "spiral_angle": Key(phrase("spiral angle"), 2, 60, "degrees", required=True),
    "cutter_radius": Key(phrase("cutter radius"), 1, 5000, "mm", required=True),
    "patch_length": Key(phrase("patch length aimed at"), 5, 100, "%", required=True),
    "pinion_torque": Key(phrase("pinion torque"), 1, 1e10, "kgf·mm", required=True),
    "power": Key(phrase("power"), 1e-4, 1e6, "kW"),
    "pinion_speed": Key(phrase("pinion speed"), 0.1, 500_000, "rev/min", required=True),
    "youngs_modulus": Key(phrase("Young's modulus"), 100, 100_000, "kgf/mm²", required=True),
    "poisson_ratio": Key(phrase("Poisson's ratio"), 0, 0.5, required=True),
    "hardness": Key(phrase("hardness"), 0, 80, "HRC"),
    "finish_class": Key(phrase("finish class"), 6, 12, whole=True),
    "duty": Key(phrase("duty"), choices=tuple(tables.SAFETY_FACTORS)),
    "driver": Key(phrase("driving machine"), choices=tables.DRIVERS),
    "driven": Key(phrase("driven machine"), choices=tables.DRIVEN),
    "application": Key(phrase("application"), choices=tables.APPLICATIONS),
    "overhung_gears": Key(phrase("overhung gears"), 0, 2, whole=True),
    "accuracy_factor": Key(phrase("accuracy factor k_v"), 0.05, 10, required=True),
    "oil": Key(phrase("oil"), choices=tuple(known.name for known in oil.OILS)),
    "oil_temperature": Key(phrase("oil temperature"), -60, 300, "°C", required=True),
    "wanted_film_ratio": Key(phrase("film ratio λ aimed at"), 0.1, 100, required=True),
    "elastic_constant_decimals": Key(phrase("decimals copied of s"), 7, 9, whole=True),
    "oil_viscosity_40": _VISCOSITY._replace(label=phrase("oil's viscosity at 40 °C")),
    "oil_viscosity_100": _VISCOSITY._replace(label=phrase("oil's viscosity at 100 °C")),
    "n_a": Key(phrase("Hertz coefficient n_a"), 1, 200),
    "n_b": Key(phrase("Hertz coefficient n_b"), 0.01, 1),
    "n_delta": Key(phrase("Hertz coefficient n_δ"), 0.01, 1),
    "oil_parameter": Key(phrase("oil's parameter"), 1e-8, 1e-3),
    "thickness_correction": Key(phrase("tooth thickness correction τ"), -1, 1),
    "pressure_angle_factor": Key(phrase("pressure angle factor k_α"), 0, 2),
    "roughness": Key(phrase("roughness Ra of one flank"), 0.001, 100, "µm"),
    "overload_factor": Key(phrase("overload factor k₀"), 0.1, 20),
    "distribution_factor": Key(phrase("load distribution factor k_m"), 0.1, 20),
    "stress_limit": Key(phrase("stress limit"), 1, 1000, "kgf/mm²"),
    "temperature_factor": Key(phrase("temperature factor k_t"), 0.1, 10),
    "safety_factor": Key(phrase("safety factor"), 0.1, 10),
}
# Digits after a space or an opening bracket belong to a unit, as in «1500 1/min».
_QUANTITY = re.compile(
    r"(.*?[0-9⁰¹²³⁴-⁹][.,]?)(?: +(1/.*)| *((?![eе][-+]?[0-9])(?:[^\W\d_⁰¹²³⁴-⁹]|[°%/″℃]).*))"
)
_is_form = ContextVar("is_form", default=False)


@contextmanager
def in_a_form() -> Iterator[None]:
    """Messages then call each key by its label, and name no command."""
    before = _is_form.set(True)
    try:
        yield
    finally:
        _is_form.reset(before)


def named(key: str) -> str:
    """At the head of a message."""
    return say(KEYS[key].label) if _is_form.get() else key


def key_names() -> dict[str, str]:
    """Within a sentence, where a label has to be set off: for the {face_width} of a phrase."""
    return {key: f"«{named(key)}»" if _is_form.get() else key for key in KEYS}


def key_named(name: str) -> str:
    key = name.strip().lower()
    if key not in KEYS:
        hint = did_you_mean(key, list(KEYS))
        if not (hint or _is_form.get()):
            hint = say("; `nairi gear --example` shows every key")
        raise GearError(say("unknown key {name}{hint}", name=quoted(name), hint=hint))
    return key


def checked(name: str, written: str) -> float | str:
    """The value that `written` gives the key `name`, in the key's own unit."""
    key = KEYS[name]
    if key.choices:
        return _choice(name, written)
    number, unit = quantity(name, written)
    value = units.given_in(number, unit or key.unit, key.unit)
    if not key.low <= value <= key.high or (key.whole and value % 1):
        message = say(
            "{name} must be {kind} from {low} to {high}, not {number}",
            name=named(name),
            kind=say("a whole number") if key.whole else say("a number"),
            low=as_typed(key.low),
            high=f"{as_typed(key.high)} {translated(key.unit)}".rstrip(),
            number=f"{as_typed(number)} {translated(unit or '')}".rstrip(),
        )
        if not unit and key.unit in units.SI:
            meant = f"{as_typed(number)} {units.SI[key.unit]}"
            message += say("; for another unit, write it: «{example}»", example=meant)
        raise GearError(message, name)
    return int(value) if key.whole else value


def quantity(name: str, written: str) -> tuple[float, str | None]:
    """The number, and its unit if one is written."""
    key, digits, unit = KEYS[name], written.replace("_", "").strip(), None
    if not is_number(digits) and (parts := _QUANTITY.fullmatch(plain(digits))):
        spelling = digits[parts.start(2 if parts[2] else 3) :]
        if is_number(parts[1]) and not (
            unit := next(iter(units_spelled(spelling, key.unit)), None)
        ):
            raise _wrong_unit(name, spelling)
        digits = parts[1] if unit else digits
    try:
        number = float(read_number(digits))
    except LineError as error:
        raise GearError(f"{named(name)}: {error}", name) from None
    thousandfold = units.convert(number * 1000, unit or key.unit, key.unit)
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits) and thousandfold <= key.high:
        raise GearError(
            say(
                "{name}: {written} is ambiguous; write {thousands} or {decimal}",
                name=named(name),
                written=quoted(digits),
                thousands=as_typed(number * 1000),
                decimal=number,
            ),
            name,
        )
    return number, unit


def _wrong_unit(name: str, spelling: str) -> GearError:
    fitting = ", ".join(map(translated, units.units_like(KEYS[name].unit)))
    if not fitting:
        return GearError(
            say(
                "{name} is a plain number, with no {unit}", name=named(name), unit=quoted(spelling)
            ),
            name,
        )
    message = phrase("{name} cannot be in {unit}; the units that fit are {fitting}")
    return GearError(say(message, name=named(name), unit=quoted(spelling), fitting=fitting), name)


def _choice(name: str, written: str) -> str:
    if name == "oil":
        try:
            return oil.oil_named(written).name
        except NairiError as error:
            raise GearError(f"{named(name)}: {error}", name) from None
    choices = KEYS[name].choices
    word = " ".join(plain(written).replace("_", " ").split()).removeprefix("specially ")
    if word in choices:
        return word
    with speaking("ru"):
        in_russian = {plain(translated(choice)): choice for choice in choices}
    if word not in in_russian:
        message = phrase("{name} is one of {choices}; not {written}")
        raise GearError(
            say(message, name=named(name), choices=", ".join(choices), written=quoted(written)),
            name,
        )
    return in_russian[word]
