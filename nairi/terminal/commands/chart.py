"""`nairi chart` shows the two rebuilt charts, and reads them."""

import click

from nairi.gear.method import oil
from nairi.terminal.commands import options
from nairi.terminal.commands.speech import CommandGroup
from nairi.terminal.output import write_json
from nairi.terminal.screen import show
from nairi.text.numerals import as_typed, rounded
from nairi.text.words import say
from nairi.views.gear.charts import hertz_views, millionths, oil_views, surviving_point
from nairi.views.json_output.charts import hertz_as_json, oil_as_json
from nairi.views.view import Paragraph


@click.group("chart", cls=CommandGroup)
def command() -> None:
    """Read figure 1 or the oil chart, as we rebuilt them."""


# Unknown options pass as the argument, so that -0,5 is refused as a number out of range.
@command.command(context_settings={"ignore_unknown_options": True})
@click.argument("n", type=options.number)
@options.as_json
def hertz(n: float, as_json: bool) -> None:
    """Figure 1: the Hertz coefficients at N, from 0 to 0,99999.

    \b
    Example:
      nairi chart hertz '0,99472393'
    """
    if as_json:
        write_json(hertz_as_json(n))
    else:
        show(*hertz_views(n))


@command.command("oil")
@click.argument("name", required=False)
@click.option(
    "--temperature",
    type=options.number,
    default=oil.SURVIVING_CELSIUS,
    metavar="°C",
    help=f"From {oil.COLDEST} to {oil.HOTTEST}.  [default: {oil.SURVIVING_CELSIUS}]",
)
@click.option(
    "--viscosities",
    type=options.number,
    nargs=2,
    metavar="AT40 AT100",
    help="Your own mineral oil: mm²/s at 40 °C and at 100 °C.",
)
@options.as_json
def oil_command(
    name: str | None, temperature: float, viscosities: tuple[float, float] | None, as_json: bool
) -> None:
    """The oil chart, our reconstruction: μ₀^0,75·n^0,6.

    NAME is MS-20 (the paper's oil, and the default) or one of VG32 to VG680.

    \b
    Examples:
      nairi chart oil VG220 --temperature 70
      nairi chart oil --viscosities 150 '14,7'
    """
    if name and viscosities:
        raise click.UsageError(say("Give NAME or --viscosities, not both."))
    chosen = oil.own_oil(*viscosities) if viscosities else oil.oil_named(name or oil.MS_20.name)
    if as_json:
        write_json(oil_as_json(chosen, temperature))
        return
    parameter = chosen.parameter(temperature)
    viscosity, coefficient = chosen.viscosity(temperature), chosen.pressure_coefficient(temperature)
    reading = say(
        "{oil} at {celsius} °C: {parameter}·10⁻⁶, from {viscosity} mPa·s and {coefficient} GPa⁻¹.",
        oil=chosen.name,
        celsius=as_typed(temperature),
        parameter=millionths(parameter),
        viscosity=rounded(viscosity * 1e3, 3),
        coefficient=rounded(coefficient * 1e9, 3),
    )
    views = oil_views(chosen, temperature, None)
    show(*views, Paragraph(surviving_point()), Paragraph(reading, "strong"))
