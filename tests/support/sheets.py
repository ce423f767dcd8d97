"""Worked sheets of small programs."""

from decimal import Decimal

import nairi
from nairi.language.notes import Notes
from nairi.machine.events import Executed
from nairi.machine.machine import Machine
from nairi.machine.running import events_of
from nairi.terminal.layout import rows_of
from nairi.views.run.sheet import Sheet


def program_of(*statements):
    return nairi.parse("\n".join(f"{n} {each}" for n, each in enumerate(statements, 1)))


def started(program, notes=None, **options):
    machine = Machine(program, **options)
    machine.tracing = True
    return Sheet(machine, notes or Notes())


def followed(sheet, *numbers):
    waiting = [Decimal(number) for number in numbers]

    def typist(request):
        if not waiting:
            return None
        sheet.follower.typed(request, waiting[0])
        return waiting.pop(0)

    for event in events_of(sheet.machine, typist):
        if isinstance(event, Executed):
            sheet.add(event)
    return sheet


def sheet_of(*statements, numbers=()):
    return followed(started(program_of(*statements)), *numbers)


def plain(views):
    return ["".join(s.text for s in row).strip() for v in views for row in rows_of(v, True)]


def origins(worked):
    return [(f"{o.letter} {o.value}", *o[3:]) for o in worked.equations[-1].origins]
