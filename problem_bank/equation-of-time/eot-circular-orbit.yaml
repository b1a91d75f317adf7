format: 1
id: eot-circular-orbit
number: 58
title: The equation of time on a circular orbit
topic: equation-of-time
level: 2
given:
  days: {kind: days, label: time since the March equinox, range: [5, 360], round: 1}
  obliquity: {kind: obliquity, default: 23.44°}
  year: {kind: period_days, symbol: T, label: length of the tropical year, default: 365.2422 d}
spread:
  - [ecl_lon < 90°, 90° < ecl_lon < 180°, 180° < ecl_lon < 270°, ecl_lon > 270°]
require: [abs(eot) > 1.5min]
valid:
  - need: obliquity < 90°
    say: At an obliquity of 90° the Sun's right ascension stands still. Give a smaller one.
statement:
  - >
    Suppose that the Earth's orbit were a circle, so that the Sun moved along the ecliptic at a
    steady rate, once round in {{ year }}. The obliquity is {{ obliquity }}. The mean Sun moves
    along the equator at the same rate, and the two meet at the March equinox. Consider the moment
    {{ days }} after that equinox.
  - >
    The tilt of the Earth's axis, {{ obliquity }}, would make a sundial disagree with a clock even
    if the orbit were a circle. Assume such an orbit and a year of {{ year }}, and let the true and
    the mean Sun coincide at the March equinox. It is now {{ days }} later.
steps:
  ecl_lon:
    kind: ecliptic_longitude
    label: longitude of the Sun
    solver: circular_orbit_sun(days, obliquity, year).mean_ra
    why: The Sun's longitude grows steadily from 0° at the equinox.
    working: ecl_lon = 360°*days/year
  ra:
    kind: right_ascension
    label: right ascension of the true Sun
    round: 0.1s
    solver: circular_orbit_sun(days, obliquity, year).ra
    why: >
      The nearer equinox, the Sun and the foot of its hour circle on the equator make a right-angled
      triangle, with the angle $obliquity$ at the equinox. A rule for the right angle links its sides along the ecliptic
      and the equator, and takes the same form in every quadrant.
    working: tan(ra) = cos(obliquity)*tan(ecl_lon)
    keep: cos(ra - ecl_lon) > 0
    because: The Sun's right ascension is always in the same quadrant as its longitude, {{ ecl_lon }}.
  eot:
    kind: equation_of_time
    solver: circular_orbit_sun(days, obliquity, year).eot
    why: >
      The mean Sun's right ascension equals $ecl_lon$. Apparent minus mean time is the mean Sun's
      right ascension minus the true Sun's, at 4 minutes to the degree.
    working: eot = ecl_lon - ra
ask:
  ra: {prompt: Find the right ascension of the true Sun., marks: 3, tolerance: 10s}
  eot: {prompt: "Find the equation of time, with its sign.", marks: 2, tolerance: 10s}
mistakes:
  - change: {eot: -eot}
    say: The equation of time is apparent minus mean, which is $ecl_lon - ra$.
  - change: {ra: ecl_lon}
    say: The Sun moves along the ecliptic, so its right ascension is not equal to its longitude.
hints:
  - The true Sun's longitude and the mean Sun's right ascension are equal.
  - Find the true Sun's right ascension from the right-angled triangle with the equator, and compare.
formulas: [sun, solar-time]
figure: {draw: sun, eot: eot}
