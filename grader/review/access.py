"""Who may come in. Every request passes the guard before any route sees it."""

import secrets
from collections.abc import Sequence
from dataclasses import dataclass, field

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = "127.0.0.1"

_HEADERS = {
    "content-security-policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; "
        "require-trusted-types-for 'script'"
    ),
    "cache-control": "no-store",  # no page of an exam stays on a tutor's disk
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
}
_NO_TOKEN = (
    "Open the whole link that `grader review` printed. Each start makes a new one.\n"
    "Öffnen Sie den vollständigen Link, den `grader review` ausgegeben hat. "
    "Er ändert sich bei jedem Start.\n"
)
_FOREIGN = "This request was meant for another address, or came from another site.\n"


@dataclass(frozen=True, slots=True)
class Person:
    name: str  # as the log records it
    examiner: bool = False
    token: str = field(default_factory=lambda: secrets.token_urlsafe(24), repr=False)


@dataclass(frozen=True, slots=True)
class Site:
    """The address under which the app is reached, and the people who have a link to it."""

    host: str
    port: int
    people: Sequence[Person]
    tls: bool = False

    @property
    def scheme(self) -> str:
        return "https" if self.tls else "http"

    @property
    def authorities(self) -> tuple[str, ...]:
        """What a browser may send as Host, the one for links first."""
        name = f"[{self.host}]" if ":" in self.host else self.host.lower()
        port = "" if self.port == (443 if self.tls else 80) else f":{self.port}"
        return (name + port, *(["localhost" + port] if self.host == LOOPBACK else []))

    @property
    def cookie(self) -> str:
        # Browsers share cookies between the ports of a host, and two exams may be open at once.
        return f"grader-{self.port}"

    def link(self, person: Person) -> str:
        return f"{self.scheme}://{self.authorities[0]}/?token={person.token}"

    def person_with(self, token: str) -> Person | None:
        given = token.encode(errors="replace")
        matches = (p for p in self.people if secrets.compare_digest(p.token.encode(), given))
        return next(matches, None)


class Guard:
    """Checks Host, Origin and the token, and names the person in `scope["user"]`."""

    def __init__(self, app: ASGIApp, site: Site) -> None:
        self._app, self._site = app, site

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self._app(scope, receive, send)
            return
        request, site, app, cookie = HTTPConnection(scope), self._site, self._app, ""
        linked = request.query_params.get("token") if scope["path"] == "/" else None
        person = site.person_with(linked or request.cookies.get(site.cookie, ""))
        if self._is_foreign(request):
            app = PlainTextResponse(_FOREIGN, 403)
        elif person is None:
            app = PlainTextResponse(_NO_TOKEN, 401)
        elif linked:
            # Lax lets a link from an e-mail survive a reload. Origin guards all that writes.
            secure = "; Secure" if site.tls else ""
            cookie = f"{site.cookie}={person.token}; Path=/; HttpOnly; SameSite=Lax{secure}"

        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
                if cookie:
                    headers.append("set-cookie", cookie)
            await send(message)

        await app({**scope, "user": person}, receive, send_guarded)

    def _is_foreign(self, request: HTTPConnection) -> bool:
        host, origin = request.headers.get("host", "").lower(), request.headers.get("origin")
        if host not in self._site.authorities:
            return True
        if origin is None:
            return request.scope.get("method") not in ("GET", "HEAD")
        return origin.lower() != f"{self._site.scheme}://{host}"
