"""The calls of the lesson's room. The room shows one step at a time, and keeps the answers."""

from collections import deque
from typing import Any

from nairi.dialogues.lesson.exhibits import Fold, exhibit_of, folds_of, prose_of
from nairi.dialogues.lesson.hints import HINT, asks_for_a_hint
from nairi.dialogues.lesson.own_program import is_the_program
from nairi.dialogues.lesson.script import all_steps, chapter_titles, steps_by_chapter, words
from nairi.dialogues.lesson.sliders import EXPERIMENTS, Experiment
from nairi.dialogues.lesson.tasks import task_of
from nairi.dialogues.talk import Dialogue, Entered, Keys, Question
from nairi.page.places import LessonPlace, in_the_lesson
from nairi.page.talking import PageItem, html, question_item
from nairi.views.view import Folded, Paragraph, Span, View


def contents() -> list[dict[str, Any]]:
    return [
        {"title": title, "steps": [step["id"] for step in steps]}
        for title, steps in zip(chapter_titles(), steps_by_chapter(), strict=True)
    ]


def place(kept: str) -> LessonPlace:
    return in_the_lesson(kept, list(all_steps()))


def screen(name: str) -> dict[str, Any]:
    """Return the text, exhibit, sliders and collapsed sections of the lesson step `name`."""
    step = all_steps()[name]
    sliders = _experiment(name).sliders() if "slide" in step else []
    return {
        "prose": html(prose_of(step)),
        "exhibit": html(exhibit_of(step)),
        "to_copy": step.get("to_copy", False),
        "sliders": [slider._asdict() for slider in sliders],
        "folds": list(map(_fold_item, folds_of(step))),
    }


def _fold_item(fold: Fold) -> dict[str, str]:
    is_made_later = fold.is_slow or fold.derives
    content = "" if is_made_later else html(fold.views())
    return {"key": fold.key, "title": fold.title, "html": content, "derives": fold.derives}


def fold(name: str, key: str) -> str:
    [found] = (each for each in folds_of(all_steps()[name]) if each.key == key)
    return html(found.views())


def figures(name: str, values: list[float]) -> str:
    return html(_experiment(name).figures_at(values))


def drawings(name: str, values: list[float]) -> str:
    return html(_experiment(name).drawings_at(values))


def _experiment(name: str) -> Experiment:
    return EXPERIMENTS[all_steps()[name]["slide"]]


def task(name: str, answers: list[str], granted: str) -> dict[str, Any]:
    """Replay a step's task with these answers. Return its HTML and any unanswered question."""
    step, keys = all_steps()[name], Keys()

    def ask(question: Question) -> Dialogue[str]:
        return (yield from keys.ask(question)).strip()

    is_quiz = "ask" in step
    rounds, question = _played(task_of(step, ask, keys, granted=granted), answers, is_quiz)
    said = [view for views in rounds for view in views]
    # Earlier mistakes are folded away: they would hide the exhibit, and seem still to stand.
    if is_quiz:
        start = len(said) - len(rounds[-1]) if rounds else 0
    else:
        start = max((place for place, view in enumerate(said) if is_the_program(view)), default=0)
    if not all(map(is_the_program, said[:start])):
        said = [Folded(words("earlier_answers"), said[:start]), *said[start:]]
    else:
        said = said[start:]
    return {"said": html(said), "question": question and _question_item(question)}


def _played(
    dialogue: Dialogue[None], answers: list[str], repeats_answers: bool
) -> tuple[list[list[View]], Question | None]:
    """Feed the answers to a dialogue. Return its views, grouped by answer, and the next question.

    The question is None if the dialogue has ended. Leftover answers are ignored, because releases
    1.1 and 1.2 also stored a press of Next as an answer.
    """
    waiting = deque(answers)
    rounds: list[list[View]] = [[]]
    question, answer = None, None
    try:
        while not question:
            event, answer = dialogue.send(answer), None
            if isinstance(event, Question) and waiting:
                answer = waiting.popleft()
                rounds.append(_repeated(event, answer) if repeats_answers else [])
            elif isinstance(event, Question):
                question = event
            elif isinstance(event, Entered):
                rounds[-1].append(event.typed)
            elif isinstance(event, View):
                rounds[-1].append(event)
    except StopIteration:
        pass
    return [views for views in rounds if views], question


def _repeated(question: Question, answer: str) -> list[View]:
    """Return a view of a past question and its answer, or none for a request for help."""
    if answer == "?" or asks_for_a_hint(answer):
        return []
    return [Paragraph((Span(question.prompt), Span(answer, "strong")))]


def _question_item(question: Question) -> PageItem:
    """Convert a question to the page's JSON form, with no Help button if it has a Hint button."""
    if any(choice.answer == HINT for choice in question.choices):
        question = question._replace(explanation=())
    return question_item(question) | {"giving_up": question.giving_up}
