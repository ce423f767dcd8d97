"""The lesson as one dialogue, step after step, with keys to go back and to leave.

The page holds the same steps a screen at a time, in nairi/page/lesson.py.
"""

from collections.abc import Sequence

from nairi.dialogues.lesson.exhibits import Fold, exhibit_of, folds_of, prose_of
from nairi.dialogues.lesson.script import LessonStep, chapter_titles, steps_by_chapter, words
from nairi.dialogues.lesson.sliders import EXPERIMENTS, Experiment, Slider
from nairi.dialogues.lesson.tasks import has_a_task, task_of
from nairi.dialogues.talk import Dialogue, Keys, Question, tell
from nairi.text.numerals import as_typed
from nairi.text.problems import LineError, NairiError
from nairi.text.typed_numbers import read_several
from nairi.text.words import language
from nairi.views.view import Gap, Heading, Paragraph, View

# On a Russian keyboard й is on the Q key, and и on the B key. в and н begin the Russian words.
_LEAVING_KEYS = ("q", "quit", "й", "в", "выход")
_BACK_KEYS = ("b", "back", "и", "н", "назад")
_FOLD_KEYS_IN_RUSSIAN = str.maketrans("дьц", "lmw")


class _Leaving(Exception):
    pass


class _GoingBack(Exception):
    pass


class Lesson:
    def __init__(self, keys: Keys) -> None:
        self._keys = keys
        self._questions_in_this_step = 0

    def run(self, first_chapter: int = 1) -> Dialogue[None]:
        headings = [f"{number}. {title}" for number, title in enumerate(chapter_titles(), 1)]
        if not 1 <= first_chapter <= len(headings):
            raise NairiError(words("no_chapter", last=len(headings)))
        yield Paragraph(words("welcome"))
        yield from tell(Paragraph(heading, indent=2) for heading in headings)
        chapters = enumerate(steps_by_chapter(), 1)
        course = [(chapter, step) for chapter, steps in chapters for step in steps]
        place = [chapter for chapter, _ in course].index(first_chapter)
        last_chapter = None
        while place < len(course):
            chapter, step = course[place]
            try:
                if chapter != last_chapter:
                    yield from tell([Gap(), Heading(headings[chapter - 1])])
                    last_chapter = chapter
                yield from self._step(step)
                place += 1
            except _GoingBack:
                place = max(place - 1, 0)
            except (_Leaving, EOFError, KeyboardInterrupt) as leaving:
                # At the very last prompt, nothing is left to come back for.
                if place < len(course) - 1:
                    yield Paragraph(words("resume", chapter=chapter, language=language.get()))
                if isinstance(leaving, KeyboardInterrupt):
                    raise
                return
        yield Paragraph(words("onward"))

    def _ask(self, question: Question) -> Dialogue[str]:
        """Ask a question and return the answer. Raise _Leaving or _GoingBack for those keys.

        A person must confirm giving up, because Enter is easily pressed twice by accident.
        """
        self._keys.check_patience(self._questions_in_this_step)
        self._questions_in_this_step += 1
        answer = (yield from self._keys.ask(question)).strip()
        if self._keys.is_person and answer in question.giving_up:
            yield Paragraph(words("enter_again"), "quiet")
            answer = (yield from self._keys.ask(question)).strip()
        if answer.lower() in _LEAVING_KEYS:
            raise _Leaving
        if answer.lower() in _BACK_KEYS:
            raise _GoingBack
        return answer

    def _step(self, step: LessonStep) -> Dialogue[None]:
        """Show one step, with its task, and wait until the student goes on."""
        self._questions_in_this_step = 0
        opening = [*prose_of(step), Gap()]
        if exhibit := exhibit_of(step):
            opening += [*exhibit, Gap()]
        yield Gap()
        if has_a_task(step):
            yield from task_of(step, self._ask, self._keys, opening)
            yield Gap()
            opening = []
        if "slide" in step:
            yield from self._slide(EXPERIMENTS[step["slide"]], opening)
            return
        yield from tell(opening)
        if "command" in step:
            yield Paragraph(words("command", command=step["command"]))
        yield from self._wait(list(folds_of(step)))

    def _wait(self, folds: Sequence[Fold]) -> Dialogue[None]:
        """Wait for the student to go on, showing any collapsed section whose letter is typed."""
        by_key = {fold.key: fold for fold in folds}
        while True:
            for fold in folds:
                yield Paragraph(f"{fold.key}  {fold.title}", "quiet", indent=2)
            prompt = f"[{', '.join(['Enter', *by_key])}] "
            answer = yield from self._ask(Question(prompt, [words("keys")], label=""))
            if not (opened := by_key.get(answer.lower().translate(_FOLD_KEYS_IN_RUSSIAN))):
                return
            yield from tell([Gap(), *opened.views(), Gap()])

    def _slide(self, experiment: Experiment, opening: Sequence[View]) -> Dialogue[None]:
        """Show an experiment until Enter is pressed. A slider is moved by typing its new value."""
        sliders = experiment.sliders()
        values = [slider.rest for slider in sliders]
        how = words("how_to_slide", ranges="; ".join(map(_range_of, sliders)))
        labels = "; ".join(slider.label for slider in sliders)
        # Two labels fill the line by themselves.
        prompt = words("slide", slider=labels) if len(sliders) == 1 else labels
        while True:
            shown = [*opening, *experiment.drawings_at(values), *experiment.figures_at(values)]
            standing = " ".join(map(as_typed, values))
            question = Question(f"{prompt} [{standing}]: ", [how], shown)
            if not (answer := (yield from self._ask(question))):
                return
            if moved := _values_in(answer, sliders):
                values, opening = moved, []
            else:
                yield Paragraph(how, "warning")


def _range_of(slider: Slider) -> str:
    return words("range", label=slider.label, low=as_typed(slider.low), high=as_typed(slider.high))


def _values_in(answer: str, sliders: Sequence[Slider]) -> list[float] | None:
    """Parse a value for each slider. Return None if one is missing or out of its range."""
    try:
        values = list(map(float, read_several(answer, len(sliders))))
    except LineError:
        return None
    if len(values) != len(sliders):
        return None
    pairs = zip(sliders, values, strict=True)
    return values if all(slider.low <= value <= slider.high for slider, value in pairs) else None
