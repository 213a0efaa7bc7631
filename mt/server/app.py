"""The addresses that the server answers."""

import asyncio
from pathlib import Path
from typing import Any
from urllib.parse import quote

from fastapi import FastAPI, Request, Response
from fastapi.middleware.cors import CORSMiddleware
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from mt.explaining.page import STYLE
from mt.formats import SUFFIXES
from mt.server.bodies import read_fields, read_upload
from mt.server.downloads import MOST_UPLOADED, Downloads, checked_upload
from mt.server.guard import Access, Guard
from mt.server.jobs import Detect, Explain, Job, Translate, TranslateFile
from mt.server.offer import Offer
from mt.server.parameters import Parameters
from mt.server.pool import Pool
from mt.server.refusal import Refusal
from mt.server.replies import attachment, file_reply

_PAGE = Path(__file__).with_name("page")
_FILES = {
    "/": (_PAGE / "index.html", "text/html"),
    "/page.js": (_PAGE / "page.js", "text/javascript"),
    "/page.css": (_PAGE / "page.css", "text/css"),
    "/theme.css": (_PAGE / "theme.css", "text/css"),
    "/icon.svg": (_PAGE / "icon.svg", "image/svg+xml"),
    "/explanation.css": (STYLE, "text/css"),
}
_BYTES_PER_CHARACTER = 12
"""At most: four bytes as %XX, or a surrogate pair as JSON escapes."""
_BYTES_BESIDES_TEXT = 1 << 16
_REVIEW_HEADER = "X-Needs-Review"
_OTHER_TAGS = {"zh-Hans": ("zh", "zh-CN"), "zh-Hant": ("zh-TW", "zh-HK"), "yue": ("zh-YUE",)}
"""Mastodon offers to translate a post only if the post's own tag and the reader's are listed."""


def create_app(offer: Offer, pool: Pool, access: Access, char_limit: int) -> ASGIApp:
    handlers: dict[Any, Any] = dict.fromkeys((Refusal, HTTPException, Exception), _error)
    app = FastAPI(openapi_url=None, exception_handlers=handlers)  # its own /docs would load scripts from elsewhere

    async def parameters(request: Request) -> Parameters:
        given = Parameters(
            await read_fields(request, char_limit * _BYTES_PER_CHARACTER + _BYTES_BESIDES_TEXT), char_limit
        )
        if access.key:
            given.check_key(access.key)
        return given

    async def while_wanted(request: Request, job: Job) -> Any:
        """Once the body is read, all that can be received is that the client has left."""
        work, leaving = asyncio.create_task(pool.run(job)), asyncio.ensure_future(request.receive())
        try:
            await asyncio.wait([work, leaving], return_when=asyncio.FIRST_COMPLETED)
            if not work.done():
                raise Refusal("the client has left", 408)
            return work.result()
        finally:
            work.cancel()
            leaving.cancel()

    @app.post("/translate")
    async def translate(request: Request) -> Response:
        given = await parameters(request)
        job = Translate(given.texts(), given.choice(offer), given.is_html(), given.alternatives())
        answers = await while_wanted(request, job)
        reply = {"translatedText": [each.translation for each in answers]}
        if job.choice.source is None:
            reply["detectedLanguage"] = [each.detected for each in answers]
        if job.alternatives:
            reply["alternatives"] = [each.alternatives for each in answers]
        return JSONResponse(
            reply if given.is_batch else {key: values[0] for key, values in reply.items()},
            headers={_REVIEW_HEADER: str(sum(each.to_review for each in answers))},
        )

    downloads = Downloads()

    @app.post("/translate_file")
    async def translate_file(request: Request) -> Response:
        fields, upload = await read_upload(request, MOST_UPLOADED + _BYTES_BESIDES_TEXT)
        given = Parameters(fields, char_limit)
        if access.key:
            given.check_key(access.key)
        job = TranslateFile(*checked_upload(upload), given.choice(offer), given.names("fields"), char_limit)
        answer = await while_wanted(request, job)
        name = downloads.add(job.name, job.choice.target.code, answer.data)
        return JSONResponse(
            {"translatedFileUrl": f"{request.base_url}download_file/{quote(name)}"},
            headers={_REVIEW_HEADER: str(answer.to_review)},
        )

    @app.get("/download_file/{name}")
    async def download_file(name: str) -> Response:
        return attachment(*downloads.get(name))

    @app.post("/explain")
    async def explain(request: Request) -> Response:
        given = await parameters(request)
        return JSONResponse(await while_wanted(request, Explain("\n".join(given.texts()), given.choice(offer))))

    @app.post("/detect")
    async def detect(request: Request) -> Response:
        given = await parameters(request)
        return JSONResponse(await while_wanted(request, Detect("\n".join(given.texts()))))

    @app.api_route("/languages", methods=["GET", "POST"])  # older clients post
    async def languages() -> Response:
        return JSONResponse(_languages(offer))

    @app.get("/frontend/settings")
    async def settings() -> Response:
        return JSONResponse(_settings(offer, access, char_limit))

    @app.api_route("/health", methods=["GET", "HEAD"])
    async def health() -> Response:
        return JSONResponse({"status": "ok"})

    for address, (path, kind) in _FILES.items():
        app.add_route(address, file_reply(path.read_bytes(), kind))

    shared = CORSMiddleware(
        app, access.origins, allow_methods=["GET", "POST"], allow_headers=["*"], expose_headers=[_REVIEW_HEADER]
    )
    return Guard(shared, access)


def _languages(offer: Offer) -> list[dict[str, object]]:
    listed: list[dict[str, object]] = []
    aliases: list[dict[str, object]] = []
    for language in offer.languages():
        codes = offer.targets_for(language)
        targets = [*codes, *(tag for code in codes for tag in _OTHER_TAGS.get(code, ()))]
        listed.append({"code": language.code, "name": language.name, "targets": targets})
        for tag in _OTHER_TAGS.get(language.code, ()):
            aliases.append({"code": tag, "name": f"{language.name} ({tag})", "targets": targets, "alias": True})
    return listed + aliases


def _settings(offer: Offer, access: Access, char_limit: int) -> dict[str, object]:
    source, target = ({"code": each.code, "name": each.name} for each in offer.usual_pair())
    return {
        "apiKeys": bool(access.key),
        "keyRequired": bool(access.key),
        "charLimit": char_limit,
        "frontendTimeout": 400,
        "language": {"source": source, "target": target},
        "suggestions": False,
        "filesTranslation": True,
        "supportedFilesFormat": list(SUFFIXES),
        "domains": [
            {
                "name": name,
                "description": each.description,
                "sources": offer.sources_of(each),
                "targets": [language.code for language in each.listed()],
            }
            for name, each in offer.domains.items()
        ],
    }


async def _error(_: Request, error: Exception) -> Response:
    if isinstance(error, Refusal):
        return JSONResponse({"error": error.message}, error.status)
    if isinstance(error, HTTPException):
        fix = "use POST /translate, POST /detect or GET /languages"
        return JSONResponse({"error": f"{error.detail}; {fix}"}, error.status_code, error.headers)
    return JSONResponse({"error": "the request failed; the server's log gives the cause"}, 500)
