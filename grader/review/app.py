"""The web application: the guard, the routes of every screen, and the static files."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import FileResponse
from starlette.routing import Route

from grader.exam import Exam
from grader.review import pictures
from grader.review.access import Guard, Site
from grader.review.desk import Desk
from grader.review.screens import (
    boxes,
    home,
    log,
    marking,
    pages,
    people,
    readings,
    scans,
    sign_off,
    spot_check,
    students,
    tuning,
)

STATIC = Path(__file__).with_name("static")
# Named here, since Windows takes them from a registry that often calls scripts plain text.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
    ".svg": "image/svg+xml",
}
_MODULES = (
    *(home, readings, marking, pages, people, scans, students, log),
    *(tuning, spot_check, sign_off, boxes, pictures),
)


def build_app(exam: Exam, site: Site) -> Starlette:
    desk = Desk(exam)

    @asynccontextmanager
    async def lifespan(app: Starlette) -> AsyncIterator[None]:
        desk.results.start()
        try:
            yield
        finally:
            await run_in_threadpool(desk.results.close)

    files = (path for path in STATIC.rglob("*") if path.suffix in _MEDIA_TYPES)
    routes = [route for module in _MODULES for route in module.ROUTES] + list(map(_static, files))
    app = Starlette(routes=routes, middleware=[Middleware(Guard, site=site)], lifespan=lifespan)
    app.state.desk = desk
    return app


def _static(path: Path) -> Route:
    """A route for each file, so that nothing a browser sends becomes a path."""

    async def send(request: Request) -> FileResponse:
        return FileResponse(path, media_type=_MEDIA_TYPES[path.suffix])

    name = path.relative_to(STATIC).as_posix()
    return Route("/" if name == "index.html" else f"/static/{name}", send)
