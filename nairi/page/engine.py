"""The page's only entry into the package. It takes a call as JSON, and returns JSON."""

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
    """Call the function that a JSON request names, and return its result or error as JSON.

    The request has the form [language, "module.function", arguments].
    """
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
    """Start the named dialogue, replacing any that is running under the name `channel`."""
    _conversations[channel] = Conversation(_function(dialogue)(*arguments))


def advance(channel: str, answer: str | None, stop: bool) -> list[PageItem]:
    """Send an answer or an interrupt to the channel's dialogue, and return its next output."""
    items = _conversations[channel].advance(answer, stop)
    if items[-1]["kind"] == "end":
        del _conversations[channel]
    return items


def version() -> str:
    return __version__
