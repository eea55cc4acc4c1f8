"""Serving the pages to this computer alone."""

import errno
import secrets
import socket
from contextlib import suppress
from pathlib import Path
from typing import Self

import uvicorn

from daq.archive.store import Archive
from daq.errors import InputError, Remedy, cause_of
from daq.settings import Settings
from daq.web.app import make_app
from daq.web.guard import HOST
from daq.web.site import Site

_LAST_REQUESTS_S = 10


class Server:
    """It listens from the moment it is made, so its address can be opened before `run`."""

    def __init__(self, settings: Settings, port: int = 0, assignment: Path | None = None) -> None:
        # A damaged archive is better named in the terminal than on every page.
        Archive(settings.path("db"), create=False).close()
        self._socket = _listening(port)
        port, key = self._socket.getsockname()[1], secrets.token_urlsafe(24)
        self.url = f"http://{HOST}:{port}/{key}/"
        self._site = Site(settings, key, assignment)
        self._uvicorn = uvicorn.Server(
            uvicorn.Config(
                make_app(self._site, port),
                # A log of requests would hold the key.
                access_log=False,
                log_config=None,
                lifespan="off",
                ws="none",
                proxy_headers=False,
                server_header=False,
                timeout_graceful_shutdown=_LAST_REQUESTS_S,
            )
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self._socket.close()
        self._site.close()

    def run(self) -> None:
        """Serves until Ctrl+C, or until another thread calls `stop`."""
        with suppress(KeyboardInterrupt):
            self._uvicorn.run([self._socket])

    def stop(self) -> None:
        self._uvicorn.should_exit = True


def _listening(port: int) -> socket.socket:
    try:
        listener = socket.create_server((HOST, port))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise InputError(
                "Another program is using port {number}. Choose another{port}.",
                number=str(port),
                port=Remedy.PORT.mention(),
            ) from None
        raise InputError(
            "Cannot listen on port {number}: {cause}.", number=str(port), cause=cause_of(error)
        ) from None
    # Otherwise a page's end waits some 40 ms for the browser to acknowledge its head.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
