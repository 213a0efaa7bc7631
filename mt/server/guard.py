"""Who may use the server. Any site that the user visits can have the browser send requests to loopback."""

from collections.abc import Sequence
from dataclasses import dataclass
from ipaddress import ip_address
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}


@dataclass(frozen=True)
class Access:
    key: str | None = None
    hosts: Sequence[str] = ()
    """Names of this server, besides localhost and its addresses."""
    origins: Sequence[str] = ()
    """Other sites whose pages may call it."""

    def objection(self, headers: Headers) -> str | None:
        host, origin = headers.get("host", "localhost").lower(), headers.get("origin")
        # A site can point its own name at this machine, and so pass for the server's page. It cannot know the key.
        if not self.key and not self._is_own(host):
            return "this server does not answer to that host name; start it with --allow-host NAME or an API key"
        if origin is None or origin in self.origins:
            return None
        if origin.partition("://")[2] == host or headers.get("sec-fetch-site") == "same-origin":  # behind a proxy
            return None
        return "requests from other sites are refused; start the server with --allow-origin ORIGIN to admit one"

    def _is_own(self, host: str) -> bool:
        try:
            name = urlsplit(f"//{host}").hostname or ""
            return name in ("localhost", *map(str.lower, self.hosts)) or bool(ip_address(name))
        except ValueError:
            return False


@dataclass(frozen=True)
class Guard:
    app: ASGIApp
    access: Access

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        objection = self.access.objection(Headers(scope=scope))
        app = JSONResponse({"error": objection}, 403) if objection else self.app
        await app(scope, receive, send_with_headers)
