"""Explain an input that comes from a chart or a rule, and offer its reading."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from nairi.gear.method import oil
from nairi.gear.method.chart_readings import as_read, chart_of, given_values, reading_of
from nairi.language.notes import Quantity
from nairi.text.numerals import write_number
from nairi.text.words import say
from nairi.views.gear import charts
from nairi.views.view import Paragraph, View


class Advice(NamedTuple):
    reading: Decimal
    views: list[View]


def advise(quantity: Quantity, variables: Mapping[str, float]) -> Advice:
    """Return the suggested value for an input that is read from a chart or sorted, with its help.

    `variables` are the machine's, as they were before this «Введем».
    """
    given, chart = given_values(quantity, variables), chart_of(quantity)
    if chart == "oil":
        return _oil_advice(oil.MS_20, oil.SURVIVING_CELSIUS, given[0])
    numbers = list(map(write_number, given))
    if chart == "hertz":
        task = say("Read the three coefficients off figure 1 at n = {n}.", n=numbers[0])
        views = [Paragraph(task), *charts.hertz_views(float(given[0]))]
    else:
        task = say(
            "Put the curvatures in order. In each pair the one that is smaller in size goes first, "
            "and every sign stays. First the wheel's pair, {wheel}; then the pinion's, {pinion}.",
            wheel=say(" and ").join(numbers[:2]),
            pinion=say(" and ").join(numbers[2:]),
        )
        views = [Paragraph(task)]
    return Advice(reading_of(quantity, given), views)


def advise_on_oil(quantity: Quantity, variables: Mapping[str, float], answer: str) -> Advice | None:
    """Return the oil-chart reading for the oil that `answer` names, such as «VG 320 60».

    Returns None if the answer names no oil, or this input is not read from the oil chart.
    """
    if chart_of(quantity) != "oil" or not oil.CHOICE.fullmatch(answer):
        return None
    chosen, celsius = oil.read_choice(answer, oil.SURVIVING_CELSIUS)
    return _oil_advice(chosen, celsius, given_values(quantity, variables)[0])


def _oil_advice(chosen: oil.Oil, celsius: float, needed: Decimal) -> Advice:
    task = say(
        "Choose an oil on the chart: the film aimed at needs {needed}. To read another, type its "
        "name and temperature, such as VG 320 60.",
        needed=write_number(needed),
    )
    reading = as_read(chosen.parameter(celsius))
    return Advice(reading, [*charts.oil_views(chosen, celsius, float(needed)), Paragraph(task)])
