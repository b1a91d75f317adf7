"""Where a body is on an ellipse. Anomalies are in degrees from the periapsis, along the motion."""

import math

from .angles import atan2d, cosd, sind

_NEWTON_STEPS = 60


def eccentric_anomaly(mean_anomaly_deg: float, eccentricity: float) -> float:
    """Solve Kepler's equation. The result has as many whole turns as the mean anomaly.

    >>> round(eccentric_anomaly(5, 0.1), 6)
    5.554589
    """
    _refuse_open_orbit(eccentricity)
    within_turn = math.remainder(mean_anomaly_deg, 360)
    mean = math.radians(abs(within_turn))
    # The equation is convex up to π, so from there Newton's method cannot overshoot.
    anomaly = math.pi
    for _ in range(_NEWTON_STEPS):
        error = anomaly - eccentricity * math.sin(anomaly) - mean
        anomaly -= error / (1 - eccentricity * math.cos(anomaly))
    return mean_anomaly_deg - within_turn + math.copysign(math.degrees(anomaly), within_turn)


def true_anomaly(mean_anomaly_deg: float, eccentricity: float) -> float:
    """Return the angle at the focus, from 0° to 360°."""
    anomaly = eccentric_anomaly(mean_anomaly_deg, eccentricity)
    across = math.sqrt(1 - eccentricity**2) * sind(anomaly)
    return atan2d(across, cosd(anomaly) - eccentricity) % 360


def _refuse_open_orbit(eccentricity: float) -> None:
    if not 0 <= eccentricity < 1:
        raise ValueError("the eccentricity of an ellipse is from 0 to less than 1")
