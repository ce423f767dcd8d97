"""Choose a command's language, and translate its help and click's own messages."""

import inspect
import os
import sys
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import click

from nairi.terminal.abilities import is_terminal
from nairi.text.words import LANGUAGES, language, translated

# These follow the locale even into a file or a pipe. The others do so only for a person at a
# terminal, so that a script's output does not depend on where it runs.
_LOCAL_EVERYWHERE = ("lesson", "gear", "desk", "class")


def choose_language(arguments: Sequence[str]) -> None:
    """Set the language from --lang, NAIRI_LANG or the locale.

    Call this before click reads the arguments, so that its complaints are translated.
    """
    # The strongest wish comes first: the last --lang, NAIRI_LANG, the locale.
    wishes = [*reversed(_lang_options(arguments)), os.environ.get("NAIRI_LANG", "")[:2]]
    subcommand = arguments[0] if arguments else None
    if is_terminal(sys.stdout) or subcommand in _LOCAL_EVERYWHERE:
        wishes.append(_locale()[:2])
    language.set(next((each.lower() for each in wishes if each.lower() in LANGUAGES), "en"))
    if language.get() != "en":
        _translate_click()


def _lang_options(arguments: Sequence[str]) -> list[str]:
    """Return the value of every --lang option, written as `--lang ru` or as `--lang=ru`."""
    values = []
    for previous, argument in pairwise(["", *arguments]):
        if previous == "--lang":
            values.append(argument)
        elif argument.startswith("--lang="):
            values.append(argument.removeprefix("--lang="))
    return values


def _translate_click() -> None:
    """Give click's modules our catalogue in place of gettext's, since click has none of its own."""
    for name in ("core", "decorators", "exceptions", "formatting", "parser", "types"):
        vars(sys.modules[f"click.{name}"]).update(_=translated, ngettext=_plural)


def _plural(one: str, many: str, count: int) -> str:
    return translated(one if count == 1 else many)


def _locale() -> str:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if setting := os.environ.get(variable):
            return setting
    import locale

    return locale.getlocale()[0] or ""


def translated_help(text: str) -> str:
    """Translate a help text a paragraph at a time.

    A paragraph that is marked for click not to rewrap, such as an example, goes line by line.
    """
    return "\n\n".join(
        "\n".join(map(translated, paragraph.split("\n")))
        if paragraph.startswith("\b")
        else translated(paragraph.replace("\n", " "))
        for paragraph in inspect.cleandoc(text).split("\n\n")
    )


class Command(click.Command):
    """A command that takes --lang, and whose help is translated."""

    def __init__(self, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self.params.append(
            click.Option(
                ["--lang"],
                type=click.Choice(LANGUAGES, case_sensitive=False),
                expose_value=False,
                help="English or Russian. The default follows NAIRI_LANG, then the locale.",
            )
        )

    def get_short_help_str(self, limit: int = 45) -> str:
        """Return the help's first sentence, whole, for the list of commands."""
        first_paragraph, _, _ = translated_help(self.help or "").partition("\n")
        first_sentence, _, _ = first_paragraph.partition(". ")
        return first_sentence.rstrip(".")

    def format_help(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for owner in (self, *self.get_params(ctx)):
            if isinstance(owner, click.Command | click.Option) and owner.help:
                owner.help = translated_help(owner.help)
        super().format_help(ctx, formatter)


class CommandGroup(Command, click.Group):
    """A group whose subcommands take --lang too."""

    command_class = Command
