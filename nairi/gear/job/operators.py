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
    """Run the whole job with the right answers, and return its record.

    Raises GearError if the gear cannot be made, or its calculation stops.
    """
    record = finished(Job(gear))
    check_results(record.numbers())
    if record.stop:
        raise explain_stop(record.stop)
    return record


def finished(job: Job, slips: Mapping[str, Decimal] | None = None) -> Record:
    """Answer the job's remaining questions, and return its record, even if the job stops early.

    Each answer is the right one, unless `slips` has a number under that quantity's name.
    """
    while handover := job.wanted:
        if slips and handover.name in slips:
            job.type(slips[handover.name], By.PERSON)
        else:
            job.type(handover.right, By.PRODUCT)
    return job.record


def redone(record: Record, number_for: Callable[[Answer, Handover], Decimal]) -> Job:
    """Replay a record's job with other numbers, until its answers run out or the job stops.

    `number_for` returns each number to type, given the original answer and the new hand-over.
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
    """Return every number typed in the published transcripts, in order."""
    transcripts = (bundled_listing(name).own_transcript() for name in PUBLISHED)
    return [number for transcript in transcripts for number in transcript.typed]


def published_record() -> Record:
    """Return the record of the published session. It is shared, so do not change it."""
    return _published_record(language.get())


@cache
def _published_record(_language: str) -> Record:
    """Replay the published session. It is cached by language, as the listings' comments differ."""
    job = Job(read_gear())
    for number in published_numbers():
        job.type(number, By.PAPER)
    return job.record
