"""`mt serve`"""

import os
import re
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from lexicons.errors import MtError, UsageError
from mt.cli.common import Encoding, GlossaryFile, MemoryFile, complain, typed
from mt.files.limits import MAX_PARAGRAPH

_EXTRA = ("fastapi", "uvicorn", "python_multipart")
_USUAL_WORKERS = 4


def serve(
    domains: Annotated[
        list[str] | None,
        typer.Option("--domain", metavar="NAME|DIR", help="Repeatable. The first that fits a request is its default."),
    ] = None,
    glossary: GlossaryFile = None,
    memory: MemoryFile = None,
    neural: Annotated[
        list[Path] | None,
        typer.Option(metavar="DIR", help="Repeatable. The first that has a request's pair drafts it."),
    ] = None,
    encoding: Encoding = None,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="0.0.0.0 opens it to other machines.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any that is free.")] = 5000,
    api_key: Annotated[
        str | None, typer.Option(metavar="KEY", help="Require this key. MT_API_KEY keeps it out of the process list.")
    ] = None,
    allow_host: Annotated[
        list[str] | None, typer.Option(metavar="NAME", help="Another name that clients call it by. Repeatable.")
    ] = None,
    allow_origin: Annotated[
        list[str] | None, typer.Option(metavar="ORIGIN", help="A site whose pages may call it. Repeatable.")
    ] = None,
    char_limit: Annotated[
        int, typer.Option(metavar="N", min=1, max=MAX_PARAGRAPH, help="Characters in one request.")
    ] = 100_000,
    jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, help="Workers for each size of request. One a core, up to 4.")
    ] = None,
) -> None:
    """Serve LibreTranslate's API, and a page to translate in."""
    check_server_extra("serving")
    from mt.server import running
    from mt.server.guard import Access
    from mt.server.offer import Offer

    access = Access(_key(api_key), [host, *(allow_host or ())], [_origin(each) for each in allow_origin or ()])
    with running.listen(host, port) as listener:
        offer = Offer.read(domains or (), glossary, memory, encoding, complain, neural or ())
        running.serve(listener, offer, access, jobs or min(os.cpu_count() or 1, _USUAL_WORKERS), char_limit, complain)


def check_server_extra(purpose: str) -> None:
    if not all(map(find_spec, _EXTRA)):
        raise MtError(f"{purpose} needs the extra 'server'; install it with: pip install 'transfer-mt[server]'")


def _key(given: str | None) -> str | None:
    """An empty one is most likely a secret that failed to arrive, and must not leave the server open."""
    key = os.environ.get("MT_API_KEY") if given is None else given
    if key is not None and not key.strip():
        raise UsageError("the API key is empty; give one, or leave out --api-key and unset MT_API_KEY")
    return key and typed(key).strip()


def _origin(given: str) -> str:
    if not re.fullmatch(r"[a-z][a-z0-9+.-]*://[^/*\s]+", origin := given.lower().rstrip("/")):
        raise UsageError(f"'{given}' is not an origin; give a scheme and a host, such as https://intranet.example")
    return origin
