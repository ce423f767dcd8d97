"""The keys of a gear file, and what each may hold."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from nairi.gear.method import oil, tables
from nairi.text.problems import NairiError, did_you_mean, quoted
from nairi.text.words import command_hint, holding, phrase, say


class GearError(NairiError):
    """A fault in the description of a gear."""

    def __init__(self, message: str, key: str | None = None) -> None:
        super().__init__(message)
        self.key = key
        """The key to mend first, where that is known."""

    @classmethod
    def about(cls, key: str, message: str, **values: object) -> "GearError":
        """Return an error about `key`, filling in the names of keys in `message`.

        {name} becomes this key's name, and any other, such as {module}, becomes that key's.
        """
        return cls(say(message, name=named(key), **key_names(), **values), key)


class Key(NamedTuple):
    label: str
    low: float = 0
    high: float = 0
    unit: str = ""
    """The unit of a number that is written without one."""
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
_is_form = ContextVar("is_form", default=False)


@contextmanager
def in_a_form() -> Iterator[None]:
    """Word errors for the page's gear form while this context is active.

    Messages then call each key by its label, and suggest no shell command.
    """
    with holding(_is_form, True):
        yield


def named(key: str) -> str:
    """Return the key's name in the form that begins an error message."""
    return say(KEYS[key].label) if _is_form.get() else key


def key_names() -> dict[str, str]:
    """Return the name by which messages call each key, to fill fields such as {face_width}."""
    return {key: f"«{named(key)}»" if _is_form.get() else key for key in KEYS}


def key_named(name: str) -> str:
    """Return the gear key for a name as the user typed it. Raises GearError if it is unknown."""
    key = name.strip().lower()
    if key not in KEYS:
        hint = did_you_mean(key, list(KEYS))
        if not (hint or _is_form.get()):
            hint = command_hint("; `nairi gear --example` shows every key")
        raise GearError(say("unknown key {name}{hint}", name=quoted(name), hint=hint))
    return key
