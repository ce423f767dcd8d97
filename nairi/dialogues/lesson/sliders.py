"""The lesson's experiments: sliders, and the figures and drawings that follow them."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from nairi.dialogues.lesson.quoted import result_text
from nairi.dialogues.lesson.reruns import misread_by, rerun
from nairi.dialogues.lesson.script import paragraph_of, wording_of, words
from nairi.gear.analysis.results import judge
from nairi.gear.design.keys import KEYS
from nairi.gear.design.lookups import ANGLES, as_decimal, in_radians
from nairi.gear.job.operators import published_record
from nairi.gear.job.record import Record
from nairi.text.numerals import rounded
from nairi.text.words import say, translated
from nairi.views.gear import drawings
from nairi.views.view import Drawing, Paragraph

_MISREADING = "misreading"
# Each slider's lowest value, highest value and step. All but the last are keys of a gear.
_RANGES = {
    "module": (3, 6, 0.1),
    "spiral_angle": (5, 45, 1),
    "pinion_torque": (2_000, 34_000, 1_000),
    "pinion_speed": (100, 4_000, 100),
    _MISREADING: (-5, 5, 0.5),
}


class Slider(NamedTuple):
    label: str
    low: float
    high: float
    notch: float
    rest: float
    """The slider's starting value, which is that of the paper's calculation."""


class Experiment(NamedTuple):
    """A lesson's sliders, with the results and drawings that change as they move.

    Its methods take one value for each slider.
    """

    names: tuple[str, ...]
    """The names of the numbers that the sliders change."""
    tell: Callable[[Record], Paragraph]
    draw: tuple[Callable[[Record], Drawing], ...]
    is_bare: bool = False
    """Whether to leave out the drawings' explanations, which came earlier in the lesson."""
    note: str = ""
    """The key of the script's words that stand below the figures, if any do."""

    def sliders(self) -> list[Slider]:
        return list(map(_slider, self.names))

    def figures_at(self, values: Sequence[float]) -> list[Paragraph]:
        figures = self.tell(self.record_at(values))
        return [figures, Paragraph(words(self.note), "quiet")] if self.note else [figures]

    def drawings_at(self, values: Sequence[float]) -> list[Drawing]:
        record = self.record_at(values)
        framed = (drawings.framed(draw(record), _corners(self, draw)) for draw in self.draw)
        return [_bare(each) if self.is_bare else each for each in framed]

    def record_at(self, values: Sequence[float]) -> Record:
        given = dict(zip(self.names, values, strict=True))
        if _MISREADING in given:
            return misread_by(given[_MISREADING])
        return rerun(
            {
                name: in_radians(value) if name in ANGLES else as_decimal(value)
                for name, value in given.items()
            }
        )


def _slider(name: str) -> Slider:
    if name == _MISREADING:
        return Slider(words("misreading"), *_RANGES[name], rest=0)
    label = f"{say(KEYS[name].label)}, {translated(KEYS[name].unit)}"
    return Slider(label, *_RANGES[name], rest=published_record().gear[name])


@cache
def _corners(experiment: Experiment, draw: Callable[[Record], Drawing]) -> list[complex]:
    """Return the drawing's bounding corners with the sliders at minimum, default and maximum."""
    sliders = experiment.sliders()
    corners = []
    for values in zip(*((each.low, each.rest, each.high) for each in sliders), strict=True):
        corner, size = draw(experiment.record_at(values)).bounds
        corners += [corner, corner + size]
    return corners


def _bare(drawing: Drawing) -> Drawing:
    """Return the drawing without its caption, keeping only the labels that show a value.

    Those labels lose their explanatory text.
    """
    callouts = [each._replace(meaning="") for each in drawing.callouts if each.value]
    return drawing._replace(caption="", callouts=callouts)


def _telling(key: str) -> Callable[[Record], Paragraph]:
    """Return a function that reports a run's contact stress and film ratio in a paragraph.

    The text is the entry `key` of the script's [words], with {stress} and {ratio} filled in.
    """

    def tell(record: Record) -> Paragraph:
        stress, ratio = (result_text(record, name) for name in ("contact_stress", "film_ratio"))
        return paragraph_of(wording_of(key), "strong", stress=stress, ratio=ratio)

    return tell


def _tell_the_verdict(record: Record) -> Paragraph:
    figures = {
        "a": rounded(record["n_a"]),
        "b": rounded(record["n_b"]),
        "stress": result_text(record, "design_stress"),
    }
    if judge(record).stress_met:
        return paragraph_of(wording_of("slid_passing"), "good", **figures)
    return paragraph_of(wording_of("slid_failing"), "bad", **figures)


EXPERIMENTS = {
    "size": Experiment(("module",), _telling("slid_stress"), (drawings.pair_in_section,)),
    "spiral": Experiment(("spiral_angle",), _telling("slid_stress"), (drawings.tooth_and_cutter,)),
    "load": Experiment(("pinion_torque",), _telling("slid_stress"), (drawings.flank_and_contact,)),
    "speed": Experiment(
        ("pinion_speed",),
        _telling("slid_film"),
        (drawings.film_and_roughness,),
        note="rebuilt_chart",
    ),
    "readings": Experiment((_MISREADING,), _tell_the_verdict, (drawings.stress_and_limit,)),
    "load and speed": Experiment(
        ("pinion_torque", "pinion_speed"),
        _telling("slid_both"),
        (drawings.flank_and_contact, drawings.film_and_roughness),
        is_bare=True,
        note="rebuilt_chart",
    ),
}
