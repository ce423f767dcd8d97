"""Options that several commands share."""

from pathlib import Path
from typing import Any, NamedTuple, TypeVar

import click

from nairi.arithmetic.models import ARITHMETICS
from nairi.text.problems import LineError
from nairi.text.typed_numbers import read_single
from nairi.text.words import say

_Bundle = TypeVar("_Bundle", bound=NamedTuple)

FILE = click.Path(path_type=Path, readable=False)


def taken(bundle: type[_Bundle], given: dict[str, Any]) -> _Bundle:
    """Build a `bundle` named tuple, taking each field from click's option of the same name."""
    return bundle._make(given[name] for name in bundle._fields)


def number(text: str | float) -> float:
    """Parse an option's value as a number, in any form that a prompt accepts."""
    try:
        return float(read_single(text) if isinstance(text, str) else text)
    except LineError as error:
        raise click.BadParameter(str(error)) from None


def refuse_together(given: dict[str, object]) -> None:
    """Raise a usage error if more than one of these options, keyed by their flags, was given."""
    flags = [flag for flag, value in given.items() if value]
    if len(flags) > 1:
        message = say("{one} and {other} exclude each other.", one=flags[0], other=flags[1])
        raise click.UsageError(message)


as_json = click.option("--json", "as_json", is_flag=True, help="Print the result as JSON.")
exact = click.option("--exact", is_flag=True, help="Accept only identical, uncorrected values.")
spread = click.option(
    "--spread", is_flag=True, help="Give each value's range over machines that the evidence allows."
)
force = click.option("--force", is_flag=True, help="Replace files that exist.")
pace = click.option("--pace", is_flag=True, help="Print at an assumed 10 characters a second.")
roll = click.option(
    "--roll",
    is_flag=True,
    help="Print the whole roll: the listing, the typed values and the results.",
)
arithmetic = click.option(
    "--arithmetic",
    type=click.Choice(list(ARITHMETICS), case_sensitive=False),
    help="The machine's 27-bit numbers (the default), or doubles for comparison.",
)
settings = click.option(
    "--set", "settings", multiple=True, metavar="KEY=VALUE", help="Override a key; KEY= drops it."
)
variant = click.option(
    "--variant", type=int, metavar="N", help="Take the gear of this number, from 1 to 40."
)
max_steps = click.option(
    "--max-steps",
    type=click.IntRange(min=1),
    metavar="N",
    help="Stop after N statements.  [default: ten million; none at a keyboard]",
)
csv = click.option("--csv", type=FILE, metavar="FILE", help="Write the table as CSV; - prints it.")
excel = click.option(
    "--excel", is_flag=True, help="Write the CSV so that Excel opens it, in the language of --lang."
)
picture = click.option(
    "--picture", type=FILE, metavar="FILE", help="Draw --plot into a .png, .svg or .pdf file."
)
