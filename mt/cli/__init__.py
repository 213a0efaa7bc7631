"""The `mt` command. Each command imports what is heavy only when it runs."""

import gc
import io
import os
import signal
import sys

import typer

from lexicons.errors import MtError, UsageError
from mt.cli import analyze, domain, evaluate, explain, serve, train, translate
from mt.cli.common import FAILED, INTERRUPTED, WRONG_USAGE, complain

app = typer.Typer(
    help="Offline English-Chinese translation that says which sentences need no review.",
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    no_args_is_help=True,
)
app.command()(translate.translate)
app.command()(evaluate.evaluate)
app.command()(explain.explain)
app.command()(analyze.analyze)
app.command()(serve.serve)
app.add_typer(domain.app, name="domain")
app.add_typer(train.app, name="train")


def main() -> None:
    gc.set_threshold(100_000)  # grammars and forests are many small objects and few cycles
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # the same bytes under any locale
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # tidy up as after Ctrl-C
    sys.exit(run(sys.argv[1:]))


def run(arguments: list[str]) -> int:
    """Run a command and return its exit status. What the user can mend is reported in one line."""
    try:
        status = app(arguments, prog_name="mt", standalone_mode=False)
        sys.stdout.flush()
    except MtError as error:
        complain(error)
        return WRONG_USAGE if isinstance(error, UsageError) else FAILED
    except typer.TyperException as error:
        message = error.format_message()
        print(message if message.startswith("Usage:") else f"mt: {message}", file=sys.stderr)
        return WRONG_USAGE
    except (typer.Abort, KeyboardInterrupt):
        return INTERRUPTED
    except OSError as error:
        if not isinstance(error, BrokenPipeError):
            complain(f"{error.filename or 'standard output'}: {error.strerror}")
        # Python flushes standard output again at exit, and would report the same failure with a traceback.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return FAILED
    return status if isinstance(status, int) else 0
