"""The API key."""

from hmac import compare_digest

from starlette.requests import Request

from aff.web.guard import HTTPError


def check_key(expected: str | None, request: Request, given: object = None) -> None:
    """The key is a field of the request, as in LibreTranslate, or a bearer token."""
    given = given or request.headers.get("authorization", "").removeprefix("Bearer ")
    if expected and not compare_digest(str(given).encode(errors="replace"), expected.encode(errors="replace")):
        raise HTTPError(403, "the API key is missing or wrong")
