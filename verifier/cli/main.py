"""The `verifier` command. Each subcommand is a module with a `command`, imported only when it is used."""

import io
import signal
import sys
from importlib import import_module

import click

from verifier.cli import console
from verifier.problems import InputError, Location, Problem, did_you_mean, quoted
from verifier.reports.terminal import printable
from verifier.version import __version__

_COMMANDS = (
    "check",
    "suggest",
    "signoff",
    "compare",
    "init",
    "lookup",
    "schema",
    "rules",
    "coverage",
    "test",
)
_INVALID = 2
_INTERRUPTED = 130


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name in _COMMANDS:
            command: click.Command = import_module(f"verifier.cli.{cmd_name}").command
            return command
        if not ctx.resilient_parsing:
            ctx.fail(f"no command is called {quoted(cmd_name)}{did_you_mean(cmd_name, _COMMANDS)}")
        return None


@click.group("verifier", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="verifier")
def cli() -> None:
    """Check bearing designs and part libraries against their standards, clause by clause."""


def main(arguments: list[str] | None = None) -> int:
    """Runs a command and gives its exit status."""
    console.prepare()
    try:
        return int(cli.main(arguments, prog_name="verifier", standalone_mode=False) or 0)
    except click.ClickException as error:
        text = io.StringIO()
        error.show(text)
        console.show(map(printable, text.getvalue().splitlines()), sys.stderr)
    except InputError as error:
        console.show_errors(error.problems)
    except (click.Abort, KeyboardInterrupt):
        console.show(["Interrupted."], sys.stderr)
        return _INTERRUPTED
    except MemoryError:
        console.show_errors([Problem("there is not enough memory for this input", Location(""))])
    except OSError as error:
        console.discard(sys.stdout)
        console.show_errors([Problem(error.strerror or str(error), Location(str(error.filename or "")))])
    return _INVALID


def guarded_main() -> int:
    """`main`, for a process of its own."""
    # A cancelled job clears away its half-written files, as an interrupted one does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return main()
    except Exception:
        import traceback

        # Python's own exit status of 1 would say that the design failed.
        lines = [*traceback.format_exc().splitlines(), "This is a fault in verifier; please report it."]
        console.show(map(printable, lines), sys.stderr)
        return _INVALID
