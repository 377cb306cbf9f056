"""A file that was dropped on the page."""

import tempfile
from pathlib import Path, PurePosixPath

import anyio
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request

from grader.files import safe_file_name
from grader.inputs import take_in
from grader.intake.sources import IMAGE_SUFFIXES
from grader.review.refusal import RefusalError
from grader.review.views import Json
from grader.review.web import Call, route

MAX_FILE_BYTES = 4 * 10**9
# A table or an archive can set answers, and nothing would log which tutor had brought it.
_SCANS = (".pdf", *IMAGE_SUFFIXES)


async def receive(call: Call, request: Request) -> Json:
    name = PurePosixPath(request.query_params.get("name", "").replace("\\", "/"))
    if not call.person.examiner and name.suffix.lower() not in _SCANS:
        raise RefusalError("scans_only", 403)
    suffix = name.suffix if name.suffix[1:].isalnum() and len(name.suffix) < 10 else ""
    with tempfile.TemporaryDirectory(prefix="grader-") as folder:
        path, size = Path(folder, safe_file_name(name.stem) + suffix), 0
        async with await anyio.open_file(path, "wb") as file:
            async for chunk in request.stream():
                size += len(chunk)
                if size > MAX_FILE_BYTES:
                    raise RefusalError("too_large", 413, gigabytes=MAX_FILE_BYTES // 10**9)
                await file.write(chunk)
        return await run_in_threadpool(_take_in, call, path)


def _take_in(call: Call, path: Path) -> Json:
    with call.desk.job() as progress:
        taken = take_in(call.desk.exam, [path], progress=progress)
    return {
        "pages": taken.pages,
        "typed": taken.typed,
        "known": taken.known_files,
        "failures": taken.failures,
        "notices": taken.notices,
    }


ROUTES = [route("POST", "/api/files", receive)]
