"""The mathematics of the celestial sphere. It knows nothing of problems, text or marks.

Every angle goes in and comes out in degrees. That includes right ascension, hour angle, times
of day, time zones and the equation of time, at 15° to the hour: `from_hours` and `to_hours`
convert. A question with no numerical answer returns an `Outcome`. An argument that cannot
exist, such as a latitude of 95°, raises `ValueError`.
"""

from .angles import from_hours, to_hours, wrap180, wrap360
from .coordinates import (
    Ecliptic,
    Equatorial,
    Horizontal,
    HourAngleDec,
    altitude,
    azimuth,
    ecliptic_to_equatorial,
    equatorial_to_ecliptic,
    horizontal_to_hour,
    hour_angle_at,
    hour_to_horizontal,
)
from .culmination import (
    Culminations,
    LatitudeDec,
    VisibilityLimits,
    culminations,
    site_from_culminations,
    visibility_limits,
)
from .dates import (
    CalendarDate,
    calendar_date,
    julian_date,
    modified_julian_date,
    next_recurrence,
    start_of_day,
    universal_time,
    weekday,
)
from .great_circles import Course, Place, arc_length, arc_of_length, course, destination, vertex
from .outcomes import Outcome
from .precession import precess_linear, precess_uniform, precession_interval
from .rising import RiseSet, rise_set_azimuth, rise_set_sidereal, setting_hour_angle, sun_rise_set
from .solar_time import Sun, circular_orbit_sun, clock_time, equation_of_time, mean_solar_time, sun
from .triangles import Triangle, triangle_sas, triangle_ssa, triangle_sss

__all__ = [
    "CalendarDate",
    "Course",
    "Culminations",
    "Ecliptic",
    "Equatorial",
    "Horizontal",
    "HourAngleDec",
    "LatitudeDec",
    "Outcome",
    "Place",
    "RiseSet",
    "Sun",
    "Triangle",
    "VisibilityLimits",
    "altitude",
    "arc_length",
    "arc_of_length",
    "azimuth",
    "calendar_date",
    "circular_orbit_sun",
    "clock_time",
    "course",
    "culminations",
    "destination",
    "ecliptic_to_equatorial",
    "equation_of_time",
    "equatorial_to_ecliptic",
    "from_hours",
    "horizontal_to_hour",
    "hour_angle_at",
    "hour_to_horizontal",
    "julian_date",
    "mean_solar_time",
    "modified_julian_date",
    "next_recurrence",
    "precess_linear",
    "precess_uniform",
    "precession_interval",
    "rise_set_azimuth",
    "rise_set_sidereal",
    "setting_hour_angle",
    "site_from_culminations",
    "start_of_day",
    "sun",
    "sun_rise_set",
    "to_hours",
    "triangle_sas",
    "triangle_ssa",
    "triangle_sss",
    "universal_time",
    "vertex",
    "visibility_limits",
    "weekday",
    "wrap180",
    "wrap360",
]
