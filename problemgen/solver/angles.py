"""Trigonometry in degrees that is exact at the multiples of 90°."""

import math

DEGREES_PER_HOUR = 15.0
_TO_RADIANS = math.pi / 180

# Sexagesimal input is not exact in binary, so a boundary case can miss its boundary by this.
ROUNDING_NOISE_DEG = 1e-12


def _not_finite(angle_deg: float) -> ValueError:
    return ValueError(f"An angle must be a finite number of degrees, not {angle_deg}.")


# These two are the innermost calls of everything, so they share no helper.
def sind(angle_deg: float) -> float:
    if not math.isfinite(angle_deg):
        raise _not_finite(angle_deg)
    rest = math.remainder(angle_deg, 90.0)
    axis = (angle_deg - rest) % 360.0
    value = math.cos(rest * _TO_RADIANS) if axis % 180.0 else math.sin(rest * _TO_RADIANS)
    return value + 0.0 if axis < 180.0 else 0.0 - value


def cosd(angle_deg: float) -> float:
    if not math.isfinite(angle_deg):
        raise _not_finite(angle_deg)
    rest = math.remainder(angle_deg, 90.0)
    axis = (angle_deg - rest) % 360.0
    value = math.sin(rest * _TO_RADIANS) if axis % 180.0 else math.cos(rest * _TO_RADIANS)
    return 0.0 - value if 0.0 < axis < 270.0 else value + 0.0


def tand(angle_deg: float) -> float:
    return sind(angle_deg) / cosd(angle_deg)


def atan2d(y: float, x: float) -> float:
    # Adding zero turns −0.0 into 0.0, so that a direction with no components is 0°.
    return math.degrees(math.atan2(y + 0.0, x + 0.0))


def wrap360(angle_deg: float) -> float:
    """Bring an angle into [0°, 360°).

    >>> wrap360(-30)
    330.0
    """
    wrapped = angle_deg % 360.0
    return 0.0 if wrapped == 360.0 else wrapped


def wrap180(angle_deg: float) -> float:
    """Bring an angle into (−180°, 180°].

    >>> wrap180(200)
    -160.0
    """
    wrapped = math.remainder(angle_deg, 360.0)
    return 180.0 if wrapped == -180.0 else wrapped + 0.0


def from_hours(hours: float) -> float:
    """Turn hours of right ascension, hour angle or time of day into degrees."""
    return hours * DEGREES_PER_HOUR


def to_hours(angle_deg: float) -> float:
    """Turn degrees into hours, at 15° to the hour."""
    return angle_deg / DEGREES_PER_HOUR


def require_within_90(**angles_deg: float) -> None:
    for name, angle in angles_deg.items():
        if not abs(angle) <= 90.0:
            raise ValueError(f"{name} is {angle}; give it in degrees from -90 to 90.")
