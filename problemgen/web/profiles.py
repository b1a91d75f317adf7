"""Whose practice a request is about."""

from dataclasses import replace
from urllib.parse import quote, unquote

from flask import redirect, request
from werkzeug.wrappers import Response

from ..practice.student import DEFAULT_PROFILE, Practice
from .settings import settings


def named_practice() -> Practice:
    """A student with a link stays in their own profile, whichever is named."""
    name = request.values.get("profile", "").strip() or unquote(request.cookies.get("profile", ""))
    return replace(settings().practice, profile=name or DEFAULT_PROFILE)


def remembering(practice: Practice, address: str) -> Response:
    response = redirect(address, 303)
    if settings().visitor.is_coach:
        response.set_cookie(
            "profile", quote(practice.profile), max_age=10**8, samesite="Strict", httponly=True
        )
    return response
