from nairi.gear.job.handover import OilChoice
from nairi.gear.job.operators import finished
from tests.support.gears import job_with


def test_each_round_keeps_and_names_its_own_oil():
    job = job_with()
    record = job.record
    assert record.heading_of(record.stages[2]) == record.stages[2].listing.notes.heading
    job.choose_oil(OilChoice("VG 460", 60))
    assert record.heading_of(record.stages[-1]).endswith("(VG 460, 60\xa0°C)")
    curves = [each.handover.curve for each in finished(job).answers if each.handover.curve]
    assert [(each.oil.name, each.celsius) for each in curves] == [("МС-20", 50), ("VG 460", 60)]
    assert record.heading_of(record.stages[2]).endswith("(МС-20, 50\xa0°C)")
