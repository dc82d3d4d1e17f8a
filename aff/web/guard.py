"""What every request passes through: the Host check, the limit on bodies, and the headers of every response."""

import logging
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from aff import limits
from aff.web.options import Options, address_of, is_loopback

AUDIO_ROUTE = "/api/hear"
_HOST = re.compile(r"(\[[0-9a-f:.]+\]|[a-z0-9._-]+)(?::[0-9]{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
    "connect-src 'self'; media-src blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "microphone=(self), camera=(), geolocation=()",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}
_log = logging.getLogger(__name__)


class HTTPError(Exception):
    def __init__(self, status: int, message: str, **more: object) -> None:
        self.response = JSONResponse({"error": message.encode(errors="replace").decode(), **more}, status)


class Guard:
    def __init__(self, app: ASGIApp, options: Options) -> None:
        self._app, self._is_public = app, not is_loopback(options.host)
        self._names = {name.lower() for name in (options.host, *options.allowed_hosts)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started = False

        async def with_headers(message: Message) -> None:
            nonlocal started
            if message["type"] == "http.response.start":
                started = True
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        try:
            self._check_host(Headers(scope=scope).get("host", ""))
            messages = [await _body(scope, receive)]

            async def again() -> Message:
                return messages.pop() if messages else await receive()

            return await self._app(scope, again, with_headers)
        except HTTPError as error:
            response = error.response
        except Exception as error:
            _log.error("internal error: %s", type(error).__name__)  # its message could hold what was said
            response = HTTPError(500, "internal error").response
        return None if started else await response(scope, receive, with_headers)

    def _check_host(self, header: str) -> None:
        """A page from elsewhere can reach a local server under its own name, but never under an address."""
        name = found[1] if (found := _HOST.fullmatch(header.lower())) else ""
        if not (is_loopback(name) or name in self._names or (self._is_public and address_of(name))):
            raise HTTPError(400, "this server does not answer to that host name; start it with --allow-host NAME")


async def _body(scope: Scope, receive: Receive) -> Message:
    """The whole body, in memory. Reading stops as soon as it is too large."""
    limit = limits.AUDIO_BYTES if scope["path"] == AUDIO_ROUTE else limits.REQUEST_BYTES
    declared, body, more = Headers(scope=scope).get("content-length", ""), bytearray(), True
    too_large = declared.isdecimal() and int(declared[:20]) > limit
    while more and not too_large:
        message = await receive()
        if message["type"] != "http.request":
            raise HTTPError(400, "the request was cut short")
        body += message.get("body", b"")
        more, too_large = message.get("more_body", False), len(body) > limit
    if too_large:
        raise HTTPError(413, f"the request is larger than the limit of {limit // 1_000_000} MB")
    return {"type": "http.request", "body": bytes(body)}
