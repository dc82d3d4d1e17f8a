"""LibreTranslate's API."""

import html
import json
import re
from email.parser import BytesParser
from email.policy import HTTP
from typing import Annotated, Any, Literal, TypeVar
from urllib.parse import parse_qsl

from fastapi import APIRouter, Request
from pydantic import BaseModel, Field, ValidationError
from starlette.concurrency import run_in_threadpool

from aff import engine, limits
from aff.pipeline import Pipeline
from aff.result import Translation
from aff.web.guard import HTTPError
from aff.web.keys import check_key

Gender = Literal["m", "f"]
_MARKUP = re.compile(r"<[a-zA-Z/!]")
_SURE, _UNSURE = 100.0, 50.0  # the language's grammar reads the text; or it only has most of its words


class Detect(BaseModel):
    q: str | list[str]
    api_key: str | None = None


class Translate(Detect):
    source: Annotated[str, Field(description="A language's code, or auto", examples=["en"])]
    target: Annotated[str, Field(examples=["fr"])]
    format: Literal["text", "html"] = "text"
    alternatives: Annotated[int, Field(ge=0)] = 0
    speaker_gender: Gender = "m"
    listener_gender: Gender = "m"


Fields = TypeVar("Fields", bound=Detect)


def routes(pipeline: Pipeline, key: str | None) -> APIRouter:
    router = APIRouter(tags=["LibreTranslate"])

    @router.post("/translate", openapi_extra=_described(Translate))
    async def translate(request: Request) -> dict[str, Any]:
        """Translates exactly. A refusal is a 400 whose `aff` has the reason and suggestions."""
        return await run_in_threadpool(_translate, pipeline, await _read(request, Translate, key))

    @router.post("/detect", openapi_extra=_described(Detect))
    async def detect(request: Request) -> list[dict[str, Any]]:
        """The language of the text."""
        text = " ".join(_lines((await _read(request, Detect, key)).q))
        found = await run_in_threadpool(pipeline.heard, text, engine.AUTO)
        if not found.src:
            raise HTTPError(400, found.error.message if found.error else "the text is empty")
        return [_detected(found)]

    @router.get("/languages")
    @router.post("/languages", include_in_schema=False)
    async def languages() -> list[dict[str, Any]]:
        """The languages, each with those that it can be translated into."""
        profiles = pipeline.pack.languages
        return [
            {"code": code, "name": own.name, "targets": pipeline.pack.targets(code)} for code, own in profiles.items()
        ]

    @router.get("/health")
    async def health() -> dict[str, str]:
        return {"status": "ok"}

    return router


def _translate(pipeline: Pipeline, asked: Translate) -> dict[str, Any]:
    texts = [asked.q] if isinstance(asked.q, str) else asked.q
    if asked.format == "html" and any(map(_MARKUP.search, _lines(texts))):
        raise HTTPError(400, "mark-up cannot be translated; send the text alone")
    settings = engine.gender_settings(asked.speaker_gender, asked.listener_gender)
    request = engine.Request(asked.source, (asked.target,), settings, suggest=len(_lines(texts)) == 1)
    decode, encode = (html.unescape, html.escape) if asked.format == "html" else (str, str)
    # A text of several lines keeps them.
    results = [[pipeline.translate(decode(line), request)[0][0] for line in _lines(text)] for text in texts]

    def shaped(values: list[Any]) -> Any:
        return values[0] if isinstance(asked.q, str) else values

    records = shaped([[own.to_dict() for own in lines] if len(lines) > 1 else lines[0].to_dict() for lines in results])
    if error := next((own.error for lines in results for own in lines if own.error), None):
        raise HTTPError(400, f"refused at {error.stage}: {error.message}", aff=records)
    answer = {"translatedText": shaped(["\n".join(encode(own.text or "") for own in lines) for lines in results])}
    if engine.is_auto(asked.source):
        answer["detectedLanguage"] = shaped([_detected(max(own, key=lambda line: bool(line.src))) for own in results])
    if asked.alternatives:
        others = [lines[0].alternatives[: asked.alternatives * (len(lines) == 1)] for lines in results]
        answer["alternatives"] = shaped([[encode(other.text) for other in own] for own in others])
    return answer | {"aff": records}


def _lines(texts: str | list[str]) -> list[str]:
    lines = [line for text in ([texts] if isinstance(texts, str) else texts) for line in re.split("\r\n|\r|\n", text)]
    if len(lines) > limits.REQUEST_LINES:
        raise HTTPError(400, f"the request has more than the limit of {limits.REQUEST_LINES} lines")
    return lines


def _detected(translation: Translation) -> dict[str, Any]:
    confidence = _SURE if translation.text else _UNSURE if translation.src else 0.0
    return {"language": translation.src, "confidence": confidence}


async def _read(request: Request, model: type[Fields], key: str | None) -> Fields:
    """The fields of the query and of the body, which is JSON or a form."""
    kind, body = request.headers.get("content-type", ""), await request.body()
    try:
        fields = _grouped(request.query_params.multi_items()) | _body_fields(kind, body)
        json.dumps(fields, ensure_ascii=False).encode()  # half of a surrogate pair is no text
    except (ValueError, TypeError, RecursionError):
        raise HTTPError(400, "the body must be a JSON object or a form, in UTF-8") from None
    check_key(key, request, fields.get("api_key"))
    try:
        return model.model_validate({name: value for name, value in fields.items() if value is not None})
    except ValidationError as error:
        raise invalid(error.errors()) from None


def invalid(errors: Any) -> HTTPError:
    """The message names the field, and does not repeat its value."""
    place = [str(step) for step in errors[0]["loc"] if step not in ("body", "query")]
    return HTTPError(400, f"{place[0] if place else 'the body'}: {errors[0]['msg']}")


def _body_fields(kind: str, body: bytes) -> dict[str, Any]:
    if kind.lower().startswith("multipart/"):
        parts = BytesParser(policy=HTTP).parsebytes(f"Content-Type: {kind}\r\n\r\n".encode() + body).iter_parts()
        named = [(part.get_param("name", "", "content-disposition"), part.get_payload(decode=True)) for part in parts]
        return _grouped([(str(name), value.decode()) for name, value in named if isinstance(value, bytes)])
    if "json" in kind.lower() or body.lstrip().startswith(b"{"):
        return {**json.loads(body or b"{}")}
    return _grouped(parse_qsl(body.decode(), keep_blank_values=True, errors="strict"))


def _grouped(pairs: list[tuple[str, str]]) -> dict[str, Any]:
    texts = [value for name, value in pairs if name == "q"]
    return dict(pairs) | ({"q": texts} if len(texts) > 1 else {})


def _described(model: type[BaseModel]) -> dict[str, Any]:
    kinds = ("application/json", "application/x-www-form-urlencoded")
    return {
        "requestBody": {"required": True, "content": {kind: {"schema": model.model_json_schema()} for kind in kinds}}
    }
