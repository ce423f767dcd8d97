"""`nairi check` reports the errors and doubts in a listing without running it."""

import click

from nairi.library import Listing
from nairi.proofing.review import review
from nairi.terminal.commands.speech import Command
from nairi.terminal.screen import show
from nairi.text.problems import Severity
from nairi.transcripts.roll_reader import problems_of_values
from nairi.views.restoration.findings import all_findings


@click.command("check", cls=Command)
@click.argument("program")
def command(program: str) -> int:
    """Find faults and surprising readings, without running.

    An error stops a listing from running, and a warning is probably damage: either gives exit
    status 1. A note shows how a formula is read. Of a roll, the values are checked too.
    """
    listing = Listing(program)
    problems = review(listing.draft)
    if listing.roll:
        problems += problems_of_values(listing.roll, listing.draft)
    show(*all_findings(problems, listing.name))
    has_only_notes = all(problem.severity is Severity.NOTE for problem in problems)
    return 0 if has_only_notes else 1
