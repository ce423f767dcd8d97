"""Tasks and sittings for the tests of the desk."""

from nairi.gear.design.gearfile import read_gear
from nairi.gear.desk.sitting import Sitting, Task


def own(*settings):
    return Task(read_gear(None, settings))


def typed_until(name, task):
    sitting = Sitting(task)
    while sitting.job.wanted.name != name:
        sitting.type(sitting.job.wanted.right)
    return sitting


def take_offers(sitting, count=99):
    for _ in range(count):
        if sitting.offer:
            sitting.type(sitting.offer.number)
    return sitting
