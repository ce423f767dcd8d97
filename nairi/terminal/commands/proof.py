"""`nairi proof` tests whether the machine can have printed a transcript's values."""

import click

from nairi.library import transcript_for
from nairi.proofing.lattice import Verdict, prove_all
from nairi.terminal.commands import options
from nairi.terminal.commands.speech import Command
from nairi.terminal.output import write_json
from nairi.terminal.screen import show
from nairi.views.json_output.restoration import proofs_as_json
from nairi.views.restoration.findings import gravest_findings
from nairi.views.restoration.proof import proof_views


@click.command("proof", cls=Command)
@click.argument("transcript")
@options.as_json
def command(transcript: str, as_json: bool) -> int:
    """Find misprinted digits in a transcript or a roll. No program is needed.

    The machine prints 27-bit numbers, so most rows of digits cannot occur. A value that cannot
    is flagged, with the one-digit repairs that can, and the exit status is 1.

    \b
    Example:
      nairi proof bevel-gear-patch
    """
    printout = transcript_for(None, transcript)
    show(*gravest_findings(printout.warnings, printout.name))
    proofs = prove_all(printout)
    if as_json:
        write_json(proofs_as_json(proofs))
    else:
        show(*proof_views(proofs))
    has_a_misprint = any(proof.verdict is Verdict.IMPOSSIBLE for _, proof in proofs)
    return 1 if has_a_misprint else 0
