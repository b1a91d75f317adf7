"""Meridian passages, and the latitudes from which a star can be seen. Refraction is left out."""

from typing import NamedTuple

from .angles import ROUNDING_NOISE_DEG, require_within_90
from .coordinates import altitude
from .outcomes import Outcome


class Culminations(NamedTuple):
    upper_alt: float
    lower_alt: float
    side: str
    """Where the upper culmination lies from the zenith: "north", "south" or "overhead"."""


class LatitudeDec(NamedTuple):
    lat: float
    dec: float


class VisibilityLimits(NamedTuple):
    circumpolar_lat: float
    never_rises_lat: float
    zenith_lat: float


def culminations(lat_deg: float, dec_deg: float) -> Culminations:
    """Return a star's highest and lowest altitudes.

    >>> upper, lower, side = culminations(-35, -60)
    >>> round(upper), round(lower), side
    (65, 5, 'south')
    """
    if abs(dec_deg - lat_deg) <= ROUNDING_NOISE_DEG:
        side = "overhead"
    else:
        side = "north" if dec_deg > lat_deg else "south"
    return Culminations(altitude(lat_deg, dec_deg, 0.0), altitude(lat_deg, dec_deg, 180.0), side)


def site_from_culminations(
    upper_alt_deg: float, lower_alt_deg: float, upper_side: str, hemisphere: str
) -> LatitudeDec | Outcome:
    """Return the latitude and declination that give a circumpolar star's two altitudes.

    `upper_side` is the side of the zenith at upper culmination and `hemisphere` the observer's,
    each "north" or "south".

    >>> site_from_culminations(65, 5, "south", "south")
    LatitudeDec(lat=-35.0, dec=-60.0)
    """
    require_within_90(upper_alt_deg=upper_alt_deg, lower_alt_deg=lower_alt_deg)
    if not {upper_side, hemisphere} <= {"north", "south"}:
        raise ValueError('upper_side and hemisphere must each be "north" or "south".')
    if not 0.0 <= lower_alt_deg <= upper_alt_deg:
        return Outcome.NO_SOLUTION
    upper = upper_alt_deg if upper_side == hemisphere else 180.0 - upper_alt_deg
    sign = 1.0 if hemisphere == "north" else -1.0
    polar_distance = (upper - lower_alt_deg) / 2
    return LatitudeDec(sign * (lower_alt_deg + polar_distance), sign * (90.0 - polar_distance))


def visibility_limits(dec_deg: float) -> VisibilityLimits:
    """Return the latitudes poleward of which a star never sets and never rises.

    >>> visibility_limits(-60)
    VisibilityLimits(circumpolar_lat=-30.0, never_rises_lat=30.0, zenith_lat=-60)
    """
    require_within_90(dec_deg=dec_deg)
    nearer_pole = 90.0 if dec_deg >= 0 else -90.0
    return VisibilityLimits(nearer_pole - dec_deg, dec_deg - nearer_pole, dec_deg)
