"""The calls of the page's gear form. Each value is a pair of its text and its unit."""

import json
from base64 import b64decode
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from nairi.gear.design.gearfile import (
    RIVALS,
    WORDS_EXPECTED,
    Gear,
    example_lines,
    example_text,
    missing_keys,
    refuse_rivals,
    written_values,
)
from nairi.gear.design.keys import KEYS, GearError, in_a_form, named
from nairi.gear.design.values import checked
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Sitting, Task, sitting_behind
from nairi.gear.job.operators import calculate as calculate_gear
from nairi.gear.units import units
from nairi.gear.units.quantities import STRAIGHT_QUOTES, split, unquoted
from nairi.gear.units.spellings import units_spelled
from nairi.page.talking import html
from nairi.text.decoding import decode
from nairi.text.words import say, translated
from nairi.views.gear.report import later_sections, verdict_and_summary
from nairi.views.view import View

# Few people change these, so the form folds them away.
_SELDOM = (
    *("youngs_modulus", "poisson_ratio", "driver", "driven", "application", "overhung_gears"),
    *("accuracy_factor", "elastic_constant_decimals"),
)
_later_sections: Iterator[list[View]] = iter(())


def fields() -> list[dict[str, Any]]:
    """Return a description of each field of the gear form, matching the type Field in gear.ts."""
    usual = {*written_values(example_text(), ""), "power"} - {*_SELDOM}
    comments = {line.lstrip("# ").partition(" ")[0]: comment for line, comment in example_lines()}
    order = list(KEYS)
    return [
        {
            "key": name,
            "label": say(key.label),
            "hint": "" if key.choices else _hint(comments.get(name, ""), key.unit),
            "units": [[unit, translated(unit)] for unit in units.units_like(key.unit)],
            "unit": key.unit,
            "choices": [[choice, translated(choice)] for choice in key.choices],
            "is_usual": name in usual,
            "yields_to": [k for k in RIVALS.get(name, ()) if order.index(k) > order.index(name)],
        }
        for name, key in KEYS.items()
    ]


def _hint(comment: str, unit: str) -> str:
    """Return a key's comment in the example gear file as a field's hint, or "" if unsuitable."""
    return "" if comment == unit or "`" in comment or len(comment) < 8 else translated(comment)


def example() -> dict[str, list[str]]:
    values = written_values(example_text(in_si=True), "")
    return {name: _boxes(name, written.replace(".", ",")) for name, written in values.items()}


@in_a_form()
def opened(name: str, content: str) -> dict[str, list[str]]:
    """Parse a base64-encoded gear file, and return the form's [text, unit] for each key."""
    if values := written_values(decode(b64decode(content), name, WORDS_EXPECTED), name):
        refuse_rivals(values, name)
        return {key: _boxes(key, written) for key, written in values.items()}
    raise GearError(say("{name}: the file describes no gear", name=name))


def _boxes(name: str, written: str) -> list[str]:
    """Split a gear file's value into the text for its input box and the unit for its menu.

    A unit that is ambiguous, or is not in the menu, stays in the text.
    """
    key = KEYS[name]
    if key.choices:
        with suppress(GearError):
            return [str(checked(name, written)), ""]
    number, spelling = split(written)
    match units_spelled(spelling, key.unit):
        case [unit] if unit in units.units_like(key.unit):
            return [number, unit]
    return [written, key.unit]


def _written(values: dict[str, list[str]]) -> dict[str, str]:
    return {name: _joined(text, unit) for name, (text, unit) in values.items() if text.strip()}


def _joined(text: str, unit: str) -> str:
    """Append the menu's unit to an input box's text, unless the text has a unit already."""
    text = unquoted(text)
    takes_unit = not (split(text).unit or text[-1:].isalpha())
    return f"{text} {translated(unit)}".rstrip() if takes_unit else text


@in_a_form()
def calculate(values: dict[str, list[str]], in_si: bool) -> dict[str, Any]:
    """Calculate the gear in the form, and return its errors or the start of its report.

    Only the verdict and summary are rendered, so that they appear quickly after an edit.
    `next_section` gives the rest.
    """
    global _later_sections
    gear, faults = _gear_and_faults(_written(values))
    if faults:
        return {"faults": faults, "report": ""}
    try:
        record = calculate_gear(gear)
    except GearError as error:
        if not error.key:
            raise
        return {"faults": {error.key: str(error)}, "report": ""}
    _later_sections = later_sections(record, in_si)
    return {
        "faults": {},
        "report": html(verdict_and_summary(record, in_si)),
        "record": record_text(sitting_behind(record)),
        "blank_record": record_text(Sitting(Task(gear))),
    }


def _gear_and_faults(written: dict[str, str]) -> tuple[Gear, dict[str, str]]:
    gear = {}
    faults = {
        name: say("{label}: a value is needed", label=named(name)) for name in missing_keys(written)
    }
    for name in written:
        try:
            gear[name] = checked(name, written[name])
        except GearError as error:
            faults[name] = str(error)
    return gear, faults


@in_a_form()
def next_section() -> str | None:
    """Return the next section of the latest gear's report as HTML, or None after the last."""
    section = next(_later_sections, None)
    return None if section is None else html(section)


def file_text(values: dict[str, list[str]]) -> str:
    """Return the form's values as the text of a gear file, invalid values included.

    Curly quotes are made straight and escaped, because the parser would take them for TOML quotes.
    """
    written = {name: text.translate(STRAIGHT_QUOTES) for name, text in _written(values).items()}
    return "".join(
        f"{name} = {json.dumps(written[name], ensure_ascii=False)}  # {say(key.label)}\n"
        for name, key in KEYS.items()
        if name in written
    )
