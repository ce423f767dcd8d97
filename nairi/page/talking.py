"""Run a dialogue for the page, a short stretch at a time, and return what it says as plain data."""

import json
from collections.abc import Iterable
from typing import Any

from nairi.dialogues.talk import Dialogue, Echo, Entered, Question, Working
from nairi.text.problems import NairiError
from nairi.views.render.html import as_html
from nairi.views.render.markup import Html, element
from nairi.views.render.ruled import ruled_svg
from nairi.views.render.scales import with_ticks
from nairi.views.view import Failure, Plot, View

PageItem = dict[str, Any]
"""Something that a dialogue has said, as web/src/ui/roll.ts takes it."""

_END = {"kind": "end"}
_MOST_ITEMS = 200


def html(views: Iterable[View]) -> Html:
    return as_html(views, _plot_to_be_drawn)


def _plot_to_be_drawn(plot: Plot) -> Html:
    if plot.guide:
        return element("div.ruled.to-read", ruled_svg(plot))
    plot = with_ticks(plot)
    data = plot._asdict() | {
        "curves": [curve._asdict() | {"xs": list(curve.xs)} for curve in plot.curves],
        "marks": [mark._asdict() for mark in plot.marks],
        "x_ticks": list(plot.x_ticks.items()),
        "y_ticks": list(plot.y_ticks.items()),
    }
    return element("div.chart", data_plot=json.dumps(data))


class Conversation:
    def __init__(self, dialogue: Dialogue[Any]) -> None:
        self._dialogue = dialogue

    def advance(self, answer: str | None = None, stop: bool = False) -> list[PageItem]:
        """Send the dialogue an answer, or interrupt it if `stop`, and return its next output.

        It runs up to a question, a progress report, its end, or a limit on the number of items.
        """
        dialogue = self._dialogue
        items: list[PageItem] = []
        try:
            said = dialogue.throw(KeyboardInterrupt()) if stop else dialogue.send(answer)
            while True:
                if not isinstance(said, Echo):
                    items.append(_item(said))
                if isinstance(said, Question | Working) or len(items) == _MOST_ITEMS:
                    return items
                said = next(dialogue)
        except (StopIteration, KeyboardInterrupt):
            return [*items, _END]
        except NairiError as error:
            return [*items, _item(Failure(str(error))), _END]


def _item(said: object) -> PageItem:
    match said:
        case Question():
            return question_item(said)
        case Working(done, total):
            return {"kind": "working", "done": done, "total": total}
        case Entered(typed):
            return {"kind": "view", "html": html([typed])}
    assert isinstance(said, View)
    return {"kind": "view", "html": html([said])}


def question_item(question: Question) -> PageItem:
    """Describe a question in the form that web/src/ui/question.ts takes."""
    label = question.prompt.strip() if question.label is None else question.label
    boxes = question.boxes
    if boxes is None:
        # One box, under the question's own label. With no label, only the choices count.
        boxes = [""] if label else []
    return {
        "kind": "question",
        "label": label,
        "boxes": boxes,
        "draft": question.draft,
        "can_explain": bool(question.explanation),
        "wants_code": question.wants_code,
        "context": html(question.context),
        "choices": [choice._asdict() for choice in question.choices],
    }
