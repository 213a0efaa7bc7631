"""Replies that are files."""

from collections.abc import Awaitable, Callable
from urllib.parse import quote

from starlette.requests import Request
from starlette.responses import Response


def file_reply(content: bytes, kind: str) -> Callable[[Request], Awaitable[Response]]:
    """The handler for one of a page's own files."""

    async def reply(_: Request) -> Response:
        return Response(content, media_type=kind)

    return reply


def attachment(content: bytes, name: str) -> Response:
    """A user's file is saved and never shown, or its scripts would run as the server's own."""
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='')}"
    return Response(content, media_type="application/octet-stream", headers={"Content-Disposition": disposition})
