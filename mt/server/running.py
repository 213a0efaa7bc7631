"""Opening the port, serving, and stopping."""

import asyncio
import errno
import logging
import os
import socket
from collections.abc import Callable
from ipaddress import ip_address

import uvicorn

from lexicons.errors import MtError, UsageError
from mt.server.app import create_app
from mt.server.guard import Access
from mt.server.jobs import Choice, Translate
from mt.server.offer import Offer
from mt.server.pool import Pool
from mt.server.refusal import Refusal

_GRACE = 1.5
"""Seconds that requests are given to finish when the server is stopped."""


def listen(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address[:2], family=family, backlog=2048)
    except (socket.gaierror, UnicodeError):
        raise UsageError(f"unknown host '{host}'; give --host an address of this machine") from None
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise MtError(f"port {port} is in use; stop what is using it, or choose another with --port") from None
        cause = os.strerror(error.errno or 0)
        raise MtError(f"cannot listen on {host}, port {port}: {cause}; choose another --host or --port") from None
    # Connections inherit it. Without it, each reply's body waits 40 ms for its head to be acknowledged.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def exposure_warning(address: str, access: Access) -> str | None:
    if access.key or ip_address(address).is_loopback:
        return None
    return "warning: anyone who can reach this machine can use the server and read its terms; set MT_API_KEY"


def serve(
    listener: socket.socket, offer: Offer, access: Access, workers: int, char_limit: int, say: Callable[[str], None]
) -> None:
    """Until Ctrl-C."""
    logging.basicConfig(format="mt: %(message)s", level=logging.WARNING)
    logging.getLogger("python_multipart").setLevel(logging.CRITICAL)  # the client is told
    host, port = listener.getsockname()[:2]
    if warning := exposure_warning(host, access):
        say(warning)

    async def run() -> None:
        pool = Pool(offer, workers)
        app = create_app(offer, pool, access, char_limit)
        # No access log: an address may hold a text or the key.
        config = uvicorn.Config(app, log_config=None, access_log=False, server_header=False, lifespan="off", ws="none")
        try:
            first = Translate([""], Choice(*offer.usual_pair(), None))
            await asyncio.gather(*(pool.run(first) for _ in range(workers)))
            say(f"serving on http://{f'[{host}]' if ':' in host else host}:{port} (Ctrl-C stops it)")
            await _Server(config, pool).serve([listener])
        except Refusal:
            raise MtError("the workers could not start; mend the cause above") from None
        finally:
            await pool.close()

    asyncio.run(run())


class _Server(uvicorn.Server):
    """Left to itself, uvicorn waits for the longest request and the slowest client."""

    def __init__(self, config: uvicorn.Config, pool: Pool) -> None:
        super().__init__(config)
        self._pool = pool

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        deadline = asyncio.create_task(self._give_up())
        await super().shutdown(sockets)
        deadline.cancel()
        await self._pool.close()

    async def _give_up(self) -> None:
        await asyncio.sleep(_GRACE)
        await self._pool.close()
        await asyncio.sleep(_GRACE / 3)  # for the refusals to be sent
        for connection in list(self.server_state.connections):
            connection.transport.abort()
