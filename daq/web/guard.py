"""Lets through only requests that have the key, name this computer and come from these pages."""

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from daq.language import phrase

HOST = "127.0.0.1"

_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    # With no-referrer a browser would hide the origin of the pages' own forms too.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    # A verdict may change, so the Back button must not show an old one.
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, key: str, port: int) -> None:
        self._app, self._key = app, key.encode()
        # Browsers leave the usual port out.
        self._hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        await (self._app if self._admits(scope) else _refusal())(scope, receive, send_guarded)

    def _admits(self, scope: Scope) -> bool:
        headers = Headers(scope=scope)
        key = scope["path"].removeprefix("/").partition("/")[0].encode(errors="replace")
        # Another host's name means that someone has pointed it at this computer.
        if headers.get("host") not in self._hosts or not secrets.compare_digest(key, self._key):
            return False
        own = f"http://{headers['host']}"
        return scope["method"] in ("GET", "HEAD") or (
            headers.get("origin", own) == own
            and headers.get("sec-fetch-site", "same-origin") == "same-origin"
        )


def _refusal() -> PlainTextResponse:
    reason = phrase("Open the whole address that `daq web` printed. It is new at each start.")
    return PlainTextResponse(f"{reason.en}\n{reason.ru}\n", 403)
