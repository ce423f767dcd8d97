"""Figure 1 and the oil chart, as we rebuilt them, and their readings as tables."""

from bisect import bisect
from collections.abc import Sequence
from functools import cache
from math import log10

from nairi.gear.method import oil
from nairi.gear.method.hertz import LARGEST_N, HertzReading, read_hertz
from nairi.text.numerals import as_typed, rounded
from nairi.text.words import say
from nairi.views.view import Curve, Mark, Paragraph, Plot, Table, Verbatim, View

HERTZ_LABELS = ("n_a", "n_b", "n_δ")
_ALL_OF_N = tuple(min(1 - 10 ** (-step / 20), LARGEST_N) for step in range(101))
_ROUND_STEPS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8)


def _log_ticks(*values: float) -> dict[float, str]:
    return {log10(value): as_typed(value) for value in values}


def nines(n: float) -> float:
    """Return the x coordinate of n on the Hertz chart: 1 for 0,9, 2 for 0,99 and so on.

    The axis is stretched this way because most gears have an n near 1.
    """
    return -log10(1 - n)


@cache
def hertz_curves(ns: tuple[float, ...]) -> list[Curve]:
    """Return the three curves of figure 1, drawn through these values of n."""
    columns = zip(*map(read_hertz, ns), strict=True)
    return [
        Curve(name, list(map(nines, ns)), list(map(log10, column)))
        for name, column in zip(HERTZ_LABELS, columns, strict=True)
    ]


def hertz_plot(n: float, reading: HertzReading, numbers: bool = True) -> Plot:
    return Plot(
        say("Figure 1, computed from Hertz's solution"),
        "n",
        hertz_curves(_ALL_OF_N),
        [Mark(nines(n), log10(y), rounded(y) if numbers else "") for y in reading],
        {nines(tick): as_typed(tick) for tick in (0, 0.9, 0.99, 0.999, 0.9999, LARGEST_N)},
        _log_ticks(0.03, 0.1, 0.3, 1, 3, 10, 30, 100),
    )


def hertz_as_read(n: float, read: float) -> Plot:
    """Return the chart of the Hertz coefficients, with the value `read` marked at `n`.

    A value that is off the chart is not marked.
    """
    marks = [Mark(nines(n), log10(read), rounded(read))] if 0.03 <= read <= 100 else []
    return hertz_plot(n, read_hertz(n))._replace(marks=marks)


def hertz_in_figures(n: float) -> Table:
    """Return a table of the Hertz coefficients at the round values of n nearest to `n`.

    It has up to two on each side, for the reader to interpolate between.
    """
    gaps = [step / 10**power for power in range(5, 0, -1) for step in _ROUND_STEPS] + [1]
    rounds = sorted(round(1 - gap, 7) for gap in gaps)
    place = bisect(rounds, n)
    near = rounds[max(place - 2, 0) : place + 2]
    curves = zip(HERTZ_LABELS, zip(*map(read_hertz, near), strict=True), strict=True)
    rows = [[label, *map(rounded, readings)] for label, readings in curves]
    return Table([["n", *map(as_typed, near)], *rows], "<" + ">" * len(near), head=1)


def hertz_views(n: float) -> list[View]:
    reading = read_hertz(n)
    values = zip(HERTZ_LABELS, reading, strict=True)
    figures = "  ".join(f"{label} = {rounded(value, 6)}" for label, value in values)
    return [hertz_plot(n, reading), Verbatim(f"n = {as_typed(n)}:  {figures}")]


def millionths(parameter: float) -> str:
    return rounded(parameter * 1e6)


def oil_plot(oils: Sequence[oil.Oil], celsius: float, read: float, needed: float | None) -> Plot:
    temperatures = range(oil.COLDEST, oil.HOTTEST + 1, 2)
    curves = list(map(_oil_curve, oils))
    if needed is not None and needed > 0:
        level = [log10(needed * 1e6)] * len(temperatures)
        curves.append(Curve(say("needed"), temperatures, level))
    surviving = log10(oil.SURVIVING_PARAMETER * 1e6)
    marks = [
        Mark(oil.SURVIVING_CELSIUS, surviving, say("paper"), hollow=True),
        Mark(celsius, log10(read * 1e6), millionths(read)),
    ]
    return Plot(
        say("The oil chart, reconstructed: μ₀^0,75·n^0,6 in units of 10⁻⁶"),
        say("oil temperature, °C"),
        curves,
        marks,
        {tick: str(tick) for tick in temperatures[::10]},
        _log_ticks(0.1, 0.3, 1, 3, 10, 30),
    )


@cache
def _oil_curve(each: oil.Oil) -> Curve:
    temperatures = range(oil.COLDEST, oil.HOTTEST + 1)
    return Curve(each.name, temperatures, [log10(each.parameter(t) * 1e6) for t in temperatures])


def oil_as_read(chosen: oil.Oil, celsius: float, read: float) -> Plot:
    """Return the oil chart, with the value `read` marked at `celsius` if it is in range."""
    is_on_it = 0.1e-6 <= read <= 50e-6
    plot = oil_plot([chosen], celsius, read if is_on_it else oil.SURVIVING_PARAMETER, None)
    return plot._replace(marks=plot.marks[1:] if is_on_it else ())


def oils_in_figures(chosen: oil.Oil, celsius: float) -> list[Table]:
    """Return two tables of the oils' parameters, at the multiples of 10 °C around `celsius`.

    The reader interpolates between them.
    """
    colder = min(10 * int(celsius // 10), oil.HOTTEST - 10)
    oils = sorted({*oil.OILS, chosen}, key=lambda each: each.viscosity_40)
    tables = []
    for some in (oils[:5], oils[5:]):
        rows = [["·10⁻⁶", *(each.name for each in some)]]
        for degrees in (colder, colder + 10):
            rows.append([f"{degrees} °C", *(millionths(each.parameter(degrees)) for each in some)])
        tables.append(Table(rows, "<" + ">" * len(some), head=1))
    return tables


def oil_views(chosen: oil.Oil, celsius: float, needed: float | None) -> list[View]:
    # More curves than these run together at a terminal's resolution.
    oils = list(dict.fromkeys([oil.OILS[0], chosen, oil.OILS[-1]]))
    cells = [f"{each.name + ':':7} {millionths(each.parameter(celsius)):>6}" for each in oil.OILS]
    return [
        oil_plot(oils, celsius, chosen.parameter(celsius), needed),
        Paragraph(say("At {celsius} °C, in units of 10⁻⁶:", celsius=as_typed(celsius))),
        Table([cells[0::2], cells[1::2]], "<" * 5, indent=1),
    ]


def surviving_point() -> str:
    return say(
        "The paper quotes one point of it: МС-20 at 50 °C is {paper}·10⁻⁶. The reconstruction "
        "gives {rebuilt}·10⁻⁶ there, a miss of {miss} %.",
        paper=millionths(oil.SURVIVING_PARAMETER),
        rebuilt=millionths(oil.MS_20.parameter(oil.SURVIVING_CELSIUS)),
        miss=rounded(100 * oil.reconstruction_miss(), 2),
    )
