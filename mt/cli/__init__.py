"""The `mt` command. Each command imports what is heavy only when it runs."""

import gc
import io
import os
import signal
import sys
from glob import glob
from importlib import import_module

import typer

from lexicons.errors import MtError, UsageError
from mt.cli.common import FAILED, INTERRUPTED, WRONG_USAGE, complain

_COMMANDS = ("translate", "review", "verify", "evaluate", "explain", "analyze", "serve", "domain", "train")
"""Each is a module here, with a function of its own name or an `app` of subcommands."""


def _app(first_argument: str) -> typer.Typer:
    """With just the command that is named, if one is: reading the options of them all takes a tenth of a short run."""
    app = typer.Typer(add_completion=False, rich_markup_mode=None, pretty_exceptions_enable=False, no_args_is_help=True)
    app.callback(help="Offline translation that says which sentences need no review.")(lambda: None)
    for name in [first_argument] if first_argument in _COMMANDS else _COMMANDS:
        module = import_module(f"{__name__}.{name}")
        if hasattr(module, "app"):
            app.add_typer(module.app, name=name)
        else:
            app.command()(getattr(module, name))
    return app


def main() -> None:
    gc.set_threshold(400_000)  # grammars and forests are many small objects and few cycles
    if sys.argv[1:2] != ["train"]:  # numpy would start a thread on every core, which spins and is never used
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # the same bytes under any locale
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # tidy up as after Ctrl-C
    status = run(with_wildcards_expanded(sys.argv[1:]) if os.name == "nt" else sys.argv[1:])
    gc.freeze()  # or Python would walk through every rule once more on its way out
    sys.exit(status)


def with_wildcards_expanded(arguments: list[str]) -> list[str]:
    """Windows leaves `*.txt` to the program. A pattern that matches nothing stays, to be named as missing."""
    if arguments[:1] != ["translate"]:
        return arguments
    expanded = []
    for before, argument in zip(["", *arguments], arguments, strict=False):
        is_pattern = ("*" in argument or "?" in argument) and not argument.startswith("-") and before != "--fields"
        names = glob(argument.replace("[", "[[]"), recursive=True) if is_pattern else []  # noqa: PTH207
        expanded += sorted(names) or [argument]
    return expanded


def run(arguments: list[str]) -> int:
    """Run a command and return its exit status. What the user can mend is reported in one line."""
    try:
        status = _app("".join(arguments[:1]))(arguments, prog_name="mt", standalone_mode=False)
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
