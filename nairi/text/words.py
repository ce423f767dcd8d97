"""Translate our phrases into the language in use.

The English stands in the code. The files in ru/ give the Russian for it, as TOML: the English is
the key. A test finds each phrase that has no translation, and each translation left over.
"""

import string
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

LANGUAGES = ("en", "ru")
language = ContextVar("language", default="en")
_has_commands = ContextVar("has_commands", default=True)
_Value = TypeVar("_Value")


@contextmanager
def holding(setting: ContextVar[_Value], value: _Value) -> Iterator[None]:
    """Set a context variable to `value` within the block, and restore it afterwards."""
    before = setting.set(value)
    try:
        yield
    finally:
        setting.reset(before)


def speaking(chosen: str) -> AbstractContextManager[None]:
    return holding(language, chosen)


def without_commands() -> AbstractContextManager[None]:
    """Leave out every `command_hint` within the block, for a front with no command line."""
    return holding(_has_commands, False)


@cache
def catalogue() -> dict[str, Any]:
    """Load the Russian translations, keyed by their English phrases.

    A phrase with a count has a list of three plural forms.
    """
    import tomllib

    paths = Path(__file__).with_name("ru").glob("*.toml")
    russian: dict[str, Any] = {}
    for path in paths:
        russian |= tomllib.loads(path.read_text("utf-8"))
    return russian


def phrase(english: str) -> str:
    """Return the text unchanged, and so mark it as a phrase that `say` will translate later."""
    return english


def translated(english: str) -> str:
    return catalogue().get(english, english) if language.get() == "ru" else english


def say(english: str, /, **values: object) -> str:
    """Translate the phrase into the language in use, and fill its braces with `values`."""
    return _filled(translated(english), values)


def yes_or_no(is_so: bool) -> str:
    return say("yes") if is_so else say("no")


def command_hint(english: str, /, **values: object) -> str:
    """Translate, as `say` does, advice that names a command or a flag.

    Return "" in a front that has no command line.
    """
    return say(english, **values) if _has_commands.get() else ""


def counted(count: int, one: str, many: str) -> str:
    """Return the singular or the plural phrase, with the count in place of {count}."""
    if language.get() == "en":
        return _filled(one if count == 1 else many, {"count": count})
    return _filled(_russian_form(count, *catalogue()[one]), {"count": count})


def _russian_form(count: int, for_one: str, for_two: str, for_five: str) -> str:
    """Return the Russian plural form for `count`: 21 goes as 1, 23 as 2, and 11 to 19 as 5."""
    if 11 <= count % 100 <= 19:
        return for_five
    if count % 10 == 1:
        return for_one
    if count % 10 in (2, 3, 4):
        return for_two
    return for_five


def either(english: str, russian: str) -> str:
    """Return `russian` if Russian is in use and that text is not empty, or else `english`."""
    return russian if russian and language.get() == "ru" else english


class _RussianFormatter(string.Formatter):
    """Group thousands with a space, because a Russian reader takes 2,000 for two."""

    def format_field(self, value: object, format_spec: str) -> str:
        text = format(value, format_spec)
        return text.replace(",", "\xa0") if format_spec == "," else text


def _filled(template: str, values: dict[str, object]) -> str:
    if language.get() == "ru":
        return _RussianFormatter().vformat(template, (), values)
    return template.format(**values)


def in_english(when: bool) -> AbstractContextManager[None]:
    """Use English within the block if `when` is true, for output that a program will read."""
    return speaking("en" if when else language.get())
