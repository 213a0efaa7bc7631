"""The addresses that the workbench answers."""

import secrets
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

from fastapi import APIRouter, Body, Depends, FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from lexicons.errors import MtError
from lexicons.languages import Language, find_language
from mt.explaining.explainer import explain
from mt.explaining.page import STYLE, sections_html
from mt.files.limits import MAX_DOCUMENT
from mt.server.bodies import read_body
from mt.server.guard import Access, Guard
from mt.server.refusal import Refusal
from mt.server.replies import attachment, file_reply
from mt.workbench.bench import Bench, Conflict
from mt.workbench.files import Files
from mt.workbench.items import shown
from mt.workbench.rules import Rules
from mt.workbench.words import LANGUAGES, warning_in, words_in

_PAGE = Path(__file__).with_name("page")
_KINDS = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_SHARED = (STYLE, *(Path(__file__).parents[1] / "server" / "page" / name for name in ("theme.css", "icon.svg")))

Text = Annotated[str, Body(embed=True)]
Number = Annotated[int, Body(embed=True)]


def _language(lang: str = "en") -> Language:
    return find_language(lang if lang in LANGUAGES else "en")


PageLanguage = Annotated[Language, Depends(_language)]


def create_app(bench: Bench, files: Files, token: str) -> ASGIApp:
    def check_token(request: Request) -> None:
        given = request.headers.get("x-token") or request.query_params.get("token", "")
        if not secrets.compare_digest(given.encode(), token.encode()):
            raise Refusal("open the address that 'mt review' printed, with its token", 403)

    errors = (Refusal, Conflict, MtError, RequestValidationError, HTTPException, Exception)
    handlers: dict[Any, Any] = dict.fromkeys(errors, _error)
    app = FastAPI(openapi_url=None, exception_handlers=handlers)
    for router in (_rows(bench), _rules(bench), _files(bench, files)):
        app.include_router(router, dependencies=[Depends(check_token)])
    # Scripts and styles hold nothing of the user's, and a browser asks for them without the token.
    for path in (*_PAGE.iterdir(), *_SHARED):
        if path.suffix in _KINDS:
            app.add_route(f"/{path.name}", file_reply(path.read_bytes(), _KINDS[path.suffix]))
    return Guard(app, Access())


def _rows(bench: Bench) -> APIRouter:
    router = APIRouter()

    @router.get("/")
    def page() -> Response:
        return Response((_PAGE / "index.html").read_bytes(), media_type="text/html")

    @router.get("/api/words")
    def words(language: PageLanguage) -> Response:
        return JSONResponse(words_in(language))

    @router.get("/api/rows")
    def rows(language: PageLanguage, since: int = -1) -> Response:
        with bench.lock:
            changed = [shown(key, item, language) for key, item in bench.items.items() if item.revision > since]
            return JSONResponse(
                {
                    "sheet": bench.desk.sheet.name,
                    "target": bench.desk.settings.target.tag,
                    "revision": bench.revision,
                    "rows": changed,
                    "notices": bench.notices,
                    "updating": bool(bench.stale),
                }
            )

    @router.post("/api/check")
    def check(key: Text, text: Text, language: PageLanguage) -> Response:
        doubts, may_overrule = bench.check(key, text)
        return JSONResponse({"doubts": [warning_in(doubt, language) for doubt in doubts], "mayOverrule": may_overrule})

    @router.post("/api/save")
    def save(key: Text, version: Number, text: Text, overrule: Annotated[bool, Body()] = False) -> Response:
        return _locked(bench, lambda: bench.save(key, version, text, overrule))

    @router.post("/api/undo")
    def undo(key: Text, version: Number) -> Response:
        return _locked(bench, lambda: bench.undo(key, version))

    @router.get("/api/explanation")
    def explanation(key: str) -> Response:
        with bench.lock:
            row = bench.item(key).row
            bench.mark_stale([key])  # so that the draft which is shown is the one explained
            bench.refresh(1)
            lines = explain(bench.desk.pipelines[find_language(row.language)], row.source)
        sections = [section for line in lines for each in line.explanations for section in each.sections]
        return JSONResponse({"html": sections_html(section for section in sections if section.title != "Routes")})

    return router


def _rules(bench: Bench) -> APIRouter:
    router, rules = APIRouter(), Rules(bench)

    @router.get("/api/rules")
    def listed() -> Response:
        return _locked(bench, rules.listed)

    @router.post("/api/rules/confirm")
    def confirm(key: Text) -> Response:
        return _locked(bench, lambda: rules.confirm(key))

    @router.post("/api/rules/undo")
    def undo(key: Text) -> Response:
        return _locked(bench, lambda: rules.undo(key))

    return router


def _files(bench: Bench, files: Files) -> APIRouter:
    router = APIRouter()

    @router.post("/api/files/write")
    def write() -> Response:
        return _locked(bench, files.listed)

    @router.post("/api/files")
    async def add(request: Request, name: str) -> Response:
        data = await read_body(request, MAX_DOCUMENT)
        return await run_in_threadpool(_locked, bench, lambda: files.add(name, data))

    @router.get("/api/file")
    def download(name: str | None = None) -> Response:
        with bench.lock:
            data = files.archive() if name is None else files.finished(name)
        saved_as = f"{bench.desk.sheet.stem}.zip" if name is None else name.rpartition("/")[2]
        return attachment(data, saved_as)

    return router


def _locked(bench: Bench, action: Callable[[], object]) -> Response:
    with bench.lock:
        bench.desk.notice_other_writers()
        return JSONResponse(action())


async def _error(_: Request, error: Exception) -> Response:
    """The reviewer owns these files, so an error may name them."""
    match error:
        case Refusal():
            return JSONResponse({"error": error.message}, error.status)
        case Conflict():
            return JSONResponse({"error": "this row was changed from another page", "conflict": True}, 409)
        case MtError():
            return JSONResponse({"error": str(error)}, 400)
        case RequestValidationError():
            return JSONResponse({"error": "the request is malformed"}, 400)
        case HTTPException():
            return JSONResponse({"error": error.detail}, error.status_code)
    return JSONResponse({"error": "the request failed; the terminal gives the cause"}, 500)
