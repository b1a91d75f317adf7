"""Named conditions that keep a story possible. Altitudes ignore refraction.

A `jd` is a moment in UT. The forms that end in `_at` serve a story with no longitude or clock:
they take a date and the local sidereal time, which is a star's right ascension plus hour angle.
"""

import math

from ..angles import cosd, sind, wrap180
from ..dates import start_of_day
from ..time_scales import greenwich_sidereal_time
from .lunar import moon
from .of_date import sun_of_date
from .real_planets import planet

__all__ = [
    "dark_sky",
    "dark_sky_at",
    "daylight",
    "daylight_at",
    "moon_altitude",
    "moon_lit",
    "moon_up",
    "near_node",
    "planet_seen",
    "sidereal_time_at",
    "star_seen",
    "star_seen_at",
    "sun_altitude",
    "twilight",
]

DARK_DEG = 12.0
CLEAR_OF_HORIZON_DEG = 5.0


def _altitude(lat: float, dec: float, hour_angle: float) -> float:
    if abs(lat) > 90 or abs(dec) > 90:
        raise ValueError("a latitude or declination lies between −90° and 90°")
    sine = sind(lat) * sind(dec) + cosd(lat) * cosd(dec) * cosd(hour_angle)
    return math.degrees(math.asin(max(-1.0, min(1.0, sine))))


def _sun_altitude_at(lat: float, date: float, lst: float) -> float:
    sun = sun_of_date(date)
    return _altitude(lat, sun.dec, lst - sun.ra)


def sidereal_time_at(lon: float, jd: float) -> float:
    midnight = start_of_day(jd)
    return (greenwich_sidereal_time(midnight, 360 * (jd - midnight)) + lon) % 360


def sun_altitude(lat: float, lon: float, jd: float) -> float:
    return _sun_altitude_at(lat, jd, sidereal_time_at(lon, jd))


def moon_altitude(lat: float, lon: float, jd: float) -> float:
    """Return the altitude of the Moon's centre from the ground, so with its parallax."""
    place = moon(jd)
    alt = _altitude(lat, place.dec, sidereal_time_at(lon, jd) - place.ra)
    return math.degrees(math.atan2(sind(alt) - sind(place.parallax), cosd(alt)))


def dark_sky(lat: float, lon: float, jd: float, depression: float = DARK_DEG) -> bool:
    return sun_altitude(lat, lon, jd) < -depression


def dark_sky_at(lat: float, date: float, lst: float, depression: float = DARK_DEG) -> bool:
    return _sun_altitude_at(lat, date, lst) < -depression


def daylight(lat: float, lon: float, jd: float, least: float = CLEAR_OF_HORIZON_DEG) -> bool:
    return sun_altitude(lat, lon, jd) > least


def daylight_at(lat: float, date: float, lst: float, least: float = CLEAR_OF_HORIZON_DEG) -> bool:
    return _sun_altitude_at(lat, date, lst) > least


def twilight(lat: float, lon: float, jd: float) -> bool:
    """Whether a navigator has both the bright stars and the horizon."""
    return -DARK_DEG < sun_altitude(lat, lon, jd) < -3


def star_seen_at(
    lat: float, date: float, lst: float, ra: float, dec: float, least: float = CLEAR_OF_HORIZON_DEG
) -> bool:
    """Whether a star is up in a dark sky."""
    return _altitude(lat, dec, lst - ra) > least and dark_sky_at(lat, date, lst)


def star_seen(
    lat: float, lon: float, jd: float, ra: float, dec: float, least: float = CLEAR_OF_HORIZON_DEG
) -> bool:
    return star_seen_at(lat, jd, sidereal_time_at(lon, jd), ra, dec, least)


def planet_seen(
    name: str, lat: float, lon: float, jd: float, least: float = CLEAR_OF_HORIZON_DEG
) -> bool:
    """Whether a planet is up after civil twilight. Mercury is seldom up in a darker sky."""
    place = planet(name, jd)
    alt = _altitude(lat, place.dec, sidereal_time_at(lon, jd) - place.ra)
    return alt > least and dark_sky(lat, lon, jd, 6.0)


def moon_up(lat: float, lon: float, jd: float, least: float = CLEAR_OF_HORIZON_DEG) -> bool:
    return moon_altitude(lat, lon, jd) > least


def moon_lit(jd: float, least: float = 0.25) -> bool:
    return moon(jd).lit >= least


def near_node(jd: float, within: float = 10.0) -> bool:
    """Whether the Moon's longitude is this near to either node of its orbit."""
    place = moon(jd)
    return abs(wrap180(2 * (place.lon - place.node))) / 2 <= within
