"""The secret codes of private links, and the address that they are opened at."""

import re
import secrets
from urllib.parse import urlsplit

from ..errors import ProblemgenError

GROUP = 5
_LENGTH = 20
"""100 bits."""
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOKALIKES = str.maketrans("OILU", "011V")


def new_code() -> str:
    return grouped("".join(secrets.choice(_ALPHABET) for _ in range(_LENGTH)))


def grouped(code: str) -> str:
    return "-".join(code[start : start + GROUP] for start in range(0, len(code), GROUP))


def plain_code(typed: str) -> str:
    """Forgive what copying from a card does to a code. A whole link will do, too.

    >>> plain_code("http://10.0.0.2/join#ab1o-l9")
    'AB1019'
    """
    return re.sub("[^0-9A-Z]", "", typed.rpartition("#")[2].upper()).translate(_LOOKALIKES)


def is_code(typed: str) -> bool:
    return len(plain_code(typed)) == _LENGTH


def origin_of(address: str) -> str:
    """Spell a server's address as a browser does.

    >>> origin_of("HTTPS://Astro.example.org:443/")
    'https://astro.example.org'
    """
    try:
        parts = urlsplit(address.strip())
        name, port = (parts.hostname or "").encode("idna").decode(), parts.port
        is_bare = not (parts.path.strip("/") or parts.query or parts.fragment or parts.username)
        if parts.scheme in ("http", "https") and is_bare and re.fullmatch(r"[\w.:-]+", name):
            end = "" if port in (None, 443 if parts.scheme == "https" else 80) else f":{port}"
            return f"{parts.scheme}://{f'[{name}]' if ':' in name else name}{end}"
    except ValueError:
        pass
    raise ProblemgenError(
        f"“{address[:80]}” is not a server's address. Give one with no path, such as "
        "https://astro.example.org."
    )
