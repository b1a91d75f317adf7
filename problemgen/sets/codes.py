"""Printed codes, format 1. docs/formats.md gives the layout."""

import re
import secrets
from dataclasses import dataclass

from ..errors import ProblemgenError
from ..files.characters import plain_characters
from ..problems.randomness import hashed

SEED_BITS = 25
SEED_COUNT = 1 << SEED_BITS
REDRAW = 0
"""Among a code's numbers: the next problem passes over one draw."""

# Crockford's base 32, which has no I, L, O or U.
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOK_ALIKES = str.maketrans("OILU", "011V")
_VERSION = "01"
_LONG_NUMBER = "1111111"


@dataclass(frozen=True)
class Conventions:
    south: bool = False
    """Whether azimuth runs from south through west."""
    choices: bool = False
    """Whether the parts are multiple-choice."""


USUAL = Conventions()


def conventions_for(azimuth: str, choices: bool = False) -> Conventions:
    if azimuth.lower() not in ("north", "south"):
        raise ProblemgenError(f"Azimuth runs from north or from south, not from “{azimuth}”.")
    return Conventions(azimuth.lower() == "south", choices)


@dataclass(frozen=True)
class Code:
    """A seed and the permanent numbers of a sheet's problems, or of one problem."""

    seed: int
    numbers: tuple[int, ...]
    conventions: Conventions = USUAL

    def __str__(self) -> str:
        header = f"{_VERSION}0{self.conventions.choices:d}{self.conventions.south:d}"
        bits = f"{header}{self.seed:0{SEED_BITS}b}" + "".join(
            f"{number:07b}" if number < 127 else f"{_LONG_NUMBER}{number:020b}"
            for number in self.numbers
        )
        bits += "0" * (-len(bits) % 5)
        bits += _check_bits(bits)
        text = "".join(_ALPHABET[int(bits[i : i + 5], 2)] for i in range(0, len(bits), 5))
        return "-".join(text[i : i + 5] for i in range(0, len(text), 5))


def _check_bits(bits: str) -> str:
    """CRC-10, which catches every slip within two neighbouring characters."""
    remainder = 0x3FF
    for bit in bits:
        remainder <<= 1
        if remainder >> 10 != int(bit):
            remainder ^= 0x233
        remainder &= 0x3FF
    return f"{remainder:010b}"


def _characters(text: str) -> str:
    return re.sub(r"[-\s]", "", plain_characters(text)).upper().translate(_LOOK_ALIKES)


def same_code(first: str, second: str) -> bool:
    return first == second or _characters(first) == _characters(second)


def looks_like_code(text: str) -> bool:
    """Whether the text was meant as a code, right or wrong, and not as a name or a path."""
    return bool(re.fullmatch(r"[0-9A-Z]{6,}", _characters(text))) and bool(
        re.match(r"\s*\d", text)
        or re.fullmatch(r"(?=.*\d)(\w{5}-)+\w{1,5}|P[0-9A-Z]{4}-[0-9A-Z]{3}", text)
    )


def read_code(text: str) -> Code:
    characters = _characters(text)
    mistyped = ProblemgenError(
        f"“{text}” is not a valid code. Compare it with the sheet: a character is probably "
        "mistyped or missing."
    )
    if re.fullmatch(r"P\w{7}", characters):
        raise ProblemgenError(f"{text} is an exam paper. Only the coach's set folder can mark it.")
    if not 10 <= len(characters) <= 2000 or not set(characters) <= set(_ALPHABET):
        raise mistyped
    bits = "".join(f"{_ALPHABET.index(character):05b}" for character in characters)
    bits, check = bits[:-10], bits[-10:]
    if _check_bits(bits) != check:
        raise mistyped
    if not bits.startswith(f"{_VERSION}0"):
        raise ProblemgenError(f"The code {text} comes from a newer problemgen. Upgrade to open it.")
    fields = re.findall(f"{_LONG_NUMBER}(.{{20}})|(.{{7}})", bits[5 + SEED_BITS :])
    numbers = tuple(int(long or short, 2) for long, short in fields)
    code = Code(
        int(bits[5 : 5 + SEED_BITS], 2), numbers, Conventions(bits[4] == "1", bits[3] == "1")
    )
    if not numbers or numbers[-1] == REDRAW or _characters(str(code)) != characters:
        raise mistyped
    return code


def seed_from(seed: int | str | None) -> int:
    """Turn any number or word into a seed that fits a code; None gives a fresh one."""
    if seed is None:
        return secrets.randbelow(SEED_COUNT)
    text = str(seed).strip()
    if re.fullmatch(r"[0-9]{1,8}", text) and int(text) < SEED_COUNT:
        return int(text)
    return hashed("seed", text) % SEED_COUNT


def paper_number(bits: int) -> str:
    """Name an exam's sheet. It is too short to be a code, and holds nothing."""
    text = "".join(_ALPHABET[bits >> shift & 31] for shift in range(0, 35, 5))
    return f"P{text[:4]}-{text[4:]}"
