"""From what an observer sees back to where the observer is."""

import math
from typing import NamedTuple

from .angles import ROUNDING_NOISE_DEG, atan2d, cosd, require_within_90, sind, wrap180
from .coordinates import hour_to_horizontal
from .outcomes import Outcome
from .vectors import cross, direction, unit_vector


class Elongation(NamedTuple):
    hour_angle: float
    alt: float
    az: float


class Zenith(NamedTuple):
    lst: float
    lat: float


def eastern_elongation(lat_deg: float, dec_deg: float) -> Elongation | Outcome:
    """Return where a star's azimuth turns back in the east.

    Only a star between the zenith and the visible pole does so above the horizon; any other gives
    `Outcome.NEVER`.
    """
    require_within_90(lat_deg=lat_deg, dec_deg=dec_deg)
    if lat_deg * dec_deg < 0 or abs(dec_deg) <= abs(lat_deg) or abs(dec_deg) == 90.0:
        return Outcome.NEVER
    across = math.sqrt(sind(dec_deg - lat_deg) * sind(dec_deg + lat_deg))
    hour_angle = 360.0 - atan2d(across, abs(sind(lat_deg)) * cosd(dec_deg))
    return Elongation(hour_angle, *hour_to_horizontal(lat_deg, dec_deg, hour_angle))


def latitudes_from_sight(alt_deg: float, az_deg: float, dec_deg: float) -> tuple[float, ...]:
    """Return the latitudes, none, one or two, from which a star has this altitude and azimuth."""
    require_within_90(alt_deg=alt_deg, dec_deg=dec_deg)
    north, east = cosd(alt_deg) * cosd(az_deg), cosd(alt_deg) * sind(az_deg)
    clearance = cosd(dec_deg) ** 2 - east**2
    if clearance < -1e-15:
        return ()
    reach = math.sqrt(max(clearance, 0.0))
    in_meridian = atan2d(north, sind(alt_deg))
    found = {wrap180(atan2d(sind(dec_deg), side) - in_meridian) for side in (reach, -reach)}
    possible = (lat for lat in found if abs(lat) <= 90.0 + ROUNDING_NOISE_DEG)
    return tuple(sorted(max(-90.0, min(90.0, lat)) for lat in possible))


def latitude_from_day_length(length_deg: float, dec_deg: float) -> float | Outcome:
    """Return where a body is up for so long. A day of 0°, or 360°, or an equinox fixes none."""
    require_within_90(dec_deg=dec_deg)
    if dec_deg == 0 and length_deg != 180.0:
        return Outcome.NO_SOLUTION
    if dec_deg == 0 or not 0 < length_deg < 360.0:
        return Outcome.UNDEFINED
    return math.degrees(math.atan(-cosd(length_deg / 2) * cosd(dec_deg) / sind(dec_deg)))


def shared_horizon(
    ra1_deg: float, dec1_deg: float, ra2_deg: float, dec2_deg: float
) -> Zenith | Outcome:
    """Return when and where the first star rises while the second is on the horizon too.

    The second may be rising or setting. Stars on one hour circle, or both on the equator, give
    `Outcome.UNDEFINED`.
    """
    require_within_90(dec1_deg=dec1_deg, dec2_deg=dec2_deg)
    if cosd(dec1_deg) * cosd(dec2_deg) * sind(ra2_deg - ra1_deg) == 0 or dec1_deg == dec2_deg == 0:
        return Outcome.UNDEFINED
    pole = cross(unit_vector(ra1_deg, dec1_deg), unit_vector(ra2_deg, dec2_deg))
    lst, lat = direction(pole)
    return Zenith(lst, lat) if sind(lst - ra1_deg) < 0 else Zenith(*direction(-pole))
