"""Records as students make them, for the tests of marking."""

from decimal import Decimal

from nairi.gear.analysis.results import judge_by_the_design
from nairi.gear.desk.record_file import record_text
from nairi.gear.desk.sitting import Sitting
from nairi.gear.desk.variants import variant_task
from nairi.gear.handed_in.marking import Gradebook
from nairi.gear.handed_in.reader import read_bytes


def sat(number, student="Ann", slips=None, count=47, judgements=None):
    """Return a student's work on a variant, done right except for `slips`.

    `slips` gives, by name, the text that is typed or a function of the hand-over. Each is made
    where its name first comes. The verdict follows from the numbers, unless one is given.
    """
    sitting, to_make = Sitting(variant_task(number, student)), dict(slips or {})
    while (wanted := sitting.job.wanted) and wanted.place < count:
        typed = to_make.pop(wanted.name, wanted.right)
        sitting.type(Decimal(typed(wanted) if callable(typed) else typed))
    if sitting.job.is_finished:
        due = judge_by_the_design(sitting.record)
        sitting.judgements += [due.stress_met, due.film_met] if judgements is None else judgements
    return sitting


def handed_in(*arguments, **options):
    return record_text(sat(*arguments, **options)).encode()


def times(factor):
    return lambda wanted: wanted.right * Decimal(factor)


def class_of_five():
    return {
        "ani.txt": handed_in(1, "Անի Հակոբյան"),
        "boris.txt": handed_in(2, "Борис", {"oil_parameter": times(10), "n_a": times("1.08")}),
        "chen.txt": handed_in(3, "陈伟", {"overload_factor": "1.75"}, judgements=[False, True]),
        "dora.txt": handed_in(4, "=Dora <b>", {"spiral_angle": "40"}, count=20),
        "emil.txt": handed_in(6, "Emil", {"oil_parameter": times(10)}, judgements=[]),
    }


def typed_into(number, typed):
    """Return the record of a variant whose first answers are the numbers in this text."""
    sitting = Sitting(variant_task(number))
    for word in typed.split():
        sitting.type(Decimal(word))
    return sitting.record


def swapped(number, *pairs):
    """Return `slips` for `sat` that exchange the right numbers of each pair of names."""
    right = {name: typed[0] for name, typed in sat(number).record.typed.items()}
    return {one: right[other] for pair in pairs for one, other in (pair, pair[::-1])}


def marked(*files):
    """Return the gradebook of these files, each a name and its bytes."""
    return Gradebook(found for name, content in files for found in read_bytes(name, content))
