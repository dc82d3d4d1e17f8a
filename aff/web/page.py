"""The routes under `/api/`, which the page uses. The caller passes the context; the server has none."""

from decimal import Decimal
from typing import Annotated, Literal
from urllib.parse import unquote

from fastapi import APIRouter, Depends, Header, Query, Request, Response
from pydantic import BaseModel, Field
from starlette.concurrency import run_in_threadpool

from aff import engine, limits
from aff.notation.terms import tidy_number
from aff.web.consultation import Consultation, Record, context_of
from aff.web.guard import AUDIO_ROUTE
from aff.web.keys import check_key
from aff.web.libre import Gender

Text = Annotated[str, Field(max_length=4 * limits.LINE_CHARACTERS)]
Code = Annotated[str, Field(max_length=40, examples=["en", "fr"])]


class Turn(BaseModel):
    src: Code
    tgt: Code
    speaker_gender: Gender = "m"
    listener_gender: Gender = "m"
    context: Annotated[Text | None, Field(description="The interlingua of the last record")] = None
    context_lang: Code | None = None
    robust: bool = False

    def request(self) -> engine.Request:
        settings = engine.gender_settings(self.speaker_gender, self.listener_gender)
        return engine.Request(self.src, (self.tgt,), settings, context_of(self.context, self.context_lang), self.robust)


class Typed(Turn):
    text: Annotated[Text, Field(examples=["Do you smoke?"])]


class Spoken(Turn):
    speaker: Literal["clinician", "patient"] = "clinician"


class Chosen(Turn):
    interlingua: Text


class Tapped(Turn):
    form: Code
    number: Annotated[Decimal, Field(ge=0, lt=100_000, decimal_places=2)] = Decimal(0)
    unit: Code = ""
    site: Text = ""


class ToSpeak(BaseModel):
    spoken: Annotated[str, Field(min_length=1, max_length=limits.SPOKEN_CHARACTERS)]
    lang: Code


def routes(consultation: Consultation, key: str | None) -> APIRouter:
    async def has_key(request: Request) -> None:
        check_key(key, request)

    router = APIRouter(tags=["The page"], dependencies=[Depends(has_key)])

    @router.get("/api/setup")
    def setup() -> Record:
        """The languages, the page's words, the questions by topic and the body map."""
        return consultation.setup

    @router.get("/api/sites")
    def sites(lang: Code) -> dict[str, str]:
        """The names of the places on the body map."""
        return consultation.sites(lang)

    @router.post("/api/translate")
    def translate(turn: Typed) -> Record:
        """A record with its explanation. A refusal is a record too."""
        return consultation.translate(turn.text, turn.request())

    @router.post("/api/complete")
    def complete(turn: Typed) -> list[str]:
        """Sentences that go on from the text, or have its words, and that translate."""
        return consultation.complete(turn.text, turn.request())

    @router.post("/api/choose")
    def choose(turn: Chosen) -> Record:
        """The record for one of another record's alternatives."""
        return consultation.choose(turn.interlingua, turn.request())

    @router.post("/api/answers")
    def answers(turn: Turn) -> Record:
        """The whole answers to the context, as records, and the forms that it calls for."""
        return consultation.offered(turn.request())

    @router.post("/api/answer")
    def answer(turn: Tapped) -> Record:
        """The record for a form with its values."""
        return consultation.answer(turn.form, tidy_number(turn.number), turn.unit, turn.site, turn.request())

    audio = {
        "required": True,
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }

    @router.post(AUDIO_ROUTE, openapi_extra={"requestBody": audio})
    async def hear(
        request: Request, turn: Annotated[Spoken, Query()], x_context: Annotated[Text, Header()] = ""
    ) -> Record:
        """The record for a recording. The context goes in a header, percent-encoded, to stay out of proxies' logs."""
        asked = turn.model_copy(update={"context": unquote(x_context) or turn.context}).request()
        return await run_in_threadpool(consultation.hear, await request.body(), asked, turn.speaker)

    @router.post("/api/speak", response_class=Response, responses={200: {"content": {"audio/wav": {}}}})
    def speak(asked: ToSpeak) -> Response:
        """A record's spoken form as a WAV file."""
        return Response(consultation.speak(asked.spoken, asked.lang), media_type="audio/wav")

    return router
