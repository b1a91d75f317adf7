"""Read a user's text file, however it was saved."""

import codecs
import re
import unicodedata
from pathlib import Path

from ..errors import ProblemgenError

# UTF-32's marks come first because its little-endian one starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise ProblemgenError(f"Cannot read {path}: {error.strerror}. Check the path.") from None
    if len(data) > limit:
        raise ProblemgenError(f"{path} is larger than the limit of {limit:,} bytes.")
    return data


def decode(data: bytes, source: Path, *, legacy: str | None = None) -> str:
    """Decode by the byte-order mark, else as UTF-8, else in the `legacy` code page if any."""
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if encoding is None and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    for candidate in [encoding] if encoding else filter(None, ("utf-8", legacy)):
        try:
            return data.decode(candidate).lstrip("\ufeff")
        except UnicodeDecodeError:
            continue
        except LookupError:
            raise ProblemgenError(f"There is no encoding {legacy}. Try cp1252 or cp1251.") from None
    raise ProblemgenError(f"{source} is not text in a known encoding. Save it as UTF-8.")


def decode_by_guess(data: bytes) -> str:
    """Decode as cp1252, whose degree sign and quotes every Windows code page shares.

    A file that is UTF-8 but for a few stray bytes keeps its UTF-8.
    """
    text = data.decode("utf-8", "surrogateescape")
    stray = re.compile("[\udc80-\udcff]")
    if 2 * len(stray.findall(text)) >= len(re.findall(r"[^\0-\x7f]", text)):
        return data.decode("cp1252", "replace")
    return stray.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", "replace"), text)


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), path)


def printable(text: str) -> str:
    """Blank out control characters, so that a student's text cannot steer a terminal."""
    return "".join(c if c.isprintable() or c in "\u200c\u200d" else " " for c in text)


def without_controls(text: str) -> str:
    """Remove what could steer a terminal or reorder a line, but keep every kind of space.

    >>> without_controls("4\\u202e1°\\x1b\\nN")
    '41° N'
    """
    return text if text.isprintable() else "".join(map(_harmless, text))


def _harmless(character: str) -> str:
    # Persian and the Indic scripts spell words with the two joiners.
    is_control = unicodedata.category(character) in ("Cc", "Cf", "Cs", "Zl", "Zp")
    if not is_control or character in "\u200c\u200d":
        return character
    return " " if character.isspace() else ""
