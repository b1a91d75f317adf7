"""Printed codes. docs/formats.md gives the layout of each format."""

import re
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import ProblemgenError
from ..files.characters import plain_characters
from ..problems.randomness import hashed

SEED_BITS = 25
SEED_COUNT = 1 << SEED_BITS
FORMAT = 2

# Crockford's base 32, which has no I, L, O or U.
_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_LOOK_ALIKES = str.maketrans("OILU", "011V")
_LONG_BITS = 20
_NUMBER_BITS = {1: 7, 2: 9}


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


class Slot(NamedTuple):
    """One problem of a sheet."""

    number: int
    redraws: int = 0
    """How many draws it passes over."""
    unguided: bool = False


@dataclass(frozen=True)
class Code:
    """A seed and the permanent numbers of a sheet's problems, or of one problem."""

    seed: int
    slots: tuple[Slot, ...]
    conventions: Conventions = USUAL
    format: int = FORMAT

    def __str__(self) -> str:
        spare = "0" * (self.format == 1)
        header = f"{self.format:02b}{spare}{self.conventions.choices:d}{self.conventions.south:d}"
        bits = f"{header}{self.seed:0{SEED_BITS}b}" + "".join(map(self._slot_bits, self.slots))
        bits += "0" * (-len(bits) % 5)
        bits += _check_bits(bits)
        text = "".join(_ALPHABET[int(bits[i : i + 5], 2)] for i in range(0, len(bits), 5))
        return "-".join(text[i : i + 5] for i in range(0, len(text), 5))

    def _slot_bits(self, slot: Slot) -> str:
        width = _NUMBER_BITS[self.format]
        is_short = slot.number < 2**width - 1
        number = f"{slot.number:0{width}b}" if is_short else "1" * width + f"{slot.number:020b}"
        if self.format == 1:
            return "0" * width * slot.redraws + number
        # Elias's gamma code, in which the usual count, none, takes one bit.
        count = f"{slot.redraws + 1:b}"
        return f"{number}{slot.unguided:d}{'0' * (len(count) - 1)}{count}"


def _slots(bits: str, code_format: int) -> Iterator[Slot]:
    width = _NUMBER_BITS[code_format]
    number = f"1{{{width}}}(?P<long>.{{{_LONG_BITS}}})|(?P<short>.{{{width}}})"
    before, after = (f"(?P<zeros>(?:0{{{width}}})*)", "") if code_format == 1 else ("", "(.)(0*)1")
    field, start = re.compile(f"{before}(?:{number}){after}"), 0
    while found := field.match(bits, start):
        value, start = int(found["long"] or found["short"], 2), found.end()
        if code_format == 1:
            yield Slot(value, len(found["zeros"]) // width)
        else:
            count = bits[start - 1 : start + len(found[4])]
            start += len(found[4])
            yield Slot(value, int(count, 2) - 1, found[3] == "1")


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
    code_format, header = (1, 5) if bits.startswith("010") else (int(bits[:2], 2), 4)
    if header == 4 and code_format != FORMAT:
        raise ProblemgenError(f"The code {text} comes from a newer problemgen. Upgrade to open it.")
    conventions = Conventions(bits[header - 1] == "1", bits[header - 2] == "1")
    slots = tuple(_slots(bits[header + SEED_BITS :], code_format))
    code = Code(int(bits[header : header + SEED_BITS], 2), slots, conventions, code_format)
    if not slots or not all(slot.number for slot in slots) or _characters(str(code)) != characters:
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
