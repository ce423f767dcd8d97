"""`nairi diff` compares a listing's run with a printout."""

from typing import Any

import click

from nairi.arithmetic.models import ARITHMETICS
from nairi.dialogues.examining import Depth, examine
from nairi.language.notes import notes_path
from nairi.library import PUBLISHED, Listing, listings_of_rolls, transcript_for, transcript_path
from nairi.machine.machine import DEFAULT_MAX_STEPS
from nairi.proofing.rivals import readings_of_each
from nairi.terminal.commands import options
from nairi.terminal.commands.comparing import Reporting
from nairi.terminal.commands.speech import Command
from nairi.terminal.front import Terminal
from nairi.terminal.screen import show
from nairi.text.problems import NairiError
from nairi.text.words import in_english, say
from nairi.transcripts.transcript import Transcript
from nairi.views.restoration.findings import gravest_findings


@click.command("diff", cls=Command)
@click.argument("program")
@click.argument("transcript", required=False)
@options.exact
@options.as_json
@options.arithmetic
@options.max_steps
@options.spread
@click.option("--suggest", is_flag=True, help="Search for repairs that make the values come out.")
@click.option(
    "--try",
    "readings",
    multiple=True,
    metavar="LINE",
    help="Compare with this numbered line in place of the listing's own.",
)
@options.csv
@options.excel
@options.force
def command(
    program: str,
    transcript: str | None,
    arithmetic: str | None,
    max_steps: int | None,
    spread: bool,
    suggest: bool,
    readings: tuple[str, ...],
    **given: Any,
) -> int:
    """Replay any transcript, and compare what is printed.

    With no TRANSCRIPT, PROGRAM is a whole roll, or several: a listing, and below its «исполним» the
    typed values and the printed rows.

    \b
    Examples:
      nairi diff bevel-gear-1 bevel-gear-1
      nairi diff my.nairi my.txt --exact
      nairi diff roll.txt --suggest
      nairi diff squares squares --try "3 Вычислим s = 2k"
    """
    file, reporting = Listing(program), options.taken(Reporting, given)
    inputs = [file.path, notes_path(file.path)]
    reporting.check([*inputs, transcript_path(transcript)] if transcript else inputs)
    listings = listings_of_rolls(file) if transcript is None else [file]
    if not listings:
        # Its errors may be the cause, as in a roll that is typed with English keywords.
        show(*gravest_findings(file.draft.errors, program))
        message = say(
            "{name} is no roll: it has no values below an «исполним» (run). Name a transcript too",
            name=program,
        )
        example = f": `nairi diff {program} {file.path.stem}`" if file.is_bundled else ""
        raise NairiError(message + example)
    transcripts = [_transcript_of(each, transcript, suggest or bool(readings)) for each in listings]
    shared_readings = readings_of_each([each.draft for each in listings], readings)
    # Without --arithmetic, the transcript says which it was recorded in.
    model = ARITHMETICS[arithmetic] if arithmetic else None
    terminal, results = Terminal(), []
    for listing, expected, its_readings in zip(listings, transcripts, shared_readings, strict=True):
        depth = Depth(model, max_steps or DEFAULT_MAX_STEPS, spread, suggest, its_readings)
        with in_english(when=reporting.as_json):
            results.append(terminal.hold(examine(listing, expected, depth)))
    return reporting.put(results, is_published=transcript in PUBLISHED)


def _transcript_of(listing: Listing, name: str | None, may_be_damaged: bool) -> Transcript:
    """Return the named transcript, or else the listing's own roll, and show its warnings.

    A syntax error in the listing is refused first, unless it `may_be_damaged`.
    """
    program = listing.draft.program if may_be_damaged else listing.program
    transcript = listing.printout() if name is None else transcript_for(program, name)
    assert transcript
    show(*gravest_findings(transcript.warnings, transcript.name))
    return transcript
