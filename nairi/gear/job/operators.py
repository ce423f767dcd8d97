"""Do the job with no person: with the right numbers, or with those that the paper prints."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from functools import cache

from nairi.gear.design.gearfile import Gear, read_gear
from nairi.gear.job.handover import Answer, By, Handover, OilChoice
from nairi.gear.job.impossible import check_results, explain_stop
from nairi.gear.job.job import Job
from nairi.gear.job.record import Record
from nairi.library import PUBLISHED, bundled_listing
from nairi.text.words import language


def calculate(gear: Gear) -> Record:
    """Do the job with the right numbers. Raises GearError if the gear cannot be made or rated."""
    record = finished(Job(gear))
    check_results(record.numbers())
    if record.stop:
        raise explain_stop(record.stop)
    return record


def finished(job: Job, slips: Mapping[str, Decimal] | None = None) -> Record:
    """Finish the job with the right numbers, except for `slips`. It may end in a stop."""
    while handover := job.wanted:
        if slips and handover.name in slips:
            job.type(slips[handover.name], By.PERSON)
        else:
            job.type(handover.right, By.PRODUCT)
    return job.record


def redone(record: Record, number_for: Callable[[Answer, Handover], Decimal]) -> Job:
    """Run a record's job again with other numbers, as far as it went or can go.

    `number_for` is given each answer of the record, and the hand-over that now stands in its place.
    """
    job = Job(record.first_gear)
    for move in record.moves:
        if job.record.stop:
            break
        if isinstance(move, OilChoice):
            job.choose_oil(move)
        else:
            assert job.wanted
            job.type(number_for(move, job.wanted), move.by)
    return job


@cache
def published_numbers() -> list[Decimal]:
    """Return all that the paper's operator typed, in order."""
    transcripts = (bundled_listing(name).own_transcript() for name in PUBLISHED)
    return [number for transcript in transcripts for number in transcript.typed]


def published_record() -> Record:
    """Return the record of the published session. It is shared, so do not change it."""
    return _published_record(language.get())


@cache
def _published_record(_language: str) -> Record:
    """Make the record once for each language, since the comments of its listings follow that."""
    job = Job(read_gear())
    for number in published_numbers():
        job.type(number, By.PAPER)
    return job.record
