"""Serving the workbench, and the work that goes on between requests."""

import logging
import secrets
import threading
import time
import webbrowser
from collections.abc import Callable
from contextlib import suppress

import uvicorn

from lexicons.errors import MtError
from mt.review.desk import Desk
from mt.review.pending import write_pending
from mt.review.sheets import check_writable
from mt.server.running import listen
from mt.workbench.app import create_app
from mt.workbench.bench import Bench
from mt.workbench.files import Files

_QUIET = 5.0
"""Seconds without a change before the sheet is written. A large one takes a while, and would slow a busy reviewer."""
_PAUSE = 0.2
_DRAFTED_BETWEEN_REQUESTS = 10


def run_workbench(desk: Desk, port: int, opens_browser: bool, say: Callable[[str], None]) -> None:
    """Until Ctrl-C. The sheet and the files are then brought up to date."""
    check_writable(desk.sheet)
    logging.basicConfig(format="mt: %(message)s", level=logging.WARNING)
    bench = Bench(desk, say)
    files = Files(bench)
    token = secrets.token_urlsafe(24)
    # No access log: an address holds the token.
    config = uvicorn.Config(
        create_app(bench, files, token),
        log_config=None,
        access_log=False,
        server_header=False,
        lifespan="off",
        ws="none",
        timeout_graceful_shutdown=5,
    )
    stopping = threading.Event()
    chores = threading.Thread(target=_do_chores, args=(bench, stopping))
    with listen("127.0.0.1", port) as listener:
        address = f"http://127.0.0.1:{listener.getsockname()[1]}/?token={token}"
        chores.start()
        try:
            with suppress(KeyboardInterrupt):
                say(f"the workbench is at {address} (Ctrl-C stops it)")
                if opens_browser:
                    threading.Thread(target=_open, args=[address], daemon=True).start()
                uvicorn.Server(config).run([listener])
        finally:
            stopping.set()
            chores.join()
    with bench.lock:
        bench.refresh(len(bench.stale))
        write_pending(desk.sheet, desk.record, say)
        if bench.lessons:
            say("writing the files")
            files.write()
        write_pending(desk.sheet, desk.record, say)
        left = sum(item.state in ("open", "queried") for item in bench.items.values())
    say(f"{desk.sheet} is saved; still open: {left:,}")


def _do_chores(bench: Bench, stopping: threading.Event) -> None:
    """Drafts stale rows again, and writes the sheet when the reviewer pauses."""
    seen, changed_at = bench.revision, None
    while not stopping.wait(_PAUSE / 20 if bench.stale else _PAUSE):
        try:
            if bench.stale:
                with bench.lock:
                    bench.refresh(_DRAFTED_BETWEEN_REQUESTS)
            if bench.revision != seen:
                seen, changed_at = bench.revision, time.monotonic()
            elif changed_at is not None and time.monotonic() - changed_at > _QUIET:
                changed_at = None
                write_pending(bench.desk.sheet, bench.desk.record, bench.notify)
        except MtError as error:  # such as a sheet that Excel has locked; the answers stay in the record
            bench.notify(str(error))


def _open(address: str) -> None:
    """Not in a text browser, which would take over the terminal and could not run the page."""
    with suppress(webbrowser.Error):
        if type(webbrowser.get()) not in (webbrowser.GenericBrowser, getattr(webbrowser, "Elinks", None)):
            webbrowser.open(address)
