"""Every English phrase that the package can say, by the part that says it."""

import ast
import re
from importlib import import_module
from unittest.mock import patch

import click

from nairi.gear.design.gearfile import example_lines
from nairi.gear.design.keys import KEYS
from nairi.gear.units.units import units_like
from nairi.library import bundled_listing, bundled_programs
from nairi.terminal.commands import main, speech
from tests.support.project import ROOT

SAME_IN_RUSSIAN = {"", "%", "°C", "°F", "HRC", "л. с.", "τ", "k₀", "k_m", "k_t", "psi", "ksi", "hp"}


def in_the_source(said_by=("say", "phrase", "command_hint")):
    for path in sorted((ROOT / "nairi").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            match node:
                case ast.Call(ast.Name(function), [ast.Constant(english), *_]) if (
                    function in said_by
                ):
                    yield path.relative_to(ROOT / "nairi").parts[0].removesuffix(".py"), english
                case ast.Call(ast.Name("counted"), [_, ast.Constant(english), _]):
                    yield "counts", english


def in_the_help():
    everything = [main.command]
    everything += [import_module(f"{main.__package__}.{n}").command for n in main.COMMANDS]
    everything += [sub for each in everything for sub in getattr(each, "commands", {}).values()]
    options = [each for c in everything for each in c.params if isinstance(each, click.Option)]
    said = []
    with patch.object(speech, "translated", lambda text: said.append(text) or text):
        for each in everything + options:
            speech.translated_help(each.help)
    # An example is a command, unless words stand beside it.
    return [("help", text) for text in said if text != "\b" and (text[0] != " " or "   " in text)]


def in_the_data():
    units = [unit for key in KEYS.values() for unit in units_like(key.unit)]
    units += [choice for name, key in KEYS.items() if name != "oil" for choice in key.choices]
    units += [comment for _, comment in example_lines()]
    for listing in map(bundled_listing, bundled_programs()):
        units += [quantity.unit for quantity in listing.notes.quantities]
        comments = re.findall("# (.*[a-z].*)", listing.path.read_text("utf-8"))
        yield from (("programs", comment) for comment in comments)
        corrections = filter(None, (each.correction for each in listing.own_transcript().printed))
        yield from (("data", correction.reason) for correction in corrections)
    yield from (("data", unit) for unit in units if unit not in SAME_IN_RUSSIAN)


def all_phrases():
    return {english: part for part, english in [*in_the_data(), *in_the_help(), *in_the_source()]}
