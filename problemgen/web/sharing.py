"""The addresses of a shared server, and the coach's secret and sessions."""

import hashlib
import ipaddress
import os
import secrets
import time
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import urlsplit

from ..club.links_codes import is_code, new_code, plain_code
from ..errors import ProblemgenError
from .limits import Allowance

SECRET_FILE = "coach-secret.txt"
SESSION_SECONDS = 12 * 3600
LOCAL_NAMES = ("127.0.0.1", "localhost", "::1")


def coach_secret(folder: Path, *, renew: bool = False) -> str:
    """Return the secret in the data folder, which only its owner can read, or make one."""
    path = folder / SECRET_FILE
    if renew:
        path.unlink(missing_ok=True)
    if not path.exists():
        folder.mkdir(parents=True, exist_ok=True)
        with os.fdopen(os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL, 0o600), "w") as file:
            file.write(f"{new_code()}\n")
    secret = path.read_text("ascii", "replace").strip()
    if not is_code(secret):
        raise ProblemgenError(f"{path} is damaged. Replace the secret with --new-secret.")
    path.chmod(0o600)
    return secret


def _digest(cookie: str) -> bytes:
    return hashlib.sha256(cookie.encode(errors="replace")).digest()


@dataclass
class Sharing:
    address: str
    """What students open, such as `http://192.168.1.20:8642`. No request can change it."""
    secret: str = field(repr=False)
    requests: Allowance = field(default_factory=lambda: Allowance(120, per_second=8))
    """For each student, and for each address's strangers."""
    guesses: Allowance = field(default_factory=lambda: Allowance(10, per_second=1 / 60))
    _sessions: dict[bytes, float] = field(default_factory=dict, repr=False)

    def __post_init__(self) -> None:
        self.secret = plain_code(self.secret)

    @property
    def is_https(self) -> bool:
        return self.address.startswith("https:")

    def origins(self, host: str) -> list[str]:
        """Where a page that sent this Host header may be from. None for a name that is not ours."""
        try:
            name = urlsplit(f"//{host}").hostname or ""
        except ValueError:
            return []
        if name in LOCAL_NAMES:
            # A proxy may send its own address for us in place of the public one.
            return [self.address, f"http://{host}"]
        if name == urlsplit(self.address).hostname:
            return [self.address]
        try:
            # Another site can point its own name here, but it cannot be served from our numbers.
            ipaddress.ip_address(name)
        except ValueError:
            return []
        return [self.address] if self.is_https else [self.address, f"http://{host}"]

    def new_session(self) -> str:
        cookie = secrets.token_urlsafe()
        self._sessions[_digest(cookie)] = time.time() + SESSION_SECONDS
        return cookie

    def is_session(self, cookie: str) -> bool:
        return time.time() < self._sessions.get(_digest(cookie), 0)

    def end_session(self, cookie: str) -> None:
        self._sessions.pop(_digest(cookie), None)

    def cookie_names(self, whose: str) -> tuple[str, ...]:
        """Over HTTPS, the prefix stops a school's other sites from setting a student's cookie."""
        plain = f"problemgen-{whose}"
        if not self.is_https:
            return (plain,)
        return (f"__Host-{plain}", plain) if whose == "coach" else (f"__Host-{plain}",)
