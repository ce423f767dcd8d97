"""`nairi show` shows a listing, with its explanations or its OCR text if asked."""

import click

from nairi.library import Listing
from nairi.terminal.commands.speech import Command
from nairi.terminal.screen import show
from nairi.views.restoration.collation import collation_views
from nairi.views.run.glosses import listing_views


@click.command("show", cls=Command)
@click.argument("name")
@click.option("--explain", is_flag=True, help="Gloss each line in plain words and modern notation.")
@click.option(
    "--ocr", is_flag=True, help="Set each line beside the OCR text that it was read from."
)
def command(name: str, explain: bool, ocr: bool) -> None:
    """Show one listing with its errata.

    \b
    Examples:
      nairi show bevel-gear-1 --explain
      nairi show bevel-gear-1 --ocr
    """
    listing = Listing(name)
    show(*(collation_views(listing, explain) if ocr else listing_views(listing, explain)))
