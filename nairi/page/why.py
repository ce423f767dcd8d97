"""The page's calls that explain a chosen number. With no record, they use the published session."""

from functools import lru_cache

from nairi.gear.analysis.derivation import Figure, figure_at
from nairi.gear.analysis.effects import Effects
from nairi.gear.desk.record_file import parse_record
from nairi.gear.job.operators import published_record
from nairi.gear.job.record import Record
from nairi.page.talking import html
from nairi.text.problems import NairiError
from nairi.text.words import language, say
from nairi.views.gear.effects import effect_bars
from nairi.views.gear.why import headline, level_views


def opened(record_text: str | None, address: str, in_si: bool = False) -> str:
    """Return HTML that explains the value at `address`: a heading, and what it came from."""
    record, _ = _job_of(record_text, language.get())
    figure = _figure(record, address)
    return html([headline(figure, in_si), *level_views(figure, record, in_si)])


def level(record_text: str | None, address: str, in_si: bool = False) -> str:
    """Return HTML for what the value at `address` came from, to nest in an open explanation."""
    record, _ = _job_of(record_text, language.get())
    return html(level_views(_figure(record, address), record, in_si))


def bars(record_text: str | None, address: str, in_si: bool = False) -> str:
    """Return an HTML bar chart of how raising each input by 5 % changes the value at `address`."""
    record, effects = _job_of(record_text, language.get())
    return html(effect_bars(record, _figure(record, address).address, effects=effects, in_si=in_si))


@lru_cache(maxsize=2)
def _job_of(record_text: str | None, _language: str) -> tuple[Record, Effects]:
    """Load a record, by default the published one, and return it with its Effects.

    The pair is cached, because it serves the explanations of all the record's values.
    """
    record = parse_record(record_text, "").record if record_text else published_record()
    return record, Effects(record)


def _figure(record: Record, address: str) -> Figure:
    if figure := figure_at(record, address):
        return figure
    raise NairiError(say("This number has not been computed yet"))
