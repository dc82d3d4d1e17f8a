"""The application: its routes, its files and its errors."""

import gc
from pathlib import Path
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp

from aff import __version__
from aff.errors import AffError, UsageError
from aff.pack import Pack
from aff.pipeline import Pipeline
from aff.web import libre, page
from aff.web.consultation import Consultation
from aff.web.guard import Guard, HTTPError
from aff.web.options import Options

_STATIC = Path(__file__).with_name("static")
_KINDS = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


class Error(BaseModel):
    error: str


def build(options: Options) -> ASGIApp:
    pipeline = Pipeline(Pack(options.pack, options.domain), options.glossary, options.examples, options.encoding)
    if not pipeline.pack.has_grammar:
        raise UsageError(f"the {options.domain} domain has no grammar, so there is nothing exact to serve")
    pipeline.load(*pipeline.pack.languages)
    meanings = {400: "A bad request, or a refusal", 403: "A missing or wrong key", 413: "A body past the limit"}
    responses: Any = {status: {"model": Error, "description": text} for status, text in meanings.items()}
    # The interactive documentation is left out, because it loads its scripts from elsewhere.
    app = FastAPI(title="aff", version=__version__, docs_url=None, redoc_url=None, responses=responses)
    app.include_router(libre.routes(pipeline, options.api_key))
    app.include_router(page.routes(Consultation(pipeline, options), options.api_key))
    for path in (own for own in _STATIC.iterdir() if own.suffix in _KINDS):
        _serve_file(app, "/" if path.name == "index.html" else f"/static/{path.name}", path)
    for kind in (HTTPError, AffError, RequestValidationError, HTTPException, RecursionError):
        app.add_exception_handler(kind, _failure)
    for operation in (own for methods in app.openapi()["paths"].values() for own in methods.values()):
        operation["responses"].pop("422", None)  # such faults are a 400 here
    return Guard(app, options)


def for_worker() -> ASGIApp:
    app = build(Options.exported())
    gc.freeze()  # the tables are never garbage
    gc.set_threshold(20_000, 20, 20)
    return app


def _serve_file(app: FastAPI, route: str, path: Path) -> None:
    content = path.read_bytes()

    async def file(_: Request) -> Response:
        return Response(content, media_type=_KINDS[path.suffix])

    app.add_route(route, file, include_in_schema=False)


async def _failure(_: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        return libre.invalid(error.errors()).response
    if isinstance(error, HTTPException):
        response = HTTPError(error.status_code, str(error.detail).lower()).response
        response.headers.update(error.headers or {})
        return response
    return (error if isinstance(error, HTTPError) else HTTPError(400, str(error))).response
