"""Print the errors of the sky's models against PyEphem, for docs/stories.md."""

import math
import random

import ephem

from problemgen.solver.models.lunar import moon, next_full_moon
from problemgen.solver.models.planet_elements import ELEMENTS
from problemgen.solver.models.real_planets import next_opposition, planet

EPHEM_ZERO = 2415020.0
SPANS = {"1900 to 2100": (2415020.5, 2488069.5), "1000 BC to 1900": (1356174.5, 2415020.5)}


def place_error(name: str, jd: float) -> float:
    body = getattr(ephem, name)(jd - EPHEM_ZERO)
    ours = moon(jd) if name == "Moon" else planet(name, jd)
    place = (math.radians(ours.ra), math.radians(ours.dec))
    return 60 * math.degrees(ephem.separation(place, (body.g_ra, body.g_dec)))


def full_moon_error(jd: float) -> float:
    found = next_full_moon(jd) - EPHEM_ZERO
    return 1440 * abs(found - ephem.next_full_moon(found - 5))


def opposition_error(name: str, jd: float) -> float:
    def lead(at: float) -> float:
        # PyEphem gives the Earth's heliocentric longitude as the Sun's `hlon`.
        return math.remainder(getattr(ephem, name)(at).hlon - ephem.Sun(at).hlon, math.tau)

    found = next_opposition(name, jd) - EPHEM_ZERO
    return 24 * abs(lead(found) / (lead(found + 0.5) - lead(found - 0.5)))


if __name__ == "__main__":
    for span, (first, last) in SPANS.items():
        chance = random.Random(1)
        dates = [chance.uniform(first, last) for _ in range(1000)]
        print(span)
        for name in ("Moon", *(name for name in ELEMENTS if name != "Earth")):
            print(f"  {name}: {max(place_error(name, jd) for jd in dates):.1f}′")
        print(f"  full Moon: {max(map(full_moon_error, dates[:200])):.1f} min")
        for name in list(ELEMENTS)[3:]:
            worst = max(opposition_error(name, jd) for jd in dates[:100])
            print(f"  opposition of {name}: {worst:.1f} h")
