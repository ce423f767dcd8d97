"""Gears and jobs for tests."""

from decimal import Decimal

from nairi.gear.design.gearfile import read_gear
from nairi.gear.design.keys import KEYS
from nairi.gear.design.source import Source, Sourced
from nairi.gear.job import operators
from nairi.gear.job.handover import By
from nairi.gear.job.job import Job
from nairi.gear.units.units import SI, units_like


def job_with(*settings, until=None, **typed):
    """Return a job that is answered rightly, except for the numbers in `typed`.

    Each of those is given once, at the first hand-over of its name. The job stops before `until`.
    """
    job = Job(read_gear(None, settings))
    while (handover := job.wanted) and (handover.name != until or until in typed):
        if handover.name in typed:
            job.type(Decimal(str(typed.pop(handover.name))), By.PERSON)
        else:
            job.type(handover.right, By.PRODUCT)
    return job


PAPER_READINGS = {"n_a": 9.92, "n_b": 0.2527, "n_delta": 0.326, "oil_parameter": 4.243e-6}


def calculate(*changes):
    return operators.calculate(read_gear(None, changes))


SPELLINGS = {
    "mm": "MM|мм|мм.|m m|millimetres",
    "cm": "см|cм|centimeter",
    "m": "M|м|metres",
    "in": "\"|''|in.|INCH|inches|дюйм|дюйма|дюймов",
    "ft": "feet|фут",
    "µm": "μm|um|мкм|мк|microns",
    "µin": 'uin|µ"|µ in|microinch',
    "degrees": "°|º|˚|deg.|degree|град|градуса|градусов",
    "rad": "radians|рад",
    "kgf·mm": "кгсмм|кгмм|kgmm|кГ мм|kg-f·mm",
    "kgf·cm": "кг·см|кГ·см|кг см|кг.см|кг-см|кг*см|кг×см|кг х см|кгссм|кгс·см|kgcm|кгcm|кгc·cм",
    "kgf·m": "кгс·м|кгс м|кг·м|кгм|kgm|kpm|кг·с·м|m·kg",
    "gf·cm": "g·cm|гс·см|г·см",
    "tf·m": "тс·м",
    "N·m": "Nm|nm|NM|N m|N_m|N⋅m|N•m|N x m|N–m|N.m.|N · m|Нм|Н·m|H·м|m·N|newton-metres",
    "N·cm": "Ncm|Н·см|Нсм",
    "N·mm": "Nmm|Нмм",
    "mN·m": "mNm|мН·м",
    "MN·m": "MNm|МН·м",
    "cN·m": "cNm|сН·м",
    "daN·m": "daNm|m.daN|даН·м",
    "kN·m": "KNm|k·N·m|kN··m|k N m|кНм",
    "lbf·in": "lbin|inlb|in-lbs|in. lb.|lb_f in|inch-pounds",
    "lbf·ft": "lbft|ftlbf|ft·lb|foot pound",
    "ozf·in": "oz-in|in·oz",
    "kip·ft": "ft-kip",
    "kW": "KW|k·W|кВт|кBт|kilowatts",
    "W": "Вт|watt",
    "MW": "МВт",
    "hp": "H.P.|bhp",
    "л. с.": "л.с.|лс|л·с|PS|CV",
    "rev/min": "r.p.m.|1/min|/min|min-1|min^-1|min⁻¹|r/min|U/min|об./мин.|об·мин⁻¹|об в минуту",
    "rev/s": "rps|об/с|об/сек|rev per second",
    "rad/s": "рад/с|rad·s⁻¹|rad / sec",
    "kgf/mm²": "кгс/мм2|кГ/мм²|kg/mm^2|kg/mm**2|кг·с/мм²|кг/кв. мм",
    "kgf/cm²": "кг/см²|kp/cm2",
    "N/mm²": "Н/мм2|N·mm⁻²|N mm-2",
    "lbf/in²": "lb/sq in|lb/sq.in.",
    "Pa": "Па",
    "kPa": "кПа",
    "MPa": "mpa|MPA|Mpa|МПа|MПа|мпа",
    "GPa": "ГПа",
    "ksi": "kpsi",
    "Mpsi": "Msi",
    "°C": "C|С|°С|° C|ºC|℃|deg C|град. С",
    "°F": "F|℉|degrees F",
    "K": "К",
    "mm²/s": "cSt|сСт|mm^2/s|мм2/с",
}


def with_results(*settings, **results):
    """Return the record of the paper's gear, as if the listings had printed these results."""
    calculation = calculate(*settings)
    calculation.computed |= {
        name: Sourced(Decimal(each), Source.LISTING) for name, each in results.items()
    }
    return calculation


BASES = sorted({units_like(key.unit)[0] for key in KEYS.values() if key.unit} | set(SI))
