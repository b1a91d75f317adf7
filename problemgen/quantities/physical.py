"""What a unit's symbol stands for: its powers of m, kg, s, K and the degree, and its size in them.

Hours, minutes and seconds are times here, although a kind may hold them in degrees.
"""

import math
import re
from functools import cache, lru_cache
from typing import NamedTuple

from ..errors import UnreadableError
from ..files.characters import plain_characters


class Physical(NamedTuple):
    size: float
    powers: tuple[tuple[str, int], ...]
    """In order of name. A symbol that is not known is a dimension of its own."""


class Known(NamedTuple):
    size: float
    definition: str
    """In other symbols, or "" for a base."""
    names: tuple[str, ...]


def _known(size: float, definition: str, names: str = "") -> Known:
    return Known(size, definition, tuple(filter(None, names.split(","))))


# The au and the parsec are the IAU's, and the masses are its nominal GM over CODATA 2018's G.
# fmt: off
SYMBOLS = {
    "m": _known(1, "", "metre,meter"), "kg": _known(1, "", "kilogram"),
    "s": _known(1, "", "sec,second"), "K": _known(1, "", "kelvin"),
    "°": _known(1, "", "deg,degree"), "mag": _known(1, "", "magnitude"),
    "'": _known(1 / 60, "°", "arcmin,arcminute"), '"': _known(1 / 3600, "°", "arcsec,arcsecond"),
    "mas": _known(1e-3, '"'), "rad": _known(180 / math.pi, "°", "radian"),
    "sr": _known(1, "rad^2", "steradian"), "%": _known(0.01, "1", "percent,per cent"),
    "min": _known(60, "s", "minute"), "h": _known(3600, "s", "hr,hour"),
    "d": _known(86400, "s", "day"), "yr": _known(365.25, "d", "year"),
    "cy": _known(100, "yr", "century"), "Hz": _known(1, "1/s", "hertz"),
    "km": _known(1000, "m", "kilometre,kilometer"), "nmi": _known(1852, "m"),
    "mi": _known(1609.344, "m", "mile"), "ft": _known(0.3048, "m"),
    "Å": _known(1e-10, "m", "angstrom"), "au": _known(149_597_870_700, "m", "AU"),
    "pc": _known(648_000 / math.pi, "au", "parsec"),
    "ly": _known(299_792_458, "m yr/s", "light year,light-year"),
    "R⊕": _known(6378.1, "km", "R_earth,Rearth,Earth radii"),
    "R☉": _known(695_700, "km", "R⊙,R_sun,Rsun,solar radii"),
    "g": _known(1e-3, "kg", "gram"),
    "M☉": _known(1.98841e30, "kg", "M⊙,M_sun,Msun,solar mass,solar masses"),
    "M⊕": _known(5.97217e24, "kg", "M_earth,Mearth,Earth mass,Earth masses"),
    "L☉": _known(3.828e26, "W", "L⊙,L_sun,Lsun,solar luminosities"),
    "N": _known(1, "kg m/s^2", "newton"), "J": _known(1, "N m", "joule"),
    "W": _known(1, "J/s", "watt"), "Pa": _known(1, "N/m^2", "pascal"), "erg": _known(1e-7, "J"),
    "eV": _known(1.602176634e-19, "J"), "Jy": _known(1e-26, "W/m^2/Hz", "jansky"),
    "°C": _known(1, "", "degC"),
}
PREFIXES = {
    "n": 1e-9, "μ": 1e-6, "u": 1e-6, "m": 1e-3, "c": 1e-2, "h": 1e2, "k": 1e3, "M": 1e6, "G": 1e9,
    "T": 1e12,
}
# fmt: on
PREFIXED = ("m", "s", "g", "K", "rad", "yr", "Hz", "pc", "N", "J", "W", "Pa", "eV", "Jy", "mag")
_FACTOR = re.compile(r"([^\s\d/×*.^()+-]+)(?:\^?(-?[1-9]))?")


@cache
def _aliases() -> dict[str, str]:
    names = {name: symbol for symbol, known in SYMBOLS.items() for name in (symbol, *known.names)}
    return {f"{name}s": symbol for name, symbol in names.items() if len(name) > 2} | names


def split_symbol(symbol: str) -> tuple[str, str]:
    """Return the prefix, if any, and the symbol as the table has it."""
    if symbol not in _aliases() and symbol[0] in PREFIXES and symbol[1:] in PREFIXED:
        return symbol[0], symbol[1:]
    return "", _aliases().get(symbol, symbol)


def factors(text: str) -> list[tuple[str, int]]:
    """Return each symbol with its power. All that follows a slash divides.

    >>> factors("W/(m² Hz)"), factors("km s-1")
    ([('W', 1), ('m', -2), ('Hz', -1)], [('km', 1), ('s', -1)])
    """
    plain = plain_characters(text)
    if plain in _aliases():
        return [(plain, 1)]
    found = []
    for place, group in enumerate(plain.split("/")):
        for word in re.split("[ ×*.]+", re.sub(r"^\((.*)\)$", r"\1", group.strip())):
            if factor := _FACTOR.fullmatch(word):
                found.append((factor[1], int(factor[2] or 1) * (-1 if place else 1)))
            elif place or word not in ("", "1"):
                raise UnreadableError(f"“{text}” is not a unit such as Jy, W/m² or km^3/s^2.")
    return found


@lru_cache(maxsize=512)
def physical(text: str) -> Physical:
    """Work out a symbol, such as any `Unit.name`.

    >>> physical("km³/s²")
    Physical(size=1000000000.0, powers=(('m', 3), ('s', -2)))
    """
    size, powers = 1.0, dict[str, int]()
    for written, power in factors(text):
        prefix, symbol = split_symbol(written)
        known = SYMBOLS.get(symbol, Known(1, "", ()))
        inner = physical(known.definition) if known.definition else Physical(1, ((symbol, 1),))
        size *= (PREFIXES.get(prefix, 1) * known.size * inner.size) ** power
        for base, each in inner.powers:
            powers[base] = powers.get(base, 0) + each * power
    return Physical(size, tuple(sorted(item for item in powers.items() if item[1])))


@cache
def unit_words() -> frozenset[str]:
    """Every word that could be a unit, in lower case and without a closing s."""
    prefixed = (prefix + symbol for prefix in PREFIXES for symbol in PREFIXED)
    words = (name.split()[0] for name in (*_aliases(), *prefixed))
    return frozenset(word.lower().removesuffix("s") for word in words)
