"""`nairi replay` runs the published listings on their published input."""

import sys
from typing import Any

import click

from nairi.arithmetic.models import ARITHMETICS
from nairi.dialogues.examining import Depth, check_spread_applies, examine
from nairi.dialogues.replay import ReplayOptions, published_rolls, replay
from nairi.library import PUBLISHED, bundled_listing
from nairi.terminal.abilities import is_terminal
from nairi.terminal.commands import options
from nairi.terminal.commands.comparing import Reporting
from nairi.terminal.commands.speech import Command
from nairi.terminal.front import Terminal
from nairi.terminal.streams import use_utf8_when_redirected
from nairi.text.problems import NairiError, quoted
from nairi.text.words import say


@click.command("replay", cls=Command)
@click.argument("names", metavar="[NAME]...", nargs=-1)
@click.option("--interactive", is_flag=True, help="Be the operator: type or accept each value.")
@options.roll
@options.exact
@options.as_json
@options.arithmetic
@options.pace
@options.spread
@options.csv
@options.excel
@options.force
def command(
    names: tuple[str, ...],
    interactive: bool,
    roll: bool,
    arithmetic: str | None,
    pace: bool,
    spread: bool,
    **given: Any,
) -> int:
    """Run the published listings beside their published output.

    \b
    Examples:
      nairi replay
      nairi replay bevel-gear-2 --interactive
      nairi replay bevel-gear-patch --roll
      nairi replay --arithmetic double
    """
    reporting = options.taken(Reporting, given)
    for flag, value in (("--json", reporting.as_json), ("--csv", reporting.csv)):
        options.refuse_together({"--interactive": interactive, "--roll": roll, flag: value})
    # A bare roll is not compared with the print.
    for flag, value in (("--exact", reporting.exact), ("--spread", spread)):
        options.refuse_together({"--roll": roll, flag: value})
    if pace and not (interactive or roll):
        raise click.UsageError(say("--pace needs --roll or --interactive."))
    for name in names:
        if name.lower() not in PUBLISHED:
            raise NairiError(
                say(
                    "{name} is not a published listing. They are {names}; for any other, use "
                    "`nairi run` or `nairi diff`",
                    name=quoted(name),
                    names=", ".join(PUBLISHED),
                )
            )
    listings = [bundled_listing(name.lower()) for name in names or PUBLISHED]
    reporting.check(path for each in listings for path in (each.path, *each.companions))
    model = ARITHMETICS[arithmetic or "nairi"]
    terminal = Terminal()
    if roll:
        use_utf8_when_redirected()
        terminal.hold(published_rolls(listings, ReplayOptions(model, pace)))
        return 0
    if interactive:
        if spread:
            check_spread_applies(model)
        is_on_a_screen = terminal.keys.is_person and is_terminal(sys.stdout)
        chosen = ReplayOptions(model, pace, spread, folds_listings=is_on_a_screen)
        dialogue = replay(listings, terminal.keys, chosen)
        return 0 if terminal.hold(dialogue).agrees(reporting.exact) else 1
    depth = Depth(model, spread=spread)
    results = [terminal.hold(examine(each, each.own_transcript(), depth)) for each in listings]
    return reporting.put(results, is_published=True)
