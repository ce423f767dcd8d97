"""`nairi gear` calculates a gear with the four listings."""

import math
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import click

from nairi.dialogues.talk import Dialogue, Working
from nairi.gear.analysis import results
from nairi.gear.analysis.derivation import Figure, figure_at
from nairi.gear.analysis.sweep import Axis, Point, parse_axes, points, sweep_conversions
from nairi.gear.design.gearfile import Gear, example_text, read_gear, with_settings
from nairi.gear.design.keys import GearError
from nairi.gear.desk.variants import variant
from nairi.gear.job.operators import calculate
from nairi.gear.job.record import Record
from nairi.terminal.commands import options
from nairi.terminal.commands.outputs import Outputs, put_file
from nairi.terminal.commands.speech import Command
from nairi.terminal.files import check_targets
from nairi.terminal.front import Terminal
from nairi.terminal.output import write_json, write_plain
from nairi.terminal.picture import as_image
from nairi.terminal.screen import show
from nairi.text.problems import did_you_mean, quoted, visible
from nairi.text.words import in_english, say
from nairi.views.gear.calculation import calculation_views
from nairi.views.gear.conversions import conversion_table
from nairi.views.gear.effects import effect_bars
from nairi.views.gear.report import report_page
from nairi.views.gear.sweep import Sweep
from nairi.views.gear.why import headline, level_views
from nairi.views.json_output.gear import gear_as_json, sweep_as_json, why_as_json
from nairi.views.view import Aside, Dependencies, Gap, Paragraph, Verbatim


class _Asked(NamedTuple):
    file: Path | None
    settings: tuple[str, ...]
    as_json: bool
    report: Path | None
    sweeps: tuple[str, ...]
    why: str | None
    variant: int | None


@click.command("gear", cls=Command)
@click.argument("file", type=options.FILE, required=False)
@click.option("--example", is_flag=True, help="Print the paper's gear as a file to edit.")
@click.option("--save", type=options.FILE, metavar="FILE", help="Write the --example into FILE.")
@options.settings
@options.variant
@options.as_json
@click.option(
    "--why",
    metavar="RESULT",
    help="Show where a result, such as design_stress, comes from, and what moves it.",
)
@click.option("--report", type=options.FILE, metavar="FILE", help="Write a printable HTML page.")
@click.option(
    "--units",
    type=click.Choice(["paper", "si"], case_sensitive=False),
    help="Which units come first: the paper's kgf (the default), or SI.",
)
@click.option(
    "--sweep",
    "sweeps",
    multiple=True,
    metavar="KEY=FROM:TO[:COUNT]",
    help="Step a key over a range; give it twice for a grid. For oils: oil=VG100,VG220 or oil=all.",
)
@options.csv
@options.excel
@click.option(
    "--plot",
    type=click.Choice(list(results.UNITS)),
    metavar="RESULT",
    help="Plot a result of the sweep, such as contact_stress or film_ratio.",
)
@options.picture
@options.force
def command(example: bool, save: Path | None, units: str | None, **given: Any) -> None:
    """Run Lopato's whole calculation on a spiral bevel pair.

    FILE describes the pair; with none, it is the paper's.

    \b
    Examples:
      nairi gear --example --save my-gear.toml
      nairi gear my-gear.toml --set oil=VG320 --report my-gear.html
      nairi gear --set "power=45 kW" --units si
      nairi gear --why design_stress
      nairi gear --sweep pinion_speed=500:3000:6 --plot film_ratio
      nairi gear --sweep pinion_torque=10000:20000 --sweep oil=all
    """
    asked, outputs = options.taken(_Asked, given), options.taken(Outputs, given)
    in_si = units == "si"
    if example:
        if any(asked) or outputs.csv or outputs.plot or outputs.picture:
            raise click.UsageError(say("--example only prints the paper's gear, and goes alone."))
        if save and str(save) != "-":
            put_file(save, example_text(in_si), outputs.force)
        else:
            write_plain(example_text(in_si))
        return
    if save:
        raise click.UsageError(say("--save needs --example."))
    _check_usage(asked, outputs)
    axes = parse_axes(asked.sweeps)
    settings = [*asked.settings, *(f"{axis.key}={axis.first}" for axis in axes)]
    if asked.variant is None:
        gear = read_gear(asked.file, settings)
    else:
        gear = with_settings(variant(asked.variant).gear, settings)
    if axes:
        # What another program will read is the same in every language.
        with in_english(when=asked.as_json or bool(outputs.csv and not outputs.excel)):
            sweep = Sweep(
                axes, Terminal().hold(_points(gear, axes)), in_si, sweep_conversions(gear, axes)
            )
        _put_sweep(sweep, asked.as_json, outputs)
        return
    _put_record(calculate(gear), asked, in_si, outputs.force)


def _put_record(record: Record, asked: _Asked, in_si: bool, force: bool) -> None:
    figure = None if asked.why is None else _figure_asked_about(record, asked.why)
    if asked.report:
        put_file(asked.report, report_page(record, in_si, as_image, _gears_name(asked)), force)
    if asked.as_json:
        why = {"why": why_as_json(record, figure.address)} if figure else {}
        write_json(gear_as_json(record) | why)
    elif figure:
        onward = say("To go a step further, give --why the address at the right.")
        level = [headline(figure, in_si), *level_views(figure, record, in_si)]
        if isinstance(level[-1], Dependencies):
            level.append(Paragraph(onward, "quiet"))
        show(*level, Gap(), *effect_bars(record, figure.address, in_si=in_si))
    else:
        show(*calculation_views(record, in_si))


def _gears_name(asked: _Asked) -> str:
    """Name the gear by its file or its variant, with any settings that change it."""
    if asked.file:
        name = asked.file.stem
    elif asked.variant is not None:
        name = say("Variant {number}", number=asked.variant)
    else:
        name = say("Lopato's gear")
    return visible("; ".join([name, *asked.settings]))


def _figure_asked_about(record: Record, result: str) -> Figure:
    if figure := figure_at(record, result.strip()):
        return figure
    hint = did_you_mean(result, [*record.computed, *record.typed]) or say(
        "; it takes a line such as II.36, or one of {names}", names=", ".join(results.UNITS)
    )
    raise GearError(say("--why knows no result {name}{hint}", name=quoted(result), hint=hint))


def _check_usage(asked: _Asked, outputs: Outputs) -> None:
    if asked.file and asked.variant is not None:
        raise click.UsageError(say("Give either FILE or --variant."))
    if (outputs.csv or outputs.plot) and not asked.sweeps:
        raise click.UsageError(say("--csv and --plot need --sweep."))
    if asked.sweeps and asked.report:
        raise click.UsageError(say("--report is for one gear, not for a --sweep."))
    if asked.sweeps and asked.why is not None:
        raise click.UsageError(say("--why is for one gear, not for a --sweep."))
    if str(asked.report) == "-":
        raise click.UsageError(say("--report needs a file's name."))
    prints_a_plot = outputs.plot is not None and outputs.picture is None
    if [asked.as_json, outputs.prints_csv, prints_a_plot].count(True) > 1:
        raise click.UsageError(say("Only one of --json, --csv - and --plot can be printed."))
    outputs.check()
    check_targets([asked.report, outputs.csv, outputs.picture], outputs.force, [asked.file])


def _points(gear: Gear, axes: list[Axis]) -> Dialogue[list[Point]]:
    found, total = [], math.prod(len(axis.values) for axis in axes)
    for point in points(gear, axes):
        found.append(point)
        yield Working(len(found), total)
    return found


def _put_sweep(sweep: Sweep, as_json: bool, outputs: Outputs) -> None:
    if all(each.problem for each in sweep.points):
        raise GearError(
            say(
                "no gear of the sweep can be computed: at {place}, {problem}",
                place=sweep.place(sweep.points[0]),
                problem=sweep.points[0].problem,
            )
        )
    show(*sweep.notes())
    if not (as_json or outputs.csv or outputs.plot):
        if sweep.is_a_grid:
            show(_map_in_characters(sweep, "film_ratio"), Gap(), *sweep.table())
        else:
            show(*sweep.table())
        return
    if as_json:
        write_json(sweep_as_json(sweep))
    else:
        show(*map(Aside, conversion_table(sweep.conversions, sweep.si_first)))
    if outputs.csv:
        outputs.put_csv(sweep.cells())
    if outputs.plot:
        _put_plot(sweep, outputs.plot, outputs)


def _put_plot(sweep: Sweep, result: str, outputs: Outputs) -> None:
    if not sweep.is_a_grid:
        outputs.put_plot(sweep.plot(result))
    elif outputs.picture:
        from nairi.terminal.contours import paint_map

        outputs.put_picture(partial(paint_map, sweep.contour_map(result)))
    else:
        show(_map_in_characters(sweep, result))


def _map_in_characters(sweep: Sweep, result: str) -> Verbatim:
    # Imported late, since it brings numpy with it.
    from nairi.terminal.contours import map_lines

    return Verbatim("\n".join(map_lines(sweep.contour_map(result))))
