"""Read a gear file, and write the example."""

import json
import re
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from nairi.gear.design.keys import KEYS, GearError, key_named, key_names
from nairi.gear.design.values import checked
from nairi.gear.units import units
from nairi.gear.units.quantities import STRAIGHT_QUOTES, unquoted
from nairi.text.decoding import read_text, split_lines
from nairi.text.problems import LineError, TextError, quoted
from nairi.text.toml_text import parse_toml
from nairi.text.words import command_hint, phrase, say, translated

Gear = dict[str, Any]
"""Checked values by key: a number or a word, as `KEYS` has it."""

EXAMPLE = Path(__file__).with_name("example.toml")
WORDS_EXPECTED = ("мс", "мм", "квт", "мпа", "гпа", "мин", "рад", "н", "м", "кгс", "кг", "см")

# These can be given in two ways. Setting one way drops the keys of the other.
RIVALS = {
    "oil": ("oil_viscosity_40", "oil_viscosity_100"),
    "oil_viscosity_40": ("oil",),
    "oil_viscosity_100": ("oil",),
    "power": ("pinion_torque",),
    "pinion_torque": ("power",),
    "duty": ("safety_factor",),
}
# A number in quotes counts as bare, since it may hold more of them: "1.25"" or '35°30''.
_BARE_VALUE = re.compile(
    r"""(\s*[^\s=#]+\s*=\s*)((?:[^\s"'\\#\[{]|["'][.,]?[\d¼-¾⅐-⅞])[^\\#]*?)(\s*#.*|\s*)"""
)
_Value = TypeVar("_Value")


def changed(gear: Mapping[str, _Value], key: str, value: _Value) -> dict[str, _Value]:
    """Return a copy of the gear with `key` set to `value`, and conflicting keys removed.

    For example, setting the power removes the torque.
    """
    kept = {name: old for name, old in gear.items() if name not in RIVALS.get(key, ())}
    return kept | {key: value}


def read_gear(path: Path | None = None, settings: Iterable[str] = ()) -> Gear:
    """Load a gear file, by default the paper's example, and apply the KEY=VALUE `settings`."""
    path = path or EXAMPLE
    return parse_gear(read_text(path, WORDS_EXPECTED), str(path), settings)


def parse_gear(text: str, name: str, settings: Iterable[str] = ()) -> Gear:
    # The file's values are checked last, so that a setting can stand in for a bad one.
    written = written_values(text, name)
    gear = _applied(settings, dict.fromkeys(written))
    for key in [key for key, value in gear.items() if value is None]:
        try:
            gear[key] = checked(key, written[key])
        except GearError as error:
            raise _at_key(key, error, text, name) from None
    check_complete(gear, name)
    return gear


def with_settings(gear: Gear, settings: Iterable[str]) -> Gear:
    gear = _applied(settings, dict(gear))
    check_complete(gear, "--set")
    return gear


def _applied(settings: Iterable[str], gear: Gear) -> Gear:
    """Return the gear with each KEY=VALUE applied. An empty value drops its key."""
    for setting in settings:
        word, equals, value = setting.partition("=")
        if not equals:
            raise GearError(say("a setting is KEY=VALUE, not {setting}", setting=quoted(setting)))
        if value.strip():
            gear = changed(gear, key := key_named(word), checked(key, value))
        else:
            gear.pop(key_named(word), None)
    return gear


def missing_keys(names: Iterable[str]) -> list[str]:
    given = {"pinion_torque" if name == "power" else name for name in names}
    return [name for name, key in KEYS.items() if key.required and name not in given]


def refuse_rivals(keys: Collection[str], name: str) -> None:
    """Raise GearError if `keys` has both torque and power, or both an oil and its viscosities.

    `name` is the file's name, for the message.
    """
    if {"pinion_torque", "power"}.issubset(keys):
        message = phrase("give {pinion_torque} or {power}, but not both")
    elif {"oil", *RIVALS["oil"]}.issubset(keys):
        message = phrase("give {oil}, or {oil_viscosity_40} and {oil_viscosity_100}, but not both")
    else:
        return
    raise GearError(f"{name}: {say(message, **key_names())}")


def check_complete(gear: Gear, name: str) -> None:
    """Raise GearError if the gear lacks a required key, or has keys that conflict."""
    refuse_rivals(gear, name)
    if missing := ", ".join(missing_keys(gear)):
        raise GearError(
            say("{path}: missing {missing}", path=name, missing=missing)
            + command_hint("; see `nairi gear --example`")
        )


def written_values(text: str, name: str) -> dict[str, str]:
    """Parse a gear file, and return each key's value as text, without validating the values."""
    values: dict[str, str] = {}
    for word, value in parse_toml(text, name, _with_quoted_value).items():
        try:
            if (key := key_named(word)) in values:
                raise GearError(say("{key} takes one number or word, once", key=key))
        except GearError as error:
            raise _at_key(word, error, text, name) from None
        values[key] = str(value)
    return values


def _at_key(key: str, error: GearError, text: str, name: str) -> TextError:
    """Return `error` as a TextError that points to the file's line for this key."""
    lines = split_lines(text)
    starts = re.compile(rf"""[\s\["']*{re.escape(key)}\b""", re.I)
    row = next((row for row, line in enumerate(lines, 1) if starts.match(line)), 1)
    return TextError(name, LineError(str(error)).at(row, lines[row - 1]))


def _with_quoted_value(line: str) -> str:
    """Return the line with quotes round a bare value, so TOML accepts `4,5`, `1.25"` or `MS-20`."""
    line = line.translate(STRAIGHT_QUOTES)
    bare = _BARE_VALUE.fullmatch(line)
    if not bare:
        return line
    return bare[1] + json.dumps(unquoted(bare[2]), ensure_ascii=False) + bare[3]


def example_lines() -> list[tuple[str, str]]:
    """Return a (setting, comment) pair for each line of the example gear file.

    Either may be empty, and the setting may be commented out.
    """
    line = re.compile(r"((?:# )?\w+ = .*?)?(?:\s*# (.*))?")
    found = map(line.fullmatch, EXAMPLE.read_text(encoding="utf-8").splitlines())
    return [(each[1] or "", each[2] or "") for each in found if each]


def example_text(in_si: bool = False) -> str:
    rows = []
    for setting, comment in example_lines():
        start, _, value = setting.partition(" = ")
        if in_si and setting and (unit := KEYS[start.lstrip("# ")].unit) in units.SI:
            number = units.convert(float(value), unit, units.SI[unit])
            setting, comment = f'{start} = "{number} {units.SI[unit]}"', ""
        remark = f"# {translated(comment)}" if comment else ""
        rows.append(f"{setting:26}  {remark}".rstrip() if setting else remark)
    return "\n".join(rows) + "\n"
