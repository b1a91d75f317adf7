"""The plate of a horizontal sundial from above, with its noon line straight up.

Lengths are in lengths of the style, which rises from the centre towards the pole.
"""

from ...solver import altitude, wrap180
from ...solver.models.sundials import hour_line_angle, style_shadow_length
from ..plot import Plot, require_between, towards
from ..scales import Scale, degrees, numeral, protractor, rings, ruler

_RADIUS = 570


def draw(
    *,
    lat: float,
    hour_angle: float | None = None,
    dec: float | None = None,
    first: float = -90,
    last: float = 90,
    every: float = 15,
    numbered: bool = True,
    radius: float = 2,
) -> Plot:
    require_between("the size of lat", abs(lat), 1, 90)
    require_between("every", every, 3.75, 180)
    require_between("radius", radius, 1, 4)

    def bearing(hour: float) -> float:
        # The shadow goes round clockwise in the north, and anticlockwise in the south.
        return hour_line_angle(lat, hour) * (1 if lat > 0 else -1)

    hours = {0.0, *(hour for hour, _ in Scale(first, last, every).divisions())}
    shadows = [] if hour_angle is None else [hour_angle]
    is_half = all(abs(wrap180(hour)) <= 90 for hour in (*hours, *shadows))
    span, below = (90, 70) if is_half else (180, _RADIUS + 70)
    captions = ["dial", *(["dial_shadow"] if shadows else [])]
    plot = Plot(complex(-_RADIUS - 88, -below), complex(_RADIUS + 88, _RADIUS + 60), captions)
    protractor(plot, 0, _RADIUS, Scale(-span, span, 1, text=degrees))
    lengths = Scale(0, radius, 0.1, 5, 5)
    rings(plot, _RADIUS, lengths, -span, span)
    ruler(plot, 0, _RADIUS, lengths)
    ruler(plot, 0, -_RADIUS, lengths, 1j)
    for hour in hours:
        plot.line(0, towards(bearing(hour), _RADIUS))
    for hour in hours if numbered else ():
        if hour % 15 == 0:
            # Beside its line, on the plate and away from the shadow.
            away = 1 if not shadows or bearing(hour) >= bearing(shadows[0]) else -1
            away = -away if is_half and abs(hour) == 90 else away
            at = towards(bearing(hour) + 2.8 * away, _RADIUS - 34)
            plot.label(numeral((12 + hour / 15) % 24), at, patch=True)
    for hour in shadows:
        length = radius
        if dec is not None:
            require_between("the Sun's altitude", altitude(lat, dec, hour), 0, 90)
            length = style_shadow_length(lat, dec, hour)
            require_between("the shadow's length", length, 0, radius)
        tip = towards(bearing(hour), _RADIUS * length / radius)
        plot.line(0, tip, pen="bold")
        plot.line(tip, towards(bearing(hour), _RADIUS), pen="dashed")
    plot.dot(0, 12)
    return plot
