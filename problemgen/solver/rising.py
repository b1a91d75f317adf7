"""Rising and setting. `horizon_deg` is the altitude at which a body counts as rising."""

import math
from typing import NamedTuple

from .angles import ROUNDING_NOISE_DEG, atan2d, cosd, require_within_90, sind, wrap360
from .coordinates import azimuth
from .outcomes import Outcome
from .solar_time import clock_time


class RiseSet(NamedTuple):
    rise: float
    set: float


def setting_hour_angle(lat_deg: float, dec_deg: float, horizon_deg: float = 0.0) -> float | Outcome:
    """Return the hour angle of setting, from 0° to 180°; rising is at its negative.

    A body that only touches the horizon gives 0° or 180°, and one that stays on it all day
    gives `Outcome.UNDEFINED`.

    >>> round(setting_hour_angle(60, 23.4572), 2)
    138.73
    >>> print(setting_hour_angle(-70, 30))
    never rises
    """
    require_within_90(lat_deg=lat_deg, dec_deg=dec_deg, horizon_deg=horizon_deg)
    upper, lower = 90.0 - abs(lat_deg - dec_deg), abs(lat_deg + dec_deg) - 90.0
    above, below = (
        0.0 if abs(gap) <= ROUNDING_NOISE_DEG else gap
        for gap in (upper - horizon_deg, horizon_deg - lower)
    )
    if above < 0:
        return Outcome.NEVER_RISES
    if below < 0:
        return Outcome.NEVER_SETS
    if above == below == 0:
        return Outcome.UNDEFINED
    # The half-angle form of the cosine rule keeps its digits where the body grazes the horizon.
    sin_part = cosd((upper + horizon_deg) / 2) * sind(above / 2)
    cos_part = cosd((lower + horizon_deg) / 2) * sind(below / 2)
    return 2 * atan2d(math.sqrt(sin_part), math.sqrt(cos_part))


def rise_set_sidereal(
    lat_deg: float, ra_deg: float, dec_deg: float, horizon_deg: float = 0.0
) -> RiseSet | Outcome:
    """Return the local sidereal times of rising and setting."""
    half_day = setting_hour_angle(lat_deg, dec_deg, horizon_deg)
    if isinstance(half_day, Outcome):
        return half_day
    return RiseSet(wrap360(ra_deg - half_day), wrap360(ra_deg + half_day))


def rise_set_azimuth(lat_deg: float, dec_deg: float, horizon_deg: float = 0.0) -> RiseSet | Outcome:
    """Return the azimuths of rising and setting, from north through east."""
    half_day = setting_hour_angle(lat_deg, dec_deg, horizon_deg)
    if isinstance(half_day, Outcome):
        return half_day
    return RiseSet(azimuth(lat_deg, dec_deg, -half_day), azimuth(lat_deg, dec_deg, half_day))


def sun_rise_set(
    lat_deg: float,
    lon_deg: float,
    zone_deg: float,
    dec_deg: float,
    eot_deg: float,
    horizon_deg: float = -50 / 60,
) -> RiseSet | Outcome:
    """Return the zone times of sunrise and sunset, with the Sun's place fixed for the day."""
    half_day = setting_hour_angle(lat_deg, dec_deg, horizon_deg)
    if isinstance(half_day, Outcome):
        return half_day
    noon = clock_time(180.0, eot_deg, lon_deg, zone_deg)
    return RiseSet(wrap360(noon - half_day), wrap360(noon + half_day))


def day_length(lat_deg: float, dec_deg: float, horizon_deg: float = 0.0) -> float | Outcome:
    """Return the time above the horizon: 360° in polar day and 0° in polar night."""
    half_day = setting_hour_angle(lat_deg, dec_deg, horizon_deg)
    if isinstance(half_day, Outcome):
        return {Outcome.NEVER_SETS: 360.0, Outcome.NEVER_RISES: 0.0}.get(half_day, half_day)
    return 2 * half_day


def twilight_hour_angle(lat_deg: float, dec_deg: float, depression_deg: float) -> float | Outcome:
    """Return when the sinking Sun reaches a depression, or `Outcome.NEVER`."""
    hour_angle = setting_hour_angle(lat_deg, dec_deg, -depression_deg)
    return Outcome.NEVER if isinstance(hour_angle, Outcome) else hour_angle


def horizon_dip(height: float, radius: float) -> float:
    """Return the geometric dip of the horizon from a height, in the unit of the radius."""
    if height < 0 or radius <= 0:
        raise ValueError("height must be at least 0, and radius more than 0.")
    return atan2d(math.sqrt(height * (2 * radius + height)), radius)
