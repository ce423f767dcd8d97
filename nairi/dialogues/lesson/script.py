"""The lesson's chapters, steps and words, as script.toml has them."""

import tomllib
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

from nairi.dialogues.lesson.quoted import quoted
from nairi.text.words import language
from nairi.views.view import Paragraph, Span, Tone

Wording = dict[str, str]
"""A text in each language."""
LessonStep = dict[str, Any]
"""One step, with the keys that the head of script.toml describes."""


@cache
def script() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("script.toml").read_text(encoding="utf-8"))


def chapter_titles() -> list[str]:
    return [text_of(chapter) for chapter in script()["chapter"]]


def steps_by_chapter() -> list[list[LessonStep]]:
    return [chapter["step"] for chapter in script()["chapter"]]


def all_steps() -> dict[str, LessonStep]:
    """Return the steps by their ids, in the lesson's order."""
    return {step["id"]: step for steps in steps_by_chapter() for step in steps}


def filled(template: str, **values: str) -> tuple[Span, ...]:
    """Fill a template's {name} placeholders from `values`, or else from the published run.

    Each value gets a span of its own, so that it can be clicked.
    """
    spans = []
    for text, name, _, _ in Formatter().parse(template):
        spans.append(Span(text))
        if name:
            spans.append(Span(values[name] if name in values else quoted(name)))
    return tuple(spans)


def paragraph_of(wording: Wording, tone: Tone = "", **values: str) -> Paragraph:
    """Return a bilingual text as a paragraph in the current language, with placeholders filled."""
    return Paragraph(filled(wording[language.get()], **values), tone)


def text_of(wording: Wording, **values: object) -> str:
    """Return a bilingual text as a string in the current language, with placeholders filled."""
    texts = {name: str(value) for name, value in values.items()}
    return "".join(span.text for span in filled(wording[language.get()], **texts))


def wording_of(key: str) -> Wording:
    """Return a bilingual text from the [words] table of script.toml, which all steps share."""
    wording: Wording = script()["words"][key]
    return wording


def words(key: str, **values: object) -> str:
    """Return a text from the [words] table of script.toml, with its placeholders filled."""
    return text_of(wording_of(key), **values)
