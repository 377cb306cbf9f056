"""Turns plain functions into routes: checks what they are given, and words what they raise."""

import sqlite3
from collections.abc import Awaitable, Callable
from dataclasses import dataclass
from typing import Annotated, Any, get_type_hints

from pydantic import BaseModel, ConfigDict, Field, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from grader.review.access import Person
from grader.review.desk import Desk
from grader.review.refusal import RefusalError
from grader.review.views import Json
from grader.store.log import StaleDecisionError
from solutions.errors import InputError

MAX_BODY_BYTES = 2_000_000

Name = Annotated[str, Field(max_length=500)]
Words = Annotated[str, Field(max_length=2000)]
Number = Annotated[int, Field(ge=0, le=10**12)]


class Form(BaseModel):
    """What a browser sends."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


@dataclass(frozen=True, slots=True)
class Call:
    desk: Desk
    person: Person


# Takes a `Call` and, if it has a parameter `form`, the `Form` that this is annotated with.
Handler = Callable[..., Json | Response]
Responder = Callable[[Call, Request], Awaitable[Json | Response]]


def get(path: str, handler: Handler, *, examiner: bool = False) -> Route:
    return route("GET", path, _with_form(handler), examiner=examiner)


def post(path: str, handler: Handler, *, examiner: bool = False) -> Route:
    return route("POST", path, _with_form(handler), examiner=examiner)


def route(method: str, path: str, respond: Responder, *, examiner: bool = False) -> Route:
    """With `examiner`, tutors are refused."""

    async def endpoint(request: Request) -> Response:
        call = Call(request.app.state.desk, request.scope["user"])
        try:
            if examiner and not call.person.examiner:
                raise RefusalError("examiner_only", 403)
            result = await respond(call, request)
        except RefusalError as error:
            return _refused(error.code, error.status, **error.fillings)
        except StaleDecisionError as error:
            latest = error.latest
            return _refused("stale_by", 409, who=latest.who) if latest else _refused("stale", 409)
        except (ValidationError, ClientDisconnect):
            return _refused("malformed", 422)
        except InputError as error:
            return _refused("input", 400, message=str(error))
        except (OSError, sqlite3.OperationalError) as error:
            return _refused("disk", 500, message=str(error))
        return result if isinstance(result, Response) else JSONResponse(result)

    return Route(path, endpoint, methods=[method])


def _with_form(handler: Handler) -> Responder:
    form: type[Form] | None = get_type_hints(handler).get("form")

    async def respond(call: Call, request: Request) -> Json | Response:
        if form is None:
            return await run_in_threadpool(handler, call)
        if request.method == "POST":
            given = form.model_validate_json(await _body(request))
        else:
            given = form.model_validate({**request.query_params, **request.path_params})
        return await run_in_threadpool(handler, call, given)

    return respond


async def _body(request: Request) -> bytearray:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > MAX_BODY_BYTES:
            raise RefusalError("malformed", 413)
    return body


def _refused(code: str, status: int, /, **fillings: Any) -> Response:
    return JSONResponse({"refused": code, **fillings}, status)
