"""The `nairi` command."""

import errno
import sys
from contextlib import suppress
from importlib import import_module

import click

from nairi import __version__
from nairi.terminal.commands.speech import CommandGroup, choose_language
from nairi.terminal.screen import show
from nairi.terminal.streams import prepare_streams, silence_streams
from nairi.text.problems import NairiError, cause_of, visible
from nairi.text.words import say
from nairi.views.view import Aside, Failure, Verbatim

COMMANDS = (
    *("replay", "run", "diff", "check", "proof", "list", "show", "chart", "lesson", "gear"),
    *("desk", "class", "edition"),
)
_INTERRUPTED, _CLOSED_PIPE = 130, 141


class _LazyGroup(CommandGroup):
    """Imports only the subcommand that is used, to keep start-up short."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f"{__package__}.{cmd_name}").command
        return command


@click.group(cls=_LazyGroup, invoke_without_command=True)
@click.version_option(__version__, prog_name="nairi", message="%(prog)s %(version)s")
@click.pass_context
def command(context: click.Context) -> int:
    """An emulator of the Наири-С (Yerevan, 1967) and its Russian-keyword language.

    With no command, it opens the console. PROGRAM and TRANSCRIPT are paths, or the names of
    bundled ones.

    \b
    Examples:
      nairi replay                  Lopato's listings beside their published output
      nairi replay --interactive    the same, with you as the operator
      nairi desk                    the whole job by hand, for any gear
      nairi lesson                  half an hour on how it was done
      nairi run my.nairi --input data.txt
      nairi gear --set pinion_torque=36000

    Exit status: 0 success; 1 a difference, a finding or a fault; 2 unusable input.
    """
    if context.invoked_subcommand:
        return 0
    from nairi.dialogues.console.console import Console
    from nairi.terminal.front import Terminal

    terminal = Terminal()
    return terminal.hold(Console(terminal.keys).run())


def _run_command() -> int:
    # Click's own main is avoided. It gives status 1 for a closed pipe and Ctrl-C, and here 1 means
    # a finding.
    arguments = sys.argv[1:]
    try:
        choose_language(arguments)
        with command.make_context(
            "nairi", arguments, help_option_names=["-h", "--help"]
        ) as context:
            return int(command.invoke(context) or 0)
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.ClickException as error:
        if isinstance(error, click.UsageError) and error.ctx and "\n" not in error.message:
            advice = say("Try '{command} --help' for help.", command=error.ctx.command_path)
            show(Aside(Verbatim(f"{error.ctx.get_usage()}\n{advice}\n")))
        show(Aside(Verbatim(error.format_message())))
        return 2
    except NairiError as error:
        show(Aside(Failure(str(error))))
        return error.exit_status
    except KeyboardInterrupt:
        return _INTERRUPTED


def exit_status() -> int:
    prepare_streams()
    try:
        status = _run_command()
        sys.stdout.flush()
    except OSError as error:
        # Windows reports a closed pipe as EINVAL.
        is_closed = error.errno in (errno.EPIPE, errno.EINVAL) and not error.filename
        if not is_closed:
            with suppress(OSError):
                sys.stderr.write(f"{visible(str(error.filename or 'nairi'))}: {cause_of(error)}\n")
                sys.stderr.flush()
        silence_streams()
        status = _CLOSED_PIPE if is_closed else 2
    return status
