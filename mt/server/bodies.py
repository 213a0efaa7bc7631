"""Reading a request's fields from JSON, a form or the address, without ever holding more than the limit."""

import asyncio
import json
import re
from collections.abc import AsyncGenerator, Iterable
from typing import Any
from urllib.parse import parse_qsl

from starlette.datastructures import UploadFile
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import ClientDisconnect, Request

from mt.server.refusal import Refusal

MOST_TEXTS = 5_000
_MOST_FIELDS = MOST_TEXTS + 100
_SECONDS_TO_SEND = 60
_OBJECT = re.compile(rb"(?:\xef\xbb\xbf)?\s*\{")
_NOT_UTF8 = "Invalid request: the text is not UTF-8"


async def read_fields(request: Request, most_bytes: int) -> dict[str, Any]:
    body = await read_body(request, most_bytes)
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if kind == "multipart/form-data":
        fields = await _multipart(request, body)
    elif kind.endswith(("/json", "+json")) or _OBJECT.match(body):  # curl calls any body a form
        fields = _json(body)
    else:
        fields = _form(body)
    return _form(request.scope["query_string"]) | fields


async def read_upload(request: Request, most_bytes: int) -> tuple[dict[str, Any], tuple[str, bytes] | None]:
    """The fields of a form, and the name and contents of its `file`."""
    body = await read_body(request, most_bytes)
    try:
        parser = MultiPartParser(request.headers, _stream(body), max_files=1, max_fields=_MOST_FIELDS)
        parser.spool_max_size = len(body)  # so that nothing is written to disk
        form = await parser.parse()
    except (MultiPartException, ValueError, KeyError):
        raise Refusal("Invalid request: missing file parameter; send one file in a multipart form") from None
    fields = _form(request.scope["query_string"]) | _gathered(form.multi_items())
    file = fields.pop("file", None)
    return fields, (file.filename or "", await file.read()) if isinstance(file, UploadFile) else None


async def read_body(request: Request, most_bytes: int) -> bytes:
    too_large = Refusal(f"Invalid request: the body exceeds the limit of {most_bytes:,} bytes; send less at once", 413)
    if int(request.headers.get("content-length", 0)) > most_bytes:
        raise too_large
    body = bytearray()
    try:
        async with asyncio.timeout(_SECONDS_TO_SEND):
            async for chunk in request.stream():
                body += chunk
                if len(body) > most_bytes:
                    raise too_large
    except (TimeoutError, ClientDisconnect):
        raise Refusal("Invalid request: the body did not arrive in full", 408) from None
    return bytes(body)


def _json(body: bytes) -> dict[str, Any]:
    try:
        fields = json.loads(body)
    except UnicodeDecodeError:
        raise Refusal(_NOT_UTF8) from None
    except json.JSONDecodeError as error:
        raise Refusal(f"Invalid JSON format: {error}") from None
    except (ValueError, RecursionError):
        raise Refusal("Invalid JSON format: it is nested too deeply, or a number is too long") from None
    if not isinstance(fields, dict):
        raise Refusal('Invalid JSON format: send an object, such as {"q": "Fine.", "source": "en", "target": "zh"}')
    return fields


def _form(data: bytes) -> dict[str, Any]:
    try:
        text = data.decode("utf-8-sig")
        return _gathered(parse_qsl(text, keep_blank_values=True, errors="strict", max_num_fields=_MOST_FIELDS))
    except UnicodeDecodeError:
        raise Refusal(_NOT_UTF8) from None
    except ValueError:
        raise Refusal(f"Invalid request: the form exceeds the limit of {_MOST_FIELDS:,} fields") from None


async def _stream(body: bytes) -> AsyncGenerator[bytes, None]:
    yield body


async def _multipart(request: Request, body: bytes) -> dict[str, Any]:
    try:
        body.decode()  # the parser would fall back on Latin-1
        parser = MultiPartParser(request.headers, _stream(body), max_files=0, max_fields=_MOST_FIELDS)
        parser.max_part_size = len(body)
        return _gathered((await parser.parse()).multi_items())
    except UnicodeDecodeError:
        raise Refusal(_NOT_UTF8) from None
    except (MultiPartException, ValueError):
        raise Refusal("Invalid request: the form is malformed or has a file; send the text as the field q") from None


def _gathered(items: Iterable[tuple[str, object]]) -> dict[str, Any]:
    """A field that is repeated is a list."""
    values: dict[str, list[object]] = {}
    for name, value in items:
        values.setdefault(name, []).append(value)
    return {name: each if len(each) > 1 else each[0] for name, each in values.items()}
