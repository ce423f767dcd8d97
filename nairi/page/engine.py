"""The one door between the page and the package: a call in JSON, and its result in JSON."""

import json
from collections.abc import Callable
from importlib import import_module
from typing import Any

from nairi import __version__
from nairi.page.talking import Conversation, PageItem
from nairi.text.problems import NairiError
from nairi.text.words import speaking, without_commands

_conversations: dict[str, Conversation] = {}


def call(request: str) -> str:
    """The request is [language, "module.function", arguments]. A module is imported on demand."""
    language, name, arguments = json.loads(request)
    with speaking(language), without_commands():
        try:
            return json.dumps({"result": _function(name)(*arguments)})
        except NairiError as error:
            return json.dumps({"error": str(error)})


def _function(name: str) -> Callable[..., Any]:
    module, _, function = name.partition(".")
    found: Callable[..., Any] = getattr(import_module(f"{__package__}.{module}"), function)
    return found


def begin(channel: str, dialogue: str, arguments: list[Any]) -> None:
    _conversations[channel] = Conversation(_function(dialogue)(*arguments))


def advance(channel: str, answer: str | None, stop: bool) -> list[PageItem]:
    items = _conversations[channel].advance(answer, stop)
    if items[-1]["kind"] == "end":
        del _conversations[channel]
    return items


def version() -> str:
    return __version__
