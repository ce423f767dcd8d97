"""nairi replay"""

import sys

import click

from nairi.arithmetic.models import ARITHMETICS
from nairi.dialogues.examining import Depth, check_spread_applies, examine
from nairi.dialogues.replay import ReplayOptions, published_rolls, replay
from nairi.library import PUBLISHED, bundled_listing
from nairi.terminal.abilities import is_terminal
from nairi.terminal.commands import options
from nairi.terminal.commands.comparing import put_results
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
def command(
    names: tuple[str, ...],
    interactive: bool,
    roll: bool,
    exact: bool,
    as_json: bool,
    arithmetic: str | None,
    pace: bool,
    spread: bool,
) -> int:
    """Run the published listings beside their published output.

    \b
    Examples:
      nairi replay
      nairi replay bevel-gear-2 --interactive
      nairi replay bevel-gear-patch --roll
      nairi replay --arithmetic double
    """
    options.refuse_together({"--interactive": interactive, "--roll": roll, "--json": as_json})
    # A bare roll is not compared with the print.
    options.refuse_together({"--roll": roll, "--exact": exact})
    options.refuse_together({"--roll": roll, "--spread": spread})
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
        return 0 if terminal.hold(dialogue).agrees(exact) else 1
    depth = Depth(model, spread=spread)
    results = [terminal.hold(examine(each, each.own_transcript(), depth)) for each in listings]
    return put_results(results, is_published=True, exact=exact, as_json=as_json)
