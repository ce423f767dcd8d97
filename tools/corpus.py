"""Listings and printouts, sound and as Tesseract read them. docs/restoring.md describes them."""

import json
import tomllib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from nairi.language.listing import parse_listing
from nairi.library import bundled_listing, bundled_programs
from nairi.machine.events import Printed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of, typist_of
from nairi.text.numerals import read_number

SCANS = Path(__file__).parent / "scans"
TUNING = ("first", "tuning")


class Page(NamedTuple):
    """What Tesseract read, without blank rows."""

    name: str
    typeface: str
    quality: str
    listing: list[str]
    printout: list[str]


def pages_of(collection: str) -> list[Page]:
    """Return the kept pages of a collection, as tools/scan.py wrote them."""
    return [Page(**page) for page in json.loads((SCANS / f"{collection}.json").read_text("utf-8"))]


def _without_comments(text: str) -> list[str]:
    return [code for row in text.splitlines() if (code := row.partition("#")[0].strip())]


@cache
def sound(name: str) -> tuple[list[str], list[str]]:
    """Return the rows of a listing and of its printout, as they were set in type."""
    if name in bundled_programs():
        listing = bundled_listing(name)
        printout = listing.companions[1].read_text("utf-8")
        return _without_comments(listing.source), _without_comments(printout)
    entry = tomllib.loads((SCANS / "listings.toml").read_text("utf-8"))[name]
    program, rows = parse_listing(entry["listing"]), []
    for typed in entry["typed"]:
        events = events_of(Machine(program), typist_of(map(read_number, typed.split())))
        rows += [f"> {typed}", *(event.text for event in events if isinstance(event, Printed))]
    return entry["listing"].splitlines(), rows
